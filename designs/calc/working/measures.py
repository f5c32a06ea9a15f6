"""Values in the units of one system."""

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.units import NUMBER, SIZE, Measure, Unit
from designs.calc.working.expressions import Expr, Precision, Symbol


class Measures:
    def __init__(self, system: System) -> None:
        self.system = system

    def unit(self, measure: Measure) -> Unit:
        return measure.unit(self.system)

    def symbol(self, name: str, value: float, measure: Measure = NUMBER) -> Symbol:
        """A value that needs no line of its own, such as a distance read off a figure."""
        return Symbol(name, value, self.unit(measure), Precision.EXACT)

    def computed(self, name: str, formula: Expr, measure: Measure = NUMBER) -> Symbol:
        """A result that has no line of its own, but can still be traced to its formula."""
        return Symbol(name, formula.value, self.unit(measure), source=formula)

    def bare(self, symbol: Symbol) -> Symbol:
        """Its number alone, for a rule of thumb that fixes its own units."""
        return Symbol("", symbol.value / symbol.unit.size, self.unit(NUMBER), symbol.precision)

    def one(self, measure: Measure) -> Symbol:
        return self.symbol("", self.unit(measure).size, measure)

    def by_system(self, inches: float, millimeters: float) -> Symbol:
        """A length that the Specification states in both systems, to write into a formula."""
        return self.symbol("", inches if self.system is System.US else millimeters, SIZE)

    def amount(self, value: float, measure: Measure) -> str:
        return numbers.amount(value, self.unit(measure))

    def measurement(self, value: float, measure: Measure = SIZE) -> str:
        return numbers.measurement(value, self.unit(measure))

    def typed(self, value: float, measure: Measure) -> str:
        """A value as it would be typed into a later problem."""
        unit = self.unit(measure)
        return f"{numbers.trimmed(value / unit.size, 6).replace(',', '')} {unit.name}".strip()
