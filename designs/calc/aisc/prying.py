"""Manual Part 9: prying action, on the flange of a tee or an angle that hangs from bolts."""

from designs.calc.aisc import manual, methods
from designs.calc.aisc.connecting import FLEXURE
from designs.calc.units import FORCE, NUMBER, SIZE, Measure
from designs.calc.working.expressions import (
    Constant,
    Expr,
    Symbol,
    maximum,
    minimum,
    product,
    sqrt,
    total,
)
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

CONCEPT = "prying-action"
PRYING_IGNORED = Mistake(
    "prying_ignored",
    "giving the bolts their full strength in tension",
    "A flange that bends pries on its bolts, so multiply their strength by $Q$.",
    CONCEPT,
)


def tributary_length(work: Work, b: Symbol, rows: int, pitch: Symbol | None, end: Symbol) -> Symbol:
    sides = [2 * minimum(1.75 * b, end)]
    if pitch:
        sides.append(product(2 * (rows - 1), minimum(1.75 * b, pitch / 2)))
    formula = total(sides) / work.symbol("n_r", rows) if pitch else total(sides)
    return work.step(
        "p",
        formula,
        SIZE,
        "Length of flange for each bolt, on average",
        "Manual Part 9",
        answer="tributary",
    )


class Flange:
    """One bolt's strip of it. `a` runs from the bolt to the edge, and `b` to the stem."""

    def __init__(
        self,
        work: Work,
        t: Symbol,
        Fu: Symbol,
        a: Symbol,
        b: Symbol,
        p: Symbol,
        d: Symbol,
        hole: Symbol,
    ) -> None:
        self.work, self.t, self.Fu, self.p = work, t, Fu, p
        manual.mention_edition(work, "Prying action")
        outer = self._step(
            "a′", minimum(a, 1.25 * b) + d / 2, SIZE, "Arm of the prying force", "9-23"
        )
        self.b = self._step("b′", b - d / 2, SIZE, "Arm of the load", "9-24")
        self.delta = self._step(
            "δ", 1 - hole / p, NUMBER, "Net share of the strip, at the bolt", "9-28"
        )
        self.rho = self._step("ρ", self.b / outer, NUMBER, "Ratio of the arms", "9-29")

    def _step(
        self, name: str, formula: Expr, measure: Measure, title: str, number: str, answer: str = ""
    ) -> Symbol:
        return self.work.step(
            name, formula, measure, title, manual.equation(self.work, number), answer=answer
        )

    def _stiff_for(self, force: Symbol) -> Expr:
        return sqrt(
            methods.nominal_needed(self.work, 4 * force * self.b, FLEXURE, self.p * self.Fu)
        )

    def share(self, B: Symbol) -> tuple[Symbol, Symbol]:
        """The share Q of a bolt's strength B that is left for the load, and the thickness that leaves it all."""
        work, t, delta = self.work, self.t, self.delta
        tc = self._step(
            "t_c",
            self._stiff_for(B),
            SIZE,
            "Thickness that develops the bolt with no prying",
            "9-30",
            "t_c",
        )
        alpha = self._step(
            "α′",
            ((tc / t) ** 2 - 1) / (delta * (1 + self.rho)),
            NUMBER,
            "Moment at the bolt over that at the stem",
            "9-38",
        )
        formula: Expr = Constant(1)
        if not work.at_most(alpha, Constant(0), "The flange", "it does not pry", "it pries"):
            both = work.at_most(
                alpha,
                Constant(1),
                "What gives way",
                "the bolts and the flange together",
                "the flange, at two hinges",
            )
            formula = (t / tc) ** 2 * (1 + (delta * alpha if both else delta))
        if work.student.errs(PRYING_IGNORED):
            formula = Constant(1)
        return self._step(
            "Q", formula, NUMBER, "Share of the bolt's strength that is left", "9-39", "Q"
        ), tc

    def without_prying(self, T: Symbol) -> Symbol:
        return self._step(
            "t_np",
            self._stiff_for(T),
            SIZE,
            "Thickness for no prying at this load",
            "9-30",
            "t_no_prying",
        )

    def least_thickness(self, T: Symbol, B: Symbol) -> Symbol | None:
        work, delta, stiff = self.work, self.delta, self.without_prying(T)
        if T.value > B.value * (1 + TOLERANCE):
            work.note("The load alone is too much for the bolts, so no thickness is enough.")
            return None
        beta = self._step("β", (B / T - 1) / self.rho, NUMBER, "The bolts' reserve", "9-35")
        has_plenty = work.at_least(
            beta,
            Constant(1),
            "Reserve",
            "the flange may form both hinges",
            "the bolts limit the prying",
        )
        formula = Constant(1) if has_plenty else minimum(1, beta / (delta * (1 - beta)))
        alpha = self._step("α′", formula, NUMBER, "Moment ratio that they allow", "9-36")
        return self._step(
            "t_min",
            stiff / sqrt(1 + delta * alpha),
            SIZE,
            "Least thickness, with prying",
            "9-37",
            "t_min",
        )

    def prying_force(self, T: Symbol, B: Symbol, tc: Symbol) -> Symbol | None:
        work, t, delta = self.work, self.t, self.delta
        work.findings.assume(
            "The prying force is from the flange's statics, and was not checked against the Manual."
        )
        alpha = work.step(
            "α",
            maximum((T / B * (tc / t) ** 2 - 1) / delta, 0),
            NUMBER,
            "Moment ratio at this load",
        )
        if alpha.value > 1 + TOLERANCE:
            work.note("That is over 1: the flange folds before it can carry this load.")
            return None
        q = work.step(
            "q",
            B * delta * alpha * self.rho * (t / tc) ** 2,
            FORCE,
            "Prying force",
            answer="prying_force",
        )
        work.step("T_b", T + q, FORCE, "Force in one bolt", answer="bolt_force")
        return q
