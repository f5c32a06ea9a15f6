"""Formulas that know both their value and their shape.

Arithmetic on symbols builds a tree and computes its value in the same stroke. The printed formula
and its substituted line are drawn from that tree, so they cannot differ from what was computed.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from enum import IntEnum, auto
from functools import lru_cache

from designs.calc import numbers
from designs.calc.units import Unit


class Precision(IntEnum):
    EXACT = auto()  # as typed, or a size that is exact by definition: 50, 1.1875
    TABULATED = auto()  # as a table prints it: 20.0, 0.400
    FACTOR = auto()  # two decimals: 0.90, 2.00
    COMPUTED = auto()  # rounded for print only


class Expr:
    __slots__ = ("value",)
    value: float  # in base units

    def __add__(self, other: Operand) -> Expr:
        return _chain("sum", self, other)

    def __radd__(self, other: Operand) -> Expr:
        return _chain("sum", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return _chain("sum", self, -_expr(other))

    def __rsub__(self, other: Operand) -> Expr:
        return _chain("sum", other, -self)

    def __mul__(self, other: Operand) -> Expr:
        return _chain("product", self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return _chain("product", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return apply("quotient", self, other)

    def __rtruediv__(self, other: Operand) -> Expr:
        return apply("quotient", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return apply("power", self, other)

    def __rpow__(self, other: Operand) -> Expr:
        return apply("power", other, self)

    def __neg__(self) -> Expr:
        return apply("negative", self)

    def __abs__(self) -> Expr:
        return apply("abs", self)


Operand = Expr | float


class Constant(Expr):
    """A pure number, printed the same in the formula and in the substituted line."""

    __slots__ = ("text",)

    def __init__(self, value: float, text: str | None = None) -> None:
        self.value = value
        self.text = text


class Symbol(Expr):
    """A named value. With no name it is a quantity written into the formula, such as 1/16 in."""

    __slots__ = ("name", "precision", "source", "unit")

    def __init__(
        self,
        name: str,
        value: float,
        unit: Unit,
        precision: Precision = Precision.COMPUTED,
        source: Expr | None = None,
    ) -> None:
        self.source = source  # the formula of the step that found it
        self.name = name
        self.value = value
        self.unit = unit
        self.precision = precision

    def number(self, figures: int = numbers.FIGURES) -> str:
        """The value as printed, in its own unit."""
        return _printed(self.value / self.unit.size, self.precision, figures)

    def named(self, name: str) -> Symbol:
        return Symbol(name, self.value, self.unit, self.precision, self.source)

    @property
    def amount(self) -> str:
        return numbers.with_unit(self.number(), self.unit)

    @property
    def statement(self) -> str:
        """For use in a sentence: `$A_n$ = 29.5 in²`."""
        return f"${self.name}$ = {self.amount}"


@lru_cache(maxsize=256)  # A value is printed in every step that uses it.
def _printed(shown: float, precision: Precision, figures: int) -> str:
    if precision is Precision.COMPUTED or not numbers.is_short(shown):
        return numbers.at_least_three(shown, figures)
    if precision is Precision.FACTOR:
        return f"{shown:.2f}"
    if precision is Precision.TABULATED:
        return numbers.at_least_three(shown, numbers.MOST_FIGURES)
    return numbers.trimmed(shown)


class Operation(Expr):
    __slots__ = ("arguments", "operator")

    def __init__(self, name: str, arguments: tuple[Expr, ...]) -> None:
        self.operator = name
        self.arguments = arguments
        self.value = OPERATORS[name](*map(_value_of, arguments))


def _sum(*terms: float) -> float:
    # Terms that cancel on paper leave binary dust, which would print as a tiny number.
    result = math.fsum(terms)
    return 0.0 if abs(result) < 1e-12 * max(map(abs, terms)) else result


OPERATORS: dict[str, Callable[..., float]] = {
    "sum": _sum,
    "product": lambda *factors: math.prod(factors),
    "quotient": operator.truediv,
    "power": math.pow,
    "negative": operator.neg,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "min": min,
    "max": max,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
}
_value_of = operator.attrgetter("value")
PI = Constant(math.pi, "π")
EULER = Constant(math.e, "e")


def _expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Constant(operand)


def apply(name: str, *operands: Operand) -> Expr:
    return Operation(name, tuple(map(_expr, operands)))


def _chain(name: str, left: Operand, right: Operand) -> Expr:
    last = right if isinstance(right, Expr) else Constant(right)
    if isinstance(left, Operation) and left.operator == name:
        return Operation(name, (*left.arguments, last))
    return Operation(name, (left if isinstance(left, Expr) else Constant(left), last))


def literal(text: str) -> Constant:
    """A constant printed just as the standard prints it: 0.60, not 0.6."""
    return Constant(float(text), text)


def sqrt(operand: Operand) -> Expr:
    return apply("sqrt", operand)


def magnitude(expr: Expr) -> Expr:
    """With bars around it only where they change it."""
    return abs(expr) if expr.value < 0 else expr


def minimum(*operands: Operand) -> Expr:
    return apply("min", *operands) if len(operands) > 1 else _expr(operands[0])


def maximum(*operands: Operand) -> Expr:
    return apply("max", *operands) if len(operands) > 1 else _expr(operands[0])


def total(terms: Iterable[Operand]) -> Expr:
    listed = list(terms) or [0]
    return apply("sum", *listed) if len(listed) > 1 else _expr(listed[0])


def product(first: Operand, rest: Expr) -> Expr:
    """`first` in front of `rest`, with no brackets around a `rest` that is itself a product."""
    if isinstance(rest, Operation) and rest.operator == "product":
        return apply("product", first, *rest.arguments)
    return first * rest


def times(count: float, expr: Expr) -> Expr:
    """`count` of something, with no factor shown for one."""
    return expr if count == 1 else product(count, expr)


def is_operation(expr: Expr, *names: str) -> bool:
    return isinstance(expr, Operation) and expr.operator in names


def symbols(expr: Expr) -> list[Symbol]:
    """In the order that they are written."""
    found, waiting = [], [expr]
    while waiting:
        each = waiting.pop()
        if isinstance(each, Symbol):
            found.append(each)
        elif isinstance(each, Operation):
            waiting += each.arguments[::-1]
    return found


def evaluate_as_printed(expr: Expr, figures: int) -> float:
    """What a calculator gives from the numbers as they are printed to so many figures."""
    if isinstance(expr, Symbol):
        return numbers.parse_printed(expr.number(figures)) * expr.unit.size
    if isinstance(expr, Operation):
        return OPERATORS[expr.operator](*[evaluate_as_printed(a, figures) for a in expr.arguments])
    return expr.value


def in_numbers(expr: Expr) -> Expr:
    """With the names taken off, so that only the substituted line is printed."""
    if isinstance(expr, Operation):
        return Operation(expr.operator, tuple(map(in_numbers, expr.arguments)))
    return expr.named("") if isinstance(expr, Symbol) else expr
