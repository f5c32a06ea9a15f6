"""Every way in which a beam or a portal can collapse under downward loads, and one sideways load."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from designs.calc.mechanics.beams import Beam, Diagram, Load, Polynomial, Support
from designs.calc.mechanics.collapse import Line, worst_hinge
from designs.kinds.plastic_collapse.answers import BEAM, COMBINED, SWAY
from designs.kinds.shared.beams import patterning


class Hinge(NamedTuple):
    at: float  # along the beam
    rotation: float  # for a rotation of 1 in the first part to turn
    strength: float  # as a multiple of Mp
    is_at_base: bool = False


class Mechanism(NamedTuple):
    sort: str
    title: str
    moved: list[tuple[float, float]]  # the beam's corners, and how far each goes down
    hinges: list[Hinge]
    Mp: float  # that it needs
    positive_hinge: float | None = None
    sway: float = 0  # of the beam, to the right


def moved_at(moved: list[tuple[float, float]], x: float) -> float:
    places, movements = zip(*moved, strict=True)
    return float(np.interp(x, places, movements, left=0, right=0))


def _as_simple(loads: Iterable[Load], start: float, end: float) -> Diagram:
    """Its moments, measured from its own left end."""
    own = [load._replace(start=load.start - start, end=load.end - start) for load in loads]
    breaks = {0.0, end - start, *(x for load in own for x in (load.start, load.end))}
    return Beam([Support(0.0, "pin"), Support(end - start, "roller")], breaks).respond(own).moment


class Continuous:
    def __init__(self, beam: Beam, ratios: Sequence[float], loads: Iterable[Load]) -> None:
        self.beam, self.ratios, self.kinds = beam, ratios, dict(beam.supports)
        self.loads: list[list[Load]] = [[] for _ in beam.spans]
        for load in loads:
            for number, part in patterning.by_span(beam, load):
                self.loads[number - 1].append(part)

    def _is_an_overhang(self, index: int) -> bool:
        return not all(x in self.kinds for x in self.beam.spans[index])

    def overhanging(self, index: int) -> Diagram:
        """An overhang's moments, which statics alone gives."""
        start, end = self.beam.spans[index]
        simple = _as_simple(self.loads[index], start, end)
        tip = end - start if start in self.kinds else 0
        on_tip = sum(
            load.size
            for load in self.loads[index]
            if load.kind == "P" and load.start - start == tip
        )
        lost = on_tip + abs(simple.slope().at(tip, after=not tip))
        return simple.plus_line(-lost * tip, lost if tip else -lost)

    def _strength_at(self, index: int, side: int) -> float:
        """Of a hinge at this end of a span, where it forms in the weaker of the members that meet."""
        beyond, x = index + 2 * side - 1, self.beam.spans[index][side]
        if self.kinds[x] == "fixed":
            return self.ratios[index]
        return min(self.ratios[index], self.ratios[beyond]) if 0 <= beyond < len(self.ratios) else 0

    def held(self, index: int, side: int) -> tuple[float, float]:
        """At this end of a span: the negative moment from an overhang, and the strength of a hinge."""
        beyond, x = index + 2 * side - 1, self.beam.spans[index][side]
        if (
            0 <= beyond < len(self.ratios)
            and self._is_an_overhang(beyond)
            and self.kinds[x] != "fixed"
        ):
            return self.overhanging(beyond).peak().value, 0
        return 0, self._strength_at(index, side)

    def mechanisms(self) -> Iterator[Mechanism]:
        for index in range(len(self.ratios)):
            found = (
                self._of_overhang(index) if self._is_an_overhang(index) else self._of_span(index)
            )
            if found.Mp > 0:
                yield found

    def _of_overhang(self, index: int) -> Mechanism:
        start, end = self.beam.spans[index]
        side = int(end in self.kinds)
        root, strength = (start, end)[side], self._strength_at(index, side)
        moved = [(x, abs(x - root)) for x in (start, end)]
        Mp = -self.overhanging(index).peak().value / strength
        return Mechanism(
            BEAM,
            f"The overhang on the {'left' if side else 'right'}",
            moved,
            [Hinge(root, 1, strength)],
            Mp,
        )

    def _of_span(self, index: int) -> Mechanism:
        (start, end), own = self.beam.spans[index], self.ratios[index]
        (relief_a, a), (relief_b, b) = self.held(index, 0), self.held(index, 1)
        x, Mp = worst_hinge(
            _as_simple(self.loads[index], start, end),
            Line(relief_a, relief_b),
            Line(own + a, own + b),
        )
        title = f"Span {index + 1}" if len(self.ratios) > 1 else "The span"
        if not 0 < x < end - start:
            return Mechanism(BEAM, title, [], [], 0)
        far = x / (end - start - x)
        moved = [(start, 0.0), (start + x, x), (end, 0.0)]
        if relief_a:
            moved.insert(0, (0.0, -start))
        if relief_b:
            moved.append((self.beam.length, -far * (self.beam.length - end)))
        hinges = [Hinge(start, 1, a), Hinge(start + x, 1 + far, own), Hinge(end, far, b)]
        return Mechanism(
            BEAM, title, moved, [each for each in hinges if each.strength], Mp, start + x
        )

    def moments(self, Mp: float) -> Diagram:
        """With each support that has a hinge at its full moment, which no span finds harder than a lesser one."""
        breaks = [0.0]
        pieces: list[Polynomial] = []
        for index, (start, end) in enumerate(self.beam.spans):
            if self._is_an_overhang(index):
                own = self.overhanging(index)
            else:
                a, b = (
                    relief - strength * Mp
                    for relief, strength in (self.held(index, 0), self.held(index, 1))
                )
                own = _as_simple(self.loads[index], start, end).plus_line(
                    a, (b - a) / (end - start)
                )
            breaks += [start + x for x in own.breaks[1:]]
            pieces += own.pieces
        return Diagram(tuple(breaks), tuple(pieces))


class Frame(NamedTuple):
    span: float
    height: float
    columns: float  # their strength, as a multiple of Mp
    is_fixed: bool


class PortalFrame:
    def __init__(self, frame: Frame, loads: Iterable[Load], H: float) -> None:
        self.frame, self.H, self.simple = frame, H, _as_simple(loads, 0, frame.span)
        self.corner, self.base = min(1, frame.columns), frame.columns * frame.is_fixed

    def mechanisms(self) -> Iterator[Mechanism]:
        (L, h, *_), corner, way = self.frame, self.corner, math.copysign(1, self.H)
        bases = [Hinge(x, 1, self.base, True) for x in (0, L) if self.base]
        x, Mp = worst_hinge(self.simple, Line(0, 0), Line(1 + corner, 1 + corner))
        if Mp > 0:
            far = x / (L - x)
            hinges = [Hinge(0, 1, corner), Hinge(x, 1 + far, 1), Hinge(L, far, corner)]
            yield Mechanism(BEAM, "The beam alone", [(0, 0), (x, x), (L, 0)], hinges, Mp, x)
        if not self.H:
            return
        hinges, turning = [Hinge(0, 1, corner), Hinge(L, 1, corner), *bases], abs(self.H) * h
        yield Mechanism(
            SWAY,
            "Sway",
            [(0, 0), (L, 0)],
            hinges,
            turning / (2 * corner + 2 * self.base),
            None,
            way * h,
        )
        added, resisting = (turning, 0.0), (1 + corner + 2 * self.base, 1 + corner)
        x, Mp = worst_hinge(self.simple, Line(*added[:: int(way)]), Line(*resisting[:: int(way)]))
        if 0 < x < L:
            windward = x if way > 0 else L - x
            rotation = L / (L - windward)
            hinges = [Hinge(x, rotation, 1), Hinge(L if way > 0 else 0, rotation, corner), *bases]
            yield Mechanism(
                COMBINED,
                "Beam and sway combined",
                [(0, 0), (x, windward), (L, 0)],
                hinges,
                Mp,
                x,
                way * h,
            )

    def moments(self, governing: Mechanism) -> tuple[Diagram, tuple[float, float]]:
        """In the beam, and at the two bases. Tension inside the frame is positive."""
        leeward, turning = -self.corner * governing.Mp, abs(self.H) * self.frame.height
        base = turning / 2 if governing.sort == BEAM else self.base * governing.Mp
        way = -1 if self.H < 0 else 1
        left, right = (turning + leeward - 2 * base, leeward)[::way]
        return self.simple.plus_line(left, (right - left) / self.frame.span), (
            -way * base,
            way * base,
        )
