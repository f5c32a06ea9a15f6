"""The column, under the beam's flange forces."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from designs.calc.aisc.concentrated import CONCEPT, LoadedWeb, left_for_stiffeners, panel_zone
from designs.calc.aisc.materials import Member
from designs.calc.aisc.webs import IShape
from designs.calc.units import FORCE, MOMENT, SIZE
from designs.calc.working.expressions import Symbol, magnitude, maximum, total
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.moment_connection.inputs import ColumnInput
from designs.kinds.shared import verdict
from designs.kinds.shared.combined import Case
from designs.kinds.shared.webs.figures import Failure, sketch


class Column:
    def __init__(self, work: Work, given: ColumnInput) -> None:
        self.work, self.given = work, given
        with work.about(About("column_", "Column")):
            self.web = IShape(
                Member(work, given.shape, given.steel, "column.steel"), "column.shape"
            )
            end = (
                work.givens.typed("x", given.end, "From the top flange to its end")
                if given.end
                else None
            )
        if end is None:
            work.findings.assume("The beam is far from the column's end.")
        self.loaded = LoadedWeb(self.web, end)

    def local_states(self, top: Symbol, bottom: Symbol) -> Iterator[LimitState]:
        """`top` and `bottom` are the thicknesses that bear on it."""
        work, loaded = self.work, self.loaded
        thinner = min(top, bottom, key=lambda each: each.value)
        for name, failure, strength in (
            ("flange_local_bending", Failure.FLANGE_BENDING, loaded.flange_bending),
            (
                "web_local_yielding",
                Failure.YIELDING,
                partial(loaded.web_yielding, thinner.named("l_b")),
            ),
            (
                "web_crippling",
                Failure.CRIPPLING,
                partial(loaded.web_crippling, bottom.named("l_b")),
            ),
        ):
            with work.about(About(title="Column")):
                available = strength(name)
            sketch(work, failure)
            yield verdict.limit_state(work, name, available)

    def needs_stiffeners(self, states: list[LimitState], force: Symbol) -> bool:
        work = self.work
        left = left_for_stiffeners(work, force, (state.available for state in states), "column")
        work.findings.answer("stiffeners", bool(left))
        if left:
            work.findings.headline(f"The column needs stiffeners, to carry {left.amount}.")
        return bool(left)

    def panel(self, cases: list[Case], arm: Symbol) -> LimitState:
        work = self.work
        if not self.given.axial:
            work.findings.assume("The column's axial force is too small to weaken the panel zone.")
        if not self.given.shear:
            work.findings.assume("The story shear, which relieves the panel zone, is left out.")
        trial = IShape(self.web.member.on(work.scratch()), "column.shape")
        worst = (
            max(cases, key=lambda case: round(_panel(trial, case, arm).ratio or 0, 9))
            if cases
            else None
        )
        state = _panel(self.web, worst, arm)
        sketch(work, Failure.PANEL)
        return state

    def needs_a_doubler(self, state: LimitState, shear: Symbol) -> bool:
        work, is_needed = self.work, not state.passes
        work.section(
            "Is a doubler plate needed?", "Section J10.9", folded=not is_needed, concept=CONCEPT
        )
        more = self.web.tw * (shear / state.available - 1)
        found = work.step(
            "t_d",
            more if is_needed else maximum(more, 0),
            SIZE,
            "Thickness to add to the web, of the same steel",
            answer="doubler_thickness",
        )
        work.findings.answer("doubler", is_needed)
        if is_needed:
            work.findings.headline(f"Its web needs a doubler plate, at least {found.amount} thick.")
        return is_needed


def _panel(web: IShape, case: Case | None, arm: Symbol) -> LimitState:
    work, name, shear, axial = web.work, web.work.method.required_name, None, None
    work.section("Column: panel zone shear", "Section J10.6", concept=CONCEPT)
    if case:
        if case.combination.number:
            work.note(f"The worst for it is {case.label}.")
        forces = case.formulas
        moments = total(forces[key] for key in ("moment", "far_moment") if key in forces)
        turning = work.step(f"Σ{name('M')}", magnitude(moments), MOMENT, "The beams' moments")
        formula = turning / arm
        if "column.shear" in forces:
            formula = magnitude(
                formula
                - work.step(
                    f"{name('V')},c", magnitude(forces["column.shear"]), FORCE, "Story shear"
                )
            )
        shear = work.step(name("V"), formula, FORCE, "Shear in the panel", answer="panel_shear")
        if "column.axial" in forces:
            axial = work.step(
                name("P"), magnitude(forces["column.axial"]), FORCE, "Axial force in the column"
            )
    available = panel_zone(web, axial, None, "column.axial", "panel_zone")
    return replace(verdict.limit_state(work, "panel_zone", available), required=shear)
