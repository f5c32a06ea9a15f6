"""Section J3: the strength of bolts in bearing-type joints."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import methods
from designs.calc.aisc.holes import Hole, bolt_section
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.tension import round_area
from designs.calc.catalogue.fasteners import BoltChoice
from designs.calc.errors import Refusal
from designs.calc.units import AREA, FORCE, SIZE, STRESS
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, times, total
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Given, Origin, Reference
from designs.calc.working.work import Work

FACTORS = Factors(0.75, 2.00)

THREADS_SWAPPED = Mistake(
    "threads_swapped",
    "mixing up threads included (N) and excluded (X)",
    "Table J3.2 gives a lower $F_nv$ where threads may lie in the shear plane.",
    "bolts",
)
ONE_PLANE = Mistake(
    "one_shear_plane",
    "counting one shear plane",
    "Count every plane that cuts the bolt.",
    "bolts",
)
TEAROUT_IGNORED = Mistake(
    "tearout_ignored",
    "leaving out tearout",
    "Each bolt gives the least of its shear, bearing and tearout strengths.",
    "bolts",
)


@dataclass(frozen=True, eq=False)
class Ply:
    """All the steel that bears on a bolt in one direction."""

    name: str
    t: Expr
    Fu: Symbol


class Contact(NamedTuple):
    """One bolt in one ply, and how far it is to the end or the next hole; None if not known."""

    ply: Ply
    distance: float | None
    at_end: bool


class Grip(NamedTuple):
    """The thickness that a bolt passes through, as far as it is known."""

    thickness: Expr
    d: Symbol
    is_whole: bool
    key: str = "grade"  # the input to change if the grip is too long


def shear_stress(
    work: Work, choice: BoltChoice, joint_length: float, grip: Callable[[], Grip] | None = None
) -> Symbol:
    """`grip` is asked for only where it matters, so that nothing is listed for it otherwise."""
    grade = choice.grade
    excluded = choice.threads_excluded != work.student.errs(THREADS_SWAPPED)
    stresses = grade.Fnv_threads_out if excluded else grade.Fnv_threads_in
    Fnv = work.symbol("F_nv", stresses[work.system], STRESS)
    work.givens.add(
        Given(
            f"Nominal shear stress, {choice.name}",
            Fnv.amount,
            Fnv.name,
            origin=Origin.LOOKED_UP,
            reference=Reference("bolt"),
            source="Table J3.2",
        )
    )
    if choice.threads_assumed:
        work.findings.assume(
            f"Threads are not excluded from the shear planes, so the bolts are {choice.name}."
        )
    if grade.name == "A307" and grip:
        Fnv = _for_a_long_grip(work, Fnv, grip())
    elif grade.name == "A307":
        work.findings.assume(
            "The grip is no more than five diameters, so the A307 bolts keep their full strength."
        )
    limit = work.by_system(38, 950)
    if joint_length <= limit.value:
        return Fnv
    work.at_most(
        work.symbol("l", joint_length, SIZE),
        limit,
        "Joint length",
        "",
        "the bolts share the load unevenly",
    )
    return work.step(
        "F′_nv", literal("0.833") * Fnv, STRESS, "Reduced for a long joint", "Table J3.2"
    )


def leave_slip_unchecked(work: Work, choice: BoltChoice) -> None:
    work.findings.leave_unchecked("Slip: the joint is taken as bearing-type.")
    if choice.is_slip_critical:
        work.findings.warn(
            "The bolts are slip-critical, but slip is not checked here, and it usually governs. "
            "Check them as a bolted joint."
        )
        work.solution.proviso = "That is without slip: see the warning."


def _for_a_long_grip(work: Work, Fnv: Symbol, known: Grip) -> Symbol:
    if not known.is_whole:
        work.findings.assume(
            "The grip is that of the parts given. Any other would lengthen it, and past five "
            "diameters weaken the bolts."
        )
    grip, d = work.step("l_g", known.thickness, SIZE, "Grip", exact=True), known.d
    if work.at_most(grip, 5 * d, "A307 bolts", "they keep their full strength", "they bend"):
        return Fnv
    left = 1 - 0.01 * ((grip - 5 * d) / work.by_system(1 / 16, 2))
    if left.value <= 0:
        raise Refusal(known.key, "Table J3.2 leaves an A307 bolt no strength in a grip this long.")
    return work.step("F′_nv", left * Fnv, STRESS, "Reduced for the grip", "Table J3.2")


def planes_counted(work: Work, planes: int) -> int:
    return 1 if planes > 1 and work.student.errs(ONE_PLANE) else planes


def bolt_shear(work: Work, Fnv: Symbol, d: Symbol, planes: int, answer: str = "") -> Symbol:
    planes = planes_counted(work, planes)
    Ab = work.step("A_b", round_area(d), AREA, "Area of one bolt")
    title = f"Shear strength of one bolt, on {numbers.counted(planes, 'plane')}"
    strength = methods.factored(work, times(planes, Fnv * Ab), FACTORS)
    return work.step(
        work.method.available_name("r_v"), strength, FORCE, title, "Eq. J3-1", answer=answer
    )


class Holes:
    """Bearing and tearout, each worked once however many bolts share it."""

    def __init__(self, work: Work, d: Symbol, hole: Hole) -> None:
        self.work, self.d, self.hole = work, d, hole
        self.bearings: dict[Ply, Symbol] = {}
        self.tearouts: dict[Contact, Symbol] = {}
        self._slotted = hole.kind == "long slot"
        if not self._slotted:
            work.findings.assume(
                "Deformation of the bolt holes under service load matters, as it usually does."
            )

    def limits(self, contact: Contact) -> list[Symbol]:
        if contact.ply not in self.bearings:
            self.bearings[contact.ply] = self._bearing(contact.ply)
        if contact.distance is None or self.work.student.errs(TEAROUT_IGNORED):
            return [self.bearings[contact.ply]]
        if contact not in self.tearouts:
            self.tearouts[contact] = self._tearout(contact.ply, contact.distance, contact.at_end)
        return [self.bearings[contact.ply], self.tearouts[contact]]

    def limits_of(self, bolt: tuple[Contact, ...], shear: Symbol | None) -> list[Symbol]:
        at_holes = [strength for contact in bolt for strength in self.limits(contact)]
        return [shear, *at_holes] if shear else at_holes

    def _bearing(self, ply: Ply) -> Symbol:
        factor, equation = ("2.0", "Eq. J3-6e") if self._slotted else ("2.4", "Eq. J3-6a")
        strength = methods.factored(self.work, literal(factor) * self.d * ply.t * ply.Fu, FACTORS)
        name = self.work.method.available_name(f"r_b{len(self.bearings) + 1}")
        return self.work.step(name, strength, FORCE, f"Bearing on the {ply.name}", equation)

    def _tearout(self, ply: Ply, distance: float, at_end: bool) -> Symbol:
        work, dh = self.work, self.hole.along
        if at_end:
            clear, place = work.symbol("l_end", distance, SIZE) - dh / 2, "to the end"
        else:
            clear, place = work.symbol("s", distance, SIZE) - dh, "between holes"
        lc = work.step("l_c", clear, SIZE, f"Clear distance {place} in the {ply.name}")
        factor, equation = ("1.0", "Eq. J3-6f") if self._slotted else ("1.2", "Eq. J3-6c")
        strength = methods.factored(work, literal(factor) * lc * ply.t * ply.Fu, FACTORS)
        name = work.method.available_name(f"r_t{len(self.tearouts) + 1}")
        return work.step(name, strength, FORCE, f"Tearout {place}", equation)


def bolt_by_bolt(
    work: Work,
    shear: Symbol | None,
    holes: Holes,
    bolts: Iterable[tuple[Contact, ...]],
    answer: str = "",
) -> Symbol:
    """Each bolt gives the least of its shear, bearing and tearout strengths."""
    alike = Counter(bolts)
    limits = {bolt: holes.limits_of(bolt, shear) for bolt in alike}
    terms = []
    for number, (bolt, count) in enumerate(alike.items(), 1):
        ends = [contact.ply.name for contact in bolt if contact.at_end]
        where = f"at the end of the {' and the '.join(ends)}" if ends else "inside the pattern"
        title = f"Each of the {count} bolts {where}" if count > 1 else f"The bolt {where}"
        each = work.step(
            work.method.available_name(f"r_{number}"), minimum(*limits[bolt]), FORCE, title
        )
        terms.append(times(count, each))
    name, title = work.method.available_name("R_n"), f"All {alike.total()} bolts"
    return work.step(name, total(terms), FORCE, title, bolt_section(work, 6), answer=answer)
