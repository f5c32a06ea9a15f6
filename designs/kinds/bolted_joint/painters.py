"""A bolted joint, from above and from the side."""

from designs.calc import numbers
from designs.figures import dimensions
from designs.figures.canvas import GRAY, HIDDEN, INK, OUTLINE, Canvas, Pen, Svg
from designs.figures.dimensions import size, spoken
from designs.figures.ends import BOLT, UNDER, broken_off, pull
from designs.kinds.bolted_joint.figures import Joint

SHANK = Pen(INK, 0.8, GRAY)


def bolted(figure: Joint) -> Svg:
    """The first ply ends at the left and is pulled to the right."""
    canvas, d, system = Canvas(), figure.diameter, figure.system
    pitch, gage = figure.pitch or 3.5 * d, figure.gage or 3.5 * d
    first, second = (end or 2 * d for end in (*figure.ends, None, None)[:2])
    length = first + (figure.rows - 1) * pitch + second
    width = (figure.columns - 1) * gage + 4 * d
    scale = min(250 / length, 130 / width, 14 / d)
    right, top = length * scale, width * scale
    xs = [(first + n * pitch) * scale for n in range(figure.rows)]
    ys = [(2 * d + n * gage) * scale for n in range(figure.columns)]
    broken_off(canvas, right, -34, -5, top + 5, UNDER)
    broken_off(canvas, 0, right + 34, 0, top)
    canvas.line([(right, 0), (right, top)], HIDDEN)
    for x in xs:
        for y in ys:
            canvas.circle(x, y, max(d * scale / 2, 1), BOLT)
    if figure.sheared:
        pull(canvas, right + 38, top / 2, "$V$")
        canvas.arrow((-46, top / 2), (-76, top / 2))
    stations = [first + n * pitch for n in range(figure.rows if figure.pitch else 1)]
    if figure.ends[:1] and figure.ends[0]:
        stations.insert(0, 0)
    if figure.ends[1:] and figure.ends[1]:
        stations.append(length)
    if len(stations) > 1:
        ticks, labels = dimensions.chain(stations, lambda gap: size(gap, system))
        dimensions.horizontal(canvas, [x * scale for x in ticks], labels, top + 20, top)
    if figure.gage and figure.columns > 1:
        label = (f"{figure.columns - 1} @ " if figure.columns > 2 else "") + size(gage, system)
        dimensions.vertical(canvas, [ys[0], ys[-1]], [label], -88, -40)
    _from_the_side(canvas, figure, xs, right, max(d * scale / 2, 1))
    return canvas.finish(
        f"{figure.rows} by {figure.columns} bolts of {spoken(d, system)}, each with "
        f"{numbers.counted(figure.planes, 'shear plane')}."
    )


def _from_the_side(
    canvas: Canvas, figure: Joint, xs: list[float], right: float, radius: float
) -> None:
    top, layer = -34 - 24 * figure.pulled, 8
    bottom = top - layer * (figure.planes + 1)
    for n in range(figure.planes + 1):
        start, end = (right, -34.0) if n % 2 else (0.0, right + 34)
        broken_off(
            canvas, start, end, top - layer * (n + 1), top - layer * n, UNDER if n % 2 else OUTLINE
        )
    for x in xs:
        canvas.rectangle(x - radius * 0.7, bottom - 7, x + radius * 0.7, top, SHANK)
        for y in (top, bottom - 4):
            canvas.rectangle(x - radius * 1.3, y, x + radius * 1.3, y + 4, SHANK)
    if figure.pulled:
        middle = (xs[0] + xs[-1]) / 2
        canvas.arrow((middle, top + 8), (middle, top + 36))
        canvas.arrow((middle, bottom - 11), (middle, bottom - 39))
        canvas.text(middle + 8, top + 26, "$T$", "left")
    for n, t in enumerate(figure.thicknesses):
        label = f"$t_{n + 1}$ = {size(t, figure.system)}"
        canvas.text(
            -42 if n else right + 42, top - layer * (n + 0.5), label, "right" if n else "left"
        )


PAINTERS = {Joint: bolted}
