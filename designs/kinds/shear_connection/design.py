"""Choosing the fewest bolts, then the thinnest plate or angles, then the weld."""

from operator import attrgetter
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.markup import lowered
from designs.calc.working.solution import TOLERANCE, LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.shear_connection.arrangement import Arrangement
from designs.kinds.shear_connection.beam_end import Parts, used_by
from designs.kinds.shear_connection.inputs import SIZES, ShearConnection

WELDS = ("weld", "support_weld")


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
    used = used_by(problem)
    return next(
        (key for key in SIZES if key in used and attrgetter(key)(problem) in (None, UNKNOWN)), ""
    )


def _trial(work: Work, own: Arrangement, parts: Parts, required: Symbol) -> Trial:
    scratch = work.scratch()
    states = sorted(
        own.strengths(scratch, parts).each(required), key=lambda state: state.available.value
    )
    found = own.rules(scratch, parts)
    ratios = [required.value / state.available.value for state in states]
    return Trial(parts, states[0], ratios, found.broken, found.unusual)


def _best_with(work: Work, own: Arrangement, count: int, required: Symbol) -> Trial:
    tried = []
    for options in own.pieces(work, count):
        for parts in options:
            tried.append(trial := _trial(work, own, parts, required))
            if trial.works:
                return trial
            if trial.weakest.name not in WELDS:
                break
    return min(tried, key=_shortfall)


def _shortfall(trial: Trial) -> tuple[int, list[float]]:
    return len(trial.broken), [round(ratio, 9) for ratio in trial.ratios if ratio > 1]


def choose(work: Work, own: Arrangement, required: Symbol) -> Trial:
    trials: list[Trial] = []
    for count in own.counts():
        try:
            trials.append(trial := _best_with(work, own, count, required))
        except Refusal:
            if not trials:
                raise
            break  # No more bolts fit.
        if trial.works and not trial.unusual:
            break
    working = [trial for trial in trials if trial.works]
    chosen = min(working, key=lambda t: len(t.unusual)) if working else min(trials, key=_shortfall)
    work.section("Choosing the connection", concept="design-by-trial")
    each = "For each number of bolts, this" if chosen.parts.bolts else "This"
    work.note(
        f"{each} is the lightest arrangement that works, or else the one that "
        f"comes nearest. The marked one is checked below."
    )
    rows = [
        [
            str(own.bolts_in_all(trial.parts) or "none"),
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
    found = [parts.angles.name if parts.angles else f"a {work.measurement(parts.thickness)} plate"]
    if parts.weld:
        found.append(
            f"{work.measurement(parts.weld)} fillets" + " on the beam" * bool(parts.support_weld)
        )
    if parts.support_weld:
        found.append(f"{work.measurement(parts.support_weld)} fillets on the support")
    return numbers.listing(found)


def remedies(work: Work, own: Arrangement, parts: Parts, states: list[LimitState]) -> list[str]:
    """What would fix each part that fails. Most strengths grow in step with a thickness."""
    worst: dict[str, float] = {}
    for state in states:
        if not state.passes:
            part = (
                state.name
                if state.name in (*WELDS, "web_crippling", "web_local_yielding")
                else state.name.partition("_")[0]
            )
            worst[part] = max(worst.get(part, 0), state.ratio or 0)

    def scaled(size: float, part: str) -> str:
        return work.amount(size * worst.get(part, 1), SIZE)

    advice = {
        "bolt": "more, larger or stronger bolts, or thicker steel for them to bear on",
        "plate": f"{scaled(parts.thickness, 'plate')} of thickness in the {own.noun}, or a stronger steel",
        "seat": "a thicker or longer seat",
        "web": f"a web {scaled(own.end.beam.shape['tw'], 'web')} thick, from a heavier beam or a doubler plate",
        **dict.fromkeys(
            ("web_crippling", "web_local_yielding"), "a stiffened seat, which can stand out further"
        ),
        "cope": "a shorter or shallower cope, or a stiffener along it",
        "weld": f"a weld of {scaled(parts.weld, 'weld')}",
        "support_weld": f"a weld of {scaled(parts.support_weld, 'support_weld')} on the support",
        "support": "longer welds, or a thicker support",
    }
    return list(dict.fromkeys(advice[part] for part in worst))
