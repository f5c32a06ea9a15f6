"""A shape's cross-section, to scale, with its main sizes and any bolt holes."""

from collections.abc import Iterator

from designs.calc import numbers
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.mechanics.outlines import Outline, outline
from designs.calc.mechanics.patterns import BOTTOM, TOP, Line, Pattern
from designs.calc.working.figures import CrossSection
from designs.figures import dimensions
from designs.figures.canvas import CENTER_LINE, GRAY, RED, THIN, WHITE, Canvas, Pen, Point, Svg

LARGEST_SIDE = 150
HOLE = Pen(RED, 0.9, WHITE)


def scaled(shape: Outline, scale: float) -> list[list[Point]]:
    return [[(x * scale, y * scale) for x, y in ring] for ring in shape.rings]


def draw(figure: CrossSection) -> Svg:
    shape, canvas = figure.shape, Canvas()
    section = outline(shape)
    left, bottom, right, top = section.bounds
    scale = LARGEST_SIDE / max(right - left, top - bottom)
    canvas.rings(scaled(section, scale))
    if figure.pattern:
        for x0, y0, x1, y1 in _holes(figure.pattern, section):
            canvas.rectangle(x0 * scale, y0 * scale, x1 * scale, y1 * scale, HOLE)
    x0, y0, x1, y1 = (value * scale for value in section.bounds)
    canvas.line([(x0 - 8, 0), (x1 + 8, 0)], CENTER_LINE)
    canvas.line([(0, y0 - 8), (0, y1 + 8)], CENTER_LINE)

    def size(value: float) -> str:
        return dimensions.size(value, shape.system)

    edges = [x0, x1]
    widths = [size(right - left)]
    if shape.piece and shape.gap:
        edges = [x0, -shape.gap / 2 * scale, shape.gap / 2 * scale, x1]
        widths = [size(right - shape.gap / 2), size(shape.gap), size(right - shape.gap / 2)]
    dimensions.horizontal(canvas, edges, widths, y0 - 18, y0)
    if shape.form is not Form.ROUND:
        dimensions.vertical(canvas, [y0, y1], [size(top - bottom)], x0 - 18, x0)
    spoken = []
    for key, (x, y) in _thicknesses(shape, section):
        symbol, _, meaning, _ = shape.describe(key)
        canvas.line([(x * scale, y * scale), (x1 + 16, y * scale)], THIN)
        canvas.circle(x * scale, y * scale, 1.3, Pen(None, fill=GRAY))
        text = numbers.trimmed(shape[key]) + ("″" if shape.system == "US" else "")
        dimensions.callout(canvas, dimensions.Note(x1 + 14, y * scale, f"${symbol}$ = {text}"), 0)
        spoken.append(f", {meaning.lower()} {dimensions.spoken(shape[key], shape.system)}")
    overall = (dimensions.spoken(value, shape.system) for value in (top - bottom, right - left))
    alternative = "Cross-section of {}, {}: {} deep, {} wide".format(
        shape.name, shape.form.value, *overall
    )
    holes = ", with the bolt holes marked" if figure.pattern else ""
    return canvas.finish(f"{alternative}{''.join(spoken)}{holes}.")


def _thicknesses(shape: Shape, section: Outline) -> Iterator[tuple[str, Point]]:
    """Each thickness, and a point on the element that has it."""
    left, bottom, right, top = section.bounds
    low = bottom + 0.3 * (top - bottom)
    if shape.is_hollow:
        yield "tdes", (right - shape["tdes"] / 2, 0)
    elif shape.form is Form.ANGLE:
        yield "t", (right - shape["t"] / 2, bottom + shape["t"] / 2)
    elif shape.form is Form.DOUBLE_ANGLE:
        yield "t", (right - shape["t"] / 2, top - shape["t"] / 2)
    elif shape.form is not Form.PLATE:
        yield "tf", (right - min(shape["tf"], shape["bf"] / 8) / 2, top - shape["tf"] / 3)
        web = {Form.CHANNEL: left, Form.DOUBLE_CHANNEL: shape.gap / 2}.get(
            shape.form, -shape["tw"] / 2
        )
        yield "tw", (web + shape["tw"] / 2, low)


def _holes(pattern: Pattern, section: Outline) -> Iterator[tuple[float, float, float, float]]:
    shape = pattern.shape
    both_flanges = pattern.copies > shape.pieces
    for line in pattern.lines:
        x0, y0, x1, y1 = _hole(shape, section, line, pattern.hole_across / 2)
        for x_sign in (1, -1)[: shape.pieces]:
            for y_sign in (1, -1) if both_flanges else (1,):
                yield x0 * x_sign, y0 * y_sign, x1 * x_sign, y1 * y_sign


def _hole(
    shape: Shape, section: Outline, line: Line, half: float
) -> tuple[float, float, float, float]:
    left, bottom, _, top = section.bounds
    name, t, gage = line.element.name, line.element.thickness, line.gage
    back = shape.gap / 2 if shape.piece else left
    centered = shape.form in (Form.I, Form.TEE)
    if name in (TOP, BOTTOM):
        x, face = gage if centered else back + gage, top - t if name == TOP else bottom
        return x - half, face, x + half, face + t
    if shape.form is Form.ANGLE and name == "short leg":
        return left + gage - half, bottom, left + gage + half, bottom + t
    if shape.form is Form.DOUBLE_ANGLE and (name == "long leg") != (shape["d"] >= shape["b"]):
        return back + gage - half, top - t, back + gage + half, top
    y = gage if name == "web" else bottom + gage if shape.form is Form.ANGLE else top - gage
    x = -t / 2 if centered else back
    return x, y - half, x + t, y + half
