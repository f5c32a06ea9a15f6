"""A buckled column, the frame that holds one, and the alignment chart."""

import math
from collections.abc import Callable
from functools import cache
from itertools import accumulate, pairwise

from designs.calc import numbers
from designs.calc.aisc.stability import chart_K
from designs.calc.drawings import AlignmentChart, BuckledAxis, BuckledColumn, FrameJoint, SubFrame
from designs.calc.mechanics.roots import sign_change
from designs.calc.units import SPAN
from designs.figures import dimensions, supports
from designs.figures.canvas import (
    BLUE,
    GREY,
    INK,
    RED,
    THIN,
    WHITE,
    Canvas,
    Label,
    Pen,
    Picture,
    text_width,
)
from designs.figures.dimensions import Note, callout

HEIGHT, BOW, CHART_HEIGHT = 170, 18, 300
COLUMN, BUCKLED = Pen(GREY, 2.5), Pen(BLUE, 1.6, dashes=(5, 3))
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
# With G placed at G/(G + this), a straight line across the chart very nearly solves its equation.
CHART_SPREAD = {True: 3.75, False: 0.65}
G_TICKS = {
    True: (0, 1, 2, 3, 4, 5, 7, 10, 20, 50),
    False: (0, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 3, 5, 10),
}
K_TICKS = {True: (1, 1.2, 1.5, 2, 2.5, 3, 4, 6), False: (0.5, 0.6, 0.7, 0.8, 0.9, 1)}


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
        canvas.rectangle(x + BOW - 9, height, x + BOW + 9, height + 5, Pen(INK, 1, GREY))
        for side in (-5, 5):
            canvas.circle(x + BOW + side, height + 8, 3, Pen(INK, 1, WHITE))
        canvas.line([(x - 2, height + 11), (x + BOW + 14, height + 11)], Pen(INK, 1.3))
    for level in levels[1:-1]:
        canvas.arrow((x - 20, level), (x - 2, level), RED, 1.2, 6)
        canvas.arrow((x + 20, level), (x + 2, level), RED, 1.2, 6)


@cache
def end_conditions(ends: str) -> str:
    """A small picture to choose by."""
    canvas = Canvas()
    _column(canvas, 0, 75, ends, [0, 75])
    canvas.line([(-14, -20), (32, 95)], Pen(None))  # Every picture is then the same size.
    return canvas.finish(f"A column with {ends} ends").svg


def buckled(figure: BuckledColumn) -> Picture:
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
            canvas.text(x, -48, f"$L_c$ = {axis.effective_length}", colour=BLUE)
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


def sub_frame(figure: SubFrame) -> Picture:
    canvas, height = Canvas(), 110
    girders = (*figure.top.girders, *figure.bottom.girders)
    reach = max([150, *(text_width(label) + 44 for label, _ in girders)])
    canvas.line([(0, 0), (0, height)], Pen(BLUE, 4), keep_clear=True)
    told = [f"A column{', ' * bool(figure.column)}{figure.column}"]
    for joint, y, outward, letter in ((figure.top, height, 1, "A"), (figure.bottom, 0, -1, "B")):
        _joint(canvas, joint, y, outward, reach)
        callout(canvas, Note(0, y, letter), -135 * outward, gap=5)
        held = (
            joint.support or numbers.listing([label for label, _ in joint.girders]) or "given its G"
        )
        told.append(f"end {letter}: {held}")
    if figure.column:
        callout(canvas, Note(2, height / 2, figure.column, BLUE), 0)
    return canvas.finish("; ".join(told) + ".")


def _joint(canvas: Canvas, joint: FrameJoint, y: float, outward: int, reach: float) -> None:
    if joint.support:
        supports.support(
            canvas, (0, y), "pin" if joint.support == "pinned" else "fixed", outward * 1j
        )
    elif not joint.girders:
        canvas.line([(-25, y), (25, y)], COLUMN, keep_clear=True)
    if joint.next_column:
        canvas.line([(0, y), (0, y + outward * 60)], COLUMN, keep_clear=True)
        callout(canvas, Note(2, y + outward * 52, joint.next_column), 0)
    for number, (label, far_end) in enumerate(joint.girders):
        side = 1 if number % 2 == 0 else -1
        canvas.line([(0, y), (side * reach, y)], COLUMN, keep_clear=True)
        if far_end != "rigid":
            supports.support(
                canvas, (side * reach, y), "pin" if far_end == "pinned" else "fixed", side
            )
        callout(canvas, Note(side * reach / 2, y, label), 90 * outward, gap=4)


def _level(G: float, sway: bool) -> float:
    return CHART_HEIGHT * G / (G + CHART_SPREAD[sway])


@cache
def _K_scale(sway: bool) -> list[tuple[float, float]]:
    """Each K's height, which is that of the G that gives it when both ends are alike."""

    def level(K: float) -> float:
        share = sign_change(
            lambda t: chart_K(G := CHART_SPREAD[sway] * t / (1 - t), G, sway) - K,
            0,
            0.9999,
            halvings=12,
        )
        return CHART_HEIGHT * share

    return [(K, level(K)) for K in K_TICKS[sway]]


def alignment_chart(figure: AlignmentChart) -> Picture:
    canvas, sway, half = Canvas(), figure.sway, 115
    left, right = _level(figure.GA, sway), _level(figure.GB, sway)
    canvas.line([(-half, left), (half, right)], Pen(RED, 1.6), keep_clear=True)
    canvas.text(0, -20, "sway permitted" if sway else "braced against sway", colour=GREY)
    for x, name in ((-half, "$G_A$"), (0, "$K$"), (half, "$G_B$")):
        canvas.line([(x, 0), (x, CHART_HEIGHT)], Pen(INK, 1), keep_clear=True)
        canvas.text(x, CHART_HEIGHT + 20, name)
        ticks = [(numbers.trimmed(G), _level(G, sway)) for G in G_TICKS[sway]] + [
            ("∞", CHART_HEIGHT)
        ]
        side = -1 if x <= 0 else 1
        for text, y in ticks if x else [(f"{K:.1f}", y) for K, y in _K_scale(sway)]:
            canvas.line([(x, y), (x + side * 5, y)], THIN)
            label = Label(x + side * 8, y, text, "right" if side < 0 else "left", GREY, 12)
            # Where the red line runs through a value of K, the red value beside it serves instead.
            if x or canvas.is_free(label):
                canvas.place([label])
    for x, y, value, towards in (
        (0, (left + right) / 2, figure.K, 45 if right <= left else -45),
        (-half, left, figure.GA, 45),
        (half, right, figure.GB, 135),
    ):
        dimensions.dot(canvas, x, y, 3.5, RED)
        callout(canvas, Note(x, y, numbers.rounded(value), RED), towards)
    GA, GB, K = map(numbers.rounded, (figure.GA, figure.GB, figure.K))
    return canvas.finish(
        f"The alignment chart, with a straight line from GA = {GA} to GB = {GB} crossing K at {K}."
    )
