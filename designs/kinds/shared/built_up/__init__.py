"""A section built up from parts, and its properties."""

from designs.calc.catalogue.shapes import Form
from designs.calc.mechanics.assembly import Assembly, BuiltUp
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.shared.built_up import elastic
from designs.kinds.shared.built_up.parts import PartInput, assemble
from designs.kinds.shared.built_up.plastic import plastic_modulus
from designs.kinds.shared.figures import Parts


def built_up(work: Work, parts: list[PartInput]) -> BuiltUp:
    """A member's section, with its working folded away and its answers kept out of the member's."""
    assembly = assemble(work, parts)
    with work.aside("The section's properties", concept="parallel-axis"):
        found = section_properties(work, assembly)
    return as_shape(work, assembly, found)


def section_properties(work: Work, assembly: Assembly) -> dict[str, Symbol]:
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
    work.illustrate(
        Parts("The section", work.system, assembly, centroid, found["angle"].value, level)
    )
    return found


def as_shape(work: Work, assembly: Assembly, found: dict[str, Symbol]) -> BuiltUp:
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
