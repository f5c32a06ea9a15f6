"""A prismatic beam on any supports, solved exactly by Macaulay's method.

Loads and deflections are positive downward, applied moments clockwise, reactions upward, and
bending moments with the bottom in tension. Between breaks, every diagram is a polynomial.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Polynomial = tuple[float, ...]  # rising powers of the distance from its piece's start
Term = tuple[float, int, float]  # from this place on, the moment has (x - place)^power times this
DUST = 1e-10


class Support(NamedTuple):
    at: float
    kind: str  # "pin", "roller" or "fixed"


class Load(NamedTuple):
    kind: str  # "P", "w" or "M"
    start: float
    end: float
    size: float
    end_size: float  # of a line load

    def terms(self) -> list[Term]:
        if self.kind != "w":
            return [(self.start, 1, -self.size) if self.kind == "P" else (self.start, 0, self.size)]
        slope = (self.end_size - self.size) / (self.end - self.start)
        ends = ((self.start, self.size, -1), (self.end, self.end_size, 1))
        return [
            term for x, w, sign in ends for term in ((x, 2, sign * w / 2), (x, 3, sign * slope / 6))
        ]


class Peak(NamedTuple):
    value: float
    at: float
    after: bool  # where the diagram jumps, whether this is the value just to the right


@dataclass(frozen=True, slots=True)
class Diagram:
    breaks: tuple[float, ...]
    pieces: tuple[Polynomial, ...]

    def at(self, x: float, after: bool = True) -> float:
        index = (bisect_right if after else bisect_left)(self.breaks, x) - 1
        index = min(max(index, 0), len(self.pieces) - 1)
        return _value(self.pieces[index], x - self.breaks[index])

    def slope(self, sign: int = 1) -> "Diagram":
        return Diagram(self.breaks, tuple(_derivative(piece, sign) for piece in self.pieces))

    def turning_points(self, start: float = 0, end: float = math.inf) -> Iterator[Peak]:
        """Every place at which the greatest or least value could lie. The limits must be breaks."""
        for index in range(bisect_left(self.breaks, start), len(self.pieces)):
            left, right, piece = self.breaks[index], self.breaks[index + 1], self.pieces[index]
            if left >= end:
                return
            yield Peak(piece[0], left, True)
            for t in _roots(_derivative(piece), right - left):
                yield Peak(_value(piece, t), left + t, True)
            yield Peak(_value(piece, right - left), right, False)

    def peak(self, sign: int = 0, start: float = 0, end: float = math.inf) -> Peak:
        """The maximum of this sign or, with none, in size. Of equals, the leftmost."""
        points = list(self.turning_points(start, end))
        sizes = [sign * point.value if sign else abs(point.value) for point in points]
        enough = max(sizes) - 1e-9 * abs(max(sizes))
        return next(point for point, size in zip(points, sizes, strict=True) if size >= enough)

    def peak_between(self, start: float, end: float) -> Peak:
        """The maximum in size, between any two places."""
        inside = (point for point in self.turning_points() if start < point.at < end)
        ends = Peak(self.at(start), start, True), Peak(self.at(end, after=False), end, False)
        return max((*ends, *inside), key=lambda point: abs(point.value))

    def plus_line(self, at_zero: float, slope: float) -> "Diagram":
        pieces = (
            (piece[0] + at_zero + slope * start, piece[1] + slope, *piece[2:])
            for start, piece in zip(self.breaks, self.pieces, strict=False)
        )
        return Diagram(self.breaks, tuple(pieces))


@dataclass(frozen=True, slots=True)
class Response:
    reactions: tuple[float, ...]
    fixing_moments: tuple[float, ...]  # clockwise, and zero at a support that is not fixed
    deflected: Diagram  # the deflection times EI
    moment: Diagram

    @property
    def shear(self) -> Diagram:
        return self.moment.slope()


def superpose(parts: Sequence[tuple[float, Response]]) -> Response:
    factors = [factor for factor, _ in parts]

    def added(rows: Iterable[Sequence[float]]) -> tuple[float, ...]:
        return tuple(
            sum(map(float.__mul__, map(float, factors), column))
            for column in zip(*rows, strict=True)
        )

    def diagram(diagrams: list[Diagram]) -> Diagram:
        return Diagram(
            diagrams[0].breaks, tuple(map(added, zip(*(d.pieces for d in diagrams), strict=True)))
        )

    responses = [response for _, response in parts]
    return Response(
        added(r.reactions for r in responses),
        added(r.fixing_moments for r in responses),
        diagram([r.deflected for r in responses]),
        diagram([r.moment for r in responses]),
    )


class Beam:
    """`breaks` must hold both ends, every support and hinge, and both ends of every load."""

    def __init__(
        self, supports: Sequence[Support], breaks: Iterable[float], hinges: Iterable[float] = ()
    ) -> None:
        self.supports, self.hinges = sorted(supports), sorted(hinges)
        self.breaks = tuple(sorted(set(breaks)))
        self.length = self.breaks[-1]
        self._fixed = [support.at for support in self.supports if support.kind == "fixed"]
        self._unknowns: list[Term] = [(support.at, 1, 1.0) for support in self.supports]
        self._unknowns += [(at, 0, 1.0) for at in self._fixed]

    @property
    def redundants(self) -> int:
        return len(self._unknowns) - 2 - len(self.hinges)

    @property
    def is_a_mechanism(self) -> bool:
        return bool(np.linalg.matrix_rank(self._equations, tol=1e-11) < len(self._equations))

    @cached_property
    def _equations(self) -> NDArray[np.float64]:
        """After the reactions, the unknowns are each kink, and the deflection at the left end."""
        L, places, hinges = self.length, [support.at for support in self.supports], self.hinges
        forces = [self._conditions([(at, power, L**-power)]) for at, power, _ in self._unknowns]
        kinks: list[list[float]] = [
            [0, 0, *(max(x - at, 0) / L for x in places), *(x >= at for x in self._fixed)]
            for at in (0.0, *hinges)
        ]
        shift: list[float] = [0, 0, *[1] * len(places), *[0] * len(self._fixed)]
        movements = [[*column, *[0] * len(hinges)] for column in (*kinks, shift)]
        return np.array([*forces, *movements], dtype=float).T

    @property
    def spans(self) -> list[tuple[float, float]]:
        """Between supports, and each overhang."""
        return list(
            pairwise(sorted({0.0, self.length, *(support.at for support in self.supports)}))
        )

    def respond(self, loads: Iterable[Load]) -> Response:
        terms = [term for load in loads for term in load.terms()]
        L, places = self.length, [support.at for support in self.supports]
        scales = [L**-power for _, power, _ in self._unknowns]
        solved = np.linalg.solve(self._equations, -np.array(self._conditions(terms)))
        solved[np.abs(solved) < DUST * np.abs(solved).max()] = 0
        sizes = [float(size) * scale for size, scale in zip(solved, scales, strict=False)]
        terms += [
            (at, power, size) for (at, power, _), size in zip(self._unknowns, sizes, strict=True)
        ]
        lift = [(at, n + 2, size / ((n + 1) * (n + 2))) for at, n, size in terms]
        *kinks, shift = solved[len(sizes) :].tolist()
        lift += [(at, 1, kink * L) for at, kink in zip((0.0, *self.hinges), kinks, strict=True)]
        lift.append((0.0, 0, shift * L**2))
        deflected = Diagram(self.breaks, tuple(_expanded(lift, x, -1) for x in self.breaks[:-1]))
        fixing = dict(zip(self._fixed, sizes[len(places) :], strict=True))
        moments = tuple(fixing.get(x, 0.0) for x in places)
        return Response(
            tuple(sizes[: len(places)]), moments, deflected, deflected.slope().slope(-1)
        )

    def _conditions(self, terms: Sequence[Term]) -> list[float]:
        """What must come to zero: shear and moment past the end, supports' movements, hinges' moments."""

        def integral(x: float, times: int) -> float:
            parts = (
                size * (x - at) ** (n + times) * math.factorial(n) / math.factorial(n + times)
                for at, n, size in terms
                if x >= at and n + times >= 0
            )
            return math.fsum(parts) / self.length**times

        balance = [integral(self.length, -1), integral(self.length, 0)]
        return [
            *balance,
            *(integral(s.at, 2) for s in self.supports),
            *(integral(x, 1) for x in self._fixed),
            *(integral(x, 0) for x in self.hinges),
        ]


def _expanded(terms: Sequence[Term], start: float, sign: int) -> Polynomial:
    def coefficient(k: int) -> float:
        parts = [
            size * math.comb(n, k) * (start - at) ** (n - k)
            for at, n, size in terms
            if at <= start and n >= k
        ]
        whole = math.fsum(parts)
        return sign * whole if abs(whole) > DUST * max(map(abs, parts), default=0) else 0.0

    return tuple(map(coefficient, range(6)))


def _value(polynomial: Polynomial, t: float) -> float:
    value = size = 0.0
    for coefficient in reversed(polynomial):
        value, size = value * t + coefficient, size * t + abs(coefficient)
    return value if abs(value) > DUST * size else 0.0


def _derivative(polynomial: Polynomial, sign: int = 1) -> Polynomial:
    return tuple(sign * power * c for power, c in enumerate(polynomial) if power)


def _roots(polynomial: Polynomial, length: float) -> list[float]:
    """Where it changes sign inside the piece. Between its own turning points it can only once."""
    while polynomial and not polynomial[-1]:
        polynomial = polynomial[:-1]
    if len(polynomial) < 2:
        return []
    if len(polynomial) == 2:
        root = -polynomial[0] / polynomial[1]
        return [root] if 1e-9 < root / length < 1 - 1e-9 else []
    found = []
    for low, high in pairwise([0.0, *_roots(_derivative(polynomial), length), length]):
        at_low = _value(polynomial, low)
        if at_low * _value(polynomial, high) < 0:
            for _ in range(40):
                middle = (low + high) / 2
                low, high = (
                    (middle, high) if _value(polynomial, middle) * at_low > 0 else (low, middle)
                )
            found.append(high)
    return found
