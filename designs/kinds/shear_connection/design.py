"""Choosing the fewest bolts, then the thinnest plate or angles, then the weld."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc import spacing, welds
from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.markup import lowered
from designs.calc.working.solution import TOLERANCE, LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.shear_connection import rules
from designs.kinds.shear_connection.inputs import MOST_BOLTS, PLATE, ShearConnection
from designs.kinds.shear_connection.layout import Layout, Parts
from designs.kinds.shear_connection.strengths import Strengths

PLATES = {
    System.US: (1 / 4, 5 / 16, 3 / 8, 7 / 16, 1 / 2, 9 / 16, 5 / 8, 3 / 4),
    System.SI: (6, 8, 10, 12, 14, 16, 18, 20),
}
# By the width of the legs on the web, and then by thickness.
ANGLE_PAIRS = [
    [name.format(t) for t in ("1/4", "5/16", "3/8", "1/2")[thinnest:]]
    for name, thinnest in (
        ("2L4X3-1/2X{}SLBB", 0),
        ("2L4X4X{}", 0),
        ("2L5X3-1/2X{}LLBB", 0),
        ("2L6X4X{}LLBB", 1),
    )
]
LARGER_WELDS = 4


class Trial(NamedTuple):
    parts: Parts
    weakest: LimitState
    ratios: list[float]  # of every limit state, the worst first
    broken: list[str]
    unusual: list[str]

    @property
    def ratio(self) -> float:
        return self.ratios[0]

    @property
    def works(self) -> bool:
        return self.ratio <= 1 + TOLERANCE and not self.broken


def unknown_key(problem: ShearConnection) -> str:
    """The first of the things to be chosen. One that is left out is chosen too."""
    given: dict[str, object] = {"bolts.count": problem.bolts.count}
    if problem.type == PLATE:
        given |= {"plate.thickness": problem.plate.thickness, "weld.size": problem.weld.size}
    elif not problem.angles.shape:
        return "angles.shape"
    return next((key for key, value in given.items() if not isinstance(value, int | Quantity)), "")


def pieces(work: Work, layout: Layout, count: int) -> Iterator[list[Parts]]:
    """For each plate or pair of angles in turn, its options by weld size."""
    problem = layout.problem
    if not layout.is_plate:
        for pair in [problem.angles.shape] if problem.angles.shape else _usual_angles(work, layout):
            yield [Parts(count, pair["t"], angles=pair)]
        return
    thickness, size = problem.plate.thickness, problem.weld.size
    for t in [thickness.value] if isinstance(thickness, Quantity) else PLATES[work.system]:
        least = welds.min_size(work.system, rules.thinner_part(layout, t))
        standard = welds.standard_sizes(work, max(least, rules.WELD_SHARE.value * t))
        sizes = (
            [size.value]
            if isinstance(size, Quantity)
            else [next(standard) for _ in range(LARGER_WELDS)]
        )
        yield [Parts(count, t, w) for w in sizes]


def _usual_angles(work: Work, layout: Layout) -> list[Shape]:
    edge = spacing.least_edge(work, layout.size, layout.hole.kind, is_side=True).value
    for names in ANGLE_PAIRS:
        pairs = [work.catalogue.shapes.find(name, work.system) for name in names]
        if pairs[0]["d"] >= (layout.a.value + edge) * (1 - TOLERANCE):
            return pairs
    raise Refusal(
        "angles.gage", "The usual angles are too narrow for this gage. Name a wider pair."
    )


def _trial(work: Work, layout: Layout, parts: Parts, required: Symbol) -> Trial:
    scratch = work.scratch()
    rules.refuse_out_of_range(scratch, layout, parts)
    states = sorted(
        Strengths(scratch, layout, parts).each(), key=lambda state: state.available.value
    )
    found = rules.Rules(scratch, layout, parts)
    ratios = [required.value / state.available.value for state in states]
    return Trial(parts, states[0], ratios, found.broken, found.unusual)


def _best_with(work: Work, layout: Layout, count: int, required: Symbol) -> Trial:
    tried = []
    for options in pieces(work, layout, count):
        for parts in options:
            tried.append(trial := _trial(work, layout, parts, required))
            if trial.works:
                return trial
            if trial.weakest.name != "weld":
                break
    return min(tried, key=_shortfall)


def _shortfall(trial: Trial) -> tuple[int, list[float]]:
    return len(trial.broken), [round(ratio, 9) for ratio in trial.ratios if ratio > 1]


def choose(work: Work, layout: Layout, required: Symbol) -> Trial:
    given, trials = layout.problem.bolts.count, []
    for count in [given] if isinstance(given, int) else range(2, MOST_BOLTS + 1):
        try:
            trials.append(trial := _best_with(work, layout, count, required))
        except Refusal:
            if not trials:
                raise
            break  # No more bolts fit.
        if trial.works and not trial.unusual:
            break
    working = [trial for trial in trials if trial.works]
    chosen = min(working, key=lambda t: len(t.unusual)) if working else min(trials, key=_shortfall)
    work.section("Choosing the connection", concept="design-by-trial")
    work.note(
        "For each number of bolts, this is the lightest arrangement that works, or else the one "
        "that comes nearest. The marked one is checked below."
    )
    rows = [
        [
            str(trial.parts.bolts),
            describe(work, trial.parts),
            work.amount(trial.weakest.available.value, FORCE),
            _outcome(trial),
        ]
        for trial in trials
    ]
    work.add(Table("Trials", ["Bolts", "With", "Strength", "Result"], rows, trials.index(chosen)))
    return chosen


def _outcome(trial: Trial) -> str:
    if trial.ratio > 1 + TOLERANCE:
        return f"fails in {lowered(trial.weakest.title)}"
    return next(iter(trial.broken + trial.unusual), "works")


def describe(work: Work, parts: Parts) -> str:
    if parts.angles:
        return parts.angles.name
    return f"a {work.measurement(parts.thickness)} plate and {work.measurement(parts.weld)} fillets"


def remedies(work: Work, layout: Layout, parts: Parts, states: list[LimitState]) -> list[str]:
    """What would fix each part that fails. Most strengths grow in step with a thickness."""
    worst: dict[str, float] = {}
    for state in states:
        if not state.passes:
            part = state.name.partition("_")[0]
            worst[part] = max(worst.get(part, 0), state.ratio or 0)

    def scaled(size: float, part: str) -> str:
        return work.amount(size * worst.get(part, 1), SIZE)

    piece = "plate" if layout.is_plate else "angles"
    advice = {
        "bolt": "more, larger or stronger bolts, or thicker steel for them to bear on",
        "plate": f"{scaled(parts.thickness, 'plate')} of thickness in the {piece}, or a stronger steel",
        "web": f"a web {scaled(layout.beam.shape['tw'], 'web')} thick, from a heavier beam or a doubler plate",
        "cope": "a shorter or shallower cope, or a stiffener along it",
        "weld": f"a weld of {scaled(parts.weld, 'weld')}",
        "support": "a longer plate, or a thicker support",
    }
    return [advice[part] for part in worst]
