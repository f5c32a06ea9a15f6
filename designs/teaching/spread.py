"""What a varying problem's variants are like, before any is handed out."""

from collections import Counter
from dataclasses import dataclass, field
from statistics import median
from typing import Any

from designs.calc import numbers, variants
from designs.calc.catalogue import Catalogue
from designs.calc.checking.answers import asked, in_words, unit_of
from designs.calc.working.solution import Refused, Solution
from designs.kinds.registry import solve

DRAWS = 60


@dataclass
class Spread:
    kept: list[Solution] = field(default_factory=list)
    passed_over: int = 0
    refused: list[tuple[str, str]] = field(default_factory=list)  # the values, and why

    @property
    def total(self) -> int:
        return len(self.kept) + self.passed_over + len(self.refused)

    @property
    def answers(self) -> list[tuple[str, str]]:
        names = dict.fromkeys(
            name for s in self.kept for name in (*asked(s), "ratio", "governs", "flexure_governs")
        )
        found = ((name, [s for s in self.kept if name in s.answers]) for name in names)
        return [(having[0].label(name), _summary(name, having)) for name, having in found if having]


def _summary(name: str, solutions: list[Solution]) -> str:
    values = [solution.answers[name].value for solution in solutions]
    sizes = [value for value in values if not isinstance(value, bool | str)]
    if not sizes:
        counts = Counter(in_words(solution, name) for solution in solutions).most_common()
        return ", ".join(f"{words} ({count})" for words, count in counts)
    low, middle, high = map(numbers.rounded, (min(sizes), median(sizes), max(sizes)))
    unit = f" {unit_of(solutions[0], name)}".rstrip()
    return f"always {low}{unit}" if low == high else f"{low} to {high}{unit}, median {middle}"


def spread_of(problem: dict[str, Any], catalogue: Catalogue) -> Spread:
    """Of distinct first draws, so that it shows what redrawing would hide."""
    plain = {key: value for key, value in problem.items() if key not in ("vary", "seed", "require")}
    spread = Spread()
    for drawn, _ in zip(
        variants.draws(variants.read_vary(problem.get("vary", {})), 0), range(DRAWS), strict=False
    ):
        outcome = solve(variants.substitute(plain, drawn), catalogue, draws=False)
        if isinstance(outcome, Refused):
            spread.refused.append((variants.listed(drawn), " ".join(outcome.errors.values())))
        elif variants.meets(problem.get("require", {}), outcome):
            spread.kept.append(outcome)
        else:
            spread.passed_over += 1
    return spread
