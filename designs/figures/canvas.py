"""A sheet to draw on, in pixels with y up, that grows to fit whatever is put on it.

Drawing goes straight to matplotlib's SVG renderer: a Figure with Axes costs thirty times as much,
and pyplot is not safe across threads.
"""

import io
import itertools
import math
import re
import threading
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from html import escape
from itertools import chain
from pathlib import Path as FilePath
from typing import Literal, NamedTuple

import matplotlib
import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgba
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform

from designs.calc.working import markup

Point = tuple[float, float]
Align = Literal["left", "center", "right"]

INK, GRAY, FAINT, WHITE = "#1f2630", "#5d6775", "#c9d0d9", "#ffffff"
STEEL, PALE, RED, BLUE, PINK, SKY = "#d5dde7", "#eef1f5", "#b3261e", "#1d5b94", "#f3c9c3", "#cfe1f2"
TEXT_SIZE = 13
MARGIN = 6
# Widths come from matplotlib's STIX; the page's STIX Two runs a little wider.
WIDTH_ALLOWANCE = 1.08
_FONTS = "'STIX Two Text', 'STIXGeneral', 'Times New Roman'"
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}
_IN_PLACE = IdentityTransform()
_font_lock = threading.Lock()


class Pen(NamedTuple):
    color: str | None = INK
    width: float = 1.0
    fill: str | None = None
    dashes: tuple[float, ...] | None = None


OUTLINE = Pen(fill=STEEL)
CONCRETE = Pen(GRAY, 0.9, "#ebe7df")
THIN = Pen(GRAY, 0.6)
HIDDEN = Pen(GRAY, 0.8, dashes=(4, 3))
CENTER_LINE = Pen(GRAY, 0.5, dashes=(9, 2, 2, 2))


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Box") -> bool:
        apart_x = self.right <= other.left or other.right <= self.left
        return not (apart_x or self.top <= other.bottom or other.top <= self.bottom)

    def is_crossed_by(self, start: Point, end: Point) -> bool:
        (x0, y0), (x1, y1) = start, end
        left, bottom, right, top = self
        if x0 < left > x1 or x0 > right < x1 or y0 < bottom > y1 or y0 > top < y1:
            return False  # Most lines lie wholly to one side.
        low, high = 0.0, 1.0
        for a, b, least, most in ((x0, x1, left, right), (y0, y1, bottom, top)):
            if a == b:
                if not least < a < most:
                    return False
                continue
            enter, leave = sorted(((least - a) / (b - a), (most - a) / (b - a)))
            low, high = max(low, enter), min(high, leave)
        return low < high


class Label(NamedTuple):
    """Text whose middle height is at `y`."""

    x: float
    y: float
    text: str
    align: Align = "center"
    color: str = INK
    size: float = TEXT_SIZE

    @property
    def box(self) -> Box:
        width = text_width(self.text, self.size)
        left = self.x - width * {"left": 0, "center": 0.5, "right": 1}[self.align]
        return Box(left - 1, self.y - self.size * 0.52, left + width + 1, self.y + self.size * 0.52)


class Svg(NamedTuple):
    svg: str
    alternative: str
    labels: list[Label]
    width: int


class Canvas:
    def __init__(self) -> None:
        self._strokes: list[tuple[Pen, list[Point], list[np.uint8]]] = []
        self._obstacles: list[tuple[Point, Point]] = []
        self._boxes: list[Box] = []
        self.labels: list[Label] = []

    def line(self, points: Sequence[Point], pen: Pen = THIN, keep_clear: bool = False) -> None:
        """With `keep_clear`, labels that have a choice of place stay off the line."""
        self._add(pen, list(points), [Path.MOVETO, *[Path.LINETO] * (len(points) - 1)])
        if keep_clear:
            self.avoid(points)

    def avoid(self, points: Sequence[Point]) -> None:
        self._obstacles += itertools.pairwise(points)

    def polygon(self, points: Sequence[Point], pen: Pen = OUTLINE) -> None:
        self.rings([points], pen)

    def rings(self, rings: Iterable[Sequence[Point]], pen: Pen = OUTLINE) -> None:
        points: list[Point] = []
        codes: list[np.uint8] = []
        for ring in rings:
            points += [*ring, ring[0]]
            codes += [Path.MOVETO, *[Path.LINETO] * (len(ring) - 1), Path.CLOSEPOLY]
        self._strokes.append((pen, points, codes))

    def polygons(self, shapes: Iterable[Sequence[Point]], pen: Pen) -> None:
        """As one path, with all turned the same way so that none cuts a hole in another."""

        def area(shape: Sequence[Point]) -> float:
            return sum(a[0] * b[1] - a[1] * b[0] for a, b in itertools.pairwise([*shape, shape[0]]))

        self.rings((shape if area(shape) > 0 else shape[::-1] for shape in shapes), pen)

    def rectangle(self, x0: float, y0: float, x1: float, y1: float, pen: Pen = OUTLINE) -> None:
        self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], pen)

    def circle(self, x: float, y: float, radius: float, pen: Pen, stretch: float = 0) -> None:
        """`stretch` draws it out upward and downward into a slot."""
        k, points = 0.5523 * radius, [(x + radius, y - stretch / 2)]
        codes = [Path.MOVETO]
        for side in (1, -1):
            center = y + side * stretch / 2
            half = [
                (radius, 0),
                (radius, k),
                (k, radius),
                (0, radius),
                (-k, radius),
                (-radius, k),
                (-radius, 0),
            ]
            points += [(x + side * dx, center + side * dy) for dx, dy in half]
            codes += [Path.LINETO, *[Path.CURVE4] * 6]
        self._add(pen, points, codes)

    def arrow(
        self, tail: Point, tip: Point, color: str = INK, width: float = 1.4, head: float = 8
    ) -> None:
        along = complex(*tip) - complex(*tail)
        back = along / abs(along) * min(head, abs(along))
        base = complex(*tip) - back
        self.line([tail, (base.real, base.imag)], Pen(color, width), keep_clear=True)
        barbs = (base + back * 0.38j, base - back * 0.38j)
        self.polygon([tip, *((barb.real, barb.imag) for barb in barbs)], Pen(None, fill=color))

    def text(
        self,
        x: float,
        y: float,
        text: str,
        align: Align = "center",
        color: str = INK,
        size: float = TEXT_SIZE,
    ) -> Label:
        return self.place([Label(x, y, text, align, color, size)])

    def is_free(self, label: Label) -> bool:
        box = label.box
        return not any(map(box.overlaps, self._boxes)) and not any(
            box.is_crossed_by(*line) for line in self._obstacles
        )

    def place(self, choices: Iterable[Label], over_lines: bool = False) -> Label:
        """Write the first choice that is clear of everything; failing that, clear of other text."""
        listed = list(choices)
        off_text = (c for c in listed if not any(map(c.box.overlaps, self._boxes)))
        clear = None if over_lines else next(filter(self.is_free, listed), None)
        label = clear or next(off_text, listed[0])
        self.labels.append(label)
        self._boxes.append(label.box)
        return label

    @property
    def bounds(self) -> Box:
        corners = (corner for box in self._boxes for corner in (box[:2], box[2:]))
        flat = list(
            chain.from_iterable(chain(*(stroke for _, stroke, _ in self._strokes), corners))
        )
        xs, ys = flat[::2], flat[1::2]
        return Box(min(xs), min(ys), max(xs), max(ys))

    def finish(self, alternative: str) -> Svg:
        left, bottom, right, top = self.bounds
        width, height = math.ceil(right - left) + 2 * MARGIN, math.ceil(top - bottom) + 2 * MARGIN
        shift = np.array([MARGIN - left, MARGIN - bottom])
        output = io.StringIO()
        renderer = RendererSVG(
            width, height, output, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
        )
        for pen, points, codes in self._strokes:
            context, fill = _settings(pen)
            renderer.draw_path(context, Path((points + shift).round(1), codes), _IN_PLACE, fill)
        renderer.finalize()
        strokes = output.getvalue().partition("</defs>")[2].removesuffix("</svg>\n")
        strokes = re.sub(r'style="([^"]*)"', lambda found: _as_attributes(found[1]), strokes)
        texts = "".join(
            _text(label, left - MARGIN, height + bottom - MARGIN) for label in self.labels
        )
        alternative = markup.plain(alternative)
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img" aria-label="{escape(alternative)}" '
            f'stroke-linejoin="round" font-family="{_FONTS}">'
        )
        return Svg(
            f"{opening}{' '.join(strokes.split())}{texts}</svg>", alternative, self.labels, width
        )

    def _add(self, pen: Pen, points: list[Point], codes: list[np.uint8]) -> None:
        if self._strokes and self._strokes[-1][0] == pen:  # One path for many strokes is cheaper.
            self._strokes[-1][1].extend(points)
            self._strokes[-1][2].extend(codes)
        else:
            self._strokes.append((pen, points, codes))


@lru_cache(maxsize=256)
def _settings(pen: Pen) -> tuple[GraphicsContextBase, tuple[float, float, float, float] | None]:
    context = GraphicsContextBase()
    context.set_linewidth(pen.width if pen.color else 0)
    context.set_foreground(pen.color or INK)
    if pen.dashes:
        context.set_dashes(0, pen.dashes)
    return context, to_rgba(pen.fill) if pen.fill else None


def _text(label: Label, left: float, top: float) -> str:
    """Written here, since matplotlib can set a subscript only through its slow mathtext."""
    x, y = label.x - left, top - label.y + label.size * 0.33
    return (
        f'<text font-size="{label.size:g}px" text-anchor="{_ANCHORS[label.align]}" '
        f'fill="{label.color}" x="{x:.1f}" y="{y:.1f}">{_spans(markup.with_minus(label.text))}</text>'
    )


@lru_cache(maxsize=512)
def _as_attributes(style: str) -> str:
    """A strict content security policy blocks `style`, but not the attributes that it stands for."""
    return " ".join('{}="{}"'.format(*rule.split(": ")) for rule in style.split("; "))


def _spans(label: str) -> str:
    def span(text: str, italic: bool, more: str = "") -> str:
        style = "italic" if italic else "normal"
        return f'<tspan font-style="{style}"{more}>{escape(text)}</tspan>'

    written = []
    for part, is_symbol in markup.segments(label):
        if not is_symbol:
            written.append(escape(part))
            continue
        for piece in markup.pieces(part):
            written.append(span(piece.base, piece.is_italic))
            lowered = ' baseline-shift="-3" font-size="75%"'
            written += [
                span(run, italic, lowered) for run, italic in markup.subscript_runs(piece.subscript)
            ]
    return "".join(written)


@cache
def _metrics() -> FT2Font:
    font = FT2Font(str(FilePath(matplotlib.get_data_path(), "fonts", "ttf", "STIXGeneral.ttf")))
    font.set_size(100, 72)
    return font


@lru_cache(maxsize=1024)
def _advance(character: str) -> float:
    with _font_lock:
        if not _metrics().get_char_index(ord(character)):
            return 1.0
        return (
            _metrics().load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance
            / 65536
            / 100
        )


@lru_cache(maxsize=256)  # A label is measured at each place that is tried for it.
def text_width(text: str, size: float = TEXT_SIZE) -> float:
    return sum(map(_advance, markup.with_minus(markup.plain(text)))) * size * WIDTH_ALLOWANCE


GREEN = "#1c6b3c"
