"""Welded, slotted and pinned ends."""

from designs.calc import numbers
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    CENTER_LINE,
    GRAY,
    HIDDEN,
    INK,
    PALE,
    PINK,
    RED,
    SKY,
    WHITE,
    Canvas,
    Pen,
    Svg,
)
from designs.figures.dimensions import size, spoken
from designs.figures.ends import WELD, broken_off, pull
from designs.figures.weld_symbols import Sort, weld_symbol
from designs.kinds.tension.figures import PinnedEnd, SlottedEnd, WeldedEnd, WhitmoreSpread

LONGEST, TALLEST = 230, 130
THINNEST = 20  # A member is drawn this wide, out of scale if need be, so that its welds stay apart.
GUSSET = Pen(GRAY, 0.9, PALE)


def welded(figure: WeldedEnd) -> Svg:
    canvas, system = Canvas(), figure.system
    lap = figure.length or 0.4 * figure.width
    gusset = figure.gusset_width or 1.45 * figure.width
    scale = min(LONGEST / (lap + 0.9 * figure.width), TALLEST / gusset)
    across = max(scale, THINNEST / figure.width)
    half, weld, end = figure.width * across / 2, figure.between_welds * across / 2, lap * scale
    right, edge = end + max(0.6 * figure.width * scale, 25), min(gusset * across, TALLEST) / 2
    broken_off(canvas, end, -24, -edge, edge, GUSSET)
    if figure.shade_block:
        canvas.rectangle(0, -weld, end, weld, Pen(None, fill=PINK))
        canvas.line([(0, -weld), (0, weld)], Pen(RED, 2.2))
    else:
        broken_off(canvas, 0, right, -half, half)
    pull(canvas, end if figure.shade_block else right, 0)
    if figure.length:
        toe = figure.length if figure.toe_length is None else figure.toe_length
        for y, reach in ((weld, toe * scale), (-weld, end)):
            canvas.line([(0, y), (reach, y)], Pen(BLUE, 2.2) if figure.shade_block else WELD)
        if figure.size:
            marks = (
                size(round(each, 2) if each > figure.size else each, system).removesuffix("″")
                for each in (figure.size, toe)
            )
            weld_symbol(
                canvas,
                (0.7 * toe * scale, weld),
                (max(0.7 * toe * scale + 22, 30), edge + 26),
                Sort.FILLET,
                next(marks),
                next(marks),
            )
        if figure.toe_length is not None:
            canvas.text(right + 12, -half + 6, "heel", "left", GRAY, 12)
        dimensions.horizontal(
            canvas, [0, end], [f"$l$ = {size(figure.length, system)}"], -edge - 14, -weld
        )
    if figure.transverse and not figure.shade_block:
        canvas.line([(0, -weld), (0, weld)], WELD)
    dimensions.vertical(
        canvas, [-weld, weld], [f"$w$ = {size(figure.between_welds, system)}"], -42, 0
    )
    canvas.text(-24, edge + 10, "gusset", "left", GRAY, 12)
    length, apart = spoken(figure.length, system), spoken(figure.between_welds, system)
    if figure.shade_block:
        return canvas.finish(
            f"The gusset, with the block inside the welds shaded: {length} long and {apart} wide."
        )
    welds = [f"two longitudinal welds {length} long and {apart} apart"] if figure.length else []
    welds += [f"a transverse weld {apart} long"] if figure.transverse else []
    return canvas.finish(
        f"The member lapped on a gusset, with {numbers.listing(welds) or 'its welds'}."
    )


def slotted(figure: SlottedEnd) -> Svg:
    """From the side, with the gusset in the page, and below that from above."""
    canvas, system = Canvas(), figure.system
    scale = min(LONGEST / (figure.length + figure.height), 90 / max(figure.height, figure.breadth))
    half, across = (max(side * scale, THINNEST) / 2 for side in (figure.height, figure.breadth))
    end = figure.length * scale
    right = end + max(0.7 * figure.height * scale, 25)
    broken_off(canvas, end, -24, -half - 14, half + 14, GUSSET)
    broken_off(canvas, 0, right, -half, half)
    canvas.line([(end, -half), (end, half)], HIDDEN)
    for y in (half, -half):
        canvas.line([(0, y), (end, y)], WELD)
    pull(canvas, right, 0)
    dimensions.vertical(canvas, [-half, half], [size(figure.height, system)], -42, 0)

    middle = -half - 40 - across
    broken_off(canvas, 0, right, middle - across, middle + across)
    plate = max((figure.gusset_thickness or 0) * scale, 4)
    levels = [0.0] if figure.gusset_thickness else [across + plate / 2, -across - plate / 2]
    for level in levels:
        canvas.rectangle(
            -24, middle + level - plate / 2, end, middle + level + plate / 2, Pen(INK, 0.9, GRAY)
        )
    dimensions.vertical(
        canvas, [middle - across, middle + across], [size(figure.breadth, system)], -42, 0
    )
    low = middle - across - (0 if figure.gusset_thickness else plate)
    dimensions.horizontal(canvas, [0, end], [f"$l$ = {size(figure.length, system)}"], low - 16, low)
    canvas.text(right + 10, half + 8, "side", "left", GRAY, 12)
    canvas.text(right + 10, middle, "from above", "left", GRAY, 12)
    held = "between two gussets"
    if figure.gusset_thickness:
        held = f"slotted over a gusset {spoken(figure.gusset_thickness, system)} thick"
    return canvas.finish(
        f"A tube {spoken(figure.height, system)} high and {spoken(figure.breadth, system)} wide, "
        f"{held}, with welds {spoken(figure.length, system)} long."
    )


def pinned(figure: PinnedEnd) -> Svg:
    canvas, system = Canvas(), figure.system
    length = figure.end + figure.hole + figure.width
    scale = min(LONGEST / length, TALLEST / figure.width)
    half, radius, near = figure.width * scale / 2, figure.hole * scale / 2, figure.end * scale
    broken_off(canvas, 0, length * scale, -half, half)
    canvas.circle(near + radius, 0, radius, Pen(INK, 1, WHITE))
    canvas.circle(near + figure.pin * scale / 2, 0, figure.pin * scale / 2, Pen(INK, 0.8, GRAY))
    canvas.line([(0, 0), (length * scale - 8, 0)], CENTER_LINE)
    pull(canvas, length * scale, 0)
    labels = [f"$a$ = {size(figure.end, system)}", f"$d_h$ = {size(figure.hole, system)}"]
    dimensions.horizontal(canvas, [0, near, near + 2 * radius], labels, -half - 16, 0)
    dimensions.vertical(canvas, [-half, half], [size(figure.width, system)], -16, 0)
    sizes = (spoken(value, system) for value in (figure.width, figure.pin, figure.hole, figure.end))
    return canvas.finish(
        "A plate {} wide with a {} pin in a {} hole, whose edge is {} from the end.".format(*sizes)
    )


def whitmore(figure: WhitmoreSpread) -> Svg:
    """The load comes from the right, and has spread most at the joint's last bolts."""
    canvas, system = Canvas(), figure.system
    scale = min(170 / figure.spread, 170 / (figure.length or figure.spread))
    end, joint, spread, half = (
        figure.length * scale,
        figure.joint_width * scale / 2,
        figure.spread * scale / 2,
        figure.width * scale / 2,
    )
    edge = half if figure.width < figure.spread else half + 12
    broken_off(canvas, end + 14, -34, -edge, edge, GUSSET)
    reach = end * (1 - (half - joint) / (spread - joint)) if spread > joint else 0
    canvas.polygon(
        [(end, joint), (reach, half), (0, half), (0, -half), (reach, -half), (end, -joint)],
        Pen(BLUE, 0.9, SKY),
    )
    for y in {joint, -joint}:
        canvas.line([(0, y), (end, y)], CENTER_LINE if figure.is_bolted else WELD)
        for x in (0, end) if figure.is_bolted else ():
            canvas.circle(x, y, 4, Pen(INK, 1, WHITE))
    canvas.line([(0, -half), (0, half)], Pen(RED, 2.2))
    pull(canvas, end + 12, 0)
    dimensions.vertical(
        canvas, [-half, half], [f"$l_w$ = {size(round(figure.width, 2), system)}"], -52, 0
    )
    dimensions.horizontal(
        canvas, [0, end], [f"$l$ = {size(figure.length, system)}"], -edge - 14, -edge
    )
    canvas.text(end / 2, edge + 12, "spreading at 30°", color=BLUE, size=12)
    return canvas.finish(
        f"The load spreads at 30° along the joint, to a width of {spoken(round(figure.width, 2), system)}."
    )


PAINTERS = {WhitmoreSpread: whitmore, WeldedEnd: welded, SlottedEnd: slotted, PinnedEnd: pinned}
