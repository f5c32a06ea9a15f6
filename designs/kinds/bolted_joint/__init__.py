"""Bolted joint."""

from designs.kinds.bolted_joint import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="bolted_joint",
    title="Bolted joint",
    short_title="Bolted joint",
    summary="Shear, bearing and tearout bolt by bolt; slip; tension; and the number of bolts.",
    area=Area.CONNECTIONS,
    inputs=inputs.BoltedJoint,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    concept="bolts",
    form=form.ask,
    practice=practice.make,
)
