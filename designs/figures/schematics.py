"""Pictures of ideas, for the concept pages. They are to no scale."""

import cmath
import math
from collections.abc import Callable

from designs.calc.working.figures import Schematic
from designs.figures.canvas import (
    BLUE,
    GRAY,
    HIDDEN,
    INK,
    OUTLINE,
    PALE,
    PINK,
    RED,
    SKY,
    WHITE,
    Canvas,
    Pen,
    Point,
    Svg,
)
from designs.figures.ends import WELD, broken_off, pull

ADDED = Pen(BLUE, 1, SKY)


def _i_shape(
    canvas: Canvas, x: float, y: float, pen: Pen, turn: float = 0, depth: float = 90
) -> None:
    half, top = 24, depth / 2
    side = [(half, top), (half, top - 6), (2, top - 6), (2, 6 - top), (half, 6 - top), (half, -top)]
    corners = [complex(*corner) for corner in side]
    turned = (c * cmath.rect(1, math.radians(turn)) for c in (*corners, *(-c for c in corners)))
    canvas.polygon([(x + c.real, y + c.imag) for c in turned], pen)


def _sampled(function: Callable[[float], Point]) -> list[Point]:
    return [function(n / 40) for n in range(41)]


def _lateral_buckling(canvas: Canvas) -> str:
    _i_shape(canvas, 0, 0, HIDDEN)
    _i_shape(canvas, 48, -14, OUTLINE, -16)
    canvas.arrow((14, 58), (56, 52), RED)
    canvas.text(24, 74, "the compression flange kicks out", color=RED)
    canvas.text(24, -82, "alone, it twists")
    for x in (190, 310):
        _i_shape(canvas, x, 0, OUTLINE)
    for start, end in ((34, -34), (-34, 34), (34, 34), (-34, -34)):
        canvas.line([(193, start), (307, end)], Pen(BLUE, 2.4))
    canvas.text(250, -82, "cross-braced, neither can")
    return "One girder moved sideways and twisted; and two held upright by a cross-frame."


def _strut(canvas: Canvas) -> str:
    def bulge(share: float) -> float:
        return math.sin(math.pi * share)

    upper = _sampled(lambda s: (300 * s, 4 + 13 * bulge(s)))
    canvas.polygon([*upper, *((x, -y) for x, y in reversed(upper))])
    canvas.line(_sampled(lambda s: (300 * s, 42 * bulge(s))), Pen(BLUE, 1.4, dashes=(5, 3)))
    canvas.text(150, 54, "its bow, $y$", color=BLUE)
    for x, outward in ((0, -1), (300, 1)):
        canvas.circle(x, 0, 4, Pen(INK, 1, WHITE))
        canvas.arrow((x + 44 * outward, 0), (x + 7 * outward, 0), RED)
        canvas.text(x + 30 * outward, 14, "$P$", color=RED)
    canvas.polygon(_sampled(lambda s: (300 * s, -90 + 42 * bulge(s))), Pen(RED, 1, PINK))
    canvas.text(150, -76, "moment, $Py$")
    return (
        "A pinned strut that is deepest at its middle, where its bow and its moment are greatest."
    )


def _local_buckling(canvas: Canvas) -> str:
    def edge(depth: float, ripple: float) -> list[Point]:
        def point(share: float) -> Point:
            wave = math.sin(6 * math.pi * share) * math.sin(math.pi * share)
            return 260 * share + depth, 0.7 * depth + ripple * wave

        return _sampled(point)

    canvas.polygon([(-22, -85), (238, -85), (282, -55), (22, -55)])
    canvas.rectangle(0, -70, 260, 0, Pen(INK, 1, PALE))
    canvas.polygon([*edge(-22, 7), *reversed(edge(22, -7))])
    canvas.line(edge(0, 0), HIDDEN)
    canvas.line(edge(-22, 7), Pen(RED, 1.8))
    canvas.arrow((-62, 0), (-18, 0), RED)
    canvas.arrow((322, 0), (278, 0), RED)
    canvas.text(130, 40, "the free edges ripple; the line of the web stays straight")
    return "An I-shape whose thin top flange ripples under compression."


def _strengthening(canvas: Canvas) -> str:
    for x, label in ((0, "cover the flanges"), (130, "box the section"), (260, "brace it")):
        canvas.text(x, -66, label)
    for x in (0, 130):
        _i_shape(canvas, x, 0, OUTLINE, depth=62)
    for side in (1, -1):
        canvas.rectangle(-34, 31 * side, 34, 37 * side, ADDED)
        canvas.rectangle(130 + 24 * side, -31, 130 + 30 * side, 31, ADDED)
        canvas.arrow((260 + 34 * side, 0), (260 + 3 * side, 0), BLUE)
    canvas.line([(260, -50), (260, 50)], Pen(INK, 2.4))
    canvas.line(_sampled(lambda s: (260 + 10 * math.sin(2 * math.pi * s), 100 * s - 50)), HIDDEN)
    return "A column with plates on its flanges, one with plates across its toes, and one braced."


def _shear_lag(canvas: Canvas) -> str:
    broken_off(canvas, 0, 280, 0, 80)
    spread = _sampled(lambda s: (170 * s, 6 + 74 * s * s * (3 - 2 * s)))
    canvas.polygon([*spread, (0, 80)], Pen(INK, 1, WHITE))
    for share in (0.2, 0.45, 0.7, 0.92):
        flow = [(x + 100 * (1 - share), 3 + (y - 6) * share) for x, y in spread]
        canvas.line([*flow, (272, flow[-1][1])], Pen(BLUE, 1))
    canvas.rectangle(-50, -9, 125, 0, Pen(GRAY, 0.9, PALE))
    canvas.line([(0, 0), (125, 0)], WELD)
    canvas.text(8, 64, "nearly idle", "left", GRAY)
    canvas.text(62, -22, "joined along one edge")
    pull(canvas, 284, 40)
    return (
        "Lines of force crowding toward the one connected edge, past a corner that carries little."
    )


_SCHEMATICS = {
    "lateral buckling": _lateral_buckling,
    "local buckling": _local_buckling,
    "shear lag": _shear_lag,
    "strengthening": _strengthening,
    "strut": _strut,
}


def draw(figure: Schematic) -> Svg:
    canvas = Canvas()
    return canvas.finish(_SCHEMATICS[figure.name](canvas))
