"""Values compared as bars."""

from designs.calc.working import markup
from designs.figures.canvas import BLUE, FAINT, GRAY, INK, Canvas, Pen, Svg
from designs.kinds.loads.figures import Bars


def bars(figure: Bars) -> Svg:
    canvas = Canvas()
    low, high = min(0, *figure.values), max(0, *figure.values)
    scale = 130 / ((high - low) or 1)
    zero = -low * scale
    for row, (label, value, text) in enumerate(
        zip(figure.labels, figure.values, figure.texts, strict=True)
    ):
        y, marked = -20 * row, row in figure.marked
        canvas.text(-8, y, label, "right", INK if marked else GRAY)
        canvas.rectangle(
            zero, y - 6, zero + value * scale, y + 6, Pen(None, fill=BLUE if marked else FAINT)
        )
        canvas.text(zero + max(value, 0) * scale + 5, y, text, "left", INK if marked else GRAY)
    canvas.line([(zero, 10), (zero, 10 - 20 * len(figure.values))], Pen(INK, 0.8))
    told = (
        f"{markup.plain(label)}, {text}"
        for label, text in zip(figure.labels, figure.texts, strict=True)
    )
    return canvas.finish(f"A bar for each value: {'; '.join(told)}.")


PAINTERS = {Bars: bars}
