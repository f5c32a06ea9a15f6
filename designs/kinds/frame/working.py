"""What the solution shows of an analysis: its stiffnesses and notional loads, its forces, and two checks on it."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from designs.calc import numbers
from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import stability
from designs.calc.mechanics.stiffness import Loads, Response
from designs.calc.units import FORCE, MOMENT, NUMBER, RIGIDITY, SIZE, SPAN, Measure
from designs.calc.working.expressions import Symbol, literal, times, total
from designs.calc.working.solution import Table
from designs.calc.working.work import Work
from designs.kinds.frame import results
from designs.kinds.frame.analysis import Analysis, Run
from designs.kinds.frame.figures import Skeleton
from designs.kinds.frame.results import Forces

MOST_UNFOLDED = 12  # members


def cells(work: Work, values: Iterable[float], measure: Measure) -> list[str]:
    size = work.unit(measure).size
    return [numbers.rounded(value / size) for value in values]


def _by_columns(title: str, columns: dict[str, list[str]], marked: int | None = None) -> Table:
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    return Table(title, list(columns), rows, marked)


def combinations(
    work: Work, analysis: Analysis, runs: list[Run], forces: list[Forces], shown: int
) -> None:
    work.section(
        "Combinations", asce7.clause(work.edition, work.method), len(runs) > 8, "lrfd-and-asd"
    )
    work.note(
        "Each is analyzed whole, since second-order results do not add."
        if analysis.is_second_order
        else "Each is analyzed in turn."
    )
    columns = {
        "Loads": [run.label[0].upper() + run.label[1:] for run in runs],
        f"Maximum moment, {work.unit(MOMENT).printed}": cells(
            work, (each.moment.max() for each in forces), MOMENT
        ),
        f"Maximum axial force, {work.unit(FORCE).printed}": cells(
            work, (np.abs(each.axial).max() for each in forces), FORCE
        ),
    }
    if analysis.is_second_order and analysis.stories:
        columns["Drift ratio"] = [
            numbers.rounded(ratio) if (ratio := run.ratios.max()) > 0 else "" for run in runs
        ]
    work.add(_by_columns("", columns, shown))


def stiffnesses(work: Work, analysis: Analysis, runs: list[Run]) -> None:
    structure, share = analysis.structure, literal(f"{stability.DIRECT_STIFFNESS:.2f}")
    work.section("Reduced stiffnesses", "Section C2.3")
    compression = np.array([analysis.compression(run.final) for run in runs]).max(0)
    shares = compression / analysis.squash
    taus = stability.yielded_stiffness(np.maximum(shares, 0.5))
    for strut, tau in zip(structure.struts, taus.tolist(), strict=True):
        if strut.is_beam:
            work.findings.answer(f"tau_b_{strut.name}", tau)
    worst = int(shares.argmax())
    if (squash := analysis.sections[worst].Pns) and squash.source and shares[worst] > 0:
        work.note(f"{structure.struts[worst].name} is the most heavily compressed.")
        Pns = work.step("P_ns", squash.source, FORCE, "Its cross-section's compressive strength")
        stability.stiffness_reduction(
            work, Symbol("P_r", compression[worst] / analysis.alpha, Pns.unit), Pns
        )
    least: dict[str, int] = {}
    for n in np.argsort(taus, kind="stable").tolist():
        least.setdefault(analysis.sections[n].members, n)
    rows = [
        [
            members,
            *cells(work, [share.value * analysis.nominal.EA[n]], FORCE),
            *(
                [
                    numbers.rounded(taus[n]),
                    *cells(work, [share.value * taus[n] * analysis.nominal.EI[n]], RIGIDITY),
                ]
                if analysis.sections[n].I
                else ["", ""]
            ),
        ]
        for members, n in least.items()
    ]
    heads = [
        "Members",
        f"0.8$EA$, {work.unit(FORCE).printed}",
        "Least $τ_b$",
        f"0.8$τ_b$$EI$, {work.unit(RIGIDITY).printed}",
    ]
    work.add(Table("", heads, rows))


def notional_loads(work: Work, analysis: Analysis, runs: list[Run]) -> None:
    work.section("Notional loads", "Section C2.2b")
    work.note(
        "Under gravity alone they act each way in turn. With a lateral load they are added only if the "
        f"drift ratio is over {stability.NOTIONAL_WITH_LATERAL}."
    )
    run = max(runs, key=lambda each: abs(each.direction) * each.gravity.sum())
    if not run.direction:
        work.note("No combination needs them.")
        work.findings.answer("notional", work.symbol("", 0, FORCE))
        return
    work.note(f"They are greatest under {run.combination.label}. Each joint has its own share.")
    levels: dict[float, list[int]] = defaultdict(list)
    for joint in np.flatnonzero(run.gravity).tolist():
        levels[round(analysis.mesh.places[joint, 1], 4)].append(joint)
    alike: dict[float, list[float]] = defaultdict(list)
    for level, joints in sorted(levels.items()):
        alike[float(f"{run.gravity[joints].sum() / analysis.alpha:.10g}")].append(level)
    terms, arrows = [], []
    for weight, own in alike.items():
        Y, heights = (
            Symbol("Y_i", weight, work.unit(FORCE)),
            [work.measurement(level, SPAN) for level in own],
        )
        title = (
            f"At the level of {heights[0]}"
            if len(own) == 1
            else f"At each of {len(own)} levels, from {heights[0]} to {heights[-1]}"
        )
        N = work.step(
            "N_i", stability.NOTIONAL_SHARE * stability.alpha(work) * Y, FORCE, title, "Eq. C2-1"
        )
        terms.append(times(len(own), N.named("")))
        for level in own:
            x = (min if run.direction > 0 else max)(analysis.mesh.places[levels[level], 0].tolist())
            arrows.append(((x, level), run.direction, N.amount))
    work.step("ΣN_i", total(terms), FORCE, "In all", answer="notional")
    work.add(
        Skeleton("The notional loads, level by level", work.system, analysis.structure, arrows)
    )


def end_forces(work: Work, analysis: Analysis, run: Run, forces: Forces) -> None:
    struts = analysis.structure.struts
    work.section("End forces", folded=len(struts) > MOST_UNFOLDED)
    work.solution.sections[-1].is_essential = True
    columns = {
        "Member": [strut.name for strut in struts],
        "Axial": cells(work, forces.axial.tolist(), FORCE),
    }
    if forces.moment.any():
        columns["Shear"] = cells(work, forces.shear.tolist(), FORCE)
        moments = {
            "$M$ at its start": forces.at_start,
            "At its end": forces.at_end,
            "Maximum": forces.moment,
        }
        if analysis.is_second_order:
            moments["To first order"] = results.forces_of(analysis, run.first).moment
        columns |= {head: cells(work, values.tolist(), MOMENT) for head, values in moments.items()}
    units = f"{work.unit(FORCE).printed} and {work.unit(MOMENT).printed}"
    title = f"In {units}. Tension is positive, and so is an end moment that turns the member counterclockwise"
    work.add(_by_columns(title, columns))


def equilibrium(work: Work, analysis: Analysis, run: Run) -> None:
    final, mesh = run.final, analysis.mesh
    work.section(
        "Equilibrium, in the deflected shape" if analysis.is_second_order else "Equilibrium",
        concept="equilibrium",
    )
    loads = np.column_stack([analysis.lumped(final.loads), final.loads.at_joints[:, 2]])
    origin = next(iter(analysis.structure.supports))

    def resultant(forces: Any, arms: Any) -> Any:
        return np.array(
            [
                *forces[:, :2].sum(0),
                (arms[:, 0] * forces[:, 1] - arms[:, 1] * forces[:, 0] + forces[:, 2]).sum(),
            ]
        )

    arms = mesh.places - mesh.places[mesh.index[origin]]
    sums = {"The loads": resultant(loads, arms), "The reactions": resultant(final.reactions, arms)}
    if analysis.is_second_order:
        moved = resultant((loads + final.reactions) * [1, 1, 0], final.moved)[2]
        sums["The forces times their displacements, $PΔ$"] = np.array([0, 0, moved])
    noise = np.abs(loads[:, :2]).sum() * np.array([1, 1, analysis.structure.extent]) * 1e-7

    def row(values: Any) -> list[str]:
        values = np.where(np.abs(values) > noise, values, 0) / analysis.alpha
        return [*cells(work, values[:2], FORCE), *cells(work, values[2:], MOMENT)]

    force, moment = work.unit(FORCE).printed, work.unit(MOMENT).printed
    heads = [
        "",
        f"To the right, {force}",
        f"Upward, {force}",
        f"Counterclockwise about {origin}, {moment}",
    ]
    work.add(
        Table(
            "",
            heads,
            [[name, *row(values)] for name, values in sums.items()],
            totals=["Sum", *(left := row(sum(sums.values())))],
        )
    )
    if left[2] != "0":
        work.note(
            "What is left comes of the members' own changes in length, which second-order theory leaves out."
        )


def against_B2(work: Work, analysis: Analysis, runs: list[Run]) -> None:
    """For the story and the combination whose drift grows most."""
    run = max(runs, key=lambda each: each.ratios.max())
    number, mesh, alpha = int(run.ratios.argmax()), analysis.mesh, analysis.alpha
    story, loads = analysis.stories[number], run.final.loads
    work.section("Amplification of the drift", "Appendix 8", concept="beam-columns")
    levels = " to ".join(work.measurement(level, SPAN) for level in (story.bottom, story.top))
    work.note(f"It is greatest in the story from {levels}, under {run.label}.")
    second, first = (
        Symbol(name, abs(analysis.drifts(each)[number]) / alpha, work.unit(SIZE))
        for name, each in (("Δ_2", run.final), ("Δ_1", run.first))
    )
    ratio = work.step(
        "Δ_2/Δ_1",
        second / first,
        NUMBER,
        "Second-order drift over first-order drift",
        answer="amplification",
    )
    work.findings.headline(f"Second-order effects multiply the drift by up to {ratio.amount}.")
    sideways = Loads(loads.at_joints * [1, 0, 0], loads.spread * [1, 0])
    shear, weight = (
        analysis.lumped(loads)[mesh.places[:, 1] > story.bottom + 1e-3].sum(0) * [1, -1] / alpha
    ).tolist()
    drift = analysis.drifts(Response(mesh, sideways, run.final.stiffness))[number] / alpha
    if weight <= 0 or shear * drift <= 0:
        work.note(
            "$B_2$ needs a story with both a vertical and a lateral load, so it cannot be compared."
        )
        return
    unit, axial = work.unit(FORCE), results.forces_of(analysis, run.first).axial
    framed = min(
        max(-sum(axial[n] for *_, n in story.columns if analysis.sections[n].I), 0), weight
    )
    P, height = Symbol("P_story", weight, unit), work.symbol("L", story.top - story.bottom, SPAN)
    RM = work.step(
        "R_M",
        1 - 0.15 * Symbol("P_mf", framed, unit) / P,
        NUMBER,
        "Allowance for the columns' bowing",
        "Eq. A-8-8",
    )
    formula = (
        RM * Symbol("H", abs(shear), unit) * height / Symbol("Δ_H", abs(drift), work.unit(SIZE))
    )
    Pe = work.step(
        "P_e,story",
        formula,
        FORCE,
        "The story's buckling load, from its drift under the lateral loads alone",
        "Eq. A-8-7",
    )
    with suppress(stability.Unstable), work.unanswered():
        B2 = stability.sway_amplifier(work, P, Pe)
        work.note(
            f"That estimate is {abs(B2.value / ratio.value - 1):.1%} "
            f"{'over' if B2.value > ratio.value else 'under'} what the analysis finds."
        )


def greatest_forces(work: Work, analysis: Analysis, runs: list[Run], forces: list[Forces]) -> None:
    structure, answers = analysis.structure, work.solution.answers
    work.section("Reactions" + ", each at its greatest" * (len(runs) > 1))
    rows = [
        [
            joint,
            *(
                found.symbol.amount
                if (found := answers.get(f"{name}_{joint}")) and found.symbol
                else ""
                for name in ("Rx", "Ry", "M")
            ),
        ]
        for joint in structure.supports
    ]
    work.add(Table("", ["Joint", "To the right", "Upward", "Counterclockwise"], rows))
    if len(runs) == 1:
        return
    work.section("Each member's greatest forces", folded=len(structure.struts) > MOST_UNFOLDED)
    work.solution.sections[-1].is_essential = True
    work.note("Each is under its own worst combination, so they do not all act together.")
    columns = {"Member": [strut.name for strut in structure.struts]}
    for name, field, measure in (
        ("Axial", "axial", FORCE),
        ("Shear", "shear", FORCE),
        ("Moment", "moment", MOMENT),
    ):
        values, sources = results.greatest(getattr(each, field) for each in forces)
        if values.any():
            columns[f"{name}, {work.unit(measure).printed}"] = cells(work, values.tolist(), measure)
            labels = [run.combination.label for run in runs]
            under = (
                {f"That {name.lower()} is under": [labels[int(n)] for n in sources]}
                if field != "shear"
                else {}
            )
            columns |= under
    work.add(_by_columns("", columns))
