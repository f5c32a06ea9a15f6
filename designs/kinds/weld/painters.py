"""Fillet welds, and a section through one."""

import cmath
import math

from designs.calc import numbers
from designs.figures import dimensions
from designs.figures.canvas import GRAY, INK, OUTLINE, WHITE, Canvas, Pen, Svg
from designs.figures.dimensions import Note, callout, size, spoken
from designs.figures.ends import UNDER, WELD, broken_off, pull
from designs.kinds.weld.figures import FilletWeld


def welded(figure: FilletWeld) -> Svg:
    canvas, system = Canvas(), figure.system
    across = figure.transverse or figure.length / 2
    along = figure.length or across / 2
    scale = min(190 / along, 90 / across)
    lap, half = max(along * scale, 24), max(across * scale / 2, 16)
    broken_off(canvas, lap, -26, -half - 16, half + 16, UNDER)
    if figure.angle:
        canvas.line([(0, 0), (lap, 0)], WELD)
        tip = cmath.rect(half + 50, math.radians(figure.angle)) + lap / 2
        canvas.arrow((lap / 2, 0), (tip.real, tip.imag))
        canvas.avoid([(-26, half + 16), (lap, half + 16), (lap, -half - 16)])
        callout(canvas, Note(tip.real, tip.imag, f"$P$, at {numbers.plain(figure.angle)}°"), 20)
    else:
        broken_off(canvas, 0, lap + 36, -half, half)
        pull(canvas, lap + 38, 0)
        for y in (half, -half)[: figure.lines * bool(figure.length)]:
            canvas.line([(0, -y), (lap, -y)], WELD)
    if figure.length:
        label = (f"{figure.lines} lines of " if figure.lines > 1 else "") + size(
            figure.length, system
        )
        dimensions.horizontal(canvas, [0, lap], [label], -half - 30, -half * (not figure.angle))
    if figure.transverse:
        canvas.line([(0, -half), (0, half)], WELD)
        dimensions.vertical(canvas, [-half, half], [size(figure.transverse, system)], -44, 0)
    _throat(canvas, canvas.bounds.right + 56, figure)
    return canvas.finish(
        f"Fillet welds of {spoken(figure.size, system)}, and a section through one."
    )


def _throat(canvas: Canvas, x: float, figure: FilletWeld) -> None:
    leg, y = 34, -16
    canvas.rectangle(x - 34, y - 12, x + leg + 14, y, UNDER)
    canvas.rectangle(x - 34, y, x, y + leg + 6, OUTLINE)
    canvas.polygon([(x, y), (x + leg, y), (x, y + leg)], Pen(INK, 1, GRAY))
    canvas.line([(x, y), (x + leg / 2, y + leg / 2)], Pen(WHITE, 1.4, dashes=(3, 2)))
    canvas.text(x + leg / 2 + 5, y + leg / 2 + 9, "throat", "left", GRAY, 12)
    dimensions.horizontal(
        canvas, [x, x + leg], [f"$w$ = {size(figure.size, figure.system)}"], y - 24, y
    )


PAINTERS = {FilletWeld: welded}
