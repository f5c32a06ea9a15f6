"""Moment connection."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.kind import Area, Kind
from designs.kinds.moment_connection import answers, form, inputs, practice, solve

KIND = Kind(
    name="moment_connection",
    title="Moment connection",
    short_title="Moment connection",
    summary="Flange plates or welded flanges, and whether the column needs stiffeners or a doubler plate.",
    area=Area.CONNECTIONS,
    inputs=inputs.MomentConnection,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={
        "type": "Connection",
        "bolts.hole_type": "Holes",
        "plate.transverse": "A weld across the plate's end",
        **HALF_LIVE,
    },
    concept="moment-connections",
    form=form.ask,
    practice=practice.make,
)
