"""The form of the kind `effective_length`."""

from designs.forms.builder import Form
from designs.kinds.effective_length.inputs import MOST_AT_A_JOINT
from designs.kinds.shared.forms import questions


def ask(form: Form) -> None:
    questions.basis(form, with_method=form.has("load"))
    form.group("Frame")
    form.state["sway"] = {"false": "false", "no": "false"}.get(
        form.state.get("sway", "").lower(), "true"
    )
    form.fix(
        "sway",
        form.select(
            "sway",
            "It is",
            [
                ("true", "A moment frame: sidesway uninhibited"),
                ("false", "A braced frame: sidesway inhibited"),
            ],
            checked=False,
            width="full",
        ),
    )
    for end in ("top", "bottom"):
        _end(form, end)
    form.group("Inelastic columns", folded=not form.has("tau_b", "load"))
    form.text("tau_b", "$τ_b$, if given")
    if not form.has("tau_b"):
        questions.steel(form)
        form.say("Give τb, or the column's load to work it out from.")
        questions.load(form)


def _end(form: Form, end: str) -> None:
    form.group(f"The column's {end}")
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
