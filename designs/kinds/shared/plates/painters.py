"""A plate on concrete, in plan and in elevation, with the strip that bends."""

from designs.calc import numbers
from designs.calc.mechanics.outlines import outline
from designs.figures import dimensions
from designs.figures.canvas import (
    BLUE,
    CONCRETE,
    HIDDEN,
    INK,
    OUTLINE,
    PALE,
    PINK,
    RED,
    Canvas,
    Pen,
    Svg,
)
from designs.figures.dimensions import size, spoken
from designs.figures.sections import scaled
from designs.kinds.shared.plates.figures import PlateOnConcrete

SIDE = 130
PLATE, STRIP = Pen(INK, 1, PALE), Pen(None, fill=PINK)
FOLD = Pen(RED, 0.9, dashes=(4, 3))


def draw(figure: PlateOnConcrete) -> Svg:
    canvas, system, steel = Canvas(), figure.shape.system, outline(figure.shape)
    _, bottom, right, top = steel.bounds
    scale = SIDE / max(
        figure.N, figure.B, 2 * right, 0 if figure.is_a_column else 0.8 * (top - bottom)
    )
    x, y = figure.B * scale / 2, figure.N * scale / 2
    canvas.rectangle(-x, -y, x, y, PLATE)
    if figure.n:
        canvas.rectangle(x - figure.n * scale, -5, x, 5, STRIP)
    if figure.is_a_column:
        canvas.rings(scaled(steel, scale))
    else:
        for side in (1, -1):
            canvas.line([(side * right * scale, -y), (side * right * scale, y + 26)], HIDDEN)
        canvas.rectangle(-1.5, -y, 1.5, y + 26, OUTLINE)
    for side in (1, -1) if figure.n else ():
        fold = side * (x - (figure.n or 0) * scale)
        canvas.line([(fold, -y), (fold, y)], FOLD)
    for side in (1, -1) if figure.m else ():
        fold = side * (y - (figure.m or 0) * scale)
        canvas.line([(-x, fold), (x, fold)], FOLD)
    dimensions.horizontal(canvas, [-x, x], [f"$B$ = {size(figure.B, system)}"], -y - 16, -y)
    dimensions.vertical(
        canvas, [-y, y], [f"$N$ = {size(figure.N, system)}"], -max(x, right * scale) - 16, -x
    )
    if figure.m:
        dimensions.vertical(canvas, [y - figure.m * scale, y], ["$m$"], x + 12, x)
    if figure.n:
        dimensions.horizontal(
            canvas, [x - figure.n * scale, x], ["$n$"], y + (14 if figure.is_a_column else 34), y
        )
    _elevation(canvas, figure, canvas.bounds.right + max(x + 14, right * scale) + 24, scale)
    sizes = numbers.listing(
        [spoken(each, system) for each in (figure.N, figure.B, figure.thickness)]
    )
    return canvas.finish(
        f"{figure.shape.name} on a plate whose length, width and thickness are {sizes}."
    )


def _elevation(canvas: Canvas, figure: PlateOnConcrete, middle: float, scale: float) -> None:
    steel, half, level = outline(figure.shape), figure.B * scale / 2, -SIDE / 2 + 14
    _, bottom, right, _ = steel.bounds
    top = level + max(figure.thickness * scale, 3)
    canvas.rectangle(middle - half - 14, level - 30, middle + half + 14, level, CONCRETE)
    canvas.rectangle(middle - half, level, middle + half, top, PLATE)
    if figure.is_a_column:
        canvas.rectangle(middle - right * scale, top, middle + right * scale, top + 80, OUTLINE)
        canvas.arrow((middle, top + 112), (middle, top + 82), INK, 1.8)
    else:
        canvas.rings(scaled(steel.moved(middle / scale, top / scale - bottom), scale))
    if figure.n:
        canvas.rectangle(
            middle + half - figure.n * scale, level, middle + half, top, Pen(RED, 0.9, PINK)
        )
    for n in range(7):
        x = middle + half * (n / 3 - 1)
        canvas.arrow((x, level - 18), (x, level - 1), BLUE, 0.9, 5)
    canvas.text(middle, level - 42, f"$t$ = {size(figure.thickness, figure.shape.system)}")


PAINTERS = {PlateOnConcrete: draw}
