"""The form of the kind `section`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.sections import BY_PARTS, CHOICES, ask_built_up


def ask(form: Form) -> None:
    questions.basis(form, with_method=False)
    form.group("Section")
    choice = form.steer("section", "Arrangement", CHOICES, BY_PARTS if form.has("parts") else "")
    ask_built_up(form, choice, may_be_hybrid=True)
    form.group("For the yield and plastic moments")
    questions.steel(form, placeholder="e.g. A992")
