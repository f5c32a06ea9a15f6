"""The stress-strain diagram."""

from designs.calc import numbers
from designs.calc.units import STRESS
from designs.figures import dimensions
from designs.figures.canvas import BLUE, GRAY, HIDDEN, INK, RED, Canvas, Pen, Svg
from designs.figures.dimensions import Note, callout
from designs.kinds.bar.figures import StressStrain

HEIGHT = 180
# Where each stage ends along the strain axis, which is not to one scale.
YIELD_AT, HARDENING_AT, PEAK_AT, FRACTURE_AT = 62, 140, 255, 310
LOADED, HARDENING = "this force", "hardening"
CURVE = Pen(BLUE, 2)


def stress_strain(figure: StressStrain) -> Svg:
    canvas, unit = Canvas(), STRESS.unit(figure.system)
    elastic_top = figure.Fy or 1.3 * (figure.stress or 0)
    scale = HEIGHT / (figure.Fu or 1.3 * elastic_top)
    knee = YIELD_AT if figure.Fy else 180
    curve = [(0.0, 0.0), (knee, elastic_top * scale)]
    if figure.Fy:
        curve.append((HARDENING_AT, figure.Fy * scale))
    if figure.Fy and figure.Fu:
        rise = (figure.Fu - figure.Fy) * scale
        for x in map(float, range(HARDENING_AT + 5, FRACTURE_AT + 1, 5)):
            curve.append(
                (
                    x,
                    HEIGHT
                    - rise * ((x - PEAK_AT) / (PEAK_AT - HARDENING_AT)) ** 2 * (1 + (x > PEAK_AT)),
                )
            )
    right = curve[-1][0] + 25
    canvas.arrow((0, 0), (right, 0), width=1, head=7)
    canvas.arrow((0, 0), (0, HEIGHT + 22), width=1, head=7)
    canvas.text(0, HEIGHT + 32, f"stress, {unit.printed}", size=12, color=GRAY)
    canvas.text(right + 4, 0, "strain", "left", GRAY, 12)
    canvas.line(curve, CURVE, keep_clear=True)

    points: list[tuple[str, float, float, float | None, float | None]] = []
    if figure.Fy:
        points.append(("yield", knee, figure.Fy * scale, figure.Fy / figure.E, figure.Fy))
        points.append((HARDENING, HARDENING_AT, figure.Fy * scale, figure.hardening, None))
    if figure.Fy and figure.Fu:
        points.append(("$F_u$", PEAK_AT, HEIGHT, None, figure.Fu))
        points.append(("fracture", *curve[-1], figure.fracture, None))
    if figure.stress and figure.stress <= elastic_top:
        x = knee * figure.stress / elastic_top
        points.append((LOADED, x, figure.stress * scale, figure.stress / figure.E, figure.stress))
    told, strains, stresses, names = [], [], [], []
    for name, x, y, strain, stress in points:
        color = RED if name is LOADED else INK
        if strain:
            canvas.line([(x, y), (x, 0)], HIDDEN, keep_clear=True)
            strains.append(Note(x, 0, numbers.rounded(strain), color))
        if stress:
            canvas.line([(0, y), (x, y)], HIDDEN, keep_clear=True)
            stresses.append(Note(0, y, numbers.rounded(stress), color))
        dimensions.dot(canvas, x, y, 3.2, color)
        names.append(Note(x, y, name, color))
        values = [
            f"strain {numbers.rounded(strain)}" if strain else "",
            numbers.amount(stress, unit) if stress else "",
        ]
        told.append(", ".join(filter(None, [name, *values])))
    if figure.Fu and figure.stress and elastic_top < figure.stress <= figure.Fu:
        y = figure.stress * scale
        canvas.line([(0, y), (right, y)], Pen(RED, 0.9, dashes=(4, 3)), keep_clear=True)
        stresses.append(Note(0, y, numbers.rounded(figure.stress), RED))
    dimensions.row(canvas, strains, 0, -1)
    dimensions.column(canvas, stresses, 0, -1)
    for note in names:
        callout(canvas, note, {LOADED: 0, HARDENING: -45}.get(note.text, 90))
    return canvas.finish(f"Stress against strain, with these points marked: {'; '.join(told)}.")


PAINTERS = {StressStrain: stress_strain}
