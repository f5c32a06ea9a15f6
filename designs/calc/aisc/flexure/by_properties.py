"""Sections F2 and F3, as far as the properties that a problem gives can take them."""

from dataclasses import replace

from designs.calc.aisc.flexure import i_shapes
from designs.calc.aisc.flexure.basics import (
    WEB_NOT_KNOWN,
    YIELDING,
    Bending,
    Class,
    Common,
    Strength,
    Unbraced,
)
from designs.calc.catalogue.shapes import ByProperties, Form
from designs.calc.errors import Missing, Refusal
from designs.calc.working.work import Work

FOR_BUCKLING = ("ry", "Sx", "J", "rts", "ho")


def bend(common: Common, shape: ByProperties) -> Bending:
    member, section = common.member, _without_buckling(common, shape)
    if shape.has(*FOR_BUCKLING):
        torsion = i_shapes.Torsion(member["rts"], member["J"], member["Sx"], member["ho"])
        return i_shapes.with_buckling(common, section, member["ry"], torsion)
    Lp = i_shapes.length_for_yielding(common, member["ry"]) if shape.has("ry") else None

    def buckling(work: Work, unbraced: Unbraced) -> Strength | None:
        if Lp and work.at_most(
            unbraced.Lb,
            Lp,
            "Unbraced length",
            "lateral-torsional buckling does not apply",
            "lateral-torsional buckling applies",
        ):
            return None
        lacking = [key for key in FOR_BUCKLING if not shape.has(key)]
        raise Missing(
            f"properties.{lacking[0]}",
            f"At this unbraced length, lateral-torsional buckling needs {', '.join(lacking)}.",
        )

    return replace(section, Lp=Lp, buckling=buckling, is_known_at_any_length=False)


def _without_buckling(common: Common, shape: ByProperties) -> Bending:
    work, member = common.work, common.member
    if shape.form is Form.I:
        limits = common.root("0.38"), common.root("1.0")
        flange = common.classify("flange", member["bf/2tf"], *limits, 10)
        if shape.has("h/tw"):
            web = common.classify(
                "web", member["h/tw"], common.root("3.76"), common.root("5.70"), 15
            )
            if web.grade is not Class.COMPACT:
                raise Refusal(
                    "properties",
                    "The web is not compact, so Section F4 or F5 applies. Give the section by its parts.",
                )
        else:
            work.findings.leave_unchecked(WEB_NOT_KNOWN)
        if flange.grade is not Class.COMPACT:
            # Only a slender flange's strength depends on the web.
            web_ratio = member["h/tw" if flange.grade is Class.SLENDER else "bf/2tf"]
            return Bending(
                *i_shapes.without_buckling(common, flange, web_ratio, member["Zx"], member["Sx"])
            )
    else:
        work.note("The elements' sizes are not given, so the section is taken as compact.")
        work.findings.assume("In flexure, the section is a compact, doubly symmetric I.")
        work.findings.leave_unchecked("Local buckling, which needs $b_f$, $t_f$, $d$ and $t_w$.")
    work.section("Yielding", "Section F2", concept="plastic-moment")
    Mp = i_shapes.plastic_moment(common, member["Zx"])
    return Bending("Section F2", Mp, [Strength(YIELDING, Mp)])
