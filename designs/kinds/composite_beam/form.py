"""The form for a composite beam."""

from designs.calc.aisc.composite.slabs import PARALLEL, PERPENDICULAR
from designs.calc.basis import System
from designs.forms.builder import STEERING, Form
from designs.kinds.composite_beam.inputs import AFTER, BEFORE, EQUIVALENT, LOWER_BOUND
from designs.kinds.shared.beams import form as spans
from designs.kinds.shared.concrete import ask_concrete
from designs.kinds.shared.forms import questions, sections

STAGES = [(AFTER, "After the concrete hardens"), (BEFORE, "Before it hardens")]


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Beam")
    seeks_studs = form.is_unknown("studs.count") and not form.is_unknown("shape")
    seeks_load, more = spans.seeks_a_load(form, "loads", "moment"), [("studs", "The fewest studs")]
    find = sections.ask_find(form, seeks_load, more, "studs" if seeks_studs else "")
    sections.found(form, find)
    form.text("span", "Span")
    _slab(form)
    _studs(form, find == "studs")
    form.group("Loads")
    ways = [("loads", "Loads on the span"), ("moment", "A moment, or nothing")]
    is_strength_alone = form.has("slab") and not form.has("loads")
    if form.steer("given", "Given", ways, "moment" if is_strength_alone else "") == "loads":
        _loads(form, find == "load")
    else:
        questions.load(form, "moment", unknown=find == "load", noun="moment")
        form.owners["loads"] = "moment.D"
    is_usual = not form.has("concrete.n") and form.state.get("inertia", LOWER_BOUND) == LOWER_BOUND
    form.group("Stiffness", folded=is_usual)
    form.select(
        "inertia",
        "For deflection, use",
        [(LOWER_BOUND, "The lower bound"), (EQUIVALENT, "The equivalent I")],
        LOWER_BOUND,
    )
    form.text("concrete.n", "Modular ratio $n$", placeholder="E/Ec")
    if find == "shape":
        questions.choice_rules(form, with_slenderness=False)


def _slab(form: Form) -> None:
    form.group("Slab")
    form.fix("slab", {})
    form.text("slab.thickness", "Thickness, with any ribs")
    form.text("slab.spacing", "Beam spacing", hint="One, or one for each side.")
    form.text("slab.edge", "To its edge, if near")
    form.text("slab.width", "Or the effective width")
    ask_concrete(form)
    decks = [
        ("", "None: a solid slab"),
        (PERPENDICULAR, "Ribs across the beam"),
        (PARALLEL, "Ribs along the beam"),
    ]
    if form.has("deck") and "deck.ribs" not in form.state:
        form.state["deck.ribs"] = PERPENDICULAR
    if form.select("deck.ribs", "Steel deck", decks, width="full"):
        form.text("deck.height", "Rib height", width="third")
        form.text("deck.rib_width", "Rib width", width="third")
        form.text("deck.rib_spacing", "Rib spacing", width="third")


def _studs(form: Form, seeks_count: bool) -> None:
    form.group("Studs")
    ways = [
        ("action", "A degree of action"),
        ("studs.count", "A number of studs"),
        ("sum_Qn", "Their total strength"),
    ]
    likely = next((key for key, _ in ways if form.has(key)), "")
    way = "" if seeks_count else form.steer("connection", "Given", ways, likely, width="half")
    if seeks_count:
        form.fix("studs.count", "?")
    elif way == "action":
        form.text(way, "Composite action", placeholder="full, or e.g. 50%")
    else:
        form.text(way, "In the whole span" if way == "studs.count" else "$ΣQ_n$")
    example = "e.g. 3/4 in" if form.context.system is System.US else "e.g. 19 mm"
    if form.text("studs.diameter", "Stud diameter", placeholder=example) or form.has("studs.Fu"):
        form.text(
            "studs.Fu",
            "Their $F_u$",
            placeholder="65 ksi" if form.context.system is System.US else "450 MPa",
        )
        form.text("studs.per_rib", "In each row or rib", placeholder="1")
        if form.values.get("deck.ribs") == PERPENDICULAR:
            form.select(
                "studs.position",
                "Position in the rib",
                [("weak", "Weak"), ("strong", "Strong")],
                "weak",
            )


def _loads(form: Form, find_load: bool) -> None:
    if not form.has("loads"):
        form.state.setdefault("loads.1.stage", BEFORE)
        form.state.setdefault("loads.2.stage", BEFORE)
        for number in "123":
            form.state.setdefault(f"{STEERING}loads.{number}.sort", "pressure")
    form.say("Enter the slab's weight as a dead load before the concrete hardens.")
    spans.ask_loads(form, "w pressure P part M", ("D", "L", "L"), _stage)
    spans.mind_unknown(form, find_load)
    form.checkbox("self_weight", "Add the steel beam's self-weight", default=True)
    spans.ask_half_live(form)
    is_shored = form.checkbox("shored", "It is shored until the concrete hardens")
    if not is_shored:
        spans.ask_bracing(
            form,
            "bracing",
            "Bracing while the concrete is wet",
            [("", "Continuous, by the deck or forms")],
        )
    spans.ask_limits(form)
    if not is_shored:
        form.text("deflection.construction", "Under the wet slab", placeholder="e.g. a length")


def _stage(form: Form, row: str) -> None:
    form.select(f"{row}.stage", "It is applied", STAGES, AFTER, width="full")
