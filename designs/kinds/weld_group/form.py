"""The form of the kind `weld_group`."""

from designs.calc.reading.readers import Amount
from designs.calc.units import SIZE
from designs.forms.builder import Form
from designs.kinds.shared.forms.connections import (
    ask_coordinates,
    ask_electrode,
    ask_goal,
    ask_line_of_action,
    ask_load,
    stands_out,
)

# Each line's ends, as shares of the pattern's width and of half its height.
WELD_PATTERNS = {
    "channel": ("Three sides, open to the right", [(0, -1, 0, 1), (0, 1, 1, 1), (0, -1, 1, -1)]),
    "upright": ("Two upright lines", [(0, -1, 0, 1), (1, -1, 1, 1)]),
    "level": ("Two level lines", [(0, 1, 1, 1), (0, -1, 1, -1)]),
    "returns": (
        "Two upright lines, joined across the top",
        [(0, -1, 0, 1), (1, -1, 1, 1), (0, 1, 1, 1)],
    ),
    "corner": ("An L: the left side and the top", [(0, -1, 0, 1), (0, 1, 1, 1)]),
    "box": ("All four sides", [(0, -1, 0, 1), (1, -1, 1, 1), (0, 1, 1, 1), (0, -1, 1, -1)]),
}


def ask(form: Form) -> None:
    goal = ask_goal(form, "Fillet welds", size="The required size")
    patterns = [
        *((name, label) for name, (label, _) in WELD_PATTERNS.items()),
        ("own", "Line by line"),
    ]
    pattern = form.steer("pattern", "Pattern", patterns, "own" if form.has("segments") else "")
    if pattern == "own":
        for row in form.rows("segments", "line", most=24):
            ask_coordinates(form, row, "$x_1$, $y_1$, $x_2$, $y_2$", "0, -5, 0, 5")
        form.drop_blank_rows("segments")
    else:
        height = form.aside("pattern_height", "Height", Amount(SIZE))
        width = form.aside("pattern_width", "Width", Amount(SIZE))
        if height and width:
            sizes = (width.value, height.value / 2) * 2
            lines = WELD_PATTERNS[pattern][1]
            form.fix(
                "segments", [[a * b for a, b in zip(line, sizes, strict=True)] for line in lines]
            )
    if goal != "size":
        form.text("size", "Size $w$")
    ask_electrode(form)
    if stands_out(form):
        form.text("at", "At $x$, if to one side", placeholder="the centroid")
        form.checkbox("tension_side", "The bottom bears, so check only the side in tension")
    elif pattern == "own":
        ask_line_of_action(form, "at", "At $x$", "Where it crosses the centroid's level.")
    else:
        ask_line_of_action(form, "at", "From the welds' left edge", "Not from their centroid.")
    ask_load(form, goal)
