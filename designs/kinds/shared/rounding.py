"""Rounding a required size up to one that is made."""

import math

from designs.calc.units import SIZE
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.work import Work


def up_to(value: float, step: float) -> float:
    return math.ceil(value / step - 1e-9) * step


def round_up(work: Work, name: str, least: Expr, step: Symbol, answer: str = "") -> Symbol:
    size = work.symbol("", max(up_to(least.value, step.value), step.value), SIZE)
    if answer:
        work.findings.before_rounding(answer, lambda: least.value)
    title = f"Rounded up, in steps of {work.measurement(step.value)}"
    return work.step(name, size, SIZE, title, answer=answer, exact=True)
