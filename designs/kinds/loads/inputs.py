"""The keys of the kind `loads`."""

from typing import Annotated

from designs.calc.reading.inputs import AnyLoad, Load, LoadTable, Problem, Span, YesNo


class Loads(Problem):
    load: Annotated[Load, LoadTable(AnyLoad())]
    tributary_width: Span | None = None
    tributary_length: Span | None = None
    half_live: YesNo = False
