"""Composite beam."""

from designs.kinds.composite_beam import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="composite_beam",
    title="Composite beam",
    short_title="Composite beam",
    summary="A slab or deck on a steel beam: full or partial action, studs, construction and deflection.",
    area=Area.MEMBERS,
    inputs=inputs.CompositeBeam,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    customs=inputs.CUSTOMS,
    concept="composite-beams",
    nominal_of="flexure",
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
