"""What every kind of connection reads, and how each ends."""

from collections.abc import Callable, Iterable
from typing import Annotated, TypeVar

from designs.calc.aisc.holes import HOLE_TYPES
from designs.calc.aisc.materials import Steel, choose_steel
from designs.calc.catalogue.fasteners import BoltChoice, Electrode
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.inputs import ForceLoad, Problem, SteelChoice, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import (
    BoltGradeName,
    Choice,
    Count,
    Diameter,
    ElectrodeName,
)
from designs.calc.units import FORCE
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import TOLERANCE, Given, LimitState, Origin
from designs.calc.working.work import Work
from designs.kinds.shared import demand, verdict

BoltDiameter = Annotated[Quantity, Diameter()]
BoltGrade = Annotated[BoltChoice, BoltGradeName()]
HoleType = Annotated[str, Choice(*HOLE_TYPES)]
Planes = Annotated[int, Count(6)]
AnyElectrode = Annotated[Electrode, ElectrodeName()]
_Option = TypeVar("_Option")


class Connection(Problem):
    load: ForceLoad | None = None
    half_live: YesNo = False


def required_strength(
    work: Work, problem: Connection, letter: str, sought: str = "", one_way: bool = False
) -> Symbol | None:
    """None where there is no load, or it is the unknown. `sought` is any other unknown's key."""
    unknown = demand.unknown_key(problem.load)
    if sought and unknown:
        raise SecondUnknown(sought)
    if sought and not problem.load:
        raise Missing("load", "Give the load to design for.")
    if not problem.load or unknown:
        return None
    load, half_live = problem.load, problem.half_live
    values = [v.value for _, each in load.entries() if isinstance(each, tuple) for v in each]
    values += [load.total.value] if isinstance(load.total, Quantity) else []
    if one_way or min(values, default=0) >= 0:
        return demand.required_strength(work, load, half_live, FORCE, letter, "uplift")
    worst = demand.greatest(demand.both_ways(work, load, half_live, FORCE, letter, "load"))
    work.findings.assume(demand.AS_STRONG_REVERSED)
    work.findings.answer("required", worst.size)
    demand.answer_combination(work, worst.combination)
    return worst.size


def conclude(
    work: Work,
    problem: Connection,
    states: list[LimitState],
    required: Symbol | None,
    one_way: bool = False,
) -> None:
    available = verdict.available_strength(work, states, FORCE, "R")
    if required:
        verdict.judge(work, available, required)
    elif problem.load:
        verdict.find_largest_load(
            work, problem.load, problem.half_live, available, either_way=not one_way
        )


def open_with(work: Work, finding: str) -> None:
    work.solution.headline.insert(0, finding)


def plate_steel(work: Work, choice: SteelChoice, thickness: float, key: str) -> Steel:
    return choose_steel(work, choice, "PL", Product.PLATE, thickness, key)


def worst_ratio(states: Iterable[LimitState], required: Symbol) -> float:
    return required.value / min(state.available.value for state in states)


def first_that_works(
    options: Iterable[_Option], ratio_of: Callable[[_Option], float]
) -> tuple[_Option, bool]:
    """The first option whose ratio is no more than 1; or else the first that comes nearest."""
    tried = []
    for option in options:
        ratio = ratio_of(option)
        if ratio <= 1 + TOLERANCE:
            return option, True
        tried.append((round(ratio, 9), option))
    return min(tried, key=lambda each: each[0])[1], False


def must_clear(work: Work, distance: float, needed: float, key: str, fault: str) -> None:
    if distance <= needed * (1 + TOLERANCE):
        raise Refusal(key, f"{fault}: this must be more than {work.measurement(needed)}.")


def count_needed(count: int, states: Iterable[LimitState]) -> float | None:
    """The load over one bolt's share of the strength, if rounding that up gives the count."""
    needed = count * max((state.ratio or 0 for state in states), default=0)
    return needed if count - 1 < needed <= count else None


def grade_or_usual(work: Work, given: BoltChoice | None) -> BoltChoice:
    grade = given or work.catalogue.fasteners.grade("A325-N", work.edition)
    work.givens.add(Given("Bolts", grade.name, origin=Origin.TYPED if given else Origin.ASSUMED))
    return grade
