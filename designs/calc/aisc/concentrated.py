"""Section J10: flanges and webs under concentrated forces."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from designs.calc.aisc import connecting, methods, stability
from designs.calc.aisc.materials import elastic_modulus
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.webs import IShape
from designs.calc.basis import Method, System
from designs.calc.errors import Refusal
from designs.calc.units import AREA, FORCE, INERTIA, MOMENT, NUMBER, PER_LENGTH, SIZE, STRESS
from designs.calc.working.expressions import (
    Constant,
    Expr,
    Symbol,
    literal,
    maximum,
    minimum,
    sqrt,
    times,
)
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

BENDING, YIELDING, CRIPPLING = Factors(0.90, 1.67), Factors(1.00, 1.50), Factors(0.75, 2.00)
SIDESWAY, BUCKLING, PANEL, BEARING = Factors(0.85, 1.76), BENDING, BENDING, CRIPPLING
CONCEPT = "concentrated-forces"

END_IGNORED = Mistake(
    "end_ignored",
    "using the equation for a force far from the member's end",
    "Near the end the force can spread only one way, so the strength is about half.",
    CONCEPT,
)


class Line(NamedTuple):
    """A strength that grows in step with the bearing length."""

    formula: Callable[[Expr], Expr]
    factors: Factors
    clause: str


class LoadedWeb:
    def __init__(self, web: IShape, from_end: Symbol | None) -> None:
        """`from_end` is None where the force is far from both ends."""
        self.web, self.work, self.x = web, web.work, from_end
        self.Fy = web.member.steel.Fy

    def _is_near(self, limit: Expr, counts_at_limit: bool = False) -> bool:
        if self.x is None:
            return False
        far, near = "the force is far enough from the end", "the force is near the end"
        if counts_at_limit:
            is_near = self.work.at_most(self.x, limit, "Distance", near, far)
        else:
            is_near = not self.work.at_least(self.x, limit, "Distance", far, near)
        return is_near and not self.work.student.errs(END_IGNORED)

    def _available(self, formula: Expr, factors: Factors, clause: str, answer: str) -> Symbol:
        Rn = self.work.step("R_n", formula, FORCE, "Nominal strength", clause)
        return methods.available(self.work, Rn, factors, answer=answer)

    def flange_bending(self, answer: str) -> Symbol:
        self.work.section("Flange local bending", "Section J10.1", concept=CONCEPT)
        formula = 6.25 * self.Fy * self.web.tf**2
        is_near = self._is_near(10 * self.web.tf)
        return self._available(formula / 2 if is_near else formula, BENDING, "Eq. J10-1", answer)

    def _yielding(self) -> Line:
        web = self.web
        spread, clause = (
            (2.5, "Eq. J10-3") if self._is_near(web.d, counts_at_limit=True) else (5, "Eq. J10-2")
        )
        return Line(lambda lb: self.Fy * web.tw * (spread * web.k + lb), YIELDING, clause)

    def web_yielding(self, lb: Symbol, answer: str) -> Symbol:
        self.work.section("Web local yielding", "Section J10.2", concept=CONCEPT)
        formula, factors, clause = self._yielding()
        return self._available(formula(lb), factors, clause, answer)

    def _crippling(self) -> list[Line]:
        """Near an end there are two: for a short bearing, and for a long one."""
        d, tw, tf, E = self.web.d, self.web.tw, self.web.tf, elastic_modulus(self.work)

        def line(factor: str, term: Callable[[Expr], Expr], clause: str) -> Line:
            root = sqrt(E * self.Fy * tf / tw)
            return Line(
                lambda lb: literal(factor) * tw**2 * (1 + term(lb) * (tw / tf) ** 1.5) * root,
                CRIPPLING,
                clause,
            )

        if not self._is_near(d / 2):
            return [line("0.80", lambda lb: 3 * (lb / d), "Eq. J10-4")]
        return [
            line("0.40", lambda lb: 3 * (lb / d), "Eq. J10-5a"),
            line("0.40", lambda lb: 4 * lb / d - 0.2, "Eq. J10-5b"),
        ]

    def web_crippling(self, lb: Symbol, answer: str) -> Symbol:
        work = self.work
        work.section("Web local crippling", "Section J10.3", concept=CONCEPT)
        lines, ways = self._crippling(), ("the bearing is short", "the bearing is long")
        is_short = len(lines) == 1 or work.at_most(
            lb / self.web.d, work.symbol("", 0.2), "Bearing", *ways
        )
        formula, factors, clause = lines[0 if is_short else 1]
        return self._available(formula(lb), factors, clause, answer)

    def least_bearing(self, required: Symbol, is_compression: bool, answer: str) -> Symbol:
        work = self.work
        work.section("Required bearing length", "Section J10", concept=CONCEPT)
        work.note("Each strength is $R_1$, with no bearing length, plus $R_2$ for each unit of it.")
        lengths: list[Expr] = [self._length_for(required, self._yielding(), "web local yielding")]
        if is_compression:
            short, *long = self._crippling()
            if (
                long
                and methods.factored(work, short.formula(0.2 * self.web.d), short.factors).value
                < required.value
            ):
                work.note(
                    "A bearing of 0.2$d$ is not enough, so the equation for a long one applies."
                )
                short = long[0]
            lengths.append(self._length_for(required, short, "web local crippling"))
        is_a_reaction = self.x is not None and self.x.value <= self.web.d.value * (1 + TOLERANCE)
        lengths.append(self.web.k if is_a_reaction else Constant(0))
        title = "The greatest" + ", and at least $k$ near an end" * is_a_reaction
        return work.step("l_b", maximum(*lengths), SIZE, title, answer=answer)

    def _length_for(self, required: Symbol, line: Line, what: str) -> Symbol:
        work, name = self.work, self.work.method.available_name
        at_zero, at_one = (
            methods.factored(work, line.formula(work.symbol("", lb, SIZE)), line.factors)
            for lb in (0, 1)
        )
        R1 = work.step(name("R_1"), at_zero, FORCE, f"In {what}", line.clause)
        R2 = work.step(
            name("R_2"),
            Symbol("", at_one.value - at_zero.value, work.unit(PER_LENGTH)),
            PER_LENGTH,
            "Its rate",
        )
        return work.step("l_b", (required - R1) / R2, SIZE, f"For {what}").named("")

    def sidesway(
        self, Lb: Symbol, is_restrained: bool, Mr: Symbol | None, answer: str
    ) -> Symbol | None:
        work, web = self.work, self.web
        work.section("Web sidesway buckling", "Section J10.4", concept=CONCEPT)
        ratio = work.step(
            "r", web.slenderness / (Lb / web.bf), NUMBER, "The web's slenderness over the flange's"
        )
        limit = work.symbol("", 2.3 if is_restrained else 1.7)
        if not work.at_most(
            ratio, limit, "Range", "the web can sway", "this limit state does not apply"
        ):
            return None
        ways = "it is still elastic there", "it has yielded there, which halves $C_r$"
        has_yielded = False
        if Mr is None:
            work.findings.warn(
                "With no moment given, the beam is taken to be elastic under the force. "
                "If it has yielded there, its strength in web sidesway buckling is half as much."
            )
        else:
            My = work.step("M_y", self.Fy * web.member["Sx"], MOMENT, "Yield moment")
            has_yielded = work.at_least(
                times(1 if work.method is Method.LRFD else 1.5, Mr), My, "The beam", *ways[::-1]
            )
        Cr = work.symbol(
            "C_r", (960_000 if work.system is System.US else 6.6e6) / (1 + has_yielded), STRESS
        )
        term, clause = (
            (1 + 0.4 * ratio**3, "Eq. J10-6") if is_restrained else (0.4 * ratio**3, "Eq. J10-7")
        )
        return self._available(Cr * web.tw**3 * web.tf / web.h**2 * term, SIDESWAY, clause, answer)

    def compression_buckling(self, answer: str) -> Symbol:
        work, web = self.work, self.web
        work.section("Web compression buckling", "Section J10.5", concept=CONCEPT)
        formula = 24 * web.tw**3 * sqrt(elastic_modulus(work) * self.Fy) / web.h
        return self._available(
            formula / 2 if self._is_near(web.d / 2) else formula, BUCKLING, "Eq. J10-8", answer
        )

    def stiffener_bearing(
        self, Fy: Symbol, b: Symbol, t: Symbol, clip: Symbol, answer: str
    ) -> Symbol:
        work = self.work
        work.section("Bearing on the stiffeners' ends", "Section J7", concept=CONCEPT)
        under = (self.web.bf - self.web.tw) / 2
        Apb = work.step(
            "A_pb",
            2 * ((b if b.value <= under.value else under) - clip) * t,
            AREA,
            "Area in contact",
        )
        return self._available(1.8 * Fy * Apb, BEARING, "Eq. J7-1", answer)

    def stiffener_column(self, Fy: Symbol, b: Symbol, t: Symbol, answer: str) -> Symbol:
        work, tw = self.work, self.web.tw
        work.section("The stiffeners as a column", "Section J10.8", concept=CONCEPT)
        strip = work.step(
            "l_w",
            (12 if self._is_near(self.web.d / 2) else 25) * tw,
            SIZE,
            "Web that acts with them",
        )
        A = work.step("A_g", 2 * b * t + strip * tw, AREA, "Area of the cross")
        I = work.step(
            "I",
            t * (2 * b + tw) ** 3 / 12 + (strip - t) * tw**3 / 12,
            INERTIA,
            "About the web's center",
        )
        r = work.step("r", sqrt(I / A), SIZE, "Radius of gyration")
        slenderness = work.step("L_c/r", 0.75 * self.web.h / r, NUMBER, "Slenderness")
        return connecting.in_compression(work, Fy, A, slenderness, answer)


def panel_zone(
    web: IShape, Pr: Symbol | None, beam_depth: Symbol | None, key: str, answer: str = ""
) -> Symbol:
    """A `beam_depth` is given where the frame's analysis allows for the panel's deformation."""
    work, Fy, d, tw = web.work, web.member.steel.Fy, web.d, web.tw
    formula, number = literal("0.60") * Fy * d * tw, 9
    if beam_depth:
        formula, number = formula * (1 + 3 * web.bf * web.tf**2 / (beam_depth * d * tw)), 11
    if Pr and Pr.value:
        alpha = stability.alpha(work)
        Py = work.step("P_y", Fy * web.member["A"], FORCE, "Axial yield strength")
        share = work.step(
            "αP_r/P_y", alpha * Pr.named("P_r") / Py, NUMBER, "Share of it that is used"
        )
        if share.value > 1:
            raise Refusal(key, f"This force is past the column's yield strength, {Py.amount}.")
        ways = "it does not weaken the panel", "it weakens the panel"
        if not work.at_most(
            share, work.symbol("", 0.75 if beam_depth else 0.4), "Axial force", *ways
        ):
            formula, number = (
                formula * (1.9 - 1.2 * share if beam_depth else 1.4 - share),
                number + 1,
            )
    Rn = work.step("R_n", formula, FORCE, "Nominal strength", f"Eq. J10-{number}")
    return methods.available(work, Rn, PANEL, answer=answer)


def left_for_stiffeners(
    work: Work, force: Symbol, strengths: Iterable[Symbol], noun: str
) -> Symbol | None:
    """None where the bare member, which is the `noun`, carries it all."""
    least = minimum(*(each.named("") for each in strengths))
    is_short = force.value > least.value * (1 + TOLERANCE)
    work.section("Are stiffeners needed?", "Section J10.8", folded=not is_short, concept=CONCEPT)
    formula = force - least if is_short else maximum(force - least, 0)
    left = work.step(
        "R_st", formula, FORCE, f"What the bare {noun} cannot carry", answer="stiffener_force"
    )
    return left if is_short else None
