"""Chapter E: the strength of members in compression."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.aisc import methods
from designs.calc.aisc.compression import slenderness as flexural
from designs.calc.aisc.compression.elements import Slender, effective_area, slender_elements
from designs.calc.aisc.compression.slenderness import SAME_AXES, TURNED_AXES, Axes, Connectors
from designs.calc.aisc.compression.torsional import Mode, Torsional, euler, torsional_mode
from designs.calc.aisc.flexure import recognized
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.aisc.methods import Factors
from designs.calc.basis import Edition
from designs.calc.catalogue.shapes import Form
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.mechanics.upright import upright
from designs.calc.units import FORCE, NUMBER, STRESS
from designs.calc.working.expressions import Constant, Symbol, maximum, minimum
from designs.calc.working.mistakes import STATE_MISSED, Mistake
from designs.calc.working.solution import Section
from designs.calc.working.work import Purpose, Work

FACTORS = Factors(0.90, 1.67)

WRONG_AXIS = Mistake(
    "wrong_axis",
    "buckling it about the wrong axis",
    "Work $L_c/r$ about both axes. The greater governs.",
    "effective-length",
)
WRONG_RANGE = Mistake(
    "wrong_buckling_range",
    "using the wrong one of Eqs. E3-2 and E3-3",
    "Eq. E3-2 holds while $F_y/F_e$ is no more than 2.25, and Eq. E3-3 beyond.",
    "critical-stress",
)
BUCKLING_IGNORED = Mistake(
    "buckling_ignored",
    "taking the column at $F_y$, as if it could not buckle",
    "Work $F_e$ from the slenderness, and the critical stress from that.",
    "critical-stress",
    weight=3,
)
SLENDER_IGNORED = Mistake(
    "slender_ignored",
    "using the gross area of a section with slender elements",
    "Check each element against Table B4.1a, and reduce the area by Section E7.",
    "local-buckling",
)


class Supports(NamedTuple):
    Lc: dict[str, Symbol]  # about x and y
    torsional: dict[str, Torsional]  # by which of those is the section's own y
    connectors: Connectors | None = None
    connected: tuple[str, str] | None = None  # a single angle's loaded leg, and its sort of truss


@dataclass(frozen=True)
class Column:
    governs: str
    available: Symbol
    by_mode: dict[str, Symbol]
    slenderness: Symbol
    Fe: Symbol
    Fcr: Symbol
    effective: Symbol
    working: dict[str, Section]  # by mode
    gross: Symbol


def critical_stress(work: Work, Fy: Symbol, Fe: Symbol) -> Symbol:
    name = "F_cr" if work.edition is Edition.AISC_16 else "F_n"
    inelastic = work.at_most(
        Fy / Fe,
        work.symbol("", 2.25),
        "Range",
        "the buckling is inelastic",
        "the buckling is elastic",
    )
    work.findings.answer("range", "inelastic" if inelastic else "elastic")
    if work.student.errs(BUCKLING_IGNORED):
        return work.step(name, Fy, STRESS, "Critical stress", answer="Fcr")
    if inelastic != work.student.errs(WRONG_RANGE):
        return work.step(
            name, 0.658 ** (Fy / Fe) * Fy, STRESS, "Critical stress", "Eq. E3-2", answer="Fcr"
        )
    return work.step(name, 0.877 * Fe, STRESS, "Critical stress", "Eq. E3-3", answer="Fcr")


def strength(work: Work, member: Member, supports: Supports) -> Column:
    work.section("Section classification", "Section B4.1", concept="local-buckling")
    member, own = _upright(work, member)
    common, made = Common(work, member), recognized(member.shape)
    slender = slender_elements(common, made)
    if slender and work.student.errs(SLENDER_IGNORED):
        slender = []
    work.section(
        "Flexural buckling",
        "Section E5" if supports.connected else "Section E3",
        concept="critical-stress",
    )
    Ag, flexural_section = member["A"], work.solution.sections[-1]
    if supports.connected:
        ratios = flexural.of_single_angle(
            work, member, max_length(supports).named("L"), *supports.connected
        )
    else:
        ratios = flexural.about_each_axis(work, member, supports.Lc, supports.connectors, own)
    axis = max(reversed(ratios), key=lambda axis: ratios[axis].value)
    ratio = ratios[axis]
    if len(ratios) > 1 and work.student.errs(WRONG_AXIS):
        ratio = min(ratios.values(), key=lambda ratio: ratio.value)
    elif "z" in ratios and work.student.errs(WRONG_AXIS):
        ratio = Symbol("", max_length(supports).value / member.shape["ry"], ratio.unit)
    elif len(ratios) > 1:
        ratio = work.step(
            "L_c/r",
            maximum(*(r.named("") for r in ratios.values())),
            NUMBER,
            f"The greater, about ${axis}$",
            answer="slenderness",
        )
    work.findings.answer("slenderness", ratio)
    modes = [
        Mode(
            f"buckling_{axis}",
            work.step(
                "F_e",
                euler(common.E, ratio),
                STRESS,
                "Elastic buckling stress",
                "Eq. E3-4",
                answer="Fe",
            ),
        )
    ]
    torsional, own_ratios = supports.torsional[own["y"]], {own[a]: r for a, r in ratios.items()}
    longest = max_length(supports)
    modes += filter(None, [torsional_mode(common, made, torsional, longest, own_ratios)])
    working = {f"buckling_{each}": flexural_section for each in ratios}
    working |= {mode.name: work.solution.sections[-1] for mode in modes[1:]}
    if len(modes) > 1 and work.student.errs(STATE_MISSED):
        del modes[1:]
    others = [
        Mode(f"buckling_{a}", Symbol("", euler(common.E, r).value, common.E.unit))
        for a, r in ratios.items()
        if a != axis and work.purpose is not Purpose.TRIAL
    ]

    spare = work.scratch()
    trial = Common(spare, member.on(spare))
    by_mode = {
        mode.name: _from_elastic_stress(trial, slender, Ag, mode)[0] for mode in (*modes, *others)
    }
    governing = min(modes, key=lambda mode: by_mode[mode.name].value)
    work.section(
        "Compressive strength", "Section E7" if slender else "Section E3", concept="critical-stress"
    )
    if len(modes) > 1 and member.shape.form is not Form.ANGLE:
        Fe = work.step(
            "F_e",
            minimum(*(mode.Fe.named("") for mode in modes)),
            STRESS,
            "The lower elastic stress",
            answer="Fe",
        )
        governing = governing._replace(Fe=Fe)
    elif len(modes) > 1:
        work.note(
            f"{'Flexural-torsional' if governing is modes[1] else 'Flexural'} buckling gives the lower strength. "
            "Section E7 reduces an angle's area only for flexural buckling."
        )
    work.findings.answer("Fe", governing.Fe)
    available, Fcr, Ae = _from_elastic_stress(common, slender, Ag, governing)
    if member.shape.form is Form.I and torsional.is_in_doubt and work.purpose is not Purpose.TRIAL:
        free = torsional_mode(
            trial, made, torsional._replace(exceeds_lateral=True), longest, own_ratios
        )
        lower = _from_elastic_stress(trial, slender, Ag, free)[0] if free else available
        if lower.value < available.value:
            work.findings.warn(
                "Section E4 is not required, since the torsional unbraced length does not exceed the "
                f"lateral one. But $K_{own['y']}$ is for flexure alone: with ends that are free to warp, "
                f"torsional buckling gives {lower.statement}. Give $K_z$ to count it."
            )
    return Column(
        governing.name,
        available,
        by_mode | {governing.name: available},
        ratio,
        governing.Fe,
        Fcr,
        Ae,
        working,
        Ag,
    )


def _upright(work: Work, member: Member) -> tuple[Member, Axes]:
    """However a section was typed, it goes by the rules and the table values of what it is."""
    shape, is_turned = upright(member.shape, work.catalogue.shapes)
    if shape is not member.shape and not isinstance(shape, BuiltUp):
        work.note(f"This section is {shape.name}, and is worked with that shape's properties.")
    if is_turned:
        work.note(
            "It lies on its side, so its own $x$ axis is this problem's $y$. Section E4 and any "
            "table values use its own axes."
        )
    return member.known_as(shape), TURNED_AXES if is_turned else SAME_AXES


def flexural_bound(work: Work, member: Member, supports: Supports) -> Symbol:
    """A bound on the strength, about x and y: torsion and slender elements only lower it."""
    work.section("")
    ratio = maximum(*(supports.Lc[axis] / member[f"r{axis}"] for axis in "xy"))
    Fe = work.symbol("F_e", euler(elastic_modulus(work), ratio).value, STRESS)
    nominal = critical_stress(work, member.steel.Fy, Fe) * member["A"]
    return Symbol("", methods.factored(work, nominal, FACTORS).value, work.unit(FORCE))


def by_slenderness(work: Work, member: Member) -> Callable[[float], Symbol]:
    """The available strength in flexural buckling, at any slenderness."""
    work.section("")
    common = Common(work, member)
    slender = slender_elements(common, None)

    def at(ratio: float) -> Symbol:
        # A stub has no elastic buckling stress, and one this short has reached its limit.
        Fe = euler(common.E, Constant(max(ratio, 1e-6))).value
        mode = Mode("buckling_y", work.symbol("F_e", Fe, STRESS))
        return _from_elastic_stress(common, slender, member["A"], mode)[0]

    return at


def area_at_yield(work: Work, member: Member) -> Symbol:
    """The area that is effective at the yield stress."""
    work.section("Section classification", concept="local-buckling")
    member, _ = _upright(work, member)
    common = Common(work, member)
    return effective_area(
        common, slender_elements(common, recognized(member.shape)), member["A"], common.Fy
    )


def max_length(supports: Supports) -> Symbol:
    return max(supports.Lc["x"], supports.Lc["y"], key=lambda length: length.value)


def _from_elastic_stress(
    common: Common, slender: list[Slender], Ag: Symbol, mode: Mode
) -> tuple[Symbol, Symbol, Symbol]:
    work, bends = common.work, mode.name.startswith("buckling")
    Fcr = critical_stress(work, common.Fy, mode.Fe)
    if slender and (bends or common.member.shape.form is not Form.ANGLE):
        area, clause = effective_area(common, slender, Ag, Fcr), "Eq. E7-1"
    else:
        area, clause = Ag, "Eq. E3-1" if bends else "Eq. E4-1"
        work.findings.answer("Ae", Ag)
    Pn = work.step("P_n", Fcr * area, FORCE, "Nominal strength", clause, answer="nominal")
    return methods.available(work, Pn, FACTORS, answer="available"), Fcr, area
