"""Finding the lightest adequate shape, and showing the search as a person would make it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.units import SIZE, WEIGHT
from designs.calc.working.markup import lowered
from designs.calc.working.solution import TOLERANCE, Difference, Given, LimitState, Section, Table
from designs.calc.working.work import Work
from designs.kinds.shared.members import USUAL_GAP, MemberProblem
from designs.kinds.shared.sieve import Needs, Sieve

TRIALS_SHOWN = 3
SLENDERNESS = "slenderness"  # the name of the limit that is only advised
# A full check comes to at least this share of a quick one. Eq. H1-1a takes 8/9 of the bending.
SURE_SHARE = 8 / 9

# Yields a shape's checks one at a time, the cheapest first, so that a search can stop early.
Checks = Callable[[Work, Shape], Iterator[LimitState]]


@dataclass(frozen=True)
class Trial:
    shape: Shape
    scratch: Work | None  # None where it lacks a required property, and was not tried
    failed: LimitState | None = None
    refusal: Refusal | None = None
    checks_passed: int = 0
    ratio: float = 0.0  # of one that passes, apart from its slenderness

    @property
    def passes(self) -> bool:
        return not (self.failed or self.refusal)

    @property
    def shortfall(self) -> str:
        if self.failed and self.failed.required:
            have, need = self.failed.available, self.failed.required
            n = numbers.figures_to_tell_apart(
                have.value / have.unit.size, need.value / need.unit.size
            )
            has, needs = (numbers.with_unit(s.number(n), s.unit) for s in (have, need))
            return f"{needs} > {has}" if self.failed.is_a_limit else f"{has} < {needs}"
        return ""

    @property
    def reason(self) -> str:
        return f"{self.failed.title}: {self.shortfall}" if self.failed else str(self.refusal)


@dataclass(frozen=True)
class Selection:
    shape: Shape
    works: bool
    rejected: list[Trial]
    series: str
    ties: Sequence[Trial] = ()  # all that pass at its weight, the shallowest first


def select(
    work: Work, problem: MemberProblem, checks: Checks, needs: Needs, screen: Checks | None = None
) -> Selection:
    """`needs`, and then `screen`, are quicker and kinder than `checks`, and spare most shapes a trial."""
    among, max_depth = problem.among, problem.max_depth
    for key in ("parts", "properties"):
        if getattr(problem, key):
            raise Refusal(key, f"Give the {key}, or ask for the lightest shape, but not both.")
    if not among:
        raise Missing("among", "Say which shapes to choose from, such as W12, or C.")
    series = numbers.listing([one.name for one in among], "or")
    work.givens.add(Given("Choose from", series))
    table = work.catalogue.shapes
    shapes = problem.candidates(table)
    if any(one.is_paired for one in among):
        work.givens.typed_or(
            "", problem.gap, USUAL_GAP[work.system], SIZE, "Gap between the channels"
        )
    elif problem.gap:
        raise Refusal("gap", "This is for choosing a pair of channels, among 2C or 2MC.")
    if not problem.advised_slenderness:
        work.givens.add(Given("Advised limit on slenderness", "not applied"))
        checks = _without_slenderness(checks)
    if max_depth:
        limit = work.givens.typed("d_max", max_depth, "Maximum depth")
        shapes = [shape for shape in shapes if shape.depth <= limit.value * (1 + TOLERANCE)]
        if not shapes:
            raise Refusal("max_depth", f"No {series} is as shallow as {limit.amount}.")
    rejected: list[Trial] = []
    sieve = Sieve(work, problem.steel, needs)
    passing: list[Trial] = []
    for shape in shapes:
        if passing and table.listed_weight(shape) > table.listed_weight(passing[0].shape):
            break
        trial = None
        if lack := sieve.lack(shape):
            trial = Trial(shape, None, lack)
        elif screen:
            trial = attempt(work, shape, screen)
        if not (trial and trial.failed):
            trial = attempt(work, shape, checks)
        if trial.passes:
            passing.append(trial)
        elif not passing:
            rejected.append(trial)
    if not passing:
        return Selection(_nearest_miss(work, rejected, checks), False, rejected, series)
    chosen = _strongest(passing) if problem.prefer == "stronger" else passing[0]
    return Selection(chosen.shape, True, rejected, series, passing)


def _strongest(ties: Sequence[Trial]) -> Trial:
    return min(ties, key=lambda trial: round(trial.ratio, 9))


def _without_slenderness(checks: Checks) -> Checks:
    return lambda scratch, shape: (s for s in checks(scratch, shape) if s.name != SLENDERNESS)


def attempt(work: Work, shape: Shape, checks: Checks) -> Trial:
    scratch, ratio = work.scratch(), 0.0
    try:
        for passed, state in enumerate(checks(scratch, shape)):
            if not state.passes:
                return Trial(shape, scratch, failed=state, checks_passed=passed)
            if state.name != SLENDERNESS:
                ratio = max(ratio, state.ratio or 0)
    except Refusal as refusal:
        return Trial(shape, scratch, refusal=refusal)
    return Trial(shape, scratch, ratio=ratio)


def _nearest_miss(work: Work, trials: list[Trial], checks: Checks) -> Shape:
    """Of equals, the lightest. A shape's first failure shows how near it could come at best."""
    failures = sorted((t.failed.ratio or 0, n) for n, t in enumerate(trials) if t.failed)
    refusals = {n: trial.refusal for n, trial in enumerate(trials) if trial.refusal}
    lowest, nearest = math.inf, -1
    for at_best, n in failures:
        if SURE_SHARE * at_best > lowest:
            break
        worst = 0.0
        try:
            for state in checks(work.scratch(), trials[n].shape):
                worst = max(worst, state.ratio or 0)
                if worst > lowest:
                    break
            else:
                lowest, nearest = min((lowest, nearest), (worst, n))
        except Refusal as refusal:
            refusals[n] = refusal
    if nearest < 0:
        raise refusals[max(refusals)]
    return trials[nearest].shape


def show_trials(
    work: Work,
    selection: Selection,
    is_close: Callable[[Trial], bool] = lambda trial: trial.checks_passed > 0,
) -> None:
    """Follows the required property: the shapes that have it yet fail, then all the rest."""
    close = [
        (trial, trial.failed)
        for trial in selection.rejected
        if trial.scratch and trial.failed and is_close(trial)
    ]
    shown = close[:TRIALS_SHOWN] if selection.works else []
    for trial, failed in shown:
        work.note(
            f"Try {trial.shape.name}. It fails in {lowered(failed.title)}: {trial.shortfall}."
        )
    name = selection.shape.name
    if selection.works:
        lead = "Try" if len(shown) == len(close) else "Going on so, the first to pass is"
        work.note(f"{lead} {name}. It passes every check, as worked below.")
        work.findings.headline(f"Use {name}, the lightest adequate {selection.series}.")
    else:
        work.note(
            f"No {selection.series} passes every check. The nearest, {name}, is worked below."
        )
        work.findings.headline(f"No {selection.series} is adequate. The nearest miss is {name}.")
    work.findings.answer("shape", name)
    _mention_ties(work, selection)
    for first, failed in shown[:1]:
        assert first.scratch is not None
        blocks = first.scratch.solution.sections[-1].blocks
        if failed.required and getattr(blocks[-1], "passes", None) is None:
            first.scratch.check(failed.available, failed.required, "Check")
        title = f"Why {first.shape.name} fails: {lowered(failed.title)}"
        work.solution.sections.append(
            Section(title, folded=True, blocks=blocks, is_rejected_trial=True)
        )
    if selection.rejected:
        count = len(selection.rejected)
        which = "lighter shape" if selection.works else "shape"
        work.section(
            f"The {count} {which}s that fail" if count > 1 else f"The {which} that fails",
            folded=True,
        )
        weight = work.unit(WEIGHT).printed
        rows = [
            [t.shape.name, numbers.trimmed(t.shape["W"]), t.reason]
            for t in reversed(selection.rejected)
        ]
        work.add(Table("", ["Shape", weight, "Why it fails"], rows))


def _mention_ties(work: Work, selection: Selection) -> None:
    ties = selection.ties
    others = [trial.shape.name for trial in ties if trial.shape is not selection.shape]
    if not others:
        return
    work.findings.answer("also", ", ".join(others))
    work.note(f"At the same weight, {numbers.listing(others)} would do too.")
    for prefer, rival in (("stronger", _strongest(ties)), ("shallower", ties[0])):
        if rival.shape is not selection.shape:
            text = f"{rival.shape.name} weighs the same, and is the {prefer}."
            work.solution.differences.append(Difference(text, {"prefer": prefer}))
            return
