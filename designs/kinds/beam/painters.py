"""A stiffened girder over its shear, and a purlin on its slope."""

import cmath
import math
from itertools import pairwise

from designs.calc import numbers
from designs.calc.units import FORCE
from designs.figures import supports
from designs.figures.canvas import (
    BLUE,
    GREEN,
    HIDDEN,
    INK,
    OUTLINE,
    RED,
    SKY,
    STEEL,
    Canvas,
    Pen,
    Point,
    Svg,
)
from designs.figures.dimensions import Note, callout
from designs.kinds.beam.figures import GirderPanels, Purlin

LENGTH, PLOT_HEIGHT = 380, 90
PLATE, FIELD = Pen(INK, 1.2), Pen(RED, 0.6)


def girder(figure: GirderPanels) -> Svg:
    canvas, beam, unit = Canvas(), figure.beam, FORCE.unit(figure.system)
    scale = LENGTH / beam.length
    depth = min(max(figure.depth * scale, 22), 60)
    canvas.rectangle(0, 0, LENGTH, depth, Pen(INK, 0.6, STEEL))
    for y in (0, depth):
        canvas.line([(0, y), (LENGTH, y)], Pen(INK, 2.2))
    for x, kind in beam.supports:
        supports.support(canvas, (x * scale, -1), "pin" if kind == "fixed" else kind)
    shown = figure.stiffeners if len(figure.stiffeners) < LENGTH / 3 else []
    for x in shown:
        canvas.line([(x * scale, 0), (x * scale, depth)], PLATE)
    fields = [(a, b) for a, b, _, has_field in figure.strengths if has_field]
    for a, b in pairwise(shown):
        if any(start <= (a + b) / 2 <= end for start, end in fields):
            for y0, y1 in ((depth, 0), (0, depth)):
                canvas.line([(a * scale, y0), (b * scale, y1)], FIELD)
    if fields:
        canvas.text(0, depth + 12, "crossed panels have a tension field", "left", RED, 12)
    top = max(*(V for _, V in figure.shear), *(each[2] for each in figure.strengths))
    base = -50 - PLOT_HEIGHT

    def at(x: float, V: float) -> Point:
        return x * scale, base + V / top * PLOT_HEIGHT

    curve = [at(0, 0), *(at(*point) for point in figure.shear), at(beam.length, 0)]
    canvas.polygon(curve, Pen(BLUE, 1.4, SKY))
    canvas.avoid([*curve, curve[0]])
    steps = [at(x, V) for a, b, V, _ in figure.strengths for x in (a, b)]
    for start, end in zip(steps[::2], steps[1::2], strict=True):
        canvas.line([start, end], Pen(GREEN, 2), keep_clear=True)
    told = {V: (a + b) / 2 for a, b, V, _ in reversed(figure.strengths)}
    for V, x in told.items():
        callout(canvas, Note(*at(x, V), numbers.amount(V, unit), GREEN), gap=3)
    greatest = numbers.amount(max(V for _, V in figure.shear), unit)
    canvas.text(0, base - 12, f"required, up to {greatest}", "left", BLUE, 12)
    canvas.text(LENGTH, base - 12, "available", "right", GREEN, 12)
    strengths = numbers.listing([numbers.amount(V, unit) for V in told])
    return canvas.finish(
        f"A girder whose panels have shear strengths of {strengths}, under a shear of up to {greatest}."
    )


def purlin(figure: Purlin) -> Svg:
    canvas, turn = Canvas(), cmath.rect(1, math.radians(figure.slope))

    def at(x: float, y: float) -> Point:
        spot = complex(x, y) * turn
        return spot.real, spot.imag

    half = [(20, 0), (20, 4), (2, 4), (2, 52), (20, 52), (20, 56)]
    canvas.polygon([at(x, y) for x, y in (*half, *((-x, y) for x, y in reversed(half)))], OUTLINE)
    canvas.line([at(-90, 0), at(70, 0)], Pen(INK, 2), keep_clear=True)
    (x0, y0), (x, y) = at(-90, 0), at(0, 58)
    canvas.line([(x0, y0), (x0 + 150, y0)], HIDDEN, keep_clear=True)
    canvas.text(x0 + 4, y0 - 12, f"$θ$ = {numbers.trimmed(figure.slope, 3)}°", "left")
    size = 80
    normal, along = at(0, 58 + size * turn.real), at(max(size * turn.imag, 14), 58)
    canvas.arrow((x, y + size), (x, y), INK, 1.8)
    for tail in (normal, along):
        canvas.arrow(tail, (x, y), BLUE)
    canvas.avoid([at(-20, 56), at(20, 56), at(20, 0), at(-20, 0), at(-20, 56)])
    callout(canvas, Note(x, y + size, "$w$"), 45)
    callout(canvas, Note(*normal, "$w$ cos $θ$, about $x$", BLUE), 180)
    callout(canvas, Note(*along, "$w$ sin $θ$, about $y$", BLUE), 20)
    return canvas.finish(
        f"A purlin on a slope of {figure.slope:.3g} degrees, with a vertical load in two components."
    )


PAINTERS = {GirderPanels: girder, Purlin: purlin}
