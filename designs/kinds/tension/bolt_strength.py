"""The bolts at the end of a tension member, taken one by one."""

from collections.abc import Iterator
from dataclasses import dataclass

from designs.calc.aisc import bolts
from designs.calc.aisc.bolts import Contact, Ply
from designs.calc.aisc.holes import Hole
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.fasteners import BoltChoice
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.patterns import Element, elements_of
from designs.calc.units import SIZE
from designs.calc.working.expressions import Symbol, times, total
from designs.calc.working.solution import Given, LimitState, Origin
from designs.calc.working.work import Work
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension.faces import abreast, back_to_back
from designs.kinds.tension.layout import Layout


@dataclass(frozen=True)
class Side:
    """One of the two parts that the bolts join."""

    name: str
    member: Member
    layout: Layout

    @property
    def layers(self) -> int:
        """How many times each bolt passes through this part."""
        return 2 if back_to_back(self.member.shape) in self.layout.lines else 1

    @property
    def groups(self) -> int:
        """How many planes have bolts of their own."""
        return len(self.layout.lines)

    @property
    def is_mixed(self) -> bool:
        """Whether holes are counted in both flange and web, so that its groups are not alike."""
        names = set(self.layout.lines)
        return self.layout.pattern is None and len(names) > 1 and bool(names & {"web", "stem"})


def bolt_strength(
    work: Work, sides: list[Side], grade: BoltChoice, d: Symbol, hole: Hole, planes: int | None
) -> Iterator[LimitState]:
    own = sides[0]
    if own.layers > 1 and len(own.layout.lines) > 1:
        raise Refusal(
            "connection.grade",
            "Some of these bolts are in double shear and some in single, which is not covered. Leave the grade out.",
        )
    if own.layout.per_line is None:
        raise Missing("connection.per_line", "To check the bolts, say how many a line has.")
    usual = max(side.layers for side in sides)
    work.givens.add(
        Given(
            "Shear planes",
            str(planes or usual),
            origin=Origin.ASSUMED if planes is None else Origin.TYPED,
        )
    )
    if planes and planes > usual and len(sides) > 1:
        work.findings.assume(
            f"The {sides[1].name}'s thickness is that of all the plates on its side together."
        )
    work.section("Bolts", "Section J3", concept="bolts")
    Fnv = bolts.shear_stress(work, grade, own.layout.length or 0, lambda: _grip(work, sides, d))
    shear = bolts.bolt_shear(work, Fnv, d, planes or usual)
    contacts = [_contacts(work, side, reverse=side is not own) for side in sides]
    pattern = own.layout.pattern
    copies = pattern.copies // own.member.shape.pieces if pattern else own.groups
    copies = 1 if own.is_mixed else copies
    every_bolt = list(zip(*contacts, strict=True)) * copies
    if any(contact.distance is None for bolt in every_bolt for contact in bolt):
        work.findings.leave_unchecked("Tearout, where the pitch or the end distance was not given.")
    if len(sides) == 1:
        work.findings.leave_unchecked(
            "Bearing and tearout in the part that the member is bolted to."
        )
    bolts.leave_slip_unchecked(work, grade)
    available = bolts.bolt_by_bolt(work, shear, bolts.Holes(work, d, hole), every_bolt, "bolts")
    yield limit_state(work, "bolts", available)


def _grip(work: Work, sides: list[Side], d: Symbol) -> bolts.Grip:
    """Of the longest bolts. A pair's gap is filled by the other part, as far as that goes."""
    layers, thicknesses = [], []
    for side in sides:
        elements = elements_of(side.member.shape)
        thicknesses.append({elements[name].thickness for name in side.layout.lines})
        layers.append(times(side.layers, work.symbol("", max(thicknesses[-1]), SIZE)))
    if any(len(each) > 1 for each in thicknesses):
        work.findings.assume("Every bolt is taken to have the longest grip.")
    gap, outer = max((side.member.shape.gap * (side.layers - 1), n) for n, side in enumerate(sides))
    if gap > sum(layer.value for n, layer in enumerate(layers) if n != outer):
        layers = [layers[outer], work.symbol("", gap, SIZE)]
    return bolts.Grip(total(layers), d, len(layers) > 1, "connection.grade")


def _contacts(work: Work, side: Side, reverse: bool) -> list[Contact]:
    """For one group, line by line, in order from the member's end."""
    layout, plies = side.layout, {}

    def ply(element: Element) -> Ply:
        if element.thickness_key not in plies:
            t, Fu = side.member[element.thickness_key], side.member.steel.Fu
            name = {"tf": "flange", "tw": "web"}.get(element.thickness_key)
            plies[element.thickness_key] = Ply(
                f"{side.name}'s {name}" if name else side.name, times(side.layers, t), Fu
            )
        return plies[element.thickness_key]

    lines: list[tuple[Element, list[float | None]]]
    if layout.pattern and layout.pattern.is_counted:
        ordered = sorted(
            layout.pattern.lines, key=lambda line: line.gage if reverse else line.across
        )
        lines = [
            (
                line.element,
                [round(b - a, 9) for a, b in zip((0, *line.holes), line.holes, strict=False)],
            )
            for line in ordered
        ]
        if not layout.pattern.has_end:
            lines = [(element, [None, *distances[1:]]) for element, distances in lines]
    else:
        counted = list(layout.lines.items())[: None if side.is_mixed else 1]
        distances = [layout.end, *[layout.pitch] * ((layout.per_line or 1) - 1)]
        elements = elements_of(side.member.shape)
        lines = [(elements[name], distances) for name, count in counted for _ in range(count)]
    lines[:0] = lines[::-1] * (abreast(side.member.shape, layout.lines) - 1)
    found: list[Contact] = []
    for element, distances in lines:
        in_line = [Contact(ply(element), distance, n == 0) for n, distance in enumerate(distances)]
        found += reversed(in_line) if reverse else in_line
    return found
