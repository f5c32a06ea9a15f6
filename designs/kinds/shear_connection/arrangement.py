"""What solving and designing need to know of any sort of shear connection, and the sizes that they try."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, takewhile

from designs.calc.aisc import welds
from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.working.work import Work
from designs.kinds.shear_connection.beam_end import End, Parts
from designs.kinds.shear_connection.checks import Checks
from designs.kinds.shear_connection.figures import EndLayout
from designs.kinds.shear_connection.fit import Fit
from designs.kinds.shear_connection.inputs import BOTH, MOST_BOLTS, SUPPORT

PLATES = {
    System.US: (1 / 4, 5 / 16, 3 / 8, 7 / 16, 1 / 2, 9 / 16, 5 / 8, 3 / 4),
    System.SI: (6, 8, 10, 12, 14, 16, 18, 20),
}
# By the width of the legs on the web, and then by thickness.
ANGLE_PAIRS = [
    [name.format(t) for t in ("1/4", "5/16", "3/8", "1/2")[thinnest:]]
    for name, thinnest in (
        ("2L4X3-1/2X{}SLBB", 0),
        ("2L4X4X{}", 0),
        ("2L5X3-1/2X{}LLBB", 0),
        ("2L6X4X{}LLBB", 1),
        ("2L5X3-1/2X{}SLBB", 0),
        ("2L3-1/2X3-1/2X{}", 0),
        ("2L3X3X{}", 0),
    )
]
LARGER_WELDS = 4


class Arrangement:
    end: End
    noun: str
    fewest_bolts, most_bolts = 2, MOST_BOLTS

    def counts(self) -> Sequence[int]:
        bolts = self.end.problem.bolts
        if bolts is None:
            return [0]
        return (
            [bolts.count]
            if isinstance(bolts.count, int)
            else range(self.fewest_bolts, self.most_bolts + 1)
        )

    def pieces(self, work: Work, count: int) -> Iterator[list[Parts]]:
        """For each plate or angle in turn, its options by weld size."""
        raise NotImplementedError

    def strengths(self, work: Work, parts: Parts) -> Checks:
        """Refuses parts that cannot be put together."""
        raise NotImplementedError

    def rules(self, work: Work, parts: Parts) -> Fit:
        raise NotImplementedError

    def drawn(self, parts: Parts) -> EndLayout:
        raise NotImplementedError

    def bolts_in_all(self, parts: Parts) -> int:
        return 2 * parts.bolts

    def thicknesses(self, work: Work) -> Sequence[float]:
        given = self.end.problem.plate.thickness
        return [given.value] if isinstance(given, Quantity) else PLATES[work.system]

    def _can_be_welded(self, work: Work, angles: Shape) -> bool:
        problem = self.end.problem
        if problem.welded not in (SUPPORT, BOTH) or not (
            problem.support and problem.support.on == "flange"
        ):
            return True
        return (
            2 * angles["b"] + self.end.beam.shape["tw"] + work.by_system(1 / 2, 12).value
            <= problem.support.shape["bf"]
        )

    def pairs(self, work: Work, fits: Callable[[Shape], bool]) -> list[Shape]:
        if given := self.end.problem.angles.shape:
            return [given]
        found = (
            [work.catalogue.shapes.find(name, work.system) for name in names]
            for names in ANGLE_PAIRS
        )
        fitting = (pairs for pairs in found if fits(pairs[0]))
        if first := next(fitting, None):
            return next(
                (pairs for pairs in chain([first], fitting) if self._can_be_welded(work, pairs[0])),
                first,
            )
        raise Refusal(
            "angles.gage", "The usual angles are too narrow for this gage. Name a wider pair."
        )


def weld_sizes(
    work: Work, given: object, thinner: float, least: float = 0, edge: float = 0
) -> list[float]:
    """A few from the least allowed; or all that an `edge` of this thickness could take."""
    if isinstance(given, Quantity):
        return [given.value]
    sizes = enumerate(welds.standard_sizes(work, max(welds.min_size(work.system, thinner), least)))
    return [w for _, w in takewhile(lambda each: each[0] < LARGER_WELDS or each[1] < edge, sizes)]
