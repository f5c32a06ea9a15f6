"""Commentary I3.2: a composite beam's moments of inertia."""

from typing import NamedTuple

from designs.calc.aisc.composite.beams import Plastic
from designs.calc.aisc.composite.slabs import Slab
from designs.calc.aisc.materials import Member
from designs.calc.units import AREA, INERTIA, SIZE
from designs.calc.working.expressions import Expr, Symbol, sqrt, total
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

LEAST_ACTION = 0.25


class Transformed(NamedTuple):
    I: Symbol
    depth: Symbol  # of the elastic neutral axis, from the top of the slab


def lower_bound(work: Work, member: Member, plastic: Plastic) -> Symbol:
    As, d, d1 = member["A"].named("A_s"), member["d"], plastic.d1
    Ae = work.step(
        "A_e", plastic.C / member.steel.Fy, AREA, "Steel that would carry the slab's force"
    )
    formula = (As * d / 2 + Ae * (d + d1)) / (As + Ae)
    Y = work.step("Y_ENA", formula, SIZE, "Neutral axis, from the bottom", "Eq. C-I3-2")
    formula = member["Ix"] + As * (Y - d / 2) ** 2 + Ae * (d + d1 - Y) ** 2
    return work.step(
        "I_LB",
        formula,
        INERTIA,
        "Lower-bound moment of inertia",
        "Eq. C-I3-1",
        answer="I_LB",
    )


def transformed(work: Work, member: Member, slab: Slab, n: Symbol) -> Transformed:
    """Concrete in tension is left out."""
    As = member["A"].named("A_s")
    ys = work.step(
        "y_s",
        slab.thickness + member["d"] / 2,
        SIZE,
        "From the top of the slab to the steel's centroid",
    )
    pieces: list[tuple[Symbol, Expr, Expr]] = [
        (As, ys, member["Ix"])
    ]  # area, depth and own inertia
    above: list[Symbol] = []
    title, cut = "Depth of the elastic neutral axis", None
    for mark, (b, t) in zip("cr", slab.layers, strict=False):
        width = work.step(
            f"b_t{mark}",
            b / n,
            SIZE,
            "The ribs' width, as steel" if above else "The slab's width, as steel",
        )
        area = total(A for A, _, _ in pieces)
        moment = total(A * (y - total(above)) if above else A * y for A, y, _ in pieces)
        if moment.value - area.value * t.value < width.value * t.value**2 / 2:
            work.note("The neutral axis lies in the concrete, which is cracked below it.")
            x = (sqrt(area**2 + 2 * width * moment) - area) / width
            depth = work.step("y", total([*above, x]), SIZE, title)
            cut = width * (depth - total(above) if above else depth) ** 3 / 3
            break
        whole = work.step(f"A_t{mark}", width * t, AREA, "Its area")
        pieces.append((whole, total([*above, t / 2]), whole * t**2 / 12))
        above.append(t)
    else:
        depth = work.step(
            "y", total(A * y for A, y, _ in pieces) / total(A for A, _, _ in pieces), SIZE, title
        )
    terms = [term for A, y, own in pieces for term in (own, A * (y - depth) ** 2)]
    formula = total([*terms, *filter(None, [cut])])
    return Transformed(
        work.step("I_tr", formula, INERTIA, "Of the transformed section", answer="I_tr"), depth
    )


def equivalent(work: Work, member: Member, Itr: Symbol, C: Symbol, Cf: Symbol) -> Symbol | None:
    if C.value < LEAST_ACTION * Cf.value * (1 - TOLERANCE):
        return None
    formula = member["Ix"] + sqrt(C / Cf) * (Itr - member["Ix"])
    title = "Equivalent moment of inertia"
    return work.step("I_equiv", formula, INERTIA, title, "Eq. C-I3-3", answer="I_equiv")
