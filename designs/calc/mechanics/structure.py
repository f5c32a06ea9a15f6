"""A plane truss or frame, cut into the free bodies on which equilibrium is written."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

Point = tuple[float, float]
RESTRAINTS = {"pin": "xy", "roller": "y", "wall roller": "x", "fixed": "xym"}
UNIT_VECTORS: dict[str, Point | None] = {"x": (1.0, 0.0), "y": (0.0, 1.0), "m": None}
NEGLIGIBLE = 1e-9


class Strut(NamedTuple):
    """A member: a bar is pinned at both ends, and a beam can bend."""

    start: str
    end: str
    is_beam: bool

    @property
    def name(self) -> str:
        return self.start + self.end


class Force(NamedTuple):
    """An unknown, or a load. `key` is its answer's name."""

    key: str
    symbol: str
    role: str  # "reaction", "member", "hinge" or "load"
    is_moment: bool = False


class Action(NamedTuple):
    """One unit of a force, acting at a point of a body; with no direction, a moment."""

    force: Force
    at: Point
    direction: Point | None
    turn: int = 1  # of a moment: 1 for counterclockwise

    def effect(self, sum_of: "Sum") -> float:
        if sum_of.about is None:
            along = sum_of.direction
            return (
                self.direction[0] * along[0] + self.direction[1] * along[1] if self.direction else 0
            )
        if self.direction is None:
            return self.turn
        dx, dy = self.at[0] - sum_of.about[0], self.at[1] - sum_of.about[1]
        return dx * self.direction[1] - dy * self.direction[0]


class Sum(NamedTuple):
    """Forces in a direction, or moments about a point, counterclockwise."""

    symbol: str
    direction: Point = (0.0, 0.0)
    about: Point | None = None


ALONG_X, ALONG_Y = Sum("ΣF_x", (1.0, 0.0)), Sum("ΣF_y", (0.0, 1.0))


@dataclass(frozen=True, eq=False)
class Body:
    title: str
    joints: tuple[str, ...]
    beams: tuple[Strut, ...] = ()
    is_joint: bool = False


@dataclass(frozen=True, eq=False)
class Structure:
    nodes: Mapping[str, Point]
    struts: tuple[Strut, ...]
    supports: Mapping[str, str]
    hinges: frozenset[str]

    def length(self, strut: Strut) -> float:
        return math.dist(self.nodes[strut.start], self.nodes[strut.end])

    def direction(self, strut: Strut) -> Point:
        (x0, y0), (x1, y1), length = (
            self.nodes[strut.start],
            self.nodes[strut.end],
            self.length(strut),
        )
        return (x1 - x0) / length, (y1 - y0) / length

    def along(self, strut: Strut, share: float) -> Point:
        (x0, y0), (x1, y1) = self.nodes[strut.start], self.nodes[strut.end]
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)

    def straight_runs(self, stops: Collection[str] = ()) -> list[list[int]]:
        """The members by number, each with those that it runs straight on into where nothing else meets them."""
        meeting = defaultdict(list)
        for n, strut in enumerate(self.struts):
            for joint in strut[:2]:
                meeting[joint].append(n)
        runs = {n: [n] for n in range(len(self.struts))}
        for joint, own in meeting.items():
            if len(own) != 2 or joint in self.supports or joint in stops:
                continue
            (a, b), (c, d) = (self.direction(self.struts[n]) for n in own)
            if abs(a * d - b * c) < 1e-6:
                joined = runs[own[0]] + runs[own[1]]
                runs |= dict.fromkeys(joined, joined)
        return list({min(run): run for run in runs.values()}.values())

    @cached_property
    def extent(self) -> float:
        return float(np.ptp(list(self.nodes.values()), axis=0).max())

    @cached_property
    def bodies(self) -> list[Body]:
        """Each set of rigidly joined beams, then each joint where only bars meet."""
        groups: list[list[Strut]] = []
        for beam in (strut for strut in self.struts if strut.is_beam):
            rigid = set(beam[:2]) - self.hinges
            joined = [group for group in groups if any(rigid & set(other[:2]) for other in group)]
            groups = [group for group in groups if group not in joined]
            groups.append([*(other for group in joined for other in group), beam])
        found = []
        for group in groups:
            joints = tuple(name for name in self.nodes if any(name in beam[:2] for beam in group))
            found.append(Body(f"Member {''.join(joints)}", joints, tuple(group)))
        on_beams = {joint for body in found for joint in body.joints}
        return found + [
            Body(f"Joint {n}", (n,), is_joint=True) for n in self.nodes if n not in on_beams
        ]

    @cached_property
    def owner(self) -> dict[str, Body]:
        """The body that a joint's loads, bars and support act on."""
        return {joint: body for body in reversed(self.bodies) for joint in body.joints}

    def reactions(self, joint: str) -> Iterator[Action]:
        can_hold_a_moment = not self.owner[joint].is_joint and joint not in self.hinges
        for axis in RESTRAINTS.get(self.supports.get(joint, ""), ""):
            if axis == "m" and can_hold_a_moment:
                yield Action(
                    Force(f"M_{joint}", f"M_{joint}", "reaction", True), self.nodes[joint], None
                )
            elif axis != "m":
                force = Force(f"R{axis}_{joint}", f"R_{joint}{axis}", "reaction")
                yield Action(force, self.nodes[joint], UNIT_VECTORS[axis])

    def unknowns_at(self, joint: str, body: Body) -> Iterator[Action]:
        at, sharing = self.nodes[joint], [b for b in self.bodies if joint in b.joints]
        for number, other in enumerate(sharing[1:], 1):
            mark = str(number) if len(sharing) > 2 else ""
            sign = 1.0 if body is other else -1.0 if body is sharing[0] else 0
            for axis, direction in (("x", (sign, 0.0)), ("y", (0.0, sign))) if sign else ():
                yield Action(
                    Force(f"hinge{mark}{axis}_{joint}", f"H_{joint}{mark}{axis}", "hinge"),
                    at,
                    direction,
                )
        if body is not self.owner[joint]:
            return
        yield from self.reactions(joint)
        for bar in (strut for strut in self.struts if not strut.is_beam and joint in strut[:2]):
            (dx, dy), away = self.direction(bar), 1 if joint == bar.start else -1
            yield Action(axial_force(bar), at, (dx * away, dy * away))

    @cached_property
    def unknowns_on(self) -> dict[Body, list[Action]]:
        return {
            b: [a for joint in b.joints for a in self.unknowns_at(joint, b)] for b in self.bodies
        }

    @cached_property
    def unknowns(self) -> list[Force]:
        return list(
            dict.fromkeys(a.force for actions in self.unknowns_on.values() for a in actions)
        )

    @cached_property
    def equations(self) -> list[tuple[Body, Sum]]:
        """Enough to say that everything is in equilibrium, with none repeated."""
        return [
            (body, sum_of)
            for body in self.bodies
            for sum_of in (
                ALONG_X,
                ALONG_Y,
                *([self.moments_about(body.joints[0])] if not body.is_joint else []),
            )
        ]

    def moments_about(self, joint: str) -> Sum:
        return Sum(f"ΣM_{joint}", about=self.nodes[joint])

    def column(
        self, actions: Mapping[Body, Iterable[Action]], sizes: Mapping[Force, float]
    ) -> list[float]:
        """What forces of these sizes add to each equation, with moments scaled to compare with forces."""
        return [
            sum(a.effect(sum_of) * sizes.get(a.force, 0) for a in actions.get(body, ()))
            / (self.extent if sum_of.about else 1)
            for body, sum_of in self.equations
        ]

    @cached_property
    def matrix(self) -> np.ndarray:
        place = {force: index for index, force in enumerate(self.unknowns)}
        matrix = np.zeros((len(self.equations), len(place)))
        for row, (body, sum_of) in zip(matrix, self.equations, strict=True):
            for action in self.unknowns_on[body]:
                row[place[action.force]] += action.effect(sum_of) / (
                    self.extent if sum_of.about else 1
                )
        return matrix


def axial_force(strut: Strut) -> Force:
    return Force(f"force_{strut.name}", f"F_{strut.name}", "member")


class Determinacy(NamedTuple):
    loose_joints: list[str]  # those that can move without stretching anything
    degree: int
    redundant: list[Force]  # those that equilibrium leaves open
    closed_frames: list[Body]


def determinacy(structure: Structure) -> Determinacy:
    motions, sizes, stresses = np.linalg.svd(structure.matrix)
    rank = int(np.sum(sizes > 1e-7 * max(sizes, default=0)))
    loose: dict[str, None] = {}
    for motion in motions.T[rank:]:
        for joint, body in structure.owner.items():
            own = [m for m, (b, _) in zip(motion, structure.equations, strict=True) if b is body]
            dx, dy, turn = *own[:2], sum(own[2:]) / structure.extent
            (x, y), (x0, y0) = structure.nodes[joint], structure.nodes[body.joints[0]]
            if math.hypot(dx - turn * (y - y0), dy + turn * (x - x0)) > 1e-6:
                loose[joint] = None
    open_ones = np.abs(stresses[rank:]).max(axis=0, initial=0) > 1e-6
    rings = {body: len(body.beams) - len(body.joints) + 1 for body in structure.bodies}
    return Determinacy(
        [joint for joint in structure.nodes if joint in loose],
        len(structure.unknowns) - rank + 3 * sum(rings.values()),
        [force for force, is_open in zip(structure.unknowns, open_ones, strict=True) if is_open],
        [body for body, count in rings.items() if count],
    )
