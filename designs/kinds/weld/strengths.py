"""The strength of each sort of weld, and of the base metal beside it."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import connecting, grooves, methods, plugs, welds
from designs.calc.aisc.materials import Steel
from designs.calc.units import ANGLE, FORCE, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, times, total
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.shared import connections, verdict
from designs.kinds.weld.inputs import CJP, FILLET, Weld

ORDINALS = ("first", "second")


class Sizes(NamedTuple):
    w: float
    each: float  # the length of one line
    slot: float = 0


def limit_states(work: Work, problem: Weld, sizes: Sizes) -> Iterator[LimitState]:
    yield from (_of_fillets if problem.type == FILLET else _of_grooves)(work, problem, sizes)
    if not problem.base:
        work.findings.leave_unchecked(
            "The base metal and the limits on size: no thicknesses were given."
        )


def _of_fillets(work: Work, problem: Weld, sizes: Sizes) -> Iterator[LimitState]:
    work.section("Weld metal", "Section J2.4")
    FEXX, name = welds.electrode_strength(work, problem.electrode), work.method.available_name
    lines, lengths = _lines(work, problem, sizes, FEXX) if problem.has_lines else (None, [])
    holes = None
    if problem.plugs or problem.slots:
        lines = lines and work.step(name("R_n,f"), lines, FORCE, "The fillets")
        holes = _plugs_and_slots(work, problem, sizes, FEXX)
    weld = work.step(
        name("R_n"),
        total(filter(None, (lines, holes))),
        FORCE,
        "All the welds",
        answer="weld_strength",
    )
    yield verdict.limit_state(work, "weld_strength", weld)
    if problem.base and lengths:
        work.findings.assume("The base metal is checked in shear along every weld.")
        yield _base_metal(
            work,
            problem,
            total(lengths),
            lambda steel, area, _: connecting.beside_welds(work, steel, area),
            holes,
        )


def _lines(work: Work, problem: Weld, sizes: Sizes, FEXX: Symbol) -> tuple[Expr, list[Expr]]:
    w, l = work.symbol("w", sizes.w, SIZE), work.symbol("l", sizes.each, SIZE)
    unit, lines = welds.per_length(work, FEXX, w, "weld_per_length"), problem.line_count
    lengths: list[Expr] = []
    along = across = None
    if sizes.each:
        lengths.append(times(lines, l))
        inclined = problem.angle and problem.angle.value
        end_loaded = (inclined or 0) < 45
        if inclined and l.value > welds.FULL_STRENGTH * w.value:
            work.findings.assume(
                "A long weld counts as end-loaded when the load is within 45° of its axis."
            )
        along = unit * times(lines, welds.effective_length(work, l, w, end_loaded))
        if problem.angle and inclined:
            along *= welds.increase_for(
                work, work.givens.typed("θ", problem.angle, "Load's angle to the welds")
            )
    if problem.transverse_length and problem.across:
        lengths.append(lt := work.givens.typed("l_t", problem.transverse_length, "Transverse weld"))
        across = unit * welds.effective_length(work, lt, w, end_loaded=False)
    return welds.together(work, along, across), lengths


def holes_of(
    work: Work, problem: Weld, sizes: Sizes
) -> Iterator[tuple[int, Symbol, Symbol | None]]:
    """How many of each sort, their width, and a slot's length."""
    if given := problem.plugs:
        yield (
            given.count,
            work.givens.typed(
                "d_p", given.diameter, f"Diameter of {numbers.counted(given.count, 'plug')}"
            ),
            None,
        )
    if slots := problem.slots:
        width = work.givens.typed(
            "w_s", slots.width, f"Width of {numbers.counted(slots.count, 'slot')}"
        )
        yield slots.count, width, work.symbol("l_s", sizes.slot, SIZE)


def _plugs_and_slots(work: Work, problem: Weld, sizes: Sizes, FEXX: Symbol) -> Symbol:
    area = total(
        times(count, plugs.area(work, width, length))
        for count, width, length in holes_of(work, problem, sizes)
    )
    strength = methods.factored(work, welds.nominal_stress(work, FEXX) * area, welds.FACTORS)
    work.findings.leave_unchecked("The base metal under the plugs or slots, and their spacing.")
    name = work.method.available_name("R_n,p")
    return work.step(
        name,
        strength,
        FORCE,
        "The plugs or slots",
        "Section J2.3",
        answer="plug_strength",
        concept=grooves.CONCEPT,
    )


def _of_grooves(work: Work, problem: Weld, sizes: Sizes) -> Iterator[LimitState]:
    angle = work.givens.typed_or("θ", problem.angle, 0, ANGLE, "Load's angle to the welds")
    length, throat = (
        times(problem.line_count, work.symbol("l", sizes.each, SIZE)),
        work.symbol("t_e", sizes.w, SIZE),
    )
    work.section("Weld metal", "Section J2.4", concept=grooves.CONCEPT)
    if problem.type == CJP:
        work.note(
            "A complete-joint-penetration weld is as strong as the parts that it joins, so they govern.",
            "Table J2.5",
        )
        work.findings.assume("The filler metal matches the base metal.")
    else:
        unit = grooves.per_length(
            work,
            welds.electrode_strength(work, problem.electrode),
            throat,
            angle,
            "weld_per_length",
        )
        weld = work.step(
            work.method.available_name("R_n"),
            unit * length,
            FORCE,
            "All the welds",
            answer="weld_strength",
        )
        yield verdict.limit_state(work, "weld_strength", weld)
    if not problem.base:
        return

    def of_a_part(steel: Steel, area: Expr, L: Symbol) -> list[Symbol]:
        return [
            grooves.base_metal(
                work, steel, area, None if problem.type == CJP else throat * L, angle
            ).named("")
        ]

    yield _base_metal(work, problem, length, of_a_part, None)


def _base_metal(
    work: Work,
    problem: Weld,
    length: Expr,
    of_a_part: Callable[[Steel, Expr, Symbol], list[Symbol]],
    holes: Symbol | None,
) -> LimitState:
    is_fillet = problem.type == FILLET
    work.section(
        "Base metal",
        "Section J4.2" if is_fillet else "Table J2.5",
        concept="" if is_fillet else grooves.CONCEPT,
    )
    if not any(part.both_faces for part in problem.base):
        work.findings.assume(
            "No part is welded on both faces, so each weld has the whole thickness."
        )
    L = work.step("L_w", length, SIZE, "Length of weld", exact=True)
    strengths = []
    for n, part in enumerate(problem.base, 1):
        with work.about(About(f"base{n}_", f"The {ORDINALS[n - 1]} part")):
            t = work.givens.typed(f"t_{n}", part.thickness, "Thickness")
            steel = connections.plate_steel(work, part.steel, t.value, f"base.{n}.steel")
            # A weld that goes right through is one weld, from however many faces it is made.
            is_shared = part.both_faces and not (problem.type == CJP and problem.line_count % 2)
            shared = ", whose two faces share its thickness" * is_shared
            work.note(f"The {ORDINALS[n - 1]} part{shared}:")
            strengths += of_a_part(steel, t * L / 2 if is_shared else t * L, L)
    formula = minimum(*strengths) + holes.named("") if holes else minimum(*strengths)
    title = "The lowest of these" + ", with the plugs or slots" * bool(holes)
    return verdict.limit_state(
        work,
        "base_metal",
        work.step(work.method.available_name("R_n"), formula, FORCE, title, answer="base_metal"),
    )
