"""The keys of the kind `compression`."""

from designs.calc.reading.inputs import HALF_LIVE, ForceLoad
from designs.kinds.shared.column_supports import ColumnProblem


class Compression(ColumnProblem):
    load: ForceLoad | None = None


CHOICES = {"theoretical": "Use the theoretical K", "truss": "In a truss that is", **HALF_LIVE}
