"""The time and memory for ten times the holes, loads, parts or problems."""

import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from random import Random

from benchmarks import problems
from benchmarks.problems import Problem, solved
from benchmarks.timing import milliseconds
from designs.render.page import solution_html
from designs.render.pdf import Cover, as_pdf
from designs.render.standalone import standalone_page

RUNS = 9
Job = Callable[[int, int], object]  # takes a count and a seed


def staggered(lines: int, in_each: int, seed: int) -> Problem:
    draw = Random(seed)
    starts = [round(draw.uniform(1.5, 4.4), 2) for _ in range(lines)]
    listed = [
        {"on": "plate", "gage": 2 + 3 * n, "holes": [start + 3 * k for k in range(in_each)]}
        for n, start in enumerate(starts)
    ]
    connection = {"type": "bolted", "bolt": "3/4", "lines": listed}
    return {"kind": "tension", "shape": f"PL1/2X{3 * lines + 1}", "connection": connection}


def loaded(count: int, seed: int) -> Problem:
    draw, beam = Random(seed), problems.beam(seed)
    places = (round(draw.uniform(0.05, 0.95) * beam["span"], 2) for _ in range(count))
    loads = [{"case": "DL"[n % 2], "P": draw.randint(1, 9), "at": x} for n, x in enumerate(places)]
    return beam | {"loads": loads}


def stacked(count: int, seed: int) -> Problem:
    draw = Random(seed)
    parts: list[Problem] = [
        {"width": draw.randint(8, 80) / 4, "height": draw.randint(2, 12) / 4} for _ in range(count)
    ]
    return {"kind": "section", "parts": [parts[0], *(p | {"place": "above"} for p in parts[1:])]}


def framed(members: int, seed: int) -> Problem:
    """Four bays have nine members to a story."""
    stories = members // 9
    nodes = {
        f"{line}{n}": [30 * k, 12 * n] for n in range(stories + 1) for k, line in enumerate("ABCDE")
    }
    columns = [(f"{line}{n}", f"{line}{n + 1}") for n in range(stories) for line in "ABCDE"]
    beams = [(f"{a}{n + 1}", f"{b}{n + 1}") for n in range(stories) for a, b in pairwise("ABCDE")]
    loads: list[Problem] = [
        {"case": "D", "member": a + b, "w": 1 + seed % 97 / 200} for a, b in beams
    ]
    return {
        "kind": "frame",
        "analysis": "direct",
        "nodes": nodes,
        "members": [
            {"from": a, "to": b, "type": "beam", "shape": "W14X311"} for a, b in columns + beams
        ],
        "supports": {f"{line}0": "fixed" for line in "ABCDE"},
        "loads": loads + [{"case": "W", "node": f"A{n + 1}", "Fx": 5} for n in range(stories)],
    }


def _shown(make: Callable[[int, int], Problem]) -> Job:
    return lambda count, seed: solution_html(solved(make(count, seed)))


def _beams(count: int, seed: int) -> list[Problem]:
    return [problems.beam(1000 * count * seed + n) for n in range(count)]


CASES: list[tuple[str, int, Job]] = [
    ("holes in each of 4 staggered lines", 6, _shown(partial(staggered, 4))),
    ("staggered lines of 4 holes", 2, _shown(lambda count, seed: staggered(count, 4, seed))),
    ("loads on a beam", 6, _shown(loaded)),
    ("parts of a section", 4, _shown(stacked)),
    ("members of a frame, by direct analysis", 27, _shown(framed)),
    ("problems on a page", 4, lambda *size: standalone_page(list(map(solved, _beams(*size))))),
    ("problems in a PDF", 2, lambda *size: as_pdf(list(map(solved, _beams(*size))), Cover(""))),
]


def _peak_bytes(job: Job, count: int) -> int:
    tracemalloc.start()
    job(count, 999)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def measure() -> Iterator[str]:
    for name, count, job in CASES:
        few, many = milliseconds(partial(job, count), partial(job, 10 * count), runs=RUNS)
        memory = _peak_bytes(job, 10 * count) / _peak_bytes(job, count)
        yield (
            f"{count} to {10 * count} {name}: {few:.0f} to {many:.0f} ms, "
            f"{many / few:.1f} times the time, {memory:.1f} times the memory"
        )
