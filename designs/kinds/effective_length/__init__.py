"""Effective length factor."""

from designs.kinds.effective_length import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="effective_length",
    title="Effective length factor",
    short_title="K factor",
    summary="K for a column in a frame, from the members at its ends and the alignment chart.",
    area=Area.MEMBERS,
    inputs=inputs.EffectiveLength,
    solve=solve.solve,
    answers=answers.ANSWERS,
    concept="effective-length",
    form=form.ask,
    practice=practice.make,
)
