"""The strength of one bolt: in shear, in tension, against slip, and at its hole."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from designs.aids.asking import Asked
from designs.aids.parts import Cell, Column, DesignAid, Listing, Row
from designs.calc.aisc import bolt_tension, bolts
from designs.calc.aisc.holes import standard_hole
from designs.calc.basis import System
from designs.calc.catalogue.fasteners import BoltChoice, BoltSize
from designs.calc.errors import Refusal
from designs.calc.reading.readers import BoltGradeName, Many
from designs.calc.units import FORCE, SIZE, STRESS
from designs.calc.working.expressions import Symbol
from designs.kinds.shared import leads

PLANES = {1: "single shear", 2: "double shear"}
SLIP_HOLES = ("standard", "oversized", "long slot")


class Usual(NamedTuple):
    Fu: tuple[float, ...]
    thickness: float
    pitch: float
    ends: tuple[float, ...]


USUAL = {
    System.US: Usual((58, 65), 1, 3, (1.25, 2)),
    System.SI: Usual((400, 450), 10, 75, (32, 50)),
}


class Table:
    """A column for each bolt of the system asked for."""

    def __init__(self, asked: Asked) -> None:
        self.asked, self.work = asked, asked.work()
        fasteners = asked.context.catalogue.fasteners
        self.sizes = [size for size in fasteners.sizes if size.system is asked.system]
        every = fasteners.choices(asked.edition)
        named = {each.name for each in asked.read("grades", Many(BoltGradeName())) or every}
        self.choices = [choice for choice in every if choice.name in named]
        self.grades = list({each.grade.name: each for each in self.choices}.values())

    def listing(self, title: str, rows: Iterator[Row]) -> Listing:
        heads = [Column(self.work.measurement(size.diameter), FORCE) for size in self.sizes]
        return Listing(title, "Bolt", heads, list(rows))

    def row(
        self,
        label: str,
        answer: str,
        strength: Callable[[BoltSize, Symbol], Symbol],
        keys: Callable[[BoltSize], dict[str, object]],
    ) -> Row:
        def cell(size: BoltSize) -> Cell:
            d = self.work.symbol("d", size.diameter, SIZE)
            own = {"bolt": self.work.typed(size.diameter, SIZE), "rows": 1} | keys(size)
            try:
                value = strength(size, d).value
            except Refusal:
                return Cell(None)
            return Cell(value, self.asked.problem(leads.BOLTED_JOINT, None, **own), answer)

        return Row(label, list(map(cell, self.sizes)))

    def in_shear(self, choice: BoltChoice, planes: int) -> Row:
        Fnv = bolts.shear_stress(self.work, choice, 0)
        return self.row(
            f"{choice.name}, {PLANES[planes]}",
            "bolt_shear",
            lambda _, d: bolts.bolt_shear(self.work, Fnv, d, planes),
            lambda _: {"grade": choice.name, "planes": planes},
        )

    def in_tension(self, choice: BoltChoice) -> Row:
        Fnv = bolts.shear_stress(self.work, choice, 0)
        return self.row(
            choice.grade.name,
            "bolt_tension",
            lambda _, d: bolt_tension.tension_strength(self.work, choice, d, Fnv, None),
            lambda _: {"grade": choice.name, "tension": {"factored": "?"}},
        )

    def against_slip(self, choice: BoltChoice, holes: str, planes: int) -> Row:
        def strength(size: BoltSize, d: Symbol) -> Symbol:
            installed = bolt_tension.pretension(self.work, choice, size)
            return bolt_tension.slip_strength(self.work, "A", installed, planes, holes, None)

        keys = {"grade": choice.name, "slip": "A", "hole_type": holes, "planes": planes}
        return self.row(
            f"{choice.grade.name}, {holes}, {PLANES[planes]}", "slip", strength, lambda _: keys
        )

    def at_the_hole(
        self, label: str, Fu: float, distance: Callable[[BoltSize], float], at_end: bool
    ) -> Row:
        work, usual = self.work, USUAL[self.asked.system]
        ply = bolts.Ply(
            "ply", work.symbol("t", usual.thickness, SIZE), work.symbol("F_u", Fu, STRESS)
        )

        def strength(size: BoltSize, d: Symbol) -> Symbol:
            hole = standard_hole(work, size, "standard")
            if distance(size) <= hole.along.value / (2 if at_end else 1):
                raise Refusal("bolt", "The hole leaves no steel.")
            limits = bolts.Holes(work, d, hole).limits(bolts.Contact(ply, distance(size), at_end))
            return min(limits, key=lambda limit: limit.value)

        def keys(size: BoltSize) -> dict[str, object]:
            own = {"thickness": usual.thickness, "steel": {"Fu": work.typed(Fu, STRESS)}}
            length = work.typed(distance(size), SIZE)
            if at_end:
                return {"plies": [own | {"end": length}]}
            return {"plies": [own], "rows": 2, "pitch": length}

        return self.row(f"{label}, $F_u$ = {work.measurement(Fu, STRESS)}", "", strength, keys)


def _fixed(length: float) -> Callable[[BoltSize], float]:
    return lambda _: length


def _strengths(asked: Asked) -> list[Listing]:
    table, usual, Fu = Table(asked), USUAL[asked.system], asked.stress("Fu")
    length, stresses = table.work.measurement, [Fu.value] if Fu else usual.Fu
    pitches = {
        "2⅔$d$": lambda size: 8 / 3 * size.diameter,
        length(usual.pitch): _fixed(usual.pitch),
    }
    pretensioned = [
        c for c in table.grades if any(c.grade.name in s.pretension for s in table.sizes)
    ]
    ply = f"for a ply {length(usual.thickness)} thick, in standard holes"
    rows = {
        "Shear": (table.in_shear(choice, n) for choice in table.choices for n in PLANES),
        "Tension": map(table.in_tension, table.grades),
        "Slip, on Class A surfaces": (
            table.against_slip(choice, holes, n)
            for choice in pretensioned
            for holes in SLIP_HOLES
            for n in PLANES
        ),
        f"Bearing and tearout between holes, {ply}": (
            table.at_the_hole(f"$s$ = {name}", Fu, pitch, False)
            for name, pitch in pitches.items()
            for Fu in stresses
        ),
        f"Bearing and tearout at an end, {ply}": (
            table.at_the_hole(f"$l_e$ = {length(end)}", Fu, _fixed(end), True)
            for end in usual.ends
            for Fu in stresses
        ),
    }
    return [table.listing(title, own) for title, own in rows.items()]


STRENGTHS = DesignAid(
    name="bolts",
    short_title="Bolt strengths",
    title="Bolt strengths",
    like="Tables 7-1 to 7-5",
    notes="For one bolt, in a joint up to 38 in (950 mm) long, with an A307 bolt's grip up to five "
    "diameters. Bearing and tearout go with the ply's thickness. Spacing and edge distances are not checked.",
    make=_strengths,
    fields={"grades": "Grades", "Fu": "The ply's $F_u$"},
)
