"""The kind `concentrated_force`: a flange and web under one force, with any bearing stiffeners."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from designs.calc.aisc.concentrated import CONCEPT, LoadedWeb, left_for_stiffeners, panel_zone
from designs.calc.aisc.materials import Member, choose_steel
from designs.calc.aisc.webs import IShape
from designs.calc.catalogue.shapes import Shape
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.inputs import Load
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, MOMENT, SIZE
from designs.calc.working.expressions import Symbol, magnitude
from designs.calc.working.solution import TOLERANCE, Given, LimitState, Origin
from designs.calc.working.work import About, Purpose, Work
from designs.kinds.concentrated_force.inputs import (
    COMPRESSION,
    COUPLE,
    TENSION,
    BearingStiffeners,
    ConcentratedForce,
    PanelZone,
)
from designs.kinds.shared import combined, demand, selection, verdict
from designs.kinds.shared.combined import Case
from designs.kinds.shared.members import given_section
from designs.kinds.shared.webs.figures import Failure, ForceOnWeb, sketch

IN_THE_PANEL = {
    "panel_zone.shear": combined.Effect("V", FORCE, "Shear in the panel"),
    "panel_zone.axial": combined.Effect("P", FORCE, "Axial force in the column"),
}


class Demands(NamedTuple):
    force: Symbol | None
    moment: Symbol | None  # under the force
    panel: list[Case]


def solve(work: Work, problem: ConcentratedForce) -> None:
    sought = demand.unknown_key(problem.load)
    unknowns = [key for key in ("shape", "bearing") if getattr(problem, key) is UNKNOWN]
    if len(unknowns) + bool(sought) > 1:
        raise SecondUnknown(unknowns[-1])
    if unknowns and not problem.load:
        raise Missing("load", "Give the force to design for.")
    if problem.bearing is UNKNOWN and problem.stiffeners:
        raise Refusal(
            "bearing",
            "With stiffeners, they carry the force. Give the bearing length, or leave them out.",
        )
    _describe(work, problem)
    asked = _demands(work, problem, bool(sought))
    shape = (
        _select(work, problem, asked) if problem.shape is UNKNOWN else given_section(work, problem)
    )
    member = Member(work, shape, problem.steel, is_designed=problem.shape is UNKNOWN)
    states, panel = _states(member, problem, asked)
    available = verdict.available_strength(work, states, FORCE, "R")
    work.findings.leave_unchecked("The member's own flexure and shear.")
    if sought and problem.load:
        verdict.find_largest_load(work, problem.load, problem.half_live, available)
    is_carried = work.solution.adequate is not False
    if problem.force == COUPLE and not (panel and panel.required):
        _mind_the_panel(work, panel, asked.force)
    if panel and panel.required and not (sought and panel.passes):
        verdict.judge_each(work, [*states, panel])
        verdict.declare(work, is_carried and bool(work.solution.adequate))
    elif asked.force:
        verdict.judge(work, available, asked.force)


def _mind_the_panel(work: Work, panel: LimitState | None, force: Symbol | None) -> None:
    work.findings.leave_unchecked(
        "Shear in the panel zone between the two forces, which needs that shear."
    )
    if panel and force and force.value > panel.available.value:
        work.findings.warn(
            "The panel zone is weaker than the couple's force, which is about its shear. Give that shear."
        )
        work.solution.proviso = "That is without the panel zone: see the warning."


def _describe(work: Work, problem: ConcentratedForce) -> None:
    if problem.force == TENSION:
        for key in ("both_flanges", "sidesway"):
            if getattr(problem, key):
                raise Refusal(key, "This is for a force that pushes on the web.")
    work.givens.add(
        Given(
            "The force is", problem.force if problem.force in (COMPRESSION, TENSION) else "a couple"
        )
    )
    if problem.from_end is None:
        work.givens.add(Given("It acts", "far from the ends", origin=Origin.ASSUMED))
    if problem.force != TENSION and not problem.sidesway:
        work.findings.leave_unchecked(
            "Web sidesway buckling, which needs the flanges' unbraced length."
        )
    bearing = problem.bearing.value if isinstance(problem.bearing, Quantity) else None
    direction = {COMPRESSION: 1, TENSION: -1}.get(problem.force, 0)
    from_end = problem.from_end.value if problem.from_end else None
    more = problem.both_flanges, bool(problem.stiffeners)
    work.illustrate(
        ForceOnWeb("The force, not to scale", work.system, direction, bearing, from_end, *more)
    )


def _known(load: Load, key: str) -> Load:
    if demand.unknown_key(load, key):
        raise Refusal(key, "This cannot be the unknown.")
    return load


def _demands(work: Work, problem: ConcentratedForce, is_sought: bool) -> Demands:
    force = moment = None
    if problem.load and not is_sought and problem.force in (COMPRESSION, TENSION):
        reversal = TENSION if problem.force == COMPRESSION else COMPRESSION
        force = demand.required_strength(
            work, problem.load, problem.half_live, FORCE, "R", reversal
        )
    elif problem.load and not is_sought:
        greatest = demand.greatest(
            demand.both_ways(work, problem.load, problem.half_live, FORCE, "R", "load")
        )
        work.findings.answer("required", force := greatest.size)
        demand.answer_combination(work, greatest.combination)
    if problem.sidesway and (given := problem.sidesway.moment):
        with work.unanswered():
            found = demand.both_ways(
                work,
                _known(given, "sidesway.moment"),
                problem.half_live,
                MOMENT,
                "M",
                "sidesway.moment",
            )
        moment = demand.greatest(found).size
    zone = problem.panel_zone
    loads = {
        key: _known(load, key)
        for key in IN_THE_PANEL
        if zone and (load := getattr(zone, key.partition(".")[2]))
    }
    cases = combined.together(work, loads, IN_THE_PANEL, problem.half_live).cases() if loads else []
    return Demands(force, moment, cases)


def _states(
    member: Member, problem: ConcentratedForce, asked: Demands
) -> tuple[list[LimitState], LimitState | None]:
    """Those that resist the force, and the panel zone."""
    work, web = member.work, IShape(member, "parts" if problem.parts else "shape")
    x = (
        work.givens.typed("x", problem.from_end, "From the member's end")
        if problem.from_end
        else None
    )
    loaded, force = LoadedWeb(web, x), asked.force
    lb = _bearing(loaded, problem, force)

    def state(name: str, failure: Failure, available: Symbol, counts: bool = True) -> LimitState:
        sketch(work, failure)
        if force and counts:
            work.check(available, force, "Check")
        return replace(verdict.limit_state(work, name, available), required=force)

    pulls, pushes = problem.force != COMPRESSION, problem.force != TENSION
    is_bare = not (problem.stiffeners and pushes)
    own: list[tuple[LimitState, bool]] = []

    def add(
        name: str, failure: Failure, strength: Callable[[str], Symbol | None], counts: bool
    ) -> None:
        if available := strength(name):
            own.append((state(name, failure, available, counts), counts))

    if pulls:
        add("flange_bending", Failure.FLANGE_BENDING, loaded.flange_bending, True)
    add("web_yielding", Failure.YIELDING, partial(loaded.web_yielding, lb), is_bare or pulls)
    if pushes:
        add("web_crippling", Failure.CRIPPLING, partial(loaded.web_crippling, lb), is_bare)
    if sway := problem.sidesway:
        Lb = work.givens.typed("L_b", sway.Lb, "Longest unbraced length of either flange")
        # Stiffeners stop the sway only if the loaded flange cannot turn with them.
        add(
            "sidesway_buckling",
            Failure.SIDESWAY,
            partial(loaded.sidesway, Lb, sway.restrained, asked.moment),
            is_bare or not sway.restrained,
        )
    if problem.both_flanges:
        add("compression_buckling", Failure.BUCKLING, loaded.compression_buckling, is_bare)
    if force and work.purpose is not Purpose.TRIAL:
        unhelped = "sidesway_buckling" if sway and not sway.restrained else ""
        strengths = (each.available for each, _ in own if each.name != unhelped)
        left_for_stiffeners(work, force, strengths, "member")
        if any(each.name == unhelped and not each.passes for each, _ in own):
            work.findings.warn(
                "Stiffeners cannot stop this sway. Brace both flanges at the force (Section J10.4)."
            )
    if problem.stiffeners and pulls:
        work.findings.warn(
            "The stiffeners are not counted against tension, where they work through their welds (Section J10.7)."
        )
    if problem.stiffeners and pushes:
        Fy, b, t, clip = _stiffeners(web, problem.stiffeners)
        add(
            "stiffener_bearing",
            Failure.BEARING,
            partial(loaded.stiffener_bearing, Fy, b, t, clip),
            True,
        )
        add("stiffener_column", Failure.COLUMN, partial(loaded.stiffener_column, Fy, b, t), True)
    panel = _panel(web, problem.panel_zone, asked.panel) if problem.panel_zone else None
    return [each for each, counts in own if counts], panel


def _bearing(loaded: LoadedWeb, problem: ConcentratedForce, force: Symbol | None) -> Symbol:
    work, web = loaded.work, loaded.web
    if problem.bearing is UNKNOWN:
        assert force is not None
        lb = loaded.least_bearing(force, problem.force != TENSION, "bearing")
        work.findings.headline(f"The web needs a bearing length of {lb.amount}.")
        if lb.value > web.d.value:
            work.findings.warn(
                "That is longer than the member is deep. Use stiffeners, or a thicker web."
            )
        return lb
    lb = work.givens.typed_or("l_b", problem.bearing, 0, SIZE, "Bearing length")
    if problem.bearing and loaded.x and not loaded.x.value and lb.value < web.k.value:
        work.findings.warn(
            f"At an end reaction the bearing length should be at least {web.k.statement} (Section J10.2 of 360-16)."
        )
    return lb


def _stiffeners(web: IShape, given: BearingStiffeners) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    work, own = web.work, web.member.steel.Fy
    with work.about(About("stiffener_", "Stiffeners")):
        b = work.givens.typed("b_st", given.width, "Width of each")
        t = work.givens.typed("t_st", given.thickness, "Thickness")
        clip = work.givens.typed_or(
            "c", given.clip, work.by_system(1, 25).value, SIZE, "Clip at the corner"
        )
        Fy = (
            choose_steel(work, given.steel, "PL", Product.PLATE, t.value, "stiffeners.steel").Fy
            if given.steel
            else own
        )
    under = (web.bf.value - web.tw.value) / 2
    if clip.value >= min(b.value, under):
        raise Refusal(
            "stiffeners.clip", "This leaves none of the stiffener in contact with the flange."
        )
    if Fy.value != own.value:
        work.findings.assume(
            "The stiffeners and the member differ in $F_y$, and the lower is used for both."
        )
    work.findings.assume(
        "The stiffeners are a fitted pair, of full depth, and carry the whole force."
    )
    work.findings.leave_unchecked("The stiffeners' welds.")
    if t.value < b.value / 16 * (1 - TOLERANCE):
        work.object_to(
            "stiffeners.thickness",
            "The stiffeners are thinner than 1/16 of their width (Section J10.8).",
        )
        work.solution.proviso = (
            "That is for strength. The stiffeners are too thin: see the warning."
        )
    if b.value + web.tw.value / 2 < web.bf.value / 3 * (1 - TOLERANCE):
        work.findings.warn(
            "Each stiffener, with half the web, should reach a third of the flange's width (Section J10.8)."
        )
    if b.value > under:
        work.findings.warn("The stiffeners stand out past the flange, and bear only under it.")
    return min(Fy, own, key=lambda each: each.value), b, t, clip


def _panel(web: IShape, given: PanelZone, cases: list[Case]) -> LimitState:
    work = web.work
    depth = (
        work.givens.typed("d_b", given.beam_depth, "Depth of the beam")
        if given.beam_depth
        else None
    )

    def worked(web: IShape, case: Case | None) -> LimitState:
        work, sizes = web.work, {}
        work.section("Panel zone shear", "Section J10.6", concept=CONCEPT)
        for key, formula in case.formulas.items() if case else ():
            name, title = work.method.required_name(IN_THE_PANEL[key].name), IN_THE_PANEL[key].title
            sizes[key] = work.step(name, magnitude(formula), FORCE, title)
        available = panel_zone(
            web, sizes.get("panel_zone.axial"), depth, "panel_zone.axial", "panel_shear"
        )
        return replace(
            verdict.limit_state(work, "panel_shear", available),
            required=sizes.get("panel_zone.shear"),
        )

    trial = IShape(web.member.on(work.scratch()), "shape")
    tried = [(worked(trial, case), case) for case in cases]
    worst = (
        max(tried, key=lambda each: (each[0].ratio or 0, -each[0].available.value))[1]
        if tried
        else None
    )
    state = worked(web, worst)
    sketch(work, Failure.PANEL)
    if state.required:
        work.check(state.available, state.required, "Check")
    if not given.axial:
        work.findings.assume("The column's axial force is too small to weaken the panel zone.")
    return state


def _select(work: Work, problem: ConcentratedForce, asked: Demands) -> Shape:
    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        states, panel = _states(Member(scratch, shape, problem.steel), problem, asked)
        yield from (*states, *filter(None, [panel]))

    selected = selection.select(work, problem, checks, lambda *_: {})
    work.section("Choosing a shape", concept="design-by-trial")
    work.note("The choice is by trial, for these local limit states alone.")
    selection.show_trials(work, selected, lambda _: False)
    return selected.shape
