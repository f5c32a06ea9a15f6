"""A bracket from the side, and what its load does to the bolts or welds."""

from designs.figures import dimensions
from designs.figures.canvas import BLUE, GRAY, INK, PINK, RED, SKY, Canvas, Pen, Svg
from designs.figures.dimensions import size, spoken
from designs.figures.ends import UNDER, WELD
from designs.kinds.shared.figures import Bracket

HEIGHT, REACH, PULL, FACE = 150, 150, 56, -10


def draw(figure: Bracket) -> Svg:
    canvas, levels = Canvas(), figure.levels
    lowest = min(levels[0], figure.block[0]) if figure.block else levels[0]
    scale = HEIGHT / (levels[-1] - lowest or 1)
    ys, out = [level * scale for level in levels], min(max(figure.standoff * scale, 36), REACH)
    margin = 0 if figure.is_welded else 14
    top, bottom = ys[-1] + margin, min(ys[0] - margin, lowest * scale)
    canvas.rectangle(FACE, bottom - 16, 0, top + 16, UNDER)
    canvas.polygon(
        [
            (0, bottom),
            (14, bottom),
            (out + 16, top - min(22, top - bottom)),
            (out + 16, top),
            (0, top),
        ]
    )
    if figure.is_welded:
        canvas.line([(1, bottom), (1, top)], WELD)
    for y in () if figure.is_welded else ys:
        canvas.rectangle(FACE - 3, y - 2.5, 9, y + 2.5, Pen(INK, 0.8, GRAY))
    canvas.arrow((out, top + 40), (out, top + 2), RED, 2)
    canvas.text(out + 7, top + 26, "$P$", "left", RED)
    dimensions.horizontal(
        canvas, [0, out], [f"$e$ = {size(figure.standoff, figure.system)}"], top + 52, top + 38
    )
    ticks, labels = dimensions.chain(levels, lambda gap: size(round(gap, 6), figure.system))
    if len(labels) > 6:
        ticks, labels = [ticks[0], ticks[-1]], [size(round(ticks[-1] - ticks[0], 6), figure.system)]
    if labels:
        dimensions.vertical(canvas, [tick * scale for tick in ticks], labels, out + 36, out + 18)
    if figure.pulls:
        _pulls(canvas, figure, ys, scale)
    held = "welds" if figure.is_welded else "bolts"
    return canvas.finish(
        f"A bracket from the side, with its load {spoken(figure.standoff, figure.system)} out from its {held}."
    )


def _pulls(canvas: Canvas, figure: Bracket, ys: list[float], scale: float) -> None:
    """As the support holds the bracket: pulling at the top, and pushing at the bottom."""
    greatest, face = max(map(abs, figure.pulls)), FACE - 6
    lengths = [PULL * pull / greatest for pull in figure.pulls]
    if figure.is_welded:
        for y, length, fill in ((ys[-1], lengths[-1], SKY), (ys[0], lengths[0], PINK)):
            canvas.polygon([(face, 0), (face, y), (face - abs(length), y)], Pen(GRAY, 0.6, fill))
    if figure.block:
        low, high = (level * scale for level in figure.block)
        canvas.polygon([(face, high), (face, low), (face - PULL / 2, low)], Pen(RED, 0.8, PINK))
        canvas.text(face - PULL / 2 - 5, low + 4, "bearing", "right", RED, 12)
    for y, length in zip(ys, lengths, strict=True):
        ends = [(face, y), (face - abs(length), y)][:: 1 if length > 0 else -1]
        if abs(length) > 4:
            canvas.arrow(ends[0], ends[1], BLUE if length > 0 else RED, 1.3, 6)
    at = max(range(len(ys)), key=lambda n: (round(abs(lengths[n]), 6), n))
    canvas.text(face - PULL - 5, ys[at], figure.label, "right", BLUE if lengths[at] > 0 else RED)
