"""A bolted end laid flat: its dimensions, a path across it, or the blocks that tear out."""

from collections.abc import Callable
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.mechanics.blocks import Block
from designs.calc.mechanics.patterns import Pattern, Sheet
from designs.calc.mechanics.tears import Tear
from designs.calc.working.figures import BoltPlan
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    CENTER_LINE,
    GRAY,
    HIDDEN,
    INK,
    PINK,
    RED,
    WHITE,
    Canvas,
    Label,
    Pen,
    Point,
    Svg,
)
from designs.figures.ends import broken_off, pull

LONGEST, TALLEST = 250, 170
BETWEEN_SHEETS = 24
MOST_IN_A_CHAIN, MOST_CHAINS = 6, 4
TENSION, SHEAR = Pen(RED, 2.2), Pen(BLUE, 2.2)


@dataclass(frozen=True)
class _Placed:
    sheet: Sheet
    top: float
    scale: float

    def at(self, along: float, across: float) -> Point:
        return along * self.scale, self.y(across)

    def y(self, across: float) -> float:
        return self.top - (across - self.sheet.start) * self.scale


def draw(figure: BoltPlan) -> Svg:
    pattern, canvas = figure.pattern, Canvas()
    breadth = sum(sheet.end - sheet.start for sheet in pattern.sheets)
    length = pattern.extent[1] + max(
        2 * pattern.hole_along, 0.2 * pattern.extent[1], 0.15 * breadth
    )
    scale = min(LONGEST / length, TALLEST * (1 + (len(pattern.sheets) > 1) / 2) / breadth)
    placed, top = [], 0.0
    for sheet in pattern.sheets:
        placed.append(_Placed(sheet, top, scale))
        top = placed[-1].y(sheet.end) - BETWEEN_SHEETS
    bottom, right = top + BETWEEN_SHEETS, length * scale

    def size(value: float) -> str:
        return dimensions.size(value, figure.system)

    for one in placed:
        _steel(canvas, one, right, [b for b in figure.blocks if b.sheet is one.sheet])
        if figure.tear:
            _tear(canvas, one, figure.tear)
        _holes(canvas, one, pattern, figure.tear)
    pull(canvas, right, bottom / 2)
    if figure.tear:
        stations = sorted({hole.along for hole in figure.tear.holes})
        lines = {hole.line for hole in figure.tear.holes} if figure.tear.diagonals else set()
        for one in placed:
            _across(
                canvas, one, sorted(line.across for line in one.sheet.lines if line in lines), size
            )
    elif figure.blocks:
        stations = sorted({0, *(along for block in figure.blocks for along, _ in block.front)})
        for one in placed:
            sides = (
                end[1]
                for b in figure.blocks
                if b.sheet is one.sheet
                for end in (b.front[0], b.front[-1])
            )
            _across(canvas, one, sorted(set(sides)), size)
    else:
        stations = sorted({0, *(round(along, 6) for line in pattern.lines for along in line.holes)})
        for one in placed:
            if pattern.has_edges:
                _gages(canvas, one, size)
            else:
                _across(canvas, one, [line.across for line in one.sheet.lines], size)
    chains = [stations]
    if not (figure.tear or figure.blocks):
        chains = [
            [x for x in chain if x or pattern.has_end] for chain in _chains(pattern, stations, size)
        ]
    for chain in (chain for chain in chains if len(chain) > 1):
        ticks, labels = dimensions.chain(chain, size)
        edge = bottom if chain is chains[0] else canvas.bounds.bottom
        dimensions.horizontal(canvas, [x * scale for x in ticks], labels, edge - 16, edge)
    if figure.blocks:
        _key(canvas)
    return canvas.finish(_alternative(figure))


def _chains(
    pattern: Pattern, stations: list[float], size: Callable[[float], str]
) -> list[list[float]]:
    """An uneven stagger makes one chain a thicket, so each spacing of holes then has its own."""
    spacings = {tuple(round(along, 6) for along in line.holes) for line in pattern.lines}
    if len(dimensions.chain(stations, size)[1]) <= MOST_IN_A_CHAIN or len(spacings) > MOST_CHAINS:
        return [stations]
    return [sorted({0, *holes}) for holes in sorted(spacings)]


def _steel(canvas: Canvas, one: _Placed, right: float, blocks: list[Block]) -> None:
    sheet = one.sheet
    broken_off(canvas, 0, right, one.y(sheet.end), one.top)
    for block in blocks:
        front = [one.at(*point) for point in block.front]
        canvas.polygon([(0, front[0][1]), *front, (0, front[-1][1])], Pen(None, fill=PINK))
    if len(sheet.strips) == 1:
        strip = sheet.strips[0]
        folds = [strip.across(gage) for joint in strip.element.joints for gage in joint]
    else:
        folds = [strip.start for strip in sheet.strips[1:]]
    for across in folds:
        if sheet.start < across < sheet.end:
            canvas.line([(0, one.y(across)), (right, one.y(across))], HIDDEN)
    for line in sheet.lines:
        canvas.line([(0, one.y(line.across)), (right - 6, one.y(line.across))], CENTER_LINE)
    for block in blocks:
        for line, plane in zip(block.shear_lines, block.shear, strict=True):
            canvas.line([one.at(0, line.across), one.at(plane.length, line.across)], SHEAR)
        canvas.line([one.at(*point) for point in block.front], TENSION)
    if sheet.name != "plate":
        canvas.text(0, one.top + 10, sheet.name, "left", GRAY, 12)


def _holes(canvas: Canvas, one: _Placed, pattern: Pattern, tear: Tear | None) -> None:
    radius, stretch = (
        pattern.hole_along * one.scale / 2,
        (pattern.hole_across - pattern.hole_along) * one.scale,
    )
    torn = set(tear.holes) if tear else set()
    for line in one.sheet.lines:
        for along in line.holes:
            pen = Pen(RED, 1.6, WHITE) if (line, along) in torn else Pen(INK, 0.9, WHITE)
            canvas.circle(*one.at(along, line.across), radius, pen, stretch)


def _tear(canvas: Canvas, one: _Placed, tear: Tear) -> None:
    stops = [(hole.along, hole.line.across) for hole in tear.holes if hole.line in one.sheet.lines]
    stops = stops or [(tear.holes[0].along, one.sheet.start)]
    path = [(stops[0][0], one.sheet.start), *stops, (stops[-1][0], one.sheet.end)]
    canvas.line([one.at(*point) for point in path], TENSION)


def _across(
    canvas: Canvas, one: _Placed, stations: list[float], size: Callable[[float], str]
) -> None:
    if len(stations) > 1:
        ticks, labels = dimensions.chain(stations, size)
        dimensions.vertical(canvas, [one.y(across) for across in ticks], labels, -16, 0)


def _gages(canvas: Canvas, one: _Placed, size: Callable[[float], str]) -> None:
    """Where a sheet is folded, each element's sizes are its own, measured from the corner's back."""
    stations, labels = [one.sheet.start], []
    for strip in one.sheet.strips:
        lines = [line for line in one.sheet.lines if line.element is strip.element]
        gages = [strip.element.low, strip.element.high][:: strip.direction]
        gages[1:1] = [line.gage for line in lines]
        places = dict(zip(gages[1:], [*(line.across for line in lines), strip.end], strict=True))
        ticks, sizes = dimensions.chain(gages, lambda gap: size(abs(gap)))
        stations += [places[min(places, key=lambda gage: abs(gage - tick))] for tick in ticks[1:]]
        labels += sizes
    dimensions.vertical(canvas, [one.y(across) for across in stations], labels, -16, 0)


def _key(canvas: Canvas) -> None:
    y, x = canvas.bounds.bottom - 12, 0.0
    for pen, name in ((SHEAR, "shear"), (TENSION, "tension")):
        canvas.line([(x, y), (x + 16, y)], pen)
        x = canvas.place([Label(x + 20, y, name, "left", size=12)]).box.right + 14


def _alternative(figure: BoltPlan) -> str:
    def sizes(values: list[float]) -> str:
        return numbers.listing([dimensions.spoken(value, figure.system) for value in values])

    pattern = figure.pattern
    start, origin = (0.0, "the end") if pattern.has_end else (pattern.extent[0], "the first hole")
    if figure.tear:
        holes = (
            f"gage {sizes([h.line.gage])}, {sizes([h.along - start])} from {origin}"
            for h in figure.tear.holes
        )
        return f"A path across the bolted end, through the holes at: {'; '.join(holes)}."
    if figure.blocks:
        blocks = (
            f"in the {block.sheet.name}, shear planes {sizes([p.length for p in block.shear])} long "
            f"and a tension plane {sizes([sum(p.length for p in block.tension)])} wide"
            for block in figure.blocks
        )
        return f"The bolted end with the blocks that tear out shaded: {'; '.join(blocks)}."
    lines = (
        f"{line.element.name}, gage {sizes([line.gage])}, holes {sizes([x - start for x in line.holes])} from {origin}"
        for line in figure.pattern.lines
    )
    return f"The bolted end of {figure.pattern.shape.name}. Its lines of bolts: {'; '.join(lines)}."
