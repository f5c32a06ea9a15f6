"""Beams by their strength, and against their unbraced length."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from designs.aids.asking import Asked
from designs.aids.parts import Cell, Column, DesignAid, Listing, Row
from designs.calc.aisc import flexure, manual, shear
from designs.calc.aisc.flexure.basics import Bending
from designs.calc.aisc.materials import Member
from designs.calc.errors import Refusal
from designs.calc.reading.inputs import GRADIENT
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice
from designs.calc.units import FORCE, INERTIA, MODULUS, MOMENT, NUMBER, SPAN, STRESS
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.work import Work
from designs.kinds.shared import leads

CURVES_DRAWN, CURVE_POINTS = 5, 40


@dataclass(frozen=True, eq=False)
class Beam:
    member: Member
    section: Bending
    weight: float

    def strength(self, Lb: float, Cb: float = 1) -> float:
        return manual.flexural_strength(self.member.work, self.section, Lb, Cb)


def beams(asked: Asked) -> Iterator[Beam]:
    for member in asked.members():
        try:
            section = flexure.bending(member.work, member, "x")
        except Refusal as refusal:
            asked.left_out[member.shape.name] = refusal.message
        else:
            yield Beam(member, section, asked.context.catalogue.shapes.listed_weight(member.shape))


def at_length(asked: Asked, beam: Beam, Lb: float, Cb: float = 1) -> Cell:
    keys = {"Lb": beam.member.work.typed(Lb, SPAN)} | ({"Cb": f"{Cb:g}"} if Cb != 1 else {})
    return Cell(beam.strength(Lb, Cb), asked.problem(leads.BEAM, beam.member, **keys), "flexure")


def in_shear(asked: Asked, member: Member) -> Cell:
    strength = shear.strength(member.work, member, "x", None, None).value
    return Cell(strength, asked.problem(leads.BEAM, member, Lb=0), "shear_strength")


def _lightest(measures: dict[Beam, float]) -> list[Beam]:
    """Those that are lighter than every other that has as much, the greatest first."""
    found, lightest = [], math.inf
    for beam in sorted(measures, key=lambda beam: (-measures[beam], beam.weight)):
        if beam.weight < lightest:
            found.append(beam)
            lightest = beam.weight
    return found


def _selection(asked: Asked) -> list[Listing]:
    by, available = asked.read("by", Choice("Zx", "Ix")) or "Zx", asked.method.available_name
    listed = sorted(beams(asked), key=lambda beam: (-beam.member.shape[by], beam.weight))
    bold = set(_lightest({b: b.strength(0) if by == "Zx" else b.member.shape[by] for b in listed}))
    columns = [
        Column("$Z_x$", MODULUS),
        Column(f"${available('M_px')}$", MOMENT),
        Column(f"${available('M_rx')}$", MOMENT),
        Column(f"${available('BF')}$", FORCE),
        Column("$L_p$", SPAN),
        Column("$L_r$", SPAN),
        Column("$I_x$", INERTIA),
        Column(f"${available('V_nx')}$", FORCE),
        Column("$F_y$", STRESS),
    ]
    rows = [Row(beam.member.shape.name, _cells(asked, beam), beam in bold) for beam in listed]
    return [Listing(f"By {by}", "Shape", columns, rows)]


def _cells(asked: Asked, beam: Beam) -> list[Cell]:
    member, row = beam.member, manual.beam_row(beam.member.work, beam.section)
    limits = [Cell(None)] * 4
    if row:
        # Just short of Lr, so that rounding the link's length keeps it in the inelastic range.
        lengths = row.Lr * (1 - 1e-5), (row.Lp + row.Lr) / 2
        at_Lr, between = (at_length(asked, beam, Lb) for Lb in lengths)
        limits = [at_Lr, *(Cell(value, between.problem) for value in (row.BF, row.Lp, row.Lr))]
    return [
        Cell(member.shape["Zx"]),
        at_length(asked, beam, 0),
        *limits,
        Cell(member.shape["Ix"]),
        in_shear(asked, member),
        Cell(member.steel.Fy.value),
    ]


def _chart(asked: Asked) -> list[Listing]:
    Lb, M = asked.read("Lb", Amount(SPAN, zero=True)), asked.read("M", Amount(MOMENT))
    Cb, work = (asked.read("Cb", GRADIENT) or Quantity(1, NUMBER)).value, asked.work()
    if bool(Lb) != bool(M):
        raise Refusal("M" if Lb else "Lb", "A point needs both the length and the moment.")
    strengths = {beam: beam.strength(Lb.value if Lb else 0, Cb) for beam in beams(asked)}
    lightest = _lightest(strengths)[::-1]
    listed, drawn = lightest, lightest[:: math.ceil(len(lightest) / CURVES_DRAWN) or 1]
    title, bold = "The lightest for their strength", None
    if M:
        passing = [beam for beam in strengths if strengths[beam] >= M.value]
        listed = sorted(passing, key=lambda b: (b.weight, -strengths[b]))[: 2 * CURVES_DRAWN]
        failing = [beam for beam in lightest if strengths[beam] < M.value][-1:]
        drawn, bold = [*failing, *listed[: CURVES_DRAWN - 1]], next(iter(listed), None)
        title = (
            "The lightest that pass above the point" if listed else "None passes above the point"
        )
    lengths = sorted({*manual.lengths(work)[::3], *([Lb.value] if Lb else [])})
    group = f"${asked.method.available_name('M_nx')}$ at $L_b$"
    columns = [Column(work.measurement(x, SPAN), MOMENT, group) for x in lengths]
    rows = [
        Row(beam.member.shape.name, [at_length(asked, beam, x, Cb) for x in lengths], beam is bold)
        for beam in listed
    ]
    figure = _curves(work, drawn, Cb, (Lb.value, M.value) if M else None) if drawn else None
    return [Listing(title, "Shape", columns, rows, figure)]


def _curves(work: Work, drawn: list[Beam], Cb: float, point: tuple[float, float] | None) -> Graph:
    x_unit, y_unit = work.unit(SPAN), work.unit(MOMENT)
    longest = max(manual.lengths(work)[-1] / 2, 1.3 * point[0] if point else 0)
    curves = []
    for beam in drawn:
        corners = (each.value for each in (beam.section.Lp, beam.section.Lr) if each)
        steps = (longest * n / CURVE_POINTS for n in range(CURVE_POINTS + 1))
        lengths = sorted(x for x in (*steps, *corners) if x <= longest)
        points = [(x / x_unit.size, beam.strength(x, Cb) / y_unit.size) for x in lengths]
        fails = point is not None and beam.strength(point[0], Cb) < point[1]
        curves.append(Curve(points, beam.member.shape.name, "other" if fails else "thin"))
    marks = [Mark(point[0] / x_unit.size, point[1] / y_unit.size, "your point")] if point else []
    y_title = f"${work.method.available_name('M_nx')}$, {y_unit.printed}"
    caption = f"With $C_b$ = {Cb:g}" + (". A dashed curve falls short." if point else "")
    return Graph(caption, f"$L_b$, {x_unit.printed}", y_title, curves, marks, size=1.7)


SELECTION = DesignAid(
    name="beams",
    short_title="Beams",
    title="Beam selection",
    like="Tables 3-2 and 3-3",
    notes="A shape in bold is lighter than every other here that is as strong, or as stiff. Where "
    "the flange is noncompact, $M_px$ is the strength in local buckling, and $L_p$ is where "
    "lateral-torsional buckling falls to it.",
    make=_selection,
    forms=manual.BEAM_FORMS,
    usual_shapes="W",
    fields={"by": "Sorted by"},
)
CHART = DesignAid(
    name="beam-chart",
    short_title="Beam chart",
    title="Moment against unbraced length",
    like="Table 3-10",
    notes="Give your unbraced length and required moment, to see the lightest shapes that pass "
    "above that point. Shear, deflection and the beam's own weight are not checked.",
    make=_chart,
    forms=manual.BEAM_FORMS,
    usual_shapes="W",
    fields={"Lb": "Your $L_b$", "M": "Your moment", "Cb": "$C_b$"},
)
