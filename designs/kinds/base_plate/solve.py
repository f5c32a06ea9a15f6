"""The kind `base_plate`: the plate under an axially loaded column."""

from designs.calc.aisc.materials import shape_given, table_value
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import NUMBER, SIZE
from designs.calc.working.expressions import Symbol, literal, maximum, minimum, sqrt
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work
from designs.kinds.shared.plates.design import Plan, Plate
from designs.kinds.shared.plates.figures import PlateOnConcrete
from designs.kinds.shared.plates.inputs import PlateProblem

# By form: the keys of its depth and width, and the share of each that lies between the plate's folds.
FOOTPRINTS = {
    Form.I: (("d", "0.95"), ("bf", "0.8")),
    Form.BOX: (("Ht", "0.95"), ("B", "0.95")),
    Form.ROUND: (("OD", "0.8"), ("OD", "0.8")),
}


def solve(work: Work, problem: PlateProblem) -> None:
    shape = problem.shape
    if shape.form not in FOOTPRINTS:
        raise Refusal(
            "shape", f"This is for an I or a tube, and {shape.name} is {shape.form.value}."
        )
    work.givens.add(shape_given(shape))
    d, b = (table_value(work, shape, key) for key, _ in FOOTPRINTS[shape.form])
    b = b.named("B_c") if b.name == "B" else b
    along, across = (
        literal(share) * size
        for (_, share), size in zip(FOOTPRINTS[shape.form], (d, b), strict=True)
    )
    if problem.steel and not problem.plate.steel:
        work.findings.warn(
            "The steel named is the column's, which plays no part here. If it is "
            "meant for the plate, give it as the plate's."
        )
        work.solution.proviso = "That is for a plate of the usual steel: see the warning."
    plate = Plate(work, problem)
    area, least = plate.required_area(), d.value
    if problem.plate.N is UNKNOWN:
        balanced = maximum(sqrt(maximum(area, d * b)) + (along - across) / 2, d)
        least = work.step(
            "N", balanced, SIZE, "Length that makes the two cantilevers about equal"
        ).value
        work.findings.before_rounding("N", lambda: least)
    plan = plate.plan(least, b.value)
    for key, size, own in (("N", plan.N, d), ("B", plan.B, b)):
        if size.value < own.value * (1 - TOLERANCE):
            holder = "plate" if getattr(problem.plate, key) is not UNKNOWN else "support"
            raise Refusal(f"{holder}.{key}", f"This is less than the column's {own.amount}.")
    work.section("Thickness of the plate", "Manual Part 14")
    m = work.step("m", (plan.N - along) / 2, SIZE, "Cantilever along the length", answer="m")
    n = work.step("n", (plan.B - across) / 2, SIZE, "Cantilever across the width", answer="n")
    between = [_between_flanges(work, plan, d, b)] if shape.form is Form.I else []
    thickness = plate.thickness(plan, work.step("l", maximum(m, n, *between), SIZE, "The longest"))
    sizes = plan.N.value, plan.B.value, thickness.available.value
    work.illustrate(
        PlateOnConcrete(
            "The plate, and the strip that bends", shape, *sizes, n.value, m.value, True
        )
    )
    work.findings.leave_unchecked("The anchor rods and welds, and any shear or moment at the base.")
    plate.conclude(plan, thickness)


def _between_flanges(work: Work, plan: Plan, d: Symbol, bf: Symbol) -> Symbol:
    assert plan.bearing.required is not None
    used = 4 * d * bf / (d + bf) ** 2 * (plan.bearing.required / plan.bearing.available)
    X = work.step(
        "X", minimum(used, 1) if used.value > 1 else used, NUMBER, "How heavily the plate is loaded"
    )
    share = work.step(
        "λ",
        minimum(2 * sqrt(X) / (1 + sqrt(1 - X)), 1),
        NUMBER,
        "Factor for a lightly loaded plate",
    )
    return work.step(
        "λn′", share * sqrt(d * bf) / 4, SIZE, "Cantilever between the flanges", answer="lambda_n"
    )
