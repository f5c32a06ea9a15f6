"""For a value that was looked up or given: the others that a student may take for it."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from pydantic import BaseModel

from designs.calc import numbers
from designs.calc.aisc import materials, methods
from designs.calc.aisc.methods import Factor
from designs.calc.aisc.stability import END_CONDITIONS
from designs.calc.basis import System
from designs.calc.catalogue import Catalogue
from designs.calc.catalogue.fasteners import BoltSize
from designs.calc.catalogue.properties import PROPERTIES
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.checking import sorts
from designs.calc.checking.derivation import Derivation, Node
from designs.calc.checking.sorts import LIKELY, POSSIBLE, RARE
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, SIZE, SPAN, STRESS, Measure, convert
from designs.calc.working.expressions import Constant, Precision, Symbol
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Solution

_MIXED_UP = (
    *("tf tw", "rx ry rz", "ry rts", "Zx Sx", "Zy Sy", "Zx Zy", "Sx Sy", "Ix Iy Iz", "x y"),
    *("d ho", "d bf", "d b", "tdes tnom", "Ht B", "A W", "bf/2tf h/tw", "tf kdes"),
)
_OFTEN_READ = {key for keys in _MIXED_UP for key in keys.split()}
_COMMON_STEELS = {"A36": 1.0, "A992": 1.0, "A572 Gr. 50": 0.3, "A500 Gr. B": 0.3, "A500 Gr. C": 0.3}
# In ksi. Textbooks written to the 2005 Specification have the first three.
_OLD_BOLT_STRESSES = {48: "A325-N", 60: "A325-X or A490-N", 75: "A490-X"}
_BOLT_STRENGTHS = {120: "A325", 150: "A490"}


class Lookalike(NamedTuple):
    values: Mapping[Node, float]  # in base units
    weight: float
    sort: Mistake
    what: str  # completes "... is"
    is_whole: bool = False  # `what` names a row or a grade, and no one value


class Lookalikes:
    def __init__(self, solution: Solution, catalogue: Catalogue, shape: Shape | None) -> None:
        """`shape` stands in for the solution's own, where a student chose another."""
        self.catalogue, self.system, self.edition = catalogue, solution.system, solution.edition
        references = [given.reference for given in solution.givens if given.reference]
        names = dict.fromkeys(each.name for each in references if each.table == "shape")
        self.shapes = [shape] if isinstance(shape, Shape) and shape.listed_as else []
        self.shapes += [catalogue.shapes.find(name, self.system) for name in names]
        self.has_bolts = any(each.table == "bolt" for each in references)
        self.steels = {each.name for each in references if each.table == "steel"}
        self.typed = {
            size: key for size, key in typed_in(solution.problem) if size[1] in (None, SIZE, SPAN)
        }

    def within(self, derivation: Derivation) -> Iterator[Lookalike]:
        leaves = [(node, s) for node, s in derivation.symbols() if not node.parts and s.name]
        tabulated = [(n, s) for n, s in leaves if s.precision is Precision.TABULATED]
        for shape in dict.fromkeys(self.shapes):
            yield from self._of_shape(shape, tabulated)
        yield from self._of_steel([node for node, s in leaves if s.name in ("F_y", "F_u")])
        for node, symbol in leaves:
            # K about x and K about y are one choice, where they are the same.
            alike = [
                n for n, s in leaves if s.name[0] == "K" == node.name[0] and s.value == node.value
            ]
            for value, weight, sort, what in (
                self._of_one(symbol) if node in [*alike, node][:1] else ()
            ):
                if not math.isclose(value, symbol.value, rel_tol=0.004):
                    yield Lookalike(dict.fromkeys(alike or [node], value), weight, sort, what)
        for node in derivation.nodes:
            yield from self._of_what_was_typed(node)

    def _of_what_was_typed(self, node: Node) -> Iterator[Lookalike]:
        symbol = node.symbol
        is_a_count = (
            isinstance(node.expr, Constant) and node.expr.text is None and node.value % 1 == 0
        )
        is_a_size = symbol and symbol.name and symbol.precision is not Precision.TABULATED
        for (value, measure), key in self.typed.items() if is_a_count or is_a_size else ():
            is_alike = (
                measure.unit(self.system) == symbol.unit
                if symbol and measure
                else not measure and is_a_count
            )
            if (
                is_alike
                and value != node.value
                and (node.is_a_factor or symbol)
                and value / 5 < abs(node.value) < value * 5
            ):
                sort = sorts.OTHER_VALUE if measure else sorts.COUNT
                yield Lookalike({node: value}, RARE * 2, sort, f"the value given for “{key}”")

    def _of_shape(self, shape: Shape, leaves: list[tuple[Node, Symbol]]) -> Iterator[Lookalike]:
        keys = {
            node: key
            for node, symbol in leaves
            for key, value in shape.values.items()
            if value == symbol.value and shape.describe(key).symbol == symbol.name
        }
        for node, key in keys.items():
            yield from self._siblings(shape, node, key)
        for away, other in self.catalogue.shapes.neighbors(shape) if keys else ():
            theirs = {node: other[key] for node, key in keys.items() if key in other.values}
            weight = LIKELY / away**3
            yield Lookalike(theirs, weight, sorts.ROW, f"the row for {other.name}", True)
            for node, value in theirs.items() if len(theirs) > 1 else ():
                what = f"${node.name}$ of {other.name}"
                yield Lookalike({node: value}, weight / 8, sorts.ROW, what)

    def _siblings(self, shape: Shape, node: Node, key: str) -> Iterator[Lookalike]:
        for other in sorted(_OFTEN_READ.intersection(shape.values) - {key}):
            is_paired = any({key, other} <= set(keys.split()) for keys in _MIXED_UP)
            name, measure, *_ = shape.describe(other)
            if is_paired or measure is PROPERTIES[key].measure:
                sort = (
                    materials.S_FOR_Z
                    if key == f"Z{other[1:]}" and other[0] == "S"
                    else sorts.PROPERTY
                )
                weight = LIKELY if is_paired and measure is PROPERTIES[key].measure else RARE / 2
                yield Lookalike({node: shape[other]}, weight, sort, f"${name}$")
        if key == "A" and shape.single.form is Form.ANGLE:
            area = shape.pieces * (shape["b"] + shape["d"]) * shape["t"]
            yield Lookalike({node: area}, POSSIBLE, sorts.PROPERTY, "both whole legs times $t$")
        if key == "d" and "tf" in shape.values:
            for less, name in (("tf", "t_f"), ("kdes", "k")):
                what = f"the clear web depth, $d$ − 2${name}$"
                yield Lookalike(
                    {node: shape["d"] - 2 * shape[less]}, POSSIBLE, sorts.PROPERTY, what
                )

    def _of_steel(self, nodes: list[Node]) -> Iterator[Lookalike]:
        seen = set()
        for grade in self.catalogue.steels.grades if nodes else ():
            for row in grade.rows if grade.name in _COMMON_STEELS else ():
                stresses = {"F_y": row.Fy[self.system], "F_u": row.Fu[self.system]}
                theirs = {n: stresses[n.name] for n in nodes if stresses[n.name] != n.value}
                if theirs and (key := frozenset(theirs.items())) not in seen:
                    seen.add(key)
                    is_kin = any(name[:4] == grade.name[:4] for name in self.steels)
                    weight = LIKELY * (1 if is_kin else _COMMON_STEELS[grade.name] ** 2)
                    yield Lookalike(
                        theirs, weight, sorts.GRADE, f"the strengths of {grade.name}", True
                    )
            for row, node in product(grade.rows if grade.name in self.steels else (), nodes):
                own, other = (row.Fy, row.Fu) if node.name == "F_y" else (row.Fu, row.Fy)
                if own[self.system] == node.value:
                    what = "$F_u$" if node.name == "F_y" else "$F_y$"
                    yield Lookalike(
                        {node: other[self.system]}, 1, materials.STRENGTHS_SWAPPED, what
                    )

    def _of_one(self, symbol: Symbol) -> Iterator[tuple[float, float, Mistake, str]]:
        name, fasteners, system = symbol.name, self.catalogue.fasteners, self.system

        def from_ksi(stress: float) -> float:
            return convert(stress, STRESS, System.US, system)

        if isinstance(symbol, Factor):
            for value in (0.75, 0.85, 0.9, 1) if name == "φ" else (1.5, 1.67, 2):
                yield value, RARE, methods.WRONG_FACTOR, f"another limit state's ${name}$"
        elif re.fullmatch(r"K(_[xyz]\d*)?", name):
            for ends, pair in END_CONDITIONS.items():
                weight = LIKELY if symbol.value in pair else POSSIBLE / 2
                for sort, K in zip(("theoretical", "recommended"), pair, strict=True):
                    yield K, weight, sorts.K, f"the {sort} $K$ for {ends} ends, {K:g}"
        elif name in ("F_nv", "F_nt"):
            for choice in fasteners.choices(self.edition):
                grade, weight = choice.grade, POSSIBLE if choice.name[0] == "A" else RARE / 4
                shear = grade.Fnv_threads_out if choice.threads_excluded else grade.Fnv_threads_in
                yield shear[system], weight, sorts.BOLT, f"$F_nv$ of {choice.name} bolts"
                yield grade.Fnt[system], weight / 2, sorts.BOLT, f"$F_nt$ of {grade.name} bolts"
            for stress, grades in _OLD_BOLT_STRESSES.items():
                yield from_ksi(stress), POSSIBLE, sorts.BOLT, f"the 2005 $F_nv$ of {grades} bolts"
        if name in ("F_u", "F_nv", "F_nt") and self.has_bolts:
            for stress, bolts in _BOLT_STRENGTHS.items():
                yield from_ksi(stress), POSSIBLE, sorts.GRADE, f"an {bolts} bolt's own $F_u$"
        elif name == "F_EXX":
            for electrode in fasteners.electrodes[:3]:
                yield electrode.FEXX[system], POSSIBLE, sorts.GRADE, f"that of {electrode.name}"
        elif name == "E":
            other = 200_000 if system is System.US else 29_000
            yield other, POSSIBLE, sorts.UNITS, "$E$ in the other system's units"
            yield from_ksi(30_000), POSSIBLE, sorts.GRADE, "an older book's $E$"
            yield from_ksi(11_200), POSSIBLE / 2, sorts.PROPERTY, "the shear modulus $G$"
        elif name == "U_bs":
            yield 0.5, LIKELY, sorts.CONSTANT, "$U_bs$ for tension that is not uniform"
        elif name == "μ":
            for value, surface in ((0.3, "Class A"), (0.5, "Class B"), (0.35, "the 2005 Class A")):
                yield value, POSSIBLE, sorts.CONSTANT, f"$μ$ for {surface} surfaces"
        elif name in ("d", "d_h", "T_b") and self.has_bolts:
            yield from self._of_other_bolts(symbol)
        elif name == "w" and symbol.unit == SIZE.unit(system):
            what = "its size in inches, where 1.392 takes sixteenths"
            yield symbol.value / 16, POSSIBLE * (system is System.US), sorts.OTHER_VALUE, what
            for step in (-1, 1):
                size = symbol.value + step * (1 / 16 if system is System.US else 2)
                yield (
                    size,
                    POSSIBLE / 2,
                    sorts.ROW,
                    f"a {numbers.measurement(size, symbol.unit)} weld",
                )

    def _of_other_bolts(self, symbol: Symbol) -> Iterator[tuple[float, float, Mistake, str]]:
        sizes = [size for size in self.catalogue.fasteners.sizes if size.system is self.system]
        force = FORCE.unit(self.system).size

        def values(size: BoltSize) -> list[float]:
            own = {"d": [size.diameter], "d_h": [size.standard_hole]}
            return own.get(symbol.name) or [force * Tb for Tb in size.pretension.values()]

        for n, size in enumerate(sizes):
            if symbol.value not in values(size):
                continue
            place = values(size).index(symbol.value)
            for other in sizes[max(n - 1, 0) : n + 2]:
                bolt = numbers.measurement(other.diameter, SIZE.unit(self.system))
                for value in values(other)[place : place + 1]:
                    yield value, POSSIBLE, sorts.BOLT, f"${symbol.name}$ of a {bolt} bolt"
            if symbol.name == "d":
                yield size.standard_hole, POSSIBLE, sorts.BOLT, "the hole's diameter"
            for value in values(size):
                yield value, POSSIBLE, sorts.BOLT, f"${symbol.name}$ of another grade"


def typed_in(value: object, key: str = "") -> Iterator[tuple[tuple[float, Measure | None], str]]:
    """Each quantity and each count in a problem, with its key."""
    if isinstance(value, Quantity) and value.value > 0:
        yield (value.value, value.measure), key.replace("_", " ")
    elif type(value) is int and value > 1:
        yield (value, None), key.replace("_", " ")
    elif isinstance(value, BaseModel):
        yield from (each for name, inner in value for each in typed_in(inner, name))
    elif isinstance(value, list | tuple):
        yield from (each for inner in value[:6] for each in typed_in(inner, key))
