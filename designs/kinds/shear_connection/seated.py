"""An unstiffened seat: one angle under the beam, welded or bolted to the support."""

from collections.abc import Iterator

from designs.calc import numbers
from designs.calc.aisc import bolts, connecting, methods, spacing
from designs.calc.aisc.concentrated import LoadedWeb
from designs.calc.aisc.webs import IShape
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.roots import largest_passing
from designs.calc.units import FORCE, MOMENT, SIZE
from designs.calc.working.expressions import Symbol, sqrt
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Purpose, Work
from designs.kinds.shared.verdict import limit_state
from designs.kinds.shared.webs.figures import Failure, sketch
from designs.kinds.shear_connection import beam_end
from designs.kinds.shear_connection.arrangement import Arrangement, weld_sizes
from designs.kinds.shear_connection.beam_end import End, Parts
from designs.kinds.shear_connection.checks import Checks
from designs.kinds.shear_connection.figures import EndLayout, Held
from designs.kinds.shear_connection.fit import Fit
from designs.kinds.shear_connection.inputs import ShearConnection

THICKNESSES = ("3/8", "1/2", "5/8", "3/4", "7/8", "1")
USUAL_ANGLES = [
    f"L{leg}X4X{t}"
    for leg, made in ((4, THICKNESSES[:4]), (6, THICKNESSES[:5]), (8, THICKNESSES[1:]))
    for t in made
]


class Seated(Arrangement):
    noun, fewest_bolts, most_bolts = "seat", 1, 3

    def __init__(self, work: Work, problem: ShearConnection) -> None:
        if problem.beam.shape.form is not Form.I:
            raise Refusal("beam.shape", "A seated beam here is an I-shape.")
        if (angle := problem.seat.shape) and angle.form is not Form.ANGLE:
            raise Refusal("seat.shape", "Name one angle, such as L6X4X5/8.")
        beam, gap = beam_end.beam_of(work, problem), work.by_system(3 / 4, 19).value
        self.end = End(
            problem,
            beam,
            None,
            work.givens.typed_or(
                "s_b", problem.setback, gap, SIZE, "Setback, allowing for a short beam"
            ),
        )
        length, support = work.by_system(8, 200).value, problem.support
        if support and support.on == "flange" and support.shape["bf"] < 1.1 * length:
            length = work.by_system(6, 150).value
        self.length = work.givens.typed_or(
            "L", problem.seat.length, length, SIZE, "Length of the seat"
        )
        self.bolting = beam_end.bolting_of(work, problem) if problem.bolts else None
        self.pitch = beam_end.pitch_of(work, self.bolting) if self.bolting else None
        given = problem.bolts
        self.gage = work.givens.typed("g", given.gage, "Gage") if given and given.gage else None
        self.top = (
            work.givens.typed("l_top", given.top, "Seat's top to first bolt")
            if given and given.top
            else None
        )
        work.findings.assume("A top angle holds the beam upright, and carries none of the load.")
        work.findings.assume(
            "The seat's flexure and welds go by formulas that reproduce the Manual's "
            "tables, but were not checked against its text."
        )

    def pieces(self, work: Work, count: int) -> Iterator[list[Parts]]:
        problem = self.end.problem
        usual = sorted(
            (work.catalogue.shapes.find(name, work.system) for name in USUAL_ANGLES),
            key=lambda angle: angle["W"],
        )
        for angle in (
            [problem.seat.shape]
            if problem.seat.shape
            else [a for a in usual if self._room(a, count) > 0] or usual[-1:]
        ):
            sizes = (
                [0.0]
                if self.bolting
                else weld_sizes(
                    work,
                    problem.weld.size,
                    min(angle["t"], self.end.support_thickness),
                    edge=angle["t"],
                )
            )
            yield [Parts(count, angle["t"], w, angle) for w in sizes]

    def _room(self, angle: Shape, count: int) -> float:
        """What is left of the upright leg, past the bolts and their clearances."""
        if not (self.bolting and self.pitch):
            return angle["b"]
        top = self.top.value if self.top else angle["t"] + self.bolting.d.value
        return angle["b"] - top - (count - 1) * self.pitch.value - self.bolting.least_edge

    def drawn(self, parts: Parts) -> EndLayout:
        angle, depth = parts.angles, self.end.beam.shape["d"]
        assert angle is not None
        drawn = self.end.elevation(Held.SEAT, depth, depth + angle["b"], angle["d"])._replace(
            is_welded=not self.bolting, thickness=parts.thickness
        )
        if not (self.bolting and self.pitch):
            return drawn
        step = self.bolting.least_edge + min(
            self._room(angle, parts.bolts), self.bolting.least_edge / 4
        )
        depths = tuple(
            drawn.plate_bottom - step - n * self.pitch.value for n in reversed(range(parts.bolts))
        )
        return drawn._replace(bolts=depths, hole=self.bolting.hole.along.value)

    def strengths(self, work: Work, parts: Parts) -> Checks:
        angle = parts.angles
        assert angle is not None
        if self._room(angle, parts.bolts) < 0:
            raise Refusal(
                "bolts.count",
                f"{numbers.counted(parts.bolts, 'row')} of bolts need a leg over {work.measurement(angle['b'])}.",
            )
        if angle["d"] <= self.end.setback.value:
            raise Refusal(
                "setback",
                f"The beam would miss the seat, which stands out {work.measurement(angle['d'])}.",
            )
        if (bearing := self.end.problem.seat.bearing) and bearing.value > angle["d"]:
            raise Refusal(
                "seat.bearing",
                f"This is longer than the seat stands out, {work.measurement(angle['d'])}.",
            )
        return _Strengths(work, self, parts, angle)

    def rules(self, work: Work, parts: Parts) -> Fit:
        drawn = self.drawn(parts)
        fit = Fit(work, self.end, parts, drawn, self.noun)
        under = fit.length("l_s", drawn.plate_width - drawn.setback)
        if not work.check(
            under, fit.length("k", self.end.beam.shape["kdes"]), "Long enough to bear on"
        ):
            fit.broken.append("the beam must bear on the seat for a length of at least $k$")
        if self.bolting and self.pitch and parts.bolts > 1:
            spacing.check_min_spacing(work, self.pitch.value, self.bolting.d)
        least = (
            (self.gage or 8 / 3 * self.bolting.d).value + 2 * self.bolting.least_edge
            if self.bolting
            else None
        )
        if least and self.length.value < least:
            fit.broken.append(
                f"the seat must be {work.amount(least, SIZE)} long, to hold two bolts side by side"
            )
        fit.on_the_support(self.length.value, least)
        if parts.weld:
            fit.weld(parts.weld, self.end.support_thickness, True)
        return fit


class _Strengths(Checks):
    def __init__(self, work: Work, own: Seated, parts: Parts, angle: Shape) -> None:
        super().__init__(work, own.end, parts, own.drawn(parts), own.noun)
        self.own, self.leg, self.h = (
            own,
            work.symbol("b_o", angle["d"], SIZE),
            work.symbol("h", angle["b"], SIZE),
        )
        self.web = LoadedWeb(IShape(self.beam, "beam.shape"), work.symbol("x", 0, SIZE))

    def each(self, required: Symbol | None) -> Iterator[LimitState]:
        work, given = self.work, self.problem.seat.bearing
        lb = self.web.least_bearing(required or self._greatest_reaction(), True, "bearing_length")
        if not required:
            work.note(
                "With no reaction given, that is for the greatest one that the connection can carry."
            )
        if given:
            if given.value < lb.value * (1 - 0.01):
                work.findings.warn(
                    f"The bearing length given is under the {lb.amount} that the web needs, which flatters the seat."
                )
                work.solution.proviso = "That is for the bearing length given: see the warning."
            lb = work.givens.typed("l_b", given, "Bearing length")
        under = work.step(
            "l_s", self.leg - self.end.setback, SIZE, "The most that the seat gives", exact=True
        ).named("l_b")
        for name, failure, strength in (
            ("web_local_yielding", Failure.YIELDING, self.web.web_yielding),
            ("web_crippling", Failure.CRIPPLING, self.web.web_crippling),
        ):
            available = strength(under, name)
            sketch(work, failure)
            yield limit_state(work, name, available)
        yield from self._flexure(lb)
        if required and not given and work.purpose is not Purpose.TRIAL:
            self._mind_a_greater_reaction(required)
        self.open(name := "plate_shear_yielding", "Seat: shear yielding", "Section J4.2")
        yield limit_state(
            work,
            name,
            connecting.in_shear_yielding(work, self.steel, self.own.length * self.t, name),
        )
        yield from self._on_the_support()

    def _mind_a_greater_reaction(self, required: Symbol) -> None:
        most, spare = self._greatest_reaction(), self.own.strengths(self.work.scratch(), self.parts)
        if (
            abs(min(state.available.value for state in spare.each(required)) / most.value - 1)
            > 0.005
        ):
            self.work.findings.warn(
                f"The strength found holds only at this reaction, since the bearing length grows with "
                f"it. The most that the seat can carry is {most.amount}."
            )

    def _greatest_reaction(self) -> Symbol:
        """A greater reaction needs a longer bearing, and so bends the seat on a longer arm."""

        def excess(size: float) -> float:
            scratch = self.work.scratch()
            states = self.own.strengths(scratch, self.parts).each(scratch.symbol("R", size, FORCE))
            return size - min(state.available.value for state in states)

        most = (self.steel.Fy * self.own.length * self.t).value
        return Symbol("R", largest_passing(excess, most) or 0, self.work.unit(FORCE))

    def _flexure(self, lb: Symbol) -> Iterator[LimitState]:
        work, t = self.work, self.t
        self.open("seat_flexure", "Seat: flexure", "Manual Part 10")
        arm = self.end.setback + lb / 2 - t - work.by_system(3 / 8, 9.5)
        e = work.step("e", arm, SIZE, "From the toe of its fillet to the middle of the bearing")
        if e.value <= 0:
            work.note("The reaction lies over the fillet, so it does not bend the leg.")
            return
        Mn = work.step("M_n", self.steel.Fy * self.own.length * t**2 / 4, MOMENT, "Plastic moment")
        yield self.closed(
            "seat_flexure",
            methods.available(work, Mn, connecting.FLEXURE, MOMENT) / e,
            "As a reaction",
        )

    def _on_the_support(self) -> Iterator[LimitState]:
        work, bolting, pitch, h = self.work, self.own.bolting, self.own.pitch, self.h
        if bolting and pitch:
            self.open("bolt_group", "Bolt group", "Section J3")
            work.findings.assume("The seat's bolts carry shear alone, as the Manual takes them to.")
            holes = bolts.Holes(work, bolting.d, bolting.hole)
            yield limit_state(
                work,
                "bolt_group",
                self.bolts_in_the_support(bolting, holes, "seat", pitch, None, "bolt_group"),
            )
            return
        self.open("weld", "Welds", "Manual Part 10")
        unit = self.fillet(self.parts.weld)
        e = work.step(
            "e",
            (self.leg + self.end.setback) / 2,
            SIZE,
            "From the support to the middle of the part that is borne on",
        )
        worth = work.step(
            "L_e", h / sqrt(1 + 20.25 * e**2 / h**2), SIZE, "Effective length at each end"
        )
        yield self.closed("weld", 2 * unit * worth, "Both ends of the seat")
        yield from self.support_rupture(2 * worth)
