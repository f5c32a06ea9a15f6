"""Curves on two axes."""

import math

from designs.calc import numbers
from designs.calc.working.figures import Curve, Graph
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    FAINT,
    GRAY,
    HIDDEN,
    INK,
    RED,
    THIN,
    Canvas,
    Label,
    Pen,
    Point,
    Svg,
)
from designs.figures.dimensions import Note, callout

WIDTH, HEIGHT = 300, 170
PENS = {
    "main": Pen(BLUE, 2),
    "thin": Pen(BLUE, 1.2),
    "other": Pen(GRAY, 1.2, dashes=(5, 3)),
    "demand": Pen(RED, 1, dashes=(2, 2)),
}


def _ticks(most: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10(most / 6))
    step = next(power * n for n in (1, 2, 5, 10) if most / (power * n) <= 6.5)
    return [step * n for n in range(int(most / step + 1e-9) + 1)]


def draw(figure: Graph) -> Svg:
    canvas, width, height = Canvas(), WIDTH * figure.size, HEIGHT * figure.size
    points = [
        *(point for curve in figure.curves for point in curve.points),
        *(mark[:2] for mark in figure.marks),
    ]
    right, top = (max(values) for values in zip(*points, strict=True))

    def at(x: float, y: float) -> Point:
        return x / right * width, y / top * height

    for y in _ticks(top):
        canvas.line([(-3, at(0, y)[1]), (width, at(0, y)[1])], Pen(FAINT, 0.5))
        canvas.text(-6, at(0, y)[1], numbers.trimmed(y), "right", GRAY, 12)
    for x in _ticks(right):
        canvas.line([(at(x, 0)[0], 0), (at(x, 0)[0], -3)], THIN)
        canvas.text(at(x, 0)[0], -12, numbers.trimmed(x), color=GRAY, size=12)
    canvas.line([(0, height + 12), (0, 0), (width, 0)], Pen(INK, 1), keep_clear=True)
    canvas.text(width / 2, -29, figure.x_title)
    canvas.text(-20, height + 36, figure.y_title, "left")
    for curve in figure.curves:
        canvas.line([at(*point) for point in curve.points], PENS[curve.role], keep_clear=True)
        for point in curve.points if curve.are_points_shown else ():
            dimensions.dot(canvas, *at(*point), 2.5, BLUE)
    for x, _ in figure.stations:
        canvas.line([at(x, 0), at(x, _height(figure.curves[0], x))], HIDDEN, keep_clear=True)
    for mark in figure.marks:
        dimensions.dot(canvas, *at(mark.x, mark.y), 4, INK)
    for curve in (curve for curve in figure.curves if curve.label):
        x, y = at(*curve.points[-1])
        color = PENS[curve.role].color or INK
        canvas.place(
            Label(x + 5, y + lift, curve.label, "left", color, 12)
            for lift in (0, 13, -13, 26, -26, 39)
        )
    for x, text in figure.stations:
        callout(canvas, Note(at(x, 0)[0], 6, text, GRAY), toward=45, gap=3)
    for mark in figure.marks:
        callout(canvas, Note(*at(mark.x, mark.y), mark.label), toward=45, gap=7)
    marks = (
        f"{mark.label} at {numbers.rounded(mark.x)}, {numbers.rounded(mark.y)}"
        for mark in figure.marks
    )
    return canvas.finish(
        f"A graph of {figure.y_title} against {figure.x_title}. Marked: {'; '.join(marks)}."
    )


def _height(curve: Curve, x: float) -> float:
    return min(curve.points, key=lambda point: abs(point[0] - x))[1]
