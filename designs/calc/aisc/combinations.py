"""The basic load combinations of ASCE 7, Sections 2.3 and 2.4."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import combinations as subsets
from itertools import product as every_choice
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.basis import Edition, Method
from designs.calc.working.expressions import Expr, literal, product, total
from designs.calc.working.mistakes import OTHER_METHOD, Mistake
from designs.calc.working.work import Work

# {L} is the live load that may be halved. {S…} is snow, whose factors ASCE 7-22 lowered when it
# made snow a strength-level load.
_COMBINATIONS = {
    Method.LRFD: [
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|{S_companion}|0.5R",
        "1.2D + 1.6Lr|{S_principal}|1.6R + {L}|0.5W",
        "1.2D + 1.0W + {L} + 0.5Lr|{S_companion}|0.5R",
        "0.9D + 1.0W",
        "1.2D + 1.0E + {L} + {S_seismic}",
        "0.9D + 1.0E",
    ],
    Method.ASD: [
        "D",
        "D + L",
        "D + Lr|{S_service}|R",
        "D + 0.75L + 0.75Lr|0.75*{S_service}|0.75R",
        "D + 0.6W",
        "D + 0.75L + 0.75*0.6W + 0.75Lr|0.75*{S_service}|0.75R",
        "0.6D + 0.6W",
        "D + 0.7E",
        "D + 0.525E + 0.75L + {S_service_seismic}",
        "0.6D + 0.7E",
    ],
}
_SNOW_ROLES = ("S_companion", "S_principal", "S_seismic", "S_service", "S_service_seismic")
_SNOW = {
    Edition.AISC_16: ("0.5S", "1.6S", "0.2S", "S", "0.75S"),
    Edition.AISC_22: ("0.3S", "1.0S", "0.15S", "0.7S", "0.1S"),
}

MOST_TEMPTING = 6
SERVICE_LIVE = "service live"  # given beside factored loads, for the deflection alone
UNFACTORED = Mistake(
    "unfactored_load",
    "adding the service loads with no factors",
    "Combine them by the method's load combinations first.",
    "lrfd-and-asd",
)
WRONG_COMBINATION = Mistake(
    "wrong_combination",
    "a load combination that does not govern, or one with the wrong factors",
    "Work every combination that applies, and take the worst.",
    "lrfd-and-asd",
)


class Term(NamedTuple):
    factors: tuple[str, ...]
    case: str

    @property
    def factor(self) -> float:
        return math.prod(map(float, self.factors))

    @property
    def label(self) -> str:
        if self.case == "factored":
            return "the factored loads"
        symbol = f"${symbol_of(self.case)}$"
        if len(self.factors) == 2:
            return f"{self.factors[0]}({self.factors[1]}{symbol})"
        return "".join(self.factors) + symbol


@dataclass(frozen=True)
class Combination:
    number: int
    terms: tuple[Term, ...]
    absent: tuple[str, ...] = ()  # given loads taken as not acting
    live_spans: tuple[int, ...] = ()  # from the left, where the live load is only on some

    @property
    def factors(self) -> dict[str, float]:
        return {term.case: term.factor for term in self.terms}

    @property
    def label(self) -> str:
        label = " + ".join(term.label for term in self.terms)
        if not self.live_spans:
            return label
        spans = numbers.listing(list(map(str, self.live_spans)))
        return f"{label} ($L$ on span{'s' * (len(self.live_spans) > 1)} {spans})"

    @property
    def title(self) -> str:
        left_out = " and ".join(f"${symbol_of(case)}$" for case in self.absent)
        return f"Combination {self.number}" + (f", with {left_out} not acting" if left_out else "")

    def apply(self, loads: Mapping[str, Expr]) -> Expr:
        terms = []
        for factors, case in self.terms:
            if case in loads:
                term = loads[case]
                for factor in reversed(factors):
                    term = product(literal(factor), term)
                terms.append(term)
        return total(terms)

    def with_loads_absent(self) -> Iterator["Combination"]:
        """ASCE 7 has every load but the dead considered as not acting, too."""
        passing = [term.case for term in self.terms if term.case != "D"]
        for count in range(1, len(passing) + 1):
            for absent in subsets(passing, count):
                if kept := tuple(term for term in self.terms if term.case not in absent):
                    yield Combination(self.number, kept, absent)


def symbol_of(case: str) -> str:
    return {"Lr": "L_r", SERVICE_LIVE: "L"}.get(case, case)


def clause(edition: Edition, method: Method) -> str:
    return f"{edition.load_standard} Section {'2.3' if method is Method.LRFD else '2.4'}"


def combinations(
    edition: Edition, method: Method, cases: Collection[str], half_live: bool = False
) -> list[Combination]:
    """Every combination, once for each way of choosing among the loads that are present."""
    found = []
    for number, groups in enumerate(_parsed(edition, method, half_live), 1):
        present = [[term for term in group if term.case in cases] for group in groups]
        found += [Combination(number, t) for t in every_choice(*filter(None, present)) if t]
    return found


def for_loads(work: Work, cases: Collection[str], half_live: bool) -> list[Combination]:
    listed = combinations(work.edition, work.method, cases, half_live)
    if work.student.errs(UNFACTORED):
        return [Combination(1, tuple(Term((), case) for case in cases))]
    work.student.errs(OTHER_METHOD)
    tempting = [c for c in distinct(listed) if c.number == 1 or len(c.terms) > 1]
    if work.method is Method.LRFD and {"D", "L"} <= set(cases):
        tempting.append(Combination(2, (Term(("1.6",), "D"), Term(("1.2",), "L"))))
    wrong = work.student.errs_with(
        WRONG_COMBINATION, tempting[:MOST_TEMPTING] if len(cases) > 1 else []
    )
    return [wrong] if wrong else listed


def distinct(listed: list[Combination]) -> list[Combination]:
    first: dict[frozenset[tuple[str, float]], Combination] = {}
    for combination in listed:
        first.setdefault(frozenset(combination.factors.items()), combination)
    return list(first.values())


def with_any_absent(listed: list[Combination]) -> list[Combination]:
    """Where loads may oppose each other: these, and each again with some of its loads not acting."""
    return distinct([*listed, *(fewer for one in listed for fewer in one.with_loads_absent())])


def able_to_govern(listed: list[Combination]) -> list[Combination]:
    """Those that no other matches or passes in every factor.

    The rest may be dropped only where more of any load is never better, as in a plain sum.
    """
    listed = distinct(listed)
    factors = [combination.factors for combination in listed]
    return [
        combination
        for combination, own in zip(listed, factors, strict=True)
        if not any(
            other is not own and all(other.get(case, 0) >= own[case] for case in own)
            for other in factors
        )
    ]


@cache
def _parsed(edition: Edition, method: Method, half_live: bool) -> list[list[list[Term]]]:
    fill = dict(zip(_SNOW_ROLES, _SNOW[edition], strict=True), L="0.5L" if half_live else "L")
    return [
        [
            [
                Term(tuple(re.findall(r"[\d.]+", term)), term.lstrip("0123456789.*"))
                for term in group.split("|")
            ]
            for group in text.format(**fill).split(" + ")
        ]
        for text in _COMBINATIONS[method]
    ]
