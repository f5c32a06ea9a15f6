"""A web with transverse stiffeners: their spacing, each sort of panel, and the stiffeners' own size."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import NamedTuple

from designs.calc.aisc import panels, shear
from designs.calc.aisc.flexure.girders import greatest_slenderness
from designs.calc.aisc.materials import Member, choose_steel, elastic_modulus
from designs.calc.aisc.webs import IShape, has_one_web
from designs.calc.basis import Edition
from designs.calc.catalogue.shapes import Shape
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, MOMENT, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, sqrt
from designs.calc.working.solution import TOLERANCE, Given, LimitState
from designs.calc.working.work import About, Work
from designs.kinds.beam.inputs import BeamProblem, Stiffeners

KEYS = ("end_spacing", "tension_field", "panel", "end_post", "stiffeners")
END, INTERIOR = "end", "interior"


class PanelForces(NamedTuple):
    shear: Expr | None
    moment: float | None
    where: str = ""


# From a sort of panel and the end panels' length, the most that acts in it; None if there is no such panel.
Forces = Callable[[str, float], PanelForces | None]


class Worked(NamedTuple):
    panel: panels.Panel
    state: LimitState


def is_stiffened(problem: BeamProblem, shape: Shape) -> bool:
    """Whether it is worked panel by panel. A channel's web takes only a spacing."""
    keys = [key for key in KEYS if getattr(problem, key)]
    keys += ["stiffener_spacing"] * (problem.stiffener_spacing is UNKNOWN)
    is_an_I = has_one_web(shape) and problem.axis == "x" and shear.can_be_worked(shape)
    if keys and not is_an_I:
        raise Refusal(keys[0], "This is for the web of an I bent about x, with no cover plates.")
    if keys and not (problem.stiffener_spacing or problem.end_spacing):
        raise Missing("stiffener_spacing", "Give the stiffeners' spacing, or ? to find it.")
    return is_an_I and bool(keys or problem.stiffener_spacing)


class Stiffened:
    def __init__(
        self, member: Member, problem: BeamProblem, forces: Forces, sorts: tuple[str, ...]
    ) -> None:
        self.member, self.work, self.problem, self.forces = member, member.work, problem, forces
        if problem.end_post and self.work.edition is Edition.AISC_16:
            raise Refusal(
                "end_post", "A tension field in an end panel is new in 360-22. Choose that edition."
            )
        if (post := problem.end_post) and post.overhang.value < post.thickness.value:
            raise Refusal(
                "end_post.overhang",
                "This runs from the stiffeners' inner face, so it is at least their thickness.",
            )
        if post and post.width.value > 16 * post.thickness.value * (1 + TOLERANCE):
            self.work.findings.warn(
                "The end post's stiffeners are thinner than 1/16 of their width (Section J10.8)."
            )
        if problem.end_post and END not in sorts:
            raise Refusal("end_post", "This is for an end panel.")
        asked = {
            END: problem.end_spacing or problem.stiffener_spacing,
            INTERIOR: problem.stiffener_spacing,
        }
        self.sought = [sort for sort in sorts if asked[sort] is UNKNOWN]
        self.hopeless: list[str] = []
        self.worked: dict[str, Worked] = {}
        self.spacings: dict[str, float | None] = {}
        for sort in sorts:
            given = asked[sort]
            if self.forces(sort, self.end_length) or sort == END:
                self.spacings[sort] = (
                    self._find(sort) if given is UNKNOWN else given.value if given else None
                )

    @property
    def end_length(self) -> float:
        return self.spacings.get(END) or 0

    @property
    def widest(self) -> float | None:
        """None where some of the web has no stiffeners."""
        spacings = list(self.spacings.values())
        return max(filter(None, spacings)) if all(spacings) else None

    def _forces_in(self, sort: str, a: float | None) -> PanelForces:
        found = self.forces(sort, (a or math.inf) if sort == END else self.end_length)
        assert found is not None
        return found

    def _trial(self, sort: str, a: float | None) -> Worked:
        scratch = self.work.scratch()
        return self._work_out(IShape(self.member.on(scratch), "shape"), sort, a)

    def _find(self, sort: str) -> float | None:
        """The greatest spacing that passes. A panel only weakens as it grows, so halving finds it."""
        bare = self._trial(sort, None)
        if bare.state.required is None:
            raise Missing("shear", "Give the shear to space the stiffeners for.")
        web = bare.panel.web

        def is_allowed(a: float | None) -> bool:
            spacing = web.work.symbol("a", a, SIZE) if a else None
            return (
                web.slenderness.value
                <= greatest_slenderness(bare.panel.common, web.h, spacing).value
            )

        if bare.state.passes and is_allowed(None):
            return None
        step = self.work.by_system(1, 10).value
        spacings = [
            n * step for n in range(1, int(panels.WIDEST_ASPECT * web.h.value / step + 1e-9) + 1)
        ] or [step]
        count = bisect_left(
            spacings, True, key=lambda a: not (self._trial(sort, a).state.passes and is_allowed(a))
        )
        if not count:
            self.hopeless.append(sort)
            count = bisect_left(
                spacings, True, key=lambda a: self._trial(sort, a).panel.plain.Cv1.value < 1
            )
        return spacings[max(count - 1, 0)]

    def _work_out(self, web: IShape, sort: str, spacing: float | None, answer: str = "") -> Worked:
        work, forces, given = web.work, self._forces_in(sort, spacing), self.problem.end_post
        field: panels.EndPost | bool = sort == INTERIOR and self.problem.tension_field
        if given and sort == END:
            field = panels.EndPost(
                work.givens.typed("b_st", given.width, "Each bearing stiffener's width"),
                work.givens.typed("t_st", given.thickness, "Their thickness"),
                work.givens.typed("l_e", given.overhang, "From their inner face to the end"),
                None if forces.moment is None else Symbol("M_r", forces.moment, work.unit(MOMENT)),
            )
        panel = panels.Panel(
            web, work.symbol("a", spacing, SIZE) if spacing else None, field, answer
        )
        return Worked(panel, self._checked(work, panel, sort, forces))

    def _checked(
        self, work: Work, panel: panels.Panel, sort: str, forces: PanelForces
    ) -> LimitState:
        required = None
        if forces.shear:
            name, title = work.method.required_name("V"), f"Maximum shear{forces.where}"
            answer = "interior_shear" if sort == INTERIOR and self.problem.span else ""
            required = work.step(name, forces.shear, FORCE, title, answer=answer)
            work.check(panel.available, required, "Check")
        title = f"Shear in an {sort} panel" if len(self.spacings) > 1 else "Shear"
        return LimitState(
            "shear_strength", title, panel.available, required, working=work.solution.sections[-1]
        )

    def states(self) -> Iterator[LimitState]:
        work, problem = self.work, self.problem
        web = IShape(self.member, "shape")
        for sort, a in self.spacings.items():
            title = f"Shear in the {sort} panel{'s' * bool(problem.span)}"
            work.section(title, "Section G2", concept="tension-field")
            self._state_spacing(sort, a)
            answer = f"{sort}_panel" if problem.span else "shear_strength"
            self.worked[sort] = self._work_out(web, sort, a, answer)
        worst = max(
            (each.state for each in self.worked.values()), key=lambda state: state.ratio or 0
        )
        work.findings.answer("shear_strength", worst.available)
        if worst.required:
            work.findings.answer("shear", worst.required)
        yield from (each.state for each in self.worked.values())
        if not (problem.tension_field or problem.end_post):
            work.findings.assume("No tension field action is counted on.")
        if problem.stiffeners and any(self.spacings.values()):
            sized = list(self._stiffeners(web, problem.stiffeners))
            if all(state.passes for state in sized) or self._needs_stiffeners():
                yield from sized
            else:
                work.findings.warn(
                    "The stiffeners are too small to be counted on, but the web is strong enough without them."
                )
        elif any(self.spacings.values()):
            work.findings.leave_unchecked("The stiffeners themselves.")

    def _needs_stiffeners(self) -> bool:
        bare = [self._trial(sort, None) for sort in self.spacings]
        web, common = bare[0].panel.web, bare[0].panel.common
        is_too_thin = web.slenderness.value > greatest_slenderness(common, web.h, None).value
        return is_too_thin or not all(each.state.required and each.state.passes for each in bare)

    def _state_spacing(self, sort: str, a: float | None) -> None:
        work, problem = self.work, self.problem
        key = "end_spacing" if sort == END and problem.span else "stiffener_spacing"
        label = "End panels' length" if key == "end_spacing" else "Stiffener spacing"
        if sort not in self.sought:
            if given := getattr(problem, key):
                work.givens.typed("a", given, label)
            elif a:
                work.givens.typed("a", Quantity(a, SIZE), "Stiffener spacing")
        elif sort in self.hopeless:
            work.note(
                f"Closer stiffeners than {work.measurement(a or 0)} add nothing, so that is tried."
            )
            work.findings.headline(f"No spacing is enough for the {sort} panel. Use a thicker web.")
        elif a:
            title = "The greatest spacing that passes, by trial"
            found = work.step("a", work.symbol("", a, SIZE), SIZE, title, answer=key, exact=True)
            work.findings.headline(f"Make the {sort} panel no longer than {found.amount}.")
        elif sort == END or END not in self.sought or self.end_length:
            where = " outside the end panels" if self.end_length else ""
            work.findings.headline(f"The web needs no intermediate stiffeners{where}.")

    def _stiffeners(self, web: IShape, given: Stiffeners) -> Iterator[LimitState]:
        work = self.work
        clause = "Section G2.3" if work.edition is Edition.AISC_16 else "Section G2.4"
        work.section("Transverse stiffeners", clause, concept="tension-field")
        work.findings.leave_unchecked("The stiffeners' welds to the web.")
        with work.about(About("stiffener_", "Stiffeners")):
            b = work.givens.typed("b_st", given.width, "Width of one plate")
            t = work.givens.typed("t_st", given.thickness, "Thickness")
            work.givens.add(Given("Placed", "in pairs" if given.pair else "on one side"))
            steel = self.member.steel
            if given.steel:
                steel = choose_steel(
                    work, given.steel, "PL", Product.PLATE, t.value, "stiffeners.steel"
                )
            Fyst = steel.Fy.named("F_yst")
        ratio = work.step("b_st/t_st", b / t, NUMBER, "Width-to-thickness ratio")
        most = work.step(
            "λ_r",
            0.56 * sqrt(elastic_modulus(work) / Fyst),
            NUMBER,
            "Its limit",
            panels.stiffener_clause(work, 16),
        )
        if not work.check(most, ratio, "Check"):
            yield LimitState(
                "stiffener_slenderness", "The stiffeners' slenderness", most, ratio, is_a_limit=True
            )
        ratios = [
            panel.shear_ratio(state.required)
            for panel, state in self.worked.values()
            if state.required
        ]
        if not ratios:
            work.findings.assume(
                "With no shear given, the stiffeners are sized for the panel's full strength."
            )
        rho = max(ratios, key=lambda each: each.value, default=work.symbol("ρ_w", 1))
        spacings = {panel.a.value: panel.a for panel, _ in self.worked.values() if panel.a}
        required = panels.required_inertia(web, Fyst, spacings.values(), rho)
        own = panels.stiffener_inertia(web, b, t, given.pair)
        work.check(own, required, "Check")
        yield LimitState("Ist", "The stiffeners' moment of inertia", own, required)
