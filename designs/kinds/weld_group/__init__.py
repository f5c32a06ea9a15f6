"""Eccentric weld group."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.weld_group import answers, form, inputs, practice, solve

KIND = Kind(
    name="weld_group",
    title="Eccentric weld group",
    short_title="Weld group",
    summary="A bracket's welds, by the elastic method and by the instantaneous center of rotation.",
    area=Area.CONNECTIONS,
    inputs=inputs.WeldGroup,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={"tension_side": "Check only the side in tension", **HALF_LIVE},
    concept="fillet-welds",
    form=form.ask,
    practice=practice.make,
)
