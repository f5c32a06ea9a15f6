"""A whole kind in one folder, which `test_adding_a_kind` moves in among the real ones."""

from designs.kinds.kind import Area, Kind

from . import answers, form, inputs, practice, solve

KIND = Kind(
    name="toy",
    title="Hanging plate",
    short_title="Toy",
    summary="The yield strength of a plate that hangs.",
    area=Area.BASICS,
    inputs=inputs.Toy,
    solve=solve.solve,
    answers=answers.ANSWERS,
    concept="yielding-and-rupture",
    form=form.ask,
    practice=practice.make,
)
