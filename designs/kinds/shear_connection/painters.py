"""A beam's end on its connection: dimensioned, or marked with one way in which it fails."""

import math

from designs.calc.basis import System
from designs.figures import dimensions
from designs.figures.canvas import (
    FAINT,
    GRAY,
    HIDDEN,
    INK,
    OUTLINE,
    PALE,
    PINK,
    RED,
    SKY,
    WHITE,
    Canvas,
    Pen,
    Point,
    Svg,
)
from designs.figures.dimensions import size, spoken
from designs.figures.ends import WELD
from designs.kinds.shear_connection.figures import BeamEnd, EndLayout, Held

TEAR = Pen(RED, 2.4)
YIELDED = Pen(None, fill=PINK)
PLATE = Pen(INK, 1, SKY)
SUPPORT = Pen(INK, 1, FAINT)
WEB = 7  # pixels, whatever the support's thickness
DEEPEST_GIRDER = 1.4  # in beam depths; a deeper one is broken off


class _Elevation:
    """Takes lengths from the support's face, and depths below the beam's top."""

    def __init__(self, end: EndLayout, height: float) -> None:
        self.canvas, self.end = Canvas(), end
        self.cope_end = end.setback + end.cope_length
        self.far = max(self.cope_end, end.plate_width) + 0.3 * end.depth
        self.scale = min(height / max(end.depth, end.plate_bottom), 1.3 * height / self.far)

    def at(self, *points: Point) -> list[Point]:
        return [(x * self.scale, -y * self.scale) for x, y in points]

    def box(self, x0: float, y0: float, x1: float, y1: float, pen: Pen) -> None:
        self.canvas.polygon(self.at((x0, y0), (x1, y0), (x1, y1), (x0, y1)), pen)

    def line(self, pen: Pen, *points: Point) -> None:
        self.canvas.line(self.at(*points), pen)

    def support(self) -> None:
        girder, back = self.end.girder, -WEB / self.scale
        if girder is None:
            top = max(
                0.08 * self.end.depth, 0.6 * self.end.plate_width * (self.end.held is Held.SEAT)
            )
            self.box(back, -top, 0, self.lowest, SUPPORT)
            return
        near, far, flange = girder.overhang, back - girder.overhang, girder.flange
        outline = [(back, flange), (far, flange), (far, 0), (near, 0), (near, flange), (0, flange)]
        if girder.depth <= self.lowest:
            outline += [(x, girder.depth - y) for x, y in reversed(outline)]
        else:
            outline += [(0, self.lowest), (back, self.lowest + back)]
        self.canvas.polygon(self.at(*outline), SUPPORT)

    @property
    def lowest(self) -> float:
        """How far down the support is drawn."""
        girder, depth = self.end.girder, self.end.depth
        if girder and girder.depth <= DEEPEST_GIRDER * depth:
            return max(girder.depth, depth)
        return max((1.2 if girder else 1.08) * depth, self.end.plate_bottom + 0.04 * depth)

    def beam(self) -> None:
        end, top, bottom = self.end, self.end.top_cope, self.end.depth - self.end.bottom_cope
        outline = self.at(
            (self.far, 0),
            (self.cope_end, 0),
            (self.cope_end, top),
            (end.setback, top),
            (end.setback, bottom),
            (self.cope_end, bottom),
            (self.cope_end, end.depth),
            (self.far, end.depth),
        )
        self.canvas.polygon(outline, Pen(None, fill=PALE))
        self.canvas.line(outline, Pen(INK, 1))
        self.line(HIDDEN, (self.far, 0), (self.far, end.depth))
        for level, cope in ((0, end.top_cope), (end.depth - end.flange, end.bottom_cope)):
            self.box(
                self.cope_end if cope else end.setback, level, self.far, level + end.flange, OUTLINE
            )

    def plate(self, pen: Pen) -> None:
        end, top, bottom = self.end, self.end.plate_top, self.end.plate_bottom
        if end.held is Held.SEAT:
            self._angle(top, bottom, end.plate_width, max(end.thickness, 3 / self.scale), pen)
            self._angle(0, -0.6 * end.plate_width, 0.8 * end.plate_width, -2 / self.scale, HIDDEN)
        else:
            self.box(0, top, max(end.plate_width, 3 / self.scale), bottom, pen)
        if pen is PLATE and end.is_welded:
            self.line(WELD, (0, top), (0, bottom))
        elif pen is PLATE and end.held in (Held.BOLTED_WEB, Held.WELDED_WEB):
            self.box(0, top, 3 / self.scale, bottom, Pen(INK, 0.8, GRAY))
        if pen is PLATE and end.held in (Held.WELDED_WEB, Held.END_PLATE):
            self.line(WELD, *self.web_weld)

    def _angle(self, heel: float, toe: float, out: float, t: float, pen: Pen) -> None:
        corners = (
            (0, heel),
            (out, heel),
            (out, heel + t),
            (abs(t), heel + t),
            (abs(t), toe),
            (0, toe),
        )
        self.canvas.polygon(self.at(*corners), pen)

    @property
    def web_weld(self) -> list[Point]:
        end, top, bottom = self.end, self.end.plate_top, self.end.plate_bottom
        if end.held is Held.END_PLATE:
            return [(end.setback + 4 / self.scale, depth) for depth in (top, bottom)]
        return [
            (end.setback, top),
            (end.plate_width, top),
            (end.plate_width, bottom),
            (end.setback, bottom),
        ]

    def holes(self, pen: Pen) -> None:
        end = self.end
        radius = max(end.hole * self.scale / 2, 1.5)
        for x, y in self.at(
            *((x, depth) for x in {end.bolt_line, end.bolt_line + end.gage} for depth in end.bolts)
        ):
            if end.held is Held.BOLTED_WEB:
                self.canvas.circle(x, y, radius, pen)
            else:
                self.canvas.rectangle(
                    -WEB - 3,
                    y - 0.7 * radius,
                    end.thickness * self.scale + 6,
                    y + 0.7 * radius,
                    pen,
                )


def draw(figure: BeamEnd) -> Svg:
    end, failure = figure.layout, figure.failure
    if end.bolts and end.held in (Held.WELDED_WEB, Held.END_PLATE) and failure.startswith("plate"):
        return _from_the_front(end, failure).finish(f"{figure.caption}, seen from the beam.")
    view = _Elevation(end, 155 if failure else 250)
    in_the_beam = failure.startswith(("web", "cope"))
    view.support()
    view.beam()
    view.plate(HIDDEN if in_the_beam else PLATE)
    if failure:
        (_mark_beam if in_the_beam else _mark_plate)(view, failure)
    view.holes(Pen(RED, 1.2, RED) if failure == "bolt_group" else Pen(INK, 0.9, WHITE))
    if failure:
        return view.canvas.finish(f"{figure.caption}.")
    _dimension(view, figure.system)
    if end.girder:
        label = "girder" if end.girder.is_given else "any girder"
        view.canvas.text(-WEB - 6, 10, label, "right", GRAY, 12)
    cope = f", coped {spoken(end.top_cope, figure.system)} deep" if end.top_cope else ""
    held = {
        Held.BOLTED_WEB: f"with {'two lines' if end.gage else 'a line'} of {len(end.bolts)} bolts",
        Held.WELDED_WEB: "with angles welded to its web",
        Held.END_PLATE: "with a plate welded across it",
        Held.SEAT: "resting on a seat angle",
    }
    return view.canvas.finish(f"The beam's end{cope}, {held[end.held]}.")


def _from_the_front(end: EndLayout, failure: str) -> Canvas:
    canvas, half, line = Canvas(), 52, 32
    scale = 120 / (end.plate_bottom - end.plate_top)
    levels = [(end.plate_bottom - depth) * scale for depth in end.bolts]
    canvas.rectangle(-half, 0, half, 120, PLATE)
    canvas.rectangle(-2, -10, 2, 130, OUTLINE)
    for side in (1, -1):
        x = side * line
        if failure == "plate_shear_yielding":
            canvas.rectangle(side * 8, 0, side * 20, 120, YIELDED)
        elif failure == "plate_shear_rupture":
            canvas.line([(x, 0), (x, 120)], TEAR)
        else:
            canvas.rectangle(x, levels[-1], side * half, 120, YIELDED)
            canvas.line([(x, 120), (x, levels[-1]), (side * half, levels[-1])], TEAR)
        for y in levels:
            canvas.circle(x, y, min(end.hole * scale / 2, 5), Pen(INK, 0.9, WHITE))
    return canvas


def _mark_plate(view: _Elevation, failure: str) -> None:
    end = view.end
    top, bottom, x = end.plate_top, end.plate_bottom, end.bolt_line or 0.6 * end.plate_width
    match failure:
        case "bolt_group" if end.held is not Held.BOLTED_WEB:
            pass
        case "seat_flexure" | "plate_shear_yielding" if end.held is Held.SEAT:
            view.box(
                end.thickness, top, 0.5 * end.plate_width, top + end.thickness, Pen(RED, 2, PINK)
            )
            if failure == "seat_flexure":
                view.line(
                    TEAR,
                    (0.4 * end.plate_width, top),
                    (end.plate_width, top + 0.3 * end.plate_width),
                )
        case "weld" if end.held in (Held.WELDED_WEB, Held.END_PLATE):
            view.line(Pen(RED, 4), *view.web_weld)
        case "bolt_group":
            for side in (-0.4 * end.hole, 0.4 * end.hole):
                view.line(Pen(RED, 1.2), (x + side, end.bolts[-1]), (x + side, bottom))
        case "plate_shear_yielding":
            view.box(0.2 * x, top, 0.7 * x, bottom, YIELDED)
            _shear_arrows(view, 0.45 * x, (top + bottom) / 2)
        case "plate_shear_rupture":
            view.line(TEAR, (x, top), (x, bottom))
        case "plate_block_shear":
            view.box(x, end.bolts[0], end.plate_width, bottom, YIELDED)
            view.line(TEAR, (end.plate_width, end.bolts[0]), (x, end.bolts[0]), (x, bottom))
        case "plate_flexure" | "plate_interaction":
            if failure == "plate_interaction":
                view.box(0.4 * x, top, 0.6 * x, bottom, YIELDED)
            for edge in (top, bottom):
                wedge = view.at((0, edge), (x, edge), (x / 2, (top + bottom) / 2))
                view.canvas.polygon(wedge, Pen(RED, 0.8, PINK))
        case "weld" | "support_weld":
            view.line(Pen(RED, 4), (0, top), (0, bottom))
        case "support_rupture":
            view.box(-WEB / view.scale, top, 0, bottom, Pen(RED, 2, PINK))


def _mark_beam(view: _Elevation, failure: str) -> None:
    end = view.end
    top, bottom, x = end.top_cope, end.depth - end.bottom_cope, end.bolt_line + end.gage
    last = end.bolts[-1] if end.held is Held.BOLTED_WEB else end.plate_bottom
    if end.held is not Held.BOLTED_WEB:
        end, x = (
            end._replace(hole=end.depth / 20),
            max(end.plate_width, end.setback + end.depth / 20),
        )
    match failure:
        case "web_weld_rupture":
            view.line(TEAR, *view.web_weld)
        case "web_shear_yielding":
            middle = (
                max(x + end.hole, view.cope_end - end.hole)
                if top
                else end.plate_width + 2 * end.hole
            )
            view.box(middle - end.hole / 2, top, middle + end.hole, bottom, YIELDED)
            _shear_arrows(view, middle + end.hole / 4, (top + bottom) / 2)
        case "web_shear_rupture":
            view.line(TEAR, (x, top), (x, bottom))
        case "web_block_shear":
            view.box(end.setback, top, x, last, YIELDED)
            view.line(TEAR, (x, top), (x, last), (end.setback, last))
        case "cope_flexure":
            corner, reach = view.cope_end, end.cope_length
            wedge = view.at((corner - reach / 2, top), (corner, top), (corner, (top + bottom) / 2))
            view.canvas.polygon(wedge, YIELDED)
            view.line(Pen(RED, 1.2, dashes=(4, 3)), (corner, top), (corner, bottom))
            ripple = (
                (end.setback + reach * n / 24, top - 3 / view.scale * math.sin(n * math.pi / 6))
                for n in range(25)
            )
            view.line(Pen(RED, 1.8), *ripple)


def _shear_arrows(view: _Elevation, x: float, depth: float) -> None:
    ((x, y),) = view.at((x, depth))
    view.canvas.arrow((x - 3, y - 16), (x - 3, y + 16), RED, 1.2, 6)
    view.canvas.arrow((x + 3, y + 16), (x + 3, y - 16), RED, 1.2, 6)


def _dimension(view: _Elevation, system: System) -> None:
    end, canvas, scale = view.end, view.canvas, view.scale

    def chain(stations: list[float], sign: int = 1) -> tuple[list[float], list[str]]:
        distinct = sorted({round(station, 7) for station in stations})
        ticks, labels = dimensions.chain(distinct, lambda gap: size(round(gap, 6), system))
        return [sign * tick * scale for tick in ticks], labels

    low, far = -view.lowest * scale, view.far * scale
    bolts = () if end.held is Held.SEAT else end.bolts
    dimensions.vertical(canvas, *chain([end.plate_top, *bolts, end.plate_bottom], -1), -26, -9)
    beam = [0, end.top_cope, *bolts[:1], end.depth - end.bottom_cope, end.depth]
    dimensions.vertical(canvas, *chain(beam, -1), far + 16, far)
    dimensions.horizontal(
        canvas,
        *chain([0, end.bolt_line, end.bolt_line + end.gage, end.plate_width]),
        low - 12,
        -end.plate_bottom * scale,
    )
    if end.setback or end.cope_length:
        above = max(0.08 * end.depth, 0.6 * end.plate_width * (end.held is Held.SEAT)) * scale + 12
        dimensions.horizontal(
            canvas, *chain([0, end.setback, view.cope_end]), above, -end.top_cope * scale
        )


PAINTERS = {BeamEnd: draw}
