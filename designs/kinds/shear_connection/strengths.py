"""Each way in which a shear connection can fail."""

from collections.abc import Callable, Iterator

from designs.calc.aisc import block_shear, bolts, connecting, copes, welds
from designs.calc.aisc.bolts import Contact, Ply
from designs.calc.aisc.holes import deduction
from designs.calc.aisc.materials import Member, Steel
from designs.calc.units import ANGLE, FORCE, MODULUS, MOMENT, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, times
from designs.calc.working.solution import Heading, LimitState
from designs.calc.working.work import About, Purpose, Work
from designs.kinds.shared import connections
from designs.kinds.shared.bolt_coefficient import coefficient
from designs.kinds.shared.eccentric import Line
from designs.kinds.shared.verdict import limit_state
from designs.kinds.shear_connection.figures import BeamEnd
from designs.kinds.shear_connection.layout import Layout, Parts

HOW_IT_FAILS = {
    "bolt_group": "The bolts shear off, or the holes stretch and tear",
    "plate_shear_yielding": "The whole section yields in shear",
    "plate_shear_rupture": "It tears down the line of holes",
    "plate_block_shear": "A block tears out beside the bolts",
    "plate_flexure": "It bends between the support and the bolts",
    "web_shear_yielding": "The web yields in shear",
    "web_shear_rupture": "The web tears down the line of holes",
    "web_block_shear": "A block tears out of the web below the cope",
    "cope_flexure": "The web yields or buckles at the end of the cope",
    "weld": "The welds shear through their throats",
    "support_rupture": "The support tears beside the welds",
}


_CONCEPTS = {
    "bolt_group": "bolts",
    "plate_block_shear": "block-shear",
    "web_block_shear": "block-shear",
    "weld": "fillet-welds",
}


class Strengths:
    def __init__(self, work: Work, layout: Layout, parts: Parts) -> None:
        self.work, self.layout, self.parts = work, layout, parts
        self.beam = layout.beam.on(work)
        self.n = work.symbol("n", parts.bolts)
        self.noun = "plate" if layout.is_plate else "angles"
        self.title = self.noun.capitalize()
        with work.about(About("piece_", self.title)):
            self.t, self.steel = self._piece()
            self.Fu, _ = self.steel.Fu, self.steel.Fy
        self.both = times(1 if layout.is_plate else 2, self.t)
        with work.about(About("beam_", "Beam")):
            keys = ("d", "tw", *(("bf", "tf") if layout.cope else ()))
            self.depth, self.tw, *_ = (self.beam[key] for key in keys)
            self.web_Fu, _ = self.beam.steel.Fu, self.beam.steel.Fy
        self.support = self._support()

        work.section("Geometry")
        self.span = times(parts.bolts - 1, layout.pitch)
        length = self.span + 2 * layout.edge
        self.L = work.step("L", length, SIZE, f"Length of the {self.noun}", exact=True)
        self.holes = deduction(work, layout.hole)
        self.ho: Symbol = self.depth
        if cope := layout.cope:
            left = self.depth - cope.depth - cope.bottom if cope.bottom else self.depth - cope.depth
            self.ho = work.step("h_o", left, SIZE, "Depth left at the cope")
        self.e = self._eccentricity()

    def _piece(self) -> tuple[Symbol, Steel]:
        work, problem = self.work, self.layout.problem
        if self.parts.angles:
            pair = Member(
                work,
                self.parts.angles,
                problem.angles.steel,
                "angles.steel",
                not problem.angles.shape,
            )
            return pair["t"], pair.steel
        t = work.symbol("t_p", self.parts.thickness, SIZE)
        return t, connections.plate_steel(work, problem.plate.steel, t.value, "plate.steel")

    def _support(self) -> tuple[Symbol, Steel] | None:
        given = self.layout.problem.support
        if given is None:
            self.work.findings.leave_unchecked("The support, since none was given.")
            return None
        with self.work.about(About("support_", "Support")):
            member = Member(self.work, given.shape, given.steel, "support.steel")
            t, _ = member["tw" if given.on == "web" else "tf"], member.steel.Fu
        if given.on == "web":
            self.work.findings.assume("No beam frames in from the other side of the support's web.")
        return t, member.steel

    def _eccentricity(self) -> Symbol | None:
        work, layout = self.work, self.layout
        if layout.is_plate:
            whole = self.parts.bolts > 5 and layout.hole.kind == "standard"
            e, clause = (layout.a if whole else layout.a / 2), "Manual Table 10-9"
        elif layout.a.value > work.by_system(3, 76.2).value:
            e, clause = layout.a, "Manual Part 10"
        else:
            work.note(
                "The gage is 3 in (76 mm) or less, so eccentricity is neglected.", "Manual Part 10"
            )
            return None
        return work.step("e", e, SIZE, "Eccentricity of the load on the bolts", clause, exact=True)

    def _open(self, name: str, title: str, clause: str, aside: str = "") -> None:
        """`aside` is the reason why the limit state, though worked, does not count."""
        self.work.section(
            title + (" (not counted)" if aside else ""),
            clause,
            bool(aside),
            _CONCEPTS.get(name, ""),
        )
        if aside:
            self.work.note(aside)
        elif self.work.purpose is not Purpose.TRIAL:
            drawn = self.layout.drawn(self.parts)
            self.work.add(BeamEnd(HOW_IT_FAILS[name], self.work.system, drawn, name))

    def each(self) -> Iterator[LimitState]:
        yield self._bolts()
        yield from self._plate()
        yield from self._web()
        if self.layout.is_plate:
            yield from self._weld()

    def _bolts(self) -> LimitState:
        work, layout, count = self.work, self.layout, self.parts.bolts
        self._open("bolt_group", "Bolt group", "Section J3")
        Fnv = self._shear_stress(self.both, self.tw)
        if layout.grade.is_slip_critical:
            bolts.leave_slip_unchecked(work, layout.grade)
        holes = bolts.Holes(work, layout.d, layout.hole)
        if layout.hole.kind != "standard":
            work.findings.assume("The web has the same holes as the plate or angles.")

        def line(ply: Ply, end: float | None) -> list[Contact]:
            inner = Contact(ply, layout.pitch.value, False)
            return [Contact(ply, end, end is not None), *[inner] * (count - 1)]

        # The bolts push up on the web, and down on what carries it.
        web = line(Ply("web", self.tw, self.web_Fu), layout.top.value if layout.cope else None)
        piece = line(Ply(self.noun, self.both, self.Fu), layout.edge.value)[::-1]
        shear = bolts.bolt_shear(work, Fnv, layout.d, 1 if layout.is_plate else 2)
        strength: Expr = bolts.bolt_by_bolt(work, shear, holes, zip(web, piece, strict=True))
        if self.e:
            strength = self._coefficient(self.e) / self.n * strength
        if not layout.is_plate:
            work.add(Heading("The legs on the support", ""))
            plies = [line(Ply("outstanding legs", self.t, self.Fu), layout.edge.value)]
            if self.support:
                plies.append(line(Ply("support", self.support[0], self.support[1].Fu), None)[::-1])
            Fnv = self._shear_stress(self.t, self.support[0] if self.support else None)
            single = bolts.bolt_shear(work, Fnv, layout.d, 1)
            both_legs = bolts.bolt_by_bolt(work, single, holes, list(zip(*plies, strict=True)) * 2)
            in_web = strength.named("") if isinstance(strength, Symbol) else strength
            strength = minimum(in_web, both_legs.named(""))
        title = "Allowing for the eccentricity" if layout.is_plate else "The weaker set of bolts"
        name = work.method.available_name("R_n,b")
        return limit_state(
            work, "bolt_group", work.step(name, strength, FORCE, title, answer="bolt_group")
        )

    def _shear_stress(self, own: Expr, other: Expr | None) -> Symbol:
        grip = bolts.Grip(own + other if other else own, self.layout.d, bool(other), "bolts.grade")
        return bolts.shear_stress(self.work, self.layout.grade, 0, lambda: grip)

    def _coefficient(self, e: Symbol) -> Symbol:
        work, pitch, count = self.work, self.layout.pitch.value, self.parts.bolts
        points = tuple(complex(0, ((count - 1) / 2 - n) * pitch) for n in range(count))
        line = Line(e, work.symbol("", 0, SIZE), work.symbol("", 0, ANGLE))
        work.add(Heading("The eccentricity, by the instantaneous center", "Manual Part 7"))
        return coefficient(work, line, points, "C")

    def _in_shear(
        self, part: str, title: str, steel: Steel, t: Expr, depth: Symbol, aside: str = ""
    ) -> Iterator[LimitState]:
        work, name = self.work, f"{part}_shear_yielding"
        self._open(name, f"{title}: shear yielding", "Section J4.2")
        yield limit_state(work, name, connecting.in_shear_yielding(work, steel, t * depth, name))
        self._open(
            name := f"{part}_shear_rupture", f"{title}: shear rupture", "Section J4.2", aside
        )
        net = t * (depth - self.n * self.holes.along)
        rupture = connecting.in_shear_rupture(work, steel, net, name)
        if not aside:
            yield limit_state(work, name, rupture)

    def _block(
        self, part: str, title: str, steel: Steel, t: Expr, edge: Symbol, side: Callable[[], Expr]
    ) -> LimitState:
        self._open(name := f"{part}_block_shear", f"{title}: block shear", block_shear.CLAUSE)
        run = edge + self.span
        net = run - times(self.parts.bolts - 0.5, self.holes.along)
        across = side() - times(0.5, self.holes.across)
        strength = block_shear.block_shear(self.work, steel, t * run, t * net, t * across, name)
        return limit_state(self.work, name, strength)

    def _side(self) -> Symbol:
        """The angles' two pairs of legs differ only in this, so the smaller governs the block."""
        work, layout, angles = self.work, self.layout, self.parts.angles
        on_web = work.symbol("l_eh", layout.side(self.parts), SIZE)
        if angles is None:
            return on_web
        typed = layout.problem.angles.outstanding_gage
        gage = work.givens.typed_or(
            "g_o", typed, layout.outstanding_gage(angles), SIZE, "Gage on the outstanding legs"
        )
        if typed is None:
            work.findings.assume(
                "The outstanding legs have the workable gage of Manual Table 1-7A."
            )
        title = "Edge distance on the outstanding legs"
        outstanding = work.step(
            "l_eh,o", work.symbol("b_o", angles["b"], SIZE) - gage, SIZE, title, exact=True
        )
        legs = "outstanding legs" if outstanding.value < on_web.value else "legs on the web"
        formula = minimum(on_web.named("l_eh,b"), outstanding)
        return work.step("l_eh", formula, SIZE, f"The smaller edge, on the {legs}", exact=True)

    def _plate(self) -> Iterator[LimitState]:
        work, layout, steel = self.work, self.layout, self.steel
        yield from self._in_shear("plate", self.title, steel, self.both, self.L)
        yield self._block("plate", self.title, steel, self.both, layout.edge, self._side)

        aside = "" if self.e else "With the eccentricity neglected, there is no moment to resist."
        self._open("plate_flexure", f"{self.title}: flexure", "Section J4.5", aside)
        Z = work.step("Z", self.both * self.L**2 / 4, MODULUS, "Plastic section modulus")
        Mn = work.step("M_n", steel.Fy * Z, MOMENT, "Plastic moment")
        de, count = self.holes.along, self.parts.bolts
        lost = de * times(count**2 // 4, layout.pitch)
        if count % 2:  # The middle hole straddles the axis.
            lost += de**2 / 4
        Znet = work.step("Z_net", Z - self.both * lost, MODULUS, "Less the holes' first moment")
        bending = connecting.reaction_in_bending(
            work, Mn, steel, Znet, self.e or layout.a, "plate_flexure"
        )
        if self.e:
            yield limit_state(work, "plate_flexure", bending)

    def _web(self) -> Iterator[LimitState]:
        work, layout, cope, steel = self.work, self.layout, self.layout.cope, self.beam.steel
        aside = "" if cope else "With both flanges on, the web cannot tear along the holes."
        yield from self._in_shear("web", "Beam web", steel, self.tw, self.ho, aside)
        work.findings.leave_unchecked("The beam itself, in flexure and by Chapter G.")
        if cope is None:
            return
        yield self._block("web", "Beam web", steel, self.tw, layout.top, lambda: layout.end)
        work.findings.assume(
            "The beam is cut to its full length: nothing is taken off the end distance."
        )
        self._open("cope_flexure", "Flexure at the cope", "Manual Part 9")
        arm = work.step(
            "e_c", cope.length + layout.setback, SIZE, "Support to the cope's end", exact=True
        )
        if cope.bottom:
            Mn, Z = copes.doubly_coped(work, self.beam, self.ho, cope.length, cope.depth)
        else:
            Mn, Z = copes.top_coped(work, self.beam, self.ho, cope.length)
        bending = connecting.reaction_in_bending(work, Mn, steel, Z, arm, "cope_flexure")
        yield limit_state(work, "cope_flexure", bending)

    def _weld(self) -> Iterator[LimitState]:
        work = self.work
        self._open("weld", "Weld", "Section J2.4")
        FEXX = welds.electrode_strength(work, self.layout.problem.weld.electrode)
        unit = welds.per_length(work, FEXX, work.symbol("w", self.parts.weld, SIZE))
        name = work.method.available_name("R_n")
        both = work.step(name, 2 * unit * self.L, FORCE, "A fillet on each face", answer="weld")
        yield limit_state(work, "weld", both)
        if self.support:
            self._open("support_rupture", "Support: shear rupture", "Section J4.2")
            t, steel = self.support
            rupture = connecting.in_shear_rupture(work, steel, 2 * self.L * t, "support_rupture")
            yield limit_state(work, "support_rupture", rupture)
