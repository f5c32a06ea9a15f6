"""A beam's supports, braces and loads, read from its problem and checked against its span."""

from dataclasses import replace

from designs.calc import numbers
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Beam, Load
from designs.calc.units import LINE_LOAD, SPAN
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.shared.beams import patterning
from designs.kinds.shared.beams.layout import SAME_PLACE, CaseLoad, Layout, Places
from designs.kinds.shared.beams.loads import begin_working, is_pressure, read_loads
from designs.kinds.shared.beams.supports import read_braces, read_supports
from designs.kinds.shared.slabs import slab_weight


def lay_out(work: Work, problem: BeamProblem, span: float) -> tuple[Layout, list[CaseLoad]]:
    """The beam as it bends about the problem's axis, and the loads that are marked as about y."""
    places = Places(work, span)
    supports = read_supports(work, problem.supports, places)
    held = [support.at for support in supports]
    top: tuple[float, ...] | None
    if Lb := _unbraced_length(work, problem, span):
        top = bottom = tuple(sorted(held)) if Lb.value else None
    else:
        top = bottom = read_braces(work, problem.bracing, "bracing", held, places)
    if problem.bottom_bracing is not None:
        bottom = read_braces(work, problem.bottom_bracing, "bottom_bracing", held, places)
    spacing = work.givens.typed("s", problem.spacing, "Beam spacing") if problem.spacing else None
    slab, given = _slab(work, problem, span, spacing), problem.loads or []
    read = read_loads(work, given, places, spacing)
    about = {
        axis: [
            p
            for load, parts in zip(given, read.each, strict=True)
            if load.axis == axis
            for p in parts
        ]
        for axis in "xy"
    }
    loads = [*slab, *about["x"]]
    if slab and any(load.case == "factored" for load in (*loads, *about["y"])):
        raise Refusal(
            "slab",
            "The slab is a service load. Give service loads with it, or add it to the factored one.",
        )
    if spacing and not slab and not any(map(is_pressure, given)):
        work.findings.warn(
            "The spacing is not used, since no load is a pressure and there is no slab."
        )
    hinges = {places.read(at, "hinges") for at in problem.hinges}
    beam = Beam(supports, places.seen, hinges)
    if hinges:
        _mind_hinges(work, beam, loads)
    if problem.pattern:
        _refuse_unless_patternable(beam, loads)
    layout = Layout(
        beam, loads, top, bottom, read.unknown, Lb.value if Lb else None, problem.pattern
    )
    return replace(layout, is_prismatic=not problem.cover_plates), about["y"]


def _mind_hinges(work: Work, beam: Beam, loads: list[CaseLoad]) -> None:
    fixed = {support.at for support in beam.supports if support.kind == "fixed"}
    if {0, beam.length, *fixed}.intersection(beam.hinges):
        raise Refusal(
            "hinges", "A hinge lies inside the beam, and not at an end or a fixed support."
        )
    if any(load.kind == "M" and load.start in beam.hinges for _, load, _ in loads):
        raise Refusal("hinges", "A moment acts at a hinge. Move it to the side that it turns.")
    if beam.redundants < 0 or beam.is_a_mechanism:
        raise Refusal(
            "hinges",
            "These hinges make a mechanism: part of the beam can turn freely. Add or fix a support.",
        )
    where = numbers.listing([work.measurement(x, SPAN) for x in beam.hinges])
    work.givens.add(Given("Hinges", f"at {where}"))
    work.findings.assume(
        "A hinge is no brace, and the beam is continuous through it in twist and sideways."
    )


def _unbraced_length(work: Work, problem: BeamProblem, span: float) -> Symbol | None:
    if problem.Lb is None:
        return None
    if problem.bracing is not None or problem.bottom_bracing is not None:
        raise Refusal("Lb", "Give the unbraced length or the bracing, but not both.")
    if problem.Lb.value > span * (1 + SAME_PLACE):
        raise Refusal("Lb", f"This is longer than the beam, {work.measurement(span, SPAN)}.")
    if problem.Lb.value:
        work.findings.assume("The maximum moment lies within the unbraced length given.")
    return work.givens.typed("L_b", problem.Lb, "Unbraced length")


def _slab(work: Work, problem: BeamProblem, span: float, spacing: Symbol | None) -> list[CaseLoad]:
    if problem.slab is None:
        return []
    if spacing is None:
        raise Missing("spacing", "A slab needs the beams' spacing, their tributary width.")
    begin_working(work)
    q = slab_weight(work, problem.slab)
    w = work.step("w_slab", q * spacing, LINE_LOAD, "Over the spacing, as dead load").value
    work.findings.assume("The slab only loads the beam, and does not act compositely with it.")
    return [CaseLoad("D", Load("w", 0.0, span, w, w))]


def _refuse_unless_patternable(beam: Beam, loads: list[CaseLoad]) -> None:
    if not any(load.case in patterning.LIVE for load in loads):
        raise Refusal(
            "pattern", "Only a live load, L, is moved from span to span, and there is none."
        )
    if len(beam.spans) > patterning.MOST_SPANS:
        raise Refusal(
            "pattern",
            f"Every pattern is tried, so there may be up to {patterning.MOST_SPANS} spans and overhangs.",
        )
