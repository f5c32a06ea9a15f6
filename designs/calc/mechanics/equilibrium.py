"""Choosing equilibrium equations in the order that a person would: one unknown at a time."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

from designs.calc.mechanics.structure import (
    ALONG_X,
    ALONG_Y,
    NEGLIGIBLE,
    Action,
    Body,
    Force,
    Structure,
    Strut,
    Sum,
    axial_force,
)

MOST_BARS_TO_CUT = 45  # Every three are tried, so a larger truss is solved all together instead.


@dataclass(frozen=True, eq=False)
class FreeBody:
    title: str
    joints: tuple[str, ...]
    actions: tuple[Action, ...]
    sums: tuple[Sum, ...]


class Balance(NamedTuple):
    body: FreeBody
    sum_of: Sum
    coefficients: dict[Force, float]


class Move(NamedTuple):
    """Equations solved together; nearly always there is just one."""

    balances: tuple[Balance, ...]
    unknowns: tuple[Force, ...]


class Planner:
    def __init__(self, structure: Structure, loads: Mapping[Body, Sequence[Action]]) -> None:
        self.structure = structure
        self.loads = loads
        self.left = set(structure.unknowns)
        self.pieces = [self._free(body.title, [body]) for body in structure.bodies]
        self.whole = self._free("The whole structure", structure.bodies)
        self._balances: dict[FreeBody, list[Balance]] = {}

    def moves(self) -> Iterator[Move]:
        recent: list[FreeBody] = []
        while self.left:
            by_ease = sorted(
                self.pieces, key=lambda piece: len(self._open(a.force for a in piece.actions))
            )
            # Only a body that can be finished is begun, unless there is none.
            ready = [
                p
                for p in by_ease
                if len(self._open(a.force for a in p.actions)) <= min(len(p.sums), 3)
            ]
            reactions = (
                [self.whole] if len(self._open(a.force for a in self.whole.actions)) <= 3 else []
            )
            first, rest = [*reactions, *recent, *ready], [*by_ease, self.whole]
            move = (
                self._single(first)
                or next(filter(None, (self._pair([body]) for body in ready)), None)
                or self._single(rest)
                or self._pair(rest)
                or self._single(self._sections())
                or self._all_together()
            )
            recent = [move.balances[0].body]
            self.left -= set(move.unknowns)
            yield move

    def cut_through(self, beam: Strut) -> Balance:
        """Forces along a beam, on the part of its member that lies beyond the beam's middle."""
        structure = self.structure
        body = next(body for body in structure.bodies if beam in body.beams)
        joints = _reach(beam.end, [other for other in body.beams if other != beam])
        beyond = [structure.nodes[joint] for joint in joints]
        beyond += [structure.along(b, 0.5) for b in body.beams if set(b[:2]) <= joints]
        middle, (dx, dy) = structure.along(beam, 0.5), structure.direction(beam)
        actions = [Action(axial_force(beam), middle, (-dx, -dy))]
        for action in (*structure.unknowns_on[body], *self.loads.get(body, ())):
            if action.at in beyond:
                actions.append(action)
            elif action.at == middle and action.direction:  # Half of the beam's own load is beyond.
                actions.append(
                    action._replace(direction=(action.direction[0] / 2, action.direction[1] / 2))
                )
        along = Sum(f"ΣF_{beam.name}", (dx, dy))
        return self._balance(FreeBody("", tuple(joints), tuple(actions), (along,)), along)

    def _open(self, forces: Iterable[Force]) -> list[Force]:
        return [force for force in dict.fromkeys(forces) if force in self.left]

    def _free(self, title: str, bodies: Sequence[Body]) -> FreeBody:
        structure = self.structure
        unknown = [action for body in bodies for action in structure.unknowns_on[body]]
        ends = Counter(action.force for action in unknown)  # A force seen twice is internal.
        actions = [action for action in unknown if ends[action.force] == 1]
        actions += [action for body in bodies for action in self.loads.get(body, ())]
        inside = {joint for body in bodies for joint in body.joints}
        joints = tuple(joint for joint in structure.nodes if joint in inside)
        pivots = sorted(joints, key=lambda joint: -len(list(structure.reactions(joint))))
        moments = [structure.moments_about(joint) for joint in pivots] if len(joints) > 1 else []
        return FreeBody(
            title, joints, tuple(actions), (*moments[:1], ALONG_Y, ALONG_X, *moments[1:])
        )

    def _balance(self, body: FreeBody, sum_of: Sum) -> Balance:
        coefficients: dict[Force, float] = {}
        for action in body.actions:
            coefficients[action.force] = coefficients.get(action.force, 0) + action.effect(sum_of)
        scale = self.structure.extent if sum_of.about else 1
        return Balance(
            body, sum_of, {f: c for f, c in coefficients.items() if abs(c) > NEGLIGIBLE * scale}
        )

    def _each(self, bodies: Iterable[FreeBody]) -> Iterator[tuple[Balance, list[Force]]]:
        for body in bodies:
            if body not in self._balances:
                self._balances[body] = [self._balance(body, sum_of) for sum_of in body.sums]
            for balance in self._balances[body]:
                yield balance, self._open(balance.coefficients)

    def _single(self, bodies: Iterable[FreeBody]) -> Move | None:
        found = (
            Move((b,), (*unknowns,)) for b, unknowns in self._each(bodies) if len(unknowns) == 1
        )
        return next(found, None)

    def _pair(self, bodies: Iterable[FreeBody]) -> Move | None:
        seen: dict[frozenset[Force], list[Balance]] = {}
        for balance, unknowns in self._each(bodies):
            if len(unknowns) != 2:
                continue
            (a, b), own = unknowns, balance.coefficients
            for other in seen.setdefault(frozenset(unknowns), []):
                one, two = other.coefficients[a] * own[b], other.coefficients[b] * own[a]
                if abs(one - two) > 1e-6 * abs(one):
                    return Move((other, balance), (a, b))
            seen[frozenset(unknowns)].append(balance)
        return None

    def _sections(self) -> Iterator[FreeBody]:
        """The method of sections, for a compound truss that no joint opens up."""
        structure = self.structure
        bars = [strut for strut in structure.struts if not strut.is_beam]
        for cut in combinations(bars if len(bars) <= MOST_BARS_TO_CUT else [], 3):
            if not self._open(map(axial_force, cut)):
                continue
            side = _reach(cut[0].start, [strut for strut in structure.struts if strut not in cut])
            if all((bar.start in side) != (bar.end in side) for bar in cut):
                title = f"A section through {', '.join(bar.name for bar in cut)}"
                body = self._free(title, [b for b in structure.bodies if b.joints[0] in side])
                yield replace(
                    body, sums=(*body.sums, *map(structure.moments_about, structure.nodes))
                )

    def _all_together(self) -> Move:
        piece = dict(zip(self.structure.bodies, self.pieces, strict=True))
        balances = (self._balance(piece[body], sum_of) for body, sum_of in self.structure.equations)
        unsolved = tuple(balance for balance in balances if self._open(balance.coefficients))
        return Move(unsolved, tuple(self._open(self.structure.unknowns)))


def _reach(start: str, struts: Sequence[Strut]) -> set[str]:
    neighbors: dict[str, list[str]] = {}
    for a, b, _ in struts:
        neighbors.setdefault(a, []).append(b)
        neighbors.setdefault(b, []).append(a)
    reached, waiting = {start}, [start]
    while waiting:
        new = [joint for joint in neighbors.get(waiting.pop(), []) if joint not in reached]
        reached.update(new)
        waiting += new
    return reached
