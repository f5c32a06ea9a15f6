"""Fillet weld."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.weld import answers, form, inputs, practice, solve

KIND = Kind(
    name="weld",
    title="Fillet weld",
    short_title="Weld",
    summary="Weld metal and base metal, and the required size or length.",
    area=Area.CONNECTIONS,
    inputs=inputs.Weld,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=HALF_LIVE,
    concept="fillet-welds",
    form=form.ask,
    practice=practice.make,
)
