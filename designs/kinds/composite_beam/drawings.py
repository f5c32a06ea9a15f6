"""The drawings of a composite beam."""

from designs.calc.units import FORCE
from designs.calc.working.expressions import Symbol
from designs.calc.working.figures import Curve, Graph, Mark
from designs.kinds.composite_beam.figures import Resultant, SlabOnBeam, StressBlocks
from designs.kinds.composite_beam.section import Composite

CURVE_POINTS = 16


def cross_section(section: Composite) -> SlabOnBeam:
    (thickness, layers, deck), studs = section.floor.slab, section.floor.studs
    return SlabOnBeam(
        f"{section.member.shape.name}, with its slab",
        section.member.shape,
        thickness.value,
        layers[0].width.value,
        deck.ribs if deck else "",
        deck.height.value if deck else 0,
        deck.rib_width.value if deck else 0,
        studs.per_rib if studs else 1,
    )


def stress_blocks(section: Composite) -> StressBlocks:
    work, shape, plastic = section.work, section.member.shape, section.plastic
    Py = section.member.steel.Fy.value * shape["A"]
    Cs = max(Py - plastic.C.value, 0) / 2
    forces = [Resultant(plastic.d1.value, plastic.C.statement, True)]
    if plastic.pna_depth:
        forces.append(Resultant(-plastic.d2, f"$C_s$ = {work.amount(Cs, FORCE)}", True))
    level = (Py * shape["d"] / 2 - Cs * plastic.d2) / (Py - Cs)
    forces.append(Resultant(-level, f"$T$ = {work.amount(Py - Cs, FORCE)}", False))
    caption = "The plastic stresses, their resultants, and the arms between them"
    return StressBlocks(
        caption,
        shape,
        section.floor.slab.thickness.value,
        plastic.a.value,
        plastic.pna_depth,
        forces,
    )


def strength_curve(section: Composite, required: Symbol | None) -> Graph:
    scratch, Cf, unit = section.work.scratch(), section.Cf, section.available.unit
    member = section.member.on(scratch)

    def strength(share: float) -> float:
        return (
            section.strength_with(member, Symbol("C", share * Cf.value, Cf.unit))[1].value
            / unit.size
        )

    shares = sorted({section.action.value, *(n / CURVE_POINTS for n in range(CURVE_POINTS + 1))})
    curves = [Curve([(100 * share, strength(share)) for share in shares])]
    if required:
        level = required.value / unit.size
        curves.append(Curve([(0, level), (100, level)], f"${required.name}$", "demand"))
    own = Mark(
        100 * section.action.value,
        section.available.value / unit.size,
        f"this beam, {section.available.number()}",
    )
    y_title = f"${section.available.name}$, {unit.printed}"
    return Graph(
        "Strength against the degree of composite action",
        "composite action, %",
        y_title,
        curves,
        [own],
    )
