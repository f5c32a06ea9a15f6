"""The flange plates: their sizes, their own strength, and their welds."""

import math
from typing import NamedTuple

from designs.calc.aisc import connecting, welds
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.materials import Member, Steel
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, sqrt
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.moment_connection.inputs import BOLTED, MomentConnection, PlateInput
from designs.kinds.shared import connections
from designs.kinds.shared.verdict import limit_state

FIXED_ENDS = 0.65  # K


class Plate(NamedTuple):
    given: PlateInput
    key: str
    t: Symbol
    b: Symbol
    steel: Steel


def plates_of(work: Work, problem: MomentConnection) -> tuple[Plate, Plate]:
    """The top one, and the bottom one."""
    given = problem.plate or PlateInput()
    if not (differs := problem.bottom_plate):
        return (top := _plate(work, problem, given, "plate", "Plates")), top
    own = given.model_copy(update={key: getattr(differs, key) for key in differs.model_fields_set})
    return _plate(work, problem, given, "plate", "Top plate"), _plate(
        work, problem, own, "bottom_plate", "Bottom plate"
    )


def _plate(work: Work, problem: MomentConnection, given: PlateInput, key: str, title: str) -> Plate:
    is_bolted = problem.type == BOLTED
    for name in ("weld", "weld_length", "transverse") if is_bolted else ("end",):
        if getattr(given, name):
            raise Refusal(
                f"{key}.{name}",
                f"This is for a plate that is {'welded' if is_bolted else 'bolted'} to the beam.",
            )
    if not given.thickness:
        raise Missing(f"{key}.thickness", "Give the plates' thickness.")
    if not given.width:
        raise Missing(f"{key}.width", "Give the plates' width.")
    with work.about(About(f"{key}_", title)):
        t, b = (
            work.givens.typed("t_p", given.thickness, "Thickness"),
            work.givens.typed("b_p", given.width, "Width"),
        )
        return Plate(
            given, key, t, b, connections.plate_steel(work, given.steel, t.value, f"{key}.steel")
        )


def in_tension(work: Work, plate: Plate) -> LimitState:
    with work.about(About("plate_", "Top plate", is_connecting=True)):
        work.section("Tensile yielding", "Section J4.1(a)", concept="yielding-and-rupture")
        Ag = work.step("A_g", plate.b * plate.t, AREA, "Gross area")
        return limit_state(work, "yielding", chapter_d.tensile_yielding(work, plate.steel, Ag))


def in_compression(work: Work, plate: Plate, free: Expr) -> LimitState:
    work.section("Bottom plate: compression", "Section J4.4", concept="critical-stress")
    L = work.step("L", free, SIZE, "Length that is not held", exact=True)
    r = work.step("r", plate.t / sqrt(12), SIZE, "Radius of gyration")
    slenderness = work.step(
        "L_c/r", work.symbol("K", FIXED_ENDS) * L / r, NUMBER, "Slenderness, with both ends fixed"
    )
    Ag = work.step("A_g", plate.b * plate.t, AREA, "Gross area")
    return limit_state(
        work,
        "plate_compression",
        connecting.in_compression(work, plate.steel.Fy, Ag, slenderness, "plate_compression"),
    )


def on_the_beam(
    work: Work, problem: MomentConnection, plate: Plate, beam: Member, name: str, title: str
) -> LimitState:
    given, bf, tf = plate.given, beam["bf"], beam["tf"]
    if not given.weld:
        raise Missing(f"{plate.key}.weld", "Give the size of the plate's welds to the beam.")
    if not (given.transverse or (given.weld_length and given.weld_length.value)):
        raise Missing(f"{plate.key}.weld_length", "Give the length of the weld along each side.")
    work.section(f"{title}: welds to the beam", "Section J2.4", concept="fillet-welds")
    with work.about(About(f"{plate.key}_", title if problem.bottom_plate else "Plates")):
        w = work.givens.typed("w", given.weld, "Weld to the beam")
        l = work.givens.typed_or("l", given.weld_length, 0, SIZE, "Its length, on each side")
    with work.unanswered():
        is_narrower = plate.b.value < bf.value
        welds.check_size(work, w, min(plate.t.value, tf.value), plate.t if is_narrower else tf)
    if l.value and abs(bf.value - plate.b.value) < 2 * w.value:
        work.findings.warn(
            f"The {title.lower()} is too near the flange's own width to leave room for a fillet along each side."
        )
        work.solution.proviso = "That is only if the welds can be made: see the warning."
    unit = welds.per_length(work, welds.electrode_strength(work, problem.electrode), w)
    along = unit * 2 * welds.effective_length(work, l, w, end_loaded=True) if l.value else None
    across = unit * (plate.b if is_narrower else bf) if given.transverse else None
    formula = welds.together(work, along, across)
    return limit_state(
        work,
        name,
        work.step(work.method.available_name("R_n"), formula, FORCE, "All the welds", answer=name),
    )


def on_the_column(
    work: Work, problem: MomentConnection, plate: Plate, force: Symbol | None, name: str, title: str
) -> LimitState | None:
    given, column = plate.given.column_weld, problem.column.shape if problem.column else None
    if given is None:
        work.findings.leave_unchecked("The plates' welds to the column, which need their size.")
        return None
    work.section(f"{title}: welds to the column", "Section J2.4", concept="fillet-welds")
    FEXX, thinner = (
        welds.electrode_strength(work, problem.electrode),
        min(plate.t.value, column["tf"] if column else math.inf),
    )
    length = plate.b
    if column and column["bf"] < plate.b.value:
        length = work.step(
            "l",
            work.symbol("", column["bf"], SIZE),
            SIZE,
            "The column's flange is narrower than the plate",
            exact=True,
        )

    def strength(work: Work, w: Symbol) -> Expr:
        return welds.together(work, None, 2 * welds.per_length(work, FEXX, w) * length)

    if given is UNKNOWN:
        assert force is not None
        scratch, trial = work.scratch(), work.by_system(1 / 16, 1).named("w_1")
        each = work.step(
            work.method.available_name("R_1"),
            Symbol("", strength(scratch, trial).value, force.unit),
            FORCE,
            f"Strength for each {work.measurement(trial.value)} of size",
        )
        needed = work.step("w_req", trial * force / each, SIZE, "Required size")
        work.findings.before_rounding(f"{name}_size", lambda: needed.value)
        size = next(
            welds.standard_sizes(work, max(needed.value, welds.min_size(work.system, thinner)))
        )
        w = work.step(
            "w",
            work.symbol("", size, SIZE),
            SIZE,
            "The next standard size that is allowed",
            answer=f"{name}_size",
            exact=True,
        )
        work.findings.headline(f"{title}: use {work.measurement(size)} fillets on the column.")
    else:
        with work.about(About(f"{plate.key}_", title if problem.bottom_plate else "Plates")):
            w = work.givens.typed("w_c", given, "Weld to the column")
        work.findings.answer(f"{name}_size", w)
        welds.check_size(work, w, thinner, None)
    whole = work.step(
        work.method.available_name("R_n"),
        strength(work, w),
        FORCE,
        "A fillet on each face",
        answer=name,
    )
    return limit_state(work, name, whole)
