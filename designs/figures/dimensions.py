"""Dimension lines and callouts, drawn as a detailer would: no leader passes through a label."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.units import SIZE
from designs.figures.canvas import (
    GRAY,
    INK,
    TEXT_SIZE,
    THIN,
    Align,
    Canvas,
    Label,
    Pen,
    Point,
    text_width,
)

TICK = Pen(GRAY, 1.1)
OVERSHOOT = 4
LINE_HEIGHT, WORD_GAP, WIDEST_ROW = 14, 6, 480


class Note(NamedTuple):
    """A label, and the point that it is about."""

    x: float
    y: float
    text: str
    color: str = INK


def size(value: float, system: System) -> str:
    """With an inch mark, or in millimeters with no unit, as on shop drawings."""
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
    """Labels go on the side away from the object; too many for a row are listed in order."""
    away = 1 if y > from_y else -1
    for x in xs:
        canvas.line([(x, from_y + away * 3), (x, y + away * OVERSHOOT)], keep_clear=True)
    canvas.line([(min(xs) - OVERSHOOT, y), (max(xs) + OVERSHOOT, y)], THIN, keep_clear=True)
    for x in xs:
        canvas.line([(x - 2.5, y - 2.5), (x + 2.5, y + 2.5)], TICK)
    if fits_a_row(labels):
        spans = zip(pairwise(xs), labels, strict=True)
        row(canvas, [Note((a + b) / 2, y, text) for (a, b), text in spans], y, away)
    else:
        listed = ["from the left:", *(f"{text}," for text in labels[:-1]), labels[-1]]
        paragraph(canvas, [(text, INK) for text in listed], min(xs), y + away * 5, away, WORD_GAP)


def vertical(
    canvas: Canvas, ys: Sequence[float], labels: Sequence[str], x: float, from_x: float
) -> None:
    away = 1 if x > from_x else -1
    for y in ys:
        canvas.line([(from_x + away * 3, y), (x + away * OVERSHOOT, y)], keep_clear=True)
    canvas.line([(x, min(ys) - OVERSHOOT), (x, max(ys) + OVERSHOOT)], THIN, keep_clear=True)
    for y in ys:
        canvas.line([(x - 2.5, y - 2.5), (x + 2.5, y + 2.5)], TICK)
    spans = zip(pairwise(ys), labels, strict=True)
    column(canvas, [Note(x, (a + b) / 2, text) for (a, b), text in spans], x, away)


def fits_a_row(texts: Iterable[str]) -> bool:
    return sum(text_width(text) + WORD_GAP for text in texts) <= WIDEST_ROW


def row(canvas: Canvas, notes: Iterable[Note], y: float, away: int) -> None:
    """Side by side beyond the level `y`, with leaders if they have to spread out."""
    ordered = sorted(notes)
    widths = [text_width(note.text) + WORD_GAP for note in ordered]
    xs = _spread([note.x for note in ordered], widths)
    shifts = [abs(x - note.x) for x, note in zip(xs, ordered, strict=True)]
    moved = any(shift > width / 5 for shift, width in zip(shifts, widths, strict=True))
    fan = min(8 + max(shifts) / 4, 40) if moved else 0
    for x, note in zip(xs, ordered, strict=True):
        label = canvas.place(
            Label(x, y + away * (12 + fan + LINE_HEIGHT * n), note.text, color=note.color)
            for n in range(8)
        )
        if abs(label.y - note.y) > 13:
            _leader(canvas, note, (note.x, y), (x, label.y - away * 8))


def column(canvas: Canvas, notes: Iterable[Note], x: float, away: int) -> None:
    """One over another beyond the upright `x`, with leaders if they have to spread out."""
    ordered = sorted(notes, key=lambda note: note.y)
    ys = _spread([note.y for note in ordered], [LINE_HEIGHT] * len(ordered))
    shift = max((abs(y - note.y) for y, note in zip(ys, ordered, strict=True)), default=0)
    fan = min(8 + shift / 3, 40) if shift > 4 else 0
    align: Align = "left" if away > 0 else "right"
    for y, note in zip(ys, ordered, strict=True):
        label = canvas.place(
            Label(x + away * (7 + fan + 14 * n), y, note.text, align, note.color) for n in range(8)
        )
        if abs(label.x - note.x) > 8:
            _leader(canvas, note, (x, note.y), (label.x - away * 2, y))


def _leader(canvas: Canvas, note: Note, *points: Point) -> None:
    pen = Pen(GRAY if note.color == INK else note.color, 0.5)
    canvas.line([(note.x, note.y), *points], pen, keep_clear=True)


def _spread(wanted: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """Centers for things that keep their order, moved as little as will part them."""
    packed = [end - size / 2 for end, size in zip(accumulate(sizes), sizes, strict=True)]
    runs: list[tuple[float, int]] = []  # things that touch: their total offset, and their number
    for want, place in zip(wanted, packed, strict=True):
        total, count = want - place, 1
        while runs and runs[-1][0] / runs[-1][1] > total / count:
            more, others = runs.pop()
            total, count = total + more, count + others
        runs.append((total, count))
    offsets = (total / count for total, count in runs for _ in range(count))
    return [place + offset for place, offset in zip(packed, offsets, strict=True)]


def paragraph(
    canvas: Canvas, items: Iterable[tuple[str, str]], x: float, y: float, away: int, gap: float = 16
) -> None:
    """Texts with their colors, in wrapped lines beyond the level `y`."""
    lines: list[list[Label]] = [[]]
    left = x
    for text, color in items:
        if lines[-1] and left + text_width(text) > x + 0.8 * WIDEST_ROW:
            lines.append([])
            left = x
        lines[-1].append(Label(left, 0, text, "left", color))
        left += text_width(text) + gap
    for number, line in enumerate(lines[::-away]):
        for label in line:
            canvas.place([label._replace(y=y + away * (10 + 16 * number))])


def callout(
    canvas: Canvas,
    note: Note,
    toward: float = 90,
    gap: float = 6,
    leader: bool = False,
    optional: bool = False,
    size: float = TEXT_SIZE,
) -> None:
    """Write beside a point, as near the bearing `toward` as is clear of lines and labels.

    An `optional` one is left out unless there is room close by.
    """
    tried: dict[Label, Point | None] = {}  # each place, with the end of its leader
    point, half_width = (note.x, note.y), text_width(note.text, size) / 2
    for extra in (0, 12) if optional else (0, 12, 26, 42, 60, 85):
        for turn in (0, 45, -45, 90, -90, 135, -135, 180):
            way = cmath.rect(1, math.radians(toward + turn))
            lean, reach = max(abs(way.real), abs(way.imag)), gap + extra
            label = Label(
                note.x + way.real * (reach + half_width / lean),
                note.y + way.imag * (reach + 7 / lean),
                note.text,
                color=note.color,
                size=size,
            )
            box = label.box
            edge = min(max(note.x, box.left), box.right), min(max(note.y, box.bottom), box.top)
            led = leader or extra > 0
            if canvas.is_free(label) and not (led and crosses_a_label(canvas, point, edge)):
                canvas.place([label], over_lines=True)
                if led:
                    _leader(canvas, note, edge)
                return
            tried[label] = edge if led else None
    if not optional and (end := tried[canvas.place(tried, over_lines=True)]):
        _leader(canvas, note, end)


def crosses_a_label(canvas: Canvas, start: Point, end: Point) -> bool:
    return any(label.box.is_crossed_by(start, end) for label in canvas.labels)


def dot(canvas: Canvas, x: float, y: float, radius: float, color: str) -> None:
    """A marked point that labels stay off."""
    canvas.circle(x, y, radius, Pen(None, fill=color))
    canvas.avoid(
        [(x - radius, y), (x, y + radius), (x + radius, y), (x, y - radius), (x - radius, y)]
    )
