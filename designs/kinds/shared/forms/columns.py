"""The questions that a column and a beam-column share."""

from designs.calc.aisc.stability import END_CONDITIONS
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.catalogue.shapes import Shape
from designs.forms.builder import Form
from designs.kinds.shared.figures import EndConditions
from designs.kinds.shared.frames.form import ask_frame


def supports(form: Form) -> None:
    form.group("Length and ends")
    form.text("length", "Length", width="third")
    form.text("Ly", "Between $y$ braces", placeholder="none", width="third")
    form.text("Lx", "Between $x$ braces", placeholder="none", width="third")
    form.say("For unequal lengths between braces, list them: 10, 8, 8.")
    ways = [
        ("ends", "From the end conditions"),
        ("K", "As numbers"),
        *((axes, f"By the frame, about {' and '.join(axes)}") for axes in ("x", "y", "xy")),
    ]
    framed = "".join(axis for axis in "xy" if form.has(f"K{axis}.top", f"K{axis}.sway"))
    likely = framed or ("K" if form.has("K", "Kx", "Ky") and not form.has("ends") else "")
    way = form.steer("K", "$K$ is given", ways, likely)
    framed = way if way not in ("ends", "K") else ""
    if way == "ends" or (framed and form.state.get("ends", "pinned-pinned") != "pinned-pinned"):
        options = [(name, name.replace("-", ", ")) for name in END_CONDITIONS]
        figures = {name: EndConditions("", name) for name in END_CONDITIONS}
        ends = form.select("ends", "Base and top", options, "pinned-pinned", figures=figures)
        if len(set(END_CONDITIONS.get(ends, ()))) > 1:
            form.checkbox("theoretical", "Use the theoretical $K$, not the recommended")
    elif form.has("K"):
        form.text("K", "$K$, both axes", width="third")
    for axis in (axis for axis in "xy" if axis not in framed):
        if way != "ends" or (form.has("ends") and form.state.get(f"K{axis}")):
            usual = "" if form.has("K") else "1.0"
            form.text(f"K{axis}", f"$K_{axis}$", placeholder=usual, width="third")


def frames(form: Form) -> None:
    for axis in form.steering["form.K"] if form.steering["form.K"] not in ("ends", "K") else "":
        ask_frame(form, axis)


def pieces(form: Form, shape: Shape | None) -> None:
    if shape and shape.form is ShapeForm.ANGLE:
        form.group("A single angle")
        legs = [("", "Its centroid"), ("long leg", "Its long leg"), ("short leg", "Its short leg")]
        if form.select("connected", "Loaded through", legs):
            form.select(
                "truss",
                "It is in",
                [("planar", "A plane truss"), ("space", "A space truss")],
                "planar",
            )
    if (shape and shape.piece) or "parts" in form.problem:
        form.group(
            "Connectors between the pieces", folded=shape is None and not form.has("connectors")
        )
        count, spacing = (
            form.text("connectors.count", "How many between the ends"),
            form.text("connectors.spacing", "Or their spacing"),
        )
        if count is not None or spacing:
            form.select(
                "connectors.type",
                "They are",
                [("welded", "Welded or pretensioned"), ("snug", "Snug-tight bolts")],
                "welded",
                width="full",
            )
    form.group("Torsional bracing", folded=not form.has("Lz", "Kz"))
    form.text("Lz", "Unbraced length $L_z$", placeholder="as about y")
    form.text("Kz", "$K_z$", placeholder="as K, or 1.0")
