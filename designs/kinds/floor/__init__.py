"""Floor framing."""

from designs.kinds.floor import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="floor",
    title="Floor framing",
    short_title="Floor",
    summary="Loads from slab to beam to girder to column, with live load reduction.",
    area=Area.BASICS,
    inputs=inputs.Floor,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={"reduction": "Reduce the live loads"},
    customs=inputs.CUSTOMS,
    concept="tributary-areas",
    form=form.ask,
    practice=practice.make,
)
