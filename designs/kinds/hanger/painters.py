"""A hanger in section, and its flange as a free body."""

from designs.figures import dimensions, supports
from designs.figures.canvas import BLUE, GRAY, HIDDEN, INK, OUTLINE, RED, Canvas, Pen, Svg
from designs.figures.dimensions import size, spoken
from designs.figures.ends import UNDER
from designs.kinds.hanger.figures import FlangeBody, HangerSection

WIDTH, DROP = 220, 70


def section(figure: HangerSection) -> Svg:
    canvas, system, scale = Canvas(), figure.system, WIDTH / figure.width
    half, t, bolt = WIDTH / 2, min(max(figure.thickness * scale, 4), 40), figure.gage * scale / 2
    held = min(figure.support_width * scale / 2, half + 14)
    canvas.rectangle(-held, 0, held, 12, UNDER)
    inner = (figure.gap or 0) * scale / 2
    stem = inner + t if figure.gap is not None else figure.stem * scale / 2
    halves = [
        [
            (side * x, y)
            for x, y in (
                (inner, 0),
                (half, 0),
                (half, -t),
                (stem, -t),
                (stem, -t - DROP),
                (inner, -t - DROP),
            )
        ]
        for side in (1, -1)
    ]
    canvas.rings(halves if figure.gap is not None else [halves[0][1:-1] + halves[1][-2:0:-1]])
    for x in (-bolt, bolt):
        canvas.rectangle(x - 3, -t - 9, x + 3, 17, Pen(INK, 0.8, GRAY))
        for y in (12, -t - 6):
            canvas.rectangle(x - 7, y, x + 7, y + 6, Pen(INK, 0.8, GRAY))
    canvas.arrow((0, -t - DROP - 4), (0, -t - DROP - 36), RED, 2)
    canvas.text(8, -t - DROP - 26, "$P$", "left", RED)
    edge = size(round((figure.width - figure.gage) / 2, 6), system)
    dimensions.horizontal(
        canvas, [-half, -bolt, bolt, half], [edge, size(figure.gage, system), edge], 36, 18
    )
    canvas.text(max(half, held) + 8, -t / 2, f"$t$ = {size(figure.thickness, system)}", "left")
    return canvas.finish(
        f"A hanger {spoken(figure.width, system)} wide, on two lines of bolts {spoken(figure.gage, system)} apart."
    )


def free_body(figure: FlangeBody) -> Svg:
    canvas, system = Canvas(), figure.system
    bolt = min(max(WIDTH * figure.b / (figure.a + figure.b), 70), WIDTH - 70)
    canvas.rectangle(0, -14, WIDTH, 0, OUTLINE)
    canvas.line([(bolt, -14), (bolt, 0)], HIDDEN)
    canvas.arrow((-5, -4), (-5, -52), RED, 1.8)
    canvas.text(-5, -62, "$T$" + figure.T, color=RED)
    supports.moment(canvas, (-22, -7), True, GRAY, 11)
    canvas.text(-38, -7, "$M$", "right", GRAY)
    canvas.arrow((bolt, 2), (bolt, 50), BLUE, 1.8)
    canvas.text(bolt, 60, "$T$ + $q$", color=BLUE)
    if figure.pries:
        canvas.arrow((WIDTH, 32), (WIDTH, 2), INK, 1.8)
    canvas.text(WIDTH + 7, 24, "$q$" + figure.q, "left")
    labels = [
        f"${name}$ = {size(round(value, 3), system)}"
        for name, value in (("b", figure.b), ("a", figure.a))
    ]
    dimensions.horizontal(canvas, [0, bolt, WIDTH], labels, -82, -68)
    return canvas.finish(
        "Half of the flange: the load T pulls down at the stem, the prying force q "
        "pushes down at the edge, and the bolt holds both."
    )


PAINTERS = {HangerSection: section, FlangeBody: free_body}
