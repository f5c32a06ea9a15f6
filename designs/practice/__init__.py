"""Practice problems: drawn at random until one is the sort that a textbook would set."""

from random import Random
from typing import Any

from designs.calc.basis import System
from designs.calc.catalogue import Catalogue
from designs.calc.working.solution import Solution
from designs.kinds.registry import KINDS, solve
from designs.practice.metric import in_si

MOST_DRAWS = 300
SENSIBLE_RATIOS = (0.6, 1.15)


def draw(kind: str, seed: int, catalogue: Catalogue, **basis: str) -> dict[str, Any] | None:
    """None only if the tables have been edited so that no draw is sensible."""
    random = Random(f"{kind} {seed}")
    for _ in range(MOST_DRAWS):
        drawn = KINDS[kind].practice(random)
        is_metric = basis.get("units") == System.SI
        problem = {
            "kind": kind,
            **basis,
            **(in_si(drawn, catalogue.shapes) if is_metric else drawn),
        }
        solution = solve(problem, catalogue)
        if isinstance(solution, Solution) and _is_sensible(solution):
            return problem
    return None


def _is_sensible(solution: Solution) -> bool:
    ratio, (low, high) = solution.answers.get("ratio"), SENSIBLE_RATIOS
    if solution.warnings or (solution.is_design and not solution.adequate):
        return False
    return ratio is None or low <= float(ratio.value) <= high
