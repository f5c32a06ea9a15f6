"""The kind `bar`: stress, strain and elongation of a bar in tension."""

from designs.calc.aisc.materials import Steel, choose_steel, elastic_modulus
from designs.calc.aisc.tension import round_area
from designs.calc.basis import System
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import AREA, FORCE, NUMBER, SIZE, STRESS, convert
from designs.calc.working.expressions import Symbol
from designs.calc.working.mistakes import Mistake
from designs.calc.working.work import Work
from designs.kinds.bar import tensile_test
from designs.kinds.bar.figures import StressStrain
from designs.kinds.bar.inputs import Bar
from designs.kinds.shared.figures import Rod

MILD_STEEL_KSI = 36

DIAMETER_AS_RADIUS = Mistake(
    "diameter_for_radius",
    "using the diameter as the radius",
    "The area is $πd^2/4$.",
    "stress-strain",
)


def solve(work: Work, problem: Bar) -> None:
    A = _area(work, problem)
    L = (
        work.span_as_used(work.givens.typed("L", problem.length, "Length"))
        if problem.length
        else None
    )
    if problem.elastic_points and not problem.test:
        raise Missing("test", "Give the readings that these are counted from.")
    if L is None and (problem.test or problem.elongation or problem.final_length):
        raise Missing("length", "Give the gage length, to turn elongations into strains.")
    if L is None and (problem.strain_hardening or problem.strain_fracture):
        raise Missing("length", "Give the length, to turn the strains into elongations.")
    if L is None:
        work.findings.leave_unchecked("The elongation, which needs the length.")
    P = work.givens.typed("P", problem.force, "Force") if problem.force else None
    diameter = problem.diameter.value if problem.diameter else None
    work.illustrate(
        Rod(
            "The bar, not to scale",
            work.system,
            diameter,
            L.value if L else None,
            P.value if P else None,
        )
    )
    if problem.test or problem.elongation:
        assert L is not None
        _measured(work, problem, P, A, L)
    elif P or problem.steel or not (problem.final_length or problem.final_diameter):
        _predicted(work, problem, P, A, L)
    tensile_test.after_fracture(work, problem, A, L)


def _measured(work: Work, problem: Bar, P: Symbol | None, A: Symbol, L: Symbol) -> None:
    if problem.E:
        raise Refusal("E", "The measurements give E. Leave it out.")
    for key in ("force", "elongation", "steel", "strain_hardening", "strain_fracture"):
        if problem.test and getattr(problem, key):
            raise Refusal(key, "A test's readings give all that is needed. Leave this out.")
    if problem.test:
        tensile_test.work_test(work, problem, A, L)
    elif P is None:
        raise Missing("force", "Give the force that stretched it so far.")
    else:
        _predicted(work, problem, P, A, L)


def _from_elongation(
    work: Work, stretch: Quantity, P: Symbol, A: Symbol, L: Symbol
) -> tuple[float, Symbol]:
    work.section("Under the force")
    f = work.step("f", P / A, STRESS, "Stress", answer="stress")
    measured = work.givens.typed("δ", stretch, "Measured elongation")

    strain = work.step("ε", measured / L, NUMBER, "Strain", answer="strain")
    E = work.step("E", f / strain, STRESS, "Modulus of elasticity", answer="E")
    tensile_test.mind_modulus(work, E)
    work.findings.assume("The bar is still elastic under this force.")
    work.findings.headline(
        f"The stress is {f.statement}, the strain {strain.amount}, and {E.statement}."
    )
    return f.value, E


def _predicted(work: Work, problem: Bar, P: Symbol | None, A: Symbol, L: Symbol | None) -> None:
    steel, diameter = None, problem.diameter.value if problem.diameter else None
    if problem.steel:
        steel = choose_steel(work, problem.steel, "rod", Product.ROD, diameter or 0)
    elif not (P or problem.strain_hardening or problem.strain_fracture):
        raise Missing("force", "Give a force, a steel, or both.")
    stress: float | None
    if problem.elongation:
        assert P and L
        stress, E = _from_elongation(work, problem.elongation, P, A, L)
        if steel and stress > steel.Fy.value:
            raise Refusal(
                "force", "The bar has yielded under this force, so its elongation does not give E."
            )
    else:
        E = elastic_modulus(work)
        stress = _under_force(work, P, A, L, E, steel) if P else None
    yield_strain = _strengths(work, steel, A, L, E) if steel else 0.0
    hardening, fracture = _later_strains(work, problem, L, yield_strain) if L else (None, None)
    if steel or stress:
        work.section("Stress–strain diagram")
        Fy, Fu = (steel.yield_stress, steel.tensile_strength) if steel else (None, None)
        caption = (
            "The problem's points. The strain axis is stretched so that the elastic range shows."
        )
        work.add(StressStrain(caption, work.system, E.value, Fy, Fu, hardening, fracture, stress))


def _area(work: Work, problem: Bar) -> Symbol:
    if problem.diameter and problem.area:
        raise Refusal("area", "Give the diameter or the area, but not both.")
    if problem.area:
        A = work.givens.typed("A", problem.area, "Area")
        work.findings.answer("area", A)
        return A
    if not problem.diameter:
        raise Missing("diameter", "Give the diameter, or the area.")
    work.section("Cross-section")
    d = work.givens.typed("d", problem.diameter, "Diameter")
    return work.step(
        "A",
        round_area(2 * d if work.student.errs(DIAMETER_AS_RADIUS) else d),
        AREA,
        "Area",
        answer="area",
    )


def _under_force(
    work: Work, P: Symbol, A: Symbol, L: Symbol | None, E: Symbol, steel: Steel | None
) -> float:
    work.section("Under the force")
    f = work.step("f", P / A, STRESS, "Stress", answer="stress")
    if steel is None:
        work.findings.assume("No steel is named, so the bar is taken to stay elastic.")
        if f.value > convert(MILD_STEEL_KSI, STRESS, System.US, work.system):
            work.findings.warn(
                f"Mild steel yields below {f.amount}. Name the steel, to see whether this one does."
            )
    elif not work.at_most(
        f, steel.Fy, "Range", "the bar is elastic", "Hooke's law no longer holds"
    ):
        breaks = steel.tensile_strength is not None and f.value > steel.tensile_strength
        fate = "breaks before it reaches this force" if breaks else "has yielded"
        work.findings.headline(f"The stress is {f.statement}: the bar {fate}.")
        work.findings.warn(
            "The stress is past yield, so no strain or elongation follows from it by Hooke's law."
        )
        return f.value
    strain = work.step("ε", f / E, NUMBER, "Strain, by Hooke's law", answer="strain")
    if L is None:
        work.findings.headline(f"The stress is {f.statement}, and the strain {strain.amount}.")
        return f.value
    stretch = work.step("δ", strain * L, SIZE, "Elongation", answer="elongation")
    work.findings.headline(
        f"The stress is {f.statement}, the strain {strain.amount}, and the elongation {stretch.amount}."
    )
    return f.value


def _strengths(work: Work, steel: Steel, A: Symbol, L: Symbol | None, E: Symbol) -> float:
    work.section("Yield and fracture")
    Py = work.step("P_y", steel.Fy * A, FORCE, "Yield load", answer="yield_load")
    strain = work.step("ε_y", steel.Fy / E, NUMBER, "Yield strain", answer="yield_strain")
    if L:
        work.step("δ_y", strain * L, SIZE, "Elongation at first yield", answer="yield_elongation")
    summary = f"The bar yields at {Py.amount}"
    if steel.tensile_strength is not None:
        Pf = work.step("P_f", steel.Fu * A, FORCE, "Fracture load", answer="fracture_load")
        summary += f" and fractures at {Pf.amount}"
    work.findings.headline(summary + ".")
    return strain.value


def _later_strains(
    work: Work, problem: Bar, L: Symbol, yield_strain: float
) -> tuple[float | None, float | None]:
    stages = (
        ("hardening", problem.strain_hardening, "sh", "the start of strain hardening"),
        ("fracture", problem.strain_fracture, "f", "fracture"),
    )
    if problem.strain_hardening or problem.strain_fracture:
        work.section("Beyond yield")
    earlier, earlier_stage = yield_strain, "yield"
    for name, quantity, mark, stage in stages:
        if quantity is None:
            continue
        if quantity.value < earlier:
            message = f"This must be at least the strain at {earlier_stage}, {work.amount(earlier, NUMBER)}."
            raise Refusal(f"strain_{name}", message)
        strain = work.givens.typed(f"ε_{mark}", quantity, f"Strain at {stage}")
        stretch = work.step(
            f"δ_{mark}", strain * L, SIZE, f"Elongation at {stage}", answer=f"{name}_elongation"
        )
        work.findings.headline(f"At {stage} it has stretched {stretch.amount}.")
        earlier, earlier_stage = strain.value, stage
    hardening, fracture = (quantity.value if quantity else None for _, quantity, _, _ in stages)
    return hardening, fracture
