"""The kind `bolt_group`: bolts under an eccentric load."""

from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.schema import NEEDED
from designs.calc.units import AREA, FORCE, NUMBER
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.bolt_group import bracket
from designs.kinds.bolt_group.bolt import one_bolt
from designs.kinds.bolt_group.inputs import MOST_BOLTS, BoltGroup
from designs.kinds.shared import connections, demand, eccentric, verdict
from designs.kinds.shared.bolt_coefficient import coefficient, with_forces
from designs.kinds.shared.eccentric import Line, figure, tidy
from designs.kinds.shared.figures import Group


def solve(work: Work, problem: BoltGroup) -> None:
    placed = _places(work, problem)
    centroid = sum(placed) / len(placed)
    points = tuple(complex(tidy((p - centroid).real), tidy((p - centroid).imag)) for p in placed)
    if problem.standoff:
        bracket.solve(work, problem, points, eccentric.standoff_of(work, problem, problem.standoff))
        return
    for key in ("bending", "bracket"):
        if getattr(problem, key):
            raise Refusal(
                key, "This is for a load that stands out from the bolts. Give its standoff."
            )
    if problem.eccentricity is None:
        raise Missing("eccentricity", NEEDED)
    line = eccentric.line_of(
        work, problem, work.givens.typed("e_x", problem.eccentricity, "Eccentricity")
    )
    if len(points) == 1 and line.moment:
        raise Refusal("eccentricity", "One bolt is a pin, and cannot resist a moment.")
    work.illustrate(
        Group("The bolts and the load", work.system, points, (), line.through, line.direction)
    )
    required = connections.required_strength(work, problem, "P")
    C_elastic = _elastic(work, line, required, points, centroid if problem.bolts else None)
    work.section("Instantaneous center of rotation", "Manual Part 7", concept="eccentric-groups")
    C = coefficient(work, line, points, "C")
    work.findings.leave_unchecked("Bearing, tearout and slip, and the connected plates.")
    both = (
        f"{C.statement} by the instantaneous center, and {C_elastic.amount} by the elastic method"
    )
    if problem.bolt or problem.grade or demand.unknown_key(problem.load):
        _strength(work, problem, points, C, C_elastic, required)
        work.findings.headline(f"The coefficient is {both}.")
        return
    work.findings.leave_unchecked("The bolts' strength, since no size and grade were given.")
    work.findings.headline(f"The coefficient is {both}.")
    if required:
        force = work.amount(required.value / C_elastic.value, FORCE)
        work.findings.headline(f"By the elastic method, the worst bolt carries {force}.")


def _places(work: Work, problem: BoltGroup) -> list[complex]:
    if problem.bolts:
        if problem.rows or problem.columns or problem.pitch or problem.gage:
            raise Refusal("bolts", "Give the bolts' places or a grid, but not both.")
        places = [complex(x.value, y.value) for x, y in problem.bolts]
        for n, place in enumerate(places):
            if any(abs(place - other) < 1e-6 for other in places[:n]):
                raise Refusal(f"bolts.{n + 1}", "Another bolt is already at this place.")
        work.givens.add(Given("Bolts", str(len(places)), "n"))
        return places
    if problem.rows is None:
        raise Missing("rows", "Say how many rows of bolts there are.")
    rows, columns = problem.rows, problem.columns or 1
    if rows * columns > MOST_BOLTS:
        raise Refusal(
            "rows",
            f"A group has up to {MOST_BOLTS} bolts, and {rows} × {columns} is {rows * columns:,}.",
        )
    work.givens.add(Given("Rows by columns", f"{rows} × {columns}"))

    def gap(key: str, name: str, length: Quantity | None, count: int) -> float:
        if count > 1 and length is None:
            raise Missing(key, f"Give the {key}.")
        return (
            work.givens.typed(name, length, key.capitalize()).value if length and count > 1 else 0
        )

    pitch, gage = gap("pitch", "s", problem.pitch, rows), gap("gage", "g", problem.gage, columns)
    return [complex(c * gage, -r * pitch) for c in range(columns) for r in range(rows)]


def _elastic(
    work: Work,
    line: Line,
    required: Symbol | None,
    points: tuple[complex, ...],
    centroid: complex | None,
) -> Symbol:
    work.section("Elastic method", "Manual Part 7", concept="eccentric-groups")
    if centroid is not None:
        x, y = (work.measurement(tidy(part)) for part in (centroid.real, centroid.imag))
        work.note(f"The centroid is the mean of the bolts' places: $x$ = {x}, $y$ = {y}.")
    J = None
    if line.moment:
        xx, yy = sum(p.real**2 for p in points), sum(p.imag**2 for p in points)
        squares = work.symbol("Σx^2", tidy(xx), AREA) + work.symbol("Σy^2", tidy(yy), AREA)
        J = work.step("J", squares, AREA, "Polar moment, from the centroid")
    n = work.symbol("n", len(points))
    P, worst, forces = eccentric.elastic(work, line, required, points, n, J, FORCE)
    C = work.step("C_e", P / worst, NUMBER, "Effective number of bolts", answer="C_elastic")
    labels = [figure(abs(force) / worst.unit.size) for force in forces]
    caption = f"The load's share on each bolt, in {worst.unit.printed}"
    work.add(with_forces(work, caption, line, points, forces, labels))
    return C


def _strength(
    work: Work,
    problem: BoltGroup,
    points: tuple[complex, ...],
    C: Symbol,
    C_elastic: Symbol,
    required: Symbol | None,
) -> None:
    each, name = one_bolt(work, problem, points).shear, work.method.available_name
    elastic = work.step(
        name("R_e"), C_elastic * each, FORCE, "By the elastic method", answer="available_elastic"
    )
    whole = work.step(name("R_n"), C * each, FORCE, "By the instantaneous center")
    states = verdict.check_each(work, [verdict.limit_state(work, "bolt_shear", whole)], required)
    connections.conclude(work, problem, states, required)
    work.findings.headline(
        f"That is by the instantaneous center. The elastic method gives {elastic.amount}."
    )
