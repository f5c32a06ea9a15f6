"""Laying a formula out as nested boxes: the one place that decides brackets and unit factors."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.units import Scale, Unit
from designs.calc.working.expressions import (
    Constant,
    Expr,
    Operation,
    Precision,
    Symbol,
    evaluate_as_printed,
    is_operation,
    symbols,
)
from designs.calc.working.solution import Comparison, Equation, Step

# A longer line is easier to read, and to key into a calculator, without units.
MOST_VALUES_WITH_UNITS = 3
MOST_FIGURES = 10
BASE = Scale()
_STEP_NAMES = {System.US: ("in/ft", "lb/kip"), System.SI: ("mm/m", "N/kN")}


# Never changed once made. They are not frozen, since that would slow the making of each.
@dataclass(slots=True)
class Name:
    text: str


@dataclass(slots=True)
class Value:
    digits: str
    unit: Unit | None = None
    is_constant: bool = False
    is_marked: bool = False


@dataclass(slots=True)
class Node:
    """`kind` is an operator of `calc.expressions`, or "brackets"."""

    kind: str
    parts: tuple["Box", ...]


Box = Name | Value | Node


def is_node(box: Box, *kinds: str) -> bool:
    return isinstance(box, Node) and box.kind in kinds


def step_lines(step: Step, system: System) -> list[Box]:
    """The name, the formula, the numbers put in, and the result, without any that repeat."""
    formula, name = step.formula, step.result.name
    literal = formula.text if isinstance(formula, Constant) else None
    result = Value(literal or step.result.number(), step.result.unit)
    lines: list[Box] = [Name(name)]
    is_its_own_formula = _spelling(formula) == name.replace(" ", "")
    if any(symbol.name for symbol in symbols(formula)) and not is_its_own_formula:
        lines.append(_symbolic(formula))
    if isinstance(formula, Operation) or _changes_unit(formula, step.result):
        lines.append(_substituted(formula, result.digits, step.result.unit, system))
    return [*lines, result]


def contains(box: Box, *kinds: str) -> bool:
    waiting = [box]
    for each in waiting:
        if isinstance(each, Node):
            if each.kind in kinds:
                return True
            waiting += each.parts
    return False


def signed_lines(item: Step | Equation | Comparison, system: System) -> list[tuple[str, Box]]:
    """Each side of the working, with the sign that comes before it."""
    if isinstance(item, Comparison):
        left, right = comparison_sides(item, system)
        signs = ["", *"=" * (len(left) - 1), item.relation, *"=" * (len(right) - 1)]
        return list(zip(signs, left + right, strict=True))
    sides = (
        step_lines(item, system) if isinstance(item, Step) else [_symbolic(item.terms), Value("0")]
    )
    return [("=" if n else "", side) for n, side in enumerate(sides)]


def _changes_unit(formula: Expr, result: Symbol) -> bool:
    return isinstance(formula, Symbol) and formula.unit.size != result.unit.size


def _spelling(expr: Expr) -> str | None:
    """Names such as φP_n and L/r are their own formulas."""
    if isinstance(expr, Operation) and expr.operator in ("product", "quotient"):
        parts = [_spelling(part) or "?" for part in expr.arguments]
        return ("/" if expr.operator == "quotient" else "").join(parts)
    return expr.name if isinstance(expr, Symbol) else None


def comparison_sides(comparison: Comparison, system: System) -> tuple[list[Box], list[Box]]:
    unit = comparison.unit
    left, right = comparison.left, comparison.right
    figures = numbers.figures_to_tell_apart(left.value / unit.size, right.value / unit.size)

    def side(expr: Expr) -> list[Box]:
        if isinstance(expr, Symbol):
            same_unit = Symbol(expr.name, expr.value, unit, expr.precision)
            return [
                *([Name(expr.name)] if expr.name else []),
                Value(same_unit.number(figures), unit),
            ]
        exact = all(symbol.precision is Precision.EXACT for symbol in symbols(expr))
        precision = Precision.EXACT if exact else Precision.COMPUTED
        value = Value(Symbol("", expr.value, unit, precision).number(figures), unit)
        if isinstance(expr, Constant):
            return [value]
        return [_symbolic(expr), _substituted(expr, value.digits, unit, system), value]

    return side(left), side(right)


def _symbolic(expr: Expr) -> Box:
    if isinstance(expr, Operation):
        return _join(expr.operator, [_symbolic(part) for part in expr.arguments], symbolic=True)
    if isinstance(expr, Symbol) and expr.name:
        return Name(expr.name)
    if isinstance(expr, Symbol):
        shown = expr.value / expr.unit.size
        as_fraction = expr.unit.name == "in" and abs(shown) < 1
        return Value(
            numbers.fraction(shown) if as_fraction else expr.number(), expr.unit, not expr.unit.name
        )
    return _constant(expr)


def as_keyed(line: Expr, wrong: Sequence[Expr]) -> Box:
    """A student's own line, as it was read."""
    if isinstance(line, Operation):
        return _join(line.operator, [as_keyed(part, wrong) for part in line.arguments], True)
    box = _constant(line)
    return replace(box, is_marked=line in wrong) if isinstance(box, Value) else box


def _constant(expr: Expr) -> Box:
    text = expr.text if isinstance(expr, Constant) else None
    return (
        Name(text)
        if text in ("π", "e")
        else Value(text or numbers.trimmed(expr.value), is_constant=True)
    )


def _substituted(expr: Expr, result: str, unit: Unit, system: System) -> Box:
    with_units = sum(bool(symbol.unit.name) for symbol in symbols(expr)) <= MOST_VALUES_WITH_UNITS
    return _Substitution(system, _figures_needed(expr, result, unit), with_units).at(
        expr, unit.scale
    )


def _figures_needed(expr: Expr, result: str, unit: Unit) -> int:
    """The fewest figures with which the line, keyed into a calculator, gives the printed result."""
    printed = numbers.parse_printed(result)
    last_digit = numbers.last_digit(result) if printed else 1e-3
    for figures in range(numbers.FIGURES, MOST_FIGURES):
        try:
            if (
                abs(evaluate_as_printed(expr, figures) / unit.size - printed)
                <= 0.5000001 * last_digit
            ):
                return figures
        except (ArithmeticError, ValueError):
            continue  # Rounding made a divisor zero, or the inside of a root negative.
    return MOST_FIGURES


@dataclass(frozen=True)
class _Substitution:
    """Prints each value in its own unit, with a factor wherever two units meet."""

    system: System
    figures: int
    with_units: bool
    _scales: dict[Expr, tuple[Scale, list[Scale]]] = field(default_factory=dict)

    def at(self, expr: Expr, wanted: Scale) -> Box:
        own = self._scale(expr)
        if own == wanted and not isinstance(expr, Operation):
            return self._natural(expr)
        if isinstance(expr, Operation) and expr.operator == "negative":
            return _join("negative", [self.at(expr.arguments[0], wanted)])
        if isinstance(expr, Operation) and (
            is_operation(expr, "sum", "min", "max", "abs")
            and (own == wanted or len({self._scale(part) for part in expr.arguments}) > 1)
        ):
            return _join(expr.operator, [self.at(part, wanted) for part in expr.arguments])
        if self._agree(own, wanted) or self._is_zero(expr):
            return self._natural(expr)
        if isinstance(expr, Operation) and wanted == BASE:
            return _join(expr.operator, [self.at(part, BASE) for part in expr.arguments])
        return self._converted(
            self._natural(expr), Scale(own.long - wanted.long, own.heavy - wanted.heavy)
        )

    def _agree(self, a: Scale, b: Scale) -> bool:
        return a == b or math.isclose(a.size(self.system), b.size(self.system))

    @staticmethod
    def _is_zero(expr: Expr) -> bool:
        return isinstance(expr, Constant) and not expr.value

    def _natural(self, expr: Expr) -> Box:
        if isinstance(expr, Symbol):
            return Value(expr.number(self.figures), expr.unit if self.with_units else None)
        if not isinstance(expr, Operation):
            return _constant(expr)
        scales = self._scaled(expr)[1]
        return _join(
            expr.operator, [self.at(p, s) for p, s in zip(expr.arguments, scales, strict=True)]
        )

    @staticmethod
    def _part_scales(expr: Operation, scales: list[Scale]) -> list[Scale]:
        match expr.operator:
            case "product" | "quotient":
                return scales
            case "sum" | "min" | "max" | "negative" | "abs":
                named = [
                    s for p, s in zip(expr.arguments, scales, strict=True) if isinstance(p, Symbol)
                ]
                return [scales[0] if len(set(scales)) == 1 else next(iter(named), BASE)] * len(
                    scales
                )
            case "power" if isinstance(expr.arguments[0], Symbol) or is_operation(
                expr.arguments[0], "sum"
            ):
                whole = isinstance(expr.arguments[1], Constant) and expr.arguments[1].value % 1 == 0
                return [scales[0] if whole else BASE, BASE]
            case "sqrt" if scales[0].long % 2 == scales[0].heavy % 2 == 0:
                return scales
        return [BASE] * len(scales)

    def _scale(self, expr: Expr) -> Scale:
        if isinstance(expr, Operation):
            return self._scaled(expr)[0]
        return expr.unit.scale if isinstance(expr, Symbol) else BASE

    def _scaled(self, expr: Operation) -> tuple[Scale, list[Scale]]:
        """The scale that it comes out in, and those that its parts are printed in."""
        if expr not in self._scales:
            scales = [self._scale(part) for part in expr.arguments]
            own = BASE
            if scales.count(BASE) < len(scales):
                scales = self._part_scales(expr, scales)
                own = _combined(expr, scales)
            self._scales[expr] = own, scales
        return self._scales[expr]

    def _converted(self, box: Box, change: Scale) -> Box:
        size = change.size(self.system)
        label = None
        if self.with_units and abs(change.long) + abs(change.heavy) == 1:
            label = Unit(_STEP_NAMES[self.system][change.long == 0], BASE, 1)
        digits = numbers.trimmed(max(size, 1 / size))
        factor: Box = Value(digits, label)
        if re.fullmatch("1(,000){2,}", digits):
            factor = Node(
                "power",
                (Value("10", is_constant=True), Value(str(digits.count("0")), is_constant=True)),
            )
        if size < 1:
            return _join("quotient", [box, factor])
        return _join("product", [box, factor])


def _combined(expr: Operation, scales: list[Scale]) -> Scale:
    powers: list[float] = {
        "product": [1.0] * len(scales),
        "quotient": [1.0, -1.0],
        "power": [expr.arguments[-1].value],
        "sqrt": [0.5],
    }.get(expr.operator, [1.0])
    pairs = list(zip(scales, powers, strict=False))
    return Scale(sum(s.long * p for s, p in pairs), sum(s.heavy * p for s, p in pairs))


def _join(kind: str, parts: list[Box], symbolic: bool = False) -> Box:
    def bracketed(box: Box) -> Box:
        return Node("brackets", (box,))

    def is_signed(box: Box) -> bool:
        if isinstance(box, Node):
            return box.kind == "negative" or (box.kind == "product" and is_signed(box.parts[0]))
        return isinstance(box, Value) and box.digits.startswith("-")

    if kind == "sum":
        parts = [
            bracketed(p)
            if is_node(p, "sum") or (n and is_signed(p) and not is_node(p, "negative"))
            else p
            for n, p in enumerate(parts)
        ]
    elif kind == "negative" and (is_node(parts[0], "sum") or is_signed(parts[0])):
        parts = [bracketed(parts[0])]
    elif kind == "power" and not _is_single(parts[0]):
        parts = [bracketed(parts[0]), parts[1]]
    elif kind == "product":
        parts = _flat(parts, symbolic)
        parts = [
            bracketed(p) if _needs_brackets(p, before, symbolic) else p
            for before, p in pairwise([None, *parts])
            if p
        ]
    elif kind in ("min", "max"):  # Here a comma parts the values.
        parts = [
            replace(p, digits=p.digits.replace(",", "")) if isinstance(p, Value) else p
            for p in parts
        ]
    return Node(kind, tuple(parts))


def _flat(parts: list[Box], symbolic: bool) -> list[Box]:
    """A converted value joins the product that it sits in; a written group keeps its brackets."""
    if symbolic:
        return parts
    flat: list[Box] = []
    for part in parts:
        flat += part.parts if isinstance(part, Node) and part.kind == "product" else [part]
    return flat


def _is_single(box: Box) -> bool:
    if isinstance(box, Value):
        return not (box.unit and box.unit.name) and not re.search("[-/]", box.digits)
    return not re.search("[/^]", box.text) if isinstance(box, Name) else box.kind == "brackets"


def _needs_brackets(box: Box, before: Box | None, symbolic: bool) -> bool:
    if isinstance(box, Name):
        return "/" in box.text
    if isinstance(box, Value):
        return bool(before) or not box.is_constant or box.digits.startswith("-")
    if box.kind == "power":
        return bool(before) and isinstance(box.parts[0], Value)
    if box.kind == "quotient":
        # After a number, a bare fraction would read as a mixed number.
        return bool(before) and (not symbolic or isinstance(before, Value))
    return box.kind in ("sum", "negative", "product")
