"""Hanger, with prying action."""

from designs.calc.aisc.prying import CONCEPT
from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.hanger import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="hanger",
    title="Hanger, with prying action",
    short_title="Hanger",
    summary="A tee, angles or a plate on bolts in tension: the prying force, and the least thickness.",
    area=Area.CONNECTIONS,
    inputs=inputs.Hanger,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={"hole_type": "Holes", **HALF_LIVE},
    concept=CONCEPT,
    form=form.ask,
    practice=practice.make,
)
