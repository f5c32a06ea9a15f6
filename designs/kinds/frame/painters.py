"""A frame in outline, its deflected shape, and the diagrams of its forces."""

import cmath
import math

from designs.calc import numbers
from designs.calc.mechanics.structure import Structure
from designs.calc.units import SPAN
from designs.figures import dimensions, supports
from designs.figures.canvas import BLUE, FAINT, GRAY, INK, RED, SKY, Canvas, Label, Pen, Point, Svg
from designs.figures.dimensions import Note, callout
from designs.kinds.frame.figures import MOST_LABELED, FrameDiagram, Plot, Skeleton

WIDEST, TALLEST, ROOMY, LARGEST = 290, 200, 42, 620
FINAL, FIRST_ORDER = Pen(BLUE, 1.5), Pen(RED, 1, dashes=(4, 3))


def _scale(structure: Structure) -> float:
    """Greater where there are many bays or stories, so that each has room."""
    scales = []
    for values, usual in zip(
        zip(*structure.nodes.values(), strict=True), (WIDEST, TALLEST), strict=True
    ):
        scales.append(
            min(max(usual, ROOMY * (len(set(values)) - 1)), LARGEST)
            / (max(values) - min(values) or 1e-9)
        )
    return min(scales)


def _frame(
    canvas: Canvas, structure: Structure, scale: float, color: str, keep_clear: bool
) -> None:
    at = {name: (x * scale, y * scale) for name, (x, y) in structure.nodes.items()}
    for strut in sorted(structure.struts, key=lambda each: each.is_beam):
        canvas.line(
            [at[strut.start], at[strut.end]], Pen(color, 2.2 if strut.is_beam else 1.2), keep_clear
        )
    for joint, kind in structure.supports.items():
        supports.support(canvas, at[joint], kind, -1 + 0j if kind == "wall roller" else -1j)


def skeleton(figure: Skeleton) -> Svg:
    canvas, structure = Canvas(), figure.structure
    scale = _scale(structure)
    _frame(canvas, structure, scale, GRAY, keep_clear=False)
    xs, ys = (
        sorted({round(value, 6) for value in values})
        for values in zip(*structure.nodes.values(), strict=True)
    )
    for (x, y), direction, text in figure.arrows:
        tail = x * scale - direction * 34
        canvas.arrow((tail, y * scale), (x * scale - direction * 3, y * scale), RED)
        label = Label(
            tail - direction * 4, y * scale, text, "right" if direction > 0 else "left", RED, 12
        )
        if canvas.is_free(label):
            canvas.place([label], over_lines=True)
    for name, (x, y) in structure.nodes.items() if not figure.arrows else ():
        if canvas.is_free(label := Label(x * scale + 4, y * scale + 9, name, "left", INK, 12)):
            canvas.place([label], over_lines=True)
    box, unit = canvas.bounds, SPAN.unit(figure.system)
    for stations, draw, edge in (
        (xs, dimensions.horizontal, box.bottom),
        (ys, dimensions.vertical, box.left),
    ):
        ticks, labels = dimensions.chain(stations, lambda gap: numbers.measurement(gap, unit))
        if 0 < len(labels) <= 8 and not figure.arrows:
            draw(canvas, [tick * scale for tick in ticks], labels, edge - 12, edge)
    pushed = (
        f", pushed sideways at {numbers.counted(len(figure.arrows), 'level')}"
        if figure.arrows
        else ""
    )
    return canvas.finish(
        f"A frame of {len(structure.nodes)} joints and {len(structure.struts)} members{pushed}."
    )


def diagram(figure: FrameDiagram) -> Svg:
    canvas, structure = Canvas(), figure.structure
    scale, plots = _scale(structure), [each for each in (figure.final, figure.first_order) if each]
    shortest = sorted(map(structure.length, structure.struts))[len(structure.struts) // 2] * scale
    greatest = max(max(map(abs, line)) for plot in plots for line in plot.offsets)
    stretch = min(max(0.3 * shortest, 12), 26) / (greatest or 1)

    def at(place: complex, offset: complex) -> Point:
        spot = place * scale + offset * stretch
        return spot.real, spot.imag

    def lines(plot: Plot) -> list[list[Point]]:
        """A force too small to see is left off."""
        return [
            [at(places[0], 0), *map(at, places, offsets), at(places[-1], 0)][
                slice(1, -1) if figure.is_a_shape else slice(None)
            ]
            for places, offsets in zip(*plot, strict=True)
            if figure.is_a_shape or max(map(abs, offsets)) * stretch > 0.5
        ]

    curves, is_small = lines(figure.final), len(structure.struts) <= MOST_LABELED
    if not figure.is_a_shape:
        canvas.polygons(curves, Pen(BLUE, 0.9, SKY))
    _frame(canvas, structure, scale, FAINT if figure.is_a_shape else GRAY, is_small)
    for curve in curves:
        if figure.is_a_shape:
            canvas.line(curve, FINAL, is_small)
        elif is_small:
            canvas.avoid(curve)
    for curve in lines(figure.first_order) if figure.first_order else ():
        canvas.line(curve, FIRST_ORDER)
    key = (
        [("solid: second order", BLUE), ("dashed: first order", RED)] if figure.first_order else []
    )
    for rank, (place, offset, text) in enumerate(figure.labels):
        if is_small:
            callout(
                canvas,
                Note(*at(place, offset), text, INK),
                math.degrees(cmath.phase(offset)),
                3,
                optional=rank > 0,
                size=12,
            )
        else:
            dimensions.dot(canvas, *at(place, offset), 3.5, INK)
            key.append((f"at the dot: {text}", INK))
    if key:
        box = canvas.bounds
        dimensions.paragraph(canvas, key, box.left, box.bottom - 2, -1)
    return canvas.finish(f"{figure.caption}. The greatest is {figure.labels[0][2]}.")


PAINTERS = {Skeleton: skeleton, FrameDiagram: diagram}
