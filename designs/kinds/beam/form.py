"""The form for a beam."""

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.catalogue.shapes import Shape
from designs.calc.reading.readers import Amount, Many
from designs.calc.units import SPAN
from designs.forms.builder import STEERING, Form
from designs.kinds.beam.inputs import BRACED_AT, CONTINUOUS, MOST_BRACES, MOST_SUPPORTS
from designs.kinds.shared.beams.form import ask_loads
from designs.kinds.shared.forms import questions, sections

SUPPORTS = {
    "simple": ("Simple, at the ends", {"0": "pin", "end": "roller"}),
    "cantilever": ("A cantilever", {"0": "fixed"}),
    "fixed": ("Fixed at both ends", {"0": "fixed", "end": "fixed"}),
    "propped": ("Fixed and propped", {"0": "fixed", "end": "roller"}),
    "two": ("Two equal spans", {"0": "pin", "middle": "roller", "end": "roller"}),
}


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Beam")
    unknown_load = any(
        value.strip() == "?"
        for key, value in form.state.items()
        if key.startswith(("loads.", "moment.", "shear."))
    )
    find, shape = sections.member(form, unknown_load, "Zx Sx Ix A ry J rts ho d tw bf tf")
    ways = [("span", "Its span and loads"), ("Lb", "Its unbraced length and moment")]
    by_length = form.has("moment", "shear") or (form.has("Lb") and not form.has("span"))
    if form.steer("given", "Given", ways, "Lb" if by_length else "") == "span":
        _span(form)
        _loads(form, find == "load")
    else:
        _length(form, find == "load")
    _more(form, shape)
    if find == "shape":
        questions.choice_rules(form, with_slenderness=False)


def _span(form: Form) -> None:
    form.group("Span")
    form.text("span", "Length, end to end")
    choices = [*((name, label) for name, (label, _) in SUPPORTS.items()), ("rows", "One by one")]
    choice, last = (
        form.steer(
            "supports", "Supports", choices, "rows" if form.has("supports") else "", width="half"
        ),
        form.recall("supports"),
    )

    def placed(name: str) -> list[dict[str, object]]:
        return [{"at": at, "type": kind} for at, kind in SUPPORTS[name][1].items()]

    if choice == "rows":
        if last in SUPPORTS:
            form.state.replace_under("supports", placed(last))
        for row in form.rows("supports", "support", most=MOST_SUPPORTS):
            form.text(f"{row}.at", "At, from the left end")
            form.select(
                f"{row}.type",
                "Type",
                [(kind, kind.capitalize()) for kind in ("pin", "roller", "fixed")],
                "pin",
            )
        if not any(key.startswith("supports.") for key in form.values):
            form.fix("supports", [{}])
    else:
        form.remember("supports", choice)
        form.fix("supports", placed(choice))
    _bracing(form, "bracing", "Lateral bracing", [])


def _bracing(form: Form, key: str, label: str, first: list[tuple[str, str]]) -> None:
    """A link gives the key's own value; from then on the form's choice and rows stand for it."""
    typed = form.state.pop(key, "").strip()
    is_listed = any(character.isdigit() for character in typed)
    if is_listed:
        form.state.replace_under(STEERING + key, [{"at": place} for place in Many.split(typed)])
    words = [
        ("ends", "At the supports only"),
        (CONTINUOUS, "Continuous"),
        *((word, f"At {word}") for word in list(BRACED_AT)[1:]),
    ]
    options = [*first, *words, ("rows", "At points that I list")]
    if key == "bracing":
        options.append(("Lb", "One unbraced length, Lb"))
        typed = typed or ("Lb" if form.has("Lb") else "")
    if typed and not is_listed and typed not in dict(options):
        options.append((typed, typed))
    choice = form.steer(key, label, options, "rows" if is_listed else typed)
    if choice == "rows":
        places = []
        for row in form.rows(key, "brace", most=MOST_BRACES):
            if form.aside(
                f"{row}.at",
                "At, from the left end",
                Amount(SPAN, zero=True),
                needed=False,
                width="full",
            ):
                places.append(form.typed(f"{row}.at"))
        form.fix(key, places)
    elif choice == "Lb":
        form.text("Lb", "Unbraced length $L_b$")
        if not form.has("Lb"):
            form.need("Lb", "Give the unbraced length.")
    elif choice:
        form.fix(key, choice)


def _loads(form: Form, find_load: bool) -> None:
    form.group("Loads, downward positive")
    if find_load:
        form.say("Type ? as the size of the load to find.")
    ask_loads(form, is_a_beam=True)
    if "pressure" in form.steering.values() or form.has("spacing", "slab"):
        form.text("spacing", "Beam spacing")
        if form.text("slab.thickness", "Slab thickness, if any") or form.has("slab.weight"):
            usual = "150 pcf" if form.context.system is System.US else "23.6 kN/m³"
            form.text("slab.weight", "The slab's unit weight", placeholder=usual)
    if (
        form.steering[f"{STEERING}supports"] in ("two", "rows")
        or form.state.get("pattern") == "true"
    ):
        form.checkbox("pattern", "Place the live load on the spans that make it worst")
    if find_load and "?" not in form.values.values():
        form.need(f"{STEERING}find", "Type ? as the size of one load.")
    form.checkbox("self_weight", "Add the beam's self-weight", default=True)
    if form.has("half_live") or any(
        form.values.get(key) in ("W", "S", "Lr", "R", "E") for key in form.values
    ):
        form.checkbox("half_live", "Use 0.5$L$ in combinations 3, 4 and 6")
    form.group("Deflection limits, if any")
    form.text("deflection.live", "Under live load", placeholder="e.g. L/360, or a length")
    form.text("deflection.total", "Under total load", placeholder="e.g. L/240, or a length")


def _length(form: Form, find_load: bool) -> None:
    form.text("Lb", "Unbraced length $L_b$", hint="0 if it is continuously braced.")
    form.text("Cb", "$C_b$", placeholder="1.0")
    form.owners["span"] = "Lb"
    seeks_shear = questions.has_unknown_load(form, "shear")
    form.group("Moment")
    questions.load(form, "moment", unknown=find_load and not seeks_shear, noun="moment")
    form.group("Shear", folded=not form.has("shear"))
    questions.load(form, "shear", unknown=find_load and seeks_shear, noun="shear")


def _more(form: Form, shape: Shape | None) -> None:
    has_span = "span" in form.fields
    keys = [
        "bottom_bracing",
        "stiffener_spacing",
        *(["Cb", f"{STEERING}bottom_bracing"] if has_span else []),
    ]
    is_usual = form.state.get("axis", "x") == "x" and form.state.get("flipped") != "true"
    form.group("Weak axis, bottom flange and overrides", folded=is_usual and not form.has(*keys))
    form.select("axis", "Bent about", [("x", "Its x axis"), ("y", "Its y axis")], "x")
    if has_span:
        form.text("Cb", "$C_b$, if given")
        _bracing(
            form, "bottom_bracing", "Bracing of the bottom flange", [("", "As the top flange")]
        )
    if shape is None or shape.form in (ShapeForm.TEE, ShapeForm.ANGLE, ShapeForm.DOUBLE_ANGLE):
        form.checkbox("flipped", "Upside down: a tee's flange below, an angle's toe down")
    if "parts" in form.problem or form.has("stiffener_spacing"):
        form.text("stiffener_spacing", "Stiffener spacing, if any")
