"""The form of the kind `compression`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions, sections
from designs.kinds.shared.forms.columns import frames, pieces, supports


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Column")
    find, shape = sections.member(
        form, questions.has_unknown_load(form), "A rx ry Ix Iy d tw bf tf"
    )
    supports(form)
    frames(form)
    form.group("Load" if find != "strength" else "Load, if one is given")
    questions.load(form, unknown=find == "load")
    pieces(form, shape)
    if find == "shape":
        questions.choice_rules(form)
