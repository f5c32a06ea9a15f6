"""How well the check of a student's answers works, on seeded practice problems."""

import time
import timeit
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random
from typing import Any

from designs import practice
from designs.calc.catalogue import Catalogue
from designs.calc.checking.answers import final_answers
from designs.calc.checking.reworking import Reworker
from designs.calc.working.solution import Solution, Verdict
from designs.kinds.registry import KINDS, solve
from designs.render.text import as_json

MOVED = 0.02
RANDOM_VALUES = 12


@dataclass
class Tally:
    """Each list holds one entry for each trial."""

    named: list[bool] = field(default_factory=list)
    rounded_marked_wrong: list[bool] = field(default_factory=list)
    random_named: list[bool] = field(default_factory=list)
    solve_seconds: list[float] = field(default_factory=list)
    check_seconds: list[float] = field(default_factory=list)


def _three_figures(value: float) -> float:
    return float(f"{value:.3g}")


def _numbers(solution: Solution | None) -> dict[str, float]:
    answers = solution.answers.items() if solution else ()
    return {
        name: a.value for name, a in answers if isinstance(a.value, float) and abs(a.value) > 1e-6
    }


def _seconds(action: Callable[[], object]) -> float:
    return min(timeit.repeat(action, timer=time.process_time, number=1, repeat=3))


def measure(kind: str, seed: int, catalogue: Catalogue, tally: Tally) -> None:
    method = ("LRFD", "ASD")[seed % 3 == 2]
    document: Any = practice.draw(kind, seed, catalogue, method=method)
    solution, random = solve(document, catalogue), Random(f"wrong {kind} {seed}")
    assert isinstance(solution, Solution)
    reworker, right = Reworker(KINDS[kind].work_out, catalogue, solution), _numbers(solution)

    def check(mine: dict[str, float]) -> dict[str, Verdict]:
        checked = solve(document | {"mine": mine}, catalogue)
        assert isinstance(checked, Solution)
        return checked.check

    start = reworker.work()
    assert start is not None
    for mistake, ways in start.student.chances.items():
        made = _numbers(reworker.run(made=((mistake, random.randrange(ways)),)))
        if moved := [
            name for name in right if name in made and abs(made[name] / right[name] - 1) > MOVED
        ]:
            name = random.choice(moved)
            verdict = check({name: _three_figures(made[name])})[name]
            tally.named.append(
                any(mistake in each for each in (verdict.mistakes, *verdict.alternatives))
            )

    rounded = {
        n: _three_figures(v) for n, v in _numbers(reworker.run(rounding=True)).items() if n in right
    }
    for mine in (rounded, *({name: value} for name, value in rounded.items())):
        tally.rounded_marked_wrong += [v.outcome == "wrong" for v in check(mine).values()]

    final = final_answers(solution)  # These have the most steps behind them, and so the most slips.
    for _ in range(RANDOM_VALUES):
        name, factor = (
            random.choice([name for name in right if name in final] or list(right)),
            2 ** random.uniform(-1, 1),
        )
        if abs(factor - 1) > MOVED:
            mine = {name: _three_figures(right[name] * factor)}
            tally.random_named.append(bool(check(mine)[name].mistakes))

    # The costliest check of one value: the last answer, with a number that nothing explains.
    last = list(right)[-1] if "available" not in right else "available"
    wrong = document | {"mine": {last: right[last] * 0.437}}
    tally.solve_seconds.append(_seconds(lambda: as_json(solve(document, catalogue))))
    tally.check_seconds.append(_seconds(lambda: as_json(solve(wrong, catalogue))))
