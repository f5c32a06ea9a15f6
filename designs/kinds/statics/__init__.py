"""Truss or frame."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.statics import answers, form, inputs, practice, solve

KIND = Kind(
    name="statics",
    title="Truss or frame",
    short_title="Statics",
    summary="From a floor pressure to each member's force, one free body at a time.",
    area=Area.BASICS,
    inputs=inputs.Statics,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=HALF_LIVE,
    concept="equilibrium",
    form=form.ask,
    practice=practice.make,
)
