"""Which answers a problem asks for, and how each is written."""

from designs.calc import numbers
from designs.calc.units import MEASURES_BY_UNIT
from designs.calc.variants import WRITTEN
from designs.calc.working import markup
from designs.calc.working.meanings import Rounding, matches
from designs.calc.working.solution import Solution

USUAL_POINTS = 5.0


def final_answers(solution: Solution) -> list[str]:
    """What a problem of this sort asks for."""
    if solution.cases:
        finals = (c.prefix + name for c in solution.cases for name in final_answers(c.solution))
        return [name for name in finals if name in solution.answers]
    declared = solution.declared.final
    if "largest_load" in solution.answers:
        declared = ("largest_load",)
    elif solution.is_design:
        declared = tuple(
            name
            for name, meaning in solution.declared.meanings.items()
            if meaning.sought_when and meaning.sought_when(solution.typed_at)
        )
    names = [name for each in declared for name in solution.answers if matches(each, name)]
    return names or [name for name in solution.answers if not solution.meaning(name).is_aside][-1:]


def asked(solution: Solution) -> dict[str, float]:
    """What a student submits, and the points for each."""
    usual = [WRITTEN] if solution.written else final_answers(solution)
    return solution.points or dict.fromkeys(usual, USUAL_POINTS)


def unit_of(solution: Solution, name: str) -> str:
    answer = solution.answers.get(name)
    return MEASURES_BY_UNIT[answer.unit].unit(solution.system).printed if answer else ""


def choices(solution: Solution, name: str) -> list[tuple[str, str]]:
    """For an answer that is picked from a list: each value, and its words."""
    solution, name = solution.locate(name)
    if name in solution.answers and isinstance(solution.answers[name].value, bool):
        return [("yes", "Yes"), ("no", "No")]
    if options := solution.meaning(name).options:
        return [(value, words.capitalize()) for value, words in options.items()]
    if name == "governs" and solution.governing:
        return [(state.name, markup.plain(state.title)) for state in solution.limit_states]
    return []


def in_words(solution: Solution, name: str) -> str:
    value = solution.answers[name].value
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, str):
        return dict(choices(solution, name)).get(value, value)
    number = str(value) if isinstance(value, int) else numbers.rounded(value)
    is_a_size = solution.meaning(name).rounding is Rounding.UP_TO_A_SIZE
    if is_a_size and solution.answers[name].unit == "in":
        number = numbers.fraction(value)
    return f"{number} {unit_of(solution, name)}".strip()


def ties(solution: Solution, name: str) -> list[str]:
    """For a lightest shape, the others that are as right."""
    solution, name = solution.locate(name)
    also = solution.answers.get("also")
    return str(also.value).split(", ") if also and name == "shape" else []
