"""Beam."""

from designs.kinds.beam import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="beam",
    title="Beam",
    short_title="Beam",
    summary="Reactions, diagrams, flexure, shear and deflection, and the lightest shape.",
    area=Area.MEMBERS,
    inputs=inputs.BeamProblem,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    customs=inputs.CUSTOMS,
    concept="plastic-moment",
    nominal_of="flexure",
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
