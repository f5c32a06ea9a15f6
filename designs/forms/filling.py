"""Filling a kind's form, and what that comes to."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from designs.calc.basis import System
from designs.calc.calculation import Calculation
from designs.calc.catalogue import Catalogue
from designs.calc.engine import raise_doubts
from designs.calc.reading.inputs import Basis
from designs.calc.reading.keys import as_query
from designs.calc.reading.readers import Context
from designs.calc.reading.schema import has_key, keys_under, unknown_key
from designs.calc.working.solution import Refused, Solution
from designs.forms import comparing, variants
from designs.forms.builder import STEERING, Form
from designs.forms.state import State


@dataclass(frozen=True)
class Filled:
    form: Form
    problem: dict[str, Any]
    query: str  # brings this form back
    put_aside: dict[str, str]  # typed earlier, and not asked for by the form as it now stands
    unknown_keys: dict[str, str]

    def solve(self) -> Solution | Refused:
        if self.unknown_keys or self.form.faults:
            return Refused(self.unknown_keys | self.form.faults, self.form.missing)
        outcome = self.form.solve()
        raise_doubts(outcome, self.form.doubts)  # The form's own fields are in doubt too.
        return outcome


@dataclass(frozen=True, kw_only=True)
class WithForm(Calculation):
    form: Callable[[Form], None]
    uses_modulus: bool = False


def fill(kind: WithForm, state: State, catalogue: Catalogue) -> Filled:
    model = kind.inputs
    form = Form(kind, state, _context(state, catalogue))
    form.samples = variants.samples(state)
    comparing.seed(form)
    _ask(kind, form)
    comparing.ask(form)
    _heading(form)
    variants.ask(form)
    unknown = {
        key: unknown_key(
            key.rpartition(".")[2], keys_under(model, key.split(".")[:-1]) or keys_under(model, [])
        )
        for key in state
        if not key.startswith(STEERING) and not has_key(model, key)
    }
    shown = {
        key: field.value
        for key, field in form.fields.items()
        if key in form.values or (field.value and field.widget in ("text", "textarea"))
    }
    shown |= {key: "false" for key, value in form.values.items() if value is False}
    put_aside = {
        key: value
        for key, value in state.items()
        if value
        and key not in form.fields
        and key not in form.steering
        and key not in unknown
        and key not in form.values
    }
    query = as_query(form.steering | shown)
    return Filled(form, {"kind": kind.name, **form.problem}, query, put_aside | form.notes, unknown)


def _ask(kind: WithForm, form: Form) -> None:
    kind.form(form)
    if "E" not in form.fields and (kind.uses_modulus or form.has("E")):
        form.group("Modulus of elasticity", folded=not form.has("E"))
        usual = "29,000 ksi" if form.context.system is System.US else "200,000 MPa"
        form.text("E", "$E$, if your book gives its own", placeholder=usual, width="full")


def _context(state: State, catalogue: Catalogue) -> Context:
    chosen = {key: state[key] for key in ("edition", "units") if state.get(key)}
    try:
        basis = Basis.model_validate(chosen, context=Context(catalogue))
    except ValidationError:
        return Context(catalogue)
    return Context(catalogue, basis.edition, basis.units)


def _heading(form: Form) -> None:
    form.group("Title and statement", folded=not form.has("title", "statement"))
    if form.has("number"):
        form.text("number", "Number")
    form.text("title", "Title", width="full")
    form.text("statement", "The problem, in words", widget="textarea", width="full")
    if form.has("notes"):
        form.text("notes", "Notes", widget="textarea", width="full")
