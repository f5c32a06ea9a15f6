"""A beam on a column's flange: with its flange forces, or marked with one way in which it fails."""

from designs.figures import dimensions, supports
from designs.figures.canvas import (
    BLUE,
    GRAY,
    GREEN,
    INK,
    OUTLINE,
    PALE,
    PINK,
    RED,
    SKY,
    WHITE,
    Canvas,
    Pen,
    Svg,
)
from designs.figures.dimensions import size
from designs.figures.ends import WELD
from designs.kinds.moment_connection.figures import JointLayout, MomentJoint, Tear, TornPlate

WEB, PLATE, FAILED, ADDED = (
    Pen(GRAY, 0.6, PALE),
    Pen(INK, 0.9, SKY),
    Pen(RED, 1.2, PINK),
    Pen(GREEN, 1.2, "#cfe8d8"),
)
TEAR = Pen(RED, 2.4)


class _Joint:
    """The column's face is at x = 0, and the beam's mid-depth at y = 0."""

    def __init__(self, layout: JointLayout, height: float) -> None:
        self.canvas, self.layout = Canvas(), layout
        longest = max((length for _, length in layout.plates), default=0)
        self.scale = min(height / layout.depth, 1.1 * height / (longest or 1e-9))
        self.half, self.tf = (
            max(layout.depth * self.scale / 2, 26),
            max(layout.flange * self.scale, 3),
        )
        self.back = -min(max(layout.column_depth * self.scale, 34), 1.1 * height)
        self.start, self.far = (
            max(layout.setback * self.scale, 3) * bool(layout.plates),
            max(longest * self.scale + 22, 0.8 * height),
        )

    def beam(self, start: float, end: float) -> None:
        self.canvas.rectangle(start, -self.half, end, self.half, WEB)
        for side in (1, -1):
            self.canvas.rectangle(
                start, side * self.half, end, side * (self.half - self.tf), OUTLINE
            )

    def column(self) -> None:
        reach = self.half + 28
        self.canvas.rectangle(self.back, -reach, 0, reach, WEB)
        for x in (self.back, -4):
            self.canvas.rectangle(x, -reach, x + 4, reach, OUTLINE)

    def plate(self, number: int) -> tuple[float, float, float, float]:
        (t, length), side = self.layout.plates[number], 1 - 2 * number
        return (
            0,
            side * self.half,
            length * self.scale,
            side * (self.half + max(t * self.scale, 3.5)),
        )

    def level(self, number: int) -> float:
        """Of the force in the top flange or plate, or in the bottom one."""
        return (
            sum(self.plate(number)[1::2]) / 2
            if self.layout.plates
            else (1 - 2 * number) * (self.half - self.tf / 2)
        )

    def fastenings(self, failure: str) -> None:
        for number, prefix in enumerate(("", "bottom_")):
            y, side = self.level(number), 1 - 2 * number
            is_torn = failure == f"{prefix}column_weld"
            self.canvas.polygon(
                [(0, y - 7), (6, y), (0, y + 7)], Pen(None, fill=RED if is_torn else INK)
            )
            for x in (each * self.scale for each in self.layout.bolts):
                pen = Pen(RED, 1, RED) if failure == "bolts" else Pen(INK, 0.7, GRAY)
                self.canvas.rectangle(
                    x - 1.8, y + side * 6, x + 1.8, side * (self.half - self.tf - 4), pen
                )
            if self.layout.plates and not self.layout.bolts:
                _, face, end, _ = self.plate(number)
                self.canvas.line(
                    [(self.start + 6, face), (end, face)],
                    Pen(RED, 4) if failure == f"{prefix}weld" else WELD,
                )


def joint(figure: MomentJoint) -> Svg:
    layout, failure = figure.layout, figure.failure
    view = _Joint(layout, 76 if failure else 130)
    canvas = view.canvas
    view.column()
    view.beam(view.start, view.far)
    if layout.has_far_beam and not failure:
        view.beam(view.back - 40, view.back)
    for number, name in zip(
        range(len(layout.plates)), ("plate_yielding", "plate_compression"), strict=False
    ):
        canvas.rectangle(*view.plate(number), FAILED if failure == name else PLATE)
    view.fastenings(failure)
    if failure == "beam_flexure":
        x = max(layout.bolts, default=0) * view.scale or 24
        canvas.polygon(
            [(x - 14, view.half), (x + 14, view.half), (x - 14, -view.half), (x + 14, -view.half)],
            FAILED,
        )
    if failure:
        return canvas.finish(f"{figure.caption}.")
    _reinforce(view, figure)
    _load(view, figure)
    needs = [
        name
        for name, is_needed in (
            ("stiffeners", figure.stiffeners),
            ("a doubler plate", figure.doubler),
        )
        if is_needed
    ]
    return canvas.finish(
        f"A beam on a column's flange, its top flange pulling and its bottom one "
        f"pushing{', with ' * bool(needs)}{' and '.join(needs)}."
    )


def _reinforce(view: _Joint, figure: MomentJoint) -> None:
    canvas, left = view.canvas, view.back + 4
    if figure.doubler:
        canvas.rectangle(left + 3, view.level(1) - 12, -7, view.level(0) + 12, ADDED)
        canvas.text(view.back / 2, -view.half - 38, "doubler plate", color=GREEN, size=12)
    for y in (view.level(0), view.level(1)) if figure.stiffeners else ():
        canvas.rectangle(left, y - 2.5, -4, y + 2.5, Pen(GREEN, 1, GREEN))
    if figure.stiffeners:
        canvas.text(view.back - 5, view.level(0) + 14, "stiffeners", "right", GREEN, 12)


def _load(view: _Joint, figure: MomentJoint) -> None:
    canvas, layout, x = view.canvas, figure.layout, view.far + 6
    canvas.arrow((x, view.level(0)), (x + 40, view.level(0)), BLUE, 1.8)
    canvas.arrow((x + 40, view.level(1)), (x, view.level(1)), RED, 1.8)
    for number, (letter, color) in enumerate((("T", BLUE), ("C", RED))):
        canvas.text(
            x + 45,
            view.level(number),
            f"${letter}$" + f" = {figure.force}" * bool(figure.force),
            "left",
            color,
        )
    supports.moment(canvas, (view.far - 26, -6), True, INK)
    canvas.text(view.far - 26, -8, "$M$")
    dimensions.vertical(
        canvas,
        [-view.half, view.half],
        [f"$d$ = {size(layout.depth, figure.system)}"],
        x + 20,
        x + 10,
    )
    if layout.bolts:
        stations = [0, *layout.bolts, layout.plates[0][1]]
        ticks, labels = dimensions.chain(stations, lambda gap: size(round(gap, 6), figure.system))
        dimensions.horizontal(
            canvas, [tick * view.scale for tick in ticks], labels, view.half + 42, view.half + 14
        )


def torn(figure: TornPlate) -> Svg:
    canvas, half, line, end = Canvas(), 34, 17, 140
    rows = min(figure.rows, 5)
    xs = [end - 18 - 24 * n for n in range(rows)]
    first = xs[-1]
    canvas.rectangle(0, -half, end, half, PLATE)
    canvas.arrow((-2, 0), (-26, 0), INK, 1.6)
    spans = {
        Tear.ACROSS: [],
        Tear.OUTER: [(line, half), (-line, -half)],
        Tear.INNER: [(line, -line)],
        Tear.L_SHAPED: [(line, -half)],
    }
    for near, far in spans[figure.tear]:
        canvas.rectangle(first, near, end, far, Pen(None, fill=PINK))
        canvas.line(
            [(end, near), (first, near), (first, far), *([(end, far)] if abs(far) == line else [])],
            TEAR,
        )
    if figure.tear is Tear.ACROSS:
        canvas.line([(first, -half), (first, half)], TEAR)
    for x in xs:
        for y in (line, -line):
            canvas.circle(x, y, 4.5, Pen(INK, 0.9, WHITE))
    return canvas.finish(f"{figure.tear.value}.")


PAINTERS = {MomentJoint: joint, TornPlate: torn}
