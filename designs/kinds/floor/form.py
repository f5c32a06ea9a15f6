"""The form of the kind `floor`."""

from designs.calc.aisc.combinations import symbol_of
from designs.calc.reading.inputs import CASE_NAMES
from designs.forms.builder import Form
from designs.kinds.floor.inputs import RoofLoad
from designs.kinds.shared.forms import questions
from designs.kinds.shared.slabs import ask_slab


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Framing")
    ways = [("bays", "Beams, girders and a column"), ("area", "A column's tributary area alone")]
    has_bays = form.steer("given", "Given", ways, "area" if form.has("area") else "") == "bays"
    if has_bays:
        form.say(
            "Where the bays beside the column differ, give both: 30, 45. At an edge, one is 0."
        )
        form.text("beam_span", "Beam span", width="third")
        form.text("girder_span", "Girder span", width="third")
        form.text("spacing", "Beam spacing", width="third")
    else:
        form.text("area", "Area on one floor")
        form.owners["beam_span"] = "area"
    form.text("floors", "Floors on the column", placeholder="1")
    form.group("Floor loads")
    form.text("load.D", "Dead $D$")
    form.text("load.L", "Live $L$")
    ask_slab(form)
    if form.checkbox("reduction", "Reduce the live loads, by ASCE 7") and (
        not has_bays or form.has("KLL")
    ):
        form.text("KLL", "Column's $K_LL$", placeholder="4")
    if has_bays:
        form.group("Weight of the framing", folded=not form.has("beam_weight", "girder_weight"))
        form.text("beam_weight", "Beams")
        form.text("girder_weight", "Girders")
    form.group("Roof loads", folded=not form.has("roof"))
    for case in RoofLoad.model_fields:
        form.text(f"roof.{case}", f"{CASE_NAMES[case]} ${symbol_of(case)}$")
