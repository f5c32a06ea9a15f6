"""Slips that can be made in any solution, each as a change to its derivation.

A weight says how often a slip is made, beside one of the mistakes that the provisions declare.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from designs.calc.checking import sorts
from designs.calc.checking.derivation import Derivation, Node, spoken
from designs.calc.checking.lookalikes import LIKELY, POSSIBLE, RARE, Lookalike
from designs.calc.working.expressions import OPERATORS, Constant, Precision, Symbol
from designs.calc.working.mistakes import WRONG_LENGTH_UNIT, Mistake

Words = tuple[str | Node | float, ...]  # put into a sentence only if it is to be said
# Constants that stand in each other's places: load factors, and those of beams and bolts.
CONFUSED: dict[float, tuple[float, ...]] = {
    0.5: (1.6, 0.2),
    0.6: (0.5, 0.4),
    0.9: (1.2,),
    1.2: (1.4, 1.6, 0.9, 1.5, 2.4),
    1.4: (1.2,),
    1.6: (1.2, 1.4, 1.7, 0.5),
    2.4: (3.0, 1.2),
    4: (8, 2),
    8: (12, 4, 2),
    12: (3, 8),
    48: (384, 3),
    384: (48, 348),
}
MOST_TERMS, MOST_COUNTED = 6, 12


class Slip(NamedTuple):
    values: Mapping[Node, float]
    weight: float
    sort: Mistake
    words: Words  # completes "... is what you get by"


def in_words(words: Words) -> str:
    return "".join(
        spoken(each) if isinstance(each, Node) else each if isinstance(each, str) else f"{each:g}"
        for each in words
    )


def slips(
    derivation: Derivation, lookalikes: Iterable[Lookalike], others: list[Symbol]
) -> Iterator[Slip]:
    """`others` are all the values that the solution names."""
    for values, weight, sort, what, is_whole in lookalikes:
        first = next(iter(values), derivation.root)
        is_plain = is_whole or f"${first.name}$" in what
        yield Slip(values, weight, sort, ("using ", what, *(() if is_plain else (" for ", first))))
    yield from _of_extra_factors(derivation, others)
    yield from _of_constants(derivation)
    yield from _of_counts(derivation)
    yield from _of_other_values(derivation, others)
    for node in derivation.nodes:
        where = (f", in ${node.within}$",) if node.within else ()
        for values, weight, sort, words in _BY_OPERATOR.get(node.operator, _of_nothing)(node):
            yield Slip(values, weight, sort, (*words, *where))
    yield from _of_the_result(derivation.root)


def _of_nothing(node: Node) -> Iterator[Slip]:
    yield from ()


def _with_parts(node: Node, values: Iterable[float]) -> dict[Node, float]:
    try:
        return {node: OPERATORS[node.operator](*values)}
    except (ArithmeticError, ValueError):
        return {}


def _is_pure(node: Node) -> bool:
    """Whether it has no unit, so that nothing would show that it was lost."""
    if node.symbol:
        return not node.symbol.unit.name
    if node.operator == "quotient" and all(part.symbol for part in node.parts):
        return len({part.symbol.unit for part in node.parts if part.symbol}) == 1
    return all(map(_is_pure, node.parts))


def _of_a_product(node: Node) -> Iterator[Slip]:
    words: Words
    is_quotient = node.operator == "quotient"
    for n, part in enumerate(node.parts):
        if not node.value or part.value == 1 or (is_quotient and not n):
            continue
        without = node.value * part.value if is_quotient else node.value / part.value
        is_pure = _is_pure(part)
        weight = LIKELY / 1.5 if is_pure else POSSIBLE / 3 if part.name[:1] == "t" else RARE
        what = "the division by " if is_quotient else ""
        yield Slip({node: without}, weight, sorts.FACTOR_DROPPED, (f"leaving out {what}", part))
        if is_pure:
            how = "multiplying by " if is_quotient else "dividing by "
            yield Slip({node: without**2 / node.value}, RARE * 2, sorts.INVERTED, (how, part))
        if is_pure and part.symbol:
            words = "applying ", part, " twice"
            yield Slip({node: node.value**2 / without}, POSSIBLE / 2, sorts.EXTRA, words)
    if (
        is_quotient
        and node.value
        and _is_pure(node)
        and not isinstance(node.parts[1].expr, Constant)
    ):
        yield Slip({node: 1 / node.value}, POSSIBLE, sorts.INVERTED, ("turning ", node, " over"))
    if is_quotient:
        yield from _swapped_across(node)
    hole, thickness = node.parts[0], node.parts[-1]
    if hole.name in ("d_e", "d_h") and thickness.name.startswith("t") and not is_quotient:
        area = math.pi * hole.value**2 / 4
        words = "taking the hole's circular area for ", node
        yield Slip({node: area}, POSSIBLE / 2, sorts.OTHER_VALUE, words)


def _leaves(node: Node) -> list[Node]:
    return [node] if node.symbol else [leaf for part in node.parts for leaf in _leaves(part)]


def _swapped_across(node: Node) -> Iterator[Slip]:
    top, bottom = map(_leaves, node.parts)
    if len(top) != 1 or len(bottom) != 1 or _is_pure(node):
        return
    (a,), (b,) = top, bottom
    if a.symbol and b.symbol and a.symbol.unit == b.symbol.unit:
        yield Slip({a: b.value, b: a.value}, POSSIBLE, sorts.SWAPPED, ("swapping ", a, " and ", b))


def _of_a_sum(node: Node) -> Iterator[Slip]:
    words: Words
    terms = node.parts if len(node.parts) <= MOST_TERMS else []
    for n, term in enumerate(terms):
        shown = term.parts[0] if term.operator == "negative" else term
        weight = LIKELY / 1.5 if n else POSSIBLE / 2
        yield Slip({node: node.value - term.value}, weight, sorts.TERM, ("leaving out ", shown))
        if n:
            words = "subtracting " if shown is term else "adding ", shown
            weight = RARE * (1 if shown is term else 4)
            yield Slip({node: node.value - 2 * term.value}, weight, sorts.TERM, words)
    factors = [
        term.parts[0]
        for term in terms
        if term.operator == "product" and isinstance(term.parts[0].expr, Constant)
    ]
    for a, b in combinations(factors[:3], 2):
        words = "swapping the factors ", a, " and ", b
        weight = LIKELY if [a, b] == factors[:2] else RARE
        yield Slip({a: b.value, b: a.value}, weight, sorts.SWAPPED, words)


def _of_a_power(node: Node) -> Iterator[Slip]:
    words: Words
    base, exponent = node.parts
    if isinstance(exponent.expr, Constant):
        for power, weight in ((exponent.value - 1, LIKELY / 2), (exponent.value + 1, RARE * 2)):
            words = ("not squaring ", base) if power == 1 else ("raising ", base, " to ", power)
            yield Slip(_with_parts(node, (base.value, power)), weight, sorts.POWER, words)
    words = "multiplying ", base, " by ", exponent, ", and not raising it to that power"
    weight = RARE if isinstance(exponent.expr, Constant) else LIKELY / 2
    yield Slip({node: base.value * exponent.value}, weight, sorts.POWER, words)


def _of_a_root(node: Node) -> Iterator[Slip]:
    words = "not taking the root of ", node.parts[0]
    yield Slip({node: node.parts[0].value}, LIKELY / 2, sorts.POWER, words)


def _of_a_choice(node: Node) -> Iterator[Slip]:
    which = "least" if node.operator == "min" else "greatest"
    others = sorted(node.parts, key=lambda part: abs(part.value - node.value))[1:MOST_TERMS]
    for n, other in enumerate(others, 1):
        words = "taking ", other, f", which is not the {which}"
        yield Slip({node: other.value}, LIKELY / (1 + n), sorts.BRANCH, words)


def _of_a_leaf(node: Node) -> Iterator[Slip]:
    words: Words
    symbol = node.symbol
    if not symbol:
        return
    if symbol.unit.scale.long and symbol.unit.size not in (0, 1):
        words = "leaving ", node, f" in {symbol.unit.printed} where the rest is not"
        yield Slip({node: symbol.value / symbol.unit.size}, LIKELY / 2, WRONG_LENGTH_UNIT, words)
    if symbol.value < 0:
        yield Slip({node: -symbol.value}, POSSIBLE, sorts.TERM, ("dropping the sign of ", node))
    elif "/" in symbol.name and symbol.precision is Precision.EXACT:
        yield Slip({node: -symbol.value}, POSSIBLE, sorts.TERM, ("changing the sign of ", node))
    if symbol.unit.name in ("in", "ft", "mm", "m") and symbol.precision is not Precision.TABULATED:
        for factor, how in ((2, "doubling "), (0.5, "halving ")):
            yield Slip({node: factor * symbol.value}, RARE * 2, sorts.COUNT, (how, node))
    for value in transposed(symbol.value / symbol.unit.size):
        words = "copying ", node, " as ", value
        yield Slip({node: value * symbol.unit.size}, RARE / 2, sorts.DIGITS, words)


_BY_OPERATOR = {
    "": _of_a_leaf,
    "product": _of_a_product,
    "quotient": _of_a_product,
    "sum": _of_a_sum,
    "power": _of_a_power,
    "sqrt": _of_a_root,
    "min": _of_a_choice,
    "max": _of_a_choice,
}


def transposed(value: float) -> Iterator[float]:
    """Its first three figures, with two that are next to each other swapped."""
    digits, _, power = f"{abs(value):.2e}".replace(".", "").partition("e")
    for a, b, c in ((1, 0, 2), (0, 2, 1)):
        swapped = digits[a] + digits[b] + digits[c]
        if swapped != digits and swapped[0] != "0" and "0" not in digits[max(a, c) :][:1]:
            yield math.copysign(float(f"{swapped}e{int(power) - 2}"), value)


def _is_a_count(node: Node) -> bool:
    """A constant that the geometry gave, and not the Specification."""
    is_plain = isinstance(node.expr, Constant) and node.expr.text is None
    leads = any(user.operator == "product" and user.parts[0] is node for user in node.users)
    is_named = node.name[:1] in ("n", "N") and _is_pure(node) and not node.parts
    return ((is_plain and leads) or is_named) and node.value % 0.5 == 0


def _of_constants(derivation: Derivation) -> Iterator[Slip]:
    words: Words
    alike: dict[float, list[Node]] = defaultdict(list)
    for node in derivation.nodes:
        if isinstance(node.expr, Constant) and node.is_a_factor + (node.value < 1):
            alike[node.value].append(node)
    for value, nodes in alike.items():
        for other in CONFUSED.get(value, ()):
            words = "using ", other, " for ", nodes[0]
            yield Slip(dict.fromkeys(nodes, other), LIKELY / 3, sorts.CONSTANT, words)
        for other in transposed(value) if round(value, 2) != value != math.pi else ():
            words = "copying ", nodes[0], " as ", other
            yield Slip(dict.fromkeys(nodes, other), POSSIBLE, sorts.DIGITS, words)
        if len(nodes) > 1 and all(node.users[0].operator == "product" for node in nodes):
            words = "leaving out ", nodes[0], " throughout"
            yield Slip(dict.fromkeys(nodes, 1), POSSIBLE, sorts.FACTOR_DROPPED, words)


def _of_counts(derivation: Derivation) -> Iterator[Slip]:
    words: Words
    counts = list(filter(_is_a_count, derivation.nodes))
    for node in counts:
        n = node.value
        likely = {n - 1, n + 1, 2 * n, n / 2} if n % 1 == 0 else {n - 0.5, n + 0.5, n - 1, n + 1}
        for count in {*likely, *range(2, MOST_COUNTED + 1)} - {n}:
            if count > 0 and count % 0.5 == 0:
                words = (
                    ("counting ", count, " for the ", n, " in ", node.users[0])
                    if node.users
                    else ()
                )
                weight = POSSIBLE if count in likely else RARE * (3 if count % n == 0 else 0.4)
                yield Slip({node: count}, weight, sorts.COUNT, words)
    if halves := [node for node in counts if node.value % 1]:
        whole = {node: float(math.ceil(node.value)) for node in halves}
        words = ("counting a whole hole where the path takes only half",)
        yield Slip(whole, LIKELY, sorts.COUNT, words)


def _of_other_values(derivation: Derivation, others: list[Symbol]) -> Iterator[Slip]:
    by_unit: dict[str, list[Symbol]] = defaultdict(list)
    for other in others:
        by_unit[other.unit.name].append(other)
    for node, symbol in derivation.symbols():
        if not symbol.name or (symbol.precision is Precision.TABULATED and symbol.name[0] != "A"):
            continue
        is_root = node is derivation.root
        for other in by_unit[symbol.unit.name]:
            is_kin = other.name.lstrip("φΣ")[:1] == symbol.name.lstrip("φΣ")[:1]
            if other.value != symbol.value and (is_kin or is_root or symbol.unit.name):
                weight = (POSSIBLE if is_kin else RARE / 3) * (1.5 if is_root else 0.6)
                name = f"${other.name}$" if other.name != symbol.name else f"another ${other.name}$"
                words = ("giving " if is_root else "using "), name, " for ", node
                yield Slip({node: other.value}, weight, sorts.OTHER_VALUE, words)


def _of_extra_factors(derivation: Derivation, others: list[Symbol]) -> Iterator[Slip]:
    """One that belongs elsewhere in the solution, as U does to rupture and not to yielding."""
    root, used = derivation.root, {node.name for node in derivation.nodes}
    for other in others:
        is_a_factor = other.name[0] in "φΩUCKB" and not other.unit.name
        if is_a_factor and other.name not in used and 0.3 < other.value < 3:
            value = root.value / other.value if other.name == "Ω" else root.value * other.value
            words = (f"applying ${other.name}$, which does not belong here",)
            yield Slip({root: value}, POSSIBLE, sorts.EXTRA, words)


def _of_the_result(root: Node) -> Iterator[Slip]:
    size = root.symbol.unit.size if root.symbol else 1
    for value in transposed(root.value / size):
        yield Slip({root: value * size}, POSSIBLE, sorts.DIGITS, ("swapping two of its digits",))
    for factor, how in ((2, "counting it twice"), (0.5, "counting only half")):
        yield Slip({root: factor * root.value}, POSSIBLE, sorts.COUNT, (how,))
    for power in (-3, -2, -1, 1, 2, 3):
        words = ("misplacing the decimal point",)
        yield Slip({root: root.value * 10.0**power}, POSSIBLE / 2, sorts.DIGITS, words)
