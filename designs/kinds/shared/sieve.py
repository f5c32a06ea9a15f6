"""Passing over the shapes that lack a required property, as a person does before any trial."""

from collections.abc import Callable, Mapping

from designs.calc.aisc.materials import steel_for
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Refusal
from designs.calc.reading.inputs import SteelChoice
from designs.calc.units import STRESS
from designs.calc.working.expressions import Expr, Precision, Symbol
from designs.calc.working.solution import TOLERANCE, LimitState
from designs.calc.working.work import Work

# From a scratch and a yield stress: the least of each tabulated property that could possibly do.
Needs = Callable[[Work, Symbol], Mapping[str, Expr]]


class Sieve:
    def __init__(self, work: Work, steel: SteelChoice, needs: Needs) -> None:
        self.scratch, self.steel, self.needs = work.scratch(), steel, needs
        self._by_sort: dict[object, list[tuple[str, str, Symbol]]] = {}

    def lack(self, shape: Shape) -> LimitState | None:
        sort = shape.family, shape.form
        if sort not in self._by_sort:
            self._by_sort[sort] = self._needed_of(shape)
        for key, title, least in self._by_sort[sort]:
            if shape[key] * (1 + TOLERANCE) < least.value:
                own = Symbol(key, shape[key], least.unit, Precision.TABULATED)
                return LimitState(key, title, own, least)
        return None

    def _needed_of(self, shape: Shape) -> list[tuple[str, str, Symbol]]:
        """At the steel's highest strength, so that it holds at every thickness."""
        scratch = self.scratch
        try:
            steel = steel_for(scratch, self.steel, shape)
        except Refusal:
            return []
        if shape.is_hollow and steel.row and steel.row.nominal_wall:
            return []  # Its properties are greater than the table's.
        Fy = max((row.Fy[scratch.system] for row in steel.rivals), default=steel.yield_stress)
        if Fy is None:
            return []
        needed = []
        for key, least in self.needs(scratch, scratch.symbol("F_y", Fy, STRESS)).items():
            name, measure, *_ = shape.describe(key)
            needed.append(
                (key, f"Too little ${name}$", Symbol(name, least.value, scratch.unit(measure)))
            )
        return needed
