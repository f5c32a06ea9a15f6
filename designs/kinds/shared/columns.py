"""What a column and a beam-column share."""

from designs.calc.aisc.compression import Column
from designs.calc.aisc.compression.slenderness import RECOMMENDED_SLENDERNESS
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work

NEAR_MISS = 1.25  # A trial further off than this is one that nobody would try.


def slenderness_limit(work: Work, column: Column) -> LimitState:
    return LimitState(
        "slenderness",
        "Slenderness",
        work.symbol("", RECOMMENDED_SLENDERNESS),
        column.slenderness,
        is_a_limit=True,
    )


def warn_if_slender(work: Work, column: Column) -> None:
    if not slenderness_limit(work, column).passes:
        work.findings.warn_of_slenderness(
            f"The slenderness, {column.slenderness.amount}, is over the {RECOMMENDED_SLENDERNESS} "
            "that Section E2 recommends."
        )
