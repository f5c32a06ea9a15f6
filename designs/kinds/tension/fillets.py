"""The fillet welds at a member's own end, and the base metal beside them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from designs.calc.aisc import connecting, welds
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.fasteners import Electrode
from designs.calc.errors import Refusal
from designs.calc.mechanics.roots import least_passing
from designs.calc.units import FORCE, PER_LENGTH, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, sqrt, times, total
from designs.calc.working.solution import TOLERANCE, LimitState
from designs.calc.working.work import Work
from designs.kinds.shared import connections
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension.figures import WeldedEnd

LARGEST = (1, 25)  # that a search tries, in inches and in millimeters


class Part(NamedTuple):
    member: Member
    thickness_key: str
    is_welded_on_both_faces: bool = False


@dataclass(frozen=True)
class WeldLines:
    count: int  # of the longitudinal ones
    transverse: Symbol | None  # the length of one, across each welded element
    parts: tuple[Part, ...]  # the member first
    electrode: Electrode | None

    def states(self, work: Work, w: Symbol, l: Symbol) -> Iterator[LimitState]:
        work.section("Weld metal", "Section J2.4", concept="fillet-welds")
        unit = welds.per_length(work, welds.electrode_strength(work, self.electrode), w)
        lines = [(self.count, l, True), (self.count // 2, self.transverse, False)]
        along, across = (
            unit * times(count, welds.effective_length(work, length, w, end_loaded))
            if length and length.value
            else None
            for count, length, end_loaded in lines
        )
        name = work.method.available_name("R_n")
        whole = work.step(
            name,
            welds.together(work, along, across),
            FORCE,
            "All the welds",
            answer="weld_strength",
        )
        yield limit_state(work, "weld_strength", whole)
        work.section("Base metal", "Section J4.2", concept="fillet-welds")
        L = work.step(
            "L_w",
            total(times(count, length) for count, length, _ in lines if length and length.value),
            SIZE,
            "Length of weld",
            exact=True,
        )
        strengths = []
        for (member, key, both_faces), noun in zip(
            self.parts, ("member", "part that it is welded to"), strict=False
        ):
            work.note(f"The {noun}{', whose two faces share its thickness' * both_faces}:")
            own = member if member.work is work else member.on(work)
            strengths += connecting.beside_welds(
                work, own.steel, own[key] * L / 2 if both_faces else own[key] * L
            )
        yield limit_state(
            work,
            "base_metal",
            work.step(name, minimum(*strengths), FORCE, "The lowest of these", answer="base_metal"),
        )

    def strength(self, work: Work, w: float, l: float) -> float:
        sizes = work.symbol("w", w, SIZE), work.symbol("l", l, SIZE)
        return min(state.available.value for state in self.states(work.scratch(), *sizes))

    @property
    def thinner(self) -> float:
        return min(member.shape[key] for member, key, _ in self.parts)

    def least_size(self, work: Work, l: Symbol, target: Symbol) -> Symbol:
        def ratio(w: float) -> float:
            return target.value / self.strength(work, w, l.value)

        (member, key, _), scratch = self.parts[0], work.scratch()
        least, most = welds.min_size(work.system, self.thinner), work.by_system(*LARGEST).value
        if not member.shape.is_hollow:
            most = max(welds.maximum_size(scratch, member[key]).value * (1 + TOLERANCE), least)
        size, works = connections.first_that_works(
            takewhile(lambda w: w <= most, welds.standard_sizes(work, least)), ratio
        )
        work.findings.before_rounding(
            "weld_size", lambda: least_passing(lambda w: ratio(w) - 1, size / 8, size)
        )
        work.section("Weld size", concept="design-by-trial")
        title = (
            f"The smallest standard size, from the minimum of Table J2.4, that carries {target.amount}"
            if works
            else "No size is enough. The nearest"
        )
        w = work.step("w", work.symbol("", size, SIZE), SIZE, title, answer="weld_size", exact=True)
        work.findings.headline(
            f"Use {work.measurement(size)} fillets."
            if works
            else "At this length, no fillet that is allowed is enough."
        )
        return w

    def check_size(self, work: Work, w: Symbol) -> None:
        member, key, _ = self.parts[0]
        work.section("Limitations on size", "Section J2.2b", concept="fillet-welds")
        if len(self.parts) == 1:
            work.findings.assume(
                "The member is the thinner part, in finding the minimum size of weld."
            )
        with work.unanswered():
            welds.check_size(work, w, self.thinner, None if member.shape.is_hollow else member[key])


def balance(
    work: Work, member: Member, face: str, lines: WeldLines, w: Symbol, l: Symbol, target: Symbol
) -> None:
    """Shares the load between the heel and the toe, so that the welds' centroid is the angle's."""
    work.section("Balanced welds", "Section J1.7", concept="fillet-welds")
    leg, y = (member.piece(key) for key in (("b", "y") if face == "long leg" else ("d", "x")))
    P = work.step("P", target / 2, FORCE, "Load on one angle") if member.shape.piece else target
    with work.unanswered():
        unit = welds.per_length(work, welds.electrode_strength(work, lines.electrode), w)
    *_, base = lines.states(work.scratch(), w, l)
    length = lines.count * l.value + lines.count // 2 * (
        lines.transverse.value if lines.transverse else 0
    )
    of_base = Symbol("", base.available.value / length, unit.unit)
    if of_base.value < unit.value:
        unit = work.step(
            unit.name,
            of_base,
            PER_LENGTH,
            "The base metal is weaker, and gives a unit length only this",
        )
    on_sides, end = 1.0, None
    if lines.transverse:
        on_sides, on_end = _factors(
            work, P, unit * lines.transverse, y / leg, of_base.value / unit.value
        )
        end = work.step(
            "F_e", times(on_end, unit * lines.transverse), FORCE, "Force in the end weld"
        )
    toe = work.step(
        "F_toe",
        P * y / leg - end / 2 if end else P * y / leg,
        FORCE,
        "At the toe, by moments about the heel",
    )
    heel = work.step("F_heel", P - end - toe if end else P - toe, FORCE, "At the heel")
    lengths = [
        _length(work, place, force / times(on_sides, unit), w)
        for place, force in (("heel", heel), ("toe", toe))
    ]
    sizes = leg.value, lengths[0].value, bool(end), leg.value
    work.add(
        WeldedEnd(
            "The balanced welds", work.system, *sizes, size=w.value, toe_length=lengths[1].value
        )
    )
    work.findings.headline(
        f"Balanced, the welds need {lengths[0].amount} at the heel and {lengths[1].amount} at the toe."
    )
    if (lengths[0].value + lengths[1].value) / 2 < l.value - work.by_system(1, 10).value:
        work.findings.headline(
            f"Lengthen both in proportion, to average the {l.amount} that is checked."
        )
    work.findings.assume(
        "Shear lag and the other checks take the welds as equal, each as long as "
        "$l$. The balanced ones must average that too."
    )


def _factors(
    work: Work, P: Symbol, end: Expr, share: Expr, base_reserve: float
) -> tuple[float, float]:
    """`base_reserve` is the base metal's strength over the weld's. It gains nothing from the load's direction."""

    def sides(way: tuple[float, float]) -> float:
        return (P.value - way[1] * end.value) / way[0]

    ways = [
        way
        for way in ((1, 1), welds.WITH_TRANSVERSE)
        if way[1] * end.value / 2 <= P.value * share.value
        and base_reserve * (sides(way) + end.value) >= P.value * (1 - TOLERANCE)
    ]
    if not ways:
        raise Refusal(
            "connection.transverse",
            "The end weld alone takes more than the toe's share, so they cannot "
            "balance. Leave it off, or use a smaller weld.",
        )
    on_sides, on_end = min(ways, key=sides)
    if on_end != 1:
        work.note(
            f"The welds come out shorter with {on_end} on the end weld and {on_sides} on the sides.",
            "Eq. J2-6",
        )
    return on_sides, on_end


def _length(work: Work, place: str, effective: Expr, w: Symbol) -> Symbol:
    title, answer = f"Length at the {place}", f"{place}_length"
    if effective.value <= welds.FULL_STRENGTH * w.value:
        if effective.value < welds.SHORTEST * w.value:
            work.findings.warn(
                f"Make the weld at the {place} at least {welds.SHORTEST} times as long as its size (Section J2.2b)."
            )
        return work.step(f"l_{place}", effective, SIZE, title, answer=answer)
    le = work.step("l_e", effective, SIZE, f"Effective length needed at the {place}")
    if le.value > 180 * w.value:
        raise Refusal(
            "connection.size",
            f"No weld of this size is long enough at the {place} (Section J2.2b). Use a larger one.",
        )
    return work.step(
        f"l_{place}",
        w * (300 - sqrt(90_000 - 500 * le / w)),
        SIZE,
        f"{title}, as a long weld",
        "Eq. J2-1",
        answer=answer,
    )
