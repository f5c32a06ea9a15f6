"""The kind `weld`: fillet welds under a load through their center."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import takewhile
from math import ceil
from typing import NamedTuple

from designs.calc.aisc import connecting, welds
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.roots import least_passing
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import ANGLE, FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, times, total
from designs.calc.working.solution import TOLERANCE, Given, LimitState, Origin, Table
from designs.calc.working.work import About, Work
from designs.kinds.shared import connections, verdict
from designs.kinds.weld.figures import FilletWeld
from designs.kinds.weld.inputs import Base, Weld

ORDINALS = ("first", "second")


class Sizes(NamedTuple):
    w: float
    each: float  # the length of one line


def solve(work: Work, problem: Weld) -> None:
    sought = _sought(problem)
    sizes = Sizes(
        work.givens.typed("w", problem.size, "Weld size").value
        if problem.size is not UNKNOWN
        else 0,
        work.givens.typed("L", problem.length, "Length, all lines together").value
        / problem.line_count
        if isinstance(problem.length, Quantity)
        else 0,
    )
    if sizes.each or sought == "length":
        work.givens.add(
            Given(
                "Lines",
                str(problem.line_count),
                origin=Origin.ASSUMED if problem.lines is None else Origin.TYPED,
            )
        )
    required = connections.required_strength(work, problem, "R", sought)
    works = True
    if required and sought:
        sizes, works = _design(work, problem, sizes, required)
    angle = problem.angle.value if problem.angle else 0
    work.illustrate(
        FilletWeld("The welds", work.system, *sizes, problem.line_count, problem.across, angle)
    )
    states = verdict.check_each(work, _limit_states(work, problem, sizes), required)
    allowed = _size_limits(work, problem, work.symbol("w", sizes.w, SIZE))
    work.findings.answer("size", work.symbol("", sizes.w, SIZE))
    work.findings.answer("length", work.symbol("", sizes.each * problem.line_count, SIZE))
    work.findings.leave_unchecked("The connected parts in tension and in block shear.")
    work.findings.leave_unchecked(
        "The minimum lap of a lap joint, five times the thinner part (Section J2.2b)."
    )
    connections.conclude(work, problem, states, required)
    if sought == "size" and not allowed:
        verdict.declare(work, works := False)
    if sought:
        found = f"a {work.measurement(sizes.w)} fillet"
        if sizes.each:
            lines = f" in {problem.line_count} lines, each" if problem.line_count > 1 else ","
            found += f"{lines} {work.measurement(sizes.each)} long"
        connections.open_with(
            work, f"Use {found}." if works else f"No {sought} works. The nearest is {found}."
        )


def _sought(problem: Weld) -> str:
    if problem.size is UNKNOWN and problem.length is UNKNOWN:
        raise Refusal("length", "Find the size or the length, but not both.")
    if problem.angle and problem.angle.value and problem.across:
        raise Refusal(
            "angle", "An angle is for parallel lines alone. Leave out the transverse weld."
        )
    has_length = problem.length is UNKNOWN or (problem.length and problem.length.value)
    if not (has_length or problem.across):
        raise Missing("length", "Give the length of the welds.")
    return "size" if problem.size is UNKNOWN else "length" if problem.length is UNKNOWN else ""


def _design(work: Work, problem: Weld, known: Sizes, required: Symbol) -> tuple[Sizes, bool]:
    def ratio(sizes: Sizes) -> float:
        return connections.worst_ratio(_limit_states(work.scratch(), problem, sizes), required)

    if problem.size is UNKNOWN:
        options = [known._replace(w=w) for w in _sizes_allowed(work, problem)]
        found, works = connections.first_that_works(options, ratio)
        index, rule = options.index(found), "the minimum size allowed"
    else:
        step = work.by_system(1, 10).value
        shortest = ceil(welds.SHORTEST * known.w / step - TOLERANCE)
        longest = 2000 if problem.angle and problem.angle.value >= 45 else 0
        longest = min(max(longest, ceil(welds.LONGEST * known.w / step), shortest), shortest + 2000)
        options = [known._replace(each=n * step) for n in range(shortest, longest + 1)]
        index = bisect_left(options, True, key=lambda sizes: ratio(sizes) <= 1 + TOLERANCE)
        works, index = index < len(options), min(index, len(options) - 1)
        found, rule = options[index], "the shortest length allowed"

    def unrounded() -> float | None:
        key, lines = ("w", 1) if problem.size is UNKNOWN else ("each", problem.line_count)
        sizes = getattr(options[max(index - 1, 0)], key), getattr(found, key)
        least = least_passing(lambda size: ratio(found._replace(**{key: size})) - 1, *sizes)
        return lines * least if works and least else None

    work.findings.before_rounding("size" if problem.size is UNKNOWN else "length", unrounded)
    work.section("Choosing the weld", concept="design-by-trial")
    start = "The first that is strong enough is checked below."
    work.note(
        f"Trials go up in standard steps from {rule}. "
        + (start if works else "All are too weak, and the nearest is checked below.")
    )
    shown = options[max(index - 2, 0) : index + 1]
    rows = [
        [
            work.measurement(sizes.w),
            work.measurement(sizes.each or problem.across),
            work.amount(required.value / ratio(sizes), FORCE),
            "enough" if works and sizes is found else "too weak",
        ]
        for sizes in shown
    ]
    work.add(Table("Trials", ["Size", "Each line", "Strength", "Result"], rows, len(rows) - 1))
    return found, works


def _sizes_allowed(work: Work, problem: Weld) -> list[float]:
    low, high = 0.0, work.by_system(2, 50).value
    if problem.base:
        scratch, thicknesses = work.scratch(), [part.thickness.value for part in problem.base]
        scratch.section("")
        low = welds.min_size(work.system, min(thicknesses))
        high = min(
            high, welds.maximum_size(scratch, scratch.symbol("t", thicknesses[0], SIZE)).value
        )
    sizes = takewhile(lambda w: w <= high * (1 + TOLERANCE), welds.standard_sizes(work, low))
    return list(sizes) or [next(welds.standard_sizes(work, low))]


def _limit_states(work: Work, problem: Weld, sizes: Sizes) -> Iterator[LimitState]:
    work.section("Weld metal", "Section J2.4")
    w, l = work.symbol("w", sizes.w, SIZE), work.symbol("l", sizes.each, SIZE)
    FEXX = welds.electrode_strength(work, problem.electrode)
    unit = welds.per_length(work, FEXX, w, "weld_per_length")
    lines, name = problem.line_count, work.method.available_name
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
            along *= _direction(
                work, work.givens.typed("θ", problem.angle, "Load's angle to the welds")
            )
    if problem.transverse_length and problem.across:
        lengths.append(lt := work.givens.typed("l_t", problem.transverse_length, "Transverse weld"))
        across = unit * welds.effective_length(work, lt, w, end_loaded=False)
    if along and across:
        strength = welds.combined(
            work,
            work.step(name("R_nwl"), along, FORCE, "Longitudinal welds"),
            work.step(name("R_nwt"), across, FORCE, "Transverse weld, with no increase"),
        )
    elif across:
        strength = across * _direction(work, work.symbol("θ", 90, ANGLE))
    else:
        assert along is not None
        strength = along
    weld = work.step(name("R_n"), strength, FORCE, "All the welds", answer="weld_strength")
    yield verdict.limit_state(work, "weld_strength", weld)
    if problem.base:
        yield _base_metal(work, problem.base, total(lengths))
    else:
        work.findings.leave_unchecked(
            "The base metal and the limits on size: no thicknesses were given."
        )


def _direction(work: Work, angle: Symbol) -> Symbol:
    work.findings.assume("The welds are not at the end of a rectangular tube in tension.")
    if work.student.errs(welds.DIRECTION_IGNORED):
        angle = work.symbol("θ", 0, ANGLE)
    title = "Directional strength increase"
    return work.step("k_ds", welds.direction_factor(angle), NUMBER, title, "Eq. J2-5")


def _base_metal(work: Work, parts: list[Base], length: Expr) -> LimitState:
    work.section("Base metal", "Section J4.2")
    if not any(part.both_faces for part in parts):
        work.findings.assume(
            "No part is welded on both faces, so each weld has the whole thickness."
        )
    work.findings.assume("The base metal is checked in shear along every weld.")
    L = work.step("L_w", length, SIZE, "Length of weld", exact=True)
    strengths = []
    for n, part in enumerate(parts, 1):
        with work.about(About(f"base{n}_", f"The {ORDINALS[n - 1]} part")):
            t = work.givens.typed(f"t_{n}", part.thickness, "Thickness")
            steel = connections.plate_steel(work, part.steel, t.value, f"base.{n}.steel")
            shared = ", whose two faces share its thickness" if part.both_faces else ""
            work.note(f"The {ORDINALS[n - 1]} part{shared}:")
            area = t * L / 2 if part.both_faces else t * L
            strengths += [
                connecting.in_shear_yielding(work, steel, area).named(""),
                connecting.in_shear_rupture(work, steel, area).named(""),
            ]
    name = work.method.available_name("R_n")
    weakest = work.step(
        name, minimum(*strengths), FORCE, "The lowest of these", answer="base_metal"
    )
    return verdict.limit_state(work, "base_metal", weakest)


def _size_limits(work: Work, problem: Weld, w: Symbol) -> bool:
    if not problem.base:
        return True
    work.section("Limitations on size", "Section J2.2b")
    thicknesses = [part.thickness.value for part in problem.base]
    if len(set(thicknesses)) > 1:
        work.findings.assume("The welds run along the edges of the first part.")
    low = welds.minimum_size(work, min(thicknesses), "minimum_size")
    high = welds.maximum_size(work, work.symbol("t_1", thicknesses[0], SIZE))
    if not (big_enough := work.check(w, low, "Large enough")):
        work.findings.warn(f"The weld is under the {work.measurement(low.value)} of Table J2.4.")
    if not (small_enough := work.check(high, w, "Small enough")):
        work.findings.warn(
            f"The weld is over the {work.measurement(high.value)} that this edge can take."
        )
    return big_enough and small_enough
