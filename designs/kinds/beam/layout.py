"""A beam's supports, braces and loads, read from its problem and checked against its span."""

from itertools import pairwise

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Beam, Load, Support
from designs.calc.units import LINE_LOAD, PRESSURE, SPAN, UNIT_WEIGHT
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Given, Origin
from designs.calc.working.work import Work
from designs.kinds.beam.inputs import BRACED_AT, CONTINUOUS, SHARES_OF_SPAN, BeamProblem, Bracing
from designs.kinds.shared.beams import patterning
from designs.kinds.shared.beams.inputs import LoadInput
from designs.kinds.shared.beams.layout import SAME_PLACE, CaseLoad, Layout, Places
from designs.kinds.shared.beams.loads import begin_working, read_loads

CONCRETE = {System.US: 150, System.SI: 23.6}  # pcf and kN/m³


def lay_out(work: Work, problem: BeamProblem, span: float) -> Layout:
    places = Places(work, span)
    supports = _supports(work, problem, places)
    held = [support.at for support in supports]
    top: tuple[float, ...] | None
    if Lb := _unbraced_length(work, problem, span):
        top = bottom = tuple(sorted(held)) if Lb.value else None
    else:
        top = bottom = _braces(work, problem.bracing, "bracing", held, places)
    if problem.bottom_bracing is not None:
        bottom = _braces(work, problem.bottom_bracing, "bottom_bracing", held, places)
    spacing = work.givens.typed("s", problem.spacing, "Beam spacing") if problem.spacing else None
    slab = _slab(work, problem, span, spacing)
    read = read_loads(work, problem.loads or [], places, spacing)
    loads = [*slab, *(part for parts in read.each for part in parts)]
    if slab and any(load.case == "factored" for load in loads):
        raise Refusal(
            "slab",
            "The slab is a service load. Give service loads with it, or add it to the factored one.",
        )
    if spacing and not slab and not any(is_pressure(load) for load in problem.loads or []):
        work.findings.warn(
            "The spacing is not used, since no load is a pressure and there is no slab."
        )
    beam = Beam(supports, places.seen)
    if problem.pattern:
        _refuse_unless_patternable(beam, loads)
    return Layout(beam, loads, top, bottom, read.unknown, Lb.value if Lb else None, problem.pattern)


def is_pressure(load: LoadInput) -> bool:
    return bool(load.pressure) or getattr(load.total, "measure", None) is PRESSURE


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
    usual = CONCRETE[work.system] * work.unit(UNIT_WEIGHT).size
    weight = work.givens.typed_or(
        "γ", problem.slab.weight, usual, UNIT_WEIGHT, "Slab's unit weight"
    )
    thickness = work.givens.typed("t_slab", problem.slab.thickness, "Slab thickness")
    begin_working(work)
    q = work.step("q_slab", weight * thickness, PRESSURE, "Weight of the slab")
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


def _supports(work: Work, problem: BeamProblem, places: Places) -> list[Support]:
    if problem.supports is None:
        work.givens.add(Given("Supports", "simple, at the ends", origin=Origin.ASSUMED))
        return [Support(0.0, "pin"), Support(places.span, "roller")]
    supports: list[Support] = []
    for number, given in enumerate(problem.supports, 1):
        if isinstance(given.at, str):
            at = places.snap(SHARES_OF_SPAN[given.at] * places.span)
        else:
            at = places.read(given.at, f"supports.{number}.at")
        support = Support(at, given.type)
        if any(other.at == support.at for other in supports):
            raise Refusal(f"supports.{number}.at", "There is already a support here.")
        supports.append(support)
    if len(supports) < 2 and not any(support.kind == "fixed" for support in supports):
        raise Refusal(
            "supports.1.type",
            "This is a mechanism: the beam can turn about one support. Add another, or fix this one.",
        )
    work.givens.add(
        Given(
            "Supports",
            ", ".join(f"{s.kind} at {work.measurement(s.at, SPAN)}" for s in sorted(supports)),
        )
    )
    return supports


def _braces(
    work: Work, bracing: Bracing | None, key: str, held: list[float], places: Places
) -> tuple[float, ...] | None:
    label = "Lateral bracing" if key == "bracing" else "Bottom flange's bracing"
    if bracing == CONTINUOUS:
        work.givens.add(Given(label, "continuous"))
        return None
    if isinstance(bracing, tuple):
        more = sorted(places.read(quantity, key) for quantity in bracing)
        where = numbers.listing([work.measurement(x, SPAN) for x in more])
    else:
        count = BRACED_AT[bracing or "ends"]
        spans = pairwise(sorted(held)) if len(held) > 1 else [(0.0, places.span)]
        more = [places.snap(a + (b - a) * n / count) for a, b in spans for n in range(1, count)]
        where = str(bracing) if more else ""
    work.givens.add(
        Given(
            label,
            f"at the supports{', and at ' + where if where else ' only'}",
            origin=Origin.ASSUMED if bracing is None else Origin.TYPED,
        )
    )
    return tuple(sorted({*held, *more}))
