"""The frame that holds a column, and the alignment chart."""

from functools import cache

from designs.calc import numbers
from designs.calc.aisc.stability import chart_K
from designs.calc.mechanics.roots import sign_change
from designs.figures import dimensions, supports
from designs.figures.canvas import (
    BLUE,
    GRAY,
    INK,
    RED,
    THIN,
    Canvas,
    Label,
    Pen,
    Svg,
    text_width,
)
from designs.figures.dimensions import Note, callout
from designs.kinds.shared.frames.figures import AlignmentChart, FrameJoint, SubFrame
from designs.kinds.shared.painters.columns import COLUMN

CHART_HEIGHT = 300
# With G placed at G/(G + this), a straight line across the chart very nearly solves its equation.
CHART_SPREAD = {True: 3.75, False: 0.65}
G_TICKS = {
    True: (0, 1, 2, 3, 4, 5, 7, 10, 20, 50),
    False: (0, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 3, 5, 10),
}
K_TICKS = {True: (1, 1.2, 1.5, 2, 2.5, 3, 4, 6), False: (0.5, 0.6, 0.7, 0.8, 0.9, 1)}


def sub_frame(figure: SubFrame) -> Svg:
    canvas, height = Canvas(), 110
    girders = (*figure.top.girders, *figure.bottom.girders)
    reach = max([150, *(text_width(label) + 44 for label, _ in girders)])
    canvas.line([(0, 0), (0, height)], Pen(BLUE, 4), keep_clear=True)
    told = [f"A column{', ' if figure.column else ''}{figure.column}"]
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


def alignment_chart(figure: AlignmentChart) -> Svg:
    canvas, sway, half = Canvas(), figure.sway, 115
    left, right = _level(figure.GA, sway), _level(figure.GB, sway)
    canvas.line([(-half, left), (half, right)], Pen(RED, 1.6), keep_clear=True)
    canvas.text(0, -20, "sidesway uninhibited" if sway else "sidesway inhibited", color=GRAY)
    for x, name in ((-half, "$G_A$"), (0, "$K$"), (half, "$G_B$")):
        canvas.line([(x, 0), (x, CHART_HEIGHT)], Pen(INK, 1), keep_clear=True)
        canvas.text(x, CHART_HEIGHT + 20, name)
        ticks = [(numbers.trimmed(G), _level(G, sway)) for G in G_TICKS[sway]] + [
            ("∞", CHART_HEIGHT)
        ]
        side = -1 if x <= 0 else 1
        for text, y in ticks if x else [(f"{K:.1f}", y) for K, y in _K_scale(sway)]:
            canvas.line([(x, y), (x + side * 5, y)], THIN)
            label = Label(x + side * 8, y, text, "right" if side < 0 else "left", GRAY, 12)
            # Where the red line runs through a value of K, the red value beside it serves instead.
            if x or canvas.is_free(label):
                canvas.place([label])
    for x, y, value, toward in (
        (0, (left + right) / 2, figure.K, 45 if right <= left else -45),
        (-half, left, figure.GA, 45),
        (half, right, figure.GB, 135),
    ):
        dimensions.dot(canvas, x, y, 3.5, RED)
        callout(canvas, Note(x, y, numbers.rounded(value), RED), toward)
    GA, GB, K = map(numbers.rounded, (figure.GA, figure.GB, figure.K))
    return canvas.finish(
        f"The alignment chart, with a straight line from GA = {GA} to GB = {GB} crossing K at {K}."
    )


PAINTERS = {SubFrame: sub_frame, AlignmentChart: alignment_chart}
