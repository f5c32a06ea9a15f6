"""Section B3: from a nominal strength to an available one, by LRFD or by ASD."""

from typing import NamedTuple

from designs.calc.basis import Method
from designs.calc.units import FORCE, NUMBER, Measure
from designs.calc.working.expressions import Expr, Precision, Symbol, product
from designs.calc.working.mistakes import OTHER_METHOD, Mistake
from designs.calc.working.work import Work

CONCEPT = "lrfd-and-asd"
NO_FACTOR = Mistake(
    "no_resistance_factor",
    "stopping at the nominal strength",
    "Multiply it by $φ$, or divide it by $Ω$.",
    "lrfd-and-asd",
)
WRONG_FACTOR = Mistake(
    "wrong_resistance_factor",
    "using another limit state's $φ$ or $Ω$",
    "Each limit state has its own, given with its equation.",
    "lrfd-and-asd",
)


class Factors(NamedTuple):
    phi: float
    omega: float


class Factor(Symbol):
    """The φ or Ω in a strength's formula."""

    __slots__ = ()


USUAL_FACTORS = (Factors(0.90, 1.67), Factors(0.75, 2.00), Factors(0.85, 1.76))


def available(
    work: Work, nominal: Symbol, factors: Factors, measure: Measure = FORCE, *, answer: str = ""
) -> Symbol:
    title = "Design strength" if work.method is Method.LRFD else "Allowable strength"
    name, formula = work.method.available_name(nominal.name), factored(work, nominal, factors)
    return work.step(name, formula, measure, title, answer=answer, concept=CONCEPT)


def factored(work: Work, nominal: Expr, factors: Factors) -> Expr:
    factor = _factor(work, factors)
    return product(factor, nominal) if work.method is Method.LRFD else nominal / factor


def nominal_needed(work: Work, required: Expr, factors: Factors, per: Expr) -> Expr:
    """The area or modulus that, times the stress `per`, gives the required strength."""
    factor = _factor(work, factors)
    if work.method is Method.LRFD:
        return required / product(factor, per)
    return factor * required / per


def _factor(work: Work, factors: Factors) -> Symbol:
    """The resistance factor or the safety factor, whichever the method uses."""
    work.student.errs(OTHER_METHOD)  # It is made from the start, but only here has it any effect.
    if work.student.errs(NO_FACTOR):
        factors = Factors(1, 1)
    factors = work.student.errs_with(WRONG_FACTOR, USUAL_FACTORS) or factors
    name, value = ("φ", factors.phi) if work.method is Method.LRFD else ("Ω", factors.omega)
    return Factor(name, value, work.unit(NUMBER), Precision.FACTOR)
