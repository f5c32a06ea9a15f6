"""The beam or the portal, read from its problem, and the mechanism that governs it."""

from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc.combinations import Combination, symbol_of
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Beam
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, LINE_LOAD, NUMBER
from designs.calc.working.expressions import Expr, Symbol, total
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.plastic_collapse.figures import LoadedPortal
from designs.kinds.plastic_collapse.inputs import FrameLoad, PlasticCollapse
from designs.kinds.plastic_collapse.mechanisms import Continuous, Frame, Mechanism, PortalFrame
from designs.kinds.shared import demand
from designs.kinds.shared.beams.analysis import Analysis, Loaded
from designs.kinds.shared.beams.drawing import as_given
from designs.kinds.shared.beams.layout import CaseLoad, Layout, Places
from designs.kinds.shared.beams.loads import read_loads
from designs.kinds.shared.beams.supports import read_supports


class Governing(NamedTuple):
    combination: Combination
    loaded: Continuous | PortalFrame
    mechanism: Mechanism


class Structure:
    def __init__(self, work: Work, problem: PlasticCollapse) -> None:
        self.work, given = work, problem.loads or []
        places = Places(work, work.givens.typed("L", problem.span, "Length").value)
        self.frame = _frame(work, problem, places.span)
        supports = read_supports(work.scratch() if self.frame else work, problem.supports, places)
        self.sideways = _sideways(work, given, bool(self.frame))
        # Each keeps its place in the list, for any message about it.
        nothing = Quantity(0, LINE_LOAD)
        read = read_loads(
            work, [e.model_copy(update={"w": nothing}) if e.H else e for e in given], places
        )
        loads = [
            part
            for load, parts in zip(given, read.each, strict=True)
            if not load.H
            for part in parts
        ]
        if not given:
            raise Missing("loads", "Give the loads.")
        if any(load.kind == "M" or min(load.size, load.end_size) < 0 for _, load, _ in loads):
            raise Refusal(
                "loads",
                "The mechanisms here are for downward forces and line loads, with no moments.",
            )
        self.beam = Beam(supports, places.seen)
        layout = Layout(
            self.beam, loads, (), (), read.unknown, other_cases=frozenset(self.sideways)
        )
        self.analysis, self.ratios = (
            Analysis(work, layout, False, problem.half_live),
            self._ratios(problem),
        )
        demand.note_load_rules(work, self.analysis.cases, problem.half_live)
        drawn = as_given(work, layout)
        pushes = ", ".join(
            work.measurement(abs(H.value), FORCE)
            + (f" (${symbol_of(case)}$)" if case != "factored" else "")
            for case, each in self.sideways.items()
            for H in each
        )
        way = sum(H.value for each in self.sideways.values() for H in each)
        work.illustrate(
            LoadedPortal("The frame and its loads", drawn, self.frame, pushes, way >= 0)
            if self.frame
            else drawn
        )

    def _ratios(self, problem: PlasticCollapse) -> list[float]:
        spans = self.beam.spans
        if not problem.Mp_ratios:
            return [1] * len(spans)
        if len(problem.Mp_ratios) != len(spans) or self.frame:
            fix = (
                "Give the portal's column ratio instead."
                if self.frame
                else f"Give {len(spans)}, one for each span and overhang."
            )
            raise Refusal("Mp_ratios", f"These do not match the structure. {fix}")
        ratios = [each.value for each in problem.Mp_ratios]
        self.work.givens.add(
            Given("Each span's multiple of $M_p$", ", ".join(map(numbers.plain, ratios)))
        )
        return ratios

    def H(self, combination: Combination) -> Expr:
        return combination.apply({case: total(each) for case, each in self.sideways.items()})

    def under(self, combination: Combination, size: float) -> Continuous | PortalFrame:
        loads = [
            CaseLoad(case, load).scaled(combination.factors[case]).load
            for case, load in Loaded(self.analysis, 0, size).loads(combination)
        ]
        if self.frame:
            return PortalFrame(self.frame, loads, self.H(combination).value)
        return Continuous(self.beam, self.ratios, loads)

    def governing(self, size: float) -> Governing | None:
        """Of equals, the first: the lowest combination, and the leftmost span."""
        tried = ((each, self.under(each, size)) for each in self.analysis.every_combination)
        found = [
            Governing(each, loaded, one) for each, loaded in tried for one in loaded.mechanisms()
        ]
        return max(found, key=lambda each: float(f"{each.mechanism.Mp:.10g}"), default=None)


def _frame(work: Work, problem: PlasticCollapse, span: float) -> Frame | None:
    if (given := problem.portal) is None:
        return None
    if problem.supports:
        raise Refusal("supports", "A portal stands on its columns. Leave these out.")
    height = work.givens.typed("h", given.height, "Height")
    ratio = work.givens.typed_or(
        "", given.column_ratio, 1, NUMBER, "Columns' $M_p$ over the beam's"
    )
    work.givens.add(Given("Bases", given.base))
    return Frame(span, height.value, ratio.value, given.base == "fixed")


def _sideways(work: Work, given: list[FrameLoad], is_a_portal: bool) -> dict[str, list[Symbol]]:
    found: dict[str, list[Symbol]] = {}
    for number, load in enumerate(given, 1):
        if load.pressure:
            raise Refusal(f"loads.{number}.pressure", "Give this as a line load.")
        if load.H is None:
            continue
        if not is_a_portal:
            raise Refusal(f"loads.{number}.H", "A sideways load is for a portal.")
        if extra := next((key for key, value in load if value and key not in ("H", "case")), None):
            raise Refusal(
                f"loads.{number}.{extra}", "A sideways load has only its case and its size."
            )
        if load.case is None:
            raise Missing(
                f"loads.{number}.case",
                "Say which case this load belongs to: W and so on, or factored.",
            )
        name = "" if load.case == "factored" else f"H_{load.case}"
        found.setdefault(load.case, []).append(work.symbol(name, load.H.value, FORCE))
    return found
