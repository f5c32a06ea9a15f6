"""Frame analysis."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.frame import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="frame",
    title="Frame analysis",
    short_title="Frame",
    summary="Indeterminate frames and trusses, to first or second order or by direct analysis; and drift.",
    area=Area.MEMBERS,
    inputs=inputs.Frame,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices={"analysis": "Analysis", "notional": "Notional loads", **HALF_LIVE},
    concept="direct-analysis",
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
