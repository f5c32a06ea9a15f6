"""The kind `weld`: fillet, groove, plug and slot welds under a load through their center."""

import math
from bisect import bisect_left
from itertools import islice, takewhile
from math import ceil

from designs.calc.aisc import grooves, plugs, welds
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.roots import least_passing
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.reading.schema import NEEDED
from designs.calc.units import FORCE, SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import TOLERANCE, Figure, Given, Origin, Table
from designs.calc.working.work import Work
from designs.kinds.shared import connections, verdict
from designs.kinds.weld.figures import FilletWeld, GrooveWeld, Holes
from designs.kinds.weld.inputs import CJP, FILLET, PJP, Weld
from designs.kinds.weld.strengths import Sizes, holes_of, limit_states

MOST_LENGTHS = 2000
# For each key that can be the unknown: its field of `Sizes`, and its answer.
SOUGHT = {
    "size": ("w", "size"),
    "length": ("each", "length"),
    "slots.length": ("slot", "slot_length"),
}


def solve(work: Work, problem: Weld) -> None:
    sought = _sought(problem)
    sizes = _given_sizes(work, problem)
    required = connections.required_strength(work, problem, "R", sought)
    works = True
    if required and sought:
        sizes, works = _design(work, problem, sizes, required, sought)
    work.illustrate(_figure(work, problem, sizes))
    states = verdict.check_each(work, limit_states(work, problem, sizes), required)
    allowed = _size_limits(work, problem, sizes)
    found = {"size": sizes.w, "length": sizes.each * problem.line_count, "slot_length": sizes.slot}
    for name, size in found.items():
        if size or (name == "length" and problem.has_lines):
            work.findings.answer(name, work.symbol("", size, SIZE))
    work.findings.leave_unchecked("The connected parts in tension and in block shear.")
    if problem.type == FILLET:
        work.findings.leave_unchecked(
            "The minimum lap of a lap joint, five times the thinner part (Section J2.2b)."
        )
    connections.conclude(work, problem, states, required)
    if sought == "size" and not allowed:
        verdict.declare(work, works := False)
    if sought:
        text = _describe(work, problem, sizes, sought)
        connections.open_with(
            work,
            f"Use {text}."
            if works
            else f"No {sought.rpartition('.')[2]} works. The nearest is {text}.",
        )


def _sought(problem: Weld) -> str:
    values = {
        "size": problem.size,
        "length": problem.length,
        "slots.length": problem.slots and problem.slots.length,
    }
    if len(unknowns := [key for key, value in values.items() if value is UNKNOWN]) > 1:
        raise Refusal(unknowns[1], "Find the size or the length, but not both.")
    if problem.angle and problem.angle.value and problem.across:
        raise Refusal(
            "angle", "An angle is for parallel lines alone. Leave out the transverse weld."
        )
    has_holes = bool(problem.plugs or problem.slots)
    for key in ("plugs", "slots", "transverse_length") if problem.type != FILLET else ():
        if getattr(problem, key):
            raise Refusal(key, "This goes with fillet welds, and not with a groove weld.")
    if problem.type == CJP and problem.size:
        raise Refusal("size", "A complete-joint-penetration weld has no size: it fills the joint.")
    if problem.type == CJP and not problem.base:
        raise Missing("base", "The parts joined set this weld's strength. Give their thickness.")
    if not problem.size and problem.type != CJP and (problem.has_lines or not has_holes):
        raise Missing("size", NEEDED)
    if not problem.has_lines and (problem.size or not has_holes):
        raise Missing("length", "Give the length of the welds.")
    return next(iter(unknowns), "")


def _given_sizes(work: Work, problem: Weld) -> Sizes:
    def typed(name: str, given: object, label: str) -> float:
        return work.givens.typed(name, given, label).value if isinstance(given, Quantity) else 0

    name, label = ("w", "Weld size") if problem.type == FILLET else ("t_e", "Effective throat")
    sizes = Sizes(
        typed(name, problem.size, label),
        typed("L", problem.length, "Length, all lines together") / problem.line_count,
        typed("l_s", problem.slots and problem.slots.length, "Slot length, over its ends"),
    )
    if sizes.each or problem.length is UNKNOWN:
        work.givens.add(
            Given(
                "Lines",
                str(problem.line_count),
                origin=Origin.ASSUMED if problem.lines is None else Origin.TYPED,
            )
        )
    if problem.slots and 0 < sizes.slot < problem.slots.width.value:
        raise Refusal(
            "slots.length",
            "This is measured over the round ends, so it is at least the slot's width.",
        )
    if problem.type == PJP and sizes.w > _deepest_throat(problem) * (1 + TOLERANCE):
        raise Refusal(
            "size",
            f"The throat cannot be deeper than the {work.measurement(_deepest_throat(problem))} of steel that it has.",
        )
    return sizes


def _deepest_throat(problem: Weld) -> float:
    return min(
        (part.thickness.value / (1 + part.both_faces) for part in problem.base), default=math.inf
    )


def _describe(work: Work, problem: Weld, sizes: Sizes, sought: str) -> str:
    if sought == "slots.length":
        return f"a slot length of {work.measurement(sizes.slot)}"
    found = (
        f"a {work.measurement(sizes.w)} {'fillet' if problem.type == FILLET else 'throat'}"
        if sizes.w
        else "a groove weld"
    )
    lines = f" in {problem.line_count} lines, each" if problem.line_count > 1 else ","
    return f"{found}{lines} {work.measurement(sizes.each)} long" if sizes.each else found


def _figure(work: Work, problem: Weld, sizes: Sizes) -> Figure:
    angle, lines = problem.angle.value if problem.angle else 0, problem.line_count
    if problem.type != FILLET:
        is_double = any(part.both_faces for part in problem.base)
        return GrooveWeld(
            "The joint, in section", work.system, sizes.w, sizes.each, is_double, angle
        )
    holes = tuple(
        Holes(count, width.value, length.value if length else 0)
        for count, width, length in holes_of(work, problem, sizes)
    )
    return FilletWeld(
        "The welds", work.system, sizes.w, sizes.each, lines, problem.across, angle, holes
    )


def _design(
    work: Work, problem: Weld, known: Sizes, required: Symbol, sought: str
) -> tuple[Sizes, bool]:
    def ratio(sizes: Sizes) -> float:
        return connections.worst_ratio(limit_states(work.scratch(), problem, sizes), required)

    field, answer = SOUGHT[sought]
    tried = (
        _sizes_allowed(work, problem)
        if sought == "size"
        else _lengths_allowed(work, problem, known, sought)
    )
    options = [known._replace(**{field: size}) for size in tried]
    if sought == "size":
        found, works = connections.first_that_works(options, ratio)
        index, rule = options.index(found), "the minimum size allowed"
    else:
        index = bisect_left(options, True, key=lambda sizes: ratio(sizes) <= 1 + TOLERANCE)
        works, index = index < len(options), min(index, len(options) - 1)
        found, rule = options[index], "the shortest length allowed"

    def unrounded() -> float | None:
        least = least_passing(
            lambda size: ratio(found._replace(**{field: size})) - 1,
            tried[max(index - 1, 0)],
            tried[index],
        )
        return (
            (problem.line_count if sought == "length" else 1) * least if works and least else None
        )

    work.findings.before_rounding(answer, unrounded)
    work.section("Choosing the weld", concept="design-by-trial")
    start = "The first that is strong enough is checked below."
    work.note(
        f"Trials go up in standard steps from {rule}. "
        + (start if works else "All are too weak, and the nearest is checked below.")
    )
    heads = ["Size", "Each line", "Slot"]
    shown = [
        sizes._replace(each=sizes.each or problem.across)
        for sizes in options[max(index - 2, 0) : index + 1]
    ]
    rows = [
        [
            *(work.measurement(size) for size in own if size),
            work.amount(required.value / ratio(sizes), FORCE),
            "enough" if works and sizes is found else "too weak",
        ]
        for own, sizes in zip(shown, options[max(index - 2, 0) :], strict=False)
    ]
    heads = [head for head, size in zip(heads, shown[0], strict=True) if size]
    work.add(Table("Trials", [*heads, "Strength", "Result"], rows, len(rows) - 1))
    return found, works


def _lengths_allowed(work: Work, problem: Weld, known: Sizes, sought: str) -> list[float]:
    if problem.slots and sought == "slots.length":
        step = work.by_system(1 / 4, 5).value
        shortest = ceil(problem.slots.width.value / step - TOLERANCE)
        return [n * step for n in range(shortest, shortest + MOST_LENGTHS)]
    step = work.by_system(1, 10).value
    if problem.type != FILLET:
        return [n * step for n in range(1, MOST_LENGTHS + 1)]
    shortest = ceil(welds.SHORTEST * known.w / step - TOLERANCE)
    longest = MOST_LENGTHS if problem.angle and problem.angle.value >= 45 else 0
    longest = min(
        max(longest, ceil(welds.LONGEST * known.w / step), shortest), shortest + MOST_LENGTHS
    )
    return [n * step for n in range(shortest, longest + 1)]


def _sizes_allowed(work: Work, problem: Weld) -> list[float]:
    low, high = 0.0, work.by_system(2, 50).value
    thicknesses = [part.thickness.value for part in problem.base]
    if thicknesses and problem.type == PJP:
        low, high = grooves.min_throat(work.system, min(thicknesses)), _deepest_throat(problem)
    elif thicknesses:
        scratch = work.scratch()
        low = welds.min_size(work.system, min(thicknesses))
        high = min(
            high, welds.maximum_size(scratch, scratch.symbol("t", thicknesses[0], SIZE)).value
        )
    sizes = list(
        takewhile(
            lambda w: w <= high * (1 + TOLERANCE), islice(welds.standard_sizes(work, low), 200)
        )
    )
    return sizes or [high if problem.type == PJP else next(welds.standard_sizes(work, low))]


def _size_limits(work: Work, problem: Weld, sizes: Sizes) -> bool:
    if not problem.base or problem.type == CJP:
        return True
    thicknesses = [part.thickness.value for part in problem.base]
    first, w = (
        work.symbol("t_1", thicknesses[0], SIZE),
        work.symbol("w" if problem.type == FILLET else "t_e", sizes.w, SIZE),
    )
    if problem.type == PJP:
        work.section("Limitations on size", "Section J2.1b", concept=grooves.CONCEPT)
        least = work.symbol("", grooves.min_throat(work.system, min(thicknesses)), SIZE)
        least = work.step(
            "t_e,min",
            least,
            SIZE,
            "Minimum effective throat",
            "Table J2.3",
            answer="minimum_size",
            exact=True,
        )
        if not (is_allowed := work.check(w, least, "Large enough")):
            work.findings.warn(
                f"The throat is under the {work.measurement(least.value)} of Table J2.3."
            )
        return is_allowed
    work.section("Limitations on size", "Section J2.2b" if sizes.w else plugs.CLAUSE)
    if len(set(thicknesses)) > 1 and sizes.w:
        work.findings.assume("The welds run along the edges of the first part.")
    is_allowed = not sizes.w or welds.check_size(work, w, min(thicknesses), first, "minimum_size")
    for _, width, length in holes_of(work, problem, sizes):
        work.findings.assume("The holes are in the first part.")
        plugs.mind_size(work, first, width, length)
    return is_allowed
