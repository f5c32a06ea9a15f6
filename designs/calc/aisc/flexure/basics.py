"""What every section of Chapter F is written with."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.basis import Edition
from designs.calc.units import MOMENT, NUMBER
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, sqrt
from designs.calc.working.work import Work

YIELDING, INELASTIC, ELASTIC = "yielding", "inelastic_ltb", "elastic_ltb"
FLANGE, WEB = "flange_local_buckling", "web_local_buckling"


WEB_NOT_KNOWN = "Local buckling of the web, which needs $d$ and $t_w$."


class Class(IntEnum):
    COMPACT = 0
    NONCOMPACT = 1
    SLENDER = 2


class Strength(NamedTuple):
    mode: str
    Mn: Symbol


class Unbraced(NamedTuple):
    Lb: Symbol
    Cb: Symbol
    braced_at_peak: bool = False
    reverses: bool = False  # the moment changes sign between the braces


@dataclass
class Bending:
    """A section's strengths in one sense of bending. Only buckling depends on the bracing."""

    clause: str
    Mp: Symbol
    limits: list[Strength]
    Lp: Symbol | None = None
    Lr: Symbol | None = None
    buckling: Callable[[Work, Unbraced], Strength | None] | None = None
    uses_Cb: bool = True
    is_known_at_any_length: bool = True
    grade: Class = Class.COMPACT  # the worst of its elements'


class Classified(NamedTuple):
    grade: Class
    ratio: Symbol
    compact_limit: Symbol
    slender_limit: Symbol

    @property
    def share(self) -> Expr:
        """How far it lies from the compact limit to the slender one."""
        return (self.ratio - self.compact_limit) / (self.slender_limit - self.compact_limit)


class Common:
    """A member, with the values that nearly every formula of the chapter uses."""

    def __init__(self, work: Work, member: Member) -> None:
        self.work = work
        self.member = member
        self.Fy = member.steel.Fy
        self.E = elastic_modulus(work)
        self.grade = Class.COMPACT  # the worst of the elements classified so far

    def root(self, factor: str) -> Expr:
        return literal(factor) * sqrt(self.E / self.Fy)

    def equation(self, in_16: str, in_22: str) -> str:
        return in_16 if self.work.edition is Edition.AISC_16 else in_22

    def classify(
        self, element: str, ratio: Symbol, compact: Expr, slender: Expr, case: int
    ) -> Classified:
        work, clause, mark = (
            self.work,
            f"Table B4.1b, case {case}",
            "w" if element in ("web", "stem") else "f",
        )
        title = element.capitalize()
        compact_limit = work.step(f"λ_p{mark}", compact, NUMBER, f"{title}: compact limit", clause)
        if work.at_most(
            ratio, compact_limit, title, f"the {element} is compact", "it is not compact"
        ):
            return Classified(
                Class.COMPACT, ratio, compact_limit, Symbol("", slender.value, ratio.unit)
            )
        slender_limit = work.step(
            f"λ_r{mark}", slender, NUMBER, f"{title}: noncompact limit", clause
        )
        stocky = work.at_most(
            ratio, slender_limit, title, f"the {element} is noncompact", f"the {element} is slender"
        )
        grade = Class.NONCOMPACT if stocky else Class.SLENDER
        self.grade = max(self.grade, grade)
        return Classified(grade, ratio, compact_limit, slender_limit)

    def ratio(self, name: str, formula: Expr, element: str) -> Symbol:
        return self.work.step(name, formula, NUMBER, f"{element} slenderness")

    def local(self, mode: str, formula: Expr, clause: str, title: str = "") -> Strength:
        title = title or mode.replace("_", " ").capitalize()
        return Strength(
            mode,
            self.work.step(
                "M_n,WLB" if mode == WEB else "M_n,FLB",
                formula,
                MOMENT,
                title,
                clause,
                concept="local-buckling",
            ),
        )


def in_between(Lb: Symbol, Lp: Symbol, Lr: Symbol) -> Expr:
    return (Lb - Lp) / (Lr - Lp)


def buckling_range(work: Work, Lb: Symbol, Lp: Symbol, Lr: Symbol) -> str | None:
    if work.at_most(
        Lb,
        Lp,
        "Unbraced length",
        "lateral-torsional buckling does not apply",
        "lateral-torsional buckling applies",
    ):
        return None
    inelastic = work.at_most(
        Lb, Lr, "Range", "the buckling is inelastic", "the buckling is elastic"
    )
    return INELASTIC if inelastic else ELASTIC


def buckled(work: Work, mode: str, formula: Expr, clause: str) -> Strength:
    """The standard caps this at the yield strength, which taking the least of all limits does too."""
    return Strength(
        mode,
        work.step(
            "M_n,LTB",
            formula,
            MOMENT,
            "Lateral-torsional buckling",
            clause,
            concept="lateral-torsional-buckling",
        ),
    )


def capped(work: Work, formula: Expr, cap: Expr, clause: str) -> Symbol:
    return work.step("M_p", minimum(formula, cap), MOMENT, "Plastic moment", clause, answer="Mp")
