"""Section E4: torsional and flexural-torsional buckling."""

from typing import NamedTuple

from designs.calc.aisc.flexure import tees
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import shear_modulus
from designs.calc.aisc.plated import Plated
from designs.calc.catalogue.shapes import ByProperties, Form
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.mechanics.recognize import Box, Girder, Recognized, Solid, Tee
from designs.calc.mechanics.roots import sign_change
from designs.calc.units import ANGLE, NUMBER, SIZE, STRESS, WARPING
from designs.calc.working.expressions import PI, Expr, Symbol, apply, sqrt
from designs.calc.working.solution import Equation

TORSIONAL, FLEXURAL_TORSIONAL = "torsional", "flexural_torsional"


class Mode(NamedTuple):
    name: str
    Fe: Symbol


class Torsional(NamedTuple):
    """How a column is held against twisting."""

    Lcz: Symbol
    exceeds_lateral: bool  # the test by which Section E4 applies to a rolled I
    is_in_doubt: bool  # it does not, yet with the assumed Kz the effective length is the greater
    assumption: str = ""


def euler(E: Symbol, slenderness: Expr) -> Expr:
    return PI**2 * E / slenderness**2


def torsional_mode(
    common: Common,
    made: Recognized,
    held: Torsional,
    longest: Symbol,
    slenderness: dict[str, Symbol],
) -> Mode | None:
    """`longest` is the greater flexural effective length; `slenderness` is by the section's own axes."""
    work, member, form = common.work, common.member, common.member.shape.form
    if member.shape.is_hollow or form is Form.PLATE or isinstance(made, Box | Solid):
        return None
    if form is Form.I and not held.exceeds_lateral:
        work.note(
            "The torsional unbraced length does not exceed the lateral one, so Section E4 does not apply."
        )
        return None
    shape = member.shape
    if isinstance(shape, ByProperties) and not (
        form is Form.I and shape.has("J", "Ix", "Iy", "ho")
    ):
        work.findings.leave_unchecked(
            "Torsional and flexural-torsional buckling (Section E4), which these properties do not give."
        )
        if held.exceeds_lateral:
            work.findings.warn("Torsional buckling (Section E4) is not checked, and may govern.")
            work.solution.proviso = "That is for what was checked: see the warning."
        return None
    has_cap = isinstance(made, Girder) and any(
        f.cover and f.cover.shape for f in (made.top, made.bottom)
    )
    if form is Form.DOUBLE_CHANNEL or (form is Form.BUILT_UP and (made is None or has_cap)):
        work.findings.leave_unchecked(
            "Torsional and flexural-torsional buckling (Section E4): J and Cw are not known for this section."
        )
        if shape.assembly.may_twist() if isinstance(shape, BuiltUp) else held.exceeds_lateral:
            work.findings.warn(
                "Torsional and flexural-torsional buckling (Section E4) are not checked for this "
                "open section, and may govern."
            )
            work.solution.proviso = "That is for what was checked: see the warning."
        return None
    work.section(
        "Torsional and flexural-torsional buckling", "Section E4", concept="critical-stress"
    )
    if form is Form.ANGLE:
        return _angle(common, longest, held)
    if form is Form.I:
        Cw = _warping(common, member["ho"]) if isinstance(shape, ByProperties) else member["Cw"]
        return _doubly_symmetric(common, member["J"], Cw, held)
    if form is Form.CHANNEL:
        return _singly_symmetric(
            common,
            "x",
            slenderness["x"],
            _about_shear_center(common, member["J"], member["Cw"], member["ro"], held),
            member["H"],
        )
    if isinstance(made, Girder):
        J, Cw, yo = _of_girder(common, made)
        if yo is None:
            return _doubly_symmetric(common, J, Cw, held)
        ro, H = _polar(common, yo)
        return _singly_symmetric(
            common, "y", slenderness["y"], _about_shear_center(common, J, Cw, ro, held), H
        )
    tee = made if isinstance(made, Tee) else None
    work.findings.assume(
        "The small warping constant of a tee or a double angle is left out, as Section E4 allows."
    )
    if tee:
        offset = (
            tees.flange_to_centroid(member, tee)
            - work.symbol("t_f", tee.flange.thickness, SIZE) / 2
        )
        ro, H = _polar(
            common, work.step("y_o", offset, SIZE, "From the centroid to the shear center")
        )
    else:
        ro, H = member["ro"], member["H"]
    Fez = _about_shear_center(common, tees.torsional_constant(member, tee), None, ro, held)
    return _singly_symmetric(common, "y", slenderness["y"], Fez, H)


def _stiffness(common: Common, J: Symbol, Cw: Symbol | None, held: Torsional) -> Expr:
    torsion = shear_modulus(common.work) * J
    if Cw and held.assumption:
        common.work.findings.assume(held.assumption)
    return PI**2 * common.E * Cw / held.Lcz**2 + torsion if Cw else torsion


def _doubly_symmetric(common: Common, J: Symbol, Cw: Symbol, held: Torsional) -> Mode:
    formula = _stiffness(common, J, Cw, held) / (common.member["Ix"] + common.member["Iy"])
    return Mode(
        TORSIONAL,
        common.work.step("F_e,T", formula, STRESS, "Torsional buckling stress", "Eq. E4-2"),
    )


def _about_shear_center(
    common: Common, J: Symbol, Cw: Symbol | None, ro: Symbol, held: Torsional
) -> Symbol:
    formula = _stiffness(common, J, Cw, held) / (common.member["A"] * ro**2)
    return common.work.step("F_ez", formula, STRESS, "Torsional buckling stress", "Eq. E4-7")


def _singly_symmetric(common: Common, axis: str, slenderness: Expr, Fez: Symbol, H: Symbol) -> Mode:
    work, clause = common.work, "Eq. E4-5" if axis == "x" else "Eq. E4-6"
    Fe = work.step(
        f"F_e{axis}",
        euler(common.E, slenderness),
        STRESS,
        "Flexural buckling about the axis of symmetry",
        clause,
    )
    formula = (Fe + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fe * Fez * H / (Fe + Fez) ** 2))
    return Mode(
        FLEXURAL_TORSIONAL,
        work.step("F_e,FT", formula, STRESS, "Flexural-torsional buckling stress", "Eq. E4-3"),
    )


def _polar(common: Common, yo: Symbol) -> tuple[Symbol, Symbol]:
    work, member = common.work, common.member
    ro = work.step(
        "r̄_o",
        sqrt(yo**2 + (member["Ix"] + member["Iy"]) / member["A"]),
        SIZE,
        "Polar radius about the shear center",
        "Eq. E4-9",
    )
    return ro, work.step("H", 1 - yo**2 / ro**2, NUMBER, "Flexural constant", "Eq. E4-8")


def _warping(common: Common, ho: Symbol) -> Symbol:
    return common.work.step("C_w", common.member["Iy"] * ho**2 / 4, WARPING, "Warping constant")


def _of_girder(common: Common, girder: Girder) -> tuple[Symbol, Symbol, Symbol | None]:
    """J, Cw and, unless the girder is symmetric, the distance to its shear center."""
    work, member = common.work, common.member
    plated = Plated(member, girder)
    J, ho = plated.torsional_constant(), plated.flange_spacing()
    if girder.is_symmetric:
        return J, _warping(common, ho), None
    I1, I2 = (
        plated.flange_inertia().named("I_top"),
        Plated(member, girder, is_negative=True).flange_inertia().named("I_bot"),
    )
    Cw = work.step("C_w", ho**2 * I1 * I2 / (I1 + I2), WARPING, "Warping constant")
    centroid = Symbol(
        "e", member.shape["d"] - member.shape["y"] - plated.depth_to_flange_centroid(), ho.unit
    )
    remark = "The centroid lies $e$ below that of the top flange."
    return (
        J,
        Cw,
        work.step(
            "y_o",
            abs(centroid - ho * I2 / (I1 + I2)),
            SIZE,
            "From the centroid to the shear center",
            remark=remark,
        ),
    )


def _angle(common: Common, L: Symbol, held: Torsional) -> Mode | None:
    work, member, E = common.work, common.member, common.E
    if work.at_most(
        member["b/t"],
        common.root("0.71"),
        "Long leg",
        "Section E4 need not be considered",
        "Section E4 applies",
        "Section E5",
    ):
        return None
    ro = member["ro"]
    Fez = _about_shear_center(common, member["J"], member["Cw"], ro, held)
    rw = work.step(
        "r_w",
        sqrt(member["Iw"] / member["A"]),
        SIZE,
        "Radius of gyration about the major principal axis",
    )
    if member.shape["b"] == member.shape["d"]:
        return _singly_symmetric(common, "w", L / rw, Fez, member["H"])
    major = work.step(
        "F_e1", euler(E, L / rw), STRESS, "Flexural buckling about the major axis", "Eq. E4-5"
    )
    minor = work.step(
        "F_e2",
        euler(E, L / member["rz"]),
        STRESS,
        "Flexural buckling about the minor axis",
        "Eq. E4-6",
    )
    turn = work.step("α", apply("arctan", member["tan(α)"]), ANGLE, "Slope of the principal axes")
    dx, dy, cos, sin = (
        member["x"] - member["t"] / 2,
        member["y"] - member["t"] / 2,
        apply("cos", turn),
        apply("sin", turn),
    )
    along = work.step("w_o", dx * cos + dy * sin, SIZE, "To the shear center, along the major axis")
    across = work.step("z_o", dy * cos - dx * sin, SIZE, "And along the minor axis")

    def cubic(Fe: Expr) -> Expr:
        coupling = (
            Fe**2 * (Fe - minor) * (along / ro) ** 2 + Fe**2 * (Fe - major) * (across / ro) ** 2
        )
        return (Fe - major) * (Fe - minor) * (Fe - Fez) - coupling

    root = sign_change(
        lambda Fe: cubic(Symbol("", Fe, Fez.unit)).value, 0, min(minor.value, Fez.value)
    )
    work.add(Equation("The lowest root of Eq. E4-4", cubic(Symbol("F_e", root, Fez.unit))))
    return Mode(
        FLEXURAL_TORSIONAL,
        work.step("F_e,FT", Symbol("", root, Fez.unit), STRESS, "By trial", "Eq. E4-4"),
    )
