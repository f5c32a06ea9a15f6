"""Stress blocks, to the same scale as their section."""

from designs.figures.canvas import BLUE, GRAY, INK, PINK, RED, SKY, Canvas, Pen, Svg
from designs.kinds.section.figures import StressBlocks
from designs.kinds.shared.painters.assemblies import extent


def stress_blocks(figure: StressBlocks) -> Svg:
    canvas, full = Canvas(), 30
    _, scale = extent(figure.assembly)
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
        canvas.text(x + side * (full + 9), (plastic + level) / 2, letter, color=pen.color or INK)
    for place, name in ((0, "elastic"), (x, "plastic")):
        canvas.line([(place, 0), (place, top)], Pen(INK, 1))
        canvas.text(place, -33, name, color=GRAY)
    return canvas.finish(
        "Two stress blocks. At first yield the stress grows evenly from zero at the centroid. When fully "
        "plastic it is the yield stress throughout: compression above the plastic axis, tension below."
    )


PAINTERS = {StressBlocks: stress_blocks}
