"""The kind `section`: the properties of any mix of rolled shapes, plates and voids."""

from dataclasses import replace

from designs.calc.aisc.materials import steel_for
from designs.calc.mechanics.assembly import Assembly
from designs.calc.reading.inputs import OwnSteel
from designs.calc.units import MODULUS, MOMENT, NUMBER, SIZE, STRESS
from designs.calc.working.expressions import Symbol, minimum
from designs.calc.working.work import Work
from designs.kinds.section import hybrid
from designs.kinds.section.figures import StressBlocks
from designs.kinds.section.inputs import Section
from designs.kinds.shared import leads
from designs.kinds.shared.built_up import as_shape, section_properties
from designs.kinds.shared.built_up.parts import as_typed, assemble
from designs.kinds.shared.figures import Parts


def solve(work: Work, problem: Section) -> None:
    assembly = assemble(work, problem.parts)
    found = section_properties(work, assembly)
    if any(part.steel for part in problem.parts):
        _of_several_steels(work, problem, assembly, found)
        return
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
    Sx = _shape_factor(work, found)
    steel: dict[str, object] = {}
    if problem.steel:
        Fy = steel_for(work, problem.steel, as_shape(work, assembly, found)).Fy
        My = work.step("M_y", Fy * Sx, MOMENT, "Yield moment", answer="My")
        Mp = work.step("M_p", Fy * found["Zx"], MOMENT, "Plastic moment", answer="Mp")
        _announce(work, My, Mp)
        steel["steel"] = (
            problem.steel.name
            if not isinstance(problem.steel, OwnSteel)
            else {key: work.typed(stress.value, STRESS) for key, stress in problem.steel if stress}
        )
    _from_the_top(work, found, found["yp"])
    for kind, role in (
        (leads.BEAM, "a beam"),
        (leads.COLUMN, "a column"),
        (leads.TENSION_MEMBER, "a tension member"),
    ):
        work.findings.lead(
            f"Use this section as {role}", kind, parts=as_typed(work, assembly), **steel
        )


def _shape_factor(work: Work, found: dict[str, Symbol]) -> Symbol:
    """Returns the smaller elastic modulus."""
    smaller = minimum(found["Sx_top"], found["Sx_bottom"])
    Sx = work.step("S_x", smaller, MODULUS, "The smaller modulus, where yield begins")
    work.step("f", found["Zx"] / Sx, NUMBER, "Shape factor", answer="shape_factor")
    for keys in (("A", "y", "Ix", "Iy"), ("Sx_top", "Sx_bottom", "Zx", "W")):
        work.findings.headline(", ".join(found[key].statement for key in keys) + ".")
    return Sx


def _announce(work: Work, My: Symbol, Mp: Symbol) -> None:
    work.findings.headline(f"{My.statement} and {Mp.statement}.")
    work.findings.leave_unchecked(
        "Buckling. These are the section's nominal moments, not a beam's strength."
    )


def _from_the_top(work: Work, found: dict[str, Symbol], plastic: Symbol) -> None:
    work.extra_section("The axes, from the highest fiber")
    work.step("ȳ_top", found["d"] - found["y"], SIZE, "Centroid", answer="y_bar_top")
    work.step("y_p,top", found["d"] - plastic, SIZE, "Plastic neutral axis", answer="y_plastic_top")


def _of_several_steels(
    work: Work, problem: Section, assembly: Assembly, found: dict[str, Symbol]
) -> None:
    work.section("Shape factor", concept="plastic-moment")
    _shape_factor(work, found)
    work.findings.assume(
        "$Z_x$, $Z_y$ and the shape factor are those of the shape, as if of one steel."
    )
    stresses, bottom = hybrid.yield_stresses(work, problem, assembly), assembly.bounds[1]
    work.section("Yield moment, with several steels", concept="plastic-moment")
    My = hybrid.first_yield(work, assembly, stresses, found["Ix"], bottom + found["y"].value)
    work.section("Plastic moment, with several steels", concept="plastic-moment")
    level = hybrid.plastic_axes(work, assembly, stresses)
    _announce(work, My, hybrid.plastic_moment(work, assembly, stresses, bottom + level.value))
    _from_the_top(work, found, level)
    work.solution.figures = [
        replace(figure, plastic_level=bottom + level.value) if isinstance(figure, Parts) else figure
        for figure in work.solution.figures
    ]
