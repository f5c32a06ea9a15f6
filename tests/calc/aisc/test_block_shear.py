"""The search for the weakest blocks, against a listing of every way to tear a plate out."""

import random
from itertools import combinations, pairwise

import pytest

T, FY, FU, DEDUCTED, WIDTH = 0.5, 36, 58, 0.875, 18


def blocks(lines, from_edge, to_edge):
    """The areas Agv, Anv and Ant, over t, of each block round these lines."""
    for count in range(1, len(lines) + 1):
        for path in combinations(lines, count):
            points = [(gage, holes[-1]) for gage, holes in path]
            points = [(-1, points[0][1]), *points, (WIDTH + 1, points[-1][1])]

            def along(gage, points=points):
                (g0, x0), (g1, x1) = next(
                    (a, b) for a, b in pairwise(points) if a[0] <= gage <= b[0]
                )
                return x0 + (x1 - x0) * (gage - g0) / (g1 - g0)

            if any(along(line[0]) < line[1][-1] + 1e-9 for line in lines if line not in path):
                continue
            sides = [
                line for line, free in ((lines[0], from_edge), (lines[-1], to_edge)) if not free
            ]
            gross = sum(along(gage) for gage, _ in sides)
            net = gross - DEDUCTED * sum(len(line[1]) - (line in path) / 2 for line in sides)
            across = (WIDTH if to_edge else lines[-1][0]) - (0 if from_edge else lines[0][0])
            across -= DEDUCTED * sum(0.5 if line in sides else 1 for line in path)
            across += sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in pairwise(points))
            yield gross, net, across


def ways(lines, is_first=True):
    if not lines:
        yield 0, 0, 0
    for count in range(1, len(lines) + 1):
        edges = [(False, False)] * (count > 1) + [(True, False)] * is_first
        for sides in edges + [(False, True)] * (count == len(lines)):
            for block in blocks(lines[:count], *sides):
                for rest in ways(lines[count:], False):
                    yield tuple(a + b for a, b in zip(block, rest, strict=True))


@pytest.mark.parametrize("seed", range(120))
def test_the_search_finds_the_weakest_of_all_ways(seed, answers):
    draw = random.Random(seed)
    gages = sorted(draw.sample([1.5, 4, 6.5, 9, 11.5, 14, 16.5], draw.randint(2, 6)))
    pitch = draw.choice([3, 4, 6])
    starts = [1.5 + draw.choice([0, 0, pitch / 4, pitch / 2, pitch]) for _ in gages]
    lines = [
        (gage, [start + n * pitch for n in range(draw.randint(1, 3))])
        for gage, start in zip(gages, starts, strict=True)
    ]
    weakest = min(
        0.6 * min(FY * gross, FU * net) + FU * across for gross, net, across in ways(lines)
    )
    connection = {
        "type": "bolted",
        "bolt": "3/4",
        "lines": [{"gage": g, "holes": h} for g, h in lines],
    }
    found = answers(
        {"kind": "tension", "shape": "PL1/2X18", "steel": "A36", "connection": connection}
    )
    assert found["block_shear"] == pytest.approx(0.75 * T * weakest)
