"""The kind `bearing_plate`: the plate under a beam's end."""

from designs.calc.aisc.concentrated import LoadedWeb
from designs.calc.aisc.materials import Member
from designs.calc.aisc.webs import IShape
from designs.calc.errors import Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import SIZE
from designs.calc.working.work import Work
from designs.kinds.shared import verdict
from designs.kinds.shared.plates.design import Plate
from designs.kinds.shared.plates.figures import PlateOnConcrete
from designs.kinds.shared.plates.inputs import PlateProblem
from designs.kinds.shared.rounding import up_to
from designs.kinds.shared.webs.figures import Failure, sketch


def solve(work: Work, problem: PlateProblem) -> None:
    plate, web = Plate(work, problem), IShape(Member(work, problem.shape, problem.steel), "shape")
    loaded = LoadedWeb(web, work.symbol("x", 0, SIZE))
    least = loaded.least_bearing(plate.P, True, "N_required")
    work.findings.before_rounding("N", lambda: least.value)
    plate.required_area()
    plan, states = plate.plan(least.value, web.bf.value), []
    for name, failure, strength in (
        ("web_yielding", Failure.YIELDING, loaded.web_yielding),
        ("web_crippling", Failure.CRIPPLING, loaded.web_crippling),
    ):
        available = strength(plan.N, name)
        sketch(work, failure)
        states += verdict.check_each(work, [verdict.limit_state(work, name, available)], plate.P)
    if plan.N.value < web.k.value:
        work.findings.warn(
            f"The bearing length should be at least {web.k.statement} (Section J10.2 of 360-16)."
        )
    if (
        problem.plate.N is UNKNOWN
        and problem.plate.B is UNKNOWN
        and plan.B.value > 2 * web.bf.value
    ):
        longer = up_to((plan.N * plan.B / web.bf).value, plate.step.value)
        work.findings.warn(
            "The least length makes a plate over twice as wide as the flange, and so a thick one. "
            f"If the wall has room, give a length of {work.measurement(longer)}."
        )
    work.section("Thickness of the plate", "Manual Part 14")
    if plan.B.value < 2 * web.k.value:
        raise Refusal(
            "plate.B",
            f"The plate must be at least 2k wide, which is {work.amount(2 * web.k.value, SIZE)}.",
        )
    n = work.step(
        "n", plan.B / 2 - web.k, SIZE, "Cantilever, from the toe of the fillet", answer="n"
    )
    thickness = plate.thickness(plan, n)
    sizes = plan.N.value, plan.B.value, thickness.available.value
    work.illustrate(
        PlateOnConcrete(
            "The plate, and the strip that bends", problem.shape, *sizes, n.value, None, False
        )
    )
    work.findings.assume("The beam's end is held against twisting (Section J10.7).")
    plate.conclude(plan, thickness, *states)
