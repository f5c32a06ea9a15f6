"""A service load that is given as a whole, with how it divides into dead and live."""

from designs.calc.errors import Refusal
from designs.calc.reading.inputs import Split
from designs.calc.reading.quantities import Quantity
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.solution import Given
from designs.calc.working.work import Work


def refuse_two_splits(split: Split, key: str) -> None:
    if split.percent_dead and split.L_over_D:
        raise Refusal(
            f"{key}.percent_dead",
            "Give the percent dead or the ratio of live to dead, but not both.",
        )


def percent_shares(work: Work, split: Split, percent: Quantity) -> dict[str, Symbol]:
    work.givens.add(Given("Dead load's share", f"{percent.value:g}%"))
    if 0 < percent.value < 1:
        work.findings.warn(
            f"The dead load is read as {percent.value:g}% of the total. For "
            f"{100 * percent.value:g}%, give {100 * percent.value:g}."
        )
    return {case: work.symbol("", share) for case, share in split.shares.items()}


def dead_and_live(work: Work, split: Split, whole: Expr) -> dict[str, Expr]:
    if split.percent_dead:
        shares = percent_shares(work, split, split.percent_dead)
        return {case: share * whole for case, share in shares.items()}
    assert split.L_over_D is not None
    k = work.givens.typed("k", split.L_over_D, "Live over dead load")
    return {"D": whole / (1 + k), "L": k * whole / (1 + k)}
