"""What a bolt group and a weld group share: the load, the elastic method, and the final balance."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.errors import Refusal
from designs.calc.mechanics.center import Balance, moment_of
from designs.calc.reading.inputs import SignedSize, Size
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Bounded
from designs.calc.units import ANGLE, FORCE, MOMENT, SIZE, Measure
from designs.calc.working.expressions import Expr, Symbol, apply, sqrt, total
from designs.calc.working.solution import Table
from designs.calc.working.work import Work
from designs.kinds.shared.connections import Connection

DUST = 1e-9


class Eccentric(Connection):
    angle: Annotated[Quantity, Bounded(ANGLE, negative=True, least=-180, most=180)] | None = None
    height: SignedSize | None = None
    standoff: Size | None = None


def standoff_of(work: Work, problem: Eccentric, standoff: Quantity) -> Symbol:
    for key in ("angle", "height"):
        if getattr(problem, key):
            raise Refusal(
                key, "A load that stands out from the group acts straight down. Leave this out."
            )
    return work.givens.typed("e", standoff, "Load's distance out from the group")


@dataclass(frozen=True)
class Line:
    """The load's line of action: through a point, downward, and leaning to the right by an angle."""

    ex: Symbol
    ey: Symbol
    angle: Symbol

    @property
    def through(self) -> complex:
        return complex(self.ex.value, self.ey.value)

    @property
    def direction(self) -> complex:
        exact = cmath.rect(1, math.radians(self.angle.value - 90))
        return complex(round(exact.real, 15), round(exact.imag, 15))

    @property
    def moment(self) -> float:
        """Of a unit load about the centroid, counterclockwise."""
        moment = moment_of(self.direction, self.through)
        return moment if abs(moment) > DUST else 0


def line_of(work: Work, problem: Eccentric, ex: Symbol) -> Line:
    ey, angle = work.symbol("e_y", 0, SIZE), work.symbol("θ", 0, ANGLE)
    if problem.height:
        ey = work.givens.typed("e_y", problem.height, "Load's height above the centroid")
    if problem.angle and problem.angle.value:
        angle = work.givens.typed("θ", problem.angle, "Load's angle from the vertical")
    return Line(ex, ey, angle)


class Elastic(NamedTuple):
    P: Symbol
    worst: Symbol
    forces: list[complex]


def elastic(
    work: Work,
    line: Line,
    required: Symbol | None,
    points: Sequence[complex],
    amount: Symbol,
    J: Symbol | None,
    measure: Measure,
    outward: Callable[[Symbol, Symbol, Symbol], Expr] | None = None,
) -> Elastic:
    """`amount` is the number of bolts or the length of weld, which share the direct force.

    `outward` is the force out of the group's plane, from the load and a point's x and y.
    """
    P = load_or_unit(work, required)
    Px, Py = None, P
    if line.angle.value:
        Px = work.step("P_x", P * apply("sin", line.angle), FORCE, "The load, to the right")
        Py = work.step("P_y", P * apply("cos", line.angle), FORCE, "The load, downward")
    M = None
    if line.moment and J:
        arms = [Py * line.ex] + ([Px * line.ey] if Px and line.ey.value else [])
        M = work.step("M", total(arms), MOMENT, "Its clockwise moment about the centroid")

    def place(point: complex) -> tuple[Symbol, Symbol]:
        return work.symbol("x", tidy(point.real), SIZE), work.symbol("y", tidy(point.imag), SIZE)

    def components(point: complex) -> tuple[list[Expr], list[Expr]]:
        x, y = place(point)
        right: list[Expr] = [Px / amount] if Px else []
        down: list[Expr] = [Py / amount]
        return ([*right, M * y / J], [*down, M * x / J]) if M and J else (right, down)

    forces = [
        complex(sum(term.value for term in right), -sum(term.value for term in down))
        for right, down in map(components, points)
    ]
    sizes = [
        math.hypot(abs(force), outward(P, *place(point)).value if outward else 0)
        for force, point in zip(forces, points, strict=True)
    ]
    critical = points[max(range(len(points)), key=lambda n: sizes[n] * (1 - n * 1e-12))]
    right, down = components(critical)
    if M or outward:
        work.note(
            "The parts add up to most at the point "
            f"$x$ = {work.measurement(tidy(critical.real))}, $y$ = {work.measurement(tidy(critical.imag))} "
            "from the centroid."
        )
    size: Expr = work.step("r_y", total(down), measure, "Force there, downward")
    others = [work.step("r_x", total(right), measure, "To the right")] if right else []
    if outward:
        answer = "bending_force" if required else ""
        others.append(
            work.step(
                "r_z",
                abs(outward(P, *place(critical))),
                measure,
                "Out of the plane, from bending",
                answer=answer,
            )
        )
    if others:
        size = sqrt(total(each**2 for each in (*others, size)))
    worst = work.step("r", size, measure, "Resultant", answer="elastic_force" if required else "")
    return Elastic(P, worst, forces)


def load_or_unit(work: Work, required: Symbol | None) -> Symbol:
    P = required or work.one(FORCE).named("P")
    if not required:
        work.note(f"With no load given, this is worked for {P.amount.replace('kips', 'kip')}.")
    return P


def tidy(value: float) -> float:
    return round(value, 9) + 0.0


def found(balance: Balance | None, key: str) -> Balance:
    if balance is None:
        raise Refusal(
            key, "No instantaneous center could be found for this group, so no strength is given."
        )
    return balance


def lever_arm(work: Work, line: Line, center: complex) -> Symbol:
    x, y = (work.amount(round(part, 4) + 0.0, SIZE) for part in (center.real, center.imag))
    work.note(
        f"Trial centers are moved until the forces balance, at $x$ = {x}, $y$ = {y} from the centroid."
    )
    arm = abs(moment_of(line.direction, line.through - center))
    return work.step(
        "r_0", Symbol("", arm, work.unit(SIZE)), SIZE, "From the center to the load's line"
    )


def moment_about_center(balance: Balance, points: Sequence[complex]) -> float:
    center = balance.center or 0
    return sum(abs(f) * abs(p - center) for f, p in zip(balance.forces, points, strict=True))


def show_equilibrium(work: Work, line: Line, balance: Balance, unit: str) -> None:
    resisted, applied = sum(balance.forces), balance.load * line.direction
    rows = [
        ["To the right", figure(applied.real), figure(resisted.real)],
        ["Downward", figure(-applied.imag), figure(-resisted.imag)],
    ]
    work.add(Table(f"The forces balance too, in units of {unit}", ["", "Load", "Resisted"], rows))


def lengths_in(work: Work) -> str:
    return f"lengths in {'inches' if work.system is System.US else 'millimeters'}"


def figure(value: float) -> str:
    return numbers.rounded(round(value, 4) + 0.0)
