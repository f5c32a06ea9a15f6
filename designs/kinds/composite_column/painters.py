"""An encased or a filled section."""

import math

from designs.calc.mechanics.outlines import outline
from designs.figures import dimensions
from designs.figures.canvas import CONCRETE, GRAY, INK, Canvas, Pen, Svg
from designs.figures.dimensions import size, spoken
from designs.figures.sections import scaled
from designs.kinds.composite_column.figures import InConcrete

LARGEST_SIDE = 160


def draw(figure: InConcrete) -> Svg:
    canvas, shape, system = Canvas(), figure.shape, figure.shape.system
    steel = outline(shape)
    left, bottom, right, top = steel.bounds
    width, depth = figure.encasement or (right - left, top - bottom)
    scale = LARGEST_SIDE / max(width, depth)
    x, y, rings = width * scale / 2, depth * scale / 2, scaled(steel, scale)
    if figure.encasement:
        canvas.rectangle(-x, -y, x, y, CONCRETE)
        tie_x, tie_y = (max(bar[n] for bar in figure.bars) * scale + 4 for n in (0, 1))
        canvas.rectangle(-tie_x, -tie_y, tie_x, tie_y, Pen(GRAY, 0.9))
    else:
        canvas.polygon(rings[-1], CONCRETE)
    canvas.rings(rings)
    for bar_x, bar_y in figure.bars:
        radius = max(math.sqrt(figure.bar_area / math.pi) * scale, 2)
        canvas.circle(bar_x * scale, bar_y * scale, radius, Pen(None, fill=INK))
    dimensions.horizontal(canvas, [-x, x], [size(width, system)], -y - 16, -y)
    dimensions.vertical(canvas, [-y, y], [size(depth, system)], -x - 16, -x)
    how = (
        f"encased in concrete with {len(figure.bars)} bars"
        if figure.encasement
        else "filled with concrete"
    )
    return canvas.finish(
        f"{shape.name}, {how}: {spoken(width, system)} by {spoken(depth, system)}."
    )


PAINTERS = {InConcrete: draw}
