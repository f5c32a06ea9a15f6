"""Tension member."""

from designs.kinds.kind import Area, Kind
from designs.kinds.shared.customs import ADVISED_SLENDERNESS
from designs.kinds.tension import answers, form, inputs, practice, solve

KIND = Kind(
    name="tension",
    title="Tension member",
    short_title="Tension",
    summary="Tensile yielding, tensile rupture and block shear, at bolted, welded, pinned or threaded ends.",
    area=Area.MEMBERS,
    inputs=inputs.Tension,
    solve=solve.solve,
    answers=answers.ANSWERS,
    choices=inputs.CHOICES,
    customs=ADVISED_SLENDERNESS,
    concept="yielding-and-rupture",
    form=form.ask,
    practice=practice.make,
)
