"""Eccentric bolt group."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.bolt_group import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="bolt_group",
    title="Eccentric bolt group",
    short_title="Bolt group",
    summary="The force on each bolt, by the elastic method and the instantaneous center; and brackets in tension.",
    area=Area.CONNECTIONS,
    inputs=inputs.BoltGroup,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={"bending": "Distribution of the bolts' tension", **HALF_LIVE},
    concept="bolts",
    form=form.ask,
    practice=practice.make,
)
