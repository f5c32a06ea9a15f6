"""Beam bearing plate."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.bearing_plate import answers, form, practice, solve
from designs.kinds.kind import Area, Kind
from designs.kinds.shared.plates.design import CONCEPT
from designs.kinds.shared.plates.inputs import PlateProblem

KIND = Kind(
    name="bearing_plate",
    title="Beam bearing plate",
    short_title="Bearing plate",
    summary="The plate under a beam's end: its length, width and thickness.",
    area=Area.CONNECTIONS,
    inputs=PlateProblem,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=HALF_LIVE,
    concept=CONCEPT,
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
