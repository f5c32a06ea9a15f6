"""Built-up sections: the usual arrangements in a few fields each, or any part by part."""

from collections.abc import Callable, Iterable
from typing import Any

from designs.calc.catalogue.properties import PROPERTIES
from designs.calc.catalogue.shapes import GIVEN_PROPERTIES, Shape
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.errors import Unreadable
from designs.calc.reading.readers import Amount, Context, ShapeName
from designs.calc.units import SIZE
from designs.forms.builder import Form
from designs.forms.state import State
from designs.kinds.shared.built_up.parts import MOST_PARTS
from designs.kinds.shared.forms import questions

Parts = list[dict[str, Any]]
BY_PARTS = "parts"
FINDS = [
    ("strength", "Its strength, and if it is adequate"),
    ("shape", "The lightest shape"),
    ("load", "The maximum load"),
]


class ShapeOfForm(ShapeName):
    def __init__(self, form: ShapeForm) -> None:
        self.form = form

    def read(self, raw: object, context: Context) -> Shape:
        shape = super().read(raw, context)
        if shape.form is not self.form:
            raise Unreadable(
                f"{shape.name} is {shape.form.value}, and this needs {self.form.value}."
            )
        return shape


def _shape(form: Form, name: str, label: str, sort: ShapeForm) -> Any:
    suggestions = form.context.catalogue.shapes.completions(form.typed(name), form.context.system)
    return form.aside(name, label, ShapeOfForm(sort), suggestions=suggestions or [""], width="full")


def _size(form: Form, name: str, label: str, needed: bool = True, zero: bool = False) -> float:
    quantity = form.aside(name, label, Amount(SIZE, zero=zero), needed)
    return round(quantity.value, 6) if quantity else 0.0


def _plate(
    form: Form, name: str, noun: str, upright: bool = False, needed: bool = True
) -> dict[str, float]:
    needed = needed or bool(form.typed(f"{name}_width") or form.typed(f"{name}_thickness"))
    width = _size(form, f"{name}_width", f"{noun} {'height' if upright else 'width'}", needed)
    thickness = _size(form, f"{name}_thickness", f"{noun} thickness", needed)
    return (
        {"width": thickness, "height": width} if upright else {"width": width, "height": thickness}
    )


def _cover_plated(form: Form) -> Parts:
    shape = _shape(form, "rolled", "Rolled shape", ShapeForm.I)
    sides = [("both", "Both flanges"), ("below", "The bottom flange"), ("above", "The top flange")]
    side = form.steer("plated", "Plates on", sides)
    plate = _plate(form, "plate", "Plate")
    places = ("above", "below") if side == "both" else (side,)
    return [
        {"shape": shape and shape.name},
        *(plate | {"place": place, "of": 1} for place in places),
    ]


def _side_plated(form: Form) -> Parts:
    shape = _shape(form, "rolled", "Rolled shape", ShapeForm.I)
    plate = _plate(form, "plate", "Plate", upright=True)
    return [
        {"shape": shape and shape.name},
        *(plate | {"place": place, "of": 1} for place in ("left", "right")),
    ]


def _three_plates(form: Form) -> Parts:
    web, top = _plate(form, "web", "Web", upright=True), _plate(form, "flange", "Flange")
    bottom = _plate(form, "bottom", "If it differs, bottom", needed=False)
    return [
        web,
        top | {"place": "above", "of": 1},
        (bottom if bottom["width"] else top) | {"place": "below", "of": 1},
    ]


def _box(form: Form) -> Parts:
    flange, web = _plate(form, "flange", "Flange"), _plate(form, "web", "Web", upright=True)
    outside = (
        _size(form, "over_webs", "Width over the webs, if less", needed=False) or flange["width"]
    )
    x, y = round((outside - web["width"]) / 2, 6), round((web["height"] + flange["height"]) / 2, 6)
    return [flange | {"y": y}, flange | {"y": -y}, web | {"x": -x}, web | {"x": x}]


def _channel_cap(form: Form) -> Parts:
    shape, channel = (
        _shape(form, "rolled", "Rolled shape", ShapeForm.I),
        _shape(form, "channel", "Channel on top", ShapeForm.CHANNEL),
    )
    return [
        {"shape": shape and shape.name},
        {"shape": channel and channel.name, "rotate": -90, "place": "above", "of": 1},
    ]


def _two_channels(form: Form) -> Parts:
    channel = _shape(form, "channel", "Channel", ShapeForm.CHANNEL)
    toes_out = (
        form.steer("toes", "Toes pointing", [("out", "Outward"), ("in", "Inward")], width="half")
        == "out"
    )
    backs = _size(form, "backs", "Back to back", zero=toes_out)
    x = round(backs / 2 + (channel["x"] if toes_out else -channel["x"]), 6) if channel else 0
    name = channel and channel.name
    return [
        {"shape": name, "x": -x, "mirror": toes_out},
        {"shape": name, "x": x, "mirror": not toes_out},
    ]


def _four_angles(form: Form) -> Parts:
    angle = _shape(form, "angle", "Angle, one at each corner", ShapeForm.ANGLE)
    width, height = (
        _size(form, "overall_width", "Overall width"),
        _size(form, "overall_height", "Overall height"),
    )
    if angle is None:
        return []
    x, y = round(width / 2 - angle["x"], 6), round(height / 2 - angle["y"], 6)
    corners = ((-x, -y, False, 0), (x, -y, True, 0), (x, y, False, 180), (-x, y, True, 180))
    return [
        {"shape": angle.name} | dict(zip(("x", "y", "mirror", "rotate"), corner, strict=True))
        for corner in corners
    ]


def _four_shapes(form: Form) -> Parts:
    shape = _shape(form, "rolled", "Rolled shape, four around a square", ShapeForm.I)
    if shape is None:
        return []
    out, name = round((shape["d"] + shape["bf"]) / 2, 6), shape.name
    return [
        *({"shape": name, "y": y} for y in (out, -out)),
        *({"shape": name, "x": x, "rotate": 90} for x in (out, -out)),
    ]


ARRANGEMENTS: dict[str, tuple[str, Callable[[Form], Parts]]] = {
    "cover": ("A W with cover plates", _cover_plated),
    "side": ("A W with side plates", _side_plated),
    "plates": ("An I of three plates", _three_plates),
    "box": ("A box of four plates", _box),
    "cap": ("A W with a channel cap", _channel_cap),
    "channels": ("Two channels", _two_channels),
    "angles": ("Four angles", _four_angles),
    "four": ("Four W shapes", _four_shapes),
}
CHOICES = [
    *((name, label) for name, (label, _) in ARRANGEMENTS.items()),
    (BY_PARTS, "Edit it part by part"),
]


def member(form: Form, has_unknown_load: bool, usual: str) -> tuple[str, Shape | None]:
    """Ask what to find, the section and its steel. The shape returned says what sort it is."""
    find = ask_find(form, has_unknown_load)
    return find, found(form, find, usual)


def ask_find(
    form: Form, has_unknown_load: bool, more: Iterable[tuple[str, str]] = (), likely: str = ""
) -> str:
    likely = likely or ("shape" if form.is_unknown("shape") else "load" if has_unknown_load else "")
    return form.steer("find", "Find", [*FINDS, *more], likely)


def found(form: Form, find: str, usual: str = "", arrangements: Iterable[str] = ()) -> Shape | None:
    """The section and its steel. With neither properties nor arrangements, it is a rolled shape."""
    if find == "shape":
        shape = questions.candidates(form)
    elif usual or arrangements:
        shape = shape_or_parts(form, usual, arrangements or ARRANGEMENTS)
    else:
        shape = questions.shape(form, hint="")
    questions.steel(form)
    if find == "shape":
        form.text("max_depth", "Maximum depth, if limited")
    return shape


def shape_or_parts(
    form: Form, usual: str, arrangements: Iterable[str] = ARRANGEMENTS
) -> Shape | None:
    """Ask for a member's section. Returns it where it is one rolled shape.

    `usual` lists the properties that this kind of member can use.
    """
    choices = [("rolled", "One shape or plate" if usual else "A rolled shape")]
    choices += [("properties", "Known by its properties")] if usual else []
    choices += [each for each in CHOICES if each[0] in (*arrangements, BY_PARTS)]
    likely = next((key for key in (BY_PARTS, "properties") if form.has(key)), "")
    choice = form.steer("section", "Section", choices, likely)
    if choice == "properties":
        form.fix("properties", {})
        for key in GIVEN_PROPERTIES:
            if key in usual.split() or form.has(f"properties.{key}"):
                symbol = PROPERTIES[key.removesuffix("_bar")].symbol
                form.text(f"properties.{key}", f"${symbol}$", width="third")
        return None
    if choice == "rolled":
        return questions.shape(form) if usual else questions.shape(form, hint="")
    ask_built_up(form, choice)
    return None


def ask_built_up(form: Form, choice: str, may_be_hybrid: bool = False) -> None:
    last = form.recall("section")
    if choice != BY_PARTS:
        form.fix("parts", _arranged(form, choice))
        form.remember("section", choice)
        return
    if last in ARRANGEMENTS:
        spare = form.spare(State(form.state))
        spare.group("")
        parts = _arranged(spare, last)
        if not spare.faults:
            form.state.replace_under("parts", parts)
    for row in form.rows("parts", "part", most=MOST_PARTS):
        _part(form, row)
        if may_be_hybrid or form.has(f"{row}.steel"):
            questions.steel(form, f"{row}.steel", placeholder="as the rest")
    if not any(key.startswith("parts.") for key in form.values):
        form.fix("parts", [{}])


def _arranged(form: Form, name: str) -> Parts:
    return [
        {key: value for key, value in part.items() if value} for part in ARRANGEMENTS[name][1](form)
    ]


def _part(form: Form, row: str) -> None:
    sorts = [("shape", "A rolled shape"), ("rectangle", "A rectangle"), ("circle", "A circle")]
    likely = (
        "rectangle"
        if form.has(f"{row}.width", f"{row}.height")
        else "circle"
        if form.has(f"{row}.diameter")
        else ""
    )
    sort = form.steer(f"{row}.sort", "It is", sorts, likely, width="half")
    sides = [
        ("", "By its centroid"),
        ("above", "Above"),
        ("below", "Below"),
        ("left", "Left of"),
        ("right", "Right of"),
    ]
    place = form.select(f"{row}.place", "Placed", sides)
    if sort == "shape":
        questions.shape(form, f"{row}.shape", width="full")
    for key in {"rectangle": ("width", "height"), "circle": ("diameter",)}.get(sort, ()):
        form.text(f"{row}.{key}", key.capitalize(), width="half" if sort == "rectangle" else "full")
    if place:
        form.text(f"{row}.of", "Part number", placeholder="the one before")
    else:
        form.text(f"{row}.x", "$x$, to the right", width="third")
        form.text(f"{row}.y", "$y$, upward", width="third")
    form.text(
        f"{row}.rotate", "Turned ↺", placeholder="degrees", width="half" if place else "third"
    )
    if sort == "shape" or form.state.get(f"{row}.mirror") == "true":
        form.checkbox(f"{row}.mirror", "Mirrored, left for right")
    if sort != "shape" or form.state.get(f"{row}.void") == "true":
        form.checkbox(f"{row}.void", "A void, cut out of the steel")
