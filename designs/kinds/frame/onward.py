"""From a frame's forces to the design of each of its members."""

from collections.abc import Iterable

import numpy as np

from designs.calc.reading.inputs import MOST_FACTORED
from designs.calc.units import FORCE, MOMENT, SPAN
from designs.calc.working.work import Work
from designs.kinds.frame.analysis import Analysis
from designs.kinds.frame.inputs import DIRECT, FIRST_ORDER, SECOND_ORDER
from designs.kinds.frame.results import Forces
from designs.kinds.shared import leads

BRACED = (
    "Its length runs between the joints where other members meet it, and "
    "it is taken to be braced out of plane there."
)
NEEDS_K = "Give its effective length in the frame's plane: K = 1 is unsafe if the frame can sway."
WHAT_IS_LEFT = {
    FIRST_ORDER: f"These forces are first-order, and have no B2 in them. {NEEDS_K}",
    SECOND_ORDER: f"These forces are second-order, at full stiffness. {NEEDS_K}",
    DIRECT: "These forces are from a direct analysis, so K = 1 and they need no amplifying.",
}


def worst_pairs(pairs: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    """Of axial force and moment: those that no other, of the same sense, matches in both."""
    kept, most = [], {True: -1.0, False: -1.0}
    for axial, moment in sorted(pairs, key=lambda pair: (-abs(pair[0]), -pair[1])):
        if moment > most[axial >= 0] * (1 + 1e-9):
            most[axial >= 0] = moment
            kept.append((axial, moment))
    return kept


def lead_on(work: Work, analysis: Analysis, forces: list[Forces]) -> None:
    problem, steel = analysis.problem, leads.steel_of(work)
    lengths = {
        n: analysis.lengths[run].sum() for run in analysis.structure.straight_runs() for n in run
    }
    pushes, pulls, moments = (
        np.array([getattr(each, name) for each in forces]).T.tolist()
        for name in ("compression", "tension", "moment")
    )
    for n, (strut, given) in enumerate(
        zip(analysis.structure.struts, problem.members, strict=True)
    ):
        member = {
            "title": f"Member {strut.name}",
            "shape": given.shape.name if given.shape else "?",
            "length": work.typed(lengths[n], SPAN),
            "statement": f"{WHAT_IS_LEFT[problem.analysis]} {BRACED}" if strut.is_beam else BRACED,
            **steel,
        }
        if not strut.is_beam or not any(moments[n]):
            for kind, sense, size in (
                (leads.TENSION_MEMBER, "tension", max(pulls[n])),
                (leads.COLUMN, "compression", max(pushes[n])),
            ):
                if size > 0:
                    work.findings.lead(
                        f"Design {strut.name}, in {sense}",
                        kind,
                        **member,
                        load={"factored": work.typed(size, FORCE)},
                    )
            continue
        pairs = [(P, M) for P, M in zip(pushes[n], moments[n], strict=True) if P >= 0]
        pairs = worst_pairs(
            pairs + [(-T, M) for T, M in zip(pulls[n], moments[n], strict=True) if T > 0]
        )
        if len(pairs) <= MOST_FACTORED:
            axial, bending = (
                {"factored": [work.typed(pair[k], measure) for pair in pairs]}
                for k, measure in enumerate((FORCE, MOMENT))
            )
            loads = {"axial": axial, f"M{given.axis}": bending}
            work.findings.lead(
                f"Design {strut.name}",
                leads.BEAM_COLUMN,
                **member,
                **loads,
                **{"amplify": True} if problem.analysis == FIRST_ORDER else {},
            )
