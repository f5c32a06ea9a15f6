"""Composite column."""

from designs.kinds.composite_column import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind
from designs.kinds.shared.customs import OF_A_COLUMN

KIND = Kind(
    name="composite_column",
    title="Composite column",
    short_title="Composite column",
    summary="A W encased in concrete, or a tube filled with it.",
    area=Area.MEMBERS,
    inputs=inputs.CompositeColumn,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    customs=OF_A_COLUMN[:2],
    concept="composite-columns",
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
