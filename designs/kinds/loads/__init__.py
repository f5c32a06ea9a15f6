"""Load combinations."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.loads import answers, form, inputs, practice, solve

KIND = Kind(
    name="loads",
    title="Load combinations",
    short_title="Loads",
    summary="Every ASCE 7 combination, the one that governs, and tributary areas.",
    area=Area.BASICS,
    inputs=inputs.Loads,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=HALF_LIVE,
    concept="lrfd-and-asd",
    form=form.ask,
    practice=practice.make,
)
