"""Telling whether an assembly is one of the sections that the Specification has rules for.

It goes by where the steel lies, and not by the parts that it was typed as.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.mechanics.assembly import Assembly, Part
from designs.calc.mechanics.rectangles import Band, bands


class Flange(NamedTuple):
    width: float
    thickness: float
    cover: Part | None = None  # a plate or a channel on its outer face


@dataclass(frozen=True)
class Girder:
    """An upright I, symmetric about its web: three plates or a rolled shape, perhaps with covers."""

    top: Flange
    bottom: Flange
    web_height: float  # between the flanges
    web_thickness: float
    rolled: Shape | None = None

    @property
    def has_covers(self) -> bool:
        return bool(self.top.cover or self.bottom.cover)

    @property
    def is_symmetric(self) -> bool:
        def spelling(flange: Flange) -> tuple[object, ...]:
            cover = flange.cover
            return flange[:2], cover and (cover.size, cover.shape and cover.shape.name)

        return spelling(self.top) == spelling(self.bottom)


class Wall(NamedTuple):
    flat: float  # between the two walls that hold it
    thickness: float
    outstands: tuple[float, float]  # how far it runs on past each of them


class Box(NamedTuple):
    top: Wall
    bottom: Wall
    left: Wall
    right: Wall

    @property
    def is_symmetric(self) -> bool:
        """About both axes."""
        pairs = ((self.top, self.bottom), (self.left, self.right))
        return all(one == other and len(set(one.outstands)) == 1 for one, other in pairs)

    def walls(self, axis: str) -> tuple[Wall, Wall]:
        """A flange and a web, for bending about this axis."""
        return (self.top, self.left) if axis == "x" else (self.left, self.top)


class Tee(NamedTuple):
    flange: Flange
    depth: float
    stem_thickness: float
    flange_on_top: bool


class Solid(NamedTuple):
    width: float
    height: float
    is_round: bool


Recognized = Girder | Box | Tee | Solid | None


@lru_cache(maxsize=32)
def recognize(assembly: Assembly) -> Recognized:
    parts, play = assembly.parts, assembly.play
    if len(parts) == 1 and parts[0].is_round:
        return Solid(*parts[0].size, is_round=True)
    rolled = [part for part in parts if not _is_plain(part)]
    voids = [part.region for part in parts if part.is_void]
    if not assembly.is_one_piece() or any(
        part.region.intersection(void).area > play**2 for part in rolled for void in voids
    ):
        return None
    plates = bands([part for part in parts if _is_plain(part)], play)
    if not rolled and (box := _box(plates)):
        return box
    middles = [*(band.middle for band in plates), *(part.x for part in rolled)]
    if any(len(band.runs) > 1 for band in plates) or max(middles) - min(middles) > play:
        return None
    if not rolled:
        return _of_plates(plates)
    covers = [
        Part(0, None, (band.width, band.height), x=band.middle, y=(band.bottom + band.top) / 2)
        for band in plates
    ]
    stack = sorted([*rolled, *covers], key=lambda part: part.y)
    cores = [p for p in stack if p.shape and p.shape.form is Form.I and p.quarter_turns in (0, 2)]
    if len(cores) == 1 and (shape := cores[0].shape):
        index, flange = stack.index(cores[0]), Flange(shape["bf"], shape["tf"])
        core = Girder(flange, flange, shape["d"] - 2 * shape["tf"], shape["tw"], shape)
        return _covered(core, stack[:index], stack[index + 1 :], cores[0].bare.bounds[1::2], play)
    return None


def _of_plates(stack: list[Band]) -> Recognized:
    web = min(stack, key=lambda band: band.width)
    flanges = [Flange(band.width, band.height) for band in stack if band is not web]
    if not flanges:
        return Solid(web.width, web.height, is_round=False)
    if len(flanges) > 2 or any(flange.width < 2 * web.width for flange in flanges):
        return None
    if len(flanges) == 1:
        return Tee(flanges[0], web.height + flanges[0].thickness, web.width, web is stack[0])
    return Girder(flanges[1], flanges[0], web.height, web.width) if web is stack[1] else None


def _is_plain(part: Part) -> bool:
    return part.shape is None and not part.turn and not part.is_round


def _covered(
    core: Girder, below: list[Part], above: list[Part], faces: tuple[float, ...], play: float
) -> Girder | None:
    flanges = []
    for covers, face, outward in ((above, faces[1], 1), (below, faces[0], -1)):
        cover = covers[0] if covers else None
        if len(covers) > 1:
            return None
        if cover:
            is_cap = (
                cover.shape and cover.shape.form is Form.CHANNEL and cover.quarter_turns in (1, 3)
            )
            if not (is_cap or _is_plain(cover)):
                return None
            outer = cover.bare.bounds[2 + outward]
            if abs(outward * (outer - face) - cover_thickness(cover)) > play:
                return None
        flanges.append(core.top._replace(cover=cover))
    return Girder(flanges[0], flanges[1], core.web_height, core.web_thickness, core.rolled)


def cover_thickness(cover: Part | None) -> float:
    return 0.0 if cover is None else cover.shape["tw"] if cover.shape else cover.size[1]


def _box(stack: list[Band]) -> Box | None:
    """One cell, whose four walls may each run on past the corners."""
    for index, cell in enumerate(stack):
        if len(cell.runs) != 2:
            continue
        top, bottom = _end_of_box(cell, stack[index + 1 :]), _end_of_box(cell, stack[:index][::-1])
        if top and bottom:
            left, right = (
                Wall(cell.height, round(end - start, 9), (bottom[1][n], top[1][n]))
                for n, (start, end) in enumerate(cell.runs)
            )
            return Box(top[0], bottom[0], left, right)
    return None


def _end_of_box(cell: Band, beyond: list[Band]) -> tuple[Wall, list[float]] | None:
    """The wall that closes a cell, and how far each of the cell's sides runs on past it."""
    (outer_left, inner_left), (inner_right, outer_right) = cell.runs
    closing = list(
        takewhile(
            lambda b: any(x0 <= inner_left and inner_right <= x1 for x0, x1 in b.runs), beyond
        )
    )
    outstands = {
        (round(max(outer_left - b.runs[0][0], 0), 9), round(max(b.runs[-1][1] - outer_right, 0), 9))
        for b in closing
    }
    rest = beyond[len(closing) :]
    if len(outstands) != 1 or any(run not in cell.runs for band in rest for run in band.runs):
        return None
    thickness = round(sum(band.height for band in closing), 9)
    sides = [round(sum(band.height for band in rest if side in band.runs), 9) for side in cell.runs]
    return Wall(round(inner_right - inner_left, 9), thickness, outstands.pop()), sides
