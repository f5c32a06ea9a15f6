"""The form of the kind `bar`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions


def ask(form: Form) -> None:
    questions.basis(form, with_method=False)
    form.group("Bar")
    sizes = [("diameter", "Its diameter"), ("area", "Its area")]
    size = form.steer("size", "Given by", sizes, "area" if form.has("area") else "", width="half")
    form.text(size, size.capitalize())
    form.text("length", "Length")
    form.text("force", "Force")
    questions.steel(form, placeholder="e.g. A36")
    form.group("Strains beyond yield, if given")
    form.text("strain_hardening", "At strain hardening", placeholder="e.g. 0.012")
    form.text("strain_fracture", "At fracture", placeholder="e.g. 0.18 or 18%")
