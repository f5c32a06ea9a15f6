"""Bending about both axes: by loads about y, or by a purlin's slope."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from designs.calc.aisc import flexure, methods
from designs.calc.aisc.combinations import Combination
from designs.calc.aisc.flexure import recognized
from designs.calc.aisc.flexure.basics import Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Refusal
from designs.calc.mechanics.beams import Beam, Support
from designs.calc.mechanics.recognize import Box, Girder
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.units import MOMENT, NUMBER, SPAN, Measure
from designs.calc.working.expressions import Symbol, apply, total
from designs.calc.working.solution import TOLERANCE, Given, LimitState
from designs.calc.working.work import Work
from designs.kinds.beam.figures import Purlin
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.shared.beams.analysis import Analysis, Loaded
from designs.kinds.shared.beams.bending import Checked
from designs.kinds.shared.beams.drawing import as_given
from designs.kinds.shared.beams.layout import MEASURES, CaseLoad, Layout, Places
from designs.kinds.shared.beams.statics import Statics

NORMAL_TO_THE_ROOF = "W"


class Sideways(NamedTuple):
    """The beam as it bends about y."""

    analysis: Analysis
    slope: Symbol | None


def refuse_unless_workable(problem: BeamProblem) -> None:
    if not problem.is_biaxial:
        for key in ("sag_rods", "top_flange"):
            if getattr(problem, key):
                raise Refusal(
                    key, "This goes with bending about both axes. Give a slope, or a load about y."
                )
        return
    if problem.axis == "y":
        raise Refusal("axis", "For bending about both axes, leave this as x.")
    for key in ("pattern", "hinges", "cover_plates", "proportion"):
        if getattr(problem, key):
            raise Refusal(key, "This cannot go with bending about both axes.")


def split(
    work: Work, problem: BeamProblem, layout: Layout, about_y: list[CaseLoad], weighs: bool
) -> tuple[Layout, Sideways]:
    slope, loads = None, layout.loads
    if problem.slope and problem.slope.value:
        slope = work.givens.typed("θ", problem.slope, "Slope of the roof")
        loads, along = _resolved(work, slope, loads)
        about_y = [*about_y, *along]
        work.illustrate(Purlin("A vertical load, resolved", slope.value))
    beam = layout.beam
    places, held = Places(work, beam.length), [support.at for support in beam.supports]
    places.seen = list(beam.breaks)
    rods = [
        Support(places.snap(a + (b - a) * n / (problem.sag_rods + 1)), "roller")
        for a, b in (pairwise(held) if len(held) > 1 else [(0, beam.length)])
        for n in range(1, problem.sag_rods + 1)
    ]
    if rods:
        work.givens.add(Given("Sag rods", f"{problem.sag_rods} in each span, evenly spaced"))
        work.findings.assume(
            "The sag rods are rigid supports for bending about $y$, and are not braces."
        )
        work.findings.leave_unchecked("The sag rods themselves.")
    work.findings.assume("The supports hold the beam in the same way about both axes.")
    work.findings.leave_unchecked("Shear and deflection along the flanges.")
    if about_y and problem.deflection:
        work.findings.warn(
            "The deflection that is checked is about $x$ alone. The loads about $y$ move it sideways too."
        )
    cases = frozenset(load.case for load in (*loads, *about_y))
    sideways = Layout(
        Beam([*beam.supports, *rods], places.seen), about_y, None, None, other_cases=cases
    )
    analysis = Analysis(work, sideways, weighs, problem.half_live)
    if about_y and not slope:
        work.illustrate(
            as_given(
                work, replace(sideways, top_braces=(), bottom_braces=()), "Its loads about $y$"
            )
        )
    return replace(layout, loads=loads, other_cases=cases), Sideways(analysis, slope)


def _resolved(
    work: Work, slope: Symbol, loads: list[CaseLoad]
) -> tuple[list[CaseLoad], list[CaseLoad]]:
    work.section("Loads resolved on the slope", concept="biaxial-bending")
    work.findings.assume("The loads are vertical, except wind, which is normal to the roof.")
    normal, along = [], []
    for each in loads:
        case, load, is_unknown = each
        if case == NORMAL_TO_THE_ROOF:
            normal.append(each)
            continue
        normal.append(each.scaled(apply("cos", slope).value))
        along.append(each.scaled(apply("sin", slope).value))
        if not is_unknown:
            name, measure = load.kind, MEASURES[load.kind]
            size = work.symbol(name, max(load.size, load.end_size, key=abs), measure)
            components(
                work, size, slope, measure, f"{CASE_NAMES.get(case, case.capitalize())} load"
            )
    return normal, along


def components(
    work: Work, load: Symbol, slope: Symbol, measure: Measure, what: str
) -> tuple[Symbol, Symbol]:
    letter = load.name[0]
    return (
        work.step(
            f"{letter}_x", load * apply("cos", slope), measure, f"{what}, normal to the roof"
        ),
        work.step(f"{letter}_y", load * apply("sin", slope), measure, f"{what}, down the slope"),
    )


def minor_strength(work: Work, member: Member, problem: BeamProblem, length: float) -> Symbol:
    """`length` is the longest that could buckle, which matters only to a wide box."""
    shape = member.shape
    if shape.form in (Form.ANGLE, Form.DOUBLE_ANGLE, Form.TEE):
        raise Refusal("shape", f"Bending about both axes is not worked for {shape.form.value}.")
    made = recognized(shape)
    is_even = (isinstance(made, Girder) and made.is_symmetric) or (
        isinstance(made, Box) and made.is_symmetric
    )
    if problem.top_flange and shape.form is Form.BUILT_UP and not is_even:
        raise Refusal(
            "top_flange",
            "Half the strength stands for the top flange only where the two flanges are alike.",
        )
    with work.unanswered("About $y$"):
        section = flexure.bending(work, member, "y")
        unbraced = Unbraced(work.symbol("L_b", length, SPAN), work.symbol("C_b", 1))
        Mn = flexure.nominal(work, section, unbraced if section.buckling else None).Mn
    whole = methods.available(
        work, Mn, flexure.FACTORS, MOMENT, answer="" if problem.top_flange else "flexure_y"
    )
    if not problem.top_flange:
        work.findings.assume("The loads pass through the shear center, and do not twist the beam.")
        return whole
    work.findings.assume(
        "The top flange alone resists the bending about $y$, which stands for the twist."
    )
    return work.step(
        whole.name, whole / 2, MOMENT, "Half of it, for the top flange alone", answer="flexure_y"
    )


def interaction(work: Work, about_x: Checked, Mry: Symbol, Mcy: Symbol) -> LimitState:
    terms = [Mry.named("M_ry") / Mcy.named("M_cy")]
    if about_x.required:
        terms.insert(0, about_x.required.named("M_rx") / about_x.available.named("M_cx"))
    title = "Interaction, with no axial force"
    ratio = work.step("ratio", total(terms), NUMBER, title, "Eq. H1-1b", answer="interaction")
    one = work.symbol("", 1)
    work.check(one, ratio, "Check")
    return LimitState("interaction", "The interaction", one, ratio, is_a_limit=True)


def begin(work: Work) -> None:
    work.section("Bending about both axes", "Section H1.1", concept="biaxial-bending")


class Across:
    """A spanning beam's bending about y, under whichever combination is asked for."""

    def __init__(
        self,
        member: Member,
        problem: BeamProblem,
        sideways: Analysis,
        weight: Symbol | None,
        unknown: float,
    ) -> None:
        self.member, self.problem, self.weight = member, problem, weight
        self.loaded = Loaded(sideways, weight.value if weight else 0, unknown)
        self.length = sideways.layout.beam.length
        scratch = member.work.scratch()
        self.strength = minor_strength(scratch, member.on(scratch), problem, self.length).value

    def ratio(self, combination: Combination) -> float:
        return abs(self.loaded.under(combination).moment.peak().value) / self.strength

    def states(self, about_x: Checked, combination: Combination) -> Iterator[LimitState]:
        work = self.member.work
        Mcy = minor_strength(work, self.member, self.problem, self.length)
        begin(work)
        state = interaction(work, about_x, self._moment(combination, "moment_y"), Mcy)
        yield state
        # A combination may bend it about y alone, and so have no place among the segments.
        alone = max(self.loaded.analysis.combinations, key=self.ratio)
        if self.ratio(alone) > (state.ratio or 0) + TOLERANCE:
            required = self._moment(alone, "")
            work.check(Mcy, required, "Check")
            yield LimitState("flexure_y", "Flexure about $y$", Mcy, required)

    def _moment(self, combination: Combination, answer: str) -> Symbol:
        work, peak = self.member.work, self.loaded.under(combination).moment.peak()
        work.note(f"The loads that bend it about $y$, under {combination.label}.")
        statics = Statics(work, self.loaded, combination, self.weight)
        if not statics.familiar and peak.value:
            statics.write_reactions()
        title = f"Maximum moment about $y$, at {work.amount(peak.at, SPAN)}"
        name = work.method.required_name("M") + "y"
        return work.step(name, statics.size_of(peak), MOMENT, title, answer=answer)
