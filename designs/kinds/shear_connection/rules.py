"""What a shear connection must satisfy besides strength: its fit, and the single plate's limits."""

from designs.calc.aisc import spacing, welds
from designs.calc.errors import Refusal
from designs.calc.units import SIZE
from designs.calc.working.expressions import Constant, Expr, Symbol, minimum
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work
from designs.kinds.shared.connections import must_clear
from designs.kinds.shear_connection.layout import Layout, Parts, half_deduction

MOST_IN_A_PLATE = 12
WELD_SHARE = Constant(5) / 8  # of the plate's thickness, so that the plate yields first
_EXTENDED = "Beyond that it is an extended single plate, which is not covered."


def refuse_out_of_range(work: Work, layout: Layout, parts: Parts) -> None:
    if layout.is_plate and parts.bolts > MOST_IN_A_PLATE:
        raise Refusal("bolts.count", f"A conventional single plate has up to 12 bolts. {_EXTENDED}")
    if layout.is_plate and layout.a.value > work.by_system(3.5, 89).value * (1 + TOLERANCE):
        key = "plate.a" if layout.problem.plate.a or not layout.problem.bolts.end else "bolts.end"
        raise Refusal(key, f"The bolts may be up to 3-1/2 in (89 mm) from the weld. {_EXTENDED}")
    if layout.web_below(parts.bolts) <= half_deduction(work, layout.hole.along):
        raise Refusal(
            "bolts.count",
            f"{parts.bolts} bolts do not fit in the web: the last would be "
            f"{work.measurement(layout.last_bolt(parts.bolts))} below the top of a beam "
            f"{work.measurement(layout.beam.shape['d'])} deep.",
        )
    if parts.angles:
        leg = layout.a.value + half_deduction(work, layout.hole.across)
        fault = "The holes run off the legs that lie on the web, so they must be wider"
        must_clear(work, parts.angles["d"], leg, "angles.shape", fault)
        heel = parts.angles["t"] + layout.hole.across.value / 2
        must_clear(work, layout.a.value, heel, "angles.gage", "The holes cut into the other leg")
        gage, key = layout.outstanding_gage(parts.angles), "angles.outstanding_gage"
        must_clear(work, gage, heel, key, "The holes cut into the other leg")
        if gage + half_deduction(work, layout.hole.across) >= parts.angles["b"]:
            raise Refusal(
                key,
                f"At a gage of {work.measurement(gage)}, the holes run off the outstanding legs, "
                f"which are {work.measurement(parts.angles['b'])} wide.",
            )


class Rules:
    """`broken` makes a connection inadequate. `unusual` only warns, but a design avoids it."""

    def __init__(self, work: Work, layout: Layout, parts: Parts) -> None:
        self.work, self.layout, self.parts = work, layout, parts
        self.broken: list[str] = []
        self.unusual: list[str] = []
        self._fit()
        self._spacing()
        if layout.is_plate:
            self._conventional()
        else:
            self._flexible()
        for fault in (*self.broken, *self.unusual):
            work.findings.warn(f"{fault[0].upper()}{fault[1:]}.")

    def _length(self, name: str, value: float) -> Symbol:
        return self.work.symbol(name, round(value, 9), SIZE)

    def _fit(self) -> None:
        work, layout, shape = self.work, self.layout, self.layout.beam.shape
        work.section("Fit and spacing", "Manual Part 10")
        noun = "the plate" if layout.is_plate else "the angles"
        rooms = {}
        if not layout.cope:
            rooms["top"] = layout.first_bolt - layout.edge.value
        if not layout.bottom_cope:
            rooms["bottom"] = shape["d"] - layout.last_bolt(self.parts.bolts) - layout.edge.value
        self._clear_of_coped_flanges(noun)
        for face, room in rooms.items():
            k = self._length("k", shape["kdes"])
            if work.check(self._length(f"l_{face}", room), k, f"Clear of the {face} fillet"):
                continue
            if room < shape["tf"]:
                self.broken.append(f"{noun} would run into the beam's {face} flange")
            else:
                depth = work.amount(k.value - room, SIZE)
                self.unusual.append(
                    f"{noun} would ride {depth} onto the {face} fillet, which the Manual allows only a little"
                )
        T = self._length("T", shape.values.get("T") or shape["d"] - 2 * shape["kdes"])
        L = self._length("L", layout.length(self.parts.bolts))
        if not work.check(L, T / 2, "Long enough to steady the beam"):
            self.unusual.append(
                f"{noun} should be at least half as long as the flat of the web, $T$"
            )
        self._clear_of_girder()

    def _clear_of_coped_flanges(self, noun: str) -> None:
        """A flange starts again at the end of its cope, where a longer plate can meet it."""
        layout, shape = self.layout, self.layout.beam.shape
        reach = layout.a.value + layout.side(self.parts) - layout.setback.value
        if not layout.cope or reach <= layout.cope.length.value:
            return
        rooms = {"top": layout.first_bolt}
        if layout.bottom_cope:
            rooms["bottom"] = shape["d"] - layout.last_bolt(self.parts.bolts)
        for face, room in rooms.items():
            if room - layout.edge.value < shape["tf"]:
                self.broken.append(f"{noun} would run into the beam's {face} flange, past the cope")

    def _clear_of_girder(self) -> None:
        support, cope = self.layout.problem.support, self.layout.cope
        if support is None:
            return
        girder, angles = support.shape, self.parts.angles
        if support.on != "web":
            if angles and 2 * angles["b"] + self.layout.beam.shape["tw"] > girder["bf"]:
                self.work.findings.warn(
                    "The outstanding legs are wider than the flange: see that their bolts fit."
                )
            return
        bottom = self.layout.last_bolt(self.parts.bolts) + self.layout.edge.value
        if cope and bottom > girder["d"] - girder["tf"]:
            self.broken.append(
                "with the tops level, the connection would hang below the girder's web"
            )
        if cope and self.layout.first_bolt - self.layout.edge.value < girder["tf"]:
            self.broken.append(
                "with the tops level, the connection would run into the girder's top flange"
            )
        if cope is None:
            self.work.findings.assume(
                "With no cope, the beam is taken to clear the support's flanges."
            )
        elif (
            cope.length.value + self.layout.setback.value < (girder["bf"] - girder["tw"]) / 2
            or cope.depth.value < girder["tf"]
        ):
            self.work.findings.warn(
                "With the tops level, this cope would not clear the girder's flange."
            )

    def _spacing(self) -> None:
        work, layout = self.work, self.layout
        ends = [layout.edge.value, *([layout.top.value] if layout.cope else [])]
        if layout.bottom_cope:
            ends.append(round(layout.web_below(self.parts.bolts), 9))
        spacing.check_min_spacing(work, layout.pitch.value, layout.d)
        spacing.check_clear_distance(work, layout.pitch.value, layout.hole.along, layout.d)
        spacing.check_min_edge(work, min(ends), layout.size, layout.hole.kind, is_side=False)
        sides = [layout.end.value, layout.side(self.parts)]
        if angles := self.parts.angles:
            sides.append(angles["b"] - layout.outstanding_gage(angles))
        side = round(min(sides), 9)
        spacing.check_min_edge(work, side, layout.size, layout.hole.kind, is_side=True)

    def _flexible(self) -> None:
        work, t = self.work, self._length("t", self.parts.thickness)
        if not work.check(work.by_system(5 / 8, 16), t, "Thin enough to let the end rotate"):
            self.unusual.append(
                "angles over 5/8 in (16 mm) thick may be too stiff to act as a simple connection (Manual Part 10)"
            )

    def _conventional(self) -> None:
        work, layout, parts = self.work, self.layout, self.parts
        work.section("Limits of a conventional single plate", "Manual Table 10-9")
        work.findings.assume(
            "The weld is taken as concentric, on the 5/8 rule, which was derived for E70 and a "
            "plate of up to 50 ksi (345 MPa)."
        )
        tp, w = self._length("t_p", parts.thickness), self._length("w", parts.weld)
        side = self._length("l_eh", min(layout.end.value, layout.side(parts)))
        if not work.check(side, 2 * layout.d, "Room for the holes to stretch"):
            self.broken.append(
                "the plate and the web each need two bolt diameters beside the bolts"
            )
        if limit := self._max_thickness():
            thinner = minimum(tp, self._length("t_w", layout.beam.shape["tw"]))
            t = work.step("t", thinner, SIZE, "The thinner of the plate and the web", exact=True)
            if not work.check(limit, t, "Thin enough to let the end rotate"):
                self.broken.append(
                    "the plate or the web must be no thicker than "
                    f"{work.measurement(limit.value)}, to let the end rotate"
                )
        if not work.check(w, WELD_SHARE * tp, "Weld strong enough to yield the plate"):
            self.broken.append("the weld must be at least 5/8 of the plate's thickness")
        if not work.check(w, welds.minimum_size(work, thinner_part(layout, tp.value)), "Weld"):
            self.broken.append("the weld is under the minimum size of Table J2.4")

    def _max_thickness(self) -> Expr | None:
        # A long line of bolts, and round holes, each call for a thinner part.
        strictness = (self.parts.bolts > 5) + (self.layout.hole.kind == "standard")
        half, margin = self.layout.d / 2, self.work.by_system(1 / 16, 1.6)
        return (None, half + margin, half - margin)[strictness]


def thinner_part(layout: Layout, plate: float) -> float:
    support = layout.problem.support
    return min(plate, support.shape["tw" if support.on == "web" else "tf"]) if support else plate
