"""A loaded beam, and under it its shear, moment and deflection on the same scale of length."""

from itertools import pairwise
from string import ascii_lowercase

from designs.calc import numbers
from designs.calc.mechanics.beams import Peak
from designs.calc.units import SPAN
from designs.calc.working import markup
from designs.figures import dimensions, supports
from designs.figures.canvas import (
    BLUE,
    FAINT,
    GRAY,
    GREEN,
    HIDDEN,
    INK,
    OUTLINE,
    RED,
    SKY,
    Canvas,
    Label,
    Pen,
    Point,
    Svg,
)
from designs.figures.dimensions import Note, callout
from designs.kinds.shared.beams.figures import BeamDiagrams, DrawnLoad, LoadedBeam, Plotted

LENGTH, HALF_DEPTH, PLOT_HEIGHT, TIER = 340, 4, 70, 42
SURE_PEAKS, MOST_PEAKS = 3, 9
MOST_LETTERS = 26


def draw(figure: LoadedBeam) -> Svg:
    canvas = Canvas()
    _beam(canvas, figure)
    return canvas.finish(_described(figure))


def diagrams(figure: BeamDiagrams) -> Svg:
    canvas, told = Canvas(), []
    _beam(canvas, figure.loaded)
    for plot in figure.plots:
        peak = draw_plot(
            canvas, plot, LENGTH / figure.loaded.beam.length, canvas.bounds.bottom - 14
        )
        at = numbers.amount(peak.at, SPAN.unit(figure.loaded.system))
        told.append(
            f"{markup.plain(plot.title)} peaks at "
            f"{numbers.amount(abs(peak.value * plot.factor), plot.unit)}, {at} from the left."
        )
    return canvas.finish(" ".join([_described(figure.loaded), *told]))


def _beam(canvas: Canvas, figure: LoadedBeam) -> None:
    beam = figure.beam
    scale = LENGTH / beam.length
    canvas.rectangle(0, -HALF_DEPTH, LENGTH, HALF_DEPTH, OUTLINE)
    canvas.avoid([(0, 0), (LENGTH, 0)])
    for at, kind in beam.supports:
        if kind == "fixed" and at in (0, beam.length):
            supports.support(canvas, (at * scale, 0), kind, 1 if at else -1)
        else:
            supports.support(canvas, (at * scale, -HALF_DEPTH), kind)
    for at in beam.hinges:
        canvas.circle(at * scale, 0, HALF_DEPTH + 0.5, supports.SUPPORT)
    held = {support.at for support in beam.supports}
    differ = figure.top_braces != figure.bottom_braces
    for braces, y in ((figure.top_braces, HALF_DEPTH), (figure.bottom_braces, -HALF_DEPTH))[
        : 1 + differ
    ]:
        if braces is None:
            canvas.line([(0, y), (LENGTH, y)], Pen(RED, 2))
        for x in (at * scale for at in braces or () if at not in held):
            level = y * differ
            canvas.line([(x - 4, level - 4), (x + 4, level + 4)], Pen(RED, 1.6))
            canvas.line([(x - 4, level + 4), (x + 4, level - 4)], Pen(RED, 1.6))
    draw_loads(canvas, figure.loads, scale)
    for support in beam.supports if figure.reactions else ():
        canvas.arrow((support.at * scale, -46), (support.at * scale, -25), GREEN)
    if figure.reactions:
        reactions = zip(beam.supports, figure.reactions, strict=False)
        notes = [Note(support.at * scale, -45, text, GREEN) for support, text in reactions]
        _row_or_key(canvas, notes, -45, -1)
        return

    def written(length: float) -> str:
        return numbers.with_unit(
            numbers.trimmed(length / SPAN.unit(figure.system).size, 4), SPAN.unit(figure.system)
        )

    ticks, labels = dimensions.chain(
        beam.breaks if len(beam.breaks) < 14 else sorted({0, beam.length, *held}), written
    )
    bottom = canvas.bounds.bottom
    dimensions.horizontal(canvas, [x * scale for x in ticks], labels, bottom - 12, bottom)
    every = [figure.top_braces, figure.bottom_braces]
    keys = (["red line: continuous bracing"] if None in every else []) + (
        ["×: a brace"] if (any(set(b or ()) - held for b in every)) else []
    )
    if keys:
        canvas.text(0, canvas.bounds.bottom - 9, "; ".join(keys), "left", RED, 12)


def draw_loads(canvas: Canvas, loads: list[DrawnLoad], scale: float) -> None:
    """Line loads that overlap are stacked in tiers, and forces stand on top of them all."""
    spread = [drawn for drawn in loads if drawn.load.kind == "w"]
    tiers: list[list[tuple[float, float]]] = []
    low: list[tuple[Note, float]] = []  # each with how far it may slide along the beam
    for load, text in spread:
        free = (tier for tier in tiers if all(load.end <= a or b <= load.start for a, b in tier))
        if (tier := next(free, None)) is None:
            tiers.append(tier := [])
        tier.append((load.start, load.end))
        base, greatest = (
            HALF_DEPTH + 2 + TIER * tiers.index(tier),
            max(abs(load.size), abs(load.end_size)) or 1,
        )
        heights = 20 * load.size / greatest, 20 * load.end_size / greatest
        supports.spread_load(
            canvas, (load.start * scale, base), (load.end * scale, base), heights, BLUE
        )
        middle, half = (load.start + load.end) / 2 * scale, (load.end - load.start) / 2 * scale
        low.append((Note(middle, base + 20, text, BLUE), max(half - 20, 0)))
    base = HALF_DEPTH + 2
    top = base + max(TIER * len(tiers) + 14, 34)
    high: list[Note] = []
    for load, text in loads:
        x = load.start * scale
        if load.kind == "P":
            ends = [(x, top), (x, base)][:: 1 if load.size >= 0 else -1]
            canvas.arrow(ends[0], ends[1], INK, 1.6)
            high.append(Note(x, top, text))
        elif load.kind == "M":
            supports.moment(canvas, (x, 0), load.size > 0, INK)
            low.append((Note(x, 16, text), 30))
    for note, leeway in sorted(low, key=lambda pair: pair[0].y):
        shifts = sorted({leeway * n / 6 for n in range(-6, 7)}, key=abs)
        choices = (
            Label(note.x + shift, note.y + lift, note.text, color=note.color)
            for lift in ((10,) if note.color == BLUE else (10, 20))
            for shift in shifts
        )
        # It stays off its neighbors' middles, from which they may need to run a leader.
        stalks = [((n.x, n.y), (n.x, top)) for n, _ in low if n.y == note.y and n is not note]
        fitting = (c for c in choices if not any(c.box.is_crossed_by(*s) for s in stalks))
        if label := next(filter(canvas.is_free, fitting), None):
            canvas.place([label], over_lines=True)
            continue
        # With no room between the arrows, it joins the forces' labels, on a leader of its own.
        places = [note.x + shift for shift in shifts if note.color == BLUE]
        clear = (
            x
            for x in places
            if all(abs(x - other.x) > 6 for other in high)
            and not dimensions.crosses_a_label(canvas, (x, note.y), (x, top))
        )
        high.append(note._replace(x=next(clear, note.x)))
        canvas.avoid([(high[-1].x, note.y), (high[-1].x, top)])
    _row_or_key(canvas, high, top, 1)


def _row_or_key(canvas: Canvas, notes: list[Note], y: float, away: int) -> None:
    """Where the labels are too long for one row, each is a letter and a key gives its size."""
    if dimensions.fits_a_row(note.text for note in notes):
        dimensions.row(canvas, notes, y, away)
        return
    if len(notes) > MOST_LETTERS:
        listed = [("from the left:", INK), *((f"{n.text};", n.color) for n in sorted(notes))]
        dimensions.paragraph(canvas, listed, 0, y + 2 * away, away, dimensions.WORD_GAP)
        return
    distinct = dict.fromkeys((note.text, note.color) for note in sorted(notes))
    # Reactions take their letters from the alphabet's far end, away from those of the loads.
    alphabet = ascii_lowercase if away > 0 else ascii_lowercase[-len(distinct) :]
    letters = dict(zip(distinct, alphabet, strict=False))
    lettered = [note._replace(text=letters[note.text, note.color]) for note in notes]
    dimensions.row(canvas, lettered, y, away)
    key = [(f"{letter}: {text}", color) for (text, color), letter in letters.items()]
    edge = canvas.bounds.top if away > 0 else canvas.bounds.bottom
    dimensions.paragraph(canvas, key, 0, edge + 2 * away, away)


def draw_plot(canvas: Canvas, plot: Plotted, scale: float, top: float) -> Peak:
    diagram = plot.diagram
    peaks = list(diagram.turning_points())
    values = [peak.value * plot.factor for peak in peaks]
    high, low = max(0, *values), min(0, *values)
    height = PLOT_HEIGHT * (0.5 if plot.factor < 0 else 1) / ((high - low) or 1)
    canvas.text(0, top, f"{plot.title}, {plot.unit.printed}", "left", GRAY, 12)
    axis = top - 12 - 16 * (high > 0) - high * height

    def at(x: float, value: float) -> Point:
        return x * scale, axis + value * plot.factor * height

    curve: list[Point] = []
    for start, end in pairwise(diagram.breaks):
        count = max(int((end - start) * scale / 8), 1)
        places = [start + (end - start) * n / count for n in range(count)]
        curve += [*(at(x, diagram.at(x)) for x in places), at(end, diagram.at(end, after=False))]
    if plot.factor > 0:
        curve = [(0, axis), *curve, (LENGTH, axis)]
        canvas.polygon(curve, Pen(None, fill=SKY))
    canvas.line(
        [(0, axis), (LENGTH, axis)], Pen(INK if plot.factor > 0 else FAINT, 0.8), keep_clear=True
    )
    canvas.line(curve, Pen(BLUE, 1.6), keep_clear=True)
    for _, x in plot.points:
        canvas.line([at(x, 0), at(x, diagram.at(x))], HIDDEN, keep_clear=True)
        dimensions.dot(canvas, *at(x, diagram.at(x)), 2.5, RED)
    for name, x in plot.points:
        callout(canvas, Note(*at(x, 0), name, RED), -90 if diagram.at(x) >= 0 else 90, gap=2)
    for rank, peak in enumerate(_worth_labeling(peaks, every_corner=plot.factor > 0)):
        shown = peak.value * plot.factor / plot.unit.size
        text = numbers.rounded(shown if plot.factor > 0 else abs(shown))
        note = Note(*at(peak.at, peak.value), text)
        callout(canvas, note, 90 if shown > 0 else -90, gap=3, optional=rank >= SURE_PEAKS)
    return diagram.peak()


def _worth_labeling(peaks: list[Peak], every_corner: bool) -> list[Peak]:
    """Each turn of the diagram, and each side of a jump, the greatest first."""
    greatest = max(abs(peak.value) for peak in peaks)
    runs: list[Peak] = []
    for peak in peaks:
        if not runs or abs(peak.value - runs[-1].value) > 1e-6 * greatest:
            runs.append(peak)
    padded = [Peak(0, -1, True), *runs, Peak(0, -1, True)]
    turns = [
        peak
        for before, peak, after in zip(padded, padded[1:], padded[2:], strict=False)
        if (peak.value - before.value) * (after.value - peak.value) < 0
        or (every_corner and peak.at in (before.at, after.at))
    ]
    return sorted(
        (peak for peak in turns if abs(peak.value) > 0.01 * greatest), key=lambda p: -abs(p.value)
    )[:MOST_PEAKS]


def _described(figure: LoadedBeam) -> str:
    def at(x: float) -> str:
        return numbers.measurement(x, SPAN.unit(figure.system))

    hinges = [f"a hinge at {at(x)}" for x in figure.beam.hinges]
    held = numbers.listing(
        [*(f"a {kind} support at {at(x)}" for x, kind in figure.beam.supports), *hinges]
    )
    loads = [
        f"{markup.plain(text)} "
        + (
            f"from {at(load.start)} to {at(load.end)}"
            if load.kind == "w"
            else f"at {at(load.start)}"
        )
        for load, text in figure.loads
    ]
    words = f"A beam {at(figure.beam.length)} long, with {held}." + (
        f" It carries {'; '.join(loads)}." if loads else ""
    )
    return words + (
        f" Its reactions are {numbers.listing(figure.reactions)}." if figure.reactions else ""
    )


PAINTERS = {LoadedBeam: draw, BeamDiagrams: diagrams}
