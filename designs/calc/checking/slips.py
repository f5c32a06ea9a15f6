"""Slips that can be made in any solution, each as a change to its derivation."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from designs.calc.checking import misreadings, sorts
from designs.calc.checking.derivation import Derivation, Node
from designs.calc.checking.lookalikes import Lookalike
from designs.calc.checking.sorts import LIKELY, POSSIBLE, RARE, Slip, Words
from designs.calc.working.expressions import Constant, Precision, Symbol
from designs.calc.working.mistakes import WRONG_LENGTH_UNIT

# Constants that stand in each other's places: load factors, and those of beams, bolts and sections.
CONFUSED: dict[float, tuple[float, ...]] = {
    0.5: (1.6, 0.2, 1.5),
    0.6: (0.5, 0.4),
    0.9: (1.2,),
    1.0: (1.6, 0.6),
    1.2: (1.4, 1.6, 0.9, 1.5, 2.4),
    1.4: (1.2,),
    1.5: (0.5, 2),
    1.6: (1.2, 1.4, 1.7, 0.5),
    2: (8, 4),
    2.4: (3.0, 1.2),
    4: (8, 2),
    8: (12, 4, 2),
    12: (3, 8),
    64: (32,),
}
MOST_COUNTED = 12
_LENGTHS = ("in", "ft", "mm", "m")


def slips(
    derivation: Derivation, lookalikes: Iterable[Lookalike], others: list[Symbol]
) -> Iterator[Slip]:
    """`others` are all the values that the solution names."""
    for values, weight, sort, what, is_whole in lookalikes:
        first = next(iter(values), derivation.root)
        is_plain = is_whole or f"${first.name}$" in what
        yield Slip(values, weight, sort, ("using ", what, *(() if is_plain else (" for ", first))))
    yield from _of_the_result(derivation, others)
    yield from _of_constants(derivation)
    yield from _of_counts(derivation)
    yield from _of_other_values(derivation, others)
    for node in reversed(derivation.nodes):
        where = (f", in ${node.within}$",) if node.within else ()
        own = misreadings.of(node) if node.parts else _of_a_value(node)
        yield from (
            Slip(values, weight, sort, (*words, *where)) for values, weight, sort, words in own
        )


def transposed(value: float) -> Iterator[float]:
    """Its first three figures, with two that are next to each other swapped."""
    digits, _, power = f"{abs(value):.2e}".replace(".", "").partition("e")
    for swapped in (digits[1] + digits[0] + digits[2:], digits[0] + digits[2] + digits[1]):
        is_padded = digits[2] == "0" != swapped[2]
        if swapped != digits and swapped[0] != "0" and not is_padded:
            yield math.copysign(float(f"{swapped}e{int(power) - 2}"), value)


def _of_a_value(node: Node) -> Iterator[Slip]:
    words: Words
    if not ((symbol := node.symbol) and node.value):
        return
    value, unit = symbol.value, symbol.unit
    if unit.size != 1:
        words = "leaving ", node, f" in {unit.printed} where the rest is not"
        yield Slip(
            {node: value / unit.size},
            LIKELY / 2,
            WRONG_LENGTH_UNIT if unit.scale.long else sorts.UNITS,
            words,
        )
    if value < 0 or ("/" in symbol.name and symbol.precision is Precision.EXACT):
        yield Slip({node: -value}, POSSIBLE, sorts.TERM, ("changing the sign of ", node))
    if unit.name in _LENGTHS and symbol.precision is not Precision.TABULATED:
        for factor, how in ((2, "doubling "), (0.5, "halving ")):
            yield Slip({node: factor * value}, RARE * 2, sorts.COUNT, (how, node))
    if not (unit.name or symbol.name) and 0 < abs(value) < 1:  # a direction's cosine
        for other, how in (
            (math.sqrt(1 - value**2), "the other component"),
            (0.5**0.5, "that of 45°"),
        ):
            words = f"using {how} for ", node
            yield Slip({node: math.copysign(other, value)}, POSSIBLE, sorts.SWAPPED, words)
    for other in transposed(value / unit.size):
        words = "copying ", node, " as ", other
        yield Slip({node: other * unit.size}, RARE / 2, sorts.DIGITS, words)
    for factor in (10, 0.1, 1000, 0.001) if unit.name else ():
        words = "taking ", node, f" as {factor:g} times what it is"
        yield Slip({node: factor * value}, RARE, sorts.DIGITS, words)


def _is_a_count(node: Node) -> bool:
    """A constant that the geometry gave, and not the Specification."""
    is_plain = isinstance(node.expr, Constant) and node.expr.text is None
    leads = any(user.operator == "product" and user.parts[0] is node for user in node.users)
    is_named = node.name[:1] in ("n", "N") and misreadings.is_pure(node) and not node.parts
    return ((is_plain and leads) or (is_named and bool(node.users))) and node.value % 0.5 == 0


def _of_constants(derivation: Derivation) -> Iterator[Slip]:
    words: Words
    alike: dict[float, list[Node]] = defaultdict(list)
    for node in derivation.nodes:
        if isinstance(node.expr, Constant) and (node.is_a_factor or 0 < node.value < 1):
            alike[node.value].append(node)
    for value, nodes in alike.items():
        first, where = nodes[0], f", in ${nodes[0].within}$" if nodes[0].within else ""
        for other in CONFUSED.get(value, ()):
            words = "using ", other, " for ", first, where
            yield Slip(dict.fromkeys(nodes, other), LIKELY / 3, sorts.CONSTANT, words)
        for other in transposed(value) if round(value, 2) != value != math.pi else ():
            words = "copying ", first, " as ", other
            yield Slip(dict.fromkeys(nodes, other), POSSIBLE, sorts.DIGITS, words)
        leading = [n for n in nodes if n.users and n.users[0].operator == "product"]
        for count in {1, value / 2} if value % 2 == 0 else {1}:
            for some in (leading, [n for n in leading if n.within[:-1] == first.within[:-1]]):
                words = "taking the ", first, " as ", count, f" in each of {len(some)} places"
                if len(some) > 1:
                    yield Slip(dict.fromkeys(some, count), POSSIBLE, sorts.COUNT, words)


def _of_counts(derivation: Derivation) -> Iterator[Slip]:
    words: Words
    counts = list(filter(_is_a_count, derivation.nodes))
    for node in counts:
        n = node.value
        likely = {n - 1, n + 1, 2 * n, n / 2} if n % 1 == 0 else {n - 0.5, n + 0.5, n - 1, n + 1}
        for count in sorted({*likely, *range(2, MOST_COUNTED + 1)} - {n}):
            if count > 0 and count % 0.5 == 0:
                words = "counting ", count, " for the ", n, " in ", node.users[0]
                weight = (
                    POSSIBLE if count in likely else RARE * (3 if n and count % n == 0 else 0.2)
                )
                yield Slip({node: count}, weight, sorts.COUNT, words)
    if halves := {node: float(math.ceil(node.value)) for node in counts if node.value % 1}:
        yield Slip(
            halves, LIKELY, sorts.COUNT, ("counting a whole hole where the path takes half",)
        )


def _of_other_values(derivation: Derivation, others: list[Symbol]) -> Iterator[Slip]:
    words: Words
    by_unit: dict[str, list[Symbol]] = defaultdict(list)
    for other in others:
        by_unit[other.unit.name].append(other)
    for node, symbol in reversed(list(derivation.symbols())):
        is_root, unit = node is derivation.root, symbol.unit.name
        if symbol.precision is Precision.TABULATED and symbol.name[:1] != "A":
            continue
        later = {each.value for each in node.later()} if symbol.name else set()
        for other in by_unit[unit] if symbol.name else ():
            is_kin = other.name.lstrip("φΣ")[:1] == symbol.name.lstrip("φΣ")[:1]
            if (
                other.value != symbol.value
                and other.value not in later
                and (is_kin or is_root or unit)
            ):
                weight = (POSSIBLE if is_kin else RARE / 3) * (1.5 if is_root else 0.6)
                name = f"${other.name}$" if other.name != symbol.name else f"another ${other.name}$"
                words = ("giving " if is_root else "using "), name, " for ", node
                yield Slip({node: other.value}, weight, sorts.OTHER_VALUE, words)
        longer = [o for o in by_unit[unit] if unit in _LENGTHS and symbol.value < o.value]
        for whole in sorted(longer, key=lambda other: -other.value)[:2] if symbol.value > 0 else ():
            words = "measuring ", node, f" from the other end of ${whole.name}$"
            yield Slip({node: whole.value - symbol.value}, RARE * 2, sorts.OTHER_VALUE, words)
            words = f"using half of ${whole.name}$ for ", node
            yield Slip({node: whole.value / 2}, RARE * 2, sorts.OTHER_VALUE, words)


def _of_the_result(derivation: Derivation, others: list[Symbol]) -> Iterator[Slip]:
    root, used = derivation.root, {node.name for node in derivation.nodes}
    size = root.symbol.unit.size if root.symbol else 1
    for value in transposed(root.value / size):
        yield Slip({root: value * size}, POSSIBLE, sorts.DIGITS, ("swapping two of its digits",))
    for factor, how in ((2, "counting it twice"), (0.5, "counting only half")):
        yield Slip({root: factor * root.value}, POSSIBLE / 2, sorts.COUNT, (how,))
    for power in (-3, -2, -1, 1, 2, 3):
        what = "a factor of 1,000 in the units" if power**2 == 9 else "the decimal point"
        yield Slip(
            {root: root.value * 10.0**power}, POSSIBLE * 2, sorts.DIGITS, (f"misplacing {what}",)
        )
    # A factor that belongs elsewhere in the solution, as U does to rupture and not to yielding.
    for other in others:
        is_a_factor = other.name[0] in "φΩUCKB" and not other.unit.name
        if is_a_factor and other.name not in used and 0.3 < other.value < 3:
            value = root.value / other.value if other.name == "Ω" else root.value * other.value
            words = (f"applying ${other.name}$, which does not belong here",)
            yield Slip({root: value}, POSSIBLE, sorts.EXTRA, words)
