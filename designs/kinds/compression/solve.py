"""The kind `compression`: a column's strength, the lightest one, or the largest load."""

from collections.abc import Iterator

from designs.calc.aisc import compression as chapter_e
from designs.calc.aisc import methods
from designs.calc.aisc.compression import Column
from designs.calc.aisc.compression.slenderness import RECOMMENDED_SLENDERNESS
from designs.calc.aisc.compression.torsional import euler
from designs.calc.aisc.materials import Member, elastic_modulus, steel_for
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Missing, SecondUnknown
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, FORCE, STRESS
from designs.calc.working.expressions import PI, Constant, Expr, Symbol, sqrt
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Purpose, Work
from designs.kinds.compression.inputs import Compression
from designs.kinds.shared import by_the_tables, demand, leads, selection, verdict
from designs.kinds.shared.column_supports import Held, held
from designs.kinds.shared.columns import NEAR_MISS, slenderness_limit, warn_if_slender
from designs.kinds.shared.members import given_section, show_section

MODES = {
    "buckling_x": "Flexural buckling about $x$",
    "buckling_y": "Flexural buckling about $y$",
    "buckling_z": "Flexural buckling about the minor principal axis",
    "torsional": "Torsional buckling",
    "flexural_torsional": "Flexural-torsional buckling",
}


def solve(work: Work, problem: Compression) -> None:
    unknown_load = demand.unknown_key(problem.load)
    if problem.shape is UNKNOWN and unknown_load:
        raise SecondUnknown("shape")
    supports = held(work, problem)
    required = None
    if problem.load and not unknown_load:
        required = demand.required_strength(
            work, problem.load, problem.half_live, FORCE, "P", "tension"
        )
    selected = _select(work, problem, supports, required) if problem.shape is UNKNOWN else None
    member = Member(
        work,
        selected.shape if selected else given_section(work, problem),
        problem.steel,
        is_designed=bool(selected),
    )
    show_section(work, member.shape)
    column = chapter_e.strength(work, member, supports.supports)
    if required:
        work.check(column.available, required, "Check")
    if work.purpose is Purpose.PAGE:
        work.add(_column_curve(work, member, column))
    warn_if_slender(work, column)

    states = {
        name: LimitState(name, title, column.by_mode[name], required, working=column.working[name])
        for name, title in MODES.items()
        if name in column.by_mode
    }
    for name, state in states.items():
        work.findings.answer(name, state.available)
    verdict.announce(work, list(states.values()), states[column.governs], column.available)
    if required:
        verdict.judge(
            work, column.available, required, slender=bool(selected and not selected.works)
        )
    elif problem.load:
        verdict.find_largest_load(work, problem.load, problem.half_live, column.available)
    if required:
        leads.to_base_plate(work, member.shape, problem.half_live)
    work.extra_section("The Euler load", "Section E3", "critical-stress")
    work.step("P_e", column.Fe * column.gross, FORCE, "Elastic buckling load", answer="euler_load")
    by_the_tables.column(work, member, supports.supports, column)


def is_near_miss(trial: selection.Trial) -> bool:
    return (
        trial.checks_passed > 0
        and trial.failed is not None
        and (trial.failed.ratio or 0) < NEAR_MISS
    )


def yield_limit(work: Work, member: Member, required: Symbol) -> LimitState:
    """No column is stronger than this."""
    work.section("Yielding", "Chapter E")
    Py = work.step("P_y", member.steel.Fy * member["A"], FORCE, "Axial yield strength")
    return LimitState(
        "available",
        "Yielding, even with no buckling",
        methods.available(work, Py, chapter_e.FACTORS),
        required,
    )


def _select(
    work: Work, problem: Compression, supports: Held, required: Symbol | None
) -> selection.Selection:
    if required is None:
        raise Missing("load", "Give the load to design for.")

    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        member = Member(scratch, shape, problem.steel)
        yield yield_limit(scratch, member, required)
        column = chapter_e.strength(scratch, member, supports.supports)
        yield LimitState(column.governs, MODES[column.governs], column.available, required)
        yield slenderness_limit(scratch, column)

    def needs(scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        return {"A": methods.nominal_needed(scratch, required, chapter_e.FACTORS, Fy)}

    def screen(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        if shape.form is not Form.ANGLE:
            at_best = chapter_e.flexural_bound(
                scratch, Member(scratch, shape, problem.steel), supports.supports
            )
            if required.value >= NEAR_MISS * at_best.value:  # A nearer miss gets its full trial.
                yield LimitState("available", "Flexural buckling", at_best, required)

    selected = selection.select(work, problem, checks, needs, screen)
    work.section("Choosing a shape", concept="design-by-trial")
    Fy = steel_for(work.scratch(), problem.steel, selected.shape).Fy
    remark = "Buckling lowers the stress, by more for a slenderer shape, so the choice is by trial."
    work.step(
        "A_g,req",
        methods.nominal_needed(work, required, chapter_e.FACTORS, Fy),
        AREA,
        "Required area, if it did not buckle",
        remark=remark,
    )
    selection.show_trials(work, selected, is_near_miss)
    return selected


def _column_curve(work: Work, member: Member, column: Column) -> Graph:
    scratch, Fy, E = work.scratch(), member.steel.Fy, elastic_modulus(work)
    own = (PI * sqrt(E / column.Fe)).value
    longest = max(RECOMMENDED_SLENDERNESS, 1.1 * own)
    ratios = [longest * n / 40 for n in range(1, 41)]
    stresses = [Symbol("", euler(E, Constant(ratio)).value, Fy.unit) for ratio in ratios]
    design = [
        (0.0, Fy.value),
        *(
            (r, chapter_e.critical_stress(scratch, Fy, Fe).value)
            for r, Fe in zip(ratios, stresses, strict=True)
        ),
    ]
    elastic = [
        (r, Fe.value) for r, Fe in zip(ratios, stresses, strict=True) if Fe.value < 1.3 * Fy.value
    ]
    curves = [
        Curve(design, f"${column.Fcr.name}$"),
        Curve(elastic, "Euler, $F_e$", "other"),
        Curve([(0, Fy.value), (longest, Fy.value)], "$F_y$", "demand"),
    ]
    caption = "The column curve" + (
        ", at the slenderness that would give the same $F_e$"
        if not column.governs.startswith("buckling")
        else ""
    )
    point = Mark(own, column.Fcr.value, f"this column, {column.Fcr.number()}")
    return Graph(
        caption,
        "$L_c/r$",
        f"stress, {work.unit(STRESS).printed}",
        [curve for curve in curves if curve.points],
        [point],
    )
