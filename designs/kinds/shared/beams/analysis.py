"""What a beam's loads do to it, under each combination."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import repeat
from typing import NamedTuple

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc.combinations import Combination, Term
from designs.calc.basis import Method, System
from designs.calc.mechanics.beams import Load, Peak, Response, superpose
from designs.calc.units import GRAVITY, LINE_LOAD, Scale, Unit
from designs.calc.working.expressions import Expr, Precision, Symbol
from designs.calc.working.mistakes import Mistake
from designs.calc.working.work import Work
from designs.kinds.shared.beams import patterning
from designs.kinds.shared.beams.layout import Layout

ROOF_LOADS = ("Lr", "S", "R")

WEIGHT_IGNORED = Mistake(
    "self_weight_ignored",
    "leaving out the beam's own weight",
    "Add it to the dead load.",
    "design-by-trial",
)
FACTORED_DEFLECTION = Mistake(
    "factored_deflection",
    "working the deflection under factored loads",
    "Deflection is checked under service loads.",
    "shear-and-deflection",
)


def self_weight(work: Work, W: Symbol) -> Symbol:
    """From the table's lb/ft, or from its kg/m, which gravity turns into N/m."""
    is_us = work.system is System.US
    scale = Scale(-1, -1 if is_us else 0)
    unit = Unit(W.unit.name, scale, scale.size(work.system))
    weight: Expr = Symbol("W", W.value * unit.size, unit, W.precision)
    if not is_us:
        weight *= Symbol("g", float(GRAVITY), Unit("m/s^2", Scale(), 1), Precision.EXACT)
    if work.student.errs(WEIGHT_IGNORED):
        weight *= 0
    return work.step("w_sw", weight, LINE_LOAD, "Self-weight")


class Group(NamedTuple):
    """Loads that always act together."""

    case: str
    is_unknown: bool
    span: int  # 0 unless the live load is patterned

    def acts_in(self, combination: Combination) -> bool:
        spans = combination.live_spans
        return self.case in combination.factors and not (
            self.span and spans and self.span not in spans
        )


class Analysis:
    """Each case is solved once; a trial shape or a trial load then only scales and adds."""

    def __init__(self, work: Work, layout: Layout, weighs: bool, half_live: bool) -> None:
        self.layout, beam = layout, layout.beam
        self.work, self.weighs = work, weighs
        self.own_weight = Load("w", 0.0, beam.length, 1.0, 1.0)
        self.of_weight = beam.respond([self.own_weight])
        self.groups: dict[Group, list[Load]] = defaultdict(list)
        for case, load, is_unknown in layout.loads:
            is_moved = layout.is_patterned and case in patterning.LIVE
            for span, part in patterning.by_span(beam, load) if is_moved else [(0, load)]:
                self.groups[Group(case, is_unknown, span)].append(part)
        self.of_group = {group: beam.respond(loads) for group, loads in self.groups.items()}
        self.cases = {group.case for group in self.groups} | ({"D"} if weighs else set())
        self.cases |= layout.other_cases
        self.all_add = (
            len(beam.spans) == 1
            and not (beam.redundants or beam.hinges or layout.other_cases)
            and all(
                load.kind != "M" and min(load.size, load.end_size) >= 0
                for _, load, _ in layout.loads
            )
        )
        self.is_factored = "factored" in self.cases
        if self.is_factored:
            self.every_combination = self.combinations = self._with_own_weight()
            return
        listed = asce7.for_loads(work, self.cases, half_live)
        self.every_combination = self._patterned(asce7.with_any_absent(listed))
        self.combinations = asce7.able_to_govern(listed) if self.all_add else self.every_combination

    def _patterned(self, listed: list[Combination]) -> list[Combination]:
        spans = sorted({group.span for group in self.groups if group.span})
        return patterning.every_pattern(listed, spans) if spans else listed

    @property
    def has_an_idle_load(self) -> bool:
        return any(not response.moment.peak().value for response in self.of_group.values())

    @property
    def deflections(self) -> tuple[str, ...]:
        """Those that its loads give."""
        if not self.layout.is_prismatic:
            return ()
        if not self.is_factored:
            return "live", "total"
        return ("live",) if asce7.SERVICE_LIVE in self.cases else ()

    def _with_own_weight(self) -> list[Combination]:
        """Where the weight may relieve the factored loads, it takes the low factor too."""
        given = Term((), "factored")
        if not self.weighs:
            return [Combination(0, (given,))]
        high, low = (("1.2",), ("0.9",)) if self.work.method is Method.LRFD else ((), ("0.6",))
        return [
            Combination(0, (given, Term(f, "D"))) for f in ([high] if self.all_add else [high, low])
        ]

    def service(self, with_dead: bool) -> list[Combination]:
        """The loads that deflection is checked under: the live load, with one roof load at a time."""
        factored = self.work.student.errs(FACTORED_DEFLECTION)

        def term(case: str) -> Term:
            return Term(("1.2" if case == "D" else "1.6",) if factored else (), case)

        usual = ("D", "L", asce7.SERVICE_LIVE)[not with_dead :]
        base = [term(case) for case in usual if case in self.cases]
        roofs = [[term(case)] for case in ROOF_LOADS if case in self.cases] or [[]]
        listed = [Combination(0, (*base, *roof)) for roof in roofs]
        return listed if self.all_add else self._patterned(asce7.with_any_absent(listed))


@dataclass
class Loaded:
    """The beam with a given weight, and a given size for its unknown load."""

    analysis: Analysis
    weight: float = 0.0
    unknown: float = 0.0
    _responses: dict[Combination, Response] = field(default_factory=dict)

    def under(self, combination: Combination) -> Response:
        if combination not in self._responses:
            analysis, factors = self.analysis, combination.factors
            parts = [
                (factors[group.case] * self._scale(group), response)
                for group, response in analysis.of_group.items()
                if group.acts_in(combination)
            ]
            self._responses[combination] = superpose(
                [*parts, (factors.get("D", 0) * self.weight, analysis.of_weight)]
            )
        return self._responses[combination]

    def loads(self, combination: Combination) -> list[tuple[str, Load]]:
        """Those that act in it, by case: unfactored, and without the beam's own weight."""
        return [
            (group.case, load._replace(size=load.size * scale, end_size=load.end_size * scale))
            for group, loads in self.analysis.groups.items()
            if group.acts_in(combination)
            for load, scale in zip(loads, repeat(self._scale(group)))
        ]

    def _scale(self, group: Group) -> float:
        return self.unknown if group.is_unknown else 1

    @cached_property
    def max_moment(self) -> tuple[Combination, Peak]:
        return _greatest({c: self.under(c).moment.peak() for c in self.analysis.combinations})

    @cached_property
    def max_shear(self) -> tuple[Combination, Peak]:
        return _greatest({c: self.under(c).shear.peak() for c in self.analysis.combinations})


def _greatest(peaks: Mapping[Combination, Peak]) -> tuple[Combination, Peak]:
    return max(peaks.items(), key=lambda item: abs(item[1].value))
