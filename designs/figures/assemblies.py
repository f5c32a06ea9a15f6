"""A built-up section with its axes, and its stress blocks to the same scale."""

import math
from itertools import pairwise

import shapely

from designs.calc.drawings import Parts, StressBlocks
from designs.calc.mechanics.assembly import Assembly, Part
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    CENTRE_LINE,
    GREY,
    INK,
    OUTLINE,
    PINK,
    RED,
    SKY,
    WHITE,
    Box,
    Canvas,
    Pen,
    Picture,
)
from designs.figures.sections import scaled

LARGEST_SIDE = 200
MOST_DIMENSIONS = 7
PLASTIC_AXIS = Pen(RED, 1, dashes=(6, 3))


def _extent(assembly: Assembly) -> tuple[Box, float]:
    lefts, bottoms, rights, tops = zip(
        *(part.outline.bounds for part in assembly.parts), strict=True
    )
    box = Box(min(lefts), min(bottoms), max(rights), max(tops))
    return box, LARGEST_SIDE / max(box.right - box.left, box.top - box.bottom)


def parts(figure: Parts) -> Picture:
    canvas, assembly = Canvas(), figure.assembly
    box, scale = _extent(assembly)
    left, bottom, right, top = (value * scale for value in box)
    for part in sorted(assembly.parts, key=lambda part: part.is_void):
        pen = Pen(fill=WHITE) if part.is_void else OUTLINE
        canvas.rings(
            scaled(part.outline, scale),
            Pen(RED, 1.2, PINK) if part.number in figure.at_fault else pen,
        )
        for ring in scaled(part.bare, scale) if not part.is_round else []:
            canvas.avoid([*ring, ring[0]])
    for axis, draw, line, edge in (
        (0, dimensions.horizontal, bottom - 22, bottom),
        (1, dimensions.vertical, left - 24, left),
    ):
        stations = sorted(
            {round(part.outline.bounds[axis + end], 6) for part in assembly.parts for end in (0, 2)}
        )
        crowded = axis == 0 and any((b - a) * scale < 30 for a, b in pairwise(stations))
        stations = (
            [stations[0], stations[-1]] if crowded or len(stations) > MOST_DIMENSIONS else stations
        )
        ticks, labels = dimensions.chain(stations, lambda gap: dimensions.size(gap, figure.system))
        draw(canvas, [tick * scale for tick in ticks], labels, line, edge)
    told = [f"A section of {len(assembly.parts)} numbered parts"]
    told += [
        f"{dimensions.spoken(box.top - box.bottom, figure.system)} deep and "
        f"{dimensions.spoken(box.right - box.left, figure.system)} wide"
    ]
    if figure.centroid:
        _axes(canvas, figure, Box(left, bottom, right, top), scale)
        told.append("with its centroid, principal axes and plastic neutral axis marked")
    for part in assembly.parts:
        _number(canvas, part, scale, ((left + right) / 2, (bottom + top) / 2))
    return canvas.finish(", ".join(told) + ".")


def _axes(canvas: Canvas, figure: Parts, box: Box, scale: float) -> None:
    assert figure.centroid and figure.plastic_level is not None
    x, y = (value * scale for value in figure.centroid)
    level, base = figure.plastic_level * scale, figure.assembly.bounds[1]
    canvas.line([(box.left - 8, y), (box.right + 12, y)], CENTRE_LINE, keep_clear=True)
    canvas.line([(x, box.bottom - 8), (x, box.top + 12)], CENTRE_LINE, keep_clear=True)
    canvas.text(x, box.top + 20, "$y$")
    canvas.text(box.right + 15, y, "$x$", "left")
    canvas.line([(box.left - 4, level), (box.right + 12, level)], PLASTIC_AXIS, keep_clear=True)
    height = dimensions.size(float(f"{figure.centroid[1] - base:.3g}"), figure.system)
    canvas.near(box.right + 24, y, f"$ȳ$ = {height}", towards=0)
    plastic = dimensions.size(float(f"{figure.plastic_level - base:.3g}"), figure.system)
    canvas.near(
        box.right + 12, level, f"$y_p$ = {plastic}", towards=45 if level > y else -45, colour=RED
    )
    for name, turn in (("major", 0), ("minor", 90)) if figure.principal_angle % 90 else ():
        angle = figure.principal_angle + turn
        dx, dy = (f(math.radians(angle)) * LARGEST_SIDE * 0.4 for f in (math.cos, math.sin))
        canvas.line(
            [(x - dx, y - dy), (x + dx, y + dy)],
            Pen(BLUE, 0.8, dashes=(9, 2, 2, 2)),
            keep_clear=True,
        )
        canvas.near(x + dx, y + dy, name, towards=angle, colour=BLUE, gap=3)
    canvas.circle(x, y, 3.5, Pen(INK, 1, INK))


def _number(canvas: Canvas, part: Part, scale: float, middle: tuple[float, float]) -> None:
    """Points from the side of the part that is furthest out, and to one side of the axes."""
    left, bottom, right, top = part.outline.bounds
    aim = shapely.Point(left + 0.3 * (right - left), bottom + 0.72 * (top - bottom))
    x, y = (value * scale for value in shapely.shortest_line(part.region, aim).coords[0])
    is_flat = right - left > top - bottom
    towards = (90 if y > middle[1] else -90) if is_flat else (0 if x > middle[0] else 180)
    canvas.circle(x, y, 1.4, Pen(None, fill=BLUE))
    canvas.near(x, y, f"({part.number})", towards, BLUE, gap=9, leader=True)


def stress_blocks(figure: StressBlocks) -> Picture:
    canvas, full = Canvas(), 30
    _, scale = _extent(figure.assembly)
    top, centroid, plastic = (
        max(scale, 60 / figure.depth) * v
        for v in (figure.depth, figure.centroid, figure.plastic_level)
    )
    furthest = max(centroid, top - centroid)
    compression, tension = Pen(RED, 0.9, PINK), Pen(BLUE, 0.9, SKY)
    for level, pen in ((top, compression), (0, tension)):
        reach = (centroid - level) / furthest * full
        canvas.polygon([(0, centroid), (0, level), (reach, level)], pen)
        text = "$F_y$" if abs(reach) > full - 1e-6 else f"{abs(reach) / full:.2f}$F_y$"
        canvas.text(reach / 2, level + (10 if level else -10), text)
    x = 2 * full + 26
    for level, side, pen, letter in ((top, -1, compression, "C"), (0, 1, tension, "T")):
        canvas.rectangle(x, plastic, x + side * full, level, pen)
        canvas.text(x + side * full / 2, level + (10 if level else -10), "$F_y$")
        canvas.text(x - side * 9, (plastic + level) / 2, letter, colour=pen.colour or INK)
    for place, name in ((0, "elastic"), (x, "plastic")):
        canvas.line([(place, 0), (place, top)], Pen(INK, 1))
        canvas.text(place, -33, name, colour=GREY)
    return canvas.finish(
        "Two stress blocks. At first yield the stress grows evenly from zero at the centroid. When fully "
        "plastic it is the yield stress throughout: compression above the plastic axis, tension below."
    )
