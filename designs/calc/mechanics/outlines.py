"""The outline of a shape as polygons, with its centroid at the origin, x right and y up.

An I has its web upright, a tee its flange on top, a channel its toes to the right, and an angle
its heel at the lower left and its long leg up.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from designs.calc.catalogue.shapes import Form, Shape

Point = tuple[float, float]
Ring = list[Point]
Corner = tuple[float, float, float]  # x, y, and the radius that rounds it
ARC_PIECES = 8
SLOPED_FLANGES = {"S": 1 / 6, "ST": 1 / 6, "C": 1 / 6}


@dataclass(frozen=True)
class Outline:
    """Steel lies to the left of every ring: solids run counterclockwise, holes clockwise."""

    rings: list[Ring]

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        xs, ys = zip(*(point for ring in self.rings for point in ring), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def moved(self, dx: float, dy: float) -> "Outline":
        return Outline([[(x + dx, y + dy) for x, y in ring] for ring in self.rings])

    def mirrored(self) -> "Outline":
        return Outline([[(-x, y) for x, y in reversed(ring)] for ring in self.rings])

    def rotated(self, degrees: float) -> "Outline":
        cos, sin = (round(f(math.radians(degrees)), 15) for f in (math.cos, math.sin))
        return Outline([[(x * cos - y * sin, x * sin + y * cos) for x, y in r] for r in self.rings])


def outline(shape: Shape, fillets: bool = True, sloped: bool = True) -> Outline:
    if shape.form is Form.BOX:
        return tube(shape["B"], shape["Ht"], shape["tdes"], 2 * shape["tdes"])
    if shape.form is Form.ROUND:
        return tube(shape["OD"], shape["OD"], shape["tdes"], shape["OD"] / 2, 24)
    if shape.form is Form.PLATE:
        return rectangle(shape["t"], shape["b"])
    pieces = _open_corners(shape, sloped)
    return Outline([_rounded([(x, y, r * fillets) for x, y, r in piece]) for piece in pieces])


def fillet_squares(shape: Shape) -> Outline:
    """A square in each inside corner of an open shape, where its fillets lie."""
    rings = []
    for piece in _open_corners(shape, sloped=True):
        for index, (x, y, radius) in enumerate(piece):
            if radius:
                here = complex(x, y)
                ends = (piece[index - 1], piece[(index + 1) % len(piece)])
                a, b = (complex(*end[:2]) - here for end in ends)
                a, b = a / abs(a) * radius, b / abs(b) * radius
                rings.append([(p.real, p.imag) for p in (here, here + a, here + a + b, here + b)])
    return Outline(rings)


def _open_corners(shape: Shape, sloped: bool) -> list[list[Corner]]:
    slope = SLOPED_FLANGES.get(shape.single.family, 0) * sloped
    match shape.form:
        case Form.I:
            right = _flange_and_web(shape, shape["tw"] / 2, shape["bf"] / 2, shape["d"] / 2, slope)
            right = _flipped(right, 1, -1) + right
            return [right + _flipped(right, -1, 1)]
        case Form.TEE:
            right = _flange_and_web(shape, shape["tw"] / 2, shape["bf"] / 2, shape["y"], slope)
            right.insert(0, (shape["tw"] / 2, shape["y"] - shape["d"], 0))
            return [right + _flipped(right, -1, 1)]
        case Form.CHANNEL | Form.DOUBLE_CHANNEL:
            top = _flange_and_web(shape, shape["tw"], shape["bf"], shape["d"] / 2, slope)
            top.append((0, shape["d"] / 2, 0))
            right = _moved(
                _flipped(top, 1, -1) + top, shape.gap / 2 if shape.piece else -shape["x"], 0
            )
        case Form.ANGLE:
            right = _moved(_angle(shape, shape["d"], shape["b"]), -shape["x"], -shape["y"])
        case _:
            hanging = _flipped(_angle(shape.single, shape["b"], shape["d"]), 1, -1)
            right = _moved(hanging, shape.gap / 2, shape["y"])
    return [right, _flipped(right, -1, 1)][: shape.pieces]


def rectangle(width: float, height: float, radius: float = 0, pieces: int = ARC_PIECES) -> Outline:
    signs = ((1, -1), (1, 1), (-1, 1), (-1, -1))
    return Outline([_rounded([(x * width / 2, y * height / 2, radius) for x, y in signs], pieces)])


def tube(
    width: float, height: float, wall: float, radius: float, pieces: int = ARC_PIECES
) -> Outline:
    outside = rectangle(width, height, radius, pieces).rings[0]
    inside = rectangle(width - 2 * wall, height - 2 * wall, radius - wall, pieces).rings[0]
    return Outline([outside, inside[::-1]])


def _flange_and_web(
    shape: Shape, root: float, tip: float, top: float, slope: float
) -> list[Corner]:
    """From the web's face, under the flange, to the top of its tip."""
    rise = min(slope * (tip - root) / 2, 0.6 * shape["tf"])
    fillet = min(max(shape["kdes"] - shape["tf"] - rise, shape["tw"] / 4), 0.6 * (tip - root))
    under = top - shape["tf"]
    return [(root, under - rise, fillet), (tip, under + rise, 0), (tip, top, 0)]


def _angle(shape: Shape, across: float, upright: float) -> list[Corner]:
    t = shape["t"]
    fillet = min(max(shape["kdes"] - t, t / 4), 0.5 * (min(across, upright) - t))
    corners = [(0, 0, 0), (across, 0, 0), (across, t, 0), (t, t, fillet), (t, upright, 0)]
    return [*corners, (0, upright, 0)]


def _moved(corners: Sequence[Corner], dx: float, dy: float) -> list[Corner]:
    return [(x + dx, y + dy, radius) for x, y, radius in corners]


def _flipped(corners: Sequence[Corner], x_sign: int, y_sign: int) -> list[Corner]:
    return [(x * x_sign, y * y_sign, radius) for x, y, radius in reversed(corners)]


def _rounded(corners: Sequence[Corner], pieces: int = ARC_PIECES) -> Ring:
    ring: Ring = []
    for index, (x, y, radius) in enumerate(corners):
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        ring += _arc(before[:2], (x, y), after[:2], radius, pieces) if radius > 0 else [(x, y)]
    return ring


def _arc(before: Point, corner: Point, after: Point, radius: float, pieces: int) -> Iterable[Point]:
    here = complex(*corner)
    arriving, leaving = here - complex(*before), complex(*after) - here
    arriving, leaving = arriving / abs(arriving), leaving / abs(leaving)
    turn = math.atan2((leaving / arriving).imag, (leaving / arriving).real)
    start = here - arriving * radius * math.tan(abs(turn) / 2)
    center = start + arriving * 1j * math.copysign(radius, turn)
    for piece in range(pieces + 1):
        angle = turn * piece / pieces
        point = center + (start - center) * complex(math.cos(angle), math.sin(angle))
        yield point.real, point.imag
