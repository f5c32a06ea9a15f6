"""The form of the kind `material`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions


def ask(form: Form) -> None:
    questions.basis(form, with_method=False)
    form.group("Steel")
    questions.shape(form, label="Shape or plate")
    questions.steel(form)
    groups = [("", "No: go by thickness"), *((str(n), f"Group {n}") for n in range(1, 6))]
    form.select(
        "size_group", "Does an older textbook give an ASTM A6 size group?", groups, width="full"
    )
