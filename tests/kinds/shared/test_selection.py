"""A search's short cuts never change its choice: it agrees with checking every shape in full."""

import math
import random

import pytest

from designs.calc.errors import Refusal
from designs.kinds.registry import solve
from designs.kinds.shared import selection

AMONG = ["W12", "W", "S", "HSS8", "C", "WT6", "2L4", "L6", "Pipe"]
STEELS = [None, "A36", "A572-50", "A588", "A1085", {"Fy": 42, "Fu": 60}]


def member(kind, draw, scale):
    def load(most, least_wind=0):
        sizes = {"D": draw.uniform(0.1, 1), "W": draw.uniform(least_wind, 1)}
        return {case: round(size * most * scale, 2) for case, size in sizes.items()}

    length = draw.randint(4, 24)
    if kind == "tension":
        return {"load": load(100), "length": length, "connection": {"U": 0.9}}
    if kind == "compression":
        return {"load": load(100), "length": length}
    if kind == "beam_column":
        sway = {"Mx_sway": {"W": draw.randint(-40, 40)}, "B2": 1.4} if draw.random() < 0.4 else {}
        forces = {"axial": load(60, -2), "Mx": load(20, -1), "tension": draw.random() < 0.3}
        return {"length": length} | forces | sway
    if draw.random() < 0.3:
        return {"Lb": length, "moment": load(50, -2)}
    loads = [{"case": case, "w": w} for case, w in load(1, -0.5).items()]
    supports = [{"at": 0}, {"at": length * draw.choice([1, 1, 0.7])}]
    return {"span": length, "loads": loads, "supports": supports, "deflection": {"total": 240}}


def choice_by_full_checks(work, shapes, checks):
    worst = {}
    for shape in shapes:
        try:
            worst[shape.name] = max(state.ratio or 0 for state in checks(work.scratch(), shape))
        except Refusal:
            worst[shape.name] = math.inf
        if worst[shape.name] <= 1:
            return shape.name
    return min(worst, key=worst.get)


@pytest.mark.parametrize("kind", ["tension", "compression", "beam", "beam_column"])
def test_the_choice_is_that_of_full_checks(kind, catalogue, monkeypatch):
    select, outcomes = selection.select, []

    def compared(work, problem, checks, *short_cuts):
        found = select(work, problem, checks, *short_cuts)
        tried = [trial.shape for trial in found.rejected] + [found.shape] * found.works
        outcomes.append(found.works)
        assert found.shape.name == choice_by_full_checks(work, tried, checks), problem
        return found

    monkeypatch.setattr(selection, "select", compared)
    for seed in range(45):
        draw = random.Random(f"{kind} {seed}")
        problem = {
            "kind": kind,
            "shape": "?",
            "among": [draw.choice(AMONG)],
            "steel": draw.choice(STEELS),
        }
        problem |= {"method": draw.choice(["LRFD", "ASD"])} | member(
            kind, draw, draw.choice([0.3, 1, 8])
        )
        solve({key: value for key, value in problem.items() if value is not None}, catalogue)
    assert outcomes.count(True) >= 15
    assert outcomes.count(False) >= 3
