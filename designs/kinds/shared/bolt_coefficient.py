"""The coefficient C of a bolt group, by the instantaneous center of rotation."""

from designs.calc.aisc import deformation
from designs.calc.units import NUMBER
from designs.calc.working.expressions import EULER, Expr, Symbol
from designs.calc.working.solution import Table
from designs.calc.working.work import Purpose, Work
from designs.kinds.shared import eccentric
from designs.kinds.shared.eccentric import Line, figure
from designs.kinds.shared.figures import Group

MOST_LABELED = 12


def with_forces(
    work: Work,
    caption: str,
    line: Line,
    points: tuple[complex, ...],
    forces: list[complex],
    labels: list[str],
    center: complex | None = None,
) -> Group:
    if len(points) > MOST_LABELED:
        worst = max(range(len(points)), key=lambda n: abs(forces[n]))
        labels = [(label if n == worst else "") for n, label in enumerate(labels)]
    marks = tuple(zip(points, forces, labels, strict=True))
    return Group(caption, work.system, points, (), line.through, line.direction, marks, center)


def coefficient(work: Work, line: Line, points: tuple[complex, ...], answer: str = "") -> Symbol:
    """How many bolts the group is worth, by the instantaneous center."""
    title = "Effective number of bolts"
    if not line.moment:
        work.note("The load passes through the centroid, so every bolt gives its full strength.")
        return work.step("C", work.symbol("n", len(points)), NUMBER, title, answer=answer)
    balance = deformation.balance_bolts(points, line.direction, line.moment)
    balance = eccentric.found(balance, "eccentricity")
    if balance.center is None or work.purpose is Purpose.TRIAL:
        work.note("The center is so far off that the group all but slides.")
        return work.step(
            "C", Symbol("", balance.load, work.unit(NUMBER)), NUMBER, title, answer=answer
        )
    center = balance.center
    r0 = eccentric.lever_arm(work, line, center)
    farthest: Expr = work.symbol("Δ", deformation.BOLT_LIMIT)
    work.step(
        "R/R_ult",
        deformation.bolt_force(farthest, EULER),
        NUMBER,
        "Force in the farthest bolt",
        remark="Δ is in inches. Each other bolt deforms in proportion to its distance $r$ from the center.",
    )
    each = zip(
        points, deformation.bolt_deformations(balance.movements), balance.forces, strict=True
    )
    rows = [
        [
            str(n),
            *map(figure, (p.real, p.imag, abs(p - center), moved, abs(f), abs(f * (p - center)))),
        ]
        for n, (p, moved, f) in enumerate(each, 1)
    ]
    moment = Symbol("ΣRr", eccentric.moment_about_center(balance, points), r0.unit)
    columns = ["Bolt", "$x$", "$y$", "$r$", "Δ, in", "$R/R_ult$", "$Rr/R_ult$"]
    totals = ["Sum", *[""] * 5, moment.number()]
    work.add(Table(f"Each bolt, with {eccentric.lengths_in(work)}", columns, rows, totals=totals))
    remark = "The load's moment about the center equals the bolts'."
    C = work.step("C", moment / r0, NUMBER, title, answer=answer, remark=remark)
    eccentric.show_equilibrium(work, line, balance, "one bolt's strength")
    labels = [f"{abs(force):.2f}" for force in balance.forces]
    caption = "The forces at failure, as shares of a bolt's strength"
    work.add(with_forces(work, caption, line, points, balance.forces, labels, center))
    return C
