"""Plastic collapse."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.plastic_collapse import answers, form, inputs, practice, solve

KIND = Kind(
    name="plastic_collapse",
    title="Plastic collapse",
    short_title="Plastic collapse",
    summary="The mechanisms of a continuous beam or a portal frame, by virtual work.",
    area=Area.MEMBERS,
    inputs=inputs.PlasticCollapse,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=HALF_LIVE,
    concept="plastic-collapse",
    form=form.ask,
    practice=practice.make,
)
