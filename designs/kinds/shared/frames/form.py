"""The questions about the frame round a column."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.frames.inputs import MOST_AT_A_JOINT


def ask_frame(form: Form, axis: str = "") -> None:
    """With `axis`, the frame is the table under that axis's K."""
    at, where = (f"K{axis}.", f", for K{axis}") if axis else ("", "")
    form.group(f"Frame{where}")
    is_braced = form.state.get(f"{at}sway", "").lower() in ("false", "no")
    form.state[f"{at}sway"] = "false" if is_braced else "true"
    sorts = [
        ("true", "A moment frame: sidesway uninhibited"),
        ("false", "A braced frame: sidesway inhibited"),
    ]
    form.fix(f"{at}sway", form.select(f"{at}sway", "It is", sorts, checked=False, width="full"))
    for end in ("top", "bottom"):
        form.group(f"The column's {end}{where}")
        _end(form, at + end)
    form.group(f"Inelastic columns{where}", folded=not form.has(f"{at}tau_b", f"{at}load"))
    form.text(f"{at}tau_b", "$τ_b$, if given")
    if not form.has(f"{at}tau_b"):
        questions.steel(form, f"{at}steel")
        form.say("Give τb, or the column's load to work it out from.")
        questions.load(form, f"{at}load")


def _end(form: Form, end: str) -> None:
    typed = form.state.get(end, "").strip().lower()
    ways = [
        ("members", "Girders and columns"),
        ("pinned", "A pinned support"),
        ("fixed", "A fixed support"),
        ("G", "A known G"),
    ]
    way = form.steer(
        end, "It is held by", ways, typed if typed in ("pinned", "fixed") else "G" if typed else ""
    )
    if way == "G":
        form.text(end, "$G$")
    elif way != "members":
        form.fix(end, way)
    for role, most in (("column", 2), ("girder", MOST_AT_A_JOINT)) if way == "members" else ():
        form.say("List this column first, then any that carries on beyond the joint.")
        for row in form.rows(f"{end}.{role}s", role, most=most):
            if form.has(f"{row}.I"):
                form.text(f"{row}.I", "$I$")
            else:
                questions.shape(form, f"{row}.shape", placeholder="")
            form.text(f"{row}.length", "Length")
            if role == "girder":
                form.select(
                    f"{row}.far_end",
                    "Far end",
                    [(far, far.capitalize()) for far in ("rigid", "pinned", "fixed")],
                    "rigid",
                )
            if role == "column" or form.has(f"{row}.axis"):
                form.select(f"{row}.axis", "Bent about", questions.same("x", "y"), "x")
        if not any(key.startswith(f"{end}.{role}s.") for key in form.values):
            form.fix(f"{end}.{role}s", [{}])
