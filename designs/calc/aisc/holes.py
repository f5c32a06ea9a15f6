"""The size of bolt holes (Table J3.3), and how much of the section each takes (Section B4.3b)."""

from dataclasses import dataclass

from designs.calc.basis import Edition, System
from designs.calc.catalogue.fasteners import BoltSize
from designs.calc.errors import Refusal
from designs.calc.units import SIZE, convert
from designs.calc.working.expressions import Symbol
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Given, Origin, Reference
from designs.calc.working.work import Work

HOLE_TYPES = ("standard", "oversized", "short slot", "long slot")

HOLE_NOT_ENLARGED = Mistake(
    "hole_not_enlarged",
    "deducting the bolt's diameter",
    "Deduct the hole, from Table J3.3, plus 1/16 in (2 mm).",
    "yielding-and-rupture",
)
NO_ALLOWANCE = Mistake(
    "no_damage_allowance",
    "deducting only the nominal hole",
    "Add 1/16 in (2 mm) to it, for the steel damaged in making it.",
    "yielding-and-rupture",
)


@dataclass(frozen=True)
class Hole:
    """A nominal hole. A slot lies across the load."""

    kind: str
    across: Symbol
    along: Symbol
    bolt: float | None = None


@dataclass(frozen=True)
class Deduction:
    across: Symbol
    along: Symbol


def bolt_section(work: Work, number_in_16: int) -> str:
    """360-22 put a new J3.1 in front, so each later section's number is one higher."""
    return f"Section J3.{number_in_16 + (work.edition is Edition.AISC_22)}"


def table_name(number: str, size: BoltSize) -> str:
    return f"Table {number}{'M' if size.system is System.SI else ''}"


def listed_size(work: Work, d: Symbol, key: str, fix: str = "") -> BoltSize:
    size = work.catalogue.fasteners.size(d.value, work.system)
    if size is None:
        usual = "1/4 to 4 in" if work.system is System.US else "6 to 100 mm"
        message = (
            f"There is no {work.measurement(d.value)} bolt: they run from {usual}. Check the unit."
        )
        raise Refusal(key, f"{message} {fix}".strip())
    if not size.is_listed:
        work.findings.assume(
            f"Tables J3.3 and J3.4 have no row of their own for a {work.measurement(d.value)} bolt. It takes the "
            "hole clearance of the next smaller size, and the edge distance of the next larger."
        )
    return size


def standard_hole(work: Work, size: BoltSize, kind: str) -> Hole:
    def read(name: str, value: float, label: str) -> Symbol:
        value = convert(value, SIZE, size.system, work.system)
        work.givens.add(
            Given(
                label,
                work.measurement(value),
                name,
                origin=Origin.ASSUMED if not size.is_listed else Origin.LOOKED_UP,
                reference=Reference("bolt"),
                source=table_name("J3.3", size),
            )
        )
        return work.symbol(name, value, SIZE)

    bolt = convert(size.diameter, SIZE, size.system, work.system)
    if kind == "oversized":
        hole = read("d_h", size.oversized_hole, "Oversized hole")
        return Hole(kind, hole, hole, bolt)
    if kind == "standard":
        hole = read("d_h", size.standard_hole, "Standard hole")
        return Hole(kind, hole, hole, bolt)
    length = size.short_slot if kind == "short slot" else size.long_slot
    return Hole(
        kind,
        read("l_h", length, f"Length of a {kind}, across the load"),
        read("d_h", size.standard_hole, "Width of the slot"),
        bolt,
    )


def damage_allowance(work: Work) -> Symbol:
    return work.by_system(1 / 16, 2)


def deduction(work: Work, hole: Hole) -> Deduction:
    def widened(name: str, nominal: Symbol, title: str) -> Symbol:
        formula = nominal + damage_allowance(work)
        if hole.bolt and work.student.errs(HOLE_NOT_ENLARGED):
            formula = work.symbol("d", hole.bolt, SIZE)
        elif work.student.errs(NO_ALLOWANCE):
            formula = nominal
        return work.step(name, formula, SIZE, title, "Section B4.3b", exact=True)

    if hole.across is hole.along:
        width = widened("d_e", hole.across, "Width deducted for a hole, allowing for damage")
        return Deduction(width, width)
    return Deduction(
        widened("l_e", hole.across, "Slot length deducted across the load"),
        widened("d_e", hole.along, "Slot width deducted along the load"),
    )
