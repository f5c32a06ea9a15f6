"""The flexural check of each unbraced segment, under the combination that is worst for it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import flexure, methods
from designs.calc.aisc.combinations import Combination
from designs.calc.aisc.flexure import QUARTERS, Bending, Strength, Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form
from designs.calc.mechanics.beams import Peak
from designs.calc.reading.quantities import Quantity
from designs.calc.units import MOMENT, NUMBER, SIZE, SPAN
from designs.calc.working.expressions import Expr, Symbol, literal
from designs.calc.working.solution import LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.shared.beams.analysis import Loaded
from designs.kinds.shared.beams.holes import flange_rupture
from designs.kinds.shared.beams.inputs import FlangeHoles
from designs.kinds.shared.beams.layout import Layout, Segment
from designs.kinds.shared.beams.statics import Statics


class Bent(NamedTuple):
    """What a beam's flexural strength depends on, besides its section and its bracing."""

    axis: str = "x"
    flipped: bool = False
    Cb: Quantity | None = None
    stiffener_spacing: float | None = None  # the widest
    holes: FlangeHoles | None = None


class Checked(NamedTuple):
    section: Bending
    unbraced: Unbraced | None
    strength: Strength
    available: Symbol
    required: Symbol | None

    @property
    def state(self) -> LimitState:
        return LimitState("flexure", "Flexure", self.available, self.required)

    def answer(self, work: Work) -> None:
        work.findings.answer("class", self.section.grade.name.lower())
        work.findings.answer("nominal", self.strength.Mn)
        work.findings.answer("flexure", self.available)
        work.findings.answer("flexure_governs", self.strength.mode)
        work.findings.answer("Cb", self.unbraced.Cb if self.unbraced else 1.0)
        for name, value in (
            ("moment", self.required),
            ("Mp", self.section.Mp),
            ("Lp", self.section.Lp),
            ("Lr", self.section.Lr),
        ):
            if value:
                work.findings.answer(name, value)


class Place(NamedTuple):
    """A segment, with the flange that is being checked and the moment that compresses it."""

    segment: Segment
    is_negative: bool
    combination: Combination
    peak: Peak


def _along(place: Place) -> tuple[Segment, bool]:
    return place.segment, place.is_negative


def section_strength(
    work: Work, member: Member, bent: Bent, is_negative: bool, restrained: bool
) -> Bending:
    a = work.symbol("a", bent.stiffener_spacing, SIZE) if bent.stiffener_spacing else None
    is_negative = is_negative != bent.flipped
    section = flexure.bending(work, member, bent.axis, is_negative, restrained, a)
    if restrained and section.Lp:
        work.solution.sections[-1].folded = True
    if bent.holes and (limit := flange_rupture(work, member, bent.holes, bent.axis, is_negative)):
        section.limits.append(limit)
    return section


def finish(
    work: Work, section: Bending, unbraced: Unbraced | None, required: Symbol | None
) -> Checked:
    strength = flexure.nominal(work, section, unbraced)
    available = methods.available(work, strength.Mn, flexure.FACTORS, MOMENT, answer="flexure")
    if required:
        work.check(available, required, "Check")
    return Checked(section, unbraced, strength, available, required)


@dataclass
class Segments:
    work: Work
    member: Member
    bent: Bent
    loaded: Loaded
    layout: Layout
    added: Callable[[Combination], float] = lambda _: 0  # to the ratio, by bending about y

    def __post_init__(self) -> None:
        self.is_symmetric = flexure.is_the_same_both_ways(self.member.shape, self.bent.axis)
        self.restrained = self.layout.top_braces is None and self.layout.bottom_braces is None
        self.sections: dict[bool, Bending] = {}

    def worst_places(self, scratch: Work) -> list[Place]:
        """For each segment its worst combination, the one that governs the beam first."""
        found: dict[tuple[Segment, bool], tuple[tuple[float, float], Place]] = {}
        member = self.member.on(scratch)
        sections: dict[bool, Bending] = {}
        for place in self._places():
            sense = place.is_negative and not self.is_symmetric
            if sense not in sections:
                sections[sense] = section_strength(
                    scratch, member, self.bent, sense, self.restrained
                )
            scratch.section("")
            checked = self._check(scratch, sections[sense], place, None)
            ratio = (checked.state.ratio or 0) + self.added(place.combination)
            severity = (round(ratio, 9), round(abs(place.peak.value), 6))
            key = place.segment, place.is_negative and not self._one_check_serves
            if key not in found or severity > found[key][0]:
                found[key] = severity, place
        return [place for _, place in sorted(found.values(), key=lambda one: one[0], reverse=True)]

    def write(self, places: list[Place], statics: Callable[[Combination], Statics]) -> Checked:
        work, results = self.work, {}
        for sense in dict.fromkeys(place.is_negative and not self.is_symmetric for place in places):
            subject = (
                ""
                if self.is_symmetric or len({p.is_negative for p in places}) == 1
                else "Negative moment"
                if sense
                else "Positive moment"
            )
            with work.about(work.part._replace(title=subject or work.part.title)):
                self.sections[sense] = section_strength(
                    work, self.member, self.bent, sense, self.restrained
                )
        for place in [places[0], *sorted(places[1:], key=_along)]:
            work.section(
                self._title(place, places),
                "Chapter F",
                folded=place is not places[0],
                concept="lateral-torsional-buckling",
            )
            if place.combination != places[0].combination:
                work.note(f"Here {place.combination.label} is the worst combination.")
            section = self.sections[place.is_negative and not self.is_symmetric]
            results[place] = self._check(work, section, place, statics(place.combination))
        if len(places) > 1:
            work.section("The segments compared")
            work.add(self._table(results, places[0]))
        results[places[0]].answer(work)
        return results[places[0]]

    def compresses_the_bottom(self) -> bool:
        return any(place.is_negative for place in self._places())

    @property
    def _one_check_serves(self) -> bool:
        return self.is_symmetric and self.layout.top_braces == self.layout.bottom_braces

    def _places(self) -> Iterator[Place]:
        noise = 1e-9 * abs(self.loaded.max_moment[1].value)
        analysis = self.loaded.analysis
        # More load can move an angle's peak moment to a brace, where Section F10 gives it more.
        is_angle = self.member.shape.form is Form.ANGLE
        for is_negative in (False, True):
            for segment in self.layout.segments(is_negative):
                for combination in (
                    analysis.every_combination if is_angle else analysis.combinations
                ):
                    sign = -1 if is_negative else 1
                    peak = self.loaded.under(combination).moment.peak(sign, *segment[:2])
                    if sign * peak.value > noise:
                        yield Place(segment, is_negative, combination, peak)

    def _check(
        self, work: Work, section: Bending, place: Place, statics: Statics | None
    ) -> Checked:
        """With `statics` each moment is worked from the loads; without, it is read off the diagram."""
        segment, peak = place.segment, place.peak
        title = f"Maximum {'negative' if place.is_negative else 'positive'} moment, at {work.amount(peak.at, SPAN)}"
        required = work.step(
            work.method.required_name("M"),
            self._size(work, peak, statics),
            MOMENT,
            title,
            answer="moment",
        )
        if segment.is_braced_throughout or section.buckling is None:
            return finish(work, section, None, required)
        Lb = work.step(
            "L_b",
            work.symbol("", segment.given_length or segment.end - segment.start, SPAN),
            SPAN,
            "As given" if segment.given_length else "Between braces",
            exact=True,
        )
        held = [support.at for support in self.layout.beam.supports]
        at_peak = peak.at in segment[:2] and peak.at not in held and not segment.has_free_tip
        at_peak &= not segment.given_length
        Cb = self._gradient(work, section, place, required, statics)
        return finish(work, section, Unbraced(Lb, Cb, at_peak, self._reverses(place)), required)

    def _opposite_peak(self, place: Place) -> Peak:
        diagram = self.loaded.under(place.combination).moment
        return diagram.peak(1 if place.is_negative else -1, *place.segment[:2])

    def _reverses(self, place: Place) -> bool:
        return self._opposite_peak(place).value / place.peak.value < -1e-9

    def _size(self, work: Work, peak: Peak, statics: Statics | None) -> Expr:
        return statics.size_of(peak) if statics else Symbol("", abs(peak.value), work.unit(MOMENT))

    def _gradient(
        self, work: Work, section: Bending, place: Place, required: Symbol, statics: Statics | None
    ) -> Symbol:
        def unity(why: str) -> Symbol:
            return work.step(
                "C_b",
                literal("1.0"),
                NUMBER,
                "Lateral-torsional buckling modification factor",
                "Section F1",
                remark=why,
                concept="moment-gradient",
            )

        (start, end, *_), diagram = place.segment, self.loaded.under(place.combination).moment
        if not section.uses_Cb:
            return unity("Section F9 gives no credit for the gradient.")
        if self.bent.Cb:
            return work.step(
                "C_b",
                work.givens.typed(
                    "C_b", self.bent.Cb, "Lateral-torsional buckling modification factor"
                ),
                NUMBER,
                "As given",
                exact=True,
                concept="moment-gradient",
            )
        if place.segment.given_length:
            return unity("Where the braces lie is not given, so this is on the safe side.")
        if place.segment.has_free_tip:
            return unity("This is a cantilever whose tip is not braced.")
        other = self._opposite_peak(place)
        if not self.is_symmetric and self._reverses(place):
            return unity("Eq. F1-1 does not cover a singly symmetric section in reverse curvature.")
        largest = required.named("M_max")
        if abs(other.value) > required.value * (1 + 1e-9):
            largest = work.step(
                "M_max", self._size(work, other, statics), MOMENT, "Maximum moment of either sign"
            )
        quarters = []
        for name, share, where in QUARTERS:
            x = start + share * (end - start)
            peak = max(
                (Peak(diagram.at(x, after), x, after) for after in (True, False)),
                key=lambda p: abs(p.value),
            )
            quarters.append(
                work.step(
                    name,
                    self._size(work, peak, statics),
                    MOMENT,
                    f"At {where}, {work.amount(x, SPAN)}",
                )
            )
        return flexure.moment_gradient(work, largest, *quarters)

    def _extent(self, place: Place) -> str:
        start, end = (numbers.trimmed(x / self.work.unit(SPAN).size, 3) for x in place.segment[:2])
        flange = (
            ""
            if self._one_check_serves
            else ", negative moment"
            if place.is_negative
            else ", positive moment"
        )
        return f"{start} to {end} {self.work.unit(SPAN).printed}{flange}"

    def _title(self, place: Place, places: list[Place]) -> str:
        if len(places) == 1:
            return "Flexure"
        return f"Flexure, from {self._extent(place)}" + (" (governs)" if place is places[0] else "")

    def _table(self, results: dict[Place, Checked], governing: Place) -> Table:
        ordered = sorted(results, key=_along)
        rows = []
        for place in ordered:
            checked = results[place]
            assert checked.required is not None
            Lb, Cb = (
                (checked.unbraced.Lb.amount, checked.unbraced.Cb.amount)
                if checked.unbraced
                else ("none", "")
            )
            rows.append(
                [
                    self._extent(place),
                    Lb,
                    Cb,
                    checked.required.amount,
                    checked.available.amount,
                    numbers.rounded(checked.state.ratio or 0),
                ]
            )
        heads = [
            "Segment",
            "$L_b$",
            "$C_b$",
            f"${self.work.method.required_name('M')}$",
            f"${self.work.method.available_name('M_n')}$",
            "Ratio",
        ]
        return Table("", heads, rows, ordered.index(governing))
