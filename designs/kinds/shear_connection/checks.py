"""The limit states that several arrangements share, and the sketch that opens each."""

from collections.abc import Callable, Iterator

from designs.calc.aisc import block_shear, bolts, connecting, copes, welds
from designs.calc.aisc.holes import Deduction
from designs.calc.aisc.materials import Member, Steel
from designs.calc.basis import Edition
from designs.calc.catalogue.shapes import Shape
from designs.calc.units import FORCE, SIZE
from designs.calc.working.expressions import Expr, Symbol, sqrt, times
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Purpose, Work
from designs.kinds.shared import connections, weld_lines
from designs.kinds.shared.verdict import limit_state
from designs.kinds.shear_connection.beam_end import Bolting, End, Parts
from designs.kinds.shear_connection.figures import BeamEnd, EndLayout
from designs.kinds.shear_connection.inputs import SEAT

HOW_IT_FAILS = {
    "bolt_group": "The bolts shear off, or the holes stretch and tear",
    "plate_shear_yielding": "The whole section yields in shear",
    "plate_shear_rupture": "It tears from top to bottom",
    "plate_block_shear": "A block tears out beside the bolts",
    "plate_flexure": "It bends between the support and the bolts",
    "plate_interaction": "It yields under shear and bending together",
    "seat_flexure": "The outstanding leg bends down, just past its fillet",
    "web_shear_yielding": "The web yields in shear",
    "web_shear_rupture": "The web tears from top to bottom",
    "web_block_shear": "A block tears out of the web below the cope",
    "web_weld_rupture": "The web tears beside the welds",
    "cope_flexure": "The web yields or buckles at the end of the cope",
    "weld": "The welds shear through their throats",
    "support_weld": "The welds on the support shear through their throats",
    "support_rupture": "The support tears beside the welds",
}
_CONCEPTS = {
    "bolt_group": "bolts",
    "plate_block_shear": "block-shear",
    "web_block_shear": "block-shear",
    "weld": "fillet-welds",
    "support_weld": "fillet-welds",
}


class Checks:
    def __init__(self, work: Work, end: End, parts: Parts, drawn: EndLayout, noun: str) -> None:
        self.work, self.end, self.parts, self.drawn, self.problem = (
            work,
            end,
            parts,
            drawn,
            end.problem,
        )
        self.beam, self.noun, self.title = end.beam.on(work), noun, noun.capitalize()
        with work.about(About("piece_", self.title)):
            self.t, self.steel = self._piece()
            self.Fu, _ = self.steel.Fu, self.steel.Fy
        with work.about(About("beam_", "Beam")):
            keys = ("d", "tw", *(("bf", "tf") if end.cope else ()))
            self.depth, self.tw, *_ = (self.beam[key] for key in keys)
            self.web_Fu, _ = self.beam.steel.Fu, self.beam.steel.Fy
        self.support = self._support()
        self.ho = self.depth
        work.findings.leave_unchecked("The beam itself, in flexure and by Chapter G.")

    def each(self, required: Symbol | None) -> Iterator[LimitState]:
        raise NotImplementedError

    def _piece(self) -> tuple[Symbol, Steel]:
        work, problem = self.work, self.problem
        if self.parts.angles:
            key = "seat" if problem.type == SEAT else "angles"
            given = getattr(problem, key)
            rolled = Member(work, self.parts.angles, given.steel, f"{key}.steel", not given.shape)
            return rolled["t"], rolled.steel
        t = work.symbol("t_p", self.parts.thickness, SIZE)
        return t, connections.plate_steel(work, problem.plate.steel, t.value, "plate.steel")

    def _support(self) -> tuple[Symbol, Steel] | None:
        given = self.problem.support
        if given is None:
            self.work.findings.leave_unchecked("The support, since none was given.")
            return None
        with self.work.about(About("support_", "Support")):
            member = Member(self.work, given.shape, given.steel, "support.steel")
            t, _ = member["tw" if given.on == "web" else "tf"], member.steel.Fu
        if given.on == "web":
            self.work.findings.assume("No beam frames in from the other side of the support's web.")
        return t, member.steel

    def find_depth_at_the_cope(self) -> None:
        if cope := self.end.cope:
            left = self.depth - cope.depth - cope.bottom if cope.bottom else self.depth - cope.depth
            self.ho = self.work.step("h_o", left, SIZE, "Depth left at the cope")

    def open(self, name: str, title: str, clause: str, aside: str = "") -> None:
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
            self.work.add(BeamEnd(HOW_IT_FAILS[name], self.work.system, self.drawn, name))

    def closed(self, name: str, formula: Expr, title: str, clause: str = "") -> LimitState:
        available = self.work.step(
            self.work.method.available_name("R_n"), formula, FORCE, title, clause, answer=name
        )
        return limit_state(self.work, name, available)

    def in_shear(
        self,
        part: str,
        title: str,
        steel: Steel,
        t: Expr,
        depth: Symbol,
        holes: Expr | None,
        aside: str = "",
    ) -> Iterator[LimitState]:
        work, name = self.work, f"{part}_shear_yielding"
        self.open(name, f"{title}: shear yielding", "Section J4.2")
        yield limit_state(work, name, connecting.in_shear_yielding(work, steel, t * depth, name))
        self.open(name := f"{part}_shear_rupture", f"{title}: shear rupture", "Section J4.2", aside)
        rupture = connecting.in_shear_rupture(
            work, steel, t * (depth - holes if holes else depth), name
        )
        if not aside:
            yield limit_state(work, name, rupture)

    def block(
        self,
        part: str,
        title: str,
        steel: Steel,
        t: Expr,
        run: Expr,
        holes: Deduction,
        side: Callable[[], Expr],
        gage: Symbol | None = None,
    ) -> LimitState:
        """`run` is along a line of bolts, from the edge to the last."""
        self.open(name := f"{part}_block_shear", f"{title}: block shear", block_shear.CLAUSE)
        net = run - times(self.parts.bolts - 0.5, holes.along)
        across = (
            side() + gage - times(1.5, holes.across) if gage else side() - times(0.5, holes.across)
        )
        areas = t * run, t * net, t * across
        return limit_state(
            self.work,
            name,
            block_shear.block_shear(self.work, steel, *areas, name, is_uniform=not gage),
        )

    def at_the_cope(self) -> Iterator[LimitState]:
        work, cope, steel = self.work, self.end.cope, self.beam.steel
        if cope is None:
            return
        self.open("cope_flexure", "Flexure at the cope", "Manual Part 9")
        arm = work.step(
            "e_c", cope.length + self.end.setback, SIZE, "Support to the cope's end", exact=True
        )
        if cope.bottom:
            Mn, Z = copes.doubly_coped(work, self.beam, self.ho, cope.length, cope.depth)
        else:
            Mn, Z = copes.top_coped(work, self.beam, self.ho, cope.length)
        yield limit_state(
            work,
            "cope_flexure",
            connecting.reaction_in_bending(work, Mn, steel, Z, arm, "cope_flexure"),
        )

    def shear_stress(self, bolting: Bolting, own: Expr, other: Expr | None) -> Symbol:
        grip = bolts.Grip(own + other if other else own, bolting.d, bool(other), "bolts.grade")
        if bolting.grade.is_slip_critical:
            bolts.leave_slip_unchecked(self.work, bolting.grade)
        return bolts.shear_stress(self.work, bolting.grade, 0, lambda: grip)

    def line(self, ply: bolts.Ply, pitch: Symbol, end: Symbol | None) -> list[bolts.Contact]:
        """Starting from the bolt that is nearest the end that they push toward."""
        inner = bolts.Contact(ply, pitch.value, False)
        return [
            bolts.Contact(ply, end.value if end else None, end is not None),
            *[inner] * (self.parts.bolts - 1),
        ]

    def bolts_in_the_support(
        self,
        bolting: Bolting,
        holes: bolts.Holes,
        noun: str,
        pitch: Symbol,
        edge: Symbol | None,
        answer: str = "",
    ) -> Symbol:
        """Two lines, in single shear. They push up on the plate or angles, and down on the support."""
        plies = [self.line(bolts.Ply(noun, self.t, self.Fu), pitch, edge)]
        if self.support:
            plies.append(
                self.line(bolts.Ply("support", self.support[0], self.support[1].Fu), pitch, None)[
                    ::-1
                ]
            )
        Fnv = self.shear_stress(bolting, self.t, self.support[0] if self.support else None)
        single = bolts.bolt_shear(self.work, Fnv, bolting.d, 1)
        return bolts.bolt_by_bolt(
            self.work, single, holes, list(zip(*plies, strict=True)) * 2, answer
        )

    def fillet(self, size: float) -> Symbol:
        FEXX = welds.electrode_strength(self.work, self.problem.weld.electrode)
        return welds.per_length(self.work, FEXX, self.work.symbol("w", size, SIZE))

    def by_the_center(self, segments: tuple[weld_lines.Segment, ...], at: Symbol) -> Symbol:
        length = Symbol(
            "",
            weld_lines.effective_length(segments, at.value, "angles.shape"),
            self.work.unit(SIZE),
        )
        remark = "It is the length of weld, loaded along its axis, that is as strong. A weld group shows the trials."
        title = "Effective length on one angle, by the instantaneous center"
        return self.work.step(
            "L_e", length, SIZE, title, "Manual Part 8", remark=remark, concept="eccentric-groups"
        )

    def welds_on_the_support(self, angles: Shape, L: Symbol) -> Iterator[LimitState]:
        work = self.work
        self.open("support_weld", "Welds on the support", "Manual Part 10")
        unit = self.fillet(self.parts.support_weld)
        e = work.step(
            "e",
            work.symbol("", angles["b"], SIZE),
            SIZE,
            "Eccentricity: the outstanding leg",
            exact=True,
        )
        if work.edition is Edition.AISC_22:
            worth = self.by_the_center(((0j, L.value * 1j),), e)
        else:
            work.findings.assume(
                "The welds on the support go by the 13th-edition Manual's formula, "
                "which could not be checked against the 15th."
            )
            worth = work.step(
                "L_e",
                L / sqrt(1 + 12.96 * e**2 / L**2),
                SIZE,
                "Effective length on one angle, by the elastic method",
            )
        yield self.closed("support_weld", 2 * unit * worth, "Both angles")
        yield from self.support_rupture(2 * worth)

    def support_rupture(self, length: Expr) -> Iterator[LimitState]:
        if self.support:
            self.open("support_rupture", "Support: shear rupture", "Section J4.2")
            t, steel = self.support
            yield limit_state(
                self.work,
                "support_rupture",
                connecting.in_shear_rupture(self.work, steel, length * t, "support_rupture"),
            )
