"""The numbers that a right line might hold, however it is grouped and whatever its units."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.checking.derivation import Node
from designs.calc.checking.diagnosis import Diagnoser
from designs.calc.checking.lookalikes import typed_in
from designs.calc.units import SIZE, SPAN
from designs.calc.working.expressions import Constant, Expr

CONVERSIONS = {System.US: (12, 144, 1728, 1000, 12_000), System.SI: (1e3, 1e6, 1e9, 1e12)}
# The Manual's strength of an E70 fillet, for each sixteenth and inch, by LRFD and by ASD.
PER_SIXTEENTH = (1.392, 0.928)
MOST_FOLDED = 8
OWN, CONVERTED, NEARBY, FOLDED = 1.0, 0.5, 0.3, 0.04  # how likely each sort is to be keyed in


class Known(NamedTuple):
    number: float
    weight: float
    node: Node | None = None  # of the answer's derivation
    unit: str = ""  # where it is not in that node's own
    name: str = ""  # where it is in the solution, but not behind this answer
    raises: bool | None = None  # whether more of it makes the answer greater


def is_written_for(keyed: Expr, number: float) -> bool:
    """Whether it is that number, as far as its figures go."""
    gap, size = abs(keyed.value - abs(number)), abs(keyed.value)
    if gap <= 0.0015 * size or gap > 0.05 * size:
        return gap <= 0.0015 * size
    text = getattr(keyed, "text", "") or ""
    if size >= 100 and "/" not in text:
        return bool(gap <= 0.51 * 10.0 ** (math.floor(math.log10(size)) - 2))
    decimals = len(text.partition(".")[2]) if "e" not in text else 0
    is_rounded = decimals > 0 and len(text.replace(".", "").lstrip("0")) > 1
    return is_rounded and gap <= 0.51 * 10.0**-decimals


def values(diagnoser: Diagnoser) -> Iterator[Known]:
    derivation, system = diagnoser.derivation, diagnoser.start.system
    for node in derivation.nodes:
        if node.value != derivation.root.value:  # The result itself is no repair.
            yield from _of_node(node, system)
        if node.operator in ("product", "quotient") and len(own := _factors(node)) <= MOST_FOLDED:
            folds = (some for count in (1, 2, 3) for some in combinations(own, count))
            yield from (Known(abs(math.prod(some)), FOLDED) for some in folds)
        if node.operator == "sum" and (count := sum(map(_count_in, node.parts))) > 2:
            yield Known(count, OWN)
    for symbol in diagnoser.named_values:
        if symbol.value != derivation.root.value:
            yield Known(abs(symbol.value / symbol.unit.size), NEARBY / 2, name=symbol.name)
    typed = [size for size, _ in typed_in(diagnoser.reworker.solution.problem)]
    for value, measure in typed:
        yield Known(value / (measure.unit(system).size if measure else 1), NEARBY / 2)
    lengths = sorted(
        {value / SPAN.unit(system).size for value, measure in typed if measure is SPAN}
    )
    yield from (Known(lengths[-1] - length, NEARBY / 2) for length in lengths[:-1])
    yield from (Known(number, NEARBY) for number in (1, 2, *CONVERSIONS[system]))


def _of_node(node: Node, system: System) -> Iterator[Known]:
    if not (symbol := node.symbol):
        yield Known(abs(node.value), NEARBY if node.parts else OWN, node)
        return
    shown, unit, is_us = abs(symbol.value / symbol.unit.size), symbol.unit, system is System.US
    yield Known(shown, OWN, node)
    if unit.size != 1:
        base = SIZE.unit(system).printed if unit == SPAN.unit(system) else "consistent units"
        yield Known(abs(symbol.value), CONVERTED, node, base)
    elif unit.name and not is_us and shown >= 5:
        for power, name in ((3, "thousands"), (6, "millions")):
            yield Known(shown / 10.0**power, NEARBY / 2, node, name)
    elif unit.name == "in" and shown > 24:
        yield Known(shown / 12, NEARBY, node, "ft")
    if symbol.name == "F_EXX" and is_us:
        yield from (Known(number, NEARBY) for number in PER_SIXTEENTH)
    if symbol.name == "w" and unit.name == "in":
        yield Known(16 * shown, CONVERTED, node, "sixteenths")


def _factors(node: Node) -> list[float]:
    """Through the steps behind it, with each divisor turned over."""
    if node.operator == "quotient":
        return _factors(node.parts[0]) + [1 / f for f in _factors(node.parts[1]) if f]
    if node.operator in ("product", "step"):
        return [factor for part in node.parts for factor in _factors(part)]
    return [node.value]


def _count_in(term: Node) -> float:
    first = term.parts[0] if term.operator == "product" else None
    return first.value if first and isinstance(first.expr, Constant) and first.value % 1 == 0 else 1


def factors(diagnoser: Diagnoser) -> Iterator[Known]:
    """Those that a line might have left out."""
    derivation, system = diagnoser.derivation, diagnoser.start.system
    nodes = [n for n in derivation.nodes if n.is_a_factor and abs(n.value) not in (0, 1)]
    one_each = np.where(np.eye(len(nodes)), 1.01, np.nan)
    changes = {node: node.value * row for node, row in zip(nodes, one_each, strict=True)}
    root = derivation.root
    grown = np.abs(derivation.worked(changes)[root]) if nodes else ()
    for node, result in zip(nodes, grown, strict=True):
        symbol = node.symbol
        weight = 0.4 if symbol and symbol.unit.name else 0.15 if node.parts and not symbol else OWN
        number = abs(node.value / (symbol.unit.size if symbol else 1))
        if math.isclose(result, abs(root.value)):
            yield Known(number, weight * NEARBY, node)
        else:
            yield Known(number, weight, node, raises=bool(result > abs(root.value)) == (number > 1))
    yield from (Known(number, 0.7, unit="converted") for number in CONVERSIONS[system])
    shape = getattr(diagnoser.reworker.problem, "shape", None)
    yield Known(2, OWN if isinstance(shape, Shape) and shape.piece else NEARBY / 2)
