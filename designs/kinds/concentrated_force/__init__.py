"""Concentrated force."""

from designs.calc.aisc.concentrated import CONCEPT
from designs.kinds.concentrated_force import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="concentrated_force",
    title="Concentrated force",
    short_title="Concentrated force",
    summary="Web yielding, crippling and buckling, flange bending, and bearing stiffeners.",
    area=Area.CONNECTIONS,
    inputs=inputs.ConcentratedForce,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    concept=CONCEPT,
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
