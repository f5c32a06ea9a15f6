"""The keys of the kind `material`."""

from designs.calc.reading.inputs import AnySteel, NamedShape, Problem, SizeGroup


class Material(Problem):
    steel: AnySteel | None = None
    shape: NamedShape | None = None
    size_group: SizeGroup | None = None
