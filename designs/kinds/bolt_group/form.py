"""The form of the kind `bolt_group`."""

from designs.forms.builder import Form
from designs.kinds.bolt_group.inputs import BLOCK, ELASTIC, PLASTIC
from designs.kinds.shared.forms.connections import (
    PLANES,
    ask_bolt,
    ask_coordinates,
    ask_goal,
    ask_line_of_action,
    ask_load,
    stands_out,
)

BENDING = [
    (PLASTIC, "Equally, about the centroid (Case II)"),
    (ELASTIC, "In step with distance from the centroid"),
    (BLOCK, "By bearing at the bottom (Case I)"),
]


def ask(form: Form) -> None:
    goal = ask_goal(form, "Bolts")
    patterns = [("grid", "Rows and columns"), ("places", "Each bolt's place")]
    if form.steer("pattern", "Pattern", patterns, "places" if form.has("bolts") else "") == "grid":
        form.text("rows", "Rows")
        form.text("pitch", "Pitch, between rows")
        form.text("columns", "Columns", placeholder="1")
        form.text("gage", "Gage, between columns")
    else:
        for row in form.rows("bolts", "bolt", most=200, at_first=3):
            ask_coordinates(form, row, "$x$, $y$", "0, 3")
        form.drop_blank_rows("bolts")
    ask_bolt(form, blank="Not given")
    form.select("planes", "Shear planes", PLANES, "1")
    if not stands_out(form):
        ask_line_of_action(
            form, "eccentricity", "Eccentricity $e_x$", "To the right of the centroid."
        )
    elif form.select("bending", "The moment is resisted", BENDING, PLASTIC, width="full") == BLOCK:
        form.fix("bracket", {})
        form.text("bracket.width", "Bracket's width", width="third")
        form.text("bracket.thickness", "Its thickness", width="third")
        form.text("bracket.edge", "Below the last bolt", width="third")
    ask_load(form, goal)
