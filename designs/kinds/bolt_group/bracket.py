"""Bolts under a load that stands out from their plane, and so pulls on them as it shears them."""

from collections import Counter
from collections.abc import Callable
from contextlib import nullcontext
from typing import NamedTuple

from designs.calc.aisc import bolt_tension, manual
from designs.calc.aisc.tension import round_area
from designs.calc.errors import Missing, Refusal
from designs.calc.units import AREA, FORCE, INERTIA, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, sqrt, times, total
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.bolt_group.bolt import diameter, one_bolt
from designs.kinds.bolt_group.inputs import BLOCK, ELASTIC, PLASTIC, BoltGroup, BracketInput
from designs.kinds.shared import connections, demand, eccentric, verdict
from designs.kinds.shared.eccentric import tidy
from designs.kinds.shared.figures import Bracket, Group


class Resisted(NamedTuple):
    arm: Symbol  # the moment over the tension in the top bolt
    shares: Callable[[float], float]  # of that tension, at each level
    block: tuple[float, float] | None = None


def solve(work: Work, problem: BoltGroup, points: tuple[complex, ...], e: Symbol) -> None:
    way, ys = problem.bending or PLASTIC, sorted(point.imag for point in points)
    is_even = all(abs(low + high) < 1e-6 for low, high in zip(ys, reversed(ys), strict=True))
    _refuse_unless_workable(problem, way, points, is_even)
    one_way, levels = way == BLOCK or not is_even, tuple(sorted(set(ys)))
    work.illustrate(Group("The bolts, from the front", work.system, points, (), 0j, -1j))
    required = connections.required_strength(work, problem, "P", one_way=one_way)
    work.section("Forces in the bolts", "Manual Part 7", concept="brackets")
    P, n = eccentric.load_or_unit(work, required), work.symbol("n", len(points))
    V = work.step(
        "r_v", P / n, FORCE, "Shear, shared equally", answer="shear_force" if required else ""
    )
    found = (
        _on_a_block(work, problem, problem.bracket, ys)
        if problem.bracket
        else _about_the_centroid(work, way, ys)
    )
    clause = manual.equation(work, "7-14") if way == PLASTIC else ""
    T = work.step(
        "r_t",
        P * e / found.arm,
        FORCE,
        "Tension in the top bolt",
        clause,
        answer="tension_force" if required else "",
    )
    pulls = tuple(map(found.shares, levels))
    work.illustrate(
        Bracket(
            "The bracket, and the forces that hold it",
            work.system,
            e.value,
            levels,
            False,
            pulls,
            T.amount,
            found.block,
        )
    )
    work.findings.leave_unchecked(
        "Prying action, which adds to the tension; bearing and tearout; and the bracket itself."
    )
    if problem.grade or demand.unknown_key(problem.load) or (problem.bolt and way != BLOCK):
        state = _strength(work, problem, points, found.arm / e, V if required else None)
        connections.conclude(
            work, problem, verdict.check_each(work, [state], required), required, one_way
        )
    else:
        work.findings.leave_unchecked("The bolts' strength, since no size and grade were given.")
    each = (
        ""
        if required
        else f" For each {P.amount.replace('kips', 'kip').removeprefix('1 ')} of load:"
    )
    work.findings.headline(
        f"{each} The top bolt carries {T.amount} in tension, and {V.amount} in shear.".strip()
    )


def _refuse_unless_workable(
    problem: BoltGroup, way: str, points: tuple[complex, ...], is_even: bool
) -> None:
    key = "bolts" if problem.bolts else "rows"
    if problem.eccentricity:
        raise Refusal(
            "eccentricity",
            "Bolts are worked for a load in their plane or out from it, but not both.",
        )
    if way == BLOCK and not problem.bracket:
        raise Missing("bracket.width", "The compression block needs the bracket's size.")
    if way != BLOCK and problem.bracket:
        raise Refusal(
            "bracket", 'This is for the compression block, and goes with bending = "block".'
        )
    if way != BLOCK and not any(point.imag for point in points):
        raise Refusal(
            key, "One row of bolts has no arm about its own centroid. Use the compression block."
        )
    if abs(sum(point.real * point.imag for point in points)) > 1e-6:
        raise Refusal(
            key, "These bolts would bend sideways too. Place them evenly to the left and right."
        )
    if way == PLASTIC and not is_even:
        raise Refusal(
            "bending",
            "Equal forces balance only where the bolts above the centroid mirror those below. Choose another way.",
        )


def _about_the_centroid(work: Work, way: str, ys: list[float]) -> Resisted:
    work.findings.assume("The neutral axis is at the bolts' centroid, which is on the safe side.")
    if way == ELASTIC:
        squares, top = (
            work.symbol("Σy^2", tidy(sum(y**2 for y in ys)), AREA),
            work.symbol("y_max", ys[-1], SIZE),
        )
        return Resisted(
            work.step("z", squares / top, SIZE, "Effective arm, with the forces in step with $y$"),
            lambda y: y / ys[-1],
        )
    distances = Counter(abs(y) for y in ys if y)
    arm = total(times(count, work.symbol("", y, SIZE)) for y, count in distances.items())
    return Resisted(
        work.step("z", arm, SIZE, "Sum of the bolts' distances from the centroid"),
        lambda y: (y > 0) - (y < 0),
    )


def _on_a_block(work: Work, problem: BoltGroup, given: BracketInput, ys: list[float]) -> Resisted:
    work.findings.assume(
        "The compression block follows Case I of Manual Part 7, but was not checked against a printed example."
    )
    t, width = (
        work.givens.typed("t", given.thickness, "Bracket's thickness"),
        work.givens.typed("b", given.width, "Its width"),
    )
    bottom = (
        ys[0] - work.givens.typed("l_e", given.edge, "From the lowest bolt to its bottom").value
    )
    heights = [tidy(y - bottom) for y in ys]
    w = work.step("b_eff", minimum(8 * t, width), SIZE, "Width that bears")
    Ab = work.step("A_b", round_area(diameter(work, problem)), AREA, "Area of one bolt")

    def depth(above: list[float]) -> Expr:
        area = work.symbol("m", len(above)) * Ab
        return (sqrt(area**2 + 2 * w * Ab * work.symbol("Σy", tidy(sum(above)), SIZE)) - area) / w

    above = next(heights[n:] for n in range(len(heights)) if depth(heights[n:]).value <= heights[n])
    work.note(
        f"The block's first moment balances that of the $m$ = {len(above)} "
        f"bolts above it. Their $y$ is from the bottom."
    )
    x = work.step("x", depth(above), SIZE, "Depth of the block", answer="block_depth")
    spread = total(
        times(count, (work.symbol("", y, SIZE) - x) ** 2) for y, count in Counter(above).items()
    )
    I = work.step("I_x", w * x**3 / 3 + Ab * spread, INERTIA, "Moment of inertia", answer="Ix")
    arm = work.step(
        "z", I / ((work.symbol("y_max", heights[-1], SIZE) - x) * Ab), SIZE, "Effective arm"
    )
    axis = bottom + x.value
    return Resisted(arm, lambda y: max(y - axis, 0) / (ys[-1] - axis), (bottom, axis))


def _strength(
    work: Work, problem: BoltGroup, points: tuple[complex, ...], leverage: Expr, V: Symbol | None
) -> LimitState:
    bolt, name, n = (
        one_bolt(work, problem, points),
        work.method.available_name,
        work.symbol("n", len(points)),
    )
    work.section("Bolt tension", "Section J3")
    with work.unanswered() if V else nullcontext():
        alone = bolt_tension.with_shear(work, bolt.grade, bolt.d, None)
    if V:
        work.note("At the load given, the shear reduces that.")
        bolt_tension.with_shear(
            work, bolt.grade, bolt.d, V / problem.planes if problem.planes > 1 else V
        )
    work.section("Bolts in shear and tension", "Section J3", concept="brackets")
    sheared = work.step(name("R_v"), n * bolt.shear, FORCE, "Load that would shear the bolts")
    pulled = work.step(
        name("R_t"), leverage * alone, FORCE, "Load that would break the top one in tension"
    )
    both = work.step(
        name("R_vt"),
        bolt_tension.INTERCEPT * sheared * pulled / (sheared + pulled),
        FORCE,
        "Load at which the two meet Eq. J3-3",
    )
    whole = work.step(name("R_n"), minimum(sheared, pulled, both), FORCE, "The lowest of these")
    return verdict.limit_state(
        work, "bolt_shear" if whole.value == sheared.value else "bolt_tension", whole
    )
