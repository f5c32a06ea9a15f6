"""Back from an available strength to the nominal one, and to the nominal one that a load needs."""

import math

from designs.calc.aisc.methods import CONCEPT, Factor
from designs.calc.basis import Method
from designs.calc.units import MEASURES_BY_UNIT, NUMBER
from designs.calc.working.expressions import Expr, Operation, Precision, Symbol
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work


def share_available(strength: Expr) -> float | None:
    """The available strength over the nominal, by the factors that it was worked with."""
    if isinstance(strength, Symbol):
        return share_available(strength.source) if strength.source else None
    if not isinstance(strength, Operation):
        return None
    parts = strength.arguments
    if strength.operator in ("min", "max"):
        return share_available(next(part for part in parts if part.value == strength.value))
    if strength.operator == "sum":
        shares = [share_available(part) for part in parts]
        nominal = sum(p.value / share for p, share in zip(parts, shares, strict=True) if share)
        return strength.value / nominal if all(shares) and nominal else None
    if strength.operator == "quotient":
        top, bottom = parts
        return 1 / bottom.value if isinstance(bottom, Factor) else share_available(top)
    if strength.operator != "product":
        return None
    own = next((part.value for part in parts if isinstance(part, Factor)), None)
    return own or next(filter(None, map(share_available, parts)), None)


def answer_nominal(work: Work, state: LimitState, required: Symbol | None) -> None:
    available, share = state.available, share_available(state.available)
    if share is None:
        return
    measure, letter = MEASURES_BY_UNIT[available.unit.name], "R"
    if len(named := available.name.lstrip("Σφ")) > 1 and named[0] in "PMV":
        letter = named[0]
    is_lrfd = work.method is Method.LRFD
    value = share if is_lrfd else 1 / share
    is_round = math.isclose(value, round(value, 2))
    precision = Precision.FACTOR if is_round else Precision.COMPUTED
    factor = Symbol("φ" if is_lrfd else "Ω", value, work.unit(NUMBER), precision)
    work.extra_section("Nominal strength", "Section B3", CONCEPT)
    if "nominal" not in work.solution.answers:
        strength = available.named("")
        formula = strength / factor if is_lrfd else factor * strength
        work.step(f"{letter}_n", formula, measure, state.title, answer="nominal")
    if required:
        required_nominal(work, letter, required, factor)
    if not work.solution.sections[-1].blocks:
        work.solution.sections.pop()


def required_nominal(work: Work, letter: str, required: Symbol, factor: Symbol) -> Symbol:
    is_lrfd = work.method is Method.LRFD
    return work.step(
        f"{letter}_n,req",
        required / factor if is_lrfd else factor * required,
        MEASURES_BY_UNIT[required.unit.name],
        "Required nominal strength",
        "Eq. B3-1" if is_lrfd else "Eq. B3-2",
        answer="required_nominal",
    )
