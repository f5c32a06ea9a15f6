"""A floor's framing in plan, and a column's load in each story."""

import math
from itertools import pairwise

from designs.calc import numbers
from designs.calc.units import SPAN
from designs.figures import dimensions, supports
from designs.figures.canvas import BLUE, GRAY, GREEN, INK, PINK, RED, SKY, Canvas, Pen, Svg
from designs.kinds.floor.figures import FramingPlan, Stories

WIDTH, HEIGHT = 280, 210
BEAM, GIRDER = Pen(GRAY, 1), Pen(INK, 2.2)
SHADES = {"beam": (SKY, BLUE), "girder": ("#d3e8d9", GREEN), "column": (PINK, RED)}
MOST_STORIES_DRAWN = 12


def plan(figure: FramingPlan) -> Svg:
    """The girders run across the page. The longer bays are up and to the right."""
    canvas, unit = Canvas(), SPAN.unit(figure.system)
    (left, right), (below, above) = sorted(figure.girder_spans), sorted(figure.beam_spans)
    scale = min(WIDTH / (left + right), HEIGHT / (below + above))
    xs, ys = sorted({-left, 0, right}), sorted({-below, 0, above})

    def box(x0: float, y0: float, x1: float, y1: float, pen: Pen) -> None:
        canvas.rectangle(x0 * scale, y0 * scale, x1 * scale, y1 * scale, pen)

    s = figure.spacing
    if figure.is_shaded:
        beam_at = -left + s if left > 1.5 * s else max(right - s, s)
        areas = {
            "girder": (0.0, -below / 2, right, above / 2),
            "beam": (beam_at - s / 2, 0.0, min(beam_at + s / 2, right), above),
            "column": (-left / 2, -below / 2, right / 2, above / 2),
        }
        for name, corners in areas.items():
            fill, color = SHADES[name]
            box(
                *corners,
                Pen(color, 1.6, dashes=(5, 3)) if name == "column" else Pen(None, fill=fill),
            )
    for n in range(round((left + right) / s) + 1):
        x = (n * s - left) * scale
        canvas.line([(x, -below * scale), (x, above * scale)], BEAM)
    for y in ys:
        canvas.line([(-left * scale, y * scale), (right * scale, y * scale)], GIRDER)
    for x, y in ((x * scale, y * scale) for x in xs for y in ys):
        canvas.rectangle(x - 4, y - 4, x + 4, y + 4, Pen(INK, 1, INK if x or y else RED))

    def lengths(places: list[float]) -> list[str]:
        return [numbers.measurement(b - a, unit) for a, b in pairwise(places)]

    bottom, top = -below * scale, above * scale
    dimensions.horizontal(canvas, [x * scale for x in xs], lengths(xs), bottom - 18, bottom - 4)
    dimensions.horizontal(
        canvas, [(right - s) * scale, right * scale], lengths([0, s]), top + 16, top + 4
    )
    dimensions.vertical(
        canvas, [y * scale for y in ys], lengths(ys), -left * scale - 18, -left * scale - 4
    )
    if figure.is_shaded:
        key = [(f"the {name}'s area", color) for name, (_, color) in SHADES.items()]
        dimensions.paragraph(canvas, key, -left * scale, canvas.bounds.bottom - 2, -1)
    return canvas.finish(
        f"A framing plan. Beams span {numbers.listing(lengths(ys))}, {lengths([0, s])[0]} apart, "
        f"onto girders that span {numbers.listing(lengths(xs))}."
    )


def stories(figure: Stories) -> Svg:
    canvas, count = Canvas(), len(figure.loads)
    height = max(min(34, 300 / count), 5)
    greatest, every = (
        max(size for size, _ in figure.loads) or 1,
        math.ceil(count / MOST_STORIES_DRAWN),
    )
    for number, (load, text) in enumerate(figure.loads):
        top = -number * height
        canvas.line([(-46, top), (0, top)], GIRDER if height > 12 else BEAM)
        canvas.rectangle(12, top - height, 12 + 150 * load / greatest, top, Pen(BLUE, 0.8, SKY))
        if (count - 1 - number) % every == 0:
            canvas.text(168, top - height / 2, text, "left")
    canvas.line([(-23, 0), (-23, -count * height)], Pen(INK, 3))
    supports.support(canvas, (-23, -count * height), "fixed")
    canvas.text(-52, 0, "roof" if figure.has_roof else "floor", "right", GRAY, 12)
    return canvas.finish(
        f"The column's load, from the top down: {'; '.join(text for _, text in figure.loads)}."
    )


PAINTERS = {FramingPlan: plan, Stories: stories}
