"""What the figures of the kind `loads` show, in base units."""

from dataclasses import dataclass

from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class Bars(Figure):
    """Values compared as bars, with the ones that govern picked out."""

    labels: list[str]
    values: list[float]
    texts: list[str]
    marked: set[int]
