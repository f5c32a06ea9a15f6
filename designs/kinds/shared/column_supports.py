"""How a column is held: the keys that say so, and the effective lengths that follow."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from itertools import starmap
from typing import Annotated, Any

from designs.calc.aisc.compression import Supports
from designs.calc.aisc.compression.slenderness import Connectors
from designs.calc.aisc.compression.torsional import Torsional
from designs.calc.aisc.stability import END_CONDITIONS
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.inputs import Inputs, Size, Span, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded, Choice, Context, Count, Many
from designs.calc.units import NUMBER, SIZE, SPAN
from designs.calc.working.expressions import Symbol, maximum
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE, Given, Origin
from designs.calc.working.work import Work
from designs.kinds.shared.figures import BuckledAxis, BuckledColumn
from designs.kinds.shared.frames import charts
from designs.kinds.shared.frames.inputs import Frame
from designs.kinds.shared.members import MemberProblem

Segments = list[tuple[float, float]]  # each one's K and length
Lengths = Annotated[tuple[Quantity, ...], Many(Amount(SPAN), most=12)]
FACTOR = Bounded(least=0.3, most=50)
Factors = Annotated[tuple[Quantity, ...], Many(FACTOR, most=12)]
_OTHER_NAMES = {"-".join(reversed(name.split("-"))): name for name in END_CONDITIONS} | {
    "pinned": "pinned-pinned",
    "fixed": "fixed-fixed",
    "cantilever": "fixed-free",
    "fixed-sway": "fixed-guided",
    "pinned-sway": "pinned-guided",
}

K_IGNORED = Mistake(
    "K_ignored",
    "using the length without $K$",
    "The effective length is $K$ times the unbraced length.",
    "effective-length",
)


@dataclass(frozen=True)
class FactorsOrFrame(Many):
    models = (Frame,)

    def read(self, raw: object, context: Context) -> Any:
        if isinstance(raw, dict):
            return Frame.model_validate(raw, context=context)
        return super().read(raw, context)


FactorsOrTable = Annotated[tuple[Quantity, ...] | Frame, FactorsOrFrame(FACTOR, most=12)]


class ConnectorsInput(Inputs):
    count: Annotated[int, Count(100, least=0)] | None = None
    spacing: Size | None = None
    type: Annotated[
        str, Choice("welded", "snug", also={"pretensioned": "welded", "snug-tight": "snug"})
    ] = "welded"


class ColumnProblem(MemberProblem):
    length: Span | None = None
    Lx: Lengths | None = None
    Ly: Lengths | None = None
    Lz: Lengths | None = None
    K: Annotated[Quantity, FACTOR] | None = None
    Kx: FactorsOrTable | None = None
    Ky: FactorsOrTable | None = None
    Kz: Factors | None = None
    ends: Annotated[str, Choice(*END_CONDITIONS, also=_OTHER_NAMES)] | None = None
    theoretical: YesNo = False
    connectors: ConnectorsInput | None = None
    connected: Annotated[str, Choice("long leg", "short leg")] | None = None
    truss: Annotated[str, Choice("planar", "space")] = "planar"


@dataclass(frozen=True)
class Held:
    supports: Supports
    segments: dict[str, list[tuple[float, float]]]  # by axis: each one's K and length
    length: float  # of the whole member

    def is_whole(self, length: float) -> bool:
        return abs(length / self.length - 1) <= 0.002

    def longest(self, axis: str) -> float:
        return max(length for _, length in self.segments[axis])

    def without_sway(self, axis: str) -> float:
        """The effective length were the ends kept from moving sideways."""
        return max(min(K, 1) * length for K, length in self.segments[axis])


def held(work: Work, problem: ColumnProblem, draw: bool = True) -> Held:
    if problem.K and problem.ends:
        raise Refusal("K", "Give K or the end conditions, but not both.")
    if problem.theoretical and not problem.ends:
        raise Missing("ends", "A theoretical K comes from the end conditions. Name them.")
    lengths = _lengths(work, problem)
    whole = max(
        problem.length.value if problem.length else 0, *(sum(each) for each in lengths.values())
    )
    segments = {
        axis: list(
            zip(_factors(work, problem, axis, lengths[axis], whole), lengths[axis], strict=True)
        )
        for axis in "xy"
    }
    segments_z = {
        axis: _torsional_segments(work, problem, segments[axis], lengths, whole) for axis in "xy"
    }
    segments["z"] = segments_z["y"]
    if problem.connected and any(K != 1 for each in segments.values() for K, _ in each):
        raise Refusal(
            "connected", "Section E5 allows for the end restraint itself, so K must be left at 1."
        )
    Lc = _effective_lengths(work, segments, with_z=bool(problem.Lz or problem.Kz))
    if draw and not problem.connected:  # Section E5 has an effective length of its own.
        axes = [
            BuckledAxis(
                axis, segments[axis], _ends_drawn(problem, segments[axis], whole), Lc[axis].amount
            )
            for axis in "xy"
        ]
        caption = "How it buckles about each axis"
        if problem.ends not in (None, "pinned-pinned") and max(map(len, segments.values())) > 1:
            caption += ". A length between braces is taken as pinned at both ends."
        work.illustrate(BuckledColumn(caption, work.system, whole, axes))
    connected = (problem.connected, problem.truss) if problem.connected else None
    if problem.connected:
        work.givens.add(Given("Loaded through", f"its {problem.connected}"))
    torsional = {
        axis: _torsional(work, problem, segments_z[axis], segments[axis], Lc) for axis in "xy"
    }
    connectors = _connectors(work, problem.connectors, whole)
    return Held(Supports(Lc, torsional, connectors, connected), segments, whole)


def _torsional_segments(
    work: Work,
    problem: ColumnProblem,
    lateral: Segments,
    lengths: dict[str, list[float]],
    whole: float,
) -> Segments:
    """Kz is a factor of its own (Section E4). Ky says nothing of warping, so it never lowers Kz."""
    each = lengths["z"] if problem.Lz else [length for _, length in lateral]
    if problem.Kz and not problem.Lz and len(problem.Kz) not in (1, len(each)):
        each = lengths["z"]
    factors = _factors(work if problem.Kz else work.scratch(), problem, "z", each, whole)
    if not problem.Kz and each == [length for _, length in lateral]:
        factors = [max(Kz, K) for Kz, (K, _) in zip(factors, lateral, strict=True)]
    elif not problem.Kz and (sway := max(K for K, _ in lateral)) > 1:
        factors = [max(Kz, sway) for Kz in factors]
    return list(zip(factors, each, strict=True))


def _torsional(
    work: Work, problem: ColumnProblem, own: Segments, lateral: Segments, Lc: dict[str, Symbol]
) -> Torsional:
    def exceeds(size: Callable[[float, float], float]) -> bool:
        return max(starmap(size, own)) > max(starmap(size, lateral)) * (1 + TOLERANCE)

    Kz, Lz = max(own, key=lambda segment: segment[0] * segment[1])
    Lcz = Lc["z"] if problem.Lz else work.symbol("L_cz", Kz * Lz, SPAN)
    effective = exceeds(operator.mul)
    applies = exceeds(lambda _, length: length) or (effective and bool(problem.Kz))
    assumption = ""
    if not problem.Kz and (problem.Lz or Kz != 1 or effective):
        assumption = f"For torsional buckling, $K_z$ is taken as {work.measurement(Kz, NUMBER)}."
    return Torsional(Lcz, applies, effective and not applies, assumption)


def _lengths(work: Work, problem: ColumnProblem) -> dict[str, list[float]]:
    length = work.givens.typed("L", problem.length, "Length") if problem.length else None
    found: dict[str, list[float]] = {}
    for axis, given in (("x", problem.Lx), ("y", problem.Ly), ("z", problem.Lz)):
        if given:
            found[axis] = [each.value for each in given]
            if length and sum(found[axis]) > length.value * 1.002:
                raise Refusal(
                    f"L{axis}", f"This comes to more than the member's length, {length.amount}."
                )
            if length and len(given) > 1 and sum(found[axis]) < length.value * 0.998:
                raise Refusal(
                    f"L{axis}",
                    f"These come to less than the member's length, {length.amount}. List every "
                    "segment, or just the longest.",
                )
            label = "Torsional unbraced length" if axis == "z" else f"Unbraced length about {axis}"
            work.givens.add(
                Given(
                    label,
                    ", ".join(work.measurement(each, SPAN) for each in found[axis]),
                    f"L_{axis}",
                )
            )
        elif axis == "z":
            found[axis] = found["y"]
        elif length:
            found[axis] = [length.value]
        else:
            raise Missing(f"L{axis}" if problem.Lx or problem.Ly else "length", "Give the length.")
    return found


def _factors(
    work: Work, problem: ColumnProblem, axis: str, lengths: list[float], whole: float
) -> list[float]:
    own: tuple[Quantity, ...] | Frame | None = getattr(problem, f"K{axis}")
    if isinstance(own, Frame):
        if len(lengths) > 1:
            raise Refusal(
                f"K{axis}",
                f"The alignment charts are for one length between floors, and L{axis} lists several.",
            )
        return [charts.of_axis(work, own, axis).value]
    if own:
        if len(own) not in (1, len(lengths)):
            raise Refusal(
                f"K{axis}", f"Give one K, or one for each of the {len(lengths)} unbraced lengths."
            )
        work.givens.add(
            Given(
                "Effective length factor",
                ", ".join(work.measurement(K.value, NUMBER) for K in own),
                f"K_{axis}",
            )
        )
        return [K.value for K in own] * (len(lengths) // len(own))
    if problem.ends and max(lengths) >= whole * 0.998:
        K = END_CONDITIONS[problem.ends][not problem.theoretical]
        sort = "theoretical" if problem.theoretical else "recommended"
        work.givens.add(Given("End conditions", problem.ends))
        label, source = f"{sort.capitalize()} value", "Commentary Table C-A-7.1"
        work.givens.add(Given(label, f"{K:.2f}", "K", Origin.LOOKED_UP, source))
        return [K]
    if problem.ends:
        if problem.ends != "pinned-pinned":
            work.findings.assume(
                f"Between its braces about ${axis}$, $K$ is taken as 1, whatever the ends are."
            )
        return [1.0] * len(lengths)
    return [work.givens.typed_or("K", problem.K, 1, NUMBER, "Effective length factor").value] * len(
        lengths
    )


def _effective_lengths(
    work: Work, segments: dict[str, list[tuple[float, float]]], with_z: bool
) -> dict[str, Symbol]:
    work.section("Effective lengths", "Section E2", concept="effective-length")
    Lc = {}
    if any(K != 1 for each in segments.values() for K, _ in each) and work.student.errs(K_IGNORED):
        segments = {axis: [(1, L) for _, L in each] for axis, each in segments.items()}
    for axis in "xyz"[: 2 + with_z]:
        marks = [
            (str(n) if len(segments[axis]) > 1 else "") for n in range(1, len(segments[axis]) + 1)
        ]
        products = (
            work.symbol(f"K_{axis}{n}", K) * work.span_as_used(work.symbol(f"L_{axis}{n}", L, SPAN))
            for n, (K, L) in zip(marks, segments[axis], strict=True)
        )
        Lc[axis] = work.step(
            f"L_c{axis}",
            maximum(*products),
            SPAN,
            "For torsional buckling" if axis == "z" else f"About ${axis}$",
        )
    return Lc


def _ends_drawn(problem: ColumnProblem, segments: list[tuple[float, float]], whole: float) -> str:
    """The end conditions that K stands for; empty where it is none of the usual ones."""
    K, length = segments[0]
    if length < whole * 0.998:
        return "pinned-pinned" if all(K == 1 for K, _ in segments) else ""
    names = ([problem.ends] if problem.ends else []) + [
        "pinned-pinned",
        "fixed-pinned",
        "fixed-fixed",
        "fixed-free",
    ]
    return next((name for name in names if name and K in END_CONDITIONS[name]), "")


def _connectors(work: Work, given: ConnectorsInput | None, length: float) -> Connectors | None:
    if given is None:
        return None
    if given.spacing and given.count is not None:
        raise Refusal(
            "connectors.spacing", "Give the number of connectors or their spacing, but not both."
        )
    sort = "snug-tight" if given.type == "snug" else "welded or pretensioned"
    if given.spacing:
        return Connectors(
            work.givens.typed("a", given.spacing, f"Spacing of {sort} connectors"),
            given.type == "snug",
        )
    if given.count is None:
        raise Missing("connectors.count", "Say how many connectors there are between the ends.")
    work.givens.add(Given("Connectors between the ends", f"{given.count}, {sort}"))
    spacing = work.symbol("L", length, SPAN) / (work.symbol("n", given.count) + 1)
    return Connectors(
        work.step("a", spacing, SIZE, "Spacing of the connectors"), given.type == "snug"
    )
