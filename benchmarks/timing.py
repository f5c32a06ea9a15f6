from collections.abc import Callable
from statistics import median
from time import perf_counter

WARM_UP = 5


def milliseconds(*jobs: Callable[[int], object], runs: int) -> list[float]:
    """Each job's median. They take turns, so that a busy moment slows them all alike."""
    taken: list[list[float]] = [[] for _ in jobs]
    for seed in range(WARM_UP + runs):
        for job, times in zip(jobs, taken, strict=True):
            start = perf_counter()
            job(seed)
            times.append(1000 * (perf_counter() - start))
    return [median(times[WARM_UP:]) for times in taken]
