"""Welding symbols, as AWS A2.4 sets them out."""

from enum import Enum

from designs.figures.canvas import INK, Canvas, Pen, Point, text_width

STROKE, SIGN, TEXT = Pen(INK, 0.9), 9, 12


class Sort(Enum):
    FILLET = "fillet"
    BEVEL = "groove"
    PLUG = "plug or slot"


def weld_symbol(
    canvas: Canvas,
    tip: Point,
    elbow: Point,
    sort: Sort,
    before: str,
    after: str = "",
    both_sides: bool = False,
) -> None:
    """The reference line runs from the elbow, away from the weld. A size goes before the sign, a length after."""
    lead, trail = (text_width(text, TEXT) + 8 for text in (before, after))
    length, y = lead + SIGN + 5 + trail, elbow[1]
    left = elbow[0] if elbow[0] >= tip[0] else elbow[0] - length
    canvas.arrow(elbow, tip, INK, 0.9, 6)
    canvas.line([(left, y), (left + length, y)], STROKE, keep_clear=True)
    x = left + lead
    for side in (-1, 1)[: 1 + both_sides]:  # Below the line is the arrow's side.
        far = y + side * SIGN
        signs = {
            Sort.FILLET: [(x, y), (x, far), (x + SIGN, y)],
            Sort.BEVEL: [(x, far), (x, y), (x + SIGN, far)],
            Sort.PLUG: [(x, y), (x, far), (x + SIGN + 4, far), (x + SIGN + 4, y)],
        }
        canvas.line(signs[sort], STROKE)
        if before:
            canvas.text(x - 3, y + side * 8, before, "right", size=TEXT)
        if after:
            canvas.text(x + SIGN + 7, y + side * 8, after, "left", size=TEXT)
