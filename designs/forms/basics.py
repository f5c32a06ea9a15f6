"""The forms for loads, steels and bars."""

from designs.calc.basis import System
from designs.forms import questions
from designs.forms.builder import Form


def loads(form: Form) -> None:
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


def material(form: Form) -> None:
    questions.basis(form, with_method=False)
    form.group("Steel")
    questions.shape(form, label="Shape or plate")
    questions.steel(form)
    groups = [("", "No: go by thickness"), *((str(n), f"Group {n}") for n in range(1, 6))]
    form.select(
        "size_group", "Does an older textbook give an ASTM A6 size group?", groups, width="full"
    )


def bar(form: Form) -> None:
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
