"""Sections E2, E5 and E6: the slenderness with which a member bends."""

from typing import NamedTuple

from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Refusal
from designs.calc.mechanics.assembly import BuiltUp, Part
from designs.calc.units import NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, literal, maximum, sqrt
from designs.calc.working.work import Work

RECOMMENDED_SLENDERNESS = 200
# Section E5, by truss: the limit on L/ra, the two lines and their equations, and the short leg's terms.
_SINGLE_ANGLE = {
    "planar": (80, (72, 0.75, "Eq. E5-1"), (32, 1.25, "Eq. E5-2"), 4, 0.95),
    "space": (75, (60, 0.8, "Eq. E5-3"), (45, 1, "Eq. E5-4"), 6, 0.82),
}


# For each of the problem's axes, the section's own; and so the other way round too.
Axes = dict[str, str]
SAME_AXES: Axes = {"x": "x", "y": "y", "z": "z"}
TURNED_AXES: Axes = {"x": "y", "y": "x", "z": "z"}


class Connectors(NamedTuple):
    spacing: Symbol
    is_snug: bool


def about_each_axis(
    work: Work, member: Member, Lc: dict[str, Symbol], connectors: Connectors | None, own: Axes
) -> dict[str, Symbol]:
    """By the problem's axis: x and y, or z for a section whose principal axes are inclined."""
    shape = member.shape
    if shape.form is Form.ANGLE or shape.values.get("Ixy"):
        work.findings.assume(
            "The load passes through the centroid, and not through one leg as in Section E5."
        )
        longest = max(Lc["x"], Lc["y"], key=lambda length: length.value).named("L_c")
        if Lc["x"].value != Lc["y"].value:
            work.findings.assume(
                "Its weakest axis is inclined, so the longer of the two effective lengths is used for it."
            )
        found = {
            "z": work.step(
                "L_c/r_z", longest / member["rz"], NUMBER, "About the minor principal axis"
            )
        }
    else:
        found = {
            axis: work.step(
                f"L_c{axis}/r_{axis}",
                Lc[axis] / member[f"r{own[axis]}"].named(f"r_{axis}"),
                NUMBER,
                f"About ${axis}$",
            )
            for axis in "xy"
        }
    if connectors:
        return _with_connectors(work, member, found, connectors, own)
    if shape.piece or (isinstance(shape, BuiltUp) and not shape.assembly.is_one_piece()):
        work.findings.assume(
            "The pieces are welded or pretensioned together closely enough to act as one ($a/r_i$ ≤ 40)."
        )
        work.findings.leave_unchecked("The connectors or lacing between the pieces (Section E6).")
    return found


def _with_connectors(
    work: Work, member: Member, whole: dict[str, Symbol], connectors: Connectors, own: Axes
) -> dict[str, Symbol]:
    shape = member.shape
    if shape.piece:
        is_angle = shape.form is Form.DOUBLE_ANGLE
        ri, Ki, sheared = (
            member.piece("rz" if is_angle else "ry").named("r_i"),
            0.50 if is_angle else 0.75,
            [own["y"]],
        )
    elif isinstance(shape, BuiltUp) and len(parts := shape.assembly.solids) > 1:
        ri, Ki = Symbol("r_i", min(map(_least_radius, parts)), work.unit(SIZE)), 0.86
        # Bending slides the pieces past each other about any axis that they lie to the sides of.
        spread = {
            axis: max(getattr(p, c) for p in parts) - min(getattr(p, c) for p in parts)
            for axis, c in ("xy", "yx")
        }
        sheared = [axis for axis in whole if spread.get(own[axis], 1e9) > shape.assembly.play]
    else:
        raise Refusal("connectors", f"{shape.name} is one piece, and has no connectors.")
    between = work.step(
        "a/r_i", connectors.spacing / ri, NUMBER, "One piece, between connectors", "Section E6"
    )
    found = dict(whole)
    if connectors.is_snug or not work.at_most(
        between,
        work.symbol("", 40),
        "Connectors",
        "the pieces act as one",
        "they slip a little",
        "Eq. E6-2a",
    ):
        extra: Expr = between if connectors.is_snug else work.symbol("K_i", Ki) * between
        clause = "Eq. E6-1" if connectors.is_snug else "Eq. E6-2b"
        for axis in sheared:
            found[axis] = work.step(
                f"(L_c{axis}/r_{axis})_m",
                sqrt(whole[axis] ** 2 + extra**2),
                NUMBER,
                f"Modified, about ${axis}$",
                clause,
            )
    if not work.check(
        literal("0.75") * maximum(*found.values()), between, "Connector spacing", "Section E6.2"
    ):
        work.object_to(
            "connectors.count",
            "The connectors are further apart than Section E6.2 allows. Add more.",
        )
        if between.value > max(ratio.value for ratio in found.values()):
            found["z" if shape.form is Form.DOUBLE_ANGLE else own["y"]] = between
    return found


def _least_radius(part: Part) -> float:
    if part.shape:
        return min(part.shape[key] for key in ("rx", "ry", "rz") if key in part.shape.values)
    return min(part.size) / (4 if part.is_round else 12**0.5)


def of_single_angle(
    work: Work, member: Member, L: Symbol, leg: str, truss: str
) -> dict[str, Symbol]:
    """An angle loaded through one leg, whose eccentricity this slenderness allows for."""
    shape = member.shape
    if shape.form is not Form.ANGLE:
        raise Refusal(
            "connected", f"This is for a single angle, and {shape.name} is {shape.form.value}."
        )
    if shape["b"] >= 1.7 * shape["d"]:
        raise Refusal(
            "connected",
            f"Section E5 needs a long leg under 1.7 times the short one, and {shape.name} has more.",
        )
    work.findings.assume(
        f"The angle is in a {truss} truss or stands alone, is loaded through the same leg at "
        "both ends by welds or two or more bolts, and has no load between them."
    )
    limit, stocky, slender, per_ratio, floor = _SINGLE_ANGLE[truss]
    is_short = leg == "short leg" and shape["b"] != shape["d"]
    axis = "x" if is_short else "y"
    ratio = work.step(
        "L/r_a", L / member[f"r{axis}"], NUMBER, "About the axis parallel to the connected leg"
    )
    is_stocky = work.at_most(
        ratio, work.symbol("", limit), "Range", f"{stocky[2]} applies", f"{slender[2]} applies"
    )
    start, slope, clause = stocky if is_stocky else slender
    formula: Expr = start + (slope * ratio if slope != 1 else ratio)
    if is_short:
        formula = maximum(
            formula + per_ratio * ((member["b"] / member["d"]) ** 2 - 1), floor * L / member["rz"]
        )
    found = work.step("L_c/r", formula, NUMBER, "Effective slenderness", clause)
    if found.value > RECOMMENDED_SLENDERNESS:
        raise Refusal(
            "connected",
            f"Section E5 applies only up to a slenderness of {RECOMMENDED_SLENDERNESS}, and "
            f"{shape.name} has {found.amount}.",
        )
    return {axis: found}
