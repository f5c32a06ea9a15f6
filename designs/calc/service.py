"""The calculation service: a problem goes in, and a solution or a refusal comes out."""

from collections.abc import Mapping
from contextlib import suppress

from pydantic import ValidationError

from designs.calc import numbers
from designs.calc.catalogue import Catalogue
from designs.calc.errors import Missing, Refusal, Unreadable
from designs.calc.inputs import LONGEST_TEXTS, Basis
from designs.calc.kinds import ALL_KINDS
from designs.calc.readers import Choice, Context, Text
from designs.calc.schema import refusal_from
from designs.calc.solution import Refused, Solution
from designs.calc.work import Work


def kind_of(document: Mapping[str, object], catalogue: Catalogue) -> str:
    return Choice(*ALL_KINDS).read(document["kind"], Context(catalogue))


def solve(
    document: object, catalogue: Catalogue, replacements: Mapping[str, float] | None = None
) -> Solution | Refused:
    if not isinstance(document, dict):
        return Refused({"problem": "A problem is a table of keys and values."})
    if "kind" not in document:
        kinds = numbers.listing(list(ALL_KINDS), "or")
        return Refused({"kind": f"Say which kind this is: {kinds}."})
    try:
        name = kind_of(document, catalogue)
    except Unreadable as error:
        return Refused({"kind": str(error)})
    outcome = _solve(name, document, catalogue, replacements)
    for key, longest in LONGEST_TEXTS.items():
        with suppress(Unreadable):
            setattr(outcome, key, Text(longest).read(document.get(key, ""), Context(catalogue)))
    outcome.title = outcome.title or ALL_KINDS[name].title
    return outcome


def _solve(
    name: str,
    document: Mapping[str, object],
    catalogue: Catalogue,
    replacements: Mapping[str, float] | None,
) -> Solution | Refused:
    kind = ALL_KINDS[name]
    try:
        basis = Basis.model_validate(document, context=Context(catalogue))
        context = Context(catalogue, basis.edition, basis.units)
        problem = kind.model.model_validate(document, context=context)
    except ValidationError as error:
        return refusal_from(error, kind.model)

    work = Work(catalogue, basis.edition, basis.method, basis.units, replacements)
    solution = work.solution
    solution.kind = name
    try:
        kind.solve(work, problem)
    except Refusal as refusal:
        missing = {refusal.key} if isinstance(refusal, Missing) else set()
        return Refused({refusal.key: refusal.message}, missing, solution.sketches)
    except ArithmeticError:
        return Refused({"problem": "These numbers are too far apart in size. Check their units."})
    solution.givens.sort(
        key=lambda given: (given.subject, given.source, given.label not in ("Shape", "Steel"))
    )
    return solution
