"""The two sorts of composite section: their areas, and their concrete's and bars' moments of inertia."""

import re
from collections import Counter

from designs.calc.aisc.composite import columns
from designs.calc.aisc.composite.columns import Bars
from designs.calc.aisc.concrete import GREATEST_BAR_FY, refuse_if_over
from designs.calc.aisc.flexure import recognized
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import Member
from designs.calc.aisc.tension import round_area
from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.recognize import Box
from designs.calc.units import AREA, INERTIA, NUMBER, SIZE, STRESS, convert
from designs.calc.working.expressions import PI, Expr, Symbol, maximum, times, total
from designs.calc.working.solution import Given
from designs.kinds.composite_column.inputs import BarsInput, CompositeColumn, Encasement

USUAL_BAR_FY = {System.US: 60, System.SI: 420}
LEAST_STEEL, LEAST_BARS, MOST_BARS = 0.01, 0.004, 0.08


class Encased:
    is_filled = False

    def __init__(self, member: Member, given: Encasement, bars: BarsInput | None) -> None:
        work = self.work = member.work
        self.member, self.As = member, member["A"].named("A_s")
        if bars is None:
            raise Missing("bars.count", "Section I2.1a needs longitudinal bars in an encasement.")
        if bars.count % 4:
            raise Refusal(
                "bars.count",
                "The bars stand evenly around the four faces, so give 4, 8, 12 or so on.",
            )
        self.width = work.givens.typed("h_1", given.width, "Encasement's width, along the flanges")
        self.depth = work.givens.typed("h_2", given.depth, "Its depth, along the web")
        for key, size, least in (("width", self.width, "bf"), ("depth", self.depth, "d")):
            if size.value <= member.shape[least]:
                raise Refusal(
                    f"encasement.{key}",
                    f"This does not cover the steel, which is {member[least].amount}.",
                )
        work.givens.add(Given("Bars", f"{bars.count}, evenly around the faces"))
        self.bar = work.givens.typed("A_b", bars.area, "Area of one bar")
        self.places = self._places(
            bars.count, work.givens.typed("e", bars.edge, "From a face to a bar's center").value
        )
        Fysr = work.givens.typed_or(
            "F_ysr", bars.Fy, USUAL_BAR_FY[work.system], STRESS, "Bars' yield stress"
        )
        refuse_if_over(work, Fysr, GREATEST_BAR_FY, "bars.Fy", "bars")
        self.Ag = work.step("A_g", self.width * self.depth, AREA, "Gross area")
        Asr = work.step("A_sr", work.symbol("n", bars.count) * self.bar, AREA, "Area of the bars")
        if not work.check(self.As, LEAST_STEEL * self.Ag, "Least steel", "Section I2.1a"):
            raise Refusal(
                "encasement.width",
                "The steel is under 1% of the section, so Section I2.1 does not apply.",
            )
        if not work.check(Asr, LEAST_BARS * self.Ag, "Least reinforcement", "Section I2.1a"):
            raise Refusal(
                "bars.area",
                "The bars are under 0.4% of the section, the least that Section I2.1a allows.",
            )
        if Asr.value > MOST_BARS * self.Ag.value:
            raise Refusal(
                "bars.area", "The bars are over 8% of the section. This is the area of one bar."
            )
        self.Ac = work.step(
            "A_c", self.Ag - self.As - Asr, AREA, "Area of the concrete", answer="Ac"
        )
        self.bars: Bars | None = Bars(Asr, Fysr)
        self.steel_area: Expr = self.As + Asr
        work.findings.leave_unchecked("The ties, and the bars' cover and spacing (Section I2.1a).")

    def _places(self, count: int, edge: float) -> list[tuple[float, float]]:
        x, y, gaps, shape = (
            self.width.value / 2 - edge,
            self.depth.value / 2 - edge,
            count // 4,
            self.member.shape,
        )
        grid = [2 * n / gaps - 1 for n in range(gaps + 1)]
        places = [(x * a, y * b) for a in grid for b in grid if 1 in (abs(a), abs(b))]
        if min(x, y) < 0 or any(
            abs(a) < shape["bf"] / 2 and abs(b) < shape["d"] / 2 for a, b in places
        ):
            raise Refusal("bars.edge", "This puts bars inside the steel's outline.")
        return places

    def squash_load(self, fc: Symbol) -> Symbol:
        assert self.bars is not None
        return columns.encased_squash_load(
            self.work, self.member.steel.Fy, self.As, self.bars, fc, self.Ac
        )

    def inertias(self, axis: str) -> tuple[Expr, Symbol]:
        """Of all the steel, and of the concrete."""
        work, Is = self.work, self.member[f"I{axis}"].named("I_s")
        arms = Counter(round(abs(place[axis == "x"]), 9) for place in self.places)
        terms = (
            times(n, self.bar * work.symbol("", arm, SIZE) ** 2) for arm, n in arms.items() if arm
        )
        Isr = work.step("I_sr", total(terms), INERTIA, "The bars")
        across, along = (self.width, self.depth)[:: 1 if axis == "x" else -1]
        return Is + Isr, work.step(
            "I_c", across * along**3 / 12 - Is - Isr, INERTIA, "The concrete"
        )


class Filled:
    is_filled, bars = True, None

    def __init__(self, member: Member) -> None:
        work = self.work = member.work
        self.member, self.As, made = member, member["A"].named("A_s"), recognized(member.shape)
        self.box = made if isinstance(made, Box) else None
        self.is_round = member.shape.form is Form.ROUND
        if self.box:
            if not self.box.is_symmetric:
                raise Refusal(
                    "parts", "Section I2.2 is for a box that is symmetric about both axes."
                )
            self.b, self.h = (
                work.symbol("b_i", self.box.top.flat, SIZE),
                work.symbol("h_i", self.box.left.flat, SIZE),
            )
            area = self.b * self.h
        elif self.is_round:
            self.b = self.h = work.step(
                "D_i", _diameter(member) - 2 * member["tdes"], SIZE, "Inside diameter"
            )
            area = round_area(self.b)
        else:
            t = member["tdes"]
            self.b = work.step("b_i", member["B"] - 2 * t, SIZE, "Inside width")
            self.h = work.step("h_i", member["Ht"] - 2 * t, SIZE, "Inside height")
            area = self.b * self.h - t**2 * (4 - PI)
            work.findings.assume("The concrete's corners are rounded to the wall's thickness.")
        self.Ac = work.step("A_c", area, AREA, "Area of the concrete", answer="Ac")
        self.Ag = work.step("A_g", self.As + self.Ac, AREA, "Gross area")
        self.steel_area: Expr = self.As
        if self.As.value < LEAST_STEEL * self.Ag.value:
            raise Refusal(
                "shape", "The steel is under 1% of the section, so Section I2.2 does not apply."
            )

    def _refuse_slender_overhangs(self, box: Box) -> None:
        """Table I1.1a is for the walls. A plate that stands out past them touches no concrete."""
        limit = Common(self.work, self.member).root("0.45").value
        if any(max(wall.outstands) > limit * wall.thickness for wall in box.walls("x")):
            raise Refusal(
                "parts",
                "The plates stand out so far past the box that they are slender, which Section I2.2 does not cover.",
            )

    def squash_load(self, fc: Symbol) -> Symbol:
        work, member = self.work, self.member
        if self.box:
            self._refuse_slender_overhangs(self.box)
            walls = (
                work.symbol("", w.flat, SIZE) / work.symbol("", w.thickness, SIZE)
                for w in self.box.walls("x")
            )
            ratio = maximum(*walls)
        else:
            ratio = member["D/t"] if self.is_round else maximum(member["b/tdes"], member["h/tdes"])
        slenderness = work.step("λ", ratio, NUMBER, "Slenderness of the wall")
        return columns.filled_squash_load(
            Common(work, member), self.As, slenderness, self.is_round, fc, self.Ac
        )

    def inertias(self, axis: str) -> tuple[Expr, Symbol]:
        b, h = (self.b, self.h)[:: 1 if axis == "x" else -1]
        if self.is_round:
            formula = PI * b**4 / 64
        elif self.box:
            formula = b * h**3 / 12
        else:
            t = self.member["tdes"]
            corners = (
                t**4 * (PI / 4 - 16 / (9 * PI)) + PI * t**2 * (h / 2 - t + 4 * t / (3 * PI)) ** 2
            )
            formula = (b - 2 * t) * h**3 / 12 + t * (h - 2 * t) ** 3 / 6 + corners
        return self.member[f"I{axis}"].named("I_s"), self.work.step(
            "I_c", formula, INERTIA, "The concrete"
        )


def _diameter(member: Member) -> Symbol:
    """The table rounds an HSS's to three figures, but its name has it whole."""
    work, named = member.work, re.match(r"HSS([\d.]+)X", member.shape.listed_as)
    return (
        work.symbol("D", convert(float(named[1]), SIZE, System.US, work.system), SIZE)
        if named
        else member["OD"]
    )


def section_of(member: Member, problem: CompositeColumn) -> Encased | Filled:
    shape, key = member.shape, "parts" if problem.parts else "shape"
    member.work.section("The section", "Section I2")
    if shape.is_hollow or isinstance(recognized(shape), Box):
        for extra in ("encasement", "bars"):
            if getattr(problem, extra):
                raise Refusal(extra, "This is for an encased I. A tube is filled, with no bars.")
        return Filled(member)
    if shape.form is not Form.I or problem.properties:
        raise Refusal(
            key,
            "A composite column here is a tube or a box that is filled, or a rolled I that is encased.",
        )
    if problem.encasement is None:
        raise Missing("encasement.width", "Give the size of the concrete around it.")
    return Encased(member, problem.encasement, problem.bars)
