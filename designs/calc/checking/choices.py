"""Answers that are a choice and not a number: a shape, or what governs."""

import re

from designs.calc import numbers
from designs.calc.checking.reworking import Reworker
from designs.calc.errors import Unreadable
from designs.calc.working import markup
from designs.calc.working.markup import lowered
from designs.calc.working.solution import TOLERANCE, Solution

PLAUSIBLE = 2  # Credit is carried only from a value within this factor of the right one.
_ABBREVIATIONS = {
    "lateraltorsionalbuckling": "ltb",
    "flangelocalbuckling": "flb",
    "weblocalbuckling": "wlb",
    "fracture": "rupture",
    "yielding": "yield",
    "tensile": "",
    "about": "",
}


def _key(text: str) -> str:
    key = re.sub("[^a-z0-9]", "", markup.plain(text).lower())
    for phrase, short in _ABBREVIATIONS.items():
        key = key.replace(phrase, short)
    return key


def same_words(mine: str, name: str, solution: Solution) -> bool:
    titles = [state.title for state in solution.limit_states if state.name == name]
    return _key(mine) in map(_key, [name, *titles])


def is_near_the_best(reworker: Reworker, typed: object) -> bool:
    mine, best = (
        getattr(each.problem, "shape", None) for each in (reworker.with_shape(typed), reworker)
    )
    return mine is best or bool(
        mine and best and 1 / PLAUSIBLE <= mine["W"] / best["W"] <= PLAUSIBLE
    )


def check_shape(reworker: Reworker, typed: str) -> tuple[bool, str]:
    problem, shapes = reworker.asked, reworker.catalogue.shapes
    try:
        mine = shapes.find(typed, problem.units)
    except Unreadable as error:
        return False, str(error)
    best = shapes.find(str(reworker.solution.answers["shape"].value), problem.units)
    if mine.name == best.name:
        return True, "Right."
    among, limit = getattr(problem, "among", None) or (), getattr(problem, "max_depth", None)
    if mine.name not in {shape.name for shape in problem.candidates(shapes)}:
        return False, f"The problem asks for a {numbers.listing([s.name for s in among], 'or')}."
    if limit and mine.depth > limit.value * (1 + TOLERANCE):
        return False, f"{mine.name} is deeper than the problem allows."
    checked = reworker.with_shape(typed).run()
    if checked is None:
        return False, f"{mine.name} cannot be used here. Solve the problem with it to see why."
    if not checked.adequate:
        state = checked.governing
        if not (state and state.ratio):
            return False, f"{mine.name} is not adequate."
        return (
            False,
            f"{mine.name} fails in {lowered(state.title)}, with a ratio of {numbers.ratio(state.ratio)}.",
        )
    if checked.too_slender and problem.advised_slenderness:
        return False, f"{mine.name} is strong enough, but too slender. {checked.too_slender}"
    if shapes.listed_weight(mine) <= shapes.listed_weight(best) * (1 + TOLERANCE):
        return True, "Right: it works, and none is lighter."
    return False, f"{mine.name} works, but a lighter one does too."
