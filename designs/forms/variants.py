"""The questions that appear once a value in the form is written as {name}."""

from contextlib import suppress

from designs.calc import variants
from designs.calc.errors import Refusal
from designs.forms.builder import Form
from designs.forms.state import State

GUIDANCE = (
    "For instructors: type {dead} in place of any number or shape, and in the statement too. "
    "Then give its values here."
)
_WORDS = ("title", "statement", "notes", "number")


def names_in(state: State) -> list[str]:
    used = (
        name
        for key, typed in state.items()
        for name in variants.PLACEHOLDER.findall(typed)
        if key not in _WORDS or f"vary.{name}" in state
    )
    return list(dict.fromkeys(used))[: variants.MOST_NAMES]


def samples(state: State) -> dict[str, variants.Value]:
    """A value for each name, by which the form can read its fields. Ranges are first put in words."""
    for key in [
        key.removesuffix(".from")
        for key in state
        if key.startswith(("vary.", "require.")) and key.endswith(".from")
    ]:
        start, end, step = (state.pop(f"{key}.{part}", "") for part in ("from", "to", "step"))
        state[key] = f"{start} to {end or 10**9}" + (f" by {step}" if step else "")
    found = {}
    for name in names_in(state):
        with suppress(Refusal):
            found[name] = variants.read_values(name, state.get(f"vary.{name}"))[0]
    return found


def ask(form: Form) -> None:
    names = names_in(form.state)
    form.group("Variants", folded=not names)
    form.say(GUIDANCE)
    for name in names:
        example = "20 to 60 by 5, or W8X21, W8X24"
        if not form.text(
            f"vary.{name}", f"Values of {{{name}}}", width="full", placeholder=f"e.g. {example}"
        ):
            form.need(f"vary.{name}", "Give a range or a list.")
    if names:
        form.text("seed", "Variant shown", placeholder="0")
        outcomes = [("", "Any"), ("true", "Adequate"), ("false", "Not adequate")]
        form.select("require.adequate", "Keep those that are", outcomes)
        form.text("require.ratio", "With a ratio of", placeholder="any", hint="Such as 0.7 to 1.")
        form.text("require.governs", "Governed by", placeholder="anything", hint="Such as rupture.")
    for key in [
        key for key in form.state if key not in form.fields and key.startswith(("require.", "ask."))
    ]:
        if key.count(".") == 1:
            kind, _, name = key.partition(".")
            form.text(key, f"{name} must be" if kind == "require" else f"Points for {name}")
        elif key.count(".") == 2:
            form.text(key, key.replace(".", " "))
