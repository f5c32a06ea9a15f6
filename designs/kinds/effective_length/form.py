"""The form of the kind `effective_length`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.frames.form import ask_frame


def ask(form: Form) -> None:
    questions.basis(form, with_method=form.has("load"))
    ask_frame(form)
