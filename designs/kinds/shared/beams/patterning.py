"""Live load on some spans and not on others."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations as subsets

from designs.calc.aisc.combinations import SERVICE_LIVE, Combination
from designs.calc.mechanics.beams import Beam, Load

LIVE = ("L", SERVICE_LIVE)
MOST_SPANS = 6


def by_span(beam: Beam, load: Load) -> Iterator[tuple[int, Load]]:
    """Its part on each span, numbered from 1. A load right on a support goes with the span to its left."""
    for number, (left, right) in enumerate(beam.spans, 1):
        start, end = max(load.start, left), min(load.end, right)
        if load.kind != "w" and start == end:
            yield number, load
            return
        if start < end:
            slope = (load.end_size - load.size) / (load.end - load.start)
            sizes = (load.size + slope * (x - load.start) for x in (start, end))
            yield number, Load(load.kind, start, end, *sizes)


def every_pattern(listed: Iterable[Combination], spans: list[int]) -> list[Combination]:
    """Each combination as it is, and then with its live load on each smaller set of these spans."""
    fewer = [chosen for count in range(len(spans) - 1, 0, -1) for chosen in subsets(spans, count)]
    return [
        replace(combination, live_spans=chosen)
        for combination in listed
        for chosen in ((), *(fewer if combination.factors.keys() & LIVE else ()))
    ]
