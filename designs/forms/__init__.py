"""The form of each kind, and what a filled form comes to."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from designs.calc.catalogue import Catalogue
from designs.calc.inputs import Basis
from designs.calc.kinds import KINDS
from designs.calc.readers import Context
from designs.calc.schema import has_key, keys_under, unknown_key
from designs.calc.service import raise_doubts, solve
from designs.calc.solution import Refused, Solution
from designs.forms import (
    basics,
    beams,
    columns,
    connections,
    questions,
    sections,
    statics,
    tension,
    variants,
)
from designs.forms.builder import STEERING, Form
from designs.forms.state import State
from designs.links import as_query

FORMS: dict[str, Callable[[Form], None]] = {
    "tension": tension.tension,
    "beam": beams.beam,
    "compression": columns.compression,
    "beam_column": columns.beam_column,
    "effective_length": columns.effective_length,
    "bolted_joint": connections.bolted_joint,
    "weld": connections.weld,
    "bolt_group": connections.bolt_group,
    "weld_group": connections.weld_group,
    "shear_connection": connections.shear_connection,
    "section": sections.section,
    "statics": statics.statics,
    "loads": basics.loads,
    "material": basics.material,
    "bar": basics.bar,
}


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
        outcome = solve(self.problem, self.form.context.catalogue)
        raise_doubts(outcome, self.form.doubts)  # The form's own fields are in doubt too.
        return outcome


def fill(kind: str, state: State, catalogue: Catalogue) -> Filled:
    model = KINDS[kind].model
    form = Form(model, state, _context(state, catalogue))
    form.samples = variants.samples(state)
    FORMS[kind](form)
    questions.heading(form)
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
    return Filled(form, {"kind": kind, **form.problem}, query, put_aside | form.notes, unknown)


def _context(state: State, catalogue: Catalogue) -> Context:
    chosen = {key: state[key] for key in ("edition", "units") if state.get(key)}
    try:
        basis = Basis.model_validate(chosen, context=Context(catalogue))
    except ValidationError:
        return Context(catalogue)
    return Context(catalogue, basis.edition, basis.units)
