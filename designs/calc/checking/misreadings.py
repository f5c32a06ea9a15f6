"""Slips in the shape of a formula: a factor, a term, a power or a bracket lost or misplaced."""

import math
from collections.abc import Iterable, Iterator
from itertools import combinations, product

from designs.calc.checking import sorts
from designs.calc.checking.derivation import Node
from designs.calc.checking.sorts import LIKELY, POSSIBLE, RARE, Slip, Words
from designs.calc.working.expressions import OPERATORS, Constant

MOST_TERMS = 6
# Of a beam's deflection, over EI.
DEFLECTIONS = {
    (5, 384): "a simple span's uniform load",
    (1, 384): "a fixed span's uniform load",
    (1, 8): "a cantilever's uniform load",
    (1, 48): "one load at midspan",
    (1, 3): "a cantilever's tip load",
    (23, 648): "loads at the third points",
}


def of(node: Node) -> Iterator[Slip]:
    makers = _BY_OPERATOR.get(node.operator, ()) if node.value else ()
    return (slip for make in makers for slip in make(node))


def is_pure(node: Node) -> bool:
    """Whether it has no unit, so that nothing would show that it was lost."""
    if node.symbol:
        return not node.symbol.unit.name
    if node.operator == "quotient" and all(part.symbol for part in node.parts):
        return len({part.symbol.unit for part in node.parts if part.symbol}) == 1
    return all(map(is_pure, node.parts))


def _as_written(node: Node) -> float:
    return node.value / node.symbol.unit.size if node.symbol else node.value


def _worked(node: Node, operator: str, values: Iterable[float]) -> dict[Node, float]:
    try:
        return {node: OPERATORS[operator](*values)}
    except (ArithmeticError, ValueError):
        return {}


def _factors(node: Node) -> Iterator[Slip]:
    words: Words
    is_quotient = node.operator == "quotient"
    for part in node.parts[is_quotient:]:
        if part.value == 1:
            continue
        effect, pure = _as_written(part) ** (-1 if is_quotient else 1), is_pure(part)
        weight = LIKELY / 1.5 if pure else POSSIBLE / 2 if part.name[:1] in tuple("tL") else RARE
        words = f"leaving out {'the division by ' * is_quotient}", part
        yield Slip({node: node.value / effect}, weight, sorts.FACTOR_DROPPED, words)
        words = "multiplying by " if is_quotient else "dividing by ", part
        yield Slip(
            {node: node.value / effect**2},
            POSSIBLE / 2 if pure else RARE / 2,
            sorts.INVERTED,
            words,
        )
        if pure and not part.parts:
            yield Slip(
                {node: node.value * effect},
                POSSIBLE / 2,
                sorts.EXTRA,
                ("applying ", part, " twice"),
            )


def _brackets(node: Node) -> Iterator[Slip]:
    """A factor that was meant for a whole sum, or for none of a root."""
    words: Words
    for n, part in enumerate(node.parts):
        values = [each.value for each in node.parts]
        if part.operator == "sum" and len(part.parts) <= 3:
            first, *rest = (term.value for term in part.parts)
            values[n] = first if n else rest[-1]
            outside = sum(rest) if n else first + sum(rest[:-1])
            for own, value in _worked(node, node.operator, values).items():
                words = "leaving out the parentheses around ", part
                yield Slip({own: value + outside}, POSSIBLE / 2, sorts.BRACKETS, words)
        if part.operator == "sqrt" and node.operator == "product" and node.value > 0:
            words = ("taking the root of the whole product",)
            yield Slip({node: math.sqrt(node.value * part.value)}, RARE * 3, sorts.BRACKETS, words)


def _two_values(node: Node) -> Iterator[Slip]:
    words: Words
    first, last = node.parts[0], node.parts[-1]
    if first.name in ("d_e", "d_h") and last.name.startswith("t"):
        words = "taking the hole's circular area for ", node
        yield Slip({node: math.pi * first.value**2 / 4}, POSSIBLE / 2, sorts.OTHER_VALUE, words)
    for a, b in combinations(node.parts, 2):
        if a.symbol and b.symbol and a.symbol.unit == b.symbol.unit and a.symbol.unit.name:
            share = (_as_written(a) + _as_written(b)) / (_as_written(a) * _as_written(b))
            words = "adding ", a, " and ", b, ", and not multiplying them"
            yield Slip({node: node.value * share}, RARE, sorts.TERM, words)
        base = b.parts[0] if b.operator == "power" else b
        if base is not b and a.symbol and base.symbol and a.symbol.unit == base.symbol.unit:
            words = "swapping ", a, " and ", base
            changed = node.value / (a.value * b.value) * base.value * a.value ** b.parts[1].value
            yield Slip({node: changed}, POSSIBLE, sorts.SWAPPED, words)


def _leaves(node: Node) -> list[Node]:
    return [node] if node.symbol else [leaf for part in node.parts for leaf in _leaves(part)]


def _ratio(node: Node) -> Iterator[Slip]:
    words: Words
    top, bottom = node.parts
    if is_pure(node) and not isinstance(bottom.expr, Constant):
        yield Slip({node: 1 / node.value}, POSSIBLE, sorts.INVERTED, ("turning ", node, " over"))
    elif len(above := _leaves(top)) == len(below := _leaves(bottom)) == 1:
        (a,), (b,) = above, below
        if a.symbol and b.symbol and a.symbol.unit == b.symbol.unit:
            words = "swapping ", a, " and ", b
            yield Slip({a: b.value, b: a.value}, LIKELY / 2, sorts.SWAPPED, words)
    if top.operator == bottom.operator == "sum" and 0 < node.value < 1:
        words = ("interpolating from the wrong end",)
        yield Slip({node: 1 - node.value}, POSSIBLE, sorts.INVERTED, words)
    if any(part.name == "E" for part in bottom.parts):
        own = tuple(_leading_constant(side) for side in node.parts)
        for (over, under), what in DEFLECTIONS.items() if own in DEFLECTIONS else ():
            for count in (1, 2) if under == 48 else (1,):
                value = count * node.value * (over / under) / (own[0] / own[1])
                words = (f"using {over}/{under}, which is for {what}",)
                yield Slip({node: value}, POSSIBLE / count, sorts.CONSTANT, words)


def _leading_constant(node: Node) -> float:
    first = node.parts[0] if node.operator == "product" else node
    return first.value if isinstance(first.expr, Constant) else 1


def _terms(node: Node) -> Iterator[Slip]:
    words: Words
    for n, term in enumerate(node.parts if len(node.parts) <= MOST_TERMS else []):
        shown = term.parts[0] if term.operator == "negative" else term
        weight = LIKELY / 1.2 if n else POSSIBLE / 2
        yield Slip({node: node.value - term.value}, weight, sorts.TERM, ("leaving out ", shown))
        if n:
            words = "subtracting " if shown is term else "adding ", shown
            yield Slip({node: node.value - 2 * term.value}, POSSIBLE / 2, sorts.TERM, words)


def _coefficients(node: Node) -> Iterator[Slip]:
    words: Words
    terms = node.parts[:3]
    led = {t: t.parts[0] for t in terms if t.operator == "product" and not _leaves(t.parts[0])}
    for a, b in combinations(led.values(), 2):
        weight = LIKELY if [a, b] == list(led.values())[:2] else RARE
        words = "swapping the factors ", a, " and ", b
        yield Slip({a: b.value, b: a.value}, weight, sorts.SWAPPED, words)
    for (term, factor), other in product(led.items(), terms):
        if other is term or not factor.value:
            continue
        both = {other: other.value * factor.value / (led[other].value if other in led else 1)}
        words = "putting the ", factor, " on ", other, " too"
        yield Slip(both, POSSIBLE / 2, sorts.EXTRA, words)
        if other not in led:
            words = "putting the ", factor, " on ", other, " instead"
            yield Slip({**both, factor: 1}, POSSIBLE / 2, sorts.SWAPPED, words)


def _power(node: Node) -> Iterator[Slip]:
    words: Words
    base, exponent = node.parts
    is_fixed, written = isinstance(exponent.expr, Constant), _as_written(base)
    if is_fixed:
        words = (
            ("not squaring ", base)
            if exponent.value == 2
            else ("raising ", base, " to ", exponent.value - 1)
        )
        yield Slip({node: node.value / written}, LIKELY / 2, sorts.POWER, words)
        words = "raising ", base, " to ", exponent.value + 1
        yield Slip({node: node.value * written}, RARE * 2, sorts.POWER, words)
    words = "multiplying ", base, " by ", exponent, ", and not raising it to that power"
    yield Slip(
        {node: base.value * exponent.value}, RARE if is_fixed else LIKELY / 2, sorts.POWER, words
    )
    inside = base
    while inside.operator in ("step", "max", "min"):
        inside = next(part for part in inside.parts if part.value == inside.value)
    if is_fixed and inside.operator in ("quotient", "product"):
        *others, last = (part.value for part in inside.parts)
        words = "raising only ", inside.parts[-1], " to the power, for lack of parentheses"
        raised = _worked(node, "power", (last, exponent.value)).get(node, math.nan)
        yield Slip(
            _worked(node, inside.operator, (*others, raised)), POSSIBLE / 2, sorts.BRACKETS, words
        )


def _root(node: Node) -> Iterator[Slip]:
    (inside,) = node.parts
    yield Slip({node: inside.value}, LIKELY / 2, sorts.POWER, ("not taking the root of ", inside))
    if inside.operator == "sum" and all(term.operator == "power" for term in inside.parts):
        value = sum(abs(term.parts[0].value) for term in inside.parts)
        yield Slip(
            {node: value}, LIKELY / 2, sorts.POWER, ("adding the components as plain numbers",)
        )


def _angle(node: Node) -> Iterator[Slip]:
    other = "cos" if node.operator == "sin" else "sin"
    degrees = node.parts[0].value
    words = (f"using {other} for {node.operator}, or the angle's complement",)
    yield Slip(_worked(node, other, [degrees]), LIKELY, sorts.SWAPPED, words)
    words = ("leaving the calculator in radians",)
    yield Slip(_worked(node, node.operator, [math.degrees(degrees)]), POSSIBLE, sorts.DIGITS, words)


def _choice(node: Node) -> Iterator[Slip]:
    words: Words
    which = "least" if node.operator == "min" else "greatest"
    others = sorted(node.parts, key=lambda part: abs(part.value - node.value))[1:MOST_TERMS]
    for n, other in enumerate(others, 1):
        words = "taking ", other, f", which is not the {which}"
        yield Slip({node: other.value}, LIKELY / (1 + n), sorts.BRANCH, words)
    whole = sum(part.value for part in node.parts)
    for value, how in ((whole / len(node.parts), "averaging"), (whole, "adding")):
        yield Slip(
            {node: value},
            RARE * 2,
            sorts.BRANCH,
            (f"{how} the values, and not taking the {which}",),
        )


_BY_OPERATOR = {
    "product": (_factors, _brackets, _two_values),
    "quotient": (_factors, _brackets, _ratio),
    "sum": (_terms, _coefficients),
    "power": (_power,),
    "sqrt": (_root,),
    "sin": (_angle,),
    "cos": (_angle,),
    "min": (_choice,),
    "max": (_choice,),
}
