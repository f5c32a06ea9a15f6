"""The kind `floor`: gravity load, from the slab to the foot of a column."""

from collections.abc import Iterator

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import live_loads
from designs.calc.aisc.combinations import symbol_of
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.units import FLOOR_AREA, FORCE, NUMBER, PRESSURE
from designs.calc.working.expressions import Symbol, times, total
from designs.calc.working.solution import Table
from designs.calc.working.work import Work
from designs.kinds.floor.figures import FramingPlan, Stories
from designs.kinds.floor.framing import Framing, Pressures, combined, live_load
from designs.kinds.floor.inputs import Floor
from designs.kinds.shared import demand, leads
from designs.kinds.shared.slabs import slab_weight


def solve(work: Work, problem: Floor) -> None:
    has_roof = bool(problem.roof and any(dict(problem.roof).values()))
    if not (problem.floors or has_roof):
        raise Refusal("floors", "With no roof, the column must carry at least one floor.")
    of_a_floor = (
        problem.slab,
        problem.load.D,
        problem.load.L,
        problem.beam_weight,
        problem.girder_weight,
    )
    if any(of_a_floor) and not problem.floors:
        work.findings.warn(
            "With no floors, the floor's loads, slab and framing are not counted. "
            "Put the roof's whole weight in its dead load."
        )
    if problem.KLL and not problem.reduction:
        work.findings.warn("$K_LL$ is not used, since the live load is not reduced.")
    framing = _framing(work, problem)
    floor = _pressures(work, problem) if problem.floors else None
    if framing:
        spans = ([each.value for each in side] for side in (framing.beams, framing.girders))
        work.illustrate(
            FramingPlan(
                "The framing, and what each member gathers",
                work.system,
                next(spans),
                next(spans),
                framing.s.value,
            )
        )
    if framing and floor:
        framing.girder(floor, framing.beam(floor))
    if problem.reduction:
        work.findings.assume(
            "The floor is not a garage or a place of assembly, where the live load may not be reduced."
        )
    work.findings.leave_unchecked(
        "The weight of the columns and of any walls; wind and earthquake."
    )
    _Column(work, problem, framing, floor).work_out()


def _framing(work: Work, problem: Floor) -> Framing | None:
    if problem.area is None:
        return Framing(work, problem)
    for key in ("beam_span", "girder_span", "spacing", "beam_weight", "girder_weight"):
        if getattr(problem, key):
            raise Refusal(key, "With a column's area given, there is no framing. Leave this out.")
    return None


def _pressures(work: Work, problem: Floor) -> Pressures:
    if not (problem.load.D or problem.load.L or problem.slab):
        raise Missing("load.D", "Give the floor's dead and live loads.")
    dead = work.givens.typed_or(
        "D", problem.load.D, 0, PRESSURE, "Dead load" + ", besides the slab" * bool(problem.slab)
    )
    live, slab = work.givens.typed_or("L_o", problem.load.L, 0, PRESSURE, "Live load"), None
    if problem.slab:
        work.section("Dead load")
        slab = slab_weight(work, problem.slab)
        dead = work.step("q_D", slab + dead, PRESSURE, "The whole dead load")
    return Pressures(dead, live, slab)


class _Column:
    def __init__(
        self, work: Work, problem: Floor, framing: Framing | None, floor: Pressures | None
    ) -> None:
        self.work, self.problem, self.floor = work, problem, floor
        work.section("A column", asce7.clause(work.edition, work.method))
        if problem.area:
            self.area = work.givens.typed("A", problem.area, "Tributary area on one floor")
        else:
            assert framing is not None
            self.area = work.step("A", framing.column_area, FLOOR_AREA, "Its area on one floor")
        self.KLL = work.symbol("K_LL", 4)
        if problem.reduction:
            self.KLL = work.givens.typed_or(
                "K_LL", problem.KLL, 4, NUMBER, "Column's live load element factor"
            )
        self.roof = dict(self._roof())
        self.each_floor = None
        if floor:
            weights = framing.weight_on_column(self.area) if framing else []
            self.each_floor = work.step(
                "D_f", total([floor.dead * self.area, *weights]), FORCE, "Dead load of one floor"
            )

    def _roof(self) -> Iterator[tuple[str, Symbol]]:
        work = self.work
        for case, given in self.problem.roof or ():
            if given is None:
                continue
            name, what = "D_r" if case == "D" else symbol_of(case), f"{CASE_NAMES[case]} load"
            pressure = work.givens.typed(
                f"q_{case}{'r' * (case == 'D')}", given, what + ", on the roof" * (case != "Lr")
            )
            if case == "Lr" and self.problem.reduction:
                pressure = live_loads.reduced_on_roof(work, pressure, self.area, "roof_live").named(
                    "q_Lr"
                )
            elif case == "Lr":
                work.findings.answer("roof_live", pressure)
            yield case, work.step(name, pressure * self.area, FORCE, f"{what} from the roof")

    def _under(self, work: Work, floors: int) -> tuple[dict[str, Symbol], Symbol]:
        """The loads by case, and combined."""
        loads, dead = dict(self.roof), [self.roof["D"]] if "D" in self.roof else []
        if floors and self.floor and self.each_floor:
            formula = total([*dead, times(floors, self.each_floor)])
            loads["D"] = work.step(
                "P_D", formula, FORCE, "Dead load at the base", answer="column_D"
            )
            live = live_load(
                work, self.problem, self.floor.live, self.KLL, self.area, floors, "column_live"
            )
            loads["L"] = work.step(
                "P_L",
                times(floors, live * self.area),
                FORCE,
                "Live load at the base",
                answer="column_L",
            )
        elif dead:
            work.findings.answer("column_D", dead[0])
        return loads, combined(work, loads, FORCE, "P", "Combined load", "column_load")

    def work_out(self) -> None:
        work, floors = self.work, self.problem.floors
        loads, P = self._under(work, floors)
        demand.note_load_rules(work, set(loads), False)
        work.findings.headline(f"The column carries {P.statement} at its base.")
        scratch = work.scratch()
        stories = [self._under(scratch, n) for n in range(not self.roof, floors)] + [(loads, P)]
        for number, (_, load) in enumerate(stories, 1):
            work.findings.answer(f"column_{number}", load)
        if len(stories) > 1:
            work.section("Story by story")
            rows = [
                [
                    str(number),
                    *(own[case].amount if case in own else "none" for case in "DL"),
                    load.amount,
                ]
                for number, (own, load) in enumerate(stories, 1)
            ]
            work.add(
                Table(
                    "",
                    ["Story, from the top", "Dead", "Floor live", f"${P.name}$"],
                    rows,
                    len(rows) - 1,
                )
            )
        work.add(
            Stories(
                "The column's load in each story",
                [(load.value, load.amount) for _, load in stories],
                bool(self.roof),
            )
        )
        typed = {case: work.typed(load.value, FORCE) for case, load in loads.items() if load.value}
        work.findings.lead("Design the column", leads.COLUMN, shape="?", among=["W"], load=typed)
