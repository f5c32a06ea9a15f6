"""One bolt of a group: its size, its room, and its strength in shear."""

from itertools import combinations
from typing import NamedTuple

from designs.calc.aisc import bolts, spacing
from designs.calc.aisc.holes import listed_size
from designs.calc.catalogue.fasteners import BoltChoice
from designs.calc.errors import Missing
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.bolt_group.inputs import BoltGroup
from designs.kinds.shared import connections
from designs.kinds.shared.eccentric import tidy


class Bolt(NamedTuple):
    grade: BoltChoice
    d: Symbol
    shear: Symbol


def diameter(work: Work, problem: BoltGroup) -> Symbol:
    if problem.bolt is None:
        raise Missing("bolt", "Give the bolts' diameter, for their strength.")
    return work.givens.typed(
        "d", problem.bolt, f"Bolts, {problem.grade.name}" if problem.grade else "Bolts"
    )


def one_bolt(work: Work, problem: BoltGroup, points: tuple[complex, ...]) -> Bolt:
    d = diameter(work, problem)
    if problem.grade is None:
        raise Missing("grade", "Give the bolts' grade, for their strength.")
    work.section("Bolt shear", "Section J3")
    listed_size(work, d, "bolt")
    if len(points) > 1:
        closest = min(abs(a - b) for a, b in combinations(points, 2))
        key = "pitch" if problem.pitch and problem.pitch.value <= d.value else "gage"
        connections.must_clear(
            work, closest, d.value, "bolts" if problem.bolts else key, "The bolts overlap"
        )
        spacing.check_min_spacing(work, tidy(closest), d)
    work.findings.assume(
        "The group is not an end-loaded splice, so its length does not reduce $F_nv$."
    )
    Fnv = bolts.shear_stress(work, problem.grade, 0)
    if problem.grade.is_slip_critical:
        bolts.leave_slip_unchecked(work, problem.grade)
    return Bolt(problem.grade, d, bolts.bolt_shear(work, Fnv, d, problem.planes, "bolt_shear"))
