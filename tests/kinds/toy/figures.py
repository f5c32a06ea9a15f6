from dataclasses import dataclass

from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class Square(Figure):
    pass
