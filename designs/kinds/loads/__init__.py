"""Load combinations."""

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
    concept="lrfd-and-asd",
    form=form.ask,
    practice=practice.make,
)
