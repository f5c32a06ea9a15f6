"""The kind `statics`: a determinate plane truss or frame, solved by equilibrium."""

from collections.abc import Mapping, Sequence

import numpy as np

from designs.calc import numbers
from designs.calc.aisc import combinations as asce7
from designs.calc.aisc.combinations import Combination, symbol_of
from designs.calc.mechanics.equilibrium import FreeBody, Move, Planner
from designs.calc.mechanics.structure import Force, Structure, axial_force
from designs.calc.units import FORCE, SPAN
from designs.calc.working.expressions import Symbol, sqrt
from designs.calc.working.solution import Table
from designs.calc.working.work import Work
from designs.kinds.shared import leads
from designs.kinds.shared.demand import note_load_rules
from designs.kinds.shared.structures.figures import Arrow, Framework
from designs.kinds.shared.structures.inputs import list_supports, structure_of
from designs.kinds.statics.equations import Equations, measure_of
from designs.kinds.statics.inputs import Statics, refuse_unless_determinate
from designs.kinds.statics.loading import BodyLoads

ByCase = dict[Force, dict[str, float]]


def solve(work: Work, problem: Statics) -> None:
    structure = structure_of(problem)
    joints = tuple(structure.nodes)
    work.illustrate(Framework("The structure", work.system, structure, joints, with_supports=True))
    refuse_unless_determinate(structure)
    loading = BodyLoads(work, structure, problem.loads, problem.half_live)
    work.solution.figures[-1] = Framework(
        "The structure and its loads", work.system, structure, joints, *loading.labels(), True
    )
    list_supports(work, structure)
    _geometry(work, structure)

    planner = Planner(structure, loading.actions())
    by_case = _by_case(planner, loading)
    combinations = _combinations(work, loading, problem.half_live)
    worked = _most_severe(combinations, by_case) if combinations else None
    work.section(
        f"Loads under {worked.label}" if worked else "Loads",
        asce7.clause(work.edition, work.method) if worked else "",
        concept="lrfd-and-asd",
    )
    if worked:
        work.note(f"{worked.title} gives the maximum force, so it is the one worked here.")
    equations = Equations(work, loading.combined(worked))
    _equilibrium(
        work, planner, equations, {f: _under(worked, cases) for f, cases in by_case.items()}
    )
    results = _governing(work, equations.known, by_case, combinations, worked)
    _conclude(work, structure, results)
    _lead_on(work, structure, by_case, combinations, problem.half_live)
    if any(size is not equations.known[force] for force, size in results.items()):
        work.findings.headline(
            "Each is under its own worst combination, so they do not all act together."
        )
    elif worked:
        work.findings.headline(f"These are under {worked.label}.")


def _geometry(work: Work, structure: Structure) -> None:
    work.section("Geometry")
    reactions = sum(force.role == "reaction" for force in structure.unknowns)
    work.note(
        f"The {len(structure.unknowns)} unknowns, {reactions} of them reactions, match the "
        f"{len(structure.equations)} equations, and nothing is free to move: the structure is determinate."
    )
    alike: dict[tuple[float, ...], list[str]] = {}
    for strut in structure.struts:
        work.findings.answer(f"length_{strut.name}", work.symbol("", structure.length(strut), SPAN))
        runs = tuple(
            round(abs(b - a), 9)
            for a, b in zip(structure.nodes[strut.start], structure.nodes[strut.end], strict=True)
        )
        if all(runs):
            alike.setdefault(runs, []).append(strut.name)
    for runs, names in alike.items():
        dx, dy = (
            work.symbol(name, run, SPAN) for name, run in zip(("Δx", "Δy"), runs, strict=True)
        )
        length = sqrt(dx**2 + dy**2)
        across, up = (numbers.rounded((run / length).value) for run in (dx, dy))
        remark = f"A force along it is {across} horizontal and {up} vertical."
        work.step(
            f"L_{names[0]}", length, SPAN, f"Length of {numbers.listing(names)}", remark=remark
        )


def _by_case(planner: Planner, loading: BodyLoads) -> ByCase:
    structure = planner.structure
    cuts = {
        axial_force(beam): planner.cut_through(beam).coefficients
        for beam in structure.struts
        if beam.is_beam
    }
    found: ByCase = {force: {} for force in (*structure.unknowns, *cuts)}
    for case in loading.cases:
        sizes = loading.sizes(case)
        solved = np.linalg.solve(
            structure.matrix, -np.array(structure.column(planner.loads, sizes))
        )
        sizes |= dict(zip(structure.unknowns, map(float, solved), strict=True))
        sizes |= {
            force: sum(c * sizes.get(f, 0) for f, c in cut.items()) for force, cut in cuts.items()
        }
        dust = 1e-10 * max(map(abs, sizes.values()))
        for force, cases in found.items():
            cases[case] = sizes[force] if abs(sizes[force]) > dust else 0.0
    return found


def _combinations(work: Work, loading: BodyLoads, half_live: bool) -> list[Combination]:
    if loading.cases == ["factored"]:
        return []
    note_load_rules(work, set(loading.cases), half_live)
    return asce7.with_any_absent(asce7.for_loads(work, loading.cases, half_live))


def _under(combination: Combination | None, cases: Mapping[str, float]) -> float:
    factors = combination.factors if combination else {"factored": 1}
    return sum(factor * cases.get(case, 0) for case, factor in factors.items())


def _most_severe(combinations: list[Combination], by_case: ByCase) -> Combination:
    forces = [cases for force, cases in by_case.items() if measure_of(force) is FORCE]
    return max(combinations, key=lambda c: max(abs(_under(c, cases)) for cases in forces))


def _equilibrium(
    work: Work, planner: Planner, equations: Equations, sizes: Mapping[Force, float]
) -> None:
    structure, shown = planner.structure, None
    work.findings.assume(
        "Each member is taken to be in tension, so a negative force is compression."
    )
    work.findings.assume("Reactions are positive to the right, upward and counterclockwise.")
    for move in planner.moves():
        bodies = list(dict.fromkeys(balance.body for balance in move.balances))
        if bodies != shown:
            work.section(
                numbers.listing([body.title for body in bodies])
                if len(bodies) < 3
                else "The remaining joints"
            )
            for body in bodies if len(bodies) < 3 else []:
                work.add(_free_body_diagram(work, structure, body))
        shown = bodies
        equations.solve(move, sizes)
    if beams := [strut for strut in structure.struts if strut.is_beam]:
        work.section("Axial force in the beams", folded=True)
        work.note(
            "Each is cut at its middle, and the forces along it are summed on the part beyond the cut."
        )
        for beam in beams:
            equations.solve(Move((planner.cut_through(beam),), (axial_force(beam),)), sizes)
        work.findings.leave_unchecked("Shear and bending in the beams.")


def _free_body_diagram(work: Work, structure: Structure, body: FreeBody) -> Framework:
    arrows = []
    for force, at, direction, turn in body.actions:
        role = "reaction" if force.role == "hinge" else force.role
        arrows.append(Arrow(at, direction, f"${force.symbol}$", role, clockwise=turn < 0))
    return Framework(
        "Free-body diagram",
        work.system,
        structure,
        body.joints,
        tuple(arrows),
    )


def _governing(
    work: Work,
    known: Mapping[Force, Symbol],
    by_case: ByCase,
    combinations: list[Combination],
    worked: Combination | None,
) -> dict[Force, Symbol]:
    """Each force under the combination that makes it greatest, which may not be the one worked."""
    work.section("Results")
    forces = sorted(
        (force for force in by_case if force.role != "hinge"),
        key=lambda force: force.role == "member",
    )
    results, rows = {force: known[force] for force in forces}, []
    for force in forces:
        unit = work.unit(measure_of(force))
        cases = {
            case: Symbol(symbol_of(case), value, unit) for case, value in by_case[force].items()
        }
        own = max(
            [worked, *combinations], key=lambda c: float(f"{abs(_under(c, by_case[force])):.9g}")
        )
        if own and own is not worked:
            title = f"{own.title} governs this one"
            results[force] = work.step(
                force.symbol, own.apply(cases), measure_of(force), title, answer=force.key
            )
        result = results[force]
        sense = (
            (" (T)" if result.value > 0 else " (C)")
            if force.role == "member" and bool(result.value)
            else ""
        )
        by_load = [*(symbol.number() for symbol in cases.values()), own.label] if own else []
        rows.append([f"${force.symbol}$", *by_load, result.amount + sense])
    heads = (
        [*(f"${symbol_of(case)}$" for case in by_case[forces[0]]), "Governed by"] if worked else []
    )
    work.add(Table("", ["Force", *heads, "Required"], rows))
    return results


def _conclude(work: Work, structure: Structure, results: dict[Force, Symbol]) -> None:
    members = {strut.name: results[axial_force(strut)] for strut in structure.struts}
    labels = {name: (force.value, force.number().lstrip("-")) for name, force in members.items()}
    caption = f"Axial forces, in {work.unit(FORCE).printed}"
    work.add(
        Framework(
            caption,
            work.system,
            structure,
            tuple(structure.nodes),
            with_supports=True,
            forces=labels,
        )
    )
    for sense, sign in (("tension", 1), ("compression", -1)):
        greatest = max(sign * force.value for force in members.values())
        names = [
            name for name, force in members.items() if sign * force.value > greatest * (1 - 1e-9)
        ]
        if greatest > 0:
            work.findings.headline(
                f"The maximum {sense} is {work.amount(greatest, FORCE)}, in {numbers.listing(names)}."
            )
    reactions = [size.statement for force, size in results.items() if force.role == "reaction"]
    work.findings.headline(f"The reactions are {numbers.listing(reactions)}.")


def _lead_on(
    work: Work,
    structure: Structure,
    by_case: ByCase,
    combinations: Sequence[Combination | None],
    half_live: bool,
) -> None:
    for strut in (strut for strut in structure.struts if not strut.is_beam):
        cases = by_case[axial_force(strut)]
        for kind, sign in ((leads.TENSION_MEMBER, 1), (leads.COLUMN, -1)):
            if any(sign * _under(combination, cases) > 0 for combination in combinations or [None]):
                load = {
                    case: work.typed(sign * value, FORCE) for case, value in cases.items() if value
                }
                inputs = {
                    "title": f"Member {strut.name}",
                    "shape": "?",
                    "length": work.typed(structure.length(strut), SPAN),
                    "load": load,
                }
                work.findings.lead(
                    f"Design {strut.name}, in {'tension' if sign > 0 else 'compression'}",
                    kind,
                    **inputs,
                    **{"half_live": True} if half_live else {},
                )
