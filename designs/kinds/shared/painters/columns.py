"""A buckled column."""

import math
from collections.abc import Callable
from itertools import accumulate, pairwise

from designs.calc import numbers
from designs.calc.units import SPAN
from designs.figures import dimensions, supports
from designs.figures.canvas import (
    BLUE,
    GRAY,
    INK,
    RED,
    WHITE,
    Canvas,
    Pen,
    Svg,
    text_width,
)
from designs.kinds.shared.figures import BuckledAxis, BuckledColumn, EndConditions

HEIGHT, BOW = 170, 18
COLUMN, BUCKLED = Pen(GRAY, 2.5), Pen(BLUE, 1.6, dashes=(5, 3))
_PROPPED = 4.4934  # the first root of tan u = u
# For each pair of ends: the buckled shape from base to top, and where its inflection points lie.
SHAPES: dict[str, tuple[Callable[[float], float], tuple[float, float]]] = {
    "pinned-pinned": (lambda t: math.sin(math.pi * t), (0, 1)),
    "fixed-fixed": (lambda t: (1 - math.cos(2 * math.pi * t)) / 2, (0.25, 0.75)),
    "fixed-pinned": (
        lambda t: (math.sin(_PROPPED * (1 - t)) - (1 - t) * math.sin(_PROPPED)) / 1.37,
        (0.3, 1),
    ),
    "fixed-guided": (lambda t: (1 - math.cos(math.pi * t)) / 2, (0, 1)),
    "fixed-free": (lambda t: 1 - math.cos(math.pi * t / 2), (0, 1)),
    "pinned-guided": (lambda t: math.sin(math.pi * t / 2), (0, 1)),
}


def _column(
    canvas: Canvas, x: float, height: float, ends: str, levels: list[float], sways: bool = False
) -> None:
    """`levels` are the heights of the base, each brace and the top."""
    canvas.line([(x, 0), (x, height)], COLUMN, keep_clear=True)
    shape = SHAPES[
        "pinned-pinned"
        if len(levels) > 2
        else ends or ("fixed-guided" if sways else "pinned-pinned")
    ][0]
    longest = max(b - a for a, b in pairwise(levels))
    points = [
        (x + (-1) ** number * BOW * (b - a) / longest * shape(n / 20), a + (b - a) * n / 20)
        for number, (a, b) in enumerate(pairwise(levels))
        for n in range(21)
    ]
    canvas.line(points, BUCKLED, keep_clear=True)
    base, _, top = ends.partition("-")
    if base:
        supports.support(canvas, (x, 0), "pin" if base == "pinned" else "fixed")
    else:
        canvas.line([(x - 12, 0), (x + 12, 0)], COLUMN)
        canvas.line([(points[-1][0] - 12, height), (points[-1][0] + 12, height)], COLUMN)
    if top in ("pinned", "fixed"):
        supports.support(canvas, (x, height), "pin" if top == "pinned" else "fixed", 1j)
    elif top == "guided":
        canvas.rectangle(x + BOW - 9, height, x + BOW + 9, height + 5, Pen(INK, 1, GRAY))
        for side in (-5, 5):
            canvas.circle(x + BOW + side, height + 8, 3, Pen(INK, 1, WHITE))
        canvas.line([(x - 2, height + 11), (x + BOW + 14, height + 11)], Pen(INK, 1.3))
    for level in levels[1:-1]:
        canvas.arrow((x - 20, level), (x - 2, level), RED, 1.2, 6)
        canvas.arrow((x + 20, level), (x + 2, level), RED, 1.2, 6)


def end_conditions(figure: EndConditions) -> Svg:
    canvas = Canvas()
    _column(canvas, 0, 75, figure.ends, [0, 75])
    canvas.line([(-14, -20), (32, 95)], Pen(None))  # Each is then the same size.
    return canvas.finish(f"A column with {figure.ends} ends")


def buckled(figure: BuckledColumn) -> Svg:
    canvas, scale, x = Canvas(), HEIGHT / figure.length, 0.0
    told: list[str] = []
    unit = SPAN.unit(figure.system)
    same = figure.axes[0][1:] == figure.axes[1][1:]
    for axis in figure.axes[: 2 - same]:
        name = "either axis" if same else f"${axis.axis}$"
        levels = _levels(axis, figure.length)
        K, length = max(axis.segments, key=math.prod)
        ticks, labels = dimensions.chain(
            levels, lambda gap: numbers.with_unit(numbers.trimmed(gap / unit.size, 3), unit)
        )
        if told:  # The second column stands far enough off for its lengths to fit between.
            x = max(165, canvas.bounds.right + 70 + max(map(text_width, labels)))
        _column(canvas, x, HEIGHT, axis.ends, [level * scale for level in levels], sways=K > 1)
        dimensions.vertical(canvas, [tick * scale for tick in ticks], labels, x - 30, x - 14)
        start = next(a for a, b in pairwise(levels) if math.isclose(b - a, length, rel_tol=0.01))
        shares = SHAPES[axis.ends][1] if axis.ends else (max(0, (1 - K) / 2), min(1, (1 + K) / 2))
        marked = [(start + share * length) * scale for share in shares]
        canvas.text(x, HEIGHT + 32, f"about {name}")
        told.append(f"about {name}, {len(levels) - 2} braces")
        if axis.effective_length:
            if K <= 1:
                dimensions.vertical(canvas, marked, ["$L_c$"], x + 36, x + 20)
            canvas.text(x, -32, f"$K$ = {numbers.trimmed(K, 3)}")
            canvas.text(x, -48, f"$L_c$ = {axis.effective_length}", color=BLUE)
            told[-1] += f" and an effective length of {axis.effective_length}"
    return canvas.finish(
        f"A column {numbers.measurement(figure.length, unit)} long, with its buckled shape: {'; '.join(told)}."
    )


def _levels(axis: BuckledAxis, whole: float) -> list[float]:
    """Where one unbraced length is given for a longer column, it repeats."""
    lengths = [length for _, length in axis.segments]
    while sum(lengths) < whole * 0.99 and len(lengths) < 12:
        lengths.append(min(max(lengths), whole - sum(lengths)))
    return [0, *accumulate(lengths)]
