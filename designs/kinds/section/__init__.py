"""Section properties."""

from designs.kinds.kind import Area, Kind
from designs.kinds.section import answers, form, inputs, practice, solve

KIND = Kind(
    name="section",
    title="Section properties",
    short_title="Section",
    summary="The centroid, moments of inertia and plastic section modulus of any built-up section.",
    area=Area.BASICS,
    inputs=inputs.Section,
    solve=solve.solve,
    answers=answers.ANSWERS,
    concept="parallel-axis",
    has_method=False,
    form=form.ask,
    practice=practice.make,
)
