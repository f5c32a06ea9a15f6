"""A slab on its beam, and the plastic stresses in them."""

import math
from itertools import pairwise

from designs.calc import numbers
from designs.calc.aisc.composite.slabs import PARALLEL
from designs.calc.catalogue.shapes import Shape
from designs.calc.mechanics.outlines import outline
from designs.calc.units import SIZE
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    CENTER_LINE,
    CONCRETE,
    GRAY,
    HIDDEN,
    INK,
    PINK,
    RED,
    SKY,
    Canvas,
    Pen,
    Point,
    Svg,
)
from designs.figures.dimensions import Note, size, spoken
from designs.figures.sections import scaled
from designs.kinds.composite_beam.figures import SlabOnBeam, StressBlocks

HEIGHT, WIDEST_SLAB = 170, 300
DECK = Pen(INK, 1.4)
COMPRESSION, TENSION = Pen(BLUE, 0.8, SKY), Pen(RED, 0.8, PINK)


def _steel(canvas: Canvas, shape: Shape, scale: float) -> None:
    canvas.rings(scaled(outline(shape).moved(0, -shape["d"] / 2), scale))


def slab_on_beam(figure: SlabOnBeam) -> Svg:
    canvas, shape, system = Canvas(), figure.shape, figure.shape.system
    scale = HEIGHT / (shape["d"] + figure.thickness)
    half = min(max(figure.width, 1.5 * shape["bf"]) * scale, WIDEST_SLAB) / 2
    top, ribs = figure.thickness * scale, figure.rib_height * scale
    underside = [(-half, 0.0), (half, 0.0)]
    if figure.ribs == PARALLEL:
        underside = _corrugated(half, max(figure.rib_width * scale, 8), ribs)
    canvas.polygon([*underside, (half, top), (-half, top)], CONCRETE)
    if figure.ribs:
        canvas.line(underside, DECK)
    if figure.ribs and figure.ribs != PARALLEL:
        canvas.line([(-half, ribs), (half, ribs)], HIDDEN)
    _steel(canvas, shape, scale)
    height, count = (ribs + top) / 2 if ribs else 0.75 * top, figure.studs_in_a_row
    for n in range(count):
        x = ((n + 1) / (count + 1) - 0.5) * shape["bf"] * scale
        canvas.line([(x, 0), (x, height)], Pen(INK, 2.4))
        canvas.line([(x - 3.5, height), (x + 3.5, height)], Pen(INK, 2.4))
    is_whole = math.isclose(2 * half, figure.width * scale)
    label = "$b$" if figure.hides_width else f"$b$ = {size(figure.width, system)}"
    dimensions.horizontal(
        canvas, [-half, half], [label + ("" if is_whole else ", not to scale")], top + 12, top
    )
    sizes = [shape["d"], *filter(None, [figure.rib_height]), figure.thickness - figure.rib_height]
    levels = [-shape["d"] * scale, 0, *filter(None, [ribs]), top]
    dimensions.vertical(canvas, levels, [size(each, system) for each in sizes], half + 14, half)
    deck = f" on a deck whose ribs run {figure.ribs} to it" if figure.ribs else ""
    return canvas.finish(
        f"{shape.name} under a slab {spoken(figure.thickness, system)} thick{deck}, with studs."
    )


def _corrugated(half: float, width: float, height: float) -> list[Point]:
    lean, right = width / 8, [(0.0, 0.0)]
    for n in range(int(half / width) + 1):
        x, (before, after) = (n + 0.5) * width, (0.0, height)[:: -1 if n % 2 else 1]
        right += [(x - lean, before), (x + lean, after)] if x + lean < half else []
    right.append((half, right[-1][1]))
    return [*((-x, y) for x, y in reversed(right)), *right]


def stress_blocks(figure: StressBlocks) -> Svg:
    canvas, shape, system = Canvas(), figure.shape, figure.shape.system
    scale = HEIGHT / (shape["d"] + figure.thickness)
    top, bottom, axis = figure.thickness * scale, -shape["d"] * scale, -figure.pna_depth * scale
    half = shape["bf"] * scale / 2 + 14
    canvas.rectangle(-half, 0, half, top, CONCRETE)
    _steel(canvas, shape, scale)
    x, block = half + 58, top - max(figure.a * scale, 2)
    canvas.rectangle(x, block, x + 22, top, COMPRESSION)
    if axis:
        canvas.rectangle(x, min(axis, -1.5), x + 40, 0, COMPRESSION)
    canvas.rectangle(x - 40, bottom, x, axis, TENSION)
    canvas.line([(x, bottom), (x, top)], Pen(INK, 1))
    level = axis or block
    canvas.line([(-half - 8, level), (x + 44, level)], CENTER_LINE)
    canvas.text(-half - 10, level, "PNA", "right", GRAY, 12)
    canvas.text(x + 11, top + 11, "0.85$f′_c$", color=BLUE)
    canvas.text(x - 20, bottom - 11, "$F_y$", color=RED)
    notes = []
    for force in figure.forces:
        y, color = force.level * scale, BLUE if force.is_compression else RED
        ends = [(x + 84, y), (x + 50, y)][:: 1 if force.is_compression else -1]
        canvas.arrow(ends[0], ends[1], color)
        notes.append(Note(x + 84, y, force.label, color))
    dimensions.column(canvas, notes, x + 84, 1)
    levels, right = sorted(force.level for force in figure.forces), canvas.bounds.right + 2
    arms = [numbers.amount(b - a, SIZE.unit(system)) for a, b in pairwise(levels)]
    dimensions.vertical(canvas, [each * scale for each in levels], arms, right + 14, right)
    forces = numbers.listing([force.label for force in figure.forces])
    return canvas.finish(
        f"The plastic stress blocks, with {forces}, and arms of {numbers.listing(arms)}."
    )


PAINTERS = {SlabOnBeam: slab_on_beam, StressBlocks: stress_blocks}
