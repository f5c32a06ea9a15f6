"""The members' cross-sections, each listed once however many members share it."""

import math
from collections import defaultdict
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import compression
from designs.calc.aisc.materials import Member, choose_steel, shape_given, table_value
from designs.calc.catalogue.shapes import Form
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.structure import Structure
from designs.calc.units import AREA, FORCE
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import About, Work
from designs.kinds.frame.inputs import DIRECT, Frame, FrameMember

MOST_NAMED = 6


class CrossSection(NamedTuple):
    members: str  # that have it, in words
    A: Symbol
    I: Symbol | None  # None for a bar
    Pns: Symbol | None  # only where the stiffness depends on it


def sections_of(work: Work, problem: Frame, structure: Structure) -> list[CrossSection]:
    """For each member in turn."""
    alike: dict[object, list[int]] = defaultdict(list)
    for n, member in enumerate(problem.members):
        _refuse_unless_described(member, f"members.{n + 1}")
        sizes = (each and each.value for each in (member.A, member.I))
        alike[member.shape and member.shape.name, member.axis, member.type, *sizes].append(n)
    found: dict[int, CrossSection] = {}
    for indices in alike.values():
        names = [structure.struts[n].name for n in indices]
        named = numbers.listing(
            names if len(names) <= MOST_NAMED else [*names[:3], f"{len(names) - 3} more"]
        )
        with work.about(About("section_", named)):
            section = _section(work, problem, problem.members[indices[0]], named)
        found |= dict.fromkeys(indices, section)
    return [found[n] for n in range(len(problem.members))]


def _refuse_unless_described(member: FrameMember, key: str) -> None:
    if member.shape and (member.A or member.I):
        raise Refusal(
            f"{key}.{'A' if member.A else 'I'}",
            "Give the member's shape or its properties, but not both.",
        )
    if member.type == "bar" and member.I:
        raise Refusal(
            f"{key}.I",
            "A bar is pinned at both ends, and does not bend. Make its type a beam, or leave this out.",
        )
    if not (member.shape or member.A):
        raise Missing(
            f"{key}.{'A' if member.I else 'shape'}",
            "Give the member's shape, or its area and moment of inertia.",
        )
    if member.type == "beam" and not (member.shape or member.I):
        raise Missing(f"{key}.I", "A beam needs its moment of inertia.")
    if member.type == "beam" and member.shape and member.shape.form is Form.ANGLE:
        raise Refusal(
            f"{key}.shape",
            "A single angle does not bend in the frame's plane alone. Give A and I, if it is held to.",
        )


def _section(work: Work, problem: Frame, given: FrameMember, named: str) -> CrossSection:
    is_beam, shape = given.type == "beam", given.shape
    softens = is_beam and problem.analysis == DIRECT
    if shape is None:
        assert given.A is not None
        A, I = (
            work.givens.typed("A", given.A, "Area"),
            work.givens.typed("I", given.I, "Moment of inertia") if given.I else None,
        )
        if not softens:
            return CrossSection(named, A, I, None)
        work.findings.assume("It has no slender elements.")
        Fy = choose_steel(work, problem.steel, "W", Product.SHAPE, 0).Fy
        return CrossSection(named, A, I, work.computed("P_ns", Fy * A, FORCE))
    member = Member(work if softens else work.scratch(), shape, problem.steel)
    work.givens.add(shape_given(shape))
    A, I = (
        table_value(work, member.shape, "A"),
        table_value(work, member.shape, f"I{given.axis}") if is_beam else None,
    )
    if not softens:
        return CrossSection(named, A, I, None)
    scratch = work.scratch()
    effective = Symbol(
        "A_e", compression.area_at_yield(scratch, member.on(scratch)).value, work.unit(AREA)
    )
    formula = member.steel.Fy * (A if math.isclose(effective.value, A.value) else effective)
    return CrossSection(named, A, I, work.computed("P_ns", formula, FORCE))
