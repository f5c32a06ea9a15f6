"""A portal and its loads, a mechanism, and the moments at collapse."""

import math

from designs.calc import numbers
from designs.calc.mechanics.beams import Beam
from designs.calc.units import MOMENT, SPAN
from designs.figures import dimensions, supports
from designs.figures.canvas import BLUE, FAINT, GRAY, INK, RED, SKY, Canvas, Pen, Point, Svg
from designs.figures.dimensions import Note, callout
from designs.kinds.plastic_collapse.figures import Collapse, LoadedPortal, MomentsAtCollapse
from designs.kinds.plastic_collapse.mechanisms import Frame, moved_at
from designs.kinds.shared.beams.figures import Plotted
from designs.kinds.shared.beams.painters import LENGTH, draw_loads, draw_plot

MEMBER, BEFORE = Pen(INK, 2.2), Pen(FAINT, 2)
MOVEMENT, COLUMN_MOMENT = 30, 30


def _height(frame: Frame) -> float:
    return min(max(frame.height * LENGTH / frame.span, 80), 170)


def _structure(canvas: Canvas, beam: Beam, frame: Frame | None, pen: Pen) -> None:
    if frame:
        foot = -_height(frame)
        canvas.line([(0, foot), (0, 0), (LENGTH, 0), (LENGTH, foot)], pen, keep_clear=pen is MEMBER)
        for x in (0, LENGTH):
            supports.support(canvas, (x, foot), "fixed" if frame.is_fixed else "pin")
        return
    canvas.line([(0, 0), (LENGTH, 0)], pen)
    for at, kind in beam.supports:
        is_a_wall = kind == "fixed" and at in (0, beam.length)
        supports.support(
            canvas, (at / beam.length * LENGTH, 0), kind, (1 if at else -1) if is_a_wall else -1j
        )


def loaded(figure: LoadedPortal) -> Svg:
    canvas, frame, unit = Canvas(), figure.frame, SPAN.unit(figure.beam.system)
    _structure(canvas, figure.beam.beam, frame, MEMBER)
    draw_loads(canvas, figure.beam.loads, LENGTH / frame.span)
    if figure.sideways:
        ends = [(-44.0, 0.0), (-3.0, 0.0)][:: 1 if figure.pushes_right else -1]
        canvas.arrow(ends[0], ends[1], INK, 1.6)
        canvas.text(-8, -14, figure.sideways, "right")
    foot, breaks = -_height(frame), figure.beam.beam.breaks
    ticks, labels = dimensions.chain(
        breaks if len(breaks) < 10 else (0, frame.span), lambda x: numbers.measurement(x, unit)
    )
    dimensions.horizontal(
        canvas, [x * LENGTH / frame.span for x in ticks], labels, foot - 32, foot - 18
    )
    height, span = numbers.measurement(frame.height, unit), numbers.measurement(frame.span, unit)
    dimensions.vertical(canvas, [foot, 0], [height], LENGTH + 26, LENGTH + 10)
    loads = "; ".join(
        [
            *(drawn.label for drawn in figure.beam.loads),
            *([f"{figure.sideways} sideways"] if figure.sideways else []),
        ]
    )
    return canvas.finish(
        f"A portal frame {span} wide and {height} high, with "
        f"{'fixed' if frame.is_fixed else 'pinned'} bases. It carries {loads}."
    )


def mechanism(figure: Collapse) -> Svg:
    canvas, found, frame, length = Canvas(), figure.mechanism, figure.frame, figure.beam.length
    _structure(canvas, figure.beam, frame, BEFORE)
    down = MOVEMENT / (max(abs(each) for _, each in found.moved) or 1)
    sway, foot = (
        math.copysign(MOVEMENT, found.sway) * bool(found.sway),
        -_height(frame) if frame else 0,
    )

    def at(x: float) -> Point:
        return x / length * LENGTH + sway, -moved_at(found.moved, x) * down

    path = [at(x) for x in sorted({0, length, *(x for x, _ in found.moved)})]
    canvas.line([(0, foot), *path, (LENGTH, foot)] if frame else path, MEMBER, keep_clear=True)
    places = [(h.at / length * LENGTH, foot) if h.is_at_base else at(h.at) for h in found.hinges]
    for x, y in places:
        dimensions.dot(canvas, x, y, 4.5, RED)
    for hinge, (x, y) in zip(found.hinges, places, strict=True):
        turn = numbers.trimmed(hinge.rotation, 3)
        toward = -90 if hinge.at == found.positive_hinge else 45 if hinge.is_at_base else 90
        callout(canvas, Note(x, y, f"{'' if turn == '1' else turn}$θ$", RED), toward)
    return canvas.finish(
        f"{found.title}: a mechanism with {numbers.counted(len(found.hinges), 'plastic hinge')}."
    )


def moments(figure: MomentsAtCollapse) -> Svg:
    canvas, unit, diagram = Canvas(), MOMENT.unit(figure.system), figure.diagram
    peak = draw_plot(
        canvas,
        Plotted("Moment in the beam" if figure.frame else "Moment", diagram, 1, unit),
        LENGTH / figure.beam.length,
        0,
    )
    if figure.frame:
        tops = diagram.at(0), diagram.at(figure.beam.length, after=False)
        scale = COLUMN_MOMENT / max(*map(abs, (*tops, *figure.bases)), 1e-9)
        canvas.text(
            0,
            canvas.bounds.bottom - 16,
            "In the columns, drawn on the side in tension",
            "left",
            GRAY,
            12,
        )
        head = canvas.bounds.bottom - 14
        for x, inward, top, base in zip(
            (70, LENGTH - 70), (1, -1), tops, figure.bases, strict=True
        ):
            ends = [(x + inward * top * scale, head), (x + inward * base * scale, head - 80)]
            canvas.polygon([(x, head), *ends, (x, head - 80)], Pen(BLUE, 1.4, SKY))
            canvas.line([(x, head), (x, head - 80)], MEMBER)
            for value, (_, y) in zip((top, base), ends, strict=True):
                canvas.text(
                    x - inward * (COLUMN_MOMENT + 6),
                    y,
                    numbers.rounded(round(abs(value) / unit.size, 6)),
                    "right" if inward > 0 else "left",
                )
    return canvas.finish(
        f"The moments at collapse, the greatest being {numbers.amount(abs(peak.value), unit)}."
    )


PAINTERS = {LoadedPortal: loaded, Collapse: mechanism, MomentsAtCollapse: moments}
