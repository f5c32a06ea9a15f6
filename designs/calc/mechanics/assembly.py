"""Parts put together into one cross-section: where each lies, and whether they fit."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations, pairwise

import shapely
from shapely.affinity import scale
from shapely.geometry.base import BaseGeometry

from designs.calc.catalogue.shapes import Shape
from designs.calc.mechanics.areas import edges, moments
from designs.calc.mechanics.outlines import Outline, fillet_squares, outline, rectangle
from designs.calc.mechanics.roots import sign_change

# Turning the section by this much brings each side to the top.
TURN_TO_TOP = {"above": 0, "right": 90, "below": 180, "left": 270}
CIRCLE_PIECES = 64


@dataclass(frozen=True, eq=False)
class Part:
    """A rolled shape, or else a rectangle or a circle of `size`. It is placed by its centroid."""

    number: int
    shape: Shape | None
    size: tuple[float, float] = (0.0, 0.0)
    is_round: bool = False
    x: float = 0.0
    y: float = 0.0
    turn: float = 0.0
    mirrored: bool = False
    is_void: bool = False

    @property
    def sign(self) -> int:
        return -1 if self.is_void else 1

    @property
    def quarter_turns(self) -> int | None:
        return round(self.turn / 90) % 4 if self.turn % 90 == 0 else None

    def _placed(self, own: Outline) -> Outline:
        return (own.mirrored() if self.mirrored else own).rotated(self.turn).moved(self.x, self.y)

    @cached_property
    def outline(self) -> Outline:
        if self.shape:
            return self._placed(outline(self.shape))
        return self._placed(rectangle(*self.size, self.is_round * self.size[0] / 2, CIRCLE_PIECES))

    @cached_property
    def bare(self) -> Outline:
        """Without fillets or slopes, as a student would draw it."""
        return self._placed(outline(self.shape, False, False)) if self.shape else self.outline

    @cached_property
    def layers(self) -> list[tuple[Outline, float]]:
        """Outlines with densities that together have exactly the tabulated area."""
        if self.shape is None:
            return [(self.outline, self.sign)]
        if self.shape.is_hollow:
            return [(self.outline, self.sign * self.shape["A"] / moments(self.outline).area)]
        sharp = self._placed(outline(self.shape, fillets=False))
        squares = self._placed(fillet_squares(self.shape))
        makeup = (self.shape["A"] - moments(sharp).area) / moments(squares).area
        return [(sharp, self.sign), (squares, self.sign * makeup)]

    @cached_property
    def region(self) -> BaseGeometry:
        solids = [shapely.Polygon(r) for r in self.bare.rings if moments(Outline([r])).area > 0]
        holes = [shapely.Polygon(r) for r in self.bare.rings if moments(Outline([r])).area < 0]
        return shapely.union_all(shapely.make_valid(solids)).difference(shapely.union_all(holes))

    def beside(self, other: "Part", side: str) -> "Part | None":
        """Centered on that side of the other part and slid in until they touch, if they do."""
        turn = TURN_TO_TOP[side]
        base, moving = other.bare.rotated(turn), replace(self, x=0.0, y=0.0).bare.rotated(turn)
        shift = (base.bounds[0] + base.bounds[2] - moving.bounds[0] - moving.bounds[2]) / 2
        lift = _lift_to_clear(base, moving.moved(shift, 0))
        if lift is None:
            return None
        x, y = Outline([[(shift, lift)]]).rotated(-turn).rings[0][0]
        return replace(self, x=round(x, 10), y=round(y, 10))


def _lift_to_clear(base: Outline, moving: Outline) -> float | None:
    xs = sorted({round(x, 9) for shape in (base, moving) for ring in shape.rings for x, _ in ring})
    lifts = []
    for left, right in pairwise(xs):
        below, over = (list(_heights(shape, left, right)) for shape in (base, moving))
        if below and over:
            lifts += [max(h[end] for h in below) - min(h[end] for h in over) for end in (0, 1)]
    return max(lifts, default=None)


def _heights(shape: Outline, left: float, right: float) -> Iterator[tuple[float, float]]:
    """Where each edge that spans a strip meets the strip's two sides."""
    middle = (left + right) / 2
    for ring in shape.rings:
        for (x0, y0), (x1, y1) in edges(ring):
            if (x0 < middle) != (x1 < middle):
                slope = (y1 - y0) / (x1 - x0)
                yield y0 + slope * (left - x0), y0 + slope * (right - x0)


@dataclass(frozen=True, eq=False)
class Assembly:
    """`play` is how far parts may sink into each other: tables round their dimensions."""

    parts: tuple[Part, ...]
    play: float

    @property
    def solids(self) -> list[Part]:
        return [part for part in self.parts if not part.is_void]

    @cached_property
    def _gross(self) -> BaseGeometry:
        return shapely.union_all([part.region for part in self.solids])

    @cached_property
    def steel(self) -> BaseGeometry:
        voids = shapely.union_all([part.region for part in self.parts if part.is_void])
        return self._gross.difference(voids.buffer(self.play * 1e-9, join_style="mitre"))

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        left, bottom, right, top = (round(float(value), 9) for value in self.steel.bounds)
        return left, bottom, right, top

    @cached_property
    def turned(self) -> "Assembly":
        """A quarter turn counterclockwise."""

        def turned(part: Part) -> Part:
            moved = replace(part, x=-part.y, y=part.x)
            if part.shape or part.turn:
                return replace(moved, turn=(part.turn + 90) % 360)
            return replace(moved, size=part.size[::-1])

        return Assembly(tuple(map(turned, self.parts)), self.play)

    @cached_property
    def plates(self) -> list[tuple[float, float]]:
        """The thickness and width of each plain part. One that a void cuts is as thick as its walls."""
        found = []
        for part in (part for part in self.solids if part.shape is None):
            left = part.region.intersection(self.steel)
            if left.area > part.region.area * (1 - 1e-6):
                found.append((min(part.size), max(part.size)))
            elif left.area > self.play**2:
                thickness = _thickest(left, min(part.size))
                found.append((thickness, left.area / thickness))
        return found

    def may_twist(self) -> bool:
        """False for a closed section, and for pieces laced round an open middle, which act as one."""
        solid = self.steel.buffer(self.play, join_style="mitre")
        left, bottom, right, top = self.bounds
        middle = shapely.Point((left + right) / 2, (bottom + top) / 2)
        if self.is_one_piece():
            is_stocky = solid.area > 0.75 * solid.convex_hull.area
            hollow = sum(shapely.Polygon(ring).area for ring in getattr(solid, "interiors", []))
            return not is_stocky and hollow < 0.05 * solid.convex_hull.area
        mirrored = (scale(self.steel, x, -x, origin=middle) for x in (1, -1))
        is_symmetric = all(solid.covers(image) for image in mirrored)
        return not is_symmetric or solid.distance(middle) < min(right - left, top - bottom) / 8

    def overlapping(self) -> tuple[Part, Part] | None:
        cores = [(part, self._core(part)) for part in self.parts]
        for (a, core_a), (b, core_b) in combinations(cores, 2):
            if a.is_void == b.is_void and core_a.intersects(core_b):
                return a, b
        return None

    def stray_void(self) -> Part | None:
        voids = [part for part in self.parts if part.is_void]
        room = self._gross.buffer(self.play / 2, join_style="mitre") if voids else self._gross
        return next((void for void in voids if not room.covers(self._core(void))), None)

    def is_one_piece(self) -> bool:
        return int(shapely.get_num_geometries(self.steel.buffer(self.play))) == 1

    def _core(self, part: Part) -> BaseGeometry:
        thinness = part.region.area / part.region.length
        return part.region.buffer(-min(self.play / 2, thinness / 4), join_style="mitre")


def _thickest(region: BaseGeometry, most: float) -> float:
    """The side of the largest square that fits inside."""

    def is_gone(thickness: float) -> float:
        return 1 if region.buffer(-thickness / 2, join_style="mitre").is_empty else -1

    return float(f"{sign_change(is_gone, 0, most, halvings=30):.5g}")


@dataclass(frozen=True, eq=False)
class BuiltUp(Shape):
    """An assembly with its properties worked out, ready to be a member."""

    assembly: Assembly = field(kw_only=True)
