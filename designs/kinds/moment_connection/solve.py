"""The kind `moment_connection`: a beam's flanges on a column, and the column under them."""

from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import flexure, manual, methods
from designs.calc.aisc.flexure import holes as flange_holes
from designs.calc.aisc.holes import deduction
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.inputs import Load
from designs.calc.reading.readers import UNKNOWN, Unknown
from designs.calc.units import FORCE, MOMENT, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, maximum, minimum
from designs.calc.working.markup import lowered
from designs.calc.working.solution import Given, LimitState, Table
from designs.calc.working.work import About, Work
from designs.kinds.moment_connection import plates
from designs.kinds.moment_connection.bolting import Bolting
from designs.kinds.moment_connection.column import Column
from designs.kinds.moment_connection.figures import JointLayout, MomentJoint
from designs.kinds.moment_connection.inputs import (
    BOLTED,
    DIRECT,
    MOST_ROWS,
    WELDED,
    MomentConnection,
)
from designs.kinds.shared import combined, connections, demand, verdict

EFFECTS = {
    "moment": combined.Effect("M", MOMENT, "Moment"),
    "far_moment": combined.Effect("M", MOMENT, "Moment on the far side"),
    "column.axial": combined.Effect("P", FORCE, "Axial force in the column"),
    "column.shear": combined.Effect("V", FORCE, "Story shear"),
}
HOW_IT_FAILS = {
    "beam_flexure": "The beam yields, or its flange breaks through the holes",
    "bolts": "The bolts shear off, or the holes stretch and tear",
    "weld": "The top plate's welds shear through their throats",
    "bottom_weld": "The bottom plate's welds shear through their throats",
    "plate_yielding": "The top plate yields in tension",
    "plate_compression": "The bottom plate yields or buckles",
    "column_weld": "The welds break at the column's face",
    "bottom_column_weld": "The welds break at the column's face",
}


class Lever(NamedTuple):
    """A flange force: its arm, and its size where the moment is known."""

    arm: Symbol
    force: Symbol | None


def solve(work: Work, problem: MomentConnection) -> None:
    seeks_moment = _refuse_what_cannot_go_together(problem)
    cases, M = _demands(work, problem) if problem.moment and not seeks_moment else ([], None)
    joint = _Joint(work, problem, M)
    joint.check_the_beam_and_plates()
    needs = joint.check_the_column(cases)
    force = joint.on_column.force
    work.illustrate(
        MomentJoint(
            "The joint, and its flange forces",
            work.system,
            joint.layout,
            force.amount if force else "",
            "",
            *needs,
        )
    )
    work.findings.leave_unchecked(
        "The web's connection, which carries the shear. Solve it as a shear connection."
    )
    joint.conclude()


def _refuse_what_cannot_go_together(problem: MomentConnection) -> bool:
    unused = {
        DIRECT: ("plate", "bottom_plate", "bolts", "setback"),
        WELDED: ("bolts",),
        BOLTED: ("bottom_plate",),
    }
    for key in (key for key in unused[problem.type] if getattr(problem, key)):
        raise Refusal(
            key,
            f"A connection with {problem.type} has no use for this. Change the type, or leave it out.",
        )
    for key, member in (("beam", problem.beam), ("column", problem.column)):
        if member and member.shape.form is not Form.I:
            raise Refusal(f"{key}.shape", f"The {key} must be an I-shape.")
    if problem.far_moment and not problem.column:
        raise Missing(
            "column.shape", "The far beam's moment matters only to the column. Name that."
        )
    others = {key: load for key, load in _loads(problem).items() if load and key != "moment"}
    for key in (key for key, load in others.items() if demand.unknown_key(load, key)):
        raise Refusal(key, "This cannot be the unknown.")
    seeks_moment = demand.unknown_key(problem.moment, "moment")
    sizes = [
        problem.bolts and problem.bolts.rows,
        *(each and each.column_weld for each in (problem.plate, problem.bottom_plate)),
    ]
    if seeks_moment and (others or UNKNOWN in sizes):
        raise Refusal(
            "moment",
            "The moment can be the unknown only if it is the one load, and every size is given.",
        )
    if not problem.moment and (others or UNKNOWN in sizes):
        raise Missing("moment", "Give the beam's moment.")
    return bool(seeks_moment)


def _loads(problem: MomentConnection) -> dict[str, Load | None]:
    column = problem.column
    return dict(
        zip(
            EFFECTS,
            (
                problem.moment,
                problem.far_moment,
                column.axial if column else None,
                column.shear if column else None,
            ),
            strict=True,
        )
    )


def _demands(work: Work, problem: MomentConnection) -> tuple[list[combined.Case], Symbol]:
    assert problem.moment is not None
    cases = combined.together(work, _loads(problem), EFFECTS, problem.half_live).cases()
    found = demand.both_ways(work, problem.moment, problem.half_live, MOMENT, "M", "moment")
    worst = demand.greatest(found)
    work.findings.answer("required", worst.size)
    demand.answer_combination(work, worst.combination)
    if len(found) > 1 and problem.bottom_plate:
        work.findings.warn(
            "The moment reverses, and the plates differ. Only the top one is checked "
            "in tension: swap them to check the other way."
        )
        work.solution.proviso = "That is for the top plate in tension: see the warning."
    elif True in found:
        work.findings.assume(
            "The moment of the greatest size, whatever its sign, is taken to put the top in tension."
        )
    return cases, worst.size


class _Joint:
    def __init__(self, work: Work, problem: MomentConnection, M: Symbol | None) -> None:
        self.work, self.problem, self.M = work, problem, M
        self.states: list[LimitState] = []
        self.arms: dict[str, Symbol] = {}
        with work.about(About("beam_", "Beam")):
            self.beam = beam = Member(work, problem.beam.shape, problem.beam.steel, "beam.steel")
        self.plates = plates.plates_of(work, problem) if problem.type != DIRECT else None
        self.column = Column(work, problem.column) if problem.column else None
        work.section("Flange forces", "Manual Part 11")
        self.bolting, self.rows = None, 0
        if self.plates is None:
            work.findings.assume(
                "The flanges have complete-joint-penetration welds, which are as strong as they are."
            )
            work.findings.assume(
                "The flange forces act at the flanges' centers. That arm was not checked against the Manual."
            )
            self.on_beam = self.on_column = self._lever(
                beam["d"] - beam["tf"],
                "between the flanges' centers",
                "flange_force",
                "plate_force",
            )
            self.setback = work.symbol("s_b", 0, SIZE)
        else:
            top, bottom = self.plates
            self.setback = work.givens.typed_or(
                "s_b", problem.setback, work.by_system(1 / 2, 12.7).value, SIZE, "Setback"
            )
            self.on_beam = self._lever(beam["d"], "at the beam's faces", "flange_force")
            mean = top.t if top is bottom else (top.t + bottom.t.named("t_p,b")) / 2
            self.on_column = self._lever(
                beam["d"] + mean, "between the plates' centers", "plate_force"
            )
        if self.plates and problem.type == BOLTED:
            if problem.bolts is None:
                raise Missing("bolts.diameter", "Give the bolts.")
            self.bolting = Bolting(work, problem.bolts, self.plates[0], beam)
            self.holes = deduction(work, self.bolting.hole)
            self.rows = self._rows(self.bolting, problem.bolts.rows)
        self.layout = self._laid_out()

    def _lever(self, formula: Expr, where: str, *answers: str) -> Lever:
        work, mark = self.work, answers[0][0]
        arm = work.step(f"d_{mark}", formula, SIZE, f"Arm, {where}")
        if self.M is None:
            return Lever(arm, None)
        name = f"{work.method.required_name('P')}{mark}"
        force = work.step(
            name,
            self.M / arm,
            FORCE,
            f"Force {where}",
            manual.equation(work, "11-1"),
            answer=answers[0],
        )
        for other in answers[1:]:
            work.findings.answer(other, force)
        return Lever(arm, force)

    def _rows(self, bolting: Bolting, given: int | Unknown) -> int:
        work = self.work

        def ratio(rows: int) -> float:
            scratch, (in_flange, in_plate) = (
                work.scratch(),
                (self.on_beam.force, self.on_column.force),
            )
            assert in_flange is not None and in_plate is not None
            own = [
                bolting.of_the_bolts(scratch, rows),
                bolting.in_the_flange(scratch, rows, self.holes),
            ]
            return max(
                connections.worst_ratio(own, in_flange),
                connections.worst_ratio(
                    [bolting.in_the_plate(scratch, rows, self.holes)], in_plate
                ),
            )

        if given is UNKNOWN:
            given, works = connections.first_that_works(range(1, MOST_ROWS + 1), ratio)
            work.section("Number of bolts", concept="design-by-trial")
            work.note(
                "Rows are added until the bolts, and the blocks around them, are strong enough."
            )
            rows = [[str(n), numbers.ratio(ratio(n))] for n in range(max(given - 2, 1), given + 1)]
            work.add(Table("Trials", ["Rows", "Worst ratio"], rows, len(rows) - 1))
            work.findings.headline(
                f"Use {numbers.counted(given, 'row')} of two bolts in each flange."
                if works
                else "No number of rows is enough."
            )
        else:
            work.givens.add(Given("Rows, of two bolts each", str(given)))
        work.findings.answer("rows", given)
        return given

    def _laid_out(self) -> JointLayout:
        beam, setback = self.beam.shape, self.setback.value
        bolts = self.bolting.places(self.rows, setback) if self.bolting else ()

        def length(plate: plates.Plate) -> float:
            if self.bolting:
                return bolts[-1] + self.bolting.plate_end.value
            return setback + max(
                plate.given.weld_length.value if plate.given.weld_length else 0, beam["d"] / 6
            )

        sizes = tuple((plate.t.value, length(plate)) for plate in self.plates or ())
        column = self.problem.column.shape["d"] if self.problem.column else beam["d"] / 2
        return JointLayout(
            beam["d"], beam["tf"], column, setback, sizes, bolts, bool(self.problem.far_moment)
        )

    def _add(self, state: LimitState | None, lever: Lever | None) -> None:
        """With no lever, it resists the moment itself."""
        if state is None:
            return
        work = self.work
        if state.name in HOW_IT_FAILS:
            work.solution.sections[-1].blocks.insert(
                0,
                MomentJoint(HOW_IT_FAILS[state.name], work.system, self.layout, failure=state.name),
            )
        self.states += verdict.check_each(work, [state], lever.force if lever else self.M)
        self.arms |= {state.name: lever.arm} if lever else {}

    def check_the_beam_and_plates(self) -> None:
        work, problem, bolting, on_beam, on_column = (
            self.work,
            self.problem,
            self.bolting,
            self.on_beam,
            self.on_column,
        )
        self._add(self._beam_flexure(), None)
        if self.plates is None:
            return
        top, bottom = self.plates
        sides = [
            (top, "", "Top plate" if problem.type == WELDED else "Each plate"),
            *([(bottom, "bottom_", "Bottom plate")] if problem.type == WELDED else []),
        ]
        if bolting:
            self._add(bolting.of_the_bolts(work, self.rows), on_beam)
            self._add(bolting.in_the_flange(work, self.rows, self.holes), on_beam)
        else:
            work.findings.leave_unchecked(
                "Rupture of the top plate with shear lag, and the plates and flanges in shear beside the welds."
            )
            for plate, prefix, title in sides:
                self._add(
                    plates.on_the_beam(work, problem, plate, self.beam, f"{prefix}weld", title),
                    on_beam,
                )
        self._add(plates.in_tension(work, top), on_column)
        if bolting:
            self._add(bolting.rupture(work, self.rows, self.holes), on_column)
            self._add(bolting.in_the_plate(work, self.rows, self.holes), on_column)
        free = maximum(self.setback + bolting.beam_end, bolting.pitch) if bolting else self.setback
        if bolting and self.rows == 1:
            free = self.setback + bolting.beam_end
        self._add(plates.in_compression(work, bottom, free), on_column)
        for plate, prefix, title in sides:
            self._add(
                plates.on_the_column(
                    work, problem, plate, on_column.force, f"{prefix}column_weld", title
                ),
                on_column,
            )
        if bolting:
            bolting.check_spacing(work, self.rows)

    def _beam_flexure(self) -> LimitState:
        work, beam = self.work, self.beam
        work.section(
            "Beam: flexure",
            "Section F13.1" if self.bolting else "Section F2.1",
            concept="plastic-moment",
        )
        work.findings.leave_unchecked("Local and lateral-torsional buckling of the beam.")
        Mn = work.step("M_p", beam.steel.Fy * beam["Zx"], MOMENT, "Plastic moment", "Eq. F2-1")
        with work.unanswered():
            torn = self.bolting and flange_holes.rupture(
                work, beam, beam["bf"], beam["tf"], 2 * self.holes.across
            )
        Mn = (
            work.step("M_n", minimum(Mn, torn.Mn), MOMENT, "Nominal moment")
            if torn
            else Mn.named("M_n")
        )
        return verdict.limit_state(
            work,
            "beam_flexure",
            methods.available(work, Mn, flexure.FACTORS, MOMENT, answer="beam_flexure"),
        )

    def check_the_column(self, cases: list[combined.Case]) -> tuple[bool, bool]:
        """Returns whether it needs stiffeners, and a doubler plate."""
        work, column, (arm, force) = self.work, self.column, self.on_column
        if column is None:
            work.findings.leave_unchecked("The column, since none was given.")
            return False, False
        if self.problem.far_moment:
            work.findings.leave_unchecked(
                "The column under the far beam's own flange forces, and web compression buckling (Section J10.5)."
            )
        if self.plates is None and self.beam.shape["bf"] > column.given.shape["bf"]:
            work.findings.warn(
                "The beam's flange is wider than the column's, so not all of it can be welded."
            )
            work.solution.proviso = "That counts the whole flange as welded: see the warning."
        top, bottom = (plate.t for plate in self.plates) if self.plates else [self.beam["tf"]] * 2
        for state in column.local_states(top, bottom):
            self._add(state, self.on_column)
        stiffeners = bool(force and column.needs_stiffeners(self.states[-3:], force))
        panel = column.panel(cases, arm)
        self._add(panel, Lever(arm, panel.required))
        return stiffeners, bool(panel.required and column.needs_a_doubler(panel, panel.required))

    def conclude(self) -> None:
        work, name, M = self.work, self.work.method.available_name("M_n"), self.M
        work.section("Available strength", concept=methods.CONCEPT)
        if M is None:
            self._with_no_moment(name)
            return
        found = work.solution.headline[:]
        work.solution.headline.clear()
        verdict.judge_each(work, self.states)
        worst = max(self.states, key=lambda state: state.ratio or 0)
        assert worst.required is not None
        ratio = work.step(
            "ratio",
            worst.required / worst.available,
            NUMBER,
            f"The greatest, in {lowered(worst.title)}",
            answer="ratio",
        )
        available = work.step(name, M / ratio, MOMENT, "As a moment", answer="available")
        work.findings.headline(f"Unreinforced, the joint can carry {available.statement}.")
        work.solution.headline += found

    def _with_no_moment(self, name: str) -> None:
        work, problem = self.work, self.problem
        moments = {
            state.name: state.available.named("") * self.arms[state.name].named("")
            if state.name in self.arms
            else state.available.named("")
            for state in self.states
        }
        governing = min(self.states, key=lambda state: moments[state.name].value)
        available = work.step(
            name,
            minimum(*moments.values()),
            MOMENT,
            "The lowest strength, each force on its arm",
            answer="available",
        )
        verdict.announce(work, self.states, governing, available)
        if problem.moment:
            verdict.declare(
                work,
                demand.largest_load(
                    work, problem.moment, problem.half_live, available, MOMENT, "M", "moment"
                ),
            )
            work.solution.headline.insert(0, work.solution.headline.pop())
