"""A single plate, conventional or extended, or double angles, bolted through the beam's web."""

from collections.abc import Iterator

from designs.calc.aisc import spacing
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work
from designs.kinds.shear_connection import rules
from designs.kinds.shear_connection.arrangement import Arrangement, weld_sizes
from designs.kinds.shear_connection.beam_end import Parts
from designs.kinds.shear_connection.checks import Checks
from designs.kinds.shear_connection.figures import EndLayout
from designs.kinds.shear_connection.fit import Fit
from designs.kinds.shear_connection.inputs import ShearConnection
from designs.kinds.shear_connection.layout import lay_out
from designs.kinds.shear_connection.rules import Rules
from designs.kinds.shear_connection.strengths import Strengths


class BoltedWeb(Arrangement):
    def __init__(self, work: Work, problem: ShearConnection) -> None:
        self.end = self.layout = lay_out(work, problem)
        self.noun = "plate" if self.layout.is_plate else "angles"

    def pieces(self, work: Work, count: int) -> Iterator[list[Parts]]:
        layout, weld, bolting = self.layout, self.layout.problem.weld, self.layout.bolting
        if layout.is_plate:
            for t in self.thicknesses(work):
                sizes = weld_sizes(
                    work, weld.size, min(t, layout.support_thickness), rules.WELD_SHARE.value * t
                )
                yield [Parts(count, t, w) for w in sizes]
            return
        edge = spacing.least_edge(work, bolting.size, bolting.hole.kind, is_side=True).value
        for pair in self.pairs(
            work, lambda pair: pair["d"] >= (layout.a.value + edge) * (1 - TOLERANCE)
        ):
            sizes = (
                weld_sizes(
                    work,
                    weld.support_size,
                    min(pair["t"], layout.support_thickness),
                    edge=pair["t"],
                )
                if layout.problem.welded
                else [0]
            )
            yield [Parts(count, pair["t"], angles=pair, support_weld=w) for w in sizes]

    def strengths(self, work: Work, parts: Parts) -> Checks:
        rules.refuse_out_of_range(work, self.layout, parts)
        return Strengths(work, self.layout, parts)

    def rules(self, work: Work, parts: Parts) -> Fit:
        return Rules(work, self.layout, parts)

    def drawn(self, parts: Parts) -> EndLayout:
        return self.layout.drawn(parts)

    def bolts_in_all(self, parts: Parts) -> int:
        return self.layout.columns * parts.bolts
