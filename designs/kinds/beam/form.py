"""The form for a beam."""

from designs.calc.basis import Edition
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.catalogue.shapes import Shape
from designs.forms.builder import STEERING, Form
from designs.kinds.shared.beams import form as spans
from designs.kinds.shared.forms import questions, sections
from designs.kinds.shared.forms.connections import ask_electrode
from designs.kinds.shared.slabs import ask_slab

DESIGNS = {
    "proportion": "A plate girder's web and flanges",
    "cover_plates": "Cover plates, and where they stop",
}
AXES = [("x", "In one plane"), ("xy", "Some about x, and some about y")]
WEB_KEYS = ("stiffener_spacing", "end_spacing", "end_post", "stiffeners", "flange_weld")


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Beam")
    find, shape = _member(form)
    ways = [("span", "Its span and loads"), ("Lb", "Its unbraced length and moment")]
    by_length = form.has("moment", "moment_y", "shear") or (form.has("Lb") and not form.has("span"))
    has_span = (
        find in DESIGNS or form.steer("given", "Given", ways, "Lb" if by_length else "") == "span"
    )
    if has_span:
        _span(form, find == "load")
    else:
        _length(form, find == "load")
    if find == "proportion" or "parts" in form.problem or form.has(*WEB_KEYS):
        _web(form, has_span)
    _both_axes(form, has_span)
    _more(form, shape, has_span)
    if find == "shape":
        questions.choice_rules(form, with_slenderness=False)


def _member(form: Form) -> tuple[str, Shape | None]:
    likely = next((key for key in DESIGNS if form.has(key)), "")
    find = sections.ask_find(
        form, spans.seeks_a_load(form, "loads", "moment", "shear"), DESIGNS.items(), likely
    )
    if find not in DESIGNS:
        return find, sections.found(form, find, "Zx Sx Ix A ry J rts ho d tw bf tf")
    shape = None
    if find == "proportion":
        form.fix("proportion.web_depth", "?")
        form.text("proportion.web_depth", "Web depth", placeholder="span/12")
    else:
        shape = questions.shape(form, hint="")
        form.fix("cover_plates", {})
        form.text("cover_plates.width", "Width of the plates")
    questions.steel(form)
    return find, shape


def _span(form: Form, find_load: bool) -> None:
    form.group("Span")
    form.text("span", "Length, end to end")
    spans.ask_supports(form)
    if form.steering[f"{STEERING}supports"] != "simple" or form.has("hinges"):
        form.text("hinges", "Hinges, if any", placeholder="from the left end")
    spans.ask_bracing(form, "bracing", "Lateral bracing", [])
    form.group("Loads, downward positive")
    has_axes = _has_loads_about_y(form)
    spans.ask_loads(form, "w pressure P part M", more=spans.ask_axis if has_axes else None)
    spans.mind_unknown(form, find_load)
    if "pressure" in form.steering.values() or form.has("spacing", "slab"):
        form.text("spacing", "Beam spacing")
        ask_slab(form)
    if form.steering[f"{STEERING}supports"] in ("two", "rows") or form.is_checked("pattern"):
        form.checkbox("pattern", "Place the live load on the spans that make it worst")
    form.checkbox("self_weight", "Add the beam's self-weight", default=True)
    spans.ask_half_live(form)
    spans.ask_limits(form)


def _has_loads_about_y(form: Form) -> bool:
    marked = any(key.endswith(".axis") and value == "y" for key, value in form.state.items())
    return form.chosen("axes", AXES, "xy" if marked else "") == "xy"


def _length(form: Form, find_load: bool) -> None:
    form.text("Lb", "Unbraced length $L_b$", hint="0 if it is continuously braced.")
    form.text("Cb", "$C_b$", placeholder="1.0")
    form.owners["span"] = "Lb"
    seeks_shear = questions.has_unknown_load(form, "shear")
    form.group("Moment")
    questions.load(form, "moment", unknown=find_load and not seeks_shear, noun="moment")
    form.group("Shear", folded=not form.has("shear"))
    questions.load(form, "shear", unknown=find_load and seeks_shear, noun="shear")


def _web(form: Form, has_span: bool) -> None:
    form.group("Stiffeners and flange welds", folded=not form.has(*WEB_KEYS))
    form.say("Type ? for a spacing or a weld size to find.")
    form.text("stiffener_spacing", "Stiffener spacing, if any")
    is_an_end = has_span
    if has_span:
        form.text("end_spacing", "End panels' length", placeholder="the same")
    else:
        is_an_end = (
            form.select("panel", "The panel is", [("", "Interior"), ("end", "At an end")]) == "end"
        )
    counts_field = form.checkbox("tension_field", "Count on tension field action")
    if form.text("stiffeners.width", "Stiffener's width, to check it") or form.has("stiffeners"):
        form.text("stiffeners.thickness", "Its thickness")
        questions.steel(form, "stiffeners.steel", placeholder="the girder's")
        form.checkbox("stiffeners.pair", "One on each side of the web", default=True)
    if form.text("flange_weld.size", "Flange weld size, to check it") or form.has("flange_weld"):
        ask_electrode(form, "flange_weld.electrode")
        form.text("flange_weld.length", "Length, if intermittent")
    if (counts_field and is_an_end and form.context.edition is Edition.AISC_22) or form.has(
        "end_post"
    ):
        form.group(
            "End post, for a tension field in the end panel", folded=not form.has("end_post")
        )
        form.text("end_post.width", "Each bearing stiffener's width")
        form.text("end_post.thickness", "Their thickness")
        form.text("end_post.overhang", "Their inner face to the end")


def _both_axes(form: Form, has_span: bool) -> None:
    has_axes = has_span and _has_loads_about_y(form)
    is_asked = (
        has_axes or form.has("slope", "sag_rods", "moment_y") or form.is_checked("top_flange")
    )
    form.group("Purlins, and bending about both axes", folded=not is_asked)
    if has_span:
        form.text("slope", "Roof slope", placeholder="e.g. 4:12, or 20°")
        form.text("sag_rods", "Sag rods in a span", placeholder="none")
        form.steer("axes", "The loads act", AXES, "xy" if has_axes else "")
    else:
        form.say("The moment about $y$:")
        questions.load(form, "moment_y", noun="moment")
    form.checkbox("top_flange", "Only the top flange resists bending about $y$")


def _more(form: Form, shape: Shape | None, has_span: bool) -> None:
    keys = ["bottom_bracing", "holes", *(["Cb", f"{STEERING}bottom_bracing"] if has_span else [])]
    is_usual = form.state.get("axis", "x") == "x" and not form.is_checked("flipped")
    form.group("Weak axis, flange holes and overrides", folded=is_usual and not form.has(*keys))
    form.select("axis", "Bent about", [("x", "Its x axis"), ("y", "Its y axis")], "x")
    if has_span:
        form.text("Cb", "$C_b$, if given")
        spans.ask_bracing(
            form, "bottom_bracing", "Bracing of the bottom flange", [("", "As the top flange")]
        )
    if form.text("holes.count", "Holes across the tension flange") or form.has("holes"):
        form.text("holes.bolt", "Their bolts' diameter")
        form.text("holes.hole_width", "Or the width to deduct")
    if shape is None or shape.form in (ShapeForm.TEE, ShapeForm.ANGLE, ShapeForm.DOUBLE_ANGLE):
        form.checkbox("flipped", "Upside down: a tee's flange below, an angle's toe down")
