"""Fillet weld."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.weld import answers, form, inputs, practice, solve

KIND = Kind(
    name="weld",
    title="Weld",
    short_title="Weld",
    summary="Fillet, groove, plug and slot welds: their strength, or the required size or length.",
    area=Area.CONNECTIONS,
    inputs=inputs.Weld,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={"type": "Type of weld", **HALF_LIVE},
    concept="fillet-welds",
    form=form.ask,
    practice=practice.make,
)
