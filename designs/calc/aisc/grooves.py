"""Section J2.1: groove welds."""

from bisect import bisect_left

from designs.calc.aisc import connecting, methods, tension, welds
from designs.calc.aisc.materials import Steel
from designs.calc.aisc.methods import Factors
from designs.calc.basis import System
from designs.calc.units import AREA, FORCE, PER_LENGTH
from designs.calc.working.expressions import Expr, Symbol, apply, minimum, sqrt
from designs.calc.working.work import Work

CONCEPT = "groove-and-plug-welds"
IN_TENSION = Factors(0.80, 1.88)
# Table J2.3: the minimum throat, by the thickness that the thinner part does not exceed.
_THICKNESSES = {
    System.US: (1 / 4, 1 / 2, 3 / 4, 1.5, 2.25, 6),
    System.SI: (6.35, 13, 19.05, 38.1, 57.15, 152.4),
}
_THROATS = {
    System.US: (1 / 8, 3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2, 5 / 8),
    System.SI: (3, 5, 6, 8, 10, 13, 16),
}


def min_throat(system: System, thinner: float) -> float:
    return _THROATS[system][bisect_left(_THICKNESSES[system], thinner * (1 - 1e-9))]


def per_length(work: Work, FEXX: Symbol, throat: Symbol, angle: Symbol, answer: str) -> Symbol:
    """Of a partial-joint-penetration weld. An angle of 0 is shear, and of 90 tension."""
    Fnw, name = welds.nominal_stress(work, FEXX), work.method.available_name
    ways = {
        "v": (welds.FACTORS, "in shear", angle.value < 90),
        "t": (IN_TENSION, "in tension", angle.value > 0),
    }
    found = [
        work.step(
            name(f"r_{mark}"),
            methods.factored(work, Fnw * throat, factors),
            PER_LENGTH,
            f"Strength of a unit length, {how}",
            "Table J2.5",
            answer=answer if angle.value % 90 == 0 else "",
        )
        for mark, (factors, how, applies) in ways.items()
        if applies
    ]
    if len(found) == 1:
        return found[0]
    formula = 1 / sqrt(
        (apply("cos", angle) / found[0]) ** 2 + (apply("sin", angle) / found[1]) ** 2
    )
    return work.step(name("r_w"), formula, PER_LENGTH, "At the load's angle", answer=answer)


def base_metal(work: Work, steel: Steel, gross: Expr, fused: Expr | None, angle: Symbol) -> Symbol:
    """It yields on its gross area, and ruptures on the area that is fused, which is all of it if None."""
    name, found = work.method.available_name, []
    Ag = work.step("A_g", gross, AREA, "Gross area")
    Aw = work.step("A_BM", fused, AREA, "Area that the welds fuse") if fused else Ag
    if angle.value < 90:
        least = connecting.least_in_shear(work, steel, Ag, Aw)
        found.append(
            work.step(
                name("V_n"),
                least,
                FORCE,
                "Shear yielding or rupture",
                "Section J4.2",
            )
        )
    if angle.value > 0:
        both = (
            methods.factored(work, steel.Fy * Ag, tension.YIELDING),
            methods.factored(work, steel.Fu * Aw, tension.RUPTURE),
        )
        found.append(
            work.step(
                name("P_n"), minimum(*both), FORCE, "Tensile yielding or rupture", "Section J4.1"
            )
        )
    if len(found) == 1:
        return found[0]
    work.note(
        "Under both, the square of the share used in tension and the fourth power of that in shear may add up to 1.",
        "Manual Part 9",
    )
    V, P = (
        work.step(
            name(f"R_{mark}"),
            strength / apply(part, angle),
            FORCE,
            f"Load that would use all of it in {how}",
        )
        for strength, mark, part, how in zip(
            found, "vt", ("cos", "sin"), ("shear", "tension"), strict=True
        )
    )
    return work.step(
        name("R_n"), P * sqrt(2 / (1 + sqrt(1 + 4 * (P / V) ** 4))), FORCE, "At the load's angle"
    )
