"""The form of the kind `weld`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import ask_electrode, ask_goal, ask_load


def ask(form: Form) -> None:
    goal = ask_goal(form, "Fillet welds", size="The required size", length="The required length")
    if goal != "size":
        form.text("size", "Size $w$")
    ask_electrode(form)
    if goal != "length":
        form.text("length", "Length, all lines together")
    form.text("lines", "Number of lines", placeholder="2")
    form.text("transverse_length", "Transverse weld", placeholder="none")
    form.text("angle", "Load's angle to the lines", placeholder="0°")
    form.group("The parts joined")
    form.say("List first the part whose edge is welded.")
    for row in form.rows("base", "part", least=0, most=2, at_first=2 * (not form.has("size"))):
        form.text(f"{row}.thickness", "Thickness")
        questions.steel(form, f"{row}.steel")
        form.checkbox(f"{row}.both_faces", "Welded on both faces")
    form.drop_blank_rows("base")
    ask_load(form, goal)
