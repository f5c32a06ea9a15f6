"""Deflection under service loads."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc.combinations import Combination
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.catalogue.shapes import Form
from designs.calc.mechanics.beams import Peak
from designs.calc.reading.quantities import Quantity
from designs.calc.units import DEFLECTION_EI, INERTIA, SIZE, SPAN
from designs.calc.working.expressions import Expr, Symbol, times, total
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Purpose, Work
from designs.kinds.shared.beams.analysis import Loaded
from designs.kinds.shared.beams.inputs import Limits
from designs.kinds.shared.beams.statics import combine, familiar


class Worst(NamedTuple):
    combination: Combination
    peak: Peak  # of the deflection times EI
    span: float


def limits_of(limits: Limits | None) -> dict[str, Quantity | None]:
    return {"live": limits.live if limits else None, "total": limits.total if limits else None}


def worst(loaded: Loaded, which: str, limit: Quantity | None) -> Worst:
    """In the span that uses most of its limit; with none, the greatest anywhere."""
    found = (
        Worst(combination, loaded.under(combination).deflected.peak(0, start, end), end - start)
        for combination in loaded.analysis.service(with_dead=which == "total")
        for start, end in loaded.analysis.layout.beam.spans
    )
    by_span = limit is not None and limit.measure is not SIZE
    return max(found, key=lambda one: abs(one.peak.value) / (one.span if by_span else 1))


def allowed(work: Work, limit: Quantity, span: float) -> Expr:
    if limit.measure is SIZE:
        return work.symbol("", limit.value, SIZE)
    return work.symbol("L", span, SPAN) / limit.value


def stiffness(work: Work, member: Member, axis: str, restrained: bool) -> Symbol:
    I = member[f"I{axis}"]
    if member.shape.form is not Form.ANGLE or restrained:
        return I
    other, Iz = member["Iy" if axis == "x" else "Ix"], member["Iz"]
    title = "Effective moment of inertia, as the angle is free to move sideways"
    return work.step("I", I - (I - Iz) * (other - Iz) / other, INERTIA, title)


def limit_states(
    work: Work,
    member: Member,
    loaded: Loaded,
    weight: Symbol | None,
    axis: str,
    limits: Limits | None,
) -> Iterator[LimitState]:
    layout = loaded.analysis.layout
    for which, limit in limits_of(limits).items():
        if which not in loaded.analysis.deflections or (
            limit is None and work.purpose is Purpose.TRIAL
        ):
            continue
        if limit is None and f"I{axis}" not in member.shape.values:
            work.findings.leave_unchecked(f"Deflection, which needs $I_{axis}$.")
            continue
        found = worst(loaded, which, limit)
        if not found.peak.value:
            work.findings.answer(f"deflection_{which}", work.symbol("", 0, SIZE))
            continue
        work.section(
            f"{which.capitalize()} load deflection",
            "Chapter L",
            folded=limit is None,
            concept="shear-and-deflection",
        )
        if loaded.analysis.cases & {"W", "E"}:
            work.findings.assume("Wind and earthquake are left out of the deflections.")
        I = stiffness(work, member, axis, layout.top_braces is None)
        deflection = deflected(work, loaded, found, weight, I, f"deflection_{which}")
        if limit is None:
            continue
        greatest = worst(loaded, which, None)
        if abs(greatest.peak.value) > abs(
            found.peak.value
        ):  # A longer span deflects more, within its limit.
            work.findings.answer(
                f"deflection_{which}",
                work.symbol(
                    "", deflection.value * abs(greatest.peak.value / found.peak.value), SIZE
                ),
            )
        if len(layout.beam.spans) > 1 and limit.measure is not SIZE:
            work.findings.assume(
                "Each span and each overhang is held to its own length over the limit."
            )
        yield checked(work, f"deflection_{which}", deflection, limit, found.span)


def checked(work: Work, name: str, deflection: Symbol, limit: Quantity, span: float) -> LimitState:
    most = work.step("Δ_max", allowed(work, limit, span), SIZE, "Limit")
    work.check(most, deflection, "Check")
    return LimitState(name, work.solution.sections[-1].title, most, deflection, is_a_limit=True)


def deflected(
    work: Work, loaded: Loaded, found: Worst, weight: Symbol | None, I: Symbol, answer: str = ""
) -> Symbol:
    beam, E = loaded.analysis.layout.beam, elastic_modulus(work)
    work.note(f"Under the service load, {found.combination.label}, with no factors.")
    L = work.symbol("L", beam.length, SPAN)
    terms = [
        times(top, size * L ** (4 if size.name.startswith("w") else 3)) / (bottom * E * I)
        for size, _, _, (top, bottom) in familiar(
            beam, combine(work, loaded, found.combination, weight, "s")
        )
    ]
    title = f"Maximum deflection, at {work.amount(found.peak.at, SPAN)}" + (
        ", upward" if found.peak.value < 0 else ""
    )
    if terms:
        return work.step("Δ", total(terms), SIZE, title, answer=answer)
    area = work.step(
        "EIΔ",
        Symbol("", abs(found.peak.value), work.unit(DEFLECTION_EI)),
        DEFLECTION_EI,
        "From integrating the moment twice",
    )
    return work.step("Δ", area / (E * I), SIZE, title, answer=answer)
