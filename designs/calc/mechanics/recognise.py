"""Telling whether an assembly is one of the sections that the Specification has rules for."""

from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.mechanics.assembly import Assembly, Part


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


class Box(NamedTuple):
    """Symmetric about both axes."""

    width: float
    height: float
    flange_thickness: float
    web_thickness: float
    between_webs: float
    between_flanges: float


class Tee(NamedTuple):
    flange: Flange
    depth: float
    stem_thickness: float
    flange_on_top: bool


class Solid(NamedTuple):
    width: float
    height: float
    is_round: bool


Recognised = Girder | Box | Tee | Solid | None


def recognise(assembly: Assembly) -> Recognised:
    parts, play = assembly.parts, assembly.play
    if len(parts) == 1 and _is_plain(parts[0], may_be_round=True):
        return Solid(*parts[0].size, parts[0].is_round)
    if not assembly.is_one_piece():
        return None
    if all(_is_plain(part) for part in parts) and (box := _box(assembly)):
        return box
    if any(part.is_void or abs(part.x - parts[0].x) > play for part in parts):
        return None
    stack = sorted(parts, key=lambda part: part.y)
    rolled = [p for p in stack if p.shape and p.shape.form is Form.I and p.quarter_turns in (0, 2)]
    if len(rolled) == 1 and (shape := rolled[0].shape):
        index, flange = stack.index(rolled[0]), Flange(shape["bf"], shape["tf"])
        core = Girder(flange, flange, shape["d"] - 2 * shape["tf"], shape["tw"], shape)
        return _covered(core, stack[:index], stack[index + 1 :], rolled[0].bare.bounds[1::2], play)
    if not all(map(_is_plain, stack)) or len(stack) > 3:
        return None
    web = min(stack, key=lambda part: part.size[0])
    flanges = [Flange(*part.size) for part in stack if part is not web]
    if any(flange.width < 2 * web.size[0] for flange in flanges):
        return None
    if len(stack) == 2:
        return Tee(flanges[0], web.size[1] + flanges[0].thickness, web.size[0], web is stack[0])
    return Girder(flanges[1], flanges[0], web.size[1], web.size[0]) if web is stack[1] else None


def _is_plain(part: Part, may_be_round: bool = False) -> bool:
    return part.shape is None and not part.turn and (may_be_round or not part.is_round)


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


def _box(assembly: Assembly) -> Box | None:
    steel = assembly.steel.buffer(assembly.play * 1e-3, join_style="mitre")
    holes = list(getattr(steel, "interiors", []))
    if len(holes) != 1 or len(assembly.parts) not in (2, 4):
        return None
    left, bottom, right, top = assembly.bounds
    x, y = (left + right) / 2, (bottom + top) / 2
    twins = {(round(abs(p.x - x), 4), round(abs(p.y - y), 4), p.size) for p in assembly.parts}
    if len(twins) != 2 or any(dx and dy for dx, dy, _ in twins):
        return None
    if len(assembly.parts) == 2:
        (width, height), (inner_width, inner_height) = (
            p.size for p in sorted(assembly.parts, key=lambda p: p.is_void)
        )
        return Box(
            width,
            height,
            (height - inner_height) / 2,
            (width - inner_width) / 2,
            inner_width,
            inner_height,
        )
    (_, dy, (_, tf)), (dx, _, (tw, _)) = sorted(twins)
    return Box(right - left, top - bottom, tf, tw, 2 * dx - tw, 2 * dy - tf)
