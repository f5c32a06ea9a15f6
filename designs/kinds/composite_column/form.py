"""The form for a composite column."""

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.forms.builder import Form
from designs.kinds.shared.concrete import ask_concrete
from designs.kinds.shared.forms import columns, questions, sections


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Steel")
    find = sections.ask_find(form, questions.has_unknown_load(form))
    shape = sections.found(form, find, arrangements=("box",))
    form.group("Concrete")
    ask_concrete(form)
    if shape.form is ShapeForm.I if shape else form.has("encasement", "bars"):
        form.text("encasement.width", "Encasement's width")
        form.text("encasement.depth", "Its depth, along the web")
        form.text("bars.count", "Number of bars", placeholder="4, 8, 12…")
        form.text("bars.area", "Area of one bar")
        form.text("bars.edge", "Face to a bar's center")
        form.text(
            "bars.Fy",
            "Bars' $F_y$",
            placeholder="60 ksi" if form.context.system is System.US else "420 MPa",
        )
    columns.supports(form)
    columns.frames(form)
    form.group("Load" if find != "strength" else "Load, if one is given")
    questions.load(form, unknown=find == "load")
    form.checkbox("tension", "A positive load is tension")
    if form.has("Lz", "Kz"):
        columns.pieces(form, None)
    if find == "shape":
        questions.choice_rules(form, with_slenderness=False)
