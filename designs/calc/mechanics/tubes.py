"""A tube's properties for a wall other than the one in its table."""

import math
from dataclasses import replace

from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.mechanics.areas import above, moments
from designs.calc.mechanics.outlines import tube

FINE_ARCS = 64


def with_wall(shape: Shape, t: float) -> Shape:
    """Corners take an outside radius of 2t, as they do in the Manual's tables."""
    if shape.form is Form.ROUND:
        width = height = shape["OD"]
        radius = width / 2
        values = {"D/t": width / t}
    else:
        width, height, radius = shape["B"], shape["Ht"], 2 * t
        b, h = width - 3 * t, height - 3 * t
        values = {"b": b, "h": h, "b/tdes": b / t, "h/tdes": h / t}
    for axis, (breadth, depth) in (("x", (width, height)), ("y", (height, width))):
        section = tube(breadth, depth, t, radius, FINE_ARCS)
        whole = moments(section)
        values |= {
            "A": whole.area,
            f"I{axis}": whole.Ix,
            f"S{axis}": whole.Ix / (depth / 2),
            f"Z{axis}": 2 * moments(above(section, 0)).Qx,
            f"r{axis}": math.sqrt(whole.Ix / whole.area),
        }
    enclosed = (width - t) * (height - t) - (4 - math.pi) * (radius - t / 2) ** 2
    values["J"] = 4 * enclosed**2 * t / (values["A"] / t)
    kept = {key: shape[key] for key in ("W", "OD", "B", "Ht", "tnom") if key in shape.values}
    return replace(
        shape, values=kept | values | {"tdes": t}, derivation="for the full nominal wall"
    )
