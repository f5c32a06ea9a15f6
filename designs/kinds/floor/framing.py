"""A floor's beams and girders: what each gathers, and what it passes on."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import live_loads, methods
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FLOOR_AREA, FORCE, LINE_LOAD, MOMENT, SIZE, SPAN, Measure
from designs.calc.working.expressions import Expr, Symbol, maximum, times, total
from designs.calc.working.work import Work
from designs.kinds.floor.inputs import MOST_BEAMS, Floor
from designs.kinds.shared import leads
from designs.kinds.shared.beams.inputs import MOST_LOADS


class Pressures(NamedTuple):
    dead: Symbol
    live: Symbol
    slab: Symbol | None  # its part of the dead load


def live_load(
    work: Work, problem: Floor, Lo: Symbol, KLL: Symbol, area: Expr, floors: int, answer: str
) -> Symbol:
    if not (problem.reduction and Lo.value):
        work.findings.answer(answer, Lo)
        return Lo.named("L")
    AT = work.step("A_T", times(floors, area), FLOOR_AREA, "Tributary area")
    return live_loads.reduced(work, Lo, KLL, AT, floors, answer)


def combined(
    work: Work, loads: Mapping[str, Expr], measure: Measure, name: str, title: str, answer: str
) -> Symbol:
    """Every load adds, so the greatest sum governs."""
    listed = asce7.able_to_govern(asce7.for_loads(work, loads, False))
    formula = maximum(*(each.apply(loads) for each in listed))
    return work.step(
        work.method.required_name(name),
        formula,
        measure,
        title,
        answer=answer,
        concept=methods.CONCEPT,
    )


class Framing:
    def __init__(self, work: Work, problem: Floor) -> None:
        self.work, self.problem = work, problem
        self.beams = self._bays("beam_span", "L_b", "Beam span")
        self.girders = self._bays("girder_span", "L_g", "Girder span")
        if problem.spacing is None:
            raise Missing("spacing", "Give the beams' spacing.")
        self.s = work.givens.typed("s", problem.spacing, "Beam spacing")
        for span in self.girders:
            count = span.value / self.s.value
            if abs(count - round(count)) > 0.002 * count or count > MOST_BEAMS:
                raise Refusal(
                    "spacing",
                    f"This must divide each girder span, into at most {MOST_BEAMS}. One is {span.amount}.",
                )
        self.beam_weight, self.girder_weight = (
            work.givens.typed(name, given, label) if given else None
            for name, given, label in (
                ("w_b", problem.beam_weight, "Beam's weight"),
                ("w_g", problem.girder_weight, "Girder's weight"),
            )
        )
        if not (self.beam_weight and self.girder_weight):
            work.findings.assume("A member whose weight is not given has it within the dead load.")
        work.findings.assume(
            "Beams and girders are simply supported, with a beam on each column line, and every bay is fully loaded."
        )

    def _bays(self, key: str, name: str, label: str) -> list[Symbol]:
        given: tuple[Quantity, ...] | None = getattr(self.problem, key)
        if not given:
            raise Missing(key, f"Give the {label.lower()}, or else a column's tributary area.")
        if not any(each.value for each in given):
            raise Refusal(key, "There must be a bay on at least one side.")
        if len(given) == 1:
            return [self.work.givens.typed(name, given[0], label)] * 2
        return [
            self.work.givens.typed(f"{name}{n}", each, f"{label}, side {n}")
            for n, each in enumerate(given, 1)
        ]

    @staticmethod
    def gathered(spans: list[Symbol]) -> Expr:
        """Half of the bay on each side."""
        return spans[0] if spans[0] is spans[1] else total(each for each in spans if each.value) / 2

    @property
    def column_area(self) -> Expr:
        return self.gathered(self.beams) * self.gathered(self.girders)

    def weight_on_column(self, area: Symbol) -> list[Expr]:
        beams = [self.beam_weight * area / self.s] if self.beam_weight else []
        return beams + (
            [self.girder_weight * self.gathered(self.girders)] if self.girder_weight else []
        )

    def beam(self, floor: Pressures) -> Symbol:
        """Returns its dead load."""
        work, L, s = self.work, max(self.beams, key=lambda each: each.value), self.s
        work.section("An interior beam", asce7.clause(work.edition, work.method))
        live = live_load(
            work, self.problem, floor.live, work.symbol("K_LL", 2), s * L, 1, "beam_live"
        )
        dead = total([floor.dead * s, *filter(None, [self.beam_weight])])
        loads = {
            "D": work.step("w_D", dead, LINE_LOAD, "Dead load", answer="beam_D"),
            "L": work.step("w_L", live * s, LINE_LOAD, "Live load", answer="beam_L"),
        }
        w = combined(work, loads, LINE_LOAD, "w", "Combined load", "beam_w")
        M = work.step(
            work.method.required_name("M"),
            w * L**2 / 8,
            MOMENT,
            "Maximum moment",
            answer="beam_moment",
        )
        R = work.step(
            work.method.required_name("R"), w * L / 2, FORCE, "End reaction", answer="beam_reaction"
        )
        work.findings.headline(
            f"A beam carries {w.statement}, with {M.statement} and {R.statement}."
        )
        rows = [
            {"case": case, "w": work.typed(load.value, LINE_LOAD)} for case, load in loads.items()
        ]
        self._lead("Design the beam", L, rows, self.beam_weight, "continuous")
        self._lead_to_composite(L, floor, loads)
        return loads["D"]

    def girder(self, floor: Pressures, beam_dead: Symbol) -> None:
        work, L, s, reach = (
            self.work,
            max(self.girders, key=lambda each: each.value),
            self.s,
            self.gathered(self.beams),
        )
        work.section("A girder", asce7.clause(work.edition, work.method))
        live = live_load(
            work, self.problem, floor.live, work.symbol("K_LL", 2), L * reach, 1, "girder_live"
        )
        loads = {
            "D": work.step(
                "P_D", beam_dead * reach, FORCE, "Dead load, at each beam", answer="girder_D"
            ),
            "L": work.step(
                "P_L", live * s * reach, FORCE, "Live load, at each beam", answer="girder_L"
            ),
        }
        P, spaces = (
            combined(work, loads, FORCE, "P", "Combined load, at each beam", "girder_P"),
            round(L.value / s.value),
        )
        work.note(
            f"It carries {numbers.counted(spaces - 1, 'beam')} between its ends. Those "
            f"on the column lines go straight to the columns."
        )
        share, own = Fraction(spaces**2 // 4, 2 * spaces), self.girder_weight

        def effect(
            of_beams: Callable[[Expr], Expr],
            of_weight: Callable[[Expr], Expr],
            letter: str,
            measure: Measure,
            title: str,
            answer: str,
        ) -> Symbol:
            if own is None:
                return work.step(
                    work.method.required_name(letter), of_beams(P), measure, title, answer=answer
                )
            dead = work.step(
                f"{letter}_D",
                of_beams(loads["D"]) + of_weight(own),
                measure,
                "From the dead load, with its own weight",
            )
            live = work.step(f"{letter}_L", of_beams(loads["L"]), measure, "From the live load")
            return combined(work, {"D": dead, "L": live}, measure, letter, title, answer)

        M = effect(
            lambda P: times(share.numerator, P * L) / share.denominator,
            lambda w: w * L**2 / 8,
            "M",
            MOMENT,
            "Maximum moment",
            "girder_moment",
        )
        R = effect(
            lambda P: times(spaces - 1, P) / 2,
            lambda w: w * L / 2,
            "R",
            FORCE,
            "End reaction",
            "girder_reaction",
        )
        work.findings.headline(
            f"A girder carries {P.statement} at each beam, with {M.statement} and {R.statement}."
        )
        places = [work.typed(L.value * n / spaces, SPAN) for n in range(1, spaces)]
        rows = [
            {"case": case, "P": work.typed(load.value, FORCE), "at": at}
            for at in places
            for case, load in loads.items()
        ]
        if places and len(rows) < MOST_LOADS:
            self._lead(
                "Design the girder",
                L,
                rows + ([{"case": "D", "w": work.typed(own.value, LINE_LOAD)}] if own else []),
                own,
                places,
            )

    def _lead(
        self,
        label: str,
        L: Symbol,
        loads: list[dict[str, str]],
        weight: Symbol | None,
        bracing: object,
    ) -> None:
        span = self.work.typed(L.value, SPAN)
        self.work.findings.lead(
            label,
            leads.BEAM,
            shape="?",
            among=["W"],
            span=span,
            bracing=bracing,
            loads=loads,
            self_weight=not weight,
        )

    def _lead_to_composite(self, L: Symbol, floor: Pressures, loads: Mapping[str, Symbol]) -> None:
        work, slab = self.work, {"spacing": self.work.typed(self.s.value, SPAN)}
        wet = (
            floor.slab.value * self.s.value + (self.beam_weight.value if self.beam_weight else 0)
            if floor.slab
            else loads["D"].value
        )
        if self.problem.slab:
            slab["thickness"] = work.typed(self.problem.slab.thickness.value, SIZE)
        sizes = (
            ("D", wet, "before"),
            ("D", loads["D"].value - wet, "after"),
            ("L", loads["L"].value, "after"),
        )
        rows = [
            {"case": case, "w": work.typed(w, LINE_LOAD), "stage": stage}
            for case, w, stage in sizes
            if w > 1e-12
        ]
        span, label = work.typed(L.value, SPAN), "Design the beam as composite"
        work.findings.lead(
            label,
            leads.COMPOSITE_BEAM,
            shape="?",
            among=["W"],
            span=span,
            slab=slab,
            loads=rows,
            self_weight=not self.beam_weight,
        )
