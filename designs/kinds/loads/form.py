"""The form of the kind `loads`."""

from designs.calc.basis import System
from designs.forms.builder import Form
from designs.kinds.shared.forms import questions


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Service loads")
    questions.load(form, optional=False)
    examples = (
        "kips, kip-ft, kip/ft, psf" if form.context.system is System.US else "kN, kN-m, kN/m, kPa"
    )
    for key, field in form.fields.items():
        if key.startswith("load."):
            field.placeholder = examples
    form.group("Tributary area, for a pressure or a line load")
    form.text("tributary_width", "Width")
    form.text("tributary_length", "Length")

    form.group("For the required nominal strength", folded=not form.has("phi", "omega"))
    form.text("phi", "Resistance factor $φ$", placeholder="for LRFD")
    form.text("omega", "Safety factor $Ω$", placeholder="for ASD")
