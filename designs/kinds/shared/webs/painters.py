"""A force on a flange, and each way that the flange or the web can fail under it."""

import math
from collections.abc import Callable

from designs.figures import dimensions
from designs.figures.canvas import (
    CENTER_LINE,
    FAINT,
    GRAY,
    INK,
    OUTLINE,
    PALE,
    PINK,
    RED,
    Canvas,
    Pen,
    Svg,
)
from designs.figures.dimensions import size
from designs.kinds.shared.webs.figures import Failure, ForceOnWeb, WebFailure

DEPTH, FLANGE, HALF_WIDTH, LENGTH = 84, 6, 28, 150
STEEL_LINE, FAILED, GHOST = Pen(INK, 4), Pen(RED, 3), Pen(FAINT, 3)
YIELDED = Pen(RED, 0.9, PINK)
_STEPS = [n / 16 for n in range(17)]


def _elevation(canvas: Canvas, left: float, right: float) -> None:
    canvas.rectangle(left, 0, right, DEPTH, Pen(GRAY, 0.6, PALE))
    for y in (0, DEPTH - FLANGE):
        canvas.rectangle(left, y, right, y + FLANGE, OUTLINE)


def _force(canvas: Canvas, x: float, y: float, outward: int, pushes: bool = True) -> None:
    ends = [(x, y + outward * 28), (x, y + outward * 2)][:: 1 if pushes else -1]
    canvas.arrow(ends[0], ends[1], INK, 1.8)


def _section(canvas: Canvas, bow: Callable[[float], float], curl: float = 0) -> None:
    """`bow` is the web's sideways movement, from the bottom up."""
    canvas.line([(0, 0), (0, DEPTH)], GHOST)
    canvas.line([(bow(t), t * DEPTH) for t in _STEPS], STEEL_LINE if curl else FAILED)
    canvas.line([(bow(0) - HALF_WIDTH, 0), (bow(0) + HALF_WIDTH, 0)], STEEL_LINE)
    top = [((2 * t - 1) * HALF_WIDTH, DEPTH + curl * (2 * t - 1) ** 2) for t in _STEPS]
    canvas.line(top, FAILED if curl else STEEL_LINE)
    _force(canvas, 0, DEPTH + 2 + curl, 1, pushes=not curl)


def _stiffeners(canvas: Canvas, failure: Failure) -> None:
    for side in (1, -1):
        corners = [(2, 10), (9, 2), (24, 2), (24, DEPTH - 2), (9, DEPTH - 2), (2, DEPTH - 10)]
        canvas.polygon([(side * x, y) for x, y in corners], OUTLINE)
        if failure is Failure.BEARING:
            canvas.rectangle(side * 9, DEPTH - 9, side * 24, DEPTH - 2, YIELDED)
    _section(canvas, lambda t: 9 * math.sin(math.pi * t) ** 2 * (failure is Failure.COLUMN))
    if failure is Failure.BEARING:
        canvas.line([(0, 0), (0, DEPTH)], STEEL_LINE)


def failed(figure: WebFailure) -> Svg:
    canvas, half = Canvas(), LENGTH / 2
    match figure.failure:
        case Failure.FLANGE_BENDING:
            _section(canvas, lambda t: 0, curl=9)
        case Failure.CRIPPLING:
            _section(canvas, lambda t: 11 * math.sin(math.pi * max(2.5 * t - 1.5, 0)) ** 2)
        case Failure.SIDESWAY:
            _section(canvas, lambda t: 20 * math.cos(math.pi * t / 2) ** 2)
        case Failure.BUCKLING:
            _section(canvas, lambda t: 12 * math.sin(math.pi * t) ** 2)
            _force(canvas, 0, -2, -1)
        case Failure.YIELDING:
            _elevation(canvas, -half, half)
            canvas.polygon(
                [(-14, DEPTH), (14, DEPTH), (46, DEPTH - 13), (-46, DEPTH - 13)], YIELDED
            )
            canvas.rectangle(-14, DEPTH, 14, DEPTH + 4, OUTLINE)
            canvas.text(0, DEPTH - 25, "2.5$k$ each way", color=RED, size=12)
            _force(canvas, 0, DEPTH + 4, 1)
        case Failure.PANEL:
            _elevation(canvas, -half, half)
            canvas.polygon(
                [(-36, FLANGE + 6), (36, FLANGE), (36, DEPTH - FLANGE - 6), (-36, DEPTH - FLANGE)],
                YIELDED,
            )
            _force(canvas, -36, DEPTH, 1, pushes=False)
            _force(canvas, 36, DEPTH, 1)
        case _:
            _stiffeners(canvas, figure.failure)
    return canvas.finish(figure.failure.value)


def loaded(figure: ForceOnWeb) -> Svg:
    canvas, is_near = Canvas(), figure.from_end is not None
    x = 110 if not is_near else 60 if figure.from_end else 16
    _elevation(canvas, 0, 240)
    for end in (240,) if is_near else (0, 240):
        canvas.line([(end, -8), (end, DEPTH + 8)], CENTER_LINE)
    forces = {x: figure.direction >= 0} | ({} if figure.direction else {x + 80: False})
    for at, pushes in forces.items():
        for y, outward in ((DEPTH, 1), (0, -1))[: 1 + figure.on_both_flanges]:
            canvas.rectangle(at - 16, y, at + 16, y + 4 * outward, OUTLINE)
            _force(canvas, at, y + 4 * outward, outward, pushes)
        if figure.is_stiffened:
            canvas.rectangle(at - 2.5, FLANGE, at + 2.5, DEPTH - FLANGE, OUTLINE)
    label = "$l_b$" + (f" = {size(figure.bearing, figure.system)}" if figure.bearing else "")
    dimensions.horizontal(canvas, [x - 16, x + 16], [label], DEPTH + 42, DEPTH + 4)
    if figure.from_end:
        dimensions.horizontal(
            canvas,
            [0, x],
            [size(figure.from_end, figure.system)],
            -44 if figure.on_both_flanges else -16,
            -34 * figure.on_both_flanges,
        )
    where = "near its end" if is_near else "far from its ends"
    return canvas.finish(
        f"A member from the side, with a concentrated force on its flange, {where}."
    )


PAINTERS = {WebFailure: failed, ForceOnWeb: loaded}
