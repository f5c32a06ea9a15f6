"""Chapter C: each combination analyzed whole, with its notional loads and reduced stiffnesses."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import stability
from designs.calc.aisc.combinations import Combination, Term
from designs.calc.mechanics.stiffness import (
    Array,
    Buckled,
    Loads,
    Mesh,
    Response,
    Stiffness,
    second_order,
)
from designs.calc.mechanics.structure import Structure
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.frame.inputs import DIRECT, FIRST_ORDER, Frame
from designs.kinds.frame.sections import CrossSection
from designs.kinds.shared import demand
from designs.kinds.shared.structures.loading import Loading

PIECES, MOST_CUT = 6, 60
NOT_GRAVITY = ("W", "E")
NO_DRIFT = 1e-7  # of a story's height


class Column(NamedTuple):
    foot: str
    head: str
    member: int


class Story(NamedTuple):
    bottom: float
    top: float
    columns: list[Column]


class Unstable(Exception):
    def __init__(self, combination: Combination, member: str = "") -> None:
        """`member` is one that the load squashes, where that is the cause."""
        self.combination, self.member = combination, member


class Run(NamedTuple):
    """At α times the loads."""

    combination: Combination
    gravity: Array  # at each joint
    direction: int  # of the notional loads, or 0 for none
    first: Response
    final: Response
    ratios: Array  # of each story's drift to its first-order one, or 0 where it has none

    @property
    def label(self) -> str:
        loads = self.combination.label if self.combination.number else "the loads given"
        return (
            loads
            + {
                0: "",
                1: ", with notional loads to the right",
                -1: ", with notional loads to the left",
            }[self.direction]
        )


class Analysis:
    def __init__(
        self, work: Work, problem: Frame, loading: Loading, sections: list[CrossSection], E: Symbol
    ) -> None:
        self.work, self.problem, self.sections, self.E = work, problem, sections, E
        self.structure = structure = loading.structure
        self.alpha = stability.alpha(work).value
        self.is_second_order = problem.analysis != FIRST_ORDER and not work.student.errs(
            stability.AMPLIFIER_IGNORED
        )
        self.by_case = _by_case(loading)
        self.mesh = Mesh(structure, self._pieces())
        self.lengths = np.add.reduceat(self.mesh.L, self.mesh.first)
        self.nominal = Stiffness(
            E.value * np.array([each.A.value for each in sections]),
            E.value * np.array([each.I.value if each.I else 0 for each in sections]),
        )
        self.squash = np.array([each.Pns.value if each.Pns else np.inf for each in sections])
        self.reduction = stability.DIRECT_STIFFNESS if problem.analysis == DIRECT else 1
        self.stories = _stories(
            structure, {site.name for site in loading.acting.at if not site.strut}
        )
        self._drifts = np.zeros((len(self.stories), len(structure.nodes)))
        for row, story in zip(self._drifts, self.stories, strict=True):
            for foot, head, _ in story.columns:
                row[[self.mesh.index[foot], self.mesh.index[head]]] += np.array([-1, 1]) / len(
                    story.columns
                )
        self.heights = np.array([story.top - story.bottom for story in self.stories])

    def _pieces(self) -> list[int]:
        structure = self.structure
        directions = np.array([structure.direction(strut) for strut in structure.struts])
        varies = (
            sum(np.abs((loads.spread * directions).sum(1)) for loads in self.by_case.values()) > 0
        )
        if self.is_second_order and np.count_nonzero(varies) > MOST_CUT:
            self.work.findings.assume(
                "Where a member's axial force varies along it, the force at its middle acts on its bowing."
            )
        is_cut = self.is_second_order and np.count_nonzero(varies) <= MOST_CUT
        return [PIECES if is_cut and each else 1 for each in np.atleast_1d(varies)]

    def combinations(self) -> list[Combination]:
        work, cases = self.work, list(self.by_case)
        if cases == ["factored"]:
            return [Combination(0, (Term((), "factored"),))]
        demand.note_load_rules(work, set(cases), self.problem.half_live)
        return asce7.with_any_absent(asce7.for_loads(work, cases, self.problem.half_live))

    def loads(self, factors: Mapping[str, float], scale: float = 1) -> Loads:
        nothing = next(iter(self.by_case.values()))
        at_joints, spread = (
            sum(
                (scale * factor * self.by_case[case][n] for case, factor in factors.items()),
                0 * nothing[n],
            )
            for n in range(2)
        )
        return Loads(at_joints, spread)

    def lumped(self, loads: Loads) -> Array:
        """At each joint, right and up, with half of each member's load at each end."""
        found = loads.at_joints[:, :2].copy()
        for end in self.mesh.ends.T:
            np.add.at(found, end, loads.spread * self.lengths[:, None] / 2)
        return found

    def drifts(self, response: Response) -> Array:
        return self._drifts @ response.moved[:, 0]

    def drift_sizes(self, response: Response) -> Array:
        """With rounding error taken as none."""
        sizes = np.abs(self.drifts(response))
        return np.where(sizes > 1e-12 * self.heights, sizes, 0)

    def runs(self) -> list[Run]:
        return [run for combination in self.combinations() for run in self._runs_of(combination)]

    def _runs_of(self, combination: Combination) -> list[Run]:
        loads = self.loads(combination.factors, self.alpha)
        weights = self.loads(
            {case: f for case, f in combination.factors.items() if case not in NOT_GRAVITY},
            self.alpha,
        )
        gravity = np.maximum(-self.lumped(weights)[:, 1], 0)
        if not (self.problem.has_notional_loads and gravity.any()):
            return [self._run(combination, loads, gravity, 0)]
        sideways = self.lumped(loads)[:, 0]
        if abs(sideways.sum()) <= 1e-9 * np.abs(sideways).sum():
            both = [self._run(combination, loads, gravity, direction) for direction in (1, -1)]
            # One way may all but cancel the frame's own sway, and a ratio to so little means nothing.
            drifts = np.abs([self.drifts(run.first) for run in both])
            return [
                run._replace(ratios=run.ratios * (own >= drifts.max(0) * (1 - 1e-6)))
                for run, own in zip(both, drifts, strict=True)
            ]
        plain = self._run(combination, loads, gravity, 0)
        if (
            not self.is_second_order
            or 0 < plain.ratios.max(initial=0) <= stability.NOTIONAL_WITH_LATERAL
        ):
            return [plain]
        return [self._run(combination, loads, gravity, 1 if sideways.sum() > 0 else -1)]

    def _run(self, combination: Combination, loads: Loads, gravity: Array, direction: int) -> Run:
        at_joints = loads.at_joints.copy()
        at_joints[:, 0] += direction * stability.NOTIONAL_SHARE * gravity
        reduced = Stiffness(self.reduction * self.nominal.EA, self.reduction * self.nominal.EI)

        def softened(found: Response) -> Stiffness:
            shares = self.compression(found) / self.squash
            if shares.max() >= 1:
                raise Unstable(combination, self.structure.struts[int(shares.argmax())].name)
            return Stiffness(
                reduced.EA, reduced.EI * stability.yielded_stiffness(np.maximum(shares, 0.5))
            )

        try:
            first = final = Response(self.mesh, Loads(at_joints, loads.spread), reduced)
            if self.is_second_order:
                final = second_order(first, softened)
            if (final.stiffness.EI != reduced.EI).any():
                first = Response(self.mesh, first.loads, final.stiffness)
        except Buckled as buckled:
            raise Unstable(combination) from buckled
        for response in (first, final):
            response.matrix = np.empty(0)  # They are large, and there may be a hundred runs.
        plain = self.drifts(first)
        ratios = np.divide(
            self.drifts(final),
            plain,
            out=np.zeros_like(plain),
            where=np.abs(plain) > NO_DRIFT * self.heights,
        )
        return Run(combination, gravity, direction, first, final, ratios)

    def compression(self, response: Response) -> Array:
        """The most in each member, which is at one of its ends."""
        mesh = self.mesh
        along = (response.loads.spread[mesh.member] * np.stack([mesh.cos, mesh.sin], 1)).sum(1)
        found: Array = np.maximum.reduceat(np.abs(along) * mesh.L / 2 - response.N, mesh.first)
        return found


def _by_case(loading: Loading) -> dict[str, Loads]:
    structure, tally = loading.structure, loading.acting
    joints, members = (
        {each: n for n, each in enumerate(listed)} for listed in (structure.nodes, structure.struts)
    )
    found = {
        case: Loads(np.zeros((len(joints), 3)), np.zeros((len(members), 2)))
        for case in loading.cases
    }
    for site, by_case in tally.at.items():
        for case, size in by_case.items():
            if site.strut:
                found[case].spread[members[site.strut], 0 if site.axis else 1] += (
                    size.value if site.axis else -size.value
                )
            else:
                found[case].at_joints[joints[site.name], "xym".index(site.axis)] += (
                    tally.sign[site] * size.value
                )
    return found


def _stories(structure: Structure, loaded: Collection[str]) -> list[Story]:
    """From the ground up. A story is the columns between the same two levels, and an idle joint does not end one."""
    found: dict[tuple[float, float], list[Column]] = defaultdict(list)
    for run in structure.straight_runs(loaded):
        if abs(structure.direction(structure.struts[run[0]])[0]) < 1e-6:
            joints = sorted(
                (round(structure.nodes[joint][1], 4), joint)
                for n in run
                for joint in structure.struts[n][:2]
            )
            found[joints[0][0], joints[-1][0]].append(Column(joints[0][1], joints[-1][1], run[0]))
    return [Story(bottom, top, columns) for (bottom, top), columns in sorted(found.items())]
