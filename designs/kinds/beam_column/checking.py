"""One member under one combination: amplified forces, strengths, and their interaction."""

from dataclasses import dataclass, field

from designs.calc.aisc import compression, flexure, methods, stability
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.compression import Column
from designs.calc.aisc.flexure import Bending, Unbraced
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, MOMENT, NUMBER, SIZE, SPAN
from designs.calc.working.expressions import PI, Expr, Symbol, magnitude, minimum, total
from designs.calc.working.work import Work
from designs.kinds.beam_column import gradient
from designs.kinds.beam_column.forces import EFFECTS, Bent, Case
from designs.kinds.beam_column.inputs import FROM_END_MOMENTS, BeamColumn
from designs.kinds.shared.beams.statics import Statics
from designs.kinds.shared.column_supports import Held


@dataclass(frozen=True)
class Result:
    case: Case
    ratio: Symbol
    Pr: Symbol
    Pc: Symbol
    moments: dict[str, tuple[Symbol, Symbol]]  # by axis: required and available

    @property
    def point(self) -> tuple[float, float]:
        return sum(
            Mr.value / Mc.value for Mr, Mc in self.moments.values()
        ), self.Pr.value / self.Pc.value


@dataclass
class Checker:
    """Each strength is worked when a combination first needs it, and folded away."""

    work: Work
    member: Member
    problem: BeamColumn
    held: Held
    B2: dict[str, Symbol]  # by the force that each multiplies
    only_pulls: bool
    column: Column | None = None
    _axial: dict[bool, Symbol] = field(default_factory=dict)
    _sections: dict[tuple[str, bool], Bending] = field(default_factory=dict)
    _moments: dict[object, Symbol] = field(default_factory=dict)
    _statics: Statics | None = None  # of the transverse loads about x, in the case being checked
    beam: tuple[Bending, Unbraced | None] | None = None  # about x, as last worked

    def __post_init__(self) -> None:
        shape = self.member.shape
        if shape.form is Form.ANGLE or shape.values.get("Ixy"):
            raise Refusal(
                "parts" if self.problem.parts else "shape",
                "Section H1 is for members with an axis of symmetry along x or y. Section H2, "
                "for the others, is not covered.",
            )

    def check(self, case: Case) -> Result:
        work = self.work
        amplifies = self.B2 or any(map(self.problem.is_first_order, "xy"))
        work.section(f"Forces under {case.label}", "Appendix 8" if amplifies else "")
        forces = self._first_order(case)
        axial = self._amplified(forces, "axial", None)
        pulls = self.problem.tension != (axial.value < 0) if axial.value else self.only_pulls
        Pr = work.step(
            "P_r",
            magnitude(axial),
            FORCE,
            f"Required {'tension' if pulls else 'compression'}",
            "Eq. A-8-2" if "axial_sway" in forces else "",
            answer="Pr",
        )
        required = {}
        for axis in (axis for axis in "xy" if {f"M{axis}", f"M{axis}_sway"} & set(forces)):
            moment = self._amplified(forces, f"M{axis}", self._B1(axis, forces, pulls))
            clause = "Eq. A-8-1" if amplifies else ""
            size = work.step(
                f"M_r{axis}",
                magnitude(moment),
                MOMENT,
                f"Required moment about ${axis}$",
                clause,
                answer=f"Mr{axis}",
            )
            required[axis] = size, moment.value < 0
        Pc = self.axial_strength(pulls)
        strengths = {
            axis: (Mr, self._either_end(axis, is_negative, Pr if pulls else None))
            for axis, (Mr, is_negative) in required.items()
        }
        work.section("Interaction", "Section H1.2" if pulls else "Section H1.1")
        Pc = work.step("P_c", Pc, FORCE, "Axial strength, from above", answer="Pc")
        moments = {
            axis: (
                Mr,
                work.step(
                    f"M_c{axis}",
                    Mc,
                    MOMENT,
                    f"Flexural strength about ${axis}$",
                    answer=f"Mc{axis}",
                ),
            )
            for axis, (Mr, Mc) in strengths.items()
        }
        ratio = stability.interaction(work, Pr, Pc, list(moments.values()))
        work.check(work.symbol("", 1), ratio, "Check")
        return Result(case, ratio, Pr, Pc, moments)

    def _first_order(self, case: Case) -> dict[str, Symbol]:
        work, self._statics = self.work, None
        forces: dict[str, Symbol] = {}
        for key, formula in sorted(
            case.formulas.items(), key=lambda each: list(EFFECTS).index(each[0])
        ):
            name, measure, title = EFFECTS[key]
            if key in ("Mx", "My") and key[1] in case.bent:
                formula = self._transverse(case, key[1], case.bent[key[1]])
            elif key in ("Mx", "My") and (e := getattr(self.problem, f"e{key[1]}")):
                formula = forces["axial"] * work.symbol(f"e_{key[1]}", e.value, SIZE)
                formula = -formula if self.problem.tension else formula
            elif (
                key[:2] in forces
                and key[1] in case.bent
                and formula.value * forces[key[:2]].value < 0
            ):
                work.findings.assume(
                    "The moment from sway changes sign along the member, so it is taken to add to "
                    "that of the transverse loads."
                )
                formula = -formula
            forces[key] = work.step(name, formula, measure, title)
        return forces

    def _transverse(self, case: Case, axis: str, bent: Bent) -> Expr:
        statics = Statics(self.work, bent.loaded, case.combination, None)
        if not statics.familiar and statics.loads:
            statics.write_reactions()
        if axis == "x" and bent.peak.value:
            self._statics = statics
        size = statics.size_of(bent.peak)
        return -size if bent.peak.value < 0 else size

    def _amplified(self, forces: dict[str, Symbol], key: str, B1: Symbol | None) -> Expr:
        pairs = ((B1, forces.get(key)), (self.B2.get(f"{key}_sway"), forces.get(f"{key}_sway")))
        ignored = bool(B1 or self.B2) and self.work.student.errs(stability.AMPLIFIER_IGNORED)
        terms = [
            factor * force if factor and not ignored else force for factor, force in pairs if force
        ]
        return total(terms) if terms else self.work.symbol("", 0, EFFECTS[key].measure)

    def _B1(self, axis: str, forces: dict[str, Symbol], pulls: bool) -> Symbol | None:
        work, amplify = self.work, self.problem.amplify
        if not self.problem.is_first_order(axis) or pulls:
            some = f" about ${axis}$" if any(map(self.problem.is_first_order, "xy")) else ""
            work.findings.assume(
                "A member in tension needs no $B_1$."
                if self.problem.is_first_order(axis)
                else f"The moments given{some} already include $P$-$δ$ effects, so $B_1$ is 1."
            )
            work.findings.answer(f"B1{axis}", 1.0)
            return None
        if f"M{axis}_sway" not in self.B2 and any(K > 1 for K, _ in self.held.segments[axis]):
            work.findings.warn(
                f"$K$ about ${axis}$ is over 1, so the member can sway, but no moment from sway was "
                "given. If the loads move its ends sideways, that moment needs $B_2$, and this result is too low."
            )
        given, factor, ratio = (
            getattr(amplify, k + axis, None) for k in ("B1", "Cm", "M1_over_M2")
        )
        if given and factor:
            raise Refusal(
                f"amplify.B1{axis}", "Give B1, or the Cm that it is worked from, but not both."
            )
        if given:
            B1 = work.givens.typed(f"B_1{axis}", given, "Multiplier for $P$-$δ$ effects")
            work.findings.answer(f"B1{axis}", B1)
            return B1
        if factor and ratio:
            raise Refusal(
                f"amplify.Cm{axis}",
                "Give Cm, or the ratio of end moments that it is worked from, but not both.",
            )
        if ratio:
            Cm = stability.moment_factor(
                work, axis, work.givens.typed("M_1/M_2", ratio, f"End moments about {axis}")
            )
        else:
            Cm = work.givens.typed_or(
                f"C_m{axis}", factor, 1, NUMBER, "Equivalent uniform moment factor"
            )
        work.findings.answer(f"Cm{axis}", Cm)
        first_order = total(forces[key] for key in ("axial", "axial_sway") if key in forces)
        P = Symbol("P_r", abs(first_order.value), work.unit(FORCE))
        if "axial_sway" in forces:
            work.findings.assume("In $B_1$, $P_r$ is the first-order force, as Appendix 8 allows.")
        stiffness: Expr = PI**2
        if self.problem.direct_analysis:
            stiffness *= 0.8 * stability.stiffness_reduction(
                work, P, self.member.steel.Fy * self._area_at_yield()
            )
        length = work.symbol("L_c1", self.held.without_sway(axis), SPAN)
        formula = stiffness * elastic_modulus(work) * self.member[f"I{axis}"] / length**2
        Pe1 = work.step(
            f"P_e1{axis}",
            formula,
            FORCE,
            "Elastic critical buckling strength, with no sidesway",
            "Eq. A-8-5",
            answer=f"Pe1{axis}",
        )
        return stability.member_amplifier(work, axis, Cm, P, Pe1)

    def _area_at_yield(self) -> Symbol:
        scratch = self.work.scratch()
        area = compression.area_at_yield(scratch, self.member.on(scratch))
        return area if area.value < self.member.shape["A"] else self.member["A"]

    def axial_strength(self, pulls: bool) -> Symbol:
        if pulls not in self._axial:
            with self.work.aside(
                "As a tension member" if pulls else "As a column", concept="critical-stress"
            ):
                self._axial[pulls] = self._in_tension() if pulls else self._in_compression()
        return self._axial[pulls]

    def _in_compression(self) -> Symbol:
        self.column = compression.strength(self.work, self.member, self.held.supports)
        return self.column.available

    def _in_tension(self) -> Symbol:
        work, member = self.work, self.member
        work.section("Tensile strength", "Section D2", concept="yielding-and-rupture")
        work.findings.leave_unchecked(
            "Rupture and block shear at the member's ends, where there may be holes or shear lag."
        )
        Ag = chapter_d.gross_area(work, member)
        strengths = [chapter_d.tensile_yielding(work, member.steel, Ag)]
        if member.steel.tensile_strength:
            strengths.append(chapter_d.tensile_rupture(work, member.steel, Ag))
        return work.step(
            strengths[0].name, minimum(*(s.named("") for s in strengths)), FORCE, "The lesser"
        )

    def _reversal(self, axis: str) -> Symbol | None:
        """The smaller end moment over the larger, where it bends the weaker way about the axis."""
        ratio: Quantity | None = getattr(self.problem.amplify, f"M1_over_M2{axis}", None)
        if not ratio or ratio.value <= 0 or flexure.is_the_same_both_ways(self.member.shape, axis):
            return None
        return self.work.symbol("M_1/M_2", ratio.value)

    def _either_end(self, axis: str, is_negative: bool, tension: Symbol | None) -> Expr:
        strength = self.moment_strength(axis, is_negative, tension)
        if ratio := self._reversal(axis):
            self.work.findings.assume(
                "In reverse curvature, the smaller end moment is checked on the other flange."
            )
            return minimum(
                strength.named(""), self.moment_strength(axis, not is_negative, tension) / ratio
            )
        return strength

    def _loads_reverse(self) -> bool:
        if self._statics is None:
            return False
        most, least = (self._statics.response.moment.peak(sign).value for sign in (1, -1))
        return most * least < -1e-9 * (most - least) ** 2

    def _gradient(self, axis: str) -> Symbol | None:
        """Cb, where it is worked out."""
        work, problem, shape = self.work, self.problem, self.member.shape
        is_whole = self.held.is_whole(gradient.unbraced_length(problem, self.held))
        statics = self._statics if problem.Cb is None and is_whole and not problem.Mx_sway else None
        if axis == "y" or not (statics or problem.Cb == FROM_END_MOMENTS):
            return None
        if not flexure.is_the_same_both_ways(shape, "x") and (
            self._reversal("x") or self._loads_reverse()
        ):
            work.findings.assume(
                "Eq. F1-1 does not cover a singly symmetric section in reverse curvature, so $C_b$ is 1."
            )
            work.findings.answer("Cb", 1.0)
            return None
        work.section("Moment gradient", "Section F1", concept="moment-gradient")
        return (
            gradient.from_loads(work, statics)
            if statics
            else gradient.from_end_moments(work, problem)
        )

    def moment_strength(self, axis: str, is_negative: bool, tension: Symbol | None) -> Symbol:
        work, member, problem = self.work, self.member, self.problem
        is_symmetric = flexure.is_the_same_both_ways(member.shape, axis)
        steadied = tension if axis == "x" and flexure.is_doubly_symmetric(member.shape) else None
        sense, worked = (axis, is_negative and not is_symmetric), self._gradient(axis)
        reverses = bool(self._reversal(axis)) or (axis == "x" and self._loads_reverse())
        key = (*sense, steadied.value if steadied else 0, worked and worked.value, reverses)
        if key in self._moments:
            return self._moments[key]
        with work.aside(f"As a beam about ${axis}$", concept="lateral-torsional-buckling"):
            if sense not in self._sections:
                self._sections[sense] = flexure.bending(work, member, *sense)
            section, unbraced = self._sections[sense], None
            work.section("Flexural strength", "Chapter F", concept="plastic-moment")
            if section.buckling:
                Lb = work.givens.typed_or(
                    "L_b", problem.Lb, self.held.longest("y"), SPAN, "Unbraced length for flexure"
                )
                typed = problem.Cb if isinstance(problem.Cb, Quantity) else None
                Cb = worked or work.givens.typed_or(
                    "C_b", typed, 1, NUMBER, "Lateral-torsional buckling modification factor"
                )
                if steadied and Lb.value:
                    Cb = stability.lifted_by_tension(
                        work, Cb, steadied, elastic_modulus(work), member["Iy"], Lb
                    )
                if problem.Lb is None and self.held.longest("z") > Lb.value:
                    work.findings.warn(
                        "$L_b$ is taken as $L_y$, yet $L_z$ says that those braces do not stop twisting. "
                        "Unless they hold the compression flange, give $L_b$."
                    )
                unbraced = Unbraced(Lb, Cb, reverses=reverses)
            if axis == "x":
                self.beam = section, unbraced
            self._moments[key] = methods.available(
                work, flexure.nominal(work, section, unbraced).Mn, flexure.FACTORS, MOMENT
            )
        return self._moments[key]
