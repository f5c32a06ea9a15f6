"""The kind `section`: the properties of any mix of rolled shapes, plates and voids."""

from designs.calc.aisc.materials import steel_for
from designs.calc.reading.inputs import OwnSteel
from designs.calc.units import MODULUS, MOMENT, NUMBER, STRESS
from designs.calc.working.expressions import minimum
from designs.calc.working.work import Work
from designs.kinds.section.figures import StressBlocks
from designs.kinds.section.inputs import Section
from designs.kinds.shared import leads
from designs.kinds.shared.built_up import as_shape, section_properties
from designs.kinds.shared.built_up.parts import as_typed, assemble


def solve(work: Work, problem: Section) -> None:
    assembly = assemble(work, problem.parts)
    found = section_properties(work, assembly)
    work.illustrate(
        StressBlocks(
            "Stress at first yield, and when fully plastic",
            assembly,
            *(found[key].value for key in ("d", "y", "yp")),
        )
    )
    work.section(
        "Shape factor" if problem.steel is None else "Yield and plastic moments",
        concept="plastic-moment",
    )
    Sx = work.step(
        "S_x",
        minimum(found["Sx_top"], found["Sx_bottom"]),
        MODULUS,
        "The smaller modulus, where yield begins",
    )
    work.step("f", found["Zx"] / Sx, NUMBER, "Shape factor", answer="shape_factor")
    for keys in (("A", "y", "Ix", "Iy"), ("Sx_top", "Sx_bottom", "Zx", "W")):
        work.findings.headline(", ".join(found[key].statement for key in keys) + ".")
    steel: dict[str, object] = {}
    if problem.steel:
        Fy = steel_for(work, problem.steel, as_shape(work, assembly, found)).Fy
        My = work.step("M_y", Fy * Sx, MOMENT, "Yield moment", answer="My")
        Mp = work.step("M_p", Fy * found["Zx"], MOMENT, "Plastic moment", answer="Mp")
        work.findings.headline(f"{My.statement} and {Mp.statement}.")
        work.findings.leave_unchecked(
            "Buckling. These are the section's nominal moments, not a beam's strength."
        )
        steel["steel"] = (
            problem.steel.name
            if not isinstance(problem.steel, OwnSteel)
            else {key: work.typed(stress.value, STRESS) for key, stress in problem.steel if stress}
        )
    for kind, role in (
        (leads.BEAM, "a beam"),
        (leads.COLUMN, "a column"),
        (leads.TENSION_MEMBER, "a tension member"),
    ):
        work.findings.lead(
            f"Use this section as {role}", kind, parts=as_typed(work, assembly), **steel
        )
