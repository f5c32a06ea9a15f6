"""Integrals over an outline."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.mechanics.outlines import Outline, Point, Ring


class Moments(NamedTuple):
    """About the origin."""

    area: float
    Qx: float  # the integral of y
    Qy: float
    Ix: float
    Iy: float


def edges(ring: Ring) -> Iterator[tuple[Point, Point]]:
    return zip(ring, ring[1:] + ring[:1], strict=True)


def moments(shape: Outline) -> Moments:
    area = Qx = Qy = Ix = Iy = 0.0
    for ring in shape.rings:
        for (x0, y0), (x1, y1) in edges(ring):
            cross = x0 * y1 - x1 * y0
            area += cross
            Qx += cross * (y0 + y1)
            Qy += cross * (x0 + x1)
            Ix += cross * (y0 * y0 + y0 * y1 + y1 * y1)
            Iy += cross * (x0 * x0 + x0 * x1 + x1 * x1)
    return Moments(area / 2, Qx / 6, Qy / 6, Ix / 12, Iy / 12)


def above(shape: Outline, level: float) -> Outline:
    """The part of the outline above a horizontal line."""
    rings = []
    for ring in shape.rings:
        kept: Ring = []
        for (x0, y0), (x1, y1) in edges(ring):
            if y0 >= level:
                kept.append((x0, y0))
            if (y0 < level) != (y1 < level):
                kept.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
        rings.append(kept)
    return Outline([ring for ring in rings if ring])
