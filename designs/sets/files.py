"""A set as a file in the problem format, and back."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import tomli_w

from designs.calc.catalogue import Catalogue
from designs.calc.working.solution import Refused
from designs.kinds.question.inputs import Question
from designs.kinds.registry import kind_of, solve
from designs.models import ProblemSet, SavedProblem
from designs.problem_files import FORMAT_VERSION
from designs.sets.editing import Document

DRAFT = "draft"
_NEVER_A_DRAFT = {"problem", *Question.model_fields} - {"edition", "method", "units"}


def export(
    problem_set: ProblemSet, problems: Iterable[SavedProblem], catalogue: Catalogue, suffix: str
) -> str:
    documents = []
    for problem in problems:
        is_draft = isinstance(solve(problem.document, catalogue, draws=False), Refused)
        documents.append(problem.document | ({DRAFT: True} if is_draft else {}))
    heading = {"format_version": FORMAT_VERSION, "name": problem_set.name}
    whole = heading | {"course": problem_set.course, "problems": documents}
    if suffix == "json":
        return json.dumps(whole, ensure_ascii=False, indent=2) + "\n"
    return tomli_w.dumps(whole)


@dataclass(frozen=True)
class Arriving:
    """One problem of a file that is being imported."""

    document: Document
    errors: dict[str, str]
    is_draft: bool = False  # saved unfinished, so its errors do not stop the import

    @property
    def stops_import(self) -> bool:
        return bool(self.errors) and not self.is_draft


def inspect(raw: object, catalogue: Catalogue) -> Arriving:
    outcome = solve(raw, catalogue, draws=False)
    errors = outcome.errors if isinstance(outcome, Refused) else {}
    if not isinstance(raw, dict) or "kind" in errors:
        return Arriving({}, errors)
    document = {key: value for key, value in raw.items() if key != DRAFT}
    try:
        document = _storable(document) | {"kind": kind_of(raw, catalogue)}
    except (ValueError, RecursionError):
        fault = "This holds a value that is not text, a number, true or false."
        return Arriving({}, errors or {"problem": fault})
    is_draft = raw.get(DRAFT) is True and errors.keys().isdisjoint(_NEVER_A_DRAFT)
    return Arriving(document, errors, is_draft)


def _storable(value: Any, depth: int = 0) -> Any:
    """What both formats can hold. A null stands for a key left out."""
    if depth > 10:
        raise RecursionError
    if isinstance(value, dict):
        return {_storable(k): _storable(v, depth + 1) for k, v in value.items() if v is not None}
    if isinstance(value, list):
        return [_storable(item, depth + 1) for item in value]
    if not isinstance(value, str | int | float):
        raise ValueError(value)
    json.dumps(value, allow_nan=False, ensure_ascii=False).encode()
    return value
