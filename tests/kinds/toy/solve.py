from designs.calc.aisc import methods
from designs.calc.aisc.tension import YIELDING
from designs.calc.units import AREA, FORCE, STRESS

from .figures import Square


def solve(work, problem):
    work.illustrate(Square("The square"))
    work.section("Yielding of the toy", "Section D2")
    A = work.step(
        "A", work.givens.typed("a", problem.side, "Side") ** 2, AREA, "Area", answer="area"
    )
    Pn = work.step("P_n", work.symbol("F_y", 50, STRESS) * A, FORCE, "Nominal strength")
    available = methods.available(work, Pn, YIELDING, answer="available")
    work.findings.headline(f"It carries {available.statement}.")
