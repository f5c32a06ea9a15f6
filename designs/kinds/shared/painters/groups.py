"""A group of bolts or welds under an eccentric load."""

from designs.figures import dimensions
from designs.figures.canvas import BLUE, CENTER_LINE, GRAY, RED, Canvas, Pen, Point, Svg
from designs.figures.dimensions import Note, callout, size, spoken
from designs.figures.ends import BOLT, WELD
from designs.kinds.shared.figures import Group

WIDTH, HEIGHT = 290, 230
NEAR = 5  # Further off than this many of the group's radii, a point is drawn out of scale.
MOST_DIMENSIONS = 8


def draw(figure: Group) -> Svg:
    canvas = Canvas()
    points = [*figure.bolts, *(end for weld in figure.welds for end in weld)]
    radius = max(map(abs, points)) or 1

    def drawn_in(point: complex) -> complex:
        return point * min(1, NEAR * radius / abs(point)) if point else point

    load = drawn_in(figure.load_at)
    center = None if figure.center is None else drawn_in(figure.center)
    everything = [*points, load, center or 0j]
    xs, ys = [p.real for p in everything], [p.imag for p in everything]
    scale = min(WIDTH / max(max(xs) - min(xs), radius), HEIGHT / max(max(ys) - min(ys), radius))
    gap = min((abs(a - b) for a in figure.bolts for b in figure.bolts if a != b), default=radius)
    scale = min(scale, 60 / gap) if figure.bolts else scale

    def at(point: complex) -> Point:
        return point.real * scale, point.imag * scale

    if not figure.hides_centroid:
        canvas.line([(0, 0), at(load)], CENTER_LINE, keep_clear=True)
    for start, end in figure.welds:
        canvas.line([at(start), at(end)], WELD, keep_clear=True)
    for bolt in figure.bolts:
        x, y = at(bolt)
        canvas.circle(x, y, min(6, gap * scale / 3), BOLT)
        canvas.avoid(
            [(x - 6, y - 6), (x + 6, y - 6), (x + 6, y + 6), (x - 6, y + 6), (x - 6, y - 6)]
        )
    for arm in () if figure.hides_centroid else (5, 5j):
        canvas.line([(-arm.real, -arm.imag), (arm.real, arm.imag)], Pen(GRAY, 1.2), True)
    tail = load * scale - 48 * figure.direction
    canvas.arrow((tail.real, tail.imag), at(load), RED, 2, 10)
    canvas.avoid([(tail.real, tail.imag), at(load)])
    if not figure.forces:
        _dimension(canvas, figure, points, load, scale)
    greatest = max((abs(force) for _, force, _ in figure.forces), default=0)
    tips = [place * scale + force * 32 / greatest for place, force, _ in figure.forces]
    for (place, force, _), tip in zip(figure.forces, tips, strict=True):
        if abs(force) > greatest / 50:
            canvas.arrow(at(place), (tip.real, tip.imag), BLUE, 1.2, 6)
            canvas.avoid([at(place), (tip.real, tip.imag)])
    if center is not None:
        dimensions.dot(canvas, *at(center), 3.5, RED)
    callout(canvas, Note(tail.real, tail.imag, "$P$", RED))
    # The greatest force is always written, and the others where there is room.
    labeled = sorted((f for f in figure.forces if f[2]), key=lambda f: -abs(f[1]))
    for rank, (place, _, label) in enumerate(labeled):
        toward = 180 if place.real <= 0 else 0
        callout(canvas, Note(*at(place), label, BLUE), toward, 9, optional=rank > 0)
    if center is not None:
        text = "center" + (", further off" if center != figure.center else "")
        callout(canvas, Note(*at(center), text, RED), 180)
    what = f"{len(figure.bolts)} bolts" if figure.bolts else f"{len(figure.welds)} lines of weld"
    if figure.hides_centroid:
        return canvas.finish(f"{what}, and the load.")
    side = spoken(round(abs(figure.load_at.real), 3), figure.system)
    forces = ", and an arrow for the force on each" if figure.forces else ""
    return canvas.finish(f"{what}, with the load {side} to the side of their centroid{forces}.")


def _dimension(
    canvas: Canvas, figure: Group, points: list[complex], load: complex, scale: float
) -> None:
    def written(length: float) -> str:
        return size(round(length, 6), figure.system)

    xs = sorted({round(point.real, 7) for point in points})
    ys = sorted({round(point.imag, 7) for point in points})
    left, bottom = xs[0] * scale - 8, min(ys[0], load.imag) * scale - 8
    for stations, is_level in ((xs, True), (ys, False)):
        if len(stations) < 2:
            continue
        ticks, labels = dimensions.chain(stations, written)
        if len(labels) > MOST_DIMENSIONS:
            ticks, labels = [ticks[0], ticks[-1]], [written(ticks[-1] - ticks[0])]
        places = [tick * scale for tick in ticks]
        if is_level:
            dimensions.horizontal(canvas, places, labels, bottom - 14, bottom)
        elif load.real * scale < left:
            dimensions.vertical(canvas, places, labels, xs[-1] * scale + 24, xs[-1] * scale + 8)
        else:
            dimensions.vertical(canvas, places, labels, left - 16, left)
    start = xs[0] if figure.hides_centroid else 0
    if abs(load.real - start) > 1e-6:
        label = (
            ("$e_x$ = " if not figure.hides_centroid else "")
            + written(abs(figure.load_at.real - start))
            + (", not to scale" if load != figure.load_at else "")
        )
        level = canvas.bounds.bottom - 12
        x, y = load.real * scale, load.imag * scale
        # The load's line breaks off above any dimension that it would run through.
        in_the_way = (other.box for other in canvas.labels)
        stops = [box.top + 2 for box in in_the_way if box.is_crossed_by((x, y), (x, level))]
        canvas.line([(x, y), (x, max([level, *stops]))], CENTER_LINE, keep_clear=True)
        dimensions.horizontal(
            canvas, sorted([start * scale, load.real * scale]), [label], level, level + 10
        )
