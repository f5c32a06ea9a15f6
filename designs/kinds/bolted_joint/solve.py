"""The kind `bolted_joint`: a lap or butt joint in shear, tension or both."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import bolt_tension, bolts
from designs.calc.aisc import combinations as asce7
from designs.calc.aisc.holes import Hole, bolt_section, listed_size, standard_hole
from designs.calc.catalogue.fasteners import BoltChoice, BoltSize
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, times, total
from designs.calc.working.solution import TOLERANCE, Given, LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.bolted_joint import plies
from designs.kinds.bolted_joint.figures import Joint
from designs.kinds.bolted_joint.inputs import MOST_ROWS, BoltedJoint
from designs.kinds.bolted_joint.plies import Grid
from designs.kinds.shared import combined, connections, demand, verdict

LIMIT_TITLES = {
    "bolt_shear": "bolt shear",
    "bearing": "bearing",
    "tearout_end": "tearout",
    "tearout_inner": "tearout",
}
EFFECTS = {
    "load": combined.Effect("V", FORCE, "Shear"),
    "tension": combined.Effect("T", FORCE, "Tension"),
}


class Demand(NamedTuple):
    shear: Symbol | None
    tension: Symbol | None
    case: combined.Case | None = None


@dataclass(frozen=True)
class Bolts:
    problem: BoltedJoint
    d: Symbol
    size: BoltSize
    hole: Hole

    def grid(self, rows: int) -> Grid:
        pitch, gage = (s.value if s else None for s in (self.problem.pitch, self.problem.gage))
        return Grid(rows, self.problem.columns, pitch, gage)


def solve(work: Work, problem: BoltedJoint) -> None:
    joint = _describe(work, problem)
    demands = _demands(work, problem)

    def ratio(rows: int, each: Demand) -> float:
        states = _limit_states(work.scratch(), joint, rows, each)
        return max(state.ratio or 0 for state in states)

    rows, works = problem.rows, True
    if rows is UNKNOWN:
        rows, works = connections.first_that_works(
            range(1, MOST_ROWS + 1), lambda rows: max(ratio(rows, each) for each in demands)
        )
    count, worst = rows * problem.columns, demands[0]
    if len(demands) > 1:
        in_order = sorted(
            demands, key=lambda each: each.case.combination.number if each.case else 0
        )
        worst = max(in_order, key=lambda each: round(ratio(rows, each), 9))
    if worst.case and worst.case.combination.number:
        demand.answer_combination(work, worst.case.combination.number)
        _show_demands(work, [each.case for each in demands if each.case], worst.case)
    if problem.rows is UNKNOWN:
        _show_trials(work, problem, {n: ratio(n, worst) for n in range(max(rows - 2, 1), rows + 1)})
    _figure(work, joint, rows)
    states = _limit_states(work, joint, rows, worst)
    plies.check_spacing(work, problem.plies, joint.grid(rows), joint.size, joint.d, joint.hole)
    work.findings.answer("rows", rows)
    _conclude(work, problem, states, worst)
    if problem.rows is UNKNOWN:
        work.findings.before_rounding("rows", lambda: connections.count_needed(rows, states))
        found = f"{numbers.counted(count, 'bolt')}, in {numbers.counted(problem.columns, 'line')} of {rows}"
        connections.open_with(
            work, f"Use {found}." if works else f"No number of bolts works. The nearest is {found}."
        )


def _describe(work: Work, problem: BoltedJoint) -> Bolts:
    needs_grade = problem.slip or problem.tension or problem.rows is UNKNOWN or not problem.plies
    if problem.grade is None and needs_grade:
        raise Missing("grade", "Give the bolts' grade.")
    d = work.givens.typed(
        "d", problem.bolt, f"Bolts, {problem.grade.name}" if problem.grade else "Bolts"
    )
    if problem.surface and not problem.slip:
        work.findings.assume("The bolts are slip-critical, and the surfaces are taken as Class A.")
    size = listed_size(work, d, "bolt")
    hole = standard_hole(work if problem.plies else work.scratch(), size, problem.hole_type)
    rows = "?" if problem.rows is UNKNOWN else problem.rows
    work.givens.add(Given("Lines of bolts, along the load", str(problem.columns)))
    work.givens.add(Given("Bolts in each line", str(rows)))
    work.givens.add(Given("Shear planes", str(problem.planes)))
    for name, length, label in (("s", problem.pitch, "Pitch"), ("g", problem.gage, "Gage")):
        if length:
            work.givens.typed(name, length, label)
    if problem.hole_type == "oversized" and not problem.surface:
        work.findings.warn(
            f"{bolt_section(work, 2)} allows oversized holes only in slip-critical joints."
        )
        work.solution.proviso = "That is for strength. Its holes are not allowed: see the warning."
    if problem.hole_type == "long slot" and len(problem.plies) > 1:
        work.findings.assume(
            f"Both sides are checked with long slots, though {bolt_section(work, 2)} allows them in only one."
        )
    return Bolts(problem, d, size, hole)


def _demands(work: Work, problem: BoltedJoint) -> list[Demand]:
    sought = "rows" if problem.rows is UNKNOWN else ""
    if not problem.tension:
        return [Demand(connections.required_strength(work, problem, "V", sought), None)]
    loads = {"load": problem.load, "tension": problem.tension}
    for key, load in loads.items():
        if unknown := demand.unknown_key(load, key):
            if problem.load or sought:
                message = "With tension, a load can be the unknown only if it is the one load."
                raise Refusal(f"{key}.{unknown}", message)
            return [Demand(None, None)]
    found = []
    for case in combined.together(work, loads, EFFECTS, problem.half_live).cases():
        forces = {
            key: Symbol(work.method.required_name(EFFECTS[key].name), size.value, work.unit(FORCE))
            for key, size in _sizes(case).items()
            if size.value > 0
        }
        if forces:
            found.append(Demand(forces.get("load"), forces.get("tension"), case))
    if not found:
        raise Missing("tension", "No combination of these loads pulls on the bolts or shears them.")
    return found


def _sizes(case: combined.Case) -> dict[str, Expr]:
    """Shear acts alike either way. A push on the joint does not load the bolts."""
    return {
        key: abs(formula) if key == "load" and formula.value < 0 else formula
        for key, formula in case.formulas.items()
    }


def _show_demands(work: Work, cases: list[combined.Case], worst: combined.Case) -> None:
    work.section(
        "Required strengths", asce7.clause(work.edition, work.method), concept="lrfd-and-asd"
    )
    for case in (case for case in cases if case.is_usual or case is worst):
        for key, size in _sizes(case).items():
            name, _, title = EFFECTS[key]
            work.step(
                work.method.required_name(name),
                size,
                FORCE,
                f"{case.combination.title}: {title.lower()}",
            )
    work.note(f"Of all the combinations, {worst.label} is the worst, and is worked below.")


def _show_trials(work: Work, problem: BoltedJoint, ratios: dict[int, float]) -> None:
    work.section("Number of bolts", concept="design-by-trial")
    work.note(
        "A bolt is added to each line until every limit state holds. The last trial is worked below."
    )
    table = [
        [
            str(rows),
            str(rows * problem.columns),
            work.amount(ratio, NUMBER),
            "enough" if ratio <= 1 + TOLERANCE else "too weak",
        ]
        for rows, ratio in ratios.items()
    ]
    work.add(
        Table("Trials", ["In each line", "Bolts", "Worst ratio", "Result"], table, len(table) - 1)
    )


def _figure(work: Work, joint: Bolts, rows: int) -> None:
    problem, grid = joint.problem, joint.grid(rows)
    work.illustrate(
        Joint(
            "The joint, from above and from the side",
            work.system,
            joint.d.value,
            rows,
            grid.columns,
            problem.planes,
            grid.pitch,
            grid.gage,
            tuple(ply.end.value if ply.end else None for ply in problem.plies),
            tuple(ply.thickness.value for ply in problem.plies),
            sheared=bool(problem.load or not problem.tension),
            pulled=bool(problem.tension),
        )
    )


def _limit_states(work: Work, joint: Bolts, rows: int, forces: Demand) -> list[LimitState]:
    problem, grid = joint.problem, joint.grid(rows)
    plies.refuse_impossible(work, problem.plies, grid, joint.hole)
    n = work.symbol("n", rows * problem.columns)
    if problem.grade:
        states = _of_bolts(work, joint, problem.grade, grid, n, forces)
    else:
        work.section("Bearing and tearout", "Section J3")
        work.findings.leave_unchecked("Shear in the bolts, and slip.")
        work.findings.warn(
            "With no grade given, the bolts' own shear strength is not checked, and it may govern."
        )
        work.solution.proviso = "That is for the plates alone: see the warning."
        states = verdict.check_each(work, [_in_bearing(work, joint, grid, None, n)], forces.shear)
    for number, ply in enumerate(problem.plies, 1):
        own = plies.own_strength(work, number, ply, grid, joint.hole)
        states += verdict.check_each(work, own, forces.shear)
    return states


def _of_bolts(
    work: Work, joint: Bolts, grade: BoltChoice, grid: Grid, n: Symbol, forces: Demand
) -> list[LimitState]:
    problem, length = joint.problem, grid.length
    work.section("Bolt shear, bearing and tearout" if problem.plies else "Bolt shear", "Section J3")
    if grid.rows > 1 and not problem.pitch:
        work.findings.assume(
            "The rows are three diameters apart, in judging whether the joint is a long one."
        )
        length = (grid.rows - 1) * 3 * joint.d.value
    layers = [
        work.symbol(f"t_{n}", p.thickness.value, SIZE) for n, p in enumerate(problem.plies, 1)
    ]
    grip = bolts.Grip(total(layers), joint.d, len(layers) > 1)
    Fnv = bolts.shear_stress(work, grade, length, (lambda: grip) if layers else None)
    if problem.planes > 1 and layers:
        work.findings.assume(
            "A side's plates count as one thick plate, for their steel and maximum spacing too."
        )
    shear = bolts.bolt_shear(work, Fnv, joint.d, problem.planes, "bolt_shear")
    states = verdict.check_each(work, [_in_bearing(work, joint, grid, shear, n)], forces.shear)
    if problem.surface:
        states.append(_slip(work, joint, grade, problem.surface, n, forces))
    else:
        bolts.leave_slip_unchecked(work, grade)
    return states + _in_tension(work, joint, grade, Fnv, shear, n, forces)


def _in_bearing(
    work: Work, joint: Bolts, grid: Grid, shear: Symbol | None, n: Symbol
) -> LimitState:
    """It goes by the name of whichever strength limits the most bolts."""
    name = work.method.available_name("R_n")
    if shear and not joint.problem.plies:
        work.findings.leave_unchecked(
            "Bearing, tearout and the plates themselves: no plies were given."
        )
        whole = work.step(name, n * shear, FORCE, "All the bolts", answer="bolts")
        return verdict.limit_state(work, "bolt_shear", whole)
    if len(joint.problem.plies) == 1:
        work.findings.leave_unchecked("The other side of the joint.")
    holes = bolts.Holes(work, joint.d, joint.hole)
    every_bolt = plies.contacts(work, joint.problem.plies, grid)
    whole = bolts.bolt_by_bolt(work, shear, holes, every_bolt, "bolts")
    names = {id(shear): "bolt_shear"} | {id(each): "bearing" for each in holes.bearings.values()}
    names |= {
        id(each): "tearout_end" if contact.at_end else "tearout_inner"
        for contact, each in holes.tearouts.items()
    }
    for each in sorted(
        (*holes.bearings.values(), *holes.tearouts.values()), key=lambda s: -s.value
    ):
        work.findings.answer(names[id(each)], each)
    weakest = (min(holes.limits_of(bolt, shear), key=lambda s: s.value) for bolt in every_bolt)
    limits = Counter(names[id(each)] for each in sorted(weakest, key=lambda s: s.value))
    titles = dict.fromkeys(LIMIT_TITLES[name] for name in limits)
    title = numbers.listing(list(titles)).capitalize()
    return replace(verdict.limit_state(work, limits.most_common(1)[0][0], whole), title=title)


def _slip(
    work: Work, joint: Bolts, grade: BoltChoice, surface: str, n: Symbol, forces: Demand
) -> LimitState:
    work.section("Slip", bolt_section(work, 8), concept="slip")
    problem, ksc = joint.problem, None
    Tb, Du = installed = bolt_tension.pretension(work, grade, joint.size)
    if forces.tension:
        clamp = work.step("T_c", Du * Tb * n, FORCE, "Clamping force of all the bolts")
        pull = bolt_tension.unclamping(work, forces.tension)
        if pull.value >= clamp.value:
            work.at_most(pull, clamp, "Tension", "no friction is left", "no friction is left")
            work.findings.answer("slip", nothing := work.symbol("", 0, FORCE))
            state = replace(
                verdict.limit_state(work, "clamping", nothing),
                title="Loss of all the clamping force",
            )
            if forces.shear:
                return replace(state, required=forces.shear)
            lost = Symbol(forces.tension.name, pull.value * (1 + 2 * TOLERANCE), clamp.unit)
            return replace(state, available=clamp, required=lost)
        ksc = bolt_tension.clamp_left(work, forces.tension, clamp)
    each = bolt_tension.slip_strength(
        work, surface, installed, problem.planes, problem.hole_type, ksc
    )
    whole = work.step(work.method.available_name("R_n"), n * each, FORCE, "All the bolts")
    return verdict.check_each(work, [verdict.limit_state(work, "slip", whole)], forces.shear)[0]


def _in_tension(
    work: Work,
    joint: Bolts,
    grade: BoltChoice,
    Fnv: Symbol,
    shear: Symbol,
    n: Symbol,
    forces: Demand,
) -> list[LimitState]:
    pulled = bool(joint.problem.tension)
    shears_off = bool(forces.shear and forces.shear.value > n.value * shear.value * (1 + TOLERANCE))
    if shears_off and not pulled:
        return []
    title = "Bolt tension" if pulled else "The tension that a bolt could take"
    work.section(title, bolt_section(work, 7 if forces.shear else 6), folded=not pulled)
    on_a_plane = forces.shear / times(joint.problem.planes, n) if forces.shear else None
    if shears_off:
        work.note(
            "The shear alone breaks the bolts. It is taken here at the most that they can carry, "
            "so the strength in tension is at best this."
        )
        on_a_plane = shear / joint.problem.planes if joint.problem.planes > 1 else shear
    each = bolt_tension.tension_strength(work, grade, joint.d, Fnv, on_a_plane)
    if not pulled:
        return []
    work.findings.leave_unchecked("Prying, and bending of the plates under the tension.")
    whole = work.step(work.method.available_name("T_n"), n * each, FORCE, "All the bolts")
    state = verdict.limit_state(work, "bolt_tension", whole)
    return verdict.check_each(work, [state], forces.tension)


def _conclude(work: Work, problem: BoltedJoint, states: list[LimitState], forces: Demand) -> None:
    if not problem.tension:
        connections.conclude(work, problem, states, forces.shear)
        return
    in_tension = [state for state in states if state.name in ("bolt_tension", "clamping")]
    if not (forces.shear or forces.tension):
        available = verdict.available_strength(work, in_tension, FORCE, "T")
        verdict.find_largest_load(work, problem.tension, problem.half_live, available, "tension")
        return
    counted = [s for s in states if s not in in_tension] if forces.shear else in_tension
    available = verdict.available_strength(work, counted, FORCE, "R")
    if forces.shear and any(state.name == "clamping" for state in states):
        work.findings.answer("available", Symbol("", 0, available.unit))
        work.solution.headline[-1] = "The tension undoes all the clamping, so the joint slips."
    elif forces.shear and in_tension:
        work.solution.headline[-1] = (
            f"The bolts can carry {available.amount} in shear and, beside the shear given, "
            f"{in_tension[0].available.amount} in tension."
        )
    work.findings.answer("required", forces.shear or forces.tension or 0)
    verdict.judge_each(work, [state for state in states if state.required])
