"""The symbols of statics: supports, spread loads and moments."""

import cmath
import math

from designs.figures.canvas import GRAY, INK, WHITE, Canvas, Pen, Point

SUPPORT = Pen(INK, 1, WHITE)
HATCH = Pen(GRAY, 0.7)


def support(canvas: Canvas, at: Point, kind: str, toward: complex = -1j) -> None:
    """`toward` points from the joint to the ground."""

    def point(out: float, across: float) -> Point:
        spot = complex(*at) + toward * complex(out, across)
        return spot.real, spot.imag

    ground = 0 if kind == "fixed" else 13
    if kind == "pin":
        canvas.polygon([at, point(ground, -7), point(ground, 7)], SUPPORT)
    elif kind != "fixed":
        canvas.circle(*point(7.5, 0), 5.5, SUPPORT)
    canvas.line([point(ground, -12), point(ground, 12)], Pen(INK, 1.3), keep_clear=True)
    for across in range(-12, 12, 5):
        canvas.line([point(ground + 5, across), point(ground, across + 4)], HATCH, keep_clear=True)
    canvas.avoid([at, point(ground, 0)])


def spread_load(
    canvas: Canvas, start: Point, end: Point, heights: tuple[float, float], color: str
) -> None:
    """Arrows standing on a line; they point up where their height is negative."""
    count = max(round(math.dist(start, end) / 20), 1)
    tops = []
    for step in range(count + 1):
        x, y, height = (
            a + (b - a) * step / count
            for a, b in zip((*start, heights[0]), (*end, heights[1]), strict=True)
        )
        tops.append((x, y + abs(height)))
        if abs(height) > 4:
            tail, tip = (tops[-1], (x, y)) if height > 0 else ((x, y), tops[-1])
            canvas.arrow(tail, tip, color, 0.8, 5)
    canvas.line(tops, Pen(color, 0.9), keep_clear=True)


def moment(canvas: Canvas, at: Point, clockwise: bool, color: str, radius: float = 16) -> None:
    arc = [complex(*at) + cmath.rect(radius, math.radians(angle)) for angle in range(-30, 211, 15)]
    points = [(spot.real, spot.imag) for spot in (reversed(arc) if clockwise else arc)]
    canvas.line(points[:-1], Pen(color, 1.3), keep_clear=True)
    canvas.arrow(points[-3], points[-1], color, 1.3)
