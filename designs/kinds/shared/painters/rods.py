"""A threaded rod, or a plain bar."""

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.units import FORCE, SIZE, SPAN
from designs.figures import dimensions
from designs.figures.canvas import INK, PALE, THIN, Canvas, Pen, Svg
from designs.figures.dimensions import size, spoken
from designs.figures.ends import broken_off, pull
from designs.kinds.shared.figures import Rod


def rod(figure: Rod) -> Svg:
    canvas, system, half = Canvas(), figure.system, 13
    words = ["A threaded rod" if figure.threaded else "A bar"]
    if figure.threaded:
        broken_off(canvas, 0, 200, -half, half)
        for x in range(4, 100, 6):
            canvas.line([(x, -half), (x + 3, half)], THIN)
        canvas.rectangle(30, -1.6 * half, 30 + 1.8 * half, 1.6 * half, Pen(INK, 1, PALE))
    else:
        canvas.rectangle(0, -half, 200, half)
        canvas.arrow((-4, 0), (-30, 0))
    if figure.diameter:
        canvas.text(
            150 if figure.threaded else 100, half + 11, f"$d$ = {size(figure.diameter, system)}"
        )
        words.append(f"{spoken(figure.diameter, system)} in diameter")
    if figure.length:
        is_short = figure.length < 2 * SPAN.unit(system).size and system is System.US  # a specimen
        length = numbers.measurement(figure.length, (SIZE if is_short else SPAN).unit(system))
        dimensions.horizontal(canvas, [0, 200], [f"$L$ = {length}"], -half - 16, -half)
        words.append(f"{length} long")
    force = numbers.measurement(figure.force, FORCE.unit(system)) if figure.force else "$P$"
    pull(canvas, 196, 0, force)
    return canvas.finish(", ".join([*words, f"pulled by {force}."]))
