"""Welds with their symbols, and a section through one."""

import cmath
import math

from designs.calc import numbers
from designs.figures import dimensions
from designs.figures.canvas import GRAY, INK, OUTLINE, WHITE, Canvas, Pen, Svg
from designs.figures.dimensions import Note, callout, size, spoken
from designs.figures.ends import UNDER, WELD, broken_off, pull
from designs.figures.weld_symbols import Sort, weld_symbol
from designs.kinds.weld.figures import FilletWeld, GrooveWeld


def welded(figure: FilletWeld) -> Svg:
    canvas, system = Canvas(), figure.system
    across = figure.transverse or figure.length / 2 or 1
    along = figure.length or across / 2
    scale = min(190 / along, 90 / across)
    lap, half = (
        max(along * scale, 150 if figure.holes else 24),
        max(across * scale / 2, 30 if figure.holes else 16),
    )
    broken_off(canvas, lap, -26, -half - 16, half + 16, UNDER)
    if figure.angle:
        canvas.line([(0, 0), (lap, 0)], WELD)
        tip = cmath.rect(half + 50, math.radians(figure.angle)) + lap / 2
        canvas.arrow((lap / 2, 0), (tip.real, tip.imag))
        canvas.avoid([(-26, half + 16), (lap, half + 16), (lap, -half - 16)])
        _holes(canvas, figure, lap, half)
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
    if not figure.angle:
        _holes(canvas, figure, lap, half)
    if not figure.size:
        return canvas.finish("A plate lapped on another, and held by plug or slot welds.")
    if not figure.angle:
        on_weld = (lap * 0.8, -half) if figure.length else (0.0, -half / 2)
        length = size(figure.length or figure.transverse, system).removesuffix("″")
        weld_symbol(
            canvas,
            on_weld,
            (
                max([lap + 22, *(each.box.right + 6 for each in canvas.labels if each.y < -half)]),
                -half - 26,
            ),
            Sort.FILLET,
            size(figure.size, system).removesuffix("″"),
            length,
        )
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


def _holes(canvas: Canvas, figure: FilletWeld, lap: float, half: float) -> None:
    """To no scale, and no more than three of each sort: the symbol gives their size and number."""
    for row, (count, width, length) in enumerate(figure.holes):
        y, drawn = (half / 2 * (1 - 2 * row) if len(figure.holes) > 1 else 0), min(count, 3)
        xs = [lap * (n + 0.5) / drawn for n in range(drawn)]
        for x in xs:
            for end in (-9, 9) if length else (0,):
                canvas.circle(x + end, y, 7, Pen(None, fill=INK))
            if length:
                canvas.rectangle(x - 9, y - 7, x + 9, y + 7, Pen(None, fill=INK))
        before, after = (
            size(each, figure.system).removesuffix("″") if each else "" for each in (width, length)
        )
        x = xs[0] if row else xs[-1]
        elbow = (x + 14, half + 42 + 26 * row)
        weld_symbol(
            canvas,
            (x, y + 7),
            elbow,
            Sort.PLUG,
            before if length else f"Ø{before}",
            f"{after} ({count})".strip(),
        )


def grooved(figure: GrooveWeld) -> Svg:
    canvas, half = Canvas(), 16.0
    broken_off(canvas, 0, -110, -half, half)
    broken_off(canvas, 0, 110, -half, half)
    depth = (2 * half if not figure.is_double else half) * (0.6 if figure.throat else 1)
    for side in (1, -1)[: 1 + figure.is_double]:
        corners = [(0, half - depth), (depth, half), (depth / 2, half + 3), (0, half)]
        canvas.polygon([(x, side * y) for x, y in corners], Pen(INK, 1, GRAY))
    throat, length = (
        size(each, figure.system).removesuffix("″") for each in (figure.throat, figure.length)
    )
    weld_symbol(
        canvas,
        (depth / 2, half + 3),
        (44, half + 40),
        Sort.BEVEL,
        f"({throat})" if figure.throat else "CJP",
        length,
        figure.is_double,
    )
    if figure.angle:
        pull(
            canvas,
            112,
            0,
            "$P$" if figure.angle == 90 else f"$P$ sin {numbers.plain(figure.angle)}°",
        )
    if figure.angle < 90:
        canvas.text(
            0, -half - 18, "The shear runs along the weld, into the page.", color=GRAY, size=12
        )
    fill = (
        f"with a throat of {spoken(figure.throat, figure.system)}"
        if figure.throat
        else "that fills the joint"
    )
    return canvas.finish(f"Two plates butted together, and a groove weld {fill}.")


PAINTERS = {FilletWeld: welded, GrooveWeld: grooved}
