"""Chapter F: which section covers a member, and the least of its limit states."""

from designs.calc.aisc.flexure import angles, bars, by_properties, girders, i_shapes, tees, tubes
from designs.calc.aisc.flexure.basics import Bending, Class, Common, Strength, Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.plated import rolled_girder
from designs.calc.catalogue.shapes import ByProperties, Form, Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.mechanics.recognize import Box, Girder, Recognized, Solid, Tee, recognize
from designs.calc.units import MOMENT, NUMBER, SIZE
from designs.calc.working.expressions import Symbol, literal, minimum, sqrt
from designs.calc.working.mistakes import Mistake
from designs.calc.working.work import Work

__all__ = ["Bending", "Strength", "Unbraced"]

FACTORS = Factors(0.90, 1.67)
QUARTERS = (
    ("M_A", 0.25, "the quarter point"),
    ("M_B", 0.5, "the middle"),
    ("M_C", 0.75, "the three-quarter point"),
)

CB_IGNORED = Mistake(
    "Cb_ignored",
    "taking $C_b$ as 1",
    "That is safe, but the moment varies here. Work $C_b$ by Eq. F1-1, or use the one given.",
    "moment-gradient",
)
CAP_IGNORED = Mistake(
    "Mp_cap_ignored",
    "letting the buckling strength pass $M_p$",
    "However large $C_b$ is, $M_n$ is never more than $M_p$.",
    "moment-gradient",
)
BUCKLING_IGNORED = Mistake(
    "ltb_ignored",
    "ignoring lateral-torsional buckling",
    "Compare $L_b$ with $L_p$ and $L_r$ before counting on $M_p$.",
    "lateral-torsional-buckling",
)
NONCOMPACT_IGNORED = Mistake(
    "noncompact_ignored",
    "treating the section as compact",
    "Check the flange and the web against Table B4.1b: local buckling lowers this one.",
    "local-buckling",
)


def recognized(shape: Shape) -> Recognized:
    return recognize(shape.assembly) if isinstance(shape, BuiltUp) else None


def is_the_same_both_ways(shape: Shape, axis: str) -> bool:
    """Whether the strengths in negative and positive moment are alike."""
    made = recognized(shape)
    if shape.form is Form.ANGLE:
        return False
    if isinstance(made, Girder) and axis == "x":
        return made.is_symmetric
    return not (isinstance(made, Tee) or shape.form in (Form.TEE, Form.DOUBLE_ANGLE))


def is_doubly_symmetric(shape: Shape) -> bool:
    return shape.form is not Form.CHANNEL and is_the_same_both_ways(shape, "x")


def bending(
    work: Work,
    member: Member,
    axis: str,
    is_negative: bool = False,
    restrained: bool = False,
    stiffener_spacing: Symbol | None = None,
) -> Bending:
    """`is_negative` compresses the bottom as the section is drawn; `restrained` is continuously braced."""
    common = Common(work, member)
    section = _by_form(common, axis, is_negative, restrained, stiffener_spacing)
    section.grade = common.grade
    return section


def _by_form(
    common: Common, axis: str, is_negative: bool, restrained: bool, stiffener_spacing: Symbol | None
) -> Bending:
    work, member, shape = common.work, common.member, common.member.shape
    made = recognized(shape)
    if isinstance(made, Solid) or shape.form is Form.PLATE:
        sizes = made[:2] if isinstance(made, Solid) else (member["t"].value, member["b"].value)
        t, d = (
            work.symbol(name, size, SIZE)
            for name, size in zip("td", sizes[:: 1 if axis == "x" else -1], strict=True)
        )
        return (
            bars.circular(common, d)
            if isinstance(made, Solid) and made.is_round
            else bars.rectangular(common, t, d)
        )
    work.section("Section classification", "Section B4.1", concept="local-buckling")
    if isinstance(shape, ByProperties):
        if axis == "y":
            raise Refusal(
                "properties", "Bending about y needs Zy and Sy. Name the shape, or give its parts."
            )
        return by_properties.bend(common, shape)
    if isinstance(made, Box) and not made.is_symmetric:
        raise Refusal(
            "parts",
            "Section F7 is for a box that is symmetric about both axes, and this one's opposite walls differ.",
        )
    if isinstance(made, Box) or shape.form is Form.BOX:
        return tubes.rectangular(common, axis, made if isinstance(made, Box) else None)
    if shape.form is Form.ROUND:
        return tubes.circular(common)
    if shape.form is Form.ANGLE:
        return angles.single(common, axis, not is_negative, restrained)
    if isinstance(made, Girder) and axis == "x":
        return girders.bend(common, made, is_negative, stiffener_spacing)
    if isinstance(made, Girder) and not made.has_covers:
        flange = max(made.top, made.bottom, key=lambda flange: flange.width / flange.thickness)
        bf, tf = work.symbol("b_f", flange.width, SIZE), work.symbol("t_f", flange.thickness, SIZE)
        return i_shapes.minor_axis(
            common, common.ratio("λ_f", bf / (2 * tf), "Flange"), member["Zy"], member["Sy"]
        )
    if axis == "x" and (isinstance(made, Tee) or shape.form in (Form.TEE, Form.DOUBLE_ANGLE)):
        tee = made if isinstance(made, Tee) else None
        return tees.bend(common, is_negative != (tee is None or tee.flange_on_top), tee)
    if shape.form in (Form.I, Form.CHANNEL) and axis == "y":
        return i_shapes.minor_axis(
            common, member["bf/2tf" if shape.form is Form.I else "b/t"], member["Zy"], member["Sy"]
        )
    if shape.single.form in (Form.I, Form.CHANNEL) and axis == "x":
        return _rolled(common, is_negative)
    raise _not_covered(shape, made)


def _not_covered(shape: Shape, made: Recognized) -> Refusal:
    if isinstance(shape, BuiltUp) and made is None:
        return Refusal(
            "parts",
            "Chapter F has no rule for this arrangement. It covers an I or a tee of plates, a rolled I "
            "with cover plates or a channel cap, a box and a bar, each upright and symmetric about y.",
        )
    what = "a covered I" if isinstance(made, Girder) else "a tee" if made else shape.form.value
    return Refusal("axis", f"Chapter F has no rule for {what} bent about its y axis.")


def _rolled(common: Common, is_negative: bool) -> Bending:
    work, member = common.work, common.member
    one, pieces = member.shape.single, member.shape.pieces
    is_channel, web_ratio = one.form is Form.CHANNEL, member.piece("h/tw")
    if not is_channel and web_ratio.value > common.root("3.76").value:
        return girders.bend(common, rolled_girder(member), is_negative, None)
    flange = common.classify(
        "flange",
        member.piece("b/t" if is_channel else "bf/2tf"),
        common.root("0.38"),
        common.root("1.0"),
        10,
    )
    web = common.classify("web", web_ratio, common.root("3.76"), common.root("5.70"), 15)
    if is_channel and max(flange.grade, web.grade) is not Class.COMPACT:
        raise Refusal(
            "shape",
            f"{one.name} is not compact in this steel, and Section F2 covers only compact channels.",
        )
    ho, c = member.piece("ho"), None
    if is_channel:
        work.findings.assume(
            "The load passes through the channel's shear center, or it is held against twisting at each load."
        )
        c = work.step(
            "c",
            ho / 2 * sqrt(member.piece("Iy") / member.piece("Cw")),
            NUMBER,
            "For a channel",
            "Eq. F2-8b",
        )
    J = member.piece("J")
    if pieces > 1:
        work.findings.assume("Each channel of the pair is taken to buckle sideways on its own.")
        J = member["J"]
    torsion = i_shapes.Torsion(member.piece("rts"), J, member["Sx"], ho, c)
    return i_shapes.major_axis(common, flange, web_ratio, member["Zx"], member.piece("ry"), torsion)


def moment_gradient(work: Work, Mmax: Symbol, MA: Symbol, MB: Symbol, MC: Symbol) -> Symbol:
    """The moments are sizes, without their signs."""
    formula = 12.5 * Mmax / (2.5 * Mmax + 3 * MA + 4 * MB + 3 * MC)
    if work.student.errs(CB_IGNORED):
        formula = literal("1.0")
    return work.step(
        "C_b",
        formula,
        NUMBER,
        "Lateral-torsional buckling modification factor",
        "Eq. F1-1",
        answer="Cb",
        concept="moment-gradient",
    )


def nominal(work: Work, section: Bending, unbraced: Unbraced | None) -> Strength:
    """`unbraced` is None where the compression flange is continuously braced."""
    limits = list(section.limits)
    if len(limits) > 1 and work.student.errs(NONCOMPACT_IGNORED):
        del limits[1:]
    if unbraced and unbraced.Cb.value != 1 and work.student.errs(CB_IGNORED):
        unbraced = unbraced._replace(Cb=work.symbol("C_b", 1))
    if section.buckling is None:
        work.note("Lateral-torsional buckling does not apply to this section about this axis.")
    elif unbraced is None or not unbraced.Lb.value:
        work.note(
            "It has continuous lateral bracing, so lateral-torsional buckling does not apply."
        )
    elif (buckling := section.buckling(work, unbraced)) and not work.student.errs(BUCKLING_IGNORED):
        uncapped = buckling.Mn.value > section.Mp.value and work.student.errs(CAP_IGNORED)
        limits = [buckling] if uncapped else [*limits, buckling]
    lowest = minimum(*(limit.Mn for limit in limits))
    mode = next(limit.mode for limit in limits if limit.Mn.value <= lowest.value * (1 + 1e-9))
    return Strength(mode, work.step("M_n", lowest, MOMENT, "Nominal strength", section.clause))
