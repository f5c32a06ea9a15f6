"""Column base plate."""

from designs.calc.reading.inputs import HALF_LIVE
from designs.kinds.base_plate import answers, form, practice, solve
from designs.kinds.kind import Area, Kind
from designs.kinds.shared.plates.design import CONCEPT
from designs.kinds.shared.plates.inputs import PlateProblem

KIND = Kind(
    name="base_plate",
    title="Column base plate",
    short_title="Base plate",
    summary="The plate under an axially loaded column: its length, width and thickness.",
    area=Area.CONNECTIONS,
    inputs=PlateProblem,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=HALF_LIVE,
    concept=CONCEPT,
    form=form.ask,
    practice=practice.make,
)
