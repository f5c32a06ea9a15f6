"""Looking keys up in a kind's model, and putting pydantic's findings into plain words."""

import difflib
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel, ValidationError

from designs.calc import numbers
from designs.calc.reading.readers import Reader

Part = Reader | type[BaseModel]
NEEDED = "This is needed."


def reader_at(model: type[BaseModel], key: str) -> Reader | None:
    """The reader of a dotted key such as `connection.lines.2.gage`."""
    found = _parts_at(model, key.split("."))
    return next((part for part in found if isinstance(part, Reader)), None)


def has_key(model: type[BaseModel], key: str) -> bool:
    *parents, last = key.split(".")
    return last in keys_under(model, parents) or bool(_parts_at(model, [*parents, last]))


def keys_under(model: type[BaseModel], path: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(key for part in _parts_at(model, path) for key in _keys(part)))


def unknown_key(name: str, known: list[str]) -> str:
    by_case = {key.lower(): key for key in known if key != name}
    if name in known:
        return f"“{name}” belongs to another type, and does not apply to this one."
    close = difflib.get_close_matches(name.lower(), by_case, 1)
    fix = (
        f"Did you mean “{by_case[close[0]]}”?"
        if close
        else f"The keys are {numbers.listing(known)}."
    )
    return f"There is no key “{name[:40]}” here. {fix}"


def faults_in(error: ValidationError, model: type[BaseModel]) -> tuple[dict[str, str], set[str]]:
    """A message for each key at fault, and which of them are only missing."""
    errors, missing = {}, set()
    for found in error.errors(include_url=False):
        # Items of a list are numbered from 1, as people count them.
        path = [str(step + 1) if isinstance(step, int) else step for step in found["loc"]]
        path = [step for step in path if step != "[key]"]
        key = ".".join(path)
        match found["type"]:
            case "missing":
                message = NEEDED
                missing.add(key)
            case "extra_forbidden":
                message = unknown_key(path[-1], keys_under(model, path[:-1]))
            case "value_error":
                message = str(found["ctx"]["error"])
            case "model_type" | "dict_type":
                message = "This needs a table of keys and values, in braces."
            case "list_type":
                message = "This needs a list, in square brackets."
            case "too_long":
                message = f"This takes at most {found['ctx']['max_length']} entries."
            case "too_short":
                message = f"This needs at least {found['ctx']['min_length']}."
            case _:
                message = found["msg"] + "."
        errors[key] = message
    return errors, missing


def _parts_at(model: type[BaseModel], path: Sequence[str]) -> list[Part]:
    parts: list[Part] = [model]
    for step in path:
        if parts and parts[0] is _ByName:
            parts = parts[1:]
        elif not step.isdigit():
            parts = [found for part in parts for found in _keys(part).get(step, [])]
    return parts


class _ByName(BaseModel):
    """Marks a table whose keys are names that the user chooses."""


@cache
def _keys(part: Part) -> dict[str, list[Part]]:
    keys: dict[str, list[Part]] = {}
    for model in part.models if isinstance(part, Reader) else (part,):
        for name, field in model.model_fields.items():
            found = [p for item in (*field.metadata, field.annotation) for p in _parts_in(item)]
            keys.setdefault(field.alias or name, []).extend(found)
    return keys


def _parts_in(annotation: Any) -> Iterator[Part]:
    is_model = isinstance(annotation, type) and issubclass(annotation, BaseModel)
    if is_model or isinstance(annotation, Reader):
        yield annotation
    if get_origin(annotation) is dict:
        yield _ByName
    for argument in get_args(annotation)[get_origin(annotation) is dict :]:
        yield from _parts_in(argument)
