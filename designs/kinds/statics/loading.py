"""The loads on a determinate structure, as they enter its equations."""

from collections import defaultdict

from designs.calc import numbers
from designs.calc.aisc.combinations import Combination
from designs.calc.mechanics.structure import Action, Body, Force
from designs.calc.units import FORCE, LINE_LOAD
from designs.calc.working.expressions import Symbol, total
from designs.kinds.shared.structures.loading import Loading, Site

SENSES = {
    "x": ("to the left", "to the right"),
    "y": ("downward", "upward"),
    "m": ("clockwise", "counterclockwise"),
}


class BodyLoads(Loading):
    def actions(self) -> dict[Body, list[Action]]:
        structure, found = self.structure, defaultdict(list)
        for site in self.acting.at:
            if site.strut:
                body = next(body for body in structure.bodies if site.strut in body.beams)
                found[body].append(
                    Action(site.force, structure.along(site.strut, 0.5), (0.0, -1.0))
                )
            else:
                at, turn = structure.nodes[site.name], self.acting.sign[site]
                found[structure.owner[site.name]].append(
                    Action(site.force, at, self.acting.direction(site), turn)
                )
        return found

    def sizes(self, case: str) -> dict[Force, float]:
        return {
            site.force: by_case[case].value
            * (self.structure.length(site.strut) if site.strut else 1)
            for site, by_case in self.acting.at.items()
            if case in by_case
        }

    def combined(self, combination: Combination | None) -> dict[Force, Symbol]:
        """Each load's size under the combination; a line load's is its resultant."""
        work, tally = self.work, self.acting
        alike: dict[tuple[object, ...], list[Site]] = defaultdict(list)
        for site, by_case in tally.at.items():
            length = self.structure.length(site.strut) if site.strut else 0
            values = ((case, round(load.value, 6)) for case, load in by_case.items())
            alike[site.axis, tally.sign[site], round(length, 6), *values].append(site)
        sizes: dict[Force, Symbol] = {}
        for sites in alike.values():
            first, by_case = sites[0], tally.at[sites[0]]
            formula = combination.apply(by_case) if combination else total(by_case.values())
            where = numbers.listing([site.name for site in sites])
            if first.strut:
                w = work.step(
                    work.method.required_name("w"), formula, LINE_LOAD, f"Line load on {where}"
                )
                size = work.step(
                    first.force.symbol,
                    w * self._length(first.strut),
                    FORCE,
                    "Its resultant, at the middle",
                )
            else:
                sense = SENSES[first.axis][tally.sign[first] > 0]
                size = work.step(first.force.symbol, formula, first.measure, f"At {where}, {sense}")
            sizes |= {site.force: size.named(site.force.symbol) for site in sites}
        return sizes
