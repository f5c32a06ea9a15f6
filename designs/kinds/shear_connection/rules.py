"""Where the bolts go through the beam's web: their spacing, and the limits of each sort of plate."""

import math

from designs.calc.aisc import bolts, deformation, manual, spacing
from designs.calc.aisc.holes import Hole
from designs.calc.aisc.tension import round_area
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Refusal
from designs.calc.units import MOMENT, SIZE
from designs.calc.working.expressions import Constant, Symbol, literal, minimum
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import About, Work
from designs.kinds.shared import connections
from designs.kinds.shared.connections import must_clear
from designs.kinds.shear_connection.beam_end import Parts, half_deduction
from designs.kinds.shear_connection.fit import Fit
from designs.kinds.shear_connection.layout import Layout
from designs.kinds.shear_connection.strengths import places

MOST_IN_A_PLATE = 12
WELD_SHARE = Constant(5) / 8  # of the plate's thickness, so that the plate yields first
_EXTENDED = "Beyond that, choose an extended single plate."


def refuse_out_of_range(work: Work, layout: Layout, parts: Parts) -> None:
    is_conventional, hole = layout.is_plate and not layout.is_extended, layout.bolting.hole
    if is_conventional and parts.bolts > MOST_IN_A_PLATE:
        raise Refusal("bolts.count", f"A conventional single plate has up to 12 bolts. {_EXTENDED}")
    if is_conventional and layout.a.value > work.by_system(3.5, 89).value * (1 + TOLERANCE):
        key = "plate.a" if layout.problem.plate.a or not layout.bolting.given.end else "bolts.end"
        raise Refusal(key, f"The bolts may be up to 3-1/2 in (89 mm) from the weld. {_EXTENDED}")
    if layout.web_below(parts.bolts) <= half_deduction(work, hole.along):
        raise Refusal(
            "bolts.count",
            f"{parts.bolts} bolts do not fit in the web: the last would be "
            f"{work.measurement(layout.last_bolt(parts.bolts))} below the top of a beam "
            f"{work.measurement(layout.beam.shape['d'])} deep.",
        )
    if not parts.angles:
        return
    leg = layout.a.value + half_deduction(work, hole.across)
    fault = "The holes run off the legs that lie on the web, so they must be wider"
    must_clear(work, parts.angles["d"], leg, "angles.shape", fault)
    must_clear(
        work,
        layout.a.value,
        parts.angles["t"] + hole.across.value / 2,
        "angles.gage",
        "The holes cut into the other leg",
    )
    if not layout.problem.welded:
        refuse_unless_on_the_leg(
            work,
            parts.angles,
            layout.outstanding_gage(parts.angles),
            hole,
            "angles.outstanding_gage",
        )


def refuse_unless_on_the_leg(work: Work, angles: Shape, gage: float, hole: Hole, key: str) -> None:
    must_clear(
        work, gage, angles["t"] + hole.across.value / 2, key, "The holes cut into the other leg"
    )
    if gage + half_deduction(work, hole.across) >= angles["b"]:
        raise Refusal(
            key,
            f"At a gage of {work.measurement(gage)}, the holes run off the outstanding legs, "
            f"which are {work.measurement(angles['b'])} wide.",
        )


class Rules(Fit):
    def __init__(self, work: Work, layout: Layout, parts: Parts) -> None:
        super().__init__(
            work, layout, parts, layout.drawn(parts), "plate" if layout.is_plate else "angles"
        )
        self.layout, self.d = layout, layout.bolting.d
        self.on_the_web()
        self._spacing()
        if layout.is_plate:
            if layout.is_extended:
                self._extended()
            else:
                self._conventional()
            self._plate_weld()
        else:
            self.flexible(5 / 8, 16)
        if angles := parts.angles:
            self.angles_on_the_support(
                angles, layout.outstanding_gage(angles), layout.bolting.hole.across.value
            )
        if parts.support_weld:
            self.weld(parts.support_weld, layout.support_thickness, True, " on the support")

    def _spacing(self) -> None:
        work, layout, (*_, size, hole) = self.work, self.layout, self.layout.bolting
        ends = [layout.edge.value, *([layout.top.value] if layout.cope else [])]
        if layout.bottom_cope:
            ends.append(round(layout.web_below(self.parts.bolts), 9))
        spacing.check_min_spacing(
            work, min(layout.pitch.value, (layout.gage or layout.pitch).value), self.d
        )
        spacing.check_clear_distance(work, layout.pitch.value, hole.along, self.d)
        spacing.check_min_edge(work, min(ends), size, hole.kind, is_side=False)
        sides = [layout.end.value, layout.side(self.parts)]
        if (angles := self.parts.angles) and not layout.problem.welded:
            sides.append(angles["b"] - layout.outstanding_gage(angles))
        spacing.check_min_edge(work, round(min(sides), 9), size, hole.kind, is_side=True)

    def _has_room(self) -> Symbol:
        return self.length("l_eh", min(self.layout.end.value, self.layout.side(self.parts)))

    def _conventional(self) -> None:
        work, layout = self.work, self.layout
        work.section("Limits of a conventional single plate", "Manual Table 10-9")
        if not work.check(self._has_room(), 2 * self.d, "Room for the holes to stretch"):
            self.broken.append(
                "the plate and the web each need two bolt diameters beside the bolts"
            )
        # A long line of bolts, and round holes, each call for a thinner part.
        strictness = (self.parts.bolts > 5) + (layout.bolting.hole.kind == "standard")
        half, margin = self.d / 2, work.by_system(1 / 16, 1.6)
        if limit := (None, half + margin, half - margin)[strictness]:
            thinner = minimum(
                self.length("t_p", self.parts.thickness),
                self.length("t_w", layout.beam.shape["tw"]),
            )
            t = work.step("t", thinner, SIZE, "The thinner of the plate and the web", exact=True)
            if not work.check(limit, t, "Thin enough to let the end rotate"):
                self.broken.append(
                    f"the plate or the web must be no thicker than "
                    f"{work.measurement(limit.value)}, to let the end rotate"
                )

    def _extended(self) -> None:
        work, layout, tp = self.work, self.layout, self.length("t_p", self.parts.thickness)
        work.section("Ductility of an extended single plate", "Manual Part 10")
        points = places(layout, self.parts.bolts)
        arms = sum(
            abs(p) * deformation.bolt_force(moved, math.e)
            for p, moved in zip(points, deformation.bolt_deformations(points), strict=True)
        )
        C = work.step(
            "C′",
            Symbol("ΣRr", arms, work.unit(SIZE)),
            SIZE,
            "The bolts' moment about their centroid, for a unit strength",
        )
        Fnv, Ab = bolts.shear_stress(work, layout.bolting.grade, 0), round_area(self.d)
        Mmax = work.step(
            "M_max",
            Fnv / literal("0.90") * Ab * C,
            MOMENT,
            "Moment that breaks the bolts",
            manual.equation(work, "10-7"),
        )
        with work.about(About("piece_", "Plate")):
            Fy = connections.plate_steel(
                work, layout.problem.plate.steel, tp.value, "plate.steel"
            ).Fy
        L = self.length("L", self.drawn.plate_bottom - self.drawn.plate_top)
        most = work.step(
            "t_max",
            6 * Mmax / (Fy * L**2),
            SIZE,
            "Thickest plate that yields first",
            manual.equation(work, "10-6"),
            answer="plate_max_thickness",
        )
        thickness = (max if layout.gage else min)(tp.value, layout.beam.shape["tw"])
        is_thin = thickness <= (self.d / 2 + work.by_system(1 / 16, 1.6)).value * (1 + TOLERANCE)
        if (
            tp.value > most.value
            and is_thin
            and self._has_room().value >= 2 * self.d.value * (1 - TOLERANCE)
        ):
            work.note(
                "That limit is waived: the steel is thin enough, and its edges wide "
                "enough, for the holes to stretch instead."
            )
            work.findings.assume(
                "The waiver of the plate's maximum thickness was not checked against the Manual."
            )
        elif not work.check(most, tp, "Thin enough to let the end rotate"):
            self.broken.append(
                f"the plate must be no thicker than {most.amount}, so that it yields before the bolts break"
            )

    def _plate_weld(self) -> None:
        work, tp = self.work, self.length("t_p", self.parts.thickness)
        work.findings.assume(
            "The weld is taken as concentric, on the 5/8 rule, which was derived "
            "for E70 and a plate of up to 50 ksi (345 MPa)."
        )
        if not work.check(
            self.length("w", self.parts.weld),
            WELD_SHARE * tp,
            "Weld strong enough to yield the plate",
        ):
            self.broken.append("the weld must be at least 5/8 of the plate's thickness")
        self.weld(self.parts.weld, self.layout.support_thickness, False)
