"""The questions about a plate on concrete."""

from designs.forms.builder import Form
from designs.kinds.shared.concrete import ask_concrete
from designs.kinds.shared.forms import questions


def ask_plate(form: Form, member: str, load: str, along: str, needs_steel: bool) -> None:
    questions.basis(form)
    form.group(member)
    questions.shape(form, hint="")
    if needs_steel or form.has("steel"):
        questions.steel(form)
    form.group(load)
    questions.load(form, optional=False)
    form.group("Concrete")
    ask_concrete(form, with_weight=False)
    ways = [("ratio", "Its area over the plate's"), ("size", "Its length and width")]
    if (
        form.steer(
            "support", "The support is given by", ways, "size" if form.has("support") else ""
        )
        == "ratio"
    ):
        form.text("A2_over_A1", "$A_2/A_1$", placeholder="1: the plate covers it")
    else:
        form.fix("support", {})
        form.text("support.N", f"Length, {along}")
        form.text("support.B", "Width")
    form.group("Plate")
    form.say("Leave a size blank to have it designed.")
    form.text("plate.N", f"Length $N$, {along}")
    form.text("plate.B", "Width $B$")
    form.text("plate.thickness", "Thickness")
    questions.steel(form, "plate.steel")
