"""Shear connection."""

from designs.kinds.kind import Area, Kind
from designs.kinds.shear_connection import answers, form, inputs, practice, solve

KIND = Kind(
    name="shear_connection",
    title="Shear connection",
    short_title="Shear connection",
    summary="Single plates, double angles, end plates and seats, with or without copes: checked or designed.",
    area=Area.CONNECTIONS,
    inputs=inputs.ShearConnection,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    concept="coped-beam-end",
    form=form.ask,
    practice=practice.make,
)
