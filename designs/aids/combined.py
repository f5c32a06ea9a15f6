"""Every strength of a shape that a beam-column's check needs."""

from designs.aids import beams, columns
from designs.aids.asking import Asked
from designs.aids.parts import Cell, Column, DesignAid, Listing, Row
from designs.calc.aisc import flexure, manual, tension
from designs.calc.catalogue.shapes import Form
from designs.calc.units import FORCE, MOMENT
from designs.kinds.shared import leads


def _strengths(asked: Asked) -> list[Listing]:
    available = asked.method.available_name
    others = (
        (f"${available('M_ny')}$", MOMENT),
        (f"${available('V_nx')}$", FORCE),
        (f"${available('P_n')}$, tensile yielding", FORCE),
    )
    heads = [
        *columns.by_length(asked, "P_n", FORCE, "$L_cy$"),
        *columns.by_length(asked, "M_nx", MOMENT, "$L_b$"),
        *(Column(label, measure, "At any length") for label, measure in others),
        *columns.PROPERTIES,
    ]
    rows = [Row(beam.member.shape.name, _cells(asked, beam)) for beam in beams.beams(asked)]
    return [Listing("Available strengths", "Shape", heads, rows)]


def _cells(asked: Asked, beam: beams.Beam) -> list[Cell]:
    member, work = beam.member, beam.member.work
    about_y = manual.flexural_strength(work, flexure.bending(work, member, "y"), 0)
    yielding = tension.tensile_yielding(work, member.steel, member["A"]).value
    return [
        *columns.in_compression(asked, member),
        *(beams.at_length(asked, beam, Lb) for Lb in manual.lengths(work)),
        Cell(about_y, asked.problem(leads.BEAM, member, Lb=0, axis="y"), "flexure"),
        beams.in_shear(asked, member),
        Cell(yielding, asked.problem(leads.TENSION_MEMBER, member, check=["yielding"]), "yielding"),
        *columns.properties(member),
    ]


STRENGTHS = DesignAid(
    name="combined",
    short_title="Combined",
    title="Strengths for combined forces",
    like="Table 6-2",
    notes="The flexural strength about $x$ is for $C_b$ = 1. For another, multiply by it, and take no "
    "more than the value at a length of 0. Put the strengths into Eq. H1-1a or H1-1b.",
    make=_strengths,
    forms=(Form.I,),
    usual_shapes="W12",
    has_shapes_across=True,
)
