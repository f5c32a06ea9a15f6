"""The questions about taking one value through a list."""

from designs.calc.cases.comparing import can_be_compared
from designs.calc.reading.keys import compared_values
from designs.calc.working import markup
from designs.forms.builder import Form

GUIDANCE = "Most fields also take a list as it is: 5, 15 and 30 ft."


def seed(form: Form) -> None:
    """A link may leave out the key that it compares. The form steers by its first value."""
    key, values = form.state.get("compare.key", ""), form.state.get("compare.values", "")
    if can_be_compared(form.model, key) and not form.has(key):
        form.state[key] = next(iter(compared_values(values)), "")


def ask(form: Form) -> None:
    options = [
        (key, markup.plain(", ".join(filter(None, (field.row.capitalize(), field.label)))))
        for key, field in form.fields.items()
        if field.widget != "textarea" and can_be_compared(form.model, key)
    ]
    form.group("Compare several values", folded=not form.has("compare.key"))
    form.say(GUIDANCE)
    key = form.select("compare.key", "Of", [("", "Nothing"), *options], checked=False)
    if key and not form.text("compare.values", "Values", placeholder="e.g. 5, 15 and 30"):
        form.need("compare.values", "List the values.")
