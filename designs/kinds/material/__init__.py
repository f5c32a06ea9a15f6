"""Steel grade."""

from designs.kinds.kind import Area, Kind
from designs.kinds.material import answers, form, inputs, practice, solve

KIND = Kind(
    name="material",
    title="Steel grade",
    short_title="Grade",
    summary="The yield stress and tensile strength of a steel, for a shape or a thickness.",
    area=Area.BASICS,
    inputs=inputs.Material,
    solve=solve.solve,
    answers=answers.ANSWERS,
    concept="stress-strain",
    has_method=False,
    form=form.ask,
    practice=practice.make,
)
