"""The forces on a beam-column: those given, and the moments from transverse and eccentric loads."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product as every_choice
from typing import NamedTuple

from designs.calc.aisc.combinations import SERVICE_LIVE, Combination
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.mechanics.beams import Beam, Peak, Support
from designs.calc.reading.inputs import BOTH
from designs.calc.units import FORCE, MOMENT, PRESSURE, Measure
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.work import Work
from designs.kinds.beam_column.inputs import BeamColumn
from designs.kinds.shared.beams.analysis import Analysis, Loaded
from designs.kinds.shared.beams.drawing import as_given
from designs.kinds.shared.beams.layout import Layout, Places
from designs.kinds.shared.beams.loads import read_loads
from designs.kinds.shared.column_supports import Held
from designs.kinds.shared.combined import Effect, Forces, together

EFFECTS = {
    "axial": Effect("P_nt", FORCE, "Axial force"),
    "Mx": Effect("M_ntx", MOMENT, "Moment about $x$"),
    "My": Effect("M_nty", MOMENT, "Moment about $y$"),
    "axial_sway": Effect("P_lt", FORCE, "Axial force from sway"),
    "Mx_sway": Effect("M_ltx", MOMENT, "Moment from sway"),
    "My_sway": Effect("M_lty", MOMENT, "Moment about $y$ from sway"),
}


class Bent(NamedTuple):
    """By transverse loads about one axis, with the peak that is being checked."""

    loaded: Loaded
    peak: Peak


class Case(NamedTuple):
    """One combination, with one sense of bending about each axis."""

    combination: Combination
    formulas: dict[str, Expr]
    is_usual: bool
    label: str
    bent: dict[str, Bent]


@dataclass(frozen=True)
class Loading:
    given: Forces
    transverse: dict[str, Analysis]
    eccentricities: dict[str, Expr]  # the moment for each unit of axial force
    unknown: Measure | None

    @property
    def is_loaded(self) -> bool:
        return bool(self.given.known or self.transverse)

    def cases(self, size: float = 0) -> list[Case]:
        """With the unknown, if there is one, at this size."""
        loaded = {axis: Loaded(each, unknown=size) for axis, each in self.transverse.items()}
        found, unit = [], self.given.work.unit(MOMENT)
        for case in self.given.cases(size):
            eccentric = {
                f"M{axis}": case.formulas["axial"] * e for axis, e in self.eccentricities.items()
            }
            for senses in every_choice(
                *(
                    _senses(each, case.combination, f"M{axis}_sway" in case.formulas)
                    for axis, each in loaded.items()
                )
            ):
                bent = dict(zip(loaded, senses, strict=True))
                moments = {
                    f"M{axis}": Symbol("", each.peak.value, unit) for axis, each in bent.items()
                }
                formulas = case.formulas | eccentric | moments
                found.append(Case(case.combination, formulas, case.is_usual, case.label, bent))
        return found


def _senses(loaded: Loaded, combination: Combination, sways: bool) -> Iterator[Bent]:
    diagram = loaded.under(combination).moment
    greatest = diagram.peak()
    yield Bent(loaded, greatest)
    other = diagram.peak(-1 if greatest.value > 0 else 1)
    if other.value * greatest.value < -1e-9 * greatest.value**2:
        yield Bent(loaded, other)
    if sways:  # At the ends, the sway acts alone.
        yield Bent(loaded, Peak(0.0, 0.0, True))


def loading_of(work: Work, problem: BeamColumn, held: Held) -> Loading:
    _refuse_two_sources(problem)
    transverse, unknown = _transverse(work, problem, held)
    cases = frozenset(case for each in transverse.values() for case in each.cases)
    loads = {key: getattr(problem, key) for key in EFFECTS}
    is_factored = {bool(getattr(load, "factored", None)) for load in loads.values() if load}
    if cases and is_factored == {"factored" not in cases}:
        raise Refusal("loads", "Give every force as service loads, or every one factored.")
    given = together(work, loads, EFFECTS, problem.half_live, cases)
    if unknown and given.unknown:
        raise SecondUnknown("loads")
    if given.unknown:
        unknown = EFFECTS[given.unknown[0]].measure
    if problem.method == BOTH and (problem.story or problem.story_y):
        work.findings.warn(
            "The story's load is a combined one, and is used by both methods. It is right for only one."
        )
    return Loading(given, transverse, _eccentricities(work, problem), unknown)


def _refuse_two_sources(problem: BeamColumn) -> None:
    for axis in "xy":
        given = [key for key in (f"M{axis}", f"e{axis}") if getattr(problem, key)]
        given += ["loads"] if problem.loads_about(axis) else []
        if len(given) > 1:
            raise Refusal(
                given[-1],
                f"Bending about {axis} comes from one of a moment, an eccentricity and transverse loads.",
            )
        if given != [f"M{axis}"] and given and getattr(problem.amplify, f"M1_over_M2{axis}", None):
            raise Refusal(
                f"amplify.M1_over_M2{axis}", f"This is for end moments that are given, as M{axis}."
            )


def _eccentricities(work: Work, problem: BeamColumn) -> dict[str, Expr]:
    found: dict[str, Expr] = {}
    for axis, given in (("x", problem.ex), ("y", problem.ey)):
        if given is None:
            continue
        if problem.axial is None:
            raise Missing("axial", "An eccentricity needs the axial load.")
        e = work.givens.typed(f"e_{axis}", given, f"Eccentricity, bending it about {axis}")
        found[axis] = -e if problem.tension else e
        work.findings.assume(
            "The eccentricity is the same at both ends, in single curvature. A positive one is toward "
            "the top of the section as drawn."
        )
    return found


def _transverse(
    work: Work, problem: BeamColumn, held: Held
) -> tuple[dict[str, Analysis], Measure | None]:
    given, places = problem.loads or [], Places(work, held.length)
    for number, load in enumerate(given, 1):
        is_a_pressure = getattr(load.total, "measure", None) is PRESSURE
        if load.pressure or is_a_pressure or load.case == SERVICE_LIVE:
            key = "pressure" if load.pressure else "total" if is_a_pressure else "case"
            raise Refusal(
                f"loads.{number}.{key}", "This is for a beam. Give a line load, of a load case."
            )
    read, found = read_loads(work, given, places), {}
    for axis in filter(problem.loads_about, "xy"):
        _refuse_unless_pinned(work, problem, held, axis)
        beam = Beam([Support(0.0, "pin"), Support(held.length, "roller")], places.seen)
        loads = [
            p
            for load, parts in zip(given, read.each, strict=True)
            if load.axis == axis
            for p in parts
        ]
        layout = Layout(beam, loads, (0.0, held.length), (0.0, held.length))
        work.illustrate(as_given(work, layout, f"The loads that bend it about ${axis}$"))
        work.findings.assume("The member's own weight is left out.")
        found[axis] = Analysis(work, layout, False, problem.half_live)
    return found, read.unknown


def _refuse_unless_pinned(work: Work, problem: BeamColumn, held: Held, axis: str) -> None:
    instead = f"Work the moment out, and give it as M{axis}."
    if problem.ends not in (None, "pinned-pinned"):
        raise Refusal("loads", f"Transverse loads are for a member with pinned ends. {instead}")
    if not held.is_whole(held.longest(axis)):
        raise Refusal("loads", f"Its braces about {axis} would support these loads too. {instead}")
    if any(K != 1 for K, _ in held.segments[axis]):
        work.findings.warn(
            f"$K$ about ${axis}$ is not 1, yet the moments are worked for pinned ends that do not sway."
        )
