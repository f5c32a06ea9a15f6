"""A section that a problem gives by its properties, and what follows from them."""

from typing import Annotated, Any

from pydantic import BaseModel, create_model

from designs.calc.catalogue.properties import PROPERTIES
from designs.calc.catalogue.shapes import GIVEN_PROPERTIES, WEIGHT_PER_AREA, ByProperties, Form
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.inputs import Inputs
from designs.calc.reading.readers import Amount, Context, Reader
from designs.calc.working.expressions import Expr, Symbol, sqrt
from designs.calc.working.work import Work

ROUNDING = 0.03  # how far values that are printed to three figures can disagree
LABELS = {key: PROPERTIES[key.removesuffix("_bar")].meaning for key in GIVEN_PROPERTIES} | {
    "t": "Thickness at the holes",
    "x_bar": "Connection eccentricity",
}


class PropertiesReader(Reader):
    def __init__(self) -> None:
        fields: dict[str, Any] = {
            key: (
                Annotated[
                    Any, Amount(PROPERTIES[key.removesuffix("_bar")].measure, zero=key == "x_bar")
                ],
                None,
            )
            for key in GIVEN_PROPERTIES
        }
        self.models = (create_model("Properties", __base__=Inputs, **fields),)

    def read(self, raw: object, context: Context) -> BaseModel:
        if not isinstance(raw, dict):
            raise ValueError('Give a table of them, such as {A = "14.4 in^2", ry = "2.54 in"}.')
        return self.models[0].model_validate(raw, context=context)


def by_properties(work: Work, given: BaseModel) -> ByProperties:
    known = {
        (name := key.removesuffix("_bar")): work.givens.typed(
            PROPERTIES[name].symbol, size, LABELS[key]
        )
        for key, size in given
        if size
    }
    if not known:
        raise Missing("properties.A", "Give the properties that the problem states.")
    _refuse_if_impossible(known)
    work.section("From the properties given", concept="parallel-axis")
    _derive(work, known)
    if not work.solution.sections[-1].blocks:
        work.solution.sections.pop()
    values = {key: symbol.value for key, symbol in known.items()}
    if "A" in values:
        values["W"] = float(f"{values['A'] * WEIGHT_PER_AREA[work.system]:.4g}")
    if "tf" in values:
        values["kdes"] = values["tf"]
    form = Form.I if {"bf", "tf"} <= set(values) else Form.UNNAMED
    return ByProperties("the section", "W", form, work.system, values, derivation="as given")


def _refuse_if_impossible(known: dict[str, Symbol]) -> None:
    def both(*keys: str) -> bool:
        return set(keys) <= set(known)

    if both("Zx", "Sx") and known["Zx"].value < known["Sx"].value:
        raise Refusal("properties.Zx", "Zx is never less than Sx. Are the two swapped?")
    if both("d", "tf") and 2 * known["tf"].value >= known["d"].value:
        raise Refusal("properties.tf", "Two flanges this thick leave no web.")
    if both("A", "bf", "tf"):
        plates = 2 * known["bf"].value * known["tf"].value
        if both("d", "tw"):
            plates += (known["d"].value - 2 * known["tf"].value) * known["tw"].value
        if known["A"].value < plates * (1 - ROUNDING):
            least = Symbol("", plates, known["A"].unit).amount
            raise Refusal(
                "properties.A", f"The plates given come to {least}, which is more than this."
            )
    for axis in "xy":
        if both("A", f"I{axis}", f"r{axis}"):
            radius = sqrt(known[f"I{axis}"] / known["A"]).value
            if abs(known[f"r{axis}"].value / radius - 1) > ROUNDING:
                implied = Symbol("", radius, known[f"r{axis}"].unit).amount
                raise Refusal(
                    f"properties.r{axis}", f"I{axis} and A make this {implied}. Check all three."
                )


def _derive(work: Work, known: dict[str, Symbol]) -> None:
    def can_find(key: str, *sources: str) -> bool:
        return key not in known and set(sources) <= set(known)

    def find(key: str, formula: Expr) -> None:
        name, measure, meaning, _ = PROPERTIES[key]
        known[key] = work.step(name, formula, measure, meaning)

    for I, r in (("Ix", "rx"), ("Iy", "ry")):
        if can_find(r, I, "A"):
            find(r, sqrt(known[I] / known["A"]))
        if can_find(I, r, "A"):
            find(I, known["A"] * known[r] ** 2)
    if not can_find("bf/2tf", "bf", "tf"):
        return
    work.findings.assume("The section is a rolled I. Its fillets are left out of $h$.")
    find("bf/2tf", known["bf"] / (2 * known["tf"]))
    if can_find("h/tw", "d", "tw"):
        find("h/tw", (known["d"] - 2 * known["tf"]) / known["tw"])
    if can_find("ho", "d"):
        find("ho", known["d"] - known["tf"])
