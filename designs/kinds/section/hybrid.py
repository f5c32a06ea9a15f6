"""A section whose parts are of different steels."""

from designs.calc.aisc.materials import steel_for
from designs.calc.catalogue.shapes import plate
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.assembly import Assembly, Part
from designs.calc.mechanics.plastic import Profile
from designs.calc.units import FORCE, MOMENT, SIZE
from designs.calc.working.expressions import Symbol, minimum, total
from designs.calc.working.work import About, Work
from designs.kinds.section.inputs import Section
from designs.kinds.shared.built_up.elastic import own_properties
from designs.kinds.shared.built_up.plastic import contribution


def yield_stresses(work: Work, problem: Section, assembly: Assembly) -> list[Symbol]:
    """For each part. A void has that of the steel that it is cut from."""
    found = {part.number: _of_solid(work, problem, assembly, part) for part in assembly.solids}
    for void in (part for part in assembly.parts if part.is_void):
        key = f"parts.{void.number}"
        if problem.parts[void.number - 1].steel:
            raise Refusal(f"{key}.steel", "A void has no steel of its own.")
        cut = [
            found[part.number]
            for part in assembly.solids
            if part.region.intersection(void.region).area > 1e-6 * void.region.area
        ]
        if len({Fy.value for Fy in cut}) != 1:
            raise Refusal(key, "This void cuts through two steels. Give one void for each.")
        found[void.number] = cut[0]
    return [found[part.number] for part in assembly.parts]


def _of_solid(work: Work, problem: Section, assembly: Assembly, part: Part) -> Symbol:
    own = problem.parts[part.number - 1].steel
    if not (own or problem.steel):
        raise Missing(
            "steel", f"Part {part.number} has no steel. Give its own, or one for the rest."
        )
    alone = Assembly((part, *(each for each in assembly.parts if each.is_void)), assembly.play)
    thickness, width = alone.plates[0] if alone.plates else sorted(part.size)
    shape = part.shape or plate(thickness, width, work.system)
    with work.about(About("part_", f"Part {part.number}")):
        key = f"parts.{part.number}.steel" if own else "steel"
        return steel_for(work, own or problem.steel, shape, key).Fy.named(f"F_y{part.number}")


def first_yield(
    work: Work, assembly: Assembly, stresses: list[Symbol], Ix: Symbol, centroid: float
) -> Symbol:
    moments = []
    for part, Fy in zip(assembly.parts, stresses, strict=True):
        steel = part.region.intersection(assembly.steel)
        if not part.is_void and not steel.is_empty:
            reach = max(abs(edge - centroid) for edge in steel.bounds[1::2])
            c = Symbol(f"c_{part.number}", reach, work.unit(SIZE))
            title = f"Part {part.number} yields at its farthest fiber"
            moments.append(work.step(f"M_y{part.number}", Fy * Ix / c, MOMENT, title))
    return work.step("M_y", minimum(*moments), MOMENT, "Yield moment", answer="My")


def plastic_axes(work: Work, assembly: Assembly, stresses: list[Symbol]) -> Symbol:
    """They balance forces, and not areas. Returns the level of the horizontal one."""
    owns = own_properties(work.scratch(), assembly)
    force = total(
        Fy * own.A.named(f"A_{own.part.number}") for Fy, own in zip(stresses, owns, strict=True)
    )
    half = work.step("C", force / 2, FORCE, "The force on each side of a plastic neutral axis")
    weights, found = [Fy.value for Fy in stresses], {}
    for across, turn, origin, edge in (("x", 90, 0, "leftmost"), ("y", 0, 1, "lowest")):
        level = Profile(assembly.parts, turn, weights).halving_level() - assembly.bounds[origin]
        found[across] = work.step(
            f"{across}_p",
            Symbol("", level, work.unit(SIZE)),
            SIZE,
            f"Plastic neutral axis, from the {edge} fiber",
            answer=f"{across}_plastic",
            remark=f"The steel on each side of it yields under {half.amount}.",
        )
    return found["y"]


def plastic_moment(work: Work, assembly: Assembly, stresses: list[Symbol], level: float) -> Symbol:
    owns = own_properties(work.scratch(), assembly)
    terms = [
        Fy * contribution(work, own, level, True) for Fy, own in zip(stresses, owns, strict=True)
    ]
    return work.step("M_p", total(terms), MOMENT, "Plastic moment", answer="Mp")
