"""The stiffness method for a plane frame, to first or second order.

Each element is an exact beam-column, so bowing along a member needs no more joints. It deforms in four ways:
it stretches, its ends turn against each other, they turn together against its chord, and its chord turns.
"""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from designs.calc.mechanics.structure import RESTRAINTS, Structure
from designs.calc.watch import check_in

Array = NDArray[np.float64]
STATIONS = np.linspace(-1, 1, 17)  # along an element, from its middle
TAUTEST = -400.0  # Past this a member is a string, and its bending would overflow.
SETTLED, MOST_PASSES = 1e-6, 60
_SERIES = {
    order: [(-1) ** k / math.factorial(2 * k + order) for k in range(8)][::-1] for order in (3, 4)
}


class Buckled(Exception):
    """The loads have reached the frame's elastic buckling load."""


class Loads(NamedTuple):
    at_joints: Array  # for each: right, up and counterclockwise
    spread: Array  # for each member: right and up


class Stiffness(NamedTuple):
    """For each member. A bar has no EI."""

    EA: Array
    EI: Array


def stumpff(z: Array) -> list[Array]:
    """Cos √z, sin √z/√z, and three more like them, which pass smoothly from compression to tension."""
    c3, c4 = (np.polyval(_SERIES[order], z) for order in (3, 4))
    if (is_large := np.abs(z) > 1).any():
        large = z[is_large]
        root = np.sqrt(large.astype(complex))
        c3[is_large] = (1 - (np.sin(root) / root).real) / large
        c4[is_large] = (0.5 - (1 - np.cos(root).real) / large) / large
    c2 = 0.5 - z * c4
    return [1 - z * c2, 1 - z * c3, c2, c3, c4]


class Mesh:
    def __init__(self, structure: Structure, pieces: Sequence[int]) -> None:
        """A member is cut into `pieces` where its axial force varies along it."""
        self.structure, self.index = structure, {name: n for n, name in enumerate(structure.nodes)}
        self.places = np.array(list(structure.nodes.values()))
        self.ends = np.array(
            [[self.index[joint] for joint in strut[:2]] for strut in structure.struts]
        )
        self.member = np.repeat(np.arange(len(pieces)), pieces)
        self.first = np.cumsum([0, *pieces[:-1]])
        self.last = self.first + pieces - 1
        self.share = 1 / np.array(pieces)[self.member]
        self.start = (np.arange(len(self.member)) - self.first[self.member]) * self.share
        self._number(pieces)
        run = (self.places[self.ends[:, 1]] - self.places[self.ends[:, 0]])[
            self.member
        ] * self.share[:, None]
        self.L = np.hypot(*run.T)
        self.cos, self.sin = run.T / self.L
        c, s, zero, half = self.cos, self.sin, np.zeros_like(self.L), np.full_like(self.L, 0.5)
        sway = np.array([s, -c, zero, -s, c, zero])
        modes = [
            [-c, -s, zero, c, s, zero],
            [zero, zero, -half, zero, zero, half],
            np.array([zero, zero, half, zero, zero, half]) - sway / self.L,
            sway,
        ]
        self.modes = np.array(modes).transpose(2, 0, 1)
        self._products = (self.modes[:, :, :, None] * self.modes[:, :, None, :]).reshape(-1, 4, 36)

    def _number(self, pieces: Sequence[int]) -> None:
        """Three freedoms for each joint, then those of hinged ends and of the points that cut members."""
        structure, fresh, rows = self.structure, count(3 * len(self.index)), []
        is_used = np.tile([True, True, False], len(self.index))
        for strut, parts in zip(structure.struts, pieces, strict=True):
            start, end = ([3 * self.index[joint] + n for n in range(3)] for joint in strut[:2])
            for joint, own in zip(strut[:2], (start, end), strict=True):
                if strut.is_beam and joint in structure.hinges:
                    own[2] = next(fresh)
                elif strut.is_beam:
                    is_used[own[2]] = True
            points = [start, *([next(fresh) for _ in range(3)] for _ in range(parts - 1)), end]
            rows += [a + b for a, b in pairwise(points)]
        self.freedoms, self.size = np.array(rows), next(fresh)
        self.is_held = np.zeros(len(is_used), bool)
        for joint, kind in structure.supports.items():
            self.is_held[
                [3 * self.index[joint] + "xym".index(axis) for axis in RESTRAINTS[kind]]
            ] = True
        self.is_held &= is_used
        self.free = np.concatenate(
            [np.flatnonzero(is_used & ~self.is_held), np.arange(len(is_used), self.size)]
        )
        place = np.full(
            self.size, len(self.free)
        )  # All that cannot move share one last row, which is dropped.
        place[self.free] = np.arange(len(self.free))
        own_places = place[self.freedoms]
        self._cells = (
            own_places[:, :, None] * (len(self.free) + 1) + own_places[:, None, :]
        ).ravel()

    def matrix(self, springs: Array) -> Array:
        side, terms = len(self.free) + 1, np.matmul(springs[:, None, :], self._products)
        return (
            np.bincount(self._cells, terms.ravel(), side**2)
            .reshape(side, side)[:-1, :-1]
            .astype(float, copy=False)
        )

    def gather(self, at_ends: Array) -> Array:
        return np.bincount(self.freedoms.ravel(), at_ends.ravel(), self.size).astype(
            float, copy=False
        )

    def loose_joints(self) -> list[str] | None:
        """Those that can move without straining anything. None unless it is a mechanism."""
        bends = (
            np.array([strut.is_beam for strut in self.structure.struts])[self.member] * self.L**2
        )
        matrix = self.matrix(np.stack([np.ones_like(bends), bends, bends, np.zeros_like(bends)], 1))
        scale = np.sqrt(np.maximum(matrix.diagonal(), 1e-12))
        matrix = matrix / scale / scale[:, None]
        with suppress(np.linalg.LinAlgError):
            if np.linalg.cholesky(matrix).diagonal().min(initial=1) > 1e-5:
                return None
        sizes, shapes = np.linalg.eigh(matrix)
        moves = np.zeros(self.size)
        moves[self.free] = np.abs(shapes[:, sizes <= max(1e-10, sizes[0])]).max(1)
        return [name for name, n in self.index.items() if moves[3 * n : 3 * n + 2].max() > 1e-6]


class Response:
    """To one set of loads, with the elements stiffened or softened by the axial forces `assumed`."""

    def __init__(
        self, mesh: Mesh, loads: Loads, stiffness: Stiffness, assumed: Array | None = None
    ) -> None:
        check_in()
        self.mesh, self.loads, self.stiffness = mesh, loads, stiffness
        N = np.zeros_like(mesh.L) if assumed is None else assumed
        EA, self.EI = (each[mesh.member] for each in stiffness)
        h, spread = mesh.L / 2, loads.spread[mesh.member]
        self.z = np.maximum(
            np.divide(-N * h**2, self.EI, out=np.zeros_like(h), where=self.EI > 0), TAUTEST
        )
        if self.z.max() >= math.pi**2:  # It would buckle even with both ends fixed.
            raise Buckled
        c0, c1, c2, c3, _ = self._functions = stumpff(self.z)
        self.q = spread[:, 1] * mesh.cos - spread[:, 0] * mesh.sin
        springs = np.stack(
            [EA / mesh.L, 2 * self.EI / h * c0 / c1, 2 * self.EI / h * c1 / (c2 - c3), N / mesh.L],
            1,
        )
        fixed = 2 * self.q * h**2 * (c2 - c3 * c0 / c1)
        self._carried = np.zeros((len(h), 6))
        self._carried[:, :2] = self._carried[:, 3:5] = spread * h[:, None]
        applied = mesh.gather(self._carried - fixed[:, None] * mesh.modes[:, 1])
        applied[: loads.at_joints.size] += loads.at_joints.ravel()
        self.matrix, self.movements = mesh.matrix(springs), np.zeros(mesh.size)
        try:
            self.movements[mesh.free] = np.linalg.solve(self.matrix, applied[mesh.free])
        except np.linalg.LinAlgError as singular:
            raise Buckled from singular
        self.strains = np.matmul(mesh.modes, self.movements[mesh.freedoms][:, :, None])[:, :, 0]
        self.stresses = springs * self.strains
        self.stresses[:, 1] += fixed
        self.N = self.stresses[:, 0]

    @property
    def moved(self) -> Array:
        """For each joint, right and up."""
        return self.movements[: self.loads.at_joints.size].reshape(-1, 3)[:, :2]

    @cached_property
    def end_forces(self) -> Array:
        """On each element: along it, across it and counterclockwise, at its start and then its end."""
        forces, cos, sin = (
            self._on_the_ends.reshape(-1, 2, 3),
            self.mesh.cos[:, None],
            self.mesh.sin[:, None],
        )
        x, y, moments = forces.transpose(2, 0, 1)
        return np.stack([x * cos + y * sin, y * cos - x * sin, moments], 2)

    @cached_property
    def _on_the_ends(self) -> Array:
        forces: Array = np.matmul(self.stresses[:, None, :], self.mesh.modes)[:, 0] - self._carried
        return forces

    @cached_property
    def reactions(self) -> Array:
        at_joints = self.loads.at_joints
        left_over = self.mesh.gather(self._on_the_ends)[: at_joints.size] - at_joints.ravel()
        return np.where(self.mesh.is_held, left_over, 0).reshape(-1, 3)

    @cached_property
    def along(self) -> tuple[Array, Array]:
        """At each element's stations: the positive moment, and the offset from its member's chord."""
        mesh, t = self.mesh, STATIONS
        h, q, EI, z = (each[:, None] for each in (mesh.L / 2, self.q, self.EI, self.z))
        (_, c1, c2, c3, c4), own = (each[:, None] for each in self._functions), stumpff(z * t**2)
        # The even part and the odd part of the moment, each over EI.
        load = np.divide(q * h**2, EI, out=np.zeros_like(h), where=EI > 0)
        even = (EI > 0) * (self.strains[:, 1:2] / h - load * c3) / c1
        odd = (EI > 0) * self.strains[:, 2:3] / h / (c2 - c3)
        moments = EI * (even * own[0] + load * t**2 * own[2] + odd * t * own[1])
        bowed = h**2 * (
            even * (t**2 * own[2] - c2)
            + load * (t**4 * own[4] - c4)
            + odd * (t**3 * own[3] - t * c3)
        )
        moved = self.movements[mesh.freedoms]
        starts, ends = (moved[:, n + 1] * mesh.cos - moved[:, n] * mesh.sin for n in (0, 3))
        left, right = (
            starts[mesh.first][mesh.member][:, None],
            ends[mesh.last][mesh.member][:, None],
        )
        part = (t + 1) / 2
        chord = left + (right - left) * (mesh.start[:, None] + mesh.share[:, None] * part)
        return moments, bowed + starts[:, None] + (ends - starts)[:, None] * part - chord

    def greatest(self, values: Array) -> Array:
        """For each member, the greatest size of what `along` gives, with a parabola through the three nearest."""
        sizes, rows = np.abs(values), np.arange(len(values))
        at = np.clip(sizes.argmax(1), 1, len(STATIONS) - 2)
        before, here, after = (values[rows, at + step] for step in (-1, 0, 1))
        bend, slope = 2 * here - before - after, (after - before) / 2
        is_between = np.abs(slope) < np.abs(bend)
        peak = np.abs(
            here + np.divide(slope**2, 2 * bend, out=np.zeros_like(bend), where=is_between)
        )
        found: Array = np.maximum.reduceat(np.maximum(sizes.max(1), peak), self.mesh.first)
        return found


def second_order(first: Response, softened: Callable[[Response], Stiffness]) -> Response:
    """Repeats the analysis until the axial forces that it assumes are those that it finds."""
    found = first
    for _ in range(MOST_PASSES):
        assumed, found = found.N, Response(first.mesh, first.loads, softened(found), found.N)
        if np.abs(found.N - assumed).max() <= SETTLED * np.abs(assumed).max() + 1e-9:
            try:
                np.linalg.cholesky(found.matrix)
            except np.linalg.LinAlgError:
                break
            return found
    raise Buckled
