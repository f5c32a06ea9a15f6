"""A truss or frame, or a free body cut from one."""

import cmath
import math

from designs.calc import numbers
from designs.calc.mechanics.structure import Strut
from designs.calc.units import SPAN
from designs.calc.working import markup
from designs.figures import dimensions, supports
from designs.figures.canvas import (
    BLUE,
    GRAY,
    GREEN,
    INK,
    RED,
    TEXT_SIZE,
    WHITE,
    Canvas,
    Label,
    Pen,
    Point,
    Svg,
    text_width,
)
from designs.figures.dimensions import Note, callout
from designs.kinds.shared.structures.figures import Arrow, Framework

WIDEST, TALLEST, LONG_TRUSS = 300, 190, 480
LONGEST_TRUSS, ROOMY_BAY, SMALLEST_TEXT = 620, 35, 12
ARROW = 32
COLORS = {"load": INK, "reaction": GREEN, "member": BLUE}


def draw(figure: Framework) -> Svg:
    canvas, structure = Canvas(), figure.structure
    xs, ys = zip(*(structure.nodes[joint] for joint in figure.joints), strict=True)
    widest = WIDEST if len(set(xs)) < 5 or len(structure.struts) < 7 else LONG_TRUSS
    bays = max(len(set(xs)) - 1, 1)
    widest = max(widest, min(bays * ROOMY_BAY, LONGEST_TRUSS)) if widest > WIDEST else widest
    size = max(min(TEXT_SIZE, TEXT_SIZE * LONGEST_TRUSS // (bays * ROOMY_BAY)), SMALLEST_TEXT)
    scale = (
        min(widest / (max(xs) - min(xs) or 1e-9), TALLEST / (max(ys) - min(ys) or 1e-9))
        if len(xs) > 1
        else 1
    )

    def at(point: Point) -> Point:
        return point[0] * scale, point[1] * scale

    struts = [strut for strut in structure.struts if {strut.start, strut.end} <= set(figure.joints)]
    for strut in struts:
        force = figure.forces[strut.name][0] if figure.forces else None
        color = GRAY if not force else BLUE if force > 0 else RED
        pen = Pen(
            color,
            4 if strut.is_beam else 2,
            dashes=(4, 3) if force == 0 and not strut.is_beam else None,
        )
        canvas.line([at(structure.nodes[joint]) for joint in strut[:2]], pen, keep_clear=True)
    for joint, kind in structure.supports.items() if figure.with_supports else ():
        supports.support(canvas, at(structure.nodes[joint]), kind, _ground(figure, joint, kind))
    waiting = [_arrow(canvas, figure, arrow, at(arrow.at), struts) for arrow in figure.arrows]
    for name, text in figure.line_loads:
        strut = next(strut for strut in struts if strut.name == name)
        (x0, y0), (x1, y1) = (at(structure.nodes[joint]) for joint in strut[:2])
        supports.spread_load(canvas, (x0, y0 + 3), (x1, y1 + 3), (18, 18), INK)
        waiting.append(((x0 + x1) / 2, (y0 + y1) / 2 + 21, text, 90, INK))
    for joint in figure.joints:
        if structure.owner[joint].is_joint or joint in structure.hinges:
            canvas.circle(*at(structure.nodes[joint]), 3, Pen(INK, 1.2, WHITE))
    # Where long labels would crowd each other, each load has a letter and the key gives its size.
    bay = (max(xs) - min(xs)) * scale / bays
    longest = min(70, bay - 4) if figure.with_supports and bays > 3 else 70
    long_ones = [text for _, _, text, _, _ in waiting if text_width(text) > longest]
    key = (
        {text: f"({chr(96 + n)})" for n, text in enumerate(dict.fromkeys(long_ones), 1)}
        if len(long_ones) > 2 and len(set(long_ones)) <= 26
        else {}
    )
    for x, y, text, toward, color in waiting:
        if text in key:
            text = key[text]
        callout(canvas, Note(x, y, text, color), toward, gap=3, size=size)
    for joint in figure.joints:
        note = Note(*at(structure.nodes[joint]), joint, GRAY)
        callout(canvas, note, _clearest(figure, joint, struts), size=size)
    if figure.forces:
        lines = {s.name: (at(structure.nodes[s.start]), at(structure.nodes[s.end])) for s in struts}
        listed = _forces(canvas, figure.forces, lines)
        for items in (listed, [("T: tension", BLUE), ("C: compression", RED)]):
            dimensions.paragraph(canvas, items, min(xs) * scale, canvas.bounds.bottom - 2, -1)
    elif len(xs) > 1:
        _dimensions(
            canvas,
            figure,
            sorted({round(x, 6) for x in xs}),
            sorted({round(y, 6) for y in ys}),
            scale,
        )
    for text, letter in key.items():
        canvas.text(min(xs) * scale, canvas.bounds.bottom - 10, f"{letter} {text}", "left")
    return canvas.finish(_alternative(figure, struts))


def _bearings(figure: Framework, point: Point, struts: list[Strut]) -> list[complex]:
    """The directions in which members leave a point."""
    ends = [[complex(*figure.structure.nodes[joint]) for joint in strut[:2]] for strut in struts]
    here = complex(*point)
    return [(b - a) / abs(b - a) for pair in ends for a, b in (pair, pair[::-1]) if a == here]


def _ground(figure: Framework, joint: str, kind: str) -> complex:
    pull = sum(_bearings(figure, figure.structure.nodes[joint], list(figure.structure.struts)), 0j)
    sideways = -1 + 0j if pull.real >= 0 else 1 + 0j
    upright = 1j if pull.imag < -0.3 else -1j
    if kind == "fixed":
        return sideways if abs(pull.real) > abs(pull.imag) else upright
    x = figure.structure.nodes[joint][0]
    on_a_wall = (
        sum(figure.structure.nodes[other][0] == x for other in figure.structure.supports) > 1
    )
    return sideways if kind == "wall roller" or (kind == "pin" and on_a_wall) else upright


def _clearest(figure: Framework, joint: str, struts: list[Strut]) -> float:
    point = figure.structure.nodes[joint]
    taken = _bearings(figure, point, struts)
    taken += [
        complex(*a.direction) * (1 if a.role == "member" else -1)
        for a in figure.arrows
        if a.at == point and a.direction
    ]
    if figure.with_supports and joint in figure.structure.supports:
        taken.append(_ground(figure, joint, figure.structure.supports[joint]))
    return max(
        range(0, 360, 45),
        key=lambda angle: min(
            (abs(cmath.rect(1, math.radians(angle)) - t) for t in taken), default=0
        ),
    )


def _arrow(
    canvas: Canvas, figure: Framework, arrow: Arrow, at: Point, struts: list[Strut]
) -> tuple[float, float, str, float, str]:
    """Draws the arrow, and returns where its label should go once everything else is drawn."""
    color = COLORS[arrow.role]
    if arrow.direction is None:
        supports.moment(canvas, at, arrow.clockwise, color)
        return at[0], at[1] + 16, arrow.label, 90, color
    along = complex(*arrow.direction) / abs(complex(*arrow.direction))
    taken = _bearings(figure, arrow.at, struts)
    taken += [
        complex(*a.direction)
        for a in figure.arrows
        if a.role == "member" and a.at == arrow.at and a.direction
    ]
    behind, ahead = (any(abs(way * along - t) < 0.3 for t in taken) for way in (-1, 1))
    # A load pushes on its joint, unless a member lies that way; a member's force pulls on it.
    side = 1 if arrow.role == "member" or (behind and not ahead) else -1
    beside = along * 6j * (arrow.role != "member" and behind and ahead)
    reach = ARROW * (1.4 if arrow.role == "member" else 1)
    near, far = (complex(*at) + beside + side * along * distance for distance in (5, 5 + reach))
    tail, tip = (near, far) if side > 0 else (far, near)
    canvas.arrow((tail.real, tail.imag), (tip.real, tip.imag), color)
    return far.real, far.imag, arrow.label, math.degrees(cmath.phase(side * along)), color


def _forces(
    canvas: Canvas, forces: dict[str, tuple[float, str]], lines: dict[str, tuple[Point, Point]]
) -> list[tuple[str, str]]:
    """Writes each force on its member, and returns those with no room there, to be listed."""
    taken = [label.box for label in canvas.labels]
    placed: list[Label] = []
    written, left_over = {}, []
    for name, (start, end) in lines.items():
        force, size = forces[name]
        text, color = written[name] = (
            (f"{size} T", BLUE) if force > 0 else (f"{size} C", RED) if force else ("0", GRAY)
        )
        others = [line for other, line in lines.items() if other != name]
        for share in (0.5, 0.4, 0.6, 0.3, 0.7):
            x, y = (a + (b - a) * share for a, b in zip(start, end, strict=True))
            label = Label(x, y, text, color=color, size=12)
            box = label.box
            # Over another member, a label would hide it and might be taken for its force.
            if not any(map(box.overlaps, taken)) and not any(box.is_crossed_by(*o) for o in others):
                taken.append(box)
                placed.append(label)
                break
        else:
            left_over.append(name)
    if len(left_over) > len(placed):
        placed, left_over = [], list(lines)
    for label in placed:
        canvas.place([label], over_lines=True)
        canvas.rectangle(*label.box, Pen(None, fill=WHITE))
    return [(f"{name}: {written[name][0]}", written[name][1]) for name in left_over]


def _dimensions(
    canvas: Canvas, figure: Framework, xs: list[float], ys: list[float], scale: float
) -> None:
    def length(value: float) -> str:
        return numbers.measurement(value, SPAN.unit(figure.system))

    box = canvas.bounds
    for stations, draw_chain, edge in (
        (xs, dimensions.horizontal, box.bottom),
        (ys, dimensions.vertical, box.left),
    ):
        if len(stations) > 1:
            ticks, labels = dimensions.chain(stations, length)
            draw_chain(canvas, [tick * scale for tick in ticks], labels, edge - 12, edge)


def _alternative(figure: Framework, struts: list[Strut]) -> str:
    joints = f"joint{'s' if len(figure.joints) > 1 else ''} {numbers.listing(figure.joints)}"
    words = [f"A structure with {joints}" if figure.with_supports else f"A free body of {joints}"]
    if figure.forces:
        senses = (
            (name, "tension" if force > 0 else "compression" if force else "force", size)
            for name, (force, size) in figure.forces.items()
        )
        words += [f"{name} has a {sense} of {size}" for name, sense, size in senses]
    elif struts:
        words.append(f"members {numbers.listing([strut.name for strut in struts])}")
    if figure.with_supports:
        words += [f"{kind} support at {joint}" for joint, kind in figure.structure.supports.items()]
    if labels := [
        *(arrow.label for arrow in figure.arrows),
        *(text for _, text in figure.line_loads),
    ]:
        words.append(f"acted on by {markup.plain(numbers.listing(list(dict.fromkeys(labels))))}")
    return "; ".join(words) + "."


PAINTERS = {Framework: draw}
