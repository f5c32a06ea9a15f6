"""Column."""

from designs.kinds.compression import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind
from designs.kinds.shared.customs import OF_A_COLUMN

KIND = Kind(
    name="compression",
    title="Column",
    short_title="Column",
    summary="Flexural and torsional buckling, slender elements, and the lightest shape.",
    area=Area.MEMBERS,
    inputs=inputs.Compression,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    customs=OF_A_COLUMN,
    concept="critical-stress",
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
