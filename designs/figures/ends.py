"""Marks shared by the drawings of a member's end, which lies to the left with its load to the right."""

from designs.figures.canvas import GRAY, INK, OUTLINE, PALE, WHITE, Canvas, Pen, Point

WELD = Pen(INK, 3.2)


def broken_off(
    canvas: Canvas, start: float, end: float, bottom: float, top: float, pen: Pen = OUTLINE
) -> None:
    """A length of steel that carries on past `end`, which may be to either side of `start`."""
    middle, kink = (bottom + top) / 2, min(6, (top - bottom) / 4)
    zigzag: list[Point] = [
        (end, middle - kink),
        (end + kink, middle - kink / 2),
        (end - kink, middle + kink / 2),
    ]
    corners = [(start, top), (start, bottom), (end, bottom)]
    canvas.polygon([*corners, *zigzag, (end, middle + kink), (end, top)], pen)


def pull(canvas: Canvas, x: float, y: float, text: str = "$P$") -> None:
    canvas.arrow((x + 10, y), (x + 40, y))
    canvas.text(x + 44, y, text, "left")


UNDER = Pen(GRAY, 0.9, PALE)
BOLT = Pen(INK, 1, WHITE)
