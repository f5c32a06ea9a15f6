"""The form of the kind `bar`."""

from designs.calc.basis import System
from designs.forms.builder import Form
from designs.kinds.shared.forms import questions


def ask(form: Form) -> None:
    questions.basis(form, with_method=False)
    form.group("Bar")
    sizes = [("diameter", "Its diameter"), ("area", "Its area")]
    size = form.steer("size", "Given by", sizes, "area" if form.has("area") else "", width="half")
    form.text(size, size.capitalize())
    form.text("length", "Length")
    ways = [("force", "A force, or a steel"), ("test", "The readings of a tensile test")]
    if form.steer("given", "Given", ways, "test" if form.has("test") else "") == "test":
        _test(form)
    else:
        _force(form)
    form.group("After fracture, if measured", folded=not form.has("final_length", "final_diameter"))
    form.text("final_length", "Final length")
    form.text("final_diameter", "Diameter at the neck")


def _test(form: Form) -> None:
    rows = {key: value for key, value in form.state.items() if key.startswith("test.")}
    if rows:  # A link numbers the readings, and the form has them as lines.
        form.state.replace_under("test", "\n".join(rows.values()))
    units = "kips and inches" if form.context.system is System.US else "kN and mm"
    hint = f"One reading to a line, in {units} unless you give units. You can paste two columns."
    form.text("test", "Load, elongation", widget="textarea", width="full", hint=hint)
    if not form.has("test"):
        form.need("test", "Give the readings.")
    form.text(
        "elastic_points", "Readings in the straight part", placeholder="found for you", width="full"
    )


def _force(form: Form) -> None:
    form.text("force", "Force")
    form.text("elongation", "Elongation, if measured")
    questions.steel(form, placeholder="e.g. A36")
    form.group("Strains beyond yield, if given")
    form.text("strain_hardening", "At strain hardening", placeholder="e.g. 0.012")
    form.text("strain_fracture", "At fracture", placeholder="e.g. 0.18 or 18%")
