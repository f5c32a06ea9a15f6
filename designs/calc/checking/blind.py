"""A problem's figures and givens, without whatever gives an answer away."""

from collections.abc import Mapping

from designs.calc.working.solution import Figure, Origin, Shows, Solution


def blind_figures(solution: Solution) -> list[Figure]:
    hidden = {Shows.RESULTS}
    if solution.is_design and "largest_load" not in solution.answers:
        hidden |= {Shows.SIZES, Shows.SECTION} if "shape" in solution.answers else {Shows.SIZES}
    return [figure.without_results() for figure in solution.figures if figure.shows not in hidden]


def blind_givens(solution: Solution) -> list[str]:
    stated = [g.line for g in solution.givens if g.origin in (Origin.TYPED, Origin.ASSUMED)]
    if solution.summary:
        stated.append(f"For each of: {'; '.join(case.label for case in solution.cases)}")
    return stated + [
        f"{label}: {_in_words(value)}"
        for key, label in solution.choices.items()
        if (value := solution.typed_at(key)) not in (None, False) and not isinstance(value, Mapping)
    ]


def _in_words(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(_in_words, value))
    return "yes" if value is True else str(value).replace("_", " ")
