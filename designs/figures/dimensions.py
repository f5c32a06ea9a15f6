"""Dimension lines, drawn as a detailer would: a chain of ticks with a size between each pair."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.units import SIZE
from designs.figures.canvas import GREY, THIN, Canvas, Label, Pen, text_width

TICK = Pen(GREY, 1.1)
OVERSHOOT = 4


def size(value: float, system: System) -> str:
    """With an inch mark, or in millimetres with no unit, as on shop drawings."""
    if system is System.SI:
        return numbers.trimmed(value, 4)
    text = numbers.fraction(value)
    return (text if "/" in text else numbers.trimmed(value, 4)) + "″"


def spoken(value: float, system: System) -> str:
    return numbers.measurement(value, SIZE.unit(system))


def chain(
    stations: Sequence[float], written: Callable[[float], str]
) -> tuple[list[float], list[str]]:
    """The stations to tick and their labels, with four or more equal gaps taken as one."""
    runs: list[list[float]] = []  # each is its end, its gap, and how many gaps
    for start, end in pairwise(stations):
        if runs and abs(runs[-1][1] - (end - start)) < 1e-6:
            runs[-1] = [end, runs[-1][1], runs[-1][2] + 1]
        else:
            runs.append([end, end - start, 1])
    ticks, labels = [stations[0]], []
    for end, gap, count in runs:
        if count > 3:
            ticks.append(end)
            labels.append(f"{count:g} @ {written(gap)}")
        else:
            ticks += [end - gap * left for left in reversed(range(int(count)))]
            labels += [written(gap)] * int(count)
    return ticks, labels


def horizontal(
    canvas: Canvas, xs: Sequence[float], labels: Sequence[str], y: float, from_y: float
) -> None:
    """Labels go on the side away from the object, in further rows where they would touch."""
    away = 1 if y > from_y else -1
    for x in xs:
        canvas.line([(x, from_y + away * 3), (x, y + away * OVERSHOOT)])
    canvas.line([(min(xs) - OVERSHOOT, y), (max(xs) + OVERSHOOT, y)], THIN, keep_clear=True)
    for x in xs:
        canvas.line([(x - 2.5, y - 2.5), (x + 2.5, y + 2.5)], TICK)
    spans = sorted(
        zip(pairwise(xs), labels, strict=True),
        key=lambda s: text_width(s[1]) - abs(s[0][1] - s[0][0]),
    )
    for (start, end), text in spans:
        middle = (start + end) / 2
        label = canvas.place(Label(middle, y + away * (11 + 14 * row), text) for row in range(12))
        if abs(label.y - y) > 12:
            canvas.line([(middle, y), (middle, label.y - away * 7)], Pen(GREY, 0.4))


def vertical(
    canvas: Canvas, ys: Sequence[float], labels: Sequence[str], x: float, from_x: float
) -> None:
    away = 1 if x > from_x else -1
    for y in ys:
        canvas.line([(from_x + away * 3, y), (x + away * OVERSHOOT, y)])
    canvas.line([(x, min(ys) - OVERSHOOT), (x, max(ys) + OVERSHOOT)], THIN, keep_clear=True)
    for y in ys:
        canvas.line([(x - 2.5, y - 2.5), (x + 2.5, y + 2.5)], TICK)
    for (start, end), text in zip(pairwise(ys), labels, strict=True):
        middle = (start + end) / 2
        label = canvas.place(
            Label(x + away * (7 + 14 * column), middle, text, "left" if away > 0 else "right")
            for column in range(40)
        )
        if abs(label.x - x) > 8:
            canvas.line([(x, middle), (label.x - away * 2, middle)], Pen(GREY, 0.4))
