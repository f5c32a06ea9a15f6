"""The keys of the kind `compression`."""

from designs.calc.reading.inputs import ForceLoad
from designs.kinds.shared.column_supports import ColumnProblem


class Compression(ColumnProblem):
    load: ForceLoad | None = None
