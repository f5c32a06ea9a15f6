"""A built-up section with its axes."""

import cmath
import math
from itertools import pairwise

import shapely

from designs.calc.mechanics.assembly import Assembly, Part
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    CENTER_LINE,
    INK,
    OUTLINE,
    PINK,
    RED,
    WHITE,
    Box,
    Canvas,
    Pen,
    Point,
    Svg,
    text_width,
)
from designs.figures.dimensions import Note, callout
from designs.figures.sections import scaled
from designs.kinds.shared.figures import Parts

LARGEST_SIDE = 200
MOST_DIMENSIONS = 7
CROWDED = 30
PLASTIC_AXIS = Pen(RED, 1, dashes=(6, 3))


def extent(assembly: Assembly) -> tuple[Box, float]:
    lefts, bottoms, rights, tops = zip(
        *(part.outline.bounds for part in assembly.parts), strict=True
    )
    box = Box(min(lefts), min(bottoms), max(rights), max(tops))
    return box, LARGEST_SIDE / max(box.right - box.left, box.top - box.bottom)


def parts(figure: Parts) -> Svg:
    canvas, assembly = Canvas(), figure.assembly
    box, scale = extent(assembly)
    left, bottom, right, top = (value * scale for value in box)
    for part in sorted(assembly.parts, key=lambda part: part.is_void):
        pen = Pen(fill=WHITE) if part.is_void else OUTLINE
        canvas.rings(
            scaled(part.outline, scale),
            Pen(RED, 1.2, PINK) if part.number in figure.at_fault else pen,
        )
        for ring in scaled(part.bare, scale):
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
        if axis == 0 and len(stations) == 2:
            line -= _lowest_parts_width(canvas, figure, Box(left, bottom, right, top), scale, line)
        ticks, labels = dimensions.chain(stations, lambda gap: dimensions.size(gap, figure.system))
        draw(canvas, [tick * scale for tick in ticks], labels, line, edge)
    told = [f"A section of {len(assembly.parts)} numbered parts"]
    told += [
        f"{dimensions.spoken(box.top - box.bottom, figure.system)} deep and "
        f"{dimensions.spoken(box.right - box.left, figure.system)} wide"
    ]
    drawn = Box(left, bottom, right, top)
    numbers = [_number(canvas, part, scale, drawn) for part in assembly.parts]
    # In a pack of parts, flat ones are numbered at the side and upright ones above.
    allowed = 2 if len(numbers) <= 3 else 1
    packed = {
        note: toward % 180 != 0
        for note, toward in numbers
        if sum(math.dist(note[:2], other[:2]) < CROWDED for other, _ in numbers) > allowed
    }
    levels, ends = _axes(canvas, figure, drawn, scale) if figure.centroid else ([], [])
    if figure.centroid:
        told.append("with its centroid, principal axes and plastic neutral axis marked")
    side = max([right + 12, *(note.x for note, _ in ends)])
    dimensions.column(canvas, levels + [note for note in packed if packed[note]], side, 1)
    if upright := [note for note in packed if not packed[note]]:
        dimensions.row(canvas, upright, max([top, *(note.y for note, _ in ends)]) + 4, 1)
    for note, toward in ends:
        callout(canvas, note, toward, gap=3)
    for note, toward in (pair for pair in numbers if pair[0] not in packed):
        callout(canvas, note, toward, gap=9, leader=True)
    return canvas.finish(", ".join(told) + ".")


def _lowest_parts_width(canvas: Canvas, figure: Parts, box: Box, scale: float, y: float) -> float:
    """The whole width alone would be read as that of the part above it. Returns the room taken."""
    lowest = min(figure.assembly.solids, key=lambda part: part.outline.bounds[1])
    start, _, end, _ = lowest.outline.bounds
    text = dimensions.size(round(end - start, 6), figure.system)
    start, end = start * scale, end * scale
    room = min(start + end - 2 * box.left, 2 * box.right - start - end)
    if end - start > box.right - box.left - 1 or text_width(text) + 6 > room:
        return 0
    dimensions.horizontal(canvas, [start, end], [text], y, box.bottom)
    return 30


def _axes(
    canvas: Canvas, figure: Parts, box: Box, scale: float
) -> tuple[list[Note], list[tuple[Note, float]]]:
    """Draws them, and returns the level ones' labels, and the others' with their bearings."""
    assert figure.centroid and figure.plastic_level is not None
    x, y = (value * scale for value in figure.centroid)
    level, base = figure.plastic_level * scale, figure.assembly.bounds[1]
    canvas.line([(box.left - 8, y), (box.right + 12, y)], CENTER_LINE, keep_clear=True)
    canvas.line([(x, box.bottom - 8), (x, box.top + 12)], CENTER_LINE, keep_clear=True)
    canvas.line([(box.left - 4, level), (box.right + 12, level)], PLASTIC_AXIS, keep_clear=True)
    height = dimensions.size(float(f"{figure.centroid[1] - base:.3g}"), figure.system)
    plastic = dimensions.size(float(f"{figure.plastic_level - base:.3g}"), figure.system)
    levels = [
        Note(box.right + 12, level, f"$y_p$ = {plastic}", RED),
        Note(box.right + 12, y, f"$x$, at $ȳ$ = {height}"),
    ]
    ends = [(Note(x, box.top + 12, "$y$"), 90.0)]
    for name, turn in (("major", 0), ("minor", 90)) if figure.principal_angle % 90 else ():
        angle = figure.principal_angle + turn
        way = cmath.rect(LARGEST_SIDE * 0.4, math.radians(angle))
        # An axis stops short of the dimensions, which lie to the left and below.
        ahead, behind = (_within(box, complex(x, y), sign * way) for sign in (1, -1))
        pen = Pen(BLUE, 0.8, dashes=(9, 2, 2, 2))
        canvas.line([behind, ahead], pen, keep_clear=True)
        ends.append((Note(*ahead, name, BLUE), angle))
    dimensions.dot(canvas, x, y, 4, INK)
    return levels, ends


def _within(box: Box, start: complex, way: complex) -> Point:
    shares = [
        (edge - 12 - origin) / step
        for edge, origin, step in (
            (box.left, start.real, way.real),
            (box.bottom, start.imag, way.imag),
        )
        if step < 0
    ]
    end = start + way * min([1, *shares])
    return end.real, end.imag


def _number(canvas: Canvas, part: Part, scale: float, box: Box) -> tuple[Note, float]:
    """Marks a point to one side of the axes, and returns its label with the way outward."""
    left, bottom, right, top = part.outline.bounds
    aim = shapely.Point(left + 0.3 * (right - left), bottom + 0.72 * (top - bottom))
    x, y = (value * scale for value in shapely.shortest_line(part.region, aim).coords[0])
    if right - left > top - bottom:
        toward = 90 if 2 * y > box.bottom + box.top else -90
    else:
        toward = 0 if 2 * x > box.left + box.right else 180
    dimensions.dot(canvas, x, y, 1.4, BLUE)
    return Note(x, y, f"({part.number})", BLUE), toward
