"""Stress and strain in a bar."""

from designs.kinds.bar import answers, form, inputs, practice, solve
from designs.kinds.kind import Area, Kind

KIND = Kind(
    name="bar",
    title="Stress and strain in a bar",
    short_title="Bar",
    summary="Stress, strain and elongation, from first load through yield to fracture.",
    area=Area.BASICS,
    inputs=inputs.Bar,
    solve=solve.solve,
    answers=answers.ANSWERS,
    concept="stress-strain",
    has_method=False,
    form=form.ask,
    uses_modulus=True,
    practice=practice.make,
)
