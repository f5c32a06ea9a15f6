"""A tensile test: the stress-strain curve of its readings, and the properties read from it."""

from itertools import pairwise
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc.tension import round_area
from designs.calc.basis import System
from designs.calc.errors import Refusal
from designs.calc.units import AREA, FORCE, NUMBER, SIZE, STRESS, convert
from designs.calc.working.expressions import Symbol
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.solution import Table
from designs.calc.working.work import Work
from designs.kinds.bar.inputs import Bar

OFFSET = 0.002
SHORTFALL = 0.05  # A reading this far below the line of those before it is past the straight part.


class Point(NamedTuple):
    strain: float
    stress: float


def work_test(work: Work, problem: Bar, A: Symbol, L: Symbol) -> None:
    readings = [(load.value, stretch.value) for load, stretch in problem.test or []]
    points = [Point(stretch / L.value, load / A.value) for load, stretch in readings]
    _refuse_unless_in_order(points)
    work.section("The readings")
    rows = [
        [
            work.measurement(load, FORCE),
            work.amount(stretch, SIZE),
            work.amount(f, STRESS),
            numbers.rounded(e),
        ]
        for (load, stretch), (e, f) in zip(readings, points, strict=True)
    ]
    work.add(Table("", ["Load $P$", "Elongation $δ$", "Stress $P/A$", "Strain $δ/L$"], rows))
    points = [point for point in points if any(point)]
    work.section("Modulus and strengths")
    E = _modulus(work, _straight_part(work, points, problem.elastic_points))
    offset = _offset_yield(work, [Point(0, 0), *points], E)
    greatest = work.symbol("P_max", max(load for load, _ in readings), FORCE)
    Fu = work.step("F_u", greatest / A, STRESS, "Tensile strength", answer="Fu")
    if greatest.value == readings[-1][0]:
        work.findings.warn("The load is still rising at the last reading, so $F_u$ may be greater.")
    found = [each.statement for each in (E, offset, Fu) if each]
    work.findings.headline(f"{numbers.listing(found)}.")
    _draw(work, [Point(0, 0), *points], E, offset, Fu)


def _refuse_unless_in_order(points: list[Point]) -> None:
    for number, (before, after) in enumerate(pairwise(points), 2):
        if after.strain < before.strain:
            raise Refusal(
                "test",
                f"Reading {number} has less elongation than the one before. List each load and then "
                "its elongation, in order.",
            )
    if not any(all(point) for point in points):
        raise Refusal("test", "No reading has both a load and an elongation.")


def _sums(points: list[Point]) -> tuple[float, float]:
    return sum(e * f for e, f in points), sum(e * e for e, _ in points)


def _straight_part(work: Work, points: list[Point], count: int | None) -> list[Point]:
    if count and count > len(points):
        raise Refusal("elastic_points", f"There are only {len(points)} readings past the origin.")
    if count is None:
        count = len(points)
        for n, point in enumerate(points[1:], 1):
            products, squares = _sums(points[:n])
            if point.stress * squares < (1 - SHORTFALL) * products * point.strain:
                count = n
                break
        work.findings.assume(
            f"The straight part ends before the first reading that is over {SHORTFALL:.0%} below its line."
        )
    if not _sums(points[:count])[0]:
        raise Refusal("elastic_points", "These readings give no slope. Count more of them.")
    work.note(
        f"The straight part is the first {numbers.counted(count, 'reading')} past the origin."
    )
    return points[:count]


def _modulus(work: Work, straight: list[Point]) -> Symbol:
    products, squares = _sums(straight)
    formula = Symbol("Σfε", products, work.unit(STRESS)) / Symbol(
        "Σε^2", squares, work.unit(NUMBER)
    )
    title = "Modulus of elasticity, by least squares through the origin"
    return mind_modulus(work, work.step("E", formula, STRESS, title, answer="E"))


def _offset_yield(work: Work, points: list[Point], E: Symbol) -> Symbol | None:
    def above_the_line(point: Point) -> float:
        return point.stress - E.value * (point.strain - OFFSET)

    ends = next((pair for pair in pairwise(points) if above_the_line(pair[1]) <= 0), None)
    if ends is None:
        work.findings.leave_unchecked(
            "The offset yield strength: the readings do not reach the 0.2% line."
        )
        return None
    stresses, gaps = [], []
    for n, point in enumerate(ends, 1):
        stresses.append(f := Symbol(f"f_{n}", point.stress, E.unit))
        strain = Symbol(f"ε_{n}", point.strain, work.unit(NUMBER))
        title = (
            f"Height above the 0.2% line, {'before' if n == 1 else 'after'} the curve crosses it"
        )
        gaps.append(work.step(f"g_{n}", f - E * (strain - OFFSET), STRESS, title))
    formula = stresses[0] + (stresses[1] - stresses[0]) * (gaps[0] / (gaps[0] - gaps[1]))
    return work.step(
        "F_y", formula, STRESS, "Yield strength, by the 0.2% offset", answer="offset_yield"
    )


def _draw(work: Work, points: list[Point], E: Symbol, offset: Symbol | None, Fu: Symbol) -> None:
    titles = "strain, %", f"stress, {Fu.unit.printed}"
    curve = [(100 * strain, stress) for strain, stress in points]
    peak = next(x for x, stress in curve if stress == max(f for _, f in curve))
    work.section("Stress–strain curve")
    whole = Curve(curve, are_points_shown=True)
    work.add(Graph("The whole test", *titles, [whole], [Mark(peak, Fu.value, Fu.statement)]))
    if offset is None:
        return
    at, top = 100 * (OFFSET + offset.value / E.value), 1.15 * offset.value
    last = next((n for n, (x, _) in enumerate(curve) if x > 2 * at), len(curve))
    early = curve[
        : max(last, next(n for n, (x, _) in enumerate(curve) if x >= at * (1 - 1e-9)) + 1)
    ]
    line = [(100 * OFFSET, 0.0), (100 * (OFFSET + top / E.value), top)]
    curves = [Curve(early, are_points_shown=True), Curve(line, "0.2% offset", "other")]
    work.add(
        Graph("Its start, enlarged", *titles, curves, [Mark(at, offset.value, offset.statement)])
    )


def after_fracture(work: Work, problem: Bar, A: Symbol, L: Symbol | None) -> None:
    if problem.final_length or problem.final_diameter:
        work.section("Ductility")
    if problem.final_length:
        assert L is not None
        final = work.givens.typed("L_f", problem.final_length, "Final length")
        if final.value < L.value:
            raise Refusal("final_length", f"This is less than the length at the start, {L.amount}.")
        if final.value > 2 * L.value:
            raise Refusal(
                "final_length", f"{final.amount} is over twice the length. Check its unit."
            )
        found = work.step(
            "e", 100 * ((final - L) / L), NUMBER, "Percent elongation", answer="percent_elongation"
        )
        work.findings.headline(f"It stretched {found.amount}% before it broke.")
    if problem.final_diameter:
        diameter = work.givens.typed("d_f", problem.final_diameter, "Final diameter")
        final = work.step("A_f", round_area(diameter), AREA, "Area at the neck")
        if final.value > A.value:
            raise Refusal("final_diameter", "This is wider than the bar was at the start.")
        found = work.step(
            "RA",
            100 * ((A - final) / A),
            NUMBER,
            "Percent reduction of area",
            answer="percent_reduction",
        )
        work.findings.headline(f"Its area fell by {found.amount}%.")


def mind_modulus(work: Work, E: Symbol) -> Symbol:
    if not 1000 <= convert(E.value, STRESS, work.system, System.US) <= 60_000:
        work.findings.warn(f"{E.statement} is no structural metal's. Check the unit of the length.")
    return E
