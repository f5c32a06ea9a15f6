"""A plate's size, from the concrete's bearing strength; and its thickness, from its own bending."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from designs.calc.aisc import concrete, connecting, methods
from designs.calc.aisc.materials import choose_steel
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, maximum, minimum, sqrt
from designs.calc.working.solution import TOLERANCE, LimitState
from designs.calc.working.work import About, Work
from designs.kinds.shared import demand, verdict
from designs.kinds.shared.plates.inputs import PlateProblem
from designs.kinds.shared.rounding import round_up, up_to

CONCEPT = "bearing-plates"
MOST_SIZES = 600


class Plan(NamedTuple):
    N: Symbol
    B: Symbol
    bearing: LimitState


class Plate:
    def __init__(self, work: Work, problem: PlateProblem) -> None:
        if sought := demand.unknown_key(problem.load):
            raise Refusal(f"load.{sought}", "A plate is sized for its load. Give that a value.")
        if problem.support and problem.A2_over_A1:
            raise Refusal("A2_over_A1", "Give this ratio or the support's size, but not both.")
        self.work, self.problem = work, problem
        self.P = demand.required_strength(
            work, problem.load, problem.half_live, FORCE, "P", "uplift"
        )
        self.fc = concrete.strength(work, problem.concrete.fc)
        self.step = work.by_system(1, 10)
        self.support = problem.support and (
            work.givens.typed("N_s", problem.support.N, "Length of the support"),
            work.givens.typed("B_s", problem.support.B, "Width of the support"),
        )
        self.ratio = None
        if not self.support:
            self.ratio = work.givens.typed_or(
                "A_2/A_1", problem.A2_over_A1, 1, NUMBER, "Support's area over the plate's"
            )
        work.solution.is_design = UNKNOWN in dict(problem.plate).values()

    def required_area(self) -> Symbol:
        work, stress = self.work, concrete.BLOCK * self.fc
        work.section("Size of the plate", "Section J8", concept=CONCEPT)
        if self.support:
            whole = work.step(
                "A_0",
                methods.nominal_needed(work, self.P, concrete.BEARING, stress),
                AREA,
                "Area needed with no confinement",
            )
            area = maximum(whole / 2, whole**2 / (self.support[0] * self.support[1]))
        else:
            confinement = self._confinement(self.step, self.step)
            area = methods.nominal_needed(
                work,
                self.P,
                concrete.BEARING,
                stress * minimum(confinement, 2) if confinement else stress,
            )
        return work.step("A_1", area, AREA, "Required area", answer="A1_required")

    def _confinement(self, N: Symbol, B: Symbol) -> Expr | None:
        """A2 is the greatest part of the support that has the plate's own proportions."""
        if self.support:
            return minimum(self.support[0] / N, self.support[1] / B)
        return sqrt(self.ratio) if self.ratio and self.ratio.value > 1 else None

    def _bears(self, N: float, B: float) -> bool:
        scratch = self.work.scratch()
        sizes = scratch.symbol("N", N, SIZE), scratch.symbol("B", B, SIZE)
        strength = concrete.bearing(
            scratch, self.fc, sizes[0] * sizes[1], self._confinement(*sizes)
        )
        return LimitState("", "", strength, self.P).passes

    def _choices(self, key: str, least: float) -> Sequence[float]:
        """Rising, up to the support's own size."""
        given, step = getattr(self.problem.plate, key), self.step.value
        most = self.support[key == "B"].value if self.support else math.inf
        if given is not UNKNOWN:
            if given.value > most * (1 + TOLERANCE):
                raise Refusal(f"plate.{key}", "The plate is bigger than its support.")
            return [given.value]
        first = up_to(least, step)
        sizes = (first + n * step for n in range(MOST_SIZES))
        return [*takewhile(lambda size: size < most, sizes), *([most] if self.support else [])]

    def plan(self, least_N: float, least_B: float) -> Plan:
        """The least N for which some B bears, and then the least such B. More of either never bears less."""
        work, lengths, widths = self.work, self._choices("N", least_N), self._choices("B", least_B)
        N = lengths[
            min(
                bisect_left(lengths, True, key=lambda N: self._bears(N, widths[-1])),
                len(lengths) - 1,
            )
        ]
        B = widths[min(bisect_left(widths, True, key=lambda B: self._bears(N, B)), len(widths) - 1)]
        length = self._size(
            "N",
            N,
            "Length",
            f"The length, going up in steps of {work.measurement(self.step.value)}",
        )
        width = self._size(
            "B", B, "Width", "The least width that bears the load, and covers the steel"
        )
        work.section("Bearing on the concrete", "Section J8", concept=CONCEPT)
        available = concrete.bearing(
            work, self.fc, length * width, self._confinement(length, width)
        )
        work.check(available, self.P, "Check")
        return Plan(
            length,
            width,
            replace(verdict.limit_state(work, "concrete_bearing", available), required=self.P),
        )

    def _size(self, key: str, size: float, label: str, title: str) -> Symbol:
        work, given = self.work, getattr(self.problem.plate, key)
        if given is UNKNOWN:
            return work.step(key, work.symbol("", size, SIZE), SIZE, title, answer=key, exact=True)
        found = work.givens.typed(key, given, f"{label} of the plate")
        work.findings.answer(key, found)
        return found

    def thickness(self, plan: Plan, cantilever: Symbol) -> LimitState:
        work, given, step = self.work, self.problem.plate.thickness, self.work.by_system(1 / 8, 2)

        def needed(work: Work, thickness: float) -> Expr:
            with work.about(About("plate_", "Plate")):
                Fy = choose_steel(
                    work, self.problem.plate.steel, "PL", Product.PLATE, thickness, "plate.steel"
                ).Fy
            return cantilever * sqrt(
                methods.nominal_needed(work, 2 * self.P, connecting.FLEXURE, Fy * plan.B * plan.N)
            )

        trial = step.value if given is UNKNOWN else given.value
        # A thicker plate can be of a lower strength.
        while (
            given is UNKNOWN
            and (thicker := up_to(needed(work.scratch(), trial).value, step.value)) > trial
        ):
            trial = thicker
        least = work.step(
            "t_req",
            needed(work, trial),
            SIZE,
            "Required thickness",
            "Manual Part 14",
            answer="t_required",
        )
        if given is UNKNOWN:
            t = round_up(work, "t", least, step, "thickness")
        else:
            work.findings.answer(
                "thickness", t := work.givens.typed("t", given, "Thickness of the plate")
            )
        work.check(t, least, "Check")
        return LimitState(
            "thickness", "The plate's thickness", t, least, working=work.solution.sections[-1]
        )

    def conclude(self, plan: Plan, thickness: LimitState, *others: LimitState) -> None:
        work, states = self.work, [plan.bearing, *others, thickness]
        if work.solution.is_design and all(state.passes for state in states):
            t, B, N = (
                work.measurement(size.value) for size in (thickness.available, plan.B, plan.N)
            )
            work.findings.headline(f"Use a plate {t} thick, {B} wide and {N} long.")
        work.findings.assume(
            "The pressure under the plate is uniform, and the plate is centered on its support."
        )
        verdict.judge_each(work, states)
