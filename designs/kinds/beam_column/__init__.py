"""Beam-column."""

from designs.kinds.beam_column import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="beam_column",
    title="Beam-column",
    short_title="Beam-column",
    summary="Axial force with flexure: moment amplification and the interaction equations.",
    area=Area.MEMBERS,
    inputs=inputs.BeamColumn,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    customs=inputs.CUSTOMS,
    concept="beam-columns",
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
