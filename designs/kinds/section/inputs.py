"""The keys of the kind `section`."""

from designs.calc.reading.inputs import AnySteel, Problem
from designs.kinds.shared.built_up.parts import PartList


class Section(Problem):
    parts: PartList
    steel: AnySteel | None = None
