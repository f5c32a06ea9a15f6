"""Every kind, in the order that the site lists them, and the engine with those kinds in it."""

from collections.abc import Mapping
from importlib import import_module

from designs.calc import engine
from designs.calc.calculation import Calculation
from designs.calc.cases import customs
from designs.calc.catalogue import Catalogue
from designs.calc.checking.reworking import Reworker
from designs.calc.working.solution import Difference, Refused, Solution
from designs.kinds.kind import Area, Kind

QUESTION = "question"
ALL_KINDS: dict[str, Calculation] = {}
KINDS: dict[str, Kind] = {}  # those that have a form


def register(folder: str) -> None:
    kind = import_module(f"{__package__}.{folder}").KIND
    ALL_KINDS[kind.name] = kind
    if isinstance(kind, Kind):
        KINDS[kind.name] = kind


register("tension")
register("compression")
register("beam")
register("beam_column")
register("effective_length")
register("frame")
register("composite_beam")
register("composite_column")
register("plastic_collapse")
register("bolted_joint")
register("weld")
register("bolt_group")
register("weld_group")
register("shear_connection")
register("moment_connection")
register("hanger")
register("concentrated_force")
register("bearing_plate")
register("base_plate")
register("loads")
register("floor")
register("statics")
register("section")
register("material")
register("bar")
register(QUESTION)


def by_area() -> dict[Area, list[Kind]]:
    return {area: [kind for kind in KINDS.values() if kind.area is area] for area in Area}


def solve(document: object, catalogue: Catalogue, draws: bool = True) -> Solution | Refused:
    return engine.solve(ALL_KINDS, document, catalogue, draws)


def kind_of(document: Mapping[str, object], catalogue: Catalogue) -> str:
    return engine.kind_of(ALL_KINDS, document, catalogue)


def reworker_for(solution: Solution, catalogue: Catalogue) -> Reworker:
    return engine.reworker_for(ALL_KINDS, solution, catalogue)


def any_label(name: str) -> str:
    """For an answer that was stored without its kind."""
    meanings = (kind.answers.get(name) for kind in KINDS.values())
    return next((meaning.label for meaning in meanings if meaning), name.capitalize())


def differences(solution: Solution, catalogue: Catalogue) -> list[Difference]:
    found = customs.differences(
        ALL_KINDS[solution.kind], solution, lambda other: solve(other, catalogue, draws=False)
    )
    return list(found)
