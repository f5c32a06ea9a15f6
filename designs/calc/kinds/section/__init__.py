"""The kind `section`: the properties of any mix of rolled shapes, plates and voids."""

from designs.calc.aisc.materials import steel_for
from designs.calc.catalogue.shapes import Form
from designs.calc.drawings import Parts, StressBlocks
from designs.calc.expressions import Symbol, least
from designs.calc.inputs import AnySteel, OwnSteel, Problem
from designs.calc.kinds.section import elastic
from designs.calc.kinds.section.parts import PartInput, PartList, as_typed, assemble
from designs.calc.kinds.section.plastic import plastic_modulus
from designs.calc.mechanics.assembly import Assembly, BuiltUp
from designs.calc.units import MODULUS, MOMENT, NUMBER, STRESS
from designs.calc.work import Work


class Section(Problem):
    parts: PartList
    steel: AnySteel | None = None


def solve(work: Work, problem: Section) -> None:
    assembly = assemble(work, problem.parts)
    found = _properties(work, assembly)
    work.sketch(
        StressBlocks(
            "Stress at first yield, and when fully plastic",
            assembly,
            *(found[key].value for key in ("d", "y", "yp")),
        )
    )
    work.section("Shape factor" if problem.steel is None else "Yield and plastic moments")
    Sx = work.step(
        "S_x",
        least(found["Sx_top"], found["Sx_bottom"]),
        MODULUS,
        "The smaller modulus, where yield begins",
    )
    work.step("f", found["Zx"] / Sx, NUMBER, "Shape factor", answer="shape_factor")
    for keys in (("A", "y", "Ix", "Iy"), ("Sx_top", "Sx_bottom", "Zx", "W")):
        work.headline(", ".join(found[key].statement for key in keys) + ".")
    steel: dict[str, object] = {}
    if problem.steel:
        Fy = steel_for(work, problem.steel, _as_shape(work, assembly, found)).Fy
        My = work.step("M_y", Fy * Sx, MOMENT, "Yield moment", answer="My")
        Mp = work.step("M_p", Fy * found["Zx"], MOMENT, "Plastic moment", answer="Mp")
        work.headline(f"{My.statement} and {Mp.statement}.")
        work.leave_unchecked(
            "Buckling. These are the section's nominal moments, not a beam's strength."
        )
        steel["steel"] = (
            problem.steel.name
            if not isinstance(problem.steel, OwnSteel)
            else {key: work.typed(stress.value, STRESS) for key, stress in problem.steel if stress}
        )
    for kind, role in (
        ("beam", "a beam"),
        ("compression", "a column"),
        ("tension", "a tension member"),
    ):
        work.lead(f"Use this section as {role}", kind, parts=as_typed(work, assembly), **steel)


def built_up(work: Work, parts: list[PartInput]) -> BuiltUp:
    """A member's section, with its working folded away and its answers kept out of the member's."""
    assembly = assemble(work, parts)
    with work.aside("The section's properties"):
        found = _properties(work, assembly)
    return _as_shape(work, assembly, found)


def _properties(work: Work, assembly: Assembly) -> dict[str, Symbol]:
    owns = elastic.own_properties(work, assembly)
    A = elastic.area(work, owns)
    found = {"A": A, "W": elastic.weight(work, owns)}
    x = elastic.bending(work, assembly, owns, A, "x")
    found |= elastic.moduli(work, x, A)
    y = elastic.bending(work, assembly, owns, A, "y")
    found |= elastic.moduli(work, y, A) | elastic.principal_axes(work, owns, x, y, A)
    found |= {"Ix": x.I, "Iy": y.I, "y": x.centroid, "x": y.centroid, "d": x.depth, "b": y.depth}
    found["yp"], found["Zx"] = plastic_modulus(work, owns, A, x)
    found["xp"], found["Zy"] = plastic_modulus(work, owns, A, y)
    centroid = y.origin + y.centroid.value, x.origin + x.centroid.value
    level = x.origin + found["yp"].value
    work.sketch(Parts("The section", work.system, assembly, centroid, found["angle"].value, level))
    return found


def _as_shape(work: Work, assembly: Assembly, found: dict[str, Symbol]) -> BuiltUp:
    values = {key: symbol.value for key, symbol in found.items()}
    values["Sx"] = min(values["Sx_top"], values["Sx_bottom"])
    return BuiltUp(
        "the built-up section",
        "",
        Form.BUILT_UP,
        work.system,
        values,
        derivation="worked below",
        assembly=assembly,
    )
