"""A member's strength found again as the Manual's tables give it, for the books that work so."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from designs.calc.aisc import manual
from designs.calc.aisc.compression import Column, Supports
from designs.calc.aisc.compression.slenderness import RECOMMENDED_SLENDERNESS
from designs.calc.aisc.flexure.basics import Bending, Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.units import FORCE, MOMENT, NUMBER, SPAN, STRESS, Measure
from designs.calc.working.expressions import Precision, Symbol, maximum, minimum
from designs.calc.working.solution import Aid, Heading, Table
from designs.calc.working.work import Work

TITLE = "By the Manual's tables"
ROUNDED = "Reading between rounded values, this differs a little from the working above."


def beam(
    work: Work, member: Member, section: Bending, unbraced: Unbraced | None, required: Symbol | None
) -> None:
    if not (row := _beam_row(work, member, section)):
        return
    work.extra_section(TITLE, "Manual Table 3-2", "lateral-torsional-buckling")
    _flexure(work, member, row, unbraced)
    _link(work, member, "Table 3-2", "beams", q=member.shape.family)
    if unbraced and required and unbraced.Lb.value:
        point = {
            "Lb": work.typed(unbraced.Lb.value, SPAN),
            "Cb": work.typed(unbraced.Cb.value, NUMBER),
            "M": work.typed(required.value, MOMENT),
        }
        _link(work, member, "Table 3-10, with this point", "beam-chart", **point)


def column(work: Work, member: Member, supports: Supports, worked: Column) -> None:
    if not (work.givens.are_kept and worked.governs.startswith("buckling")):
        return
    if _is_tabulated(work, member, supports, worked):
        table = manual.column_table(member.shape)
        work.extra_section(TITLE, f"Manual {table}", "critical-stress")
        _compression(work, member, supports)
        _link(work, member, table, "columns", q=_series(member))
    elif worked.effective.value == worked.gross.value and (
        1 <= worked.slenderness.value <= RECOMMENDED_SLENDERNESS
    ):
        work.extra_section(TITLE, "Manual Table 4-14", "critical-stress")
        _by_critical_stress(work, member, worked)
        _link(work, member, "Table 4-14", "critical-stress")


def combined(
    work: Work,
    member: Member,
    supports: Supports,
    worked: Column,
    bent: tuple[Bending, Unbraced | None] | None,
) -> None:
    if not (work.givens.are_kept and _is_tabulated(work, member, supports, worked)):
        return
    row = bent and _beam_row(work, member, bent[0])
    table = "Table 6-2" if row else manual.column_table(member.shape)
    work.extra_section(TITLE, f"Manual {table}", "beam-columns")
    _compression(work, member, supports)
    if row and bent:
        work.add(Heading("Flexure about $x$", "Manual Table 3-2"))
        _flexure(work, member, row, bent[1])
    work.note("These go into the interaction equation, as above.")
    _link(work, member, table, "combined" if row else "columns", q=_series(member))


def _beam_row(work: Work, member: Member, section: Bending) -> manual.BeamRow | None:
    shape = member.shape
    if not (work.givens.are_kept and shape.listed_as and shape.form in manual.BEAM_FORMS):
        return None
    return None if work.own_modulus else manual.beam_row(work.scratch(), section)


def _is_tabulated(work: Work, member: Member, supports: Supports, worked: Column) -> bool:
    shape = member.shape
    if work.own_modulus or not (shape.listed_as and shape.form in manual.COLUMN_FORMS):
        return False
    longest = max(supports.Lc["y"].value, supports.Lc["x"].value * shape["ry"] / shape["rx"])
    next_row = next((Lc for Lc in manual.lengths(work) if Lc >= 1.005 * longest), math.inf)
    return worked.governs.startswith("buckling") and (
        next_row / shape["ry"] <= RECOMMENDED_SLENDERNESS
    )


def _read(work: Work, name: str, value: float, measure: Measure) -> Symbol:
    unit = work.unit(measure)
    return Symbol(name, float(f"{value / unit.size:.3g}") * unit.size, unit, Precision.TABULATED)


def _flexure(work: Work, member: Member, row: manual.BeamRow, unbraced: Unbraced | None) -> None:
    available = work.method.available_name
    Mp, _, BF, Lp, Lr = read = [
        _read(work, name, value, measure)
        for name, value, measure in zip(
            (available("M_px"), available("M_rx"), available("BF"), "L_p", "L_r"),
            row,
            (MOMENT, MOMENT, FORCE, SPAN, SPAN),
            strict=True,
        )
    ]
    heads = ["Shape", *(f"${each.name}$" for each in read)]
    work.add(Table("", heads, [[member.shape.name, *(each.amount for each in read)]]))
    name = available("M_n")
    if unbraced is None or (unbraced.Lb.value <= Lp.value and unbraced.Cb.value >= 1):
        work.step(name, Mp, MOMENT, "With $L_b$ no more than $L_p$")
    elif unbraced.Lb.value <= Lr.value:
        formula = minimum(unbraced.Cb * (Mp - BF * (unbraced.Lb - Lp)), Mp)
        work.step(name, formula, MOMENT, "With $L_b$ up to $L_r$", remark=ROUNDED)
    else:
        work.note(
            "$L_b$ is over $L_r$, where this table ends. Read the chart of Table 3-10 at $L_b$, "
            f"multiply by $C_b$, and take no more than ${Mp.name}$."
        )


def _compression(work: Work, member: Member, supports: Supports) -> None:
    shape, scratch = member.shape, work.scratch()
    Lc = supports.Lc["y"]
    if supports.Lc["x"].value > Lc.value:
        ratio = _read(work, "r_x/r_y", shape["rx"] / shape["ry"], NUMBER)
        title = "The length about $y$ that is as slender as that about $x$"
        equivalent = work.step("L_cy,eq", supports.Lc["x"] / ratio, SPAN, title)
        Lc = work.step("L_c", maximum(Lc, equivalent), SPAN, "Enter the table with the greater")
    strength_at = manual.compressive_strengths(scratch, member.on(scratch))
    name = work.method.available_name("P_n")
    _interpolate(work, name, FORCE, Lc, manual.lengths(work), lambda x: strength_at(x) or 0)


def _by_critical_stress(work: Work, member: Member, worked: Column) -> None:
    scratch = work.scratch()
    stress = _interpolate(
        work,
        work.method.available_name(worked.Fcr.name),
        STRESS,
        worked.slenderness.named("L_c/r"),
        range(1, RECOMMENDED_SLENDERNESS + 1),
        lambda ratio: manual.available_stress(scratch, member.steel.Fy, ratio),
    )
    work.step(work.method.available_name("P_n"), stress * worked.gross, FORCE, "On the gross area")


def _interpolate(
    work: Work,
    name: str,
    measure: Measure,
    at: Symbol,
    rows: Sequence[float],
    value_at: Callable[[float], float],
) -> Symbol:
    exact = [row for row in rows if math.isclose(row, at.value, rel_tol=1e-6)]
    near = exact or next(list(pair) for pair in pairwise(rows) if at.value < pair[1])
    places = [Symbol("", x, at.unit, Precision.EXACT) for x in near]
    values = [_read(work, "", value_at(x), measure) for x in near]
    listed = [[x.amount, value.amount] for x, value in zip(places, values, strict=True)]
    work.add(Table("", [f"${at.name}$", f"${name}$"], listed))
    if exact:
        return work.step(name, values[0], measure, "Read from that row")
    (x1, x2), (y1, y2) = places, values
    formula = y1 - (y1 - y2) * ((at.named("") - x1) / (x2 - x1))
    return work.step(name, formula, measure, "Between those rows", remark=ROUNDED)


def _series(member: Member) -> str:
    return member.shape.name.partition("X")[0]


def _link(work: Work, member: Member, label: str, name: str, **more: str) -> None:
    basis = {"edition": work.edition, "method": work.method, "units": work.system}
    Fy = work.typed(member.steel.Fy.value, STRESS)
    work.solution.sections[-1].aids += (Aid(label, name, {"Fy": Fy, **basis, **more}),)
