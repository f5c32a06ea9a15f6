"""Columns by their effective length, and the critical stress by slenderness."""

from designs.aids.asking import Asked
from designs.aids.parts import Cell, Column, DesignAid, Listing, Row
from designs.calc.aisc import manual
from designs.calc.aisc.compression.slenderness import RECOMMENDED_SLENDERNESS
from designs.calc.aisc.materials import Member
from designs.calc.basis import Edition, System
from designs.calc.errors import Refusal
from designs.calc.reading.readers import Bounded, Many
from designs.calc.units import AREA, FORCE, NUMBER, SIZE, SPAN, STRESS, Measure
from designs.kinds.shared import leads

USUAL_STRESSES = {System.US: (35, 36, 46, 50, 65, 70), System.SI: (240, 250, 315, 345, 450, 485)}
PROPERTIES = [
    Column(label, measure, "Properties")
    for label, measure in (
        ("$A_g$", AREA),
        ("$r_y$", SIZE),
        ("$r_x/r_y$", NUMBER),
        ("$F_y$", STRESS),
    )
]


def by_length(asked: Asked, name: str, measure: Measure, length: str) -> list[Column]:
    work, group = asked.work(), f"${asked.method.available_name(name)}$ at {length}"
    return [Column(work.measurement(x, SPAN), measure, group) for x in manual.lengths(work)]


def in_compression(asked: Asked, member: Member) -> list[Cell]:
    work = member.work
    strength_at = manual.compressive_strengths(work, member)

    def cell(Lc: float) -> Cell:
        # A column must have some length, and the first row's link makes it too short to matter.
        length = work.typed(Lc or 0.01 * work.unit(SPAN).size, SPAN)
        return Cell(
            strength_at(Lc), asked.problem(leads.COLUMN, member, length=length), "available"
        )

    return list(map(cell, manual.lengths(work)))


def properties(member: Member) -> list[Cell]:
    shape = member.shape
    values = shape["A"], shape["ry"], shape["rx"] / shape["ry"], member.steel.Fy.value
    return list(map(Cell, values))


def _strengths(asked: Asked) -> list[Listing]:
    rows = []
    for member in asked.members():
        try:
            rows.append(Row(member.shape.name, in_compression(asked, member) + properties(member)))
        except Refusal as refusal:
            asked.left_out[member.shape.name] = refusal.message
    columns = by_length(asked, "P_n", FORCE, "$L_cy$") + PROPERTIES
    return [Listing("Available strength in axial compression", "Shape", columns, rows)]


def _critical_stresses(asked: Asked) -> list[Listing]:
    work, Fy = asked.work(), asked.stress("Fy")
    stresses = [Fy.value] if Fy else USUAL_STRESSES[asked.system]
    ratios = asked.read("ratios", Many(Bounded(most=RECOMMENDED_SLENDERNESS), most=50))
    unit = {"A": work.unit(FORCE).size, "rx": 1, "ry": 1}  # Its strength then reads as the stress.

    def cell(ratio: float, stress: float) -> Cell:
        problem = asked.problem(
            leads.COLUMN,
            title=f"A column with a slenderness of {ratio:g}",
            properties=unit,
            steel={"Fy": work.typed(stress, STRESS)},
            length=work.typed(ratio, SIZE),
        )
        Fy = work.symbol("F_y", stress, STRESS)
        return Cell(manual.available_stress(work, Fy, ratio), problem, "available")

    listed = [each.value for each in ratios] if ratios else range(1, RECOMMENDED_SLENDERNESS + 1)
    rows = [Row(f"{ratio:g}", [cell(ratio, stress) for stress in stresses]) for ratio in listed]
    name = asked.method.available_name("F_cr" if asked.edition is Edition.AISC_16 else "F_n")
    columns = [
        Column(work.measurement(Fy, STRESS), STRESS, f"${name}$ at $F_y$") for Fy in stresses
    ]
    return [Listing("Available critical stress", "$L_c/r$", columns, rows)]


STRENGTHS = DesignAid(
    name="columns",
    short_title="Columns",
    title="Column strengths",
    like="Tables 4-1a to 4-6",
    notes="For flexural buckling about $y$, with any slender element allowed for. For buckling "
    "about $x$, enter with $L_cx$ over $r_x/r_y$. A column with a slenderness over 200 has no entry.",
    make=_strengths,
    forms=manual.COLUMN_FORMS,
    usual_shapes="W12",
    has_shapes_across=True,
)
CRITICAL_STRESS = DesignAid(
    name="critical-stress",
    short_title="Critical stress",
    title="Critical stress",
    like="Table 4-14",
    notes="For flexural buckling, by Section E3. Multiply by the gross area if no element is slender.",
    make=_critical_stresses,
    fields={"ratios": "Only $L_c/r$ of"},
)
