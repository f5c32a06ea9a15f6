"""A beam's statics under one combination, written out as a person would."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from string import ascii_uppercase
from typing import NamedTuple

from designs.calc.aisc.combinations import SERVICE_LIVE, Combination
from designs.calc.mechanics.beams import Beam, Load, Peak
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, SPAN
from designs.calc.working.expressions import Expr, Symbol, in_numbers, magnitude, total
from designs.calc.working.solution import Equation
from designs.calc.working.work import Work
from designs.kinds.shared.beams.analysis import Loaded
from designs.kinds.shared.beams.layout import MEASURES

Formula = Callable[[Symbol, Symbol], Expr]
# By supports and load: the greatest moment, shear, and deflection (over EI), from the load and span.
FAMILIAR: dict[tuple[str, str], tuple[Formula, Formula, tuple[int, int]]] = {
    ("simple", "uniform"): (lambda w, L: w * L**2 / 8, lambda w, L: w * L / 2, (5, 384)),
    ("simple", "central"): (lambda P, L: P * L / 4, lambda P, L: P / 2, (1, 48)),
    ("simple", "thirds"): (lambda P, L: P * L / 3, lambda P, L: P, (23, 648)),
    ("cantilever", "uniform"): (lambda w, L: w * L**2 / 2, lambda w, L: w * L, (1, 8)),
    ("cantilever", "tip"): (lambda P, L: P * L, lambda P, L: P, (1, 3)),
    ("fixed", "uniform"): (lambda w, L: w * L**2 / 12, lambda w, L: w * L / 2, (1, 384)),
    ("fixed", "central"): (lambda P, L: P * L / 8, lambda P, L: P / 2, (1, 192)),
}


class Combined(NamedTuple):
    """Every case's load at one place, added up."""

    kind: str
    start: float
    end: float
    size: Symbol
    end_size: Symbol


def combine(
    work: Work, loaded: Loaded, combination: Combination, weight: Symbol | None, mark: str
) -> list[Combined]:
    """`mark` is the subscript that the sums take."""
    alike: dict[tuple[str, float, float], list[tuple[str, Load]]] = defaultdict(list)
    for case, load in loaded.loads(combination):
        alike[load[:3]].append((case, load))
    everywhere = loaded.analysis.own_weight[:3]
    if weight and "D" in combination.factors:
        alike.setdefault(everywhere, [])
    worked: dict[tuple[object, ...], Symbol] = {}

    def added(
        place: tuple[str, float, float], name: str, sizes: list[tuple[str, float]], where: str
    ) -> Symbol:
        kind, by_case = place[0], defaultdict(list)
        for case, size in sizes:
            by_case[case].append(work.symbol(_name(kind, case), size, MEASURES[kind]))
        if weight and place == everywhere:
            by_case["D"].append(weight)
        formula = combination.apply({case: total(symbols) for case, symbols in by_case.items()})
        key = (kind, round(formula.value, 9))
        if key not in worked:
            worked[key] = work.step(name, formula, MEASURES[kind], where)
        return worked[key]

    found = []
    for place, loads in sorted(alike.items()):
        kind, start, end = place
        count = sum(other[0] == kind for other in worked) + 1
        name = f"{kind}_{mark}{count if sum(other[0] == kind for other in alike) > 1 else ''}"
        a, b = (work.measurement(x, SPAN) for x in (start, end))
        where = (
            "Over the whole length"
            if place == everywhere
            else f"From {a} to {b}"
            if kind == "w"
            else f"At {a}"
        )
        starts, ends = (
            [(c, load.size) for c, load in loads],
            [(c, load.end_size) for c, load in loads],
        )
        size = added(place, name, starts, where + (", at its start" if starts != ends else ""))
        end_size = size if starts == ends else added(place, f"{name},end", ends, "And at its end")
        found.append(Combined(kind, start, end, size, end_size))
    return found


def _name(kind: str, case: str) -> str:
    return "" if case == "factored" else f"{kind}_{'L' if case == SERVICE_LIVE else case}"


def familiar(
    beam: Beam, loads: list[Combined]
) -> list[tuple[Symbol, Formula, Formula, tuple[int, int]]]:
    """Each load with its handbook formulas, where all have them and their peaks coincide."""
    L, supports = beam.length, beam.supports
    fixed = [support.kind == "fixed" for support in supports]
    at_ends = all(support.at in (0, L) for support in supports) and not beam.hinges
    held = (
        (
            {(False, False): "simple", (True, True): "fixed", (True,): "cantilever"}.get(
                tuple(fixed), ""
            )
        )
        if at_ends
        else ""
    )
    points = [load for load in loads if load.kind == "P"]
    places = [round(load.start / L, 3) for load in points]
    pattern = {(0.5,): "central", (0.333, 0.667): "thirds", (1 - supports[0].at / L,): "tip"}.get(
        tuple(places), ""
    )
    exact = all(abs(math.remainder(load.start, L / 6)) < 1e-9 * L for load in points)
    named = [
        (pattern if exact and len({p.size.value for p in points}) == 1 else "", point.size)
        for point in points[:1]
    ]
    for load in loads:
        is_uniform = (
            load.kind == "w" and (load.start, load.end) == (0, L) and load.size is load.end_size
        )
        named += [("uniform" if is_uniform else "", load.size)] if load.kind != "P" else []
    if any((held, name) not in FAMILIAR or size.value < 0 for name, size in named):
        return []
    return [(size, *FAMILIAR[held, name]) for name, size in named]


class Statics:
    def __init__(
        self, work: Work, loaded: Loaded, combination: Combination, weight: Symbol | None
    ) -> None:
        self.work, self.beam, self.combination = work, loaded.analysis.layout.beam, combination
        self.response = loaded.under(combination)
        self.loads = combine(work, loaded, combination, weight, work.method.required_name("w")[-1])
        self.L = work.symbol("L", self.beam.length, SPAN)
        self.familiar = familiar(self.beam, self.loads)
        self.reactions: list[Symbol] = []
        self.fixing: list[Symbol] = []  # clockwise
        for letter, R, M in zip(
            ascii_uppercase, self.response.reactions, self.response.fixing_moments, strict=False
        ):
            self.reactions.append(Symbol(f"R_{letter}", R, work.unit(FORCE)))
            self.fixing.append(Symbol(f"M_{letter}", M, work.unit(MOMENT)))

    def write_reactions(self) -> None:
        work, supports = self.work, self.beam.supports
        forces = [force for force, _ in self._resultants(self.beam.length, True)]
        pivot = supports[0].at
        turning = [
            self._about(force, at - pivot)
            for force, at in self._resultants(self.beam.length, True)
            if at != pivot
        ]
        turning += [load.size for load in self.loads if load.kind == "M"]
        if self.beam.redundants or self.beam.hinges:
            self._explain_method()
            self._write_solved_reactions(forces, turning)
            return
        A = self.reactions[0]
        if len(supports) == 1:
            work.add(Equation("$ΣM_A$ = 0, clockwise", total([self.fixing[0], *turning])))
            work.step("M_A", -in_numbers(total(turning)), MOMENT, "Fixed-end moment, clockwise")
            work.add(Equation("$ΣF_y$ = 0", total([A, *(-force for force in forces)])))
            work.step(A.name, in_numbers(total(forces)), FORCE, "Reaction")
            return
        B, between = self.reactions[1], self._length(supports[1].at - pivot)
        work.add(Equation("$ΣM_A$ = 0, clockwise", total([*turning, -(B * between)])))
        work.step(B.name, in_numbers(total(turning)) / between, FORCE, "Right reaction")
        work.add(Equation("$ΣF_y$ = 0", total([A, B, *(-force for force in forces)])))
        work.step(A.name, in_numbers(total([*forces, -B])), FORCE, "Left reaction")

    def _explain_method(self) -> None:
        work, beam = self.work, self.beam
        for x in beam.hinges:
            title = f"$ΣM$ = 0 about the hinge at {work.measurement(x, SPAN)}, on one side of it"
            work.add(Equation(title, self._moment_of_one_side(x, True)))
        if beam.redundants:
            work.note(
                f"The beam is indeterminate to degree {beam.redundants}. Its reactions come from double "
                "integration (Macaulay's method), with no deflection at a support and no slope at a fixed one."
            )
        else:
            work.note(
                "With $ΣF_y$ = 0 and $ΣM_A$ = 0 for the whole beam, that gives the reactions."
            )

    def _write_solved_reactions(self, forces: list[Expr], turning: list[Expr]) -> None:
        work, supports = self.work, self.beam.supports
        resisting: list[Expr] = []
        for support, R, M in zip(supports, self.reactions, self.fixing, strict=True):
            work.step(R.name, R, FORCE, f"Reaction at {work.measurement(support.at, SPAN)}")
            resisting += (
                [R * self._length(support.at - supports[0].at)]
                if support is not supports[0]
                else []
            )
            if support.kind == "fixed":
                resisting.append(-work.step(M.name, M, MOMENT, "Fixed-end moment there, clockwise"))
        work.step("ΣP", total(forces), FORCE, "The loads")
        work.step("ΣR", total(self.reactions), FORCE, "The reactions balance them")
        work.step("ΣM_P", in_numbers(total(turning)), MOMENT, "The loads' moment about A")
        work.step("ΣM_R", in_numbers(total(resisting)), MOMENT, "The reactions balance that too")

    def moment_at(self, x: float, after: bool = True) -> Expr:
        return in_numbers(self._moment_of_one_side(x, after))

    def _moment_of_one_side(self, x: float, after: bool) -> Expr:
        """From the forces to the left of the point, or to its right where those are fewer."""
        left: list[Expr] = []
        right: list[Expr] = []
        for support, R, M in zip(self.beam.supports, self.reactions, self.fixing, strict=True):
            is_left = support.at < x or (support.at == x and after)
            terms: list[Expr] = [R * self._length(abs(x - support.at))] if support.at != x else []
            (left if is_left else right).extend(
                [*terms, *([M if is_left else -M] if M.value else [])]
            )
        for load in (load for load in self.loads if load.kind == "M"):
            is_left = load.start < x or (load.start == x and after)
            (left if is_left else right).append(load.size if is_left else -load.size)
        left += [
            -(force * self._length(x - at)) for force, at in self._resultants(x, after) if at != x
        ]
        right += [
            -(force * self._length(at - x))
            for force, at in self._resultants(x, after, beyond=True)
            if at != x
        ]
        return total(left if len(left) <= len(right) else right)

    def shear_at(self, x: float, after: bool) -> Expr:
        pairs = zip(self.beam.supports, self.reactions, strict=True)
        ups: list[Expr] = [
            R for support, R in pairs if support.at < x or (support.at == x and after)
        ]
        return in_numbers(total([*ups, *(-force for force, _ in self._resultants(x, after))]))

    def size_of(self, peak: Peak, is_shear: bool = False) -> Expr:
        """A peak, without its sign: by a familiar formula where it is the beam's greatest."""
        if self.familiar:
            formula = total(
                (shear if is_shear else moment)(size, self.L)
                for size, moment, shear, _ in self.familiar
            )
            if math.isclose(formula.value, abs(peak.value), rel_tol=1e-7):
                return formula
        signed = (self.shear_at if is_shear else self.moment_at)(peak.at, peak.after)
        return magnitude(signed)

    def _length(self, value: float) -> Symbol:
        return self.work.symbol("", round(value, 9), SPAN)

    def _about(self, force: Expr, arm: float) -> Expr:
        return force * self._length(arm) if arm > 0 else -(force * self._length(-arm))

    def _resultants(
        self, x: float, after: bool, beyond: bool = False
    ) -> Iterator[tuple[Expr, float]]:
        """Each downward force on one side of `x`, and where it acts. A trapezoid is two triangles."""
        for load in self.loads:
            if load.kind == "P" and (load.start < x or (load.start == x and after)) != beyond:
                yield load.size, load.start
            a, b = (max(load.start, x), load.end) if beyond else (load.start, min(load.end, x))
            if load.kind != "w" or b <= a:
                continue
            length = self._length(b - a)
            if load.size is load.end_size:
                yield load.size * length, (a + b) / 2
                continue
            for end, other in ((a, b), (b, a)):
                share = (end - load.start) / (load.end - load.start)
                cut = Symbol(
                    "",
                    load.size.value + share * (load.end_size.value - load.size.value),
                    self.work.unit(LINE_LOAD),
                )
                size = load.size if share == 0 else load.end_size if share == 1 else cut
                if size.value:
                    yield size * length / 2, end + (other - end) / 3
