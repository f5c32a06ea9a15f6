"""Ends with no bolts or welds to work: a pin, factors that are given, or no connection at all."""

from collections.abc import Iterator

from designs.calc.aisc import pins, shear_lag
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import AREA, NUMBER, SIZE
from designs.calc.working.expressions import Symbol, literal
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.shared.members import show_section
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension import steps
from designs.kinds.tension.figures import PinnedEnd
from designs.kinds.tension.inputs import GivenFactors, Pinned, Welded


def pinned(work: Work, plate: Member, connection: Pinned) -> Iterator[LimitState]:
    shape = plate.shape
    if shape.form is not Form.PLATE:
        raise Refusal(
            "connection.type", f"Section D5 is for plates, and {shape.name} is {shape.form.value}."
        )
    if connection.U:
        raise Refusal("connection.U", "A pin connection has no shear lag factor. Leave it out.")
    d = work.givens.typed("d", connection.pin, "Pin diameter")
    dh = work.givens.typed_or(
        "d_h", connection.hole, d.value + work.by_system(1 / 32, 1).value, SIZE, "Hole diameter"
    )
    pin = pins.Pin(d, dh, work.givens.typed("a", connection.end, "From the hole's edge to the end"))
    if dh.value < d.value:
        raise Refusal("connection.hole", "The hole is smaller than the pin.")
    if dh.value >= shape["b"]:
        raise Refusal(
            "connection.hole" if connection.hole else "connection.pin",
            f"The hole is as wide as {shape.name}.",
        )
    work.illustrate(
        PinnedEnd("The pinned end", work.system, shape["b"], d.value, dh.value, pin.a.value)
    )

    work.section("Tensile rupture", "Section D5.1(a)")
    be = pins.effective_width(work, plate, pin)
    yield limit_state(work, "rupture", pins.tensile_rupture(work, plate, be))
    work.section("Shear rupture behind the pin", "Section D5.1(b)")
    yield limit_state(work, "pin_shear", pins.shear_rupture(work, plate, pin))
    work.section("Bearing on the pin", "Section J7")
    yield limit_state(work, "pin_bearing", pins.bearing(work, plate, pin))
    work.section("Proportions", "Section D5.2")
    pins.proportions(work, plate, pin, be)
    work.findings.leave_unchecked("The pin itself, in shear and bending.")


def welded_by_properties(work: Work, member: Member, Ag: Symbol, weld: Welded) -> LimitState:
    work.findings.leave_unchecked("The welds, the base metal beside them, and the gusset.")
    if weld.on not in (None, "all"):
        raise Refusal(
            "connection.on", "A section known only by its properties has no faces to name."
        )

    def shear_lag_factor() -> Symbol:
        if weld.on == "all":
            return shear_lag.no_shear_lag(work, "The welds load the whole cross-section directly.")
        if not isinstance(weld.length, Quantity) or not weld.length.value:
            raise Missing("connection.length", "Give the length of the longitudinal welds, or U.")
        if not (weld.transverse or weld.width):
            raise Missing(
                "connection.width", "With no transverse weld, give the distance between the welds."
            )
        l = work.givens.typed("l", weld.length, "Length of the longitudinal welds")
        apart = None if weld.transverse else weld.width
        w = work.givens.typed("w", apart, "Distance between the welds") if apart else None
        return shear_lag.by_eccentricity(work, member["x"], l, w)

    steps.begin_rupture(work)
    An = work.step("A_n", Ag, AREA, "Net area, with no holes", answer="An")
    return steps.finish_rupture(work, member, An, steps.given_U_or(work, weld, shear_lag_factor))


def by_factors(
    work: Work, member: Member, Ag: Symbol, given: GivenFactors | None
) -> Iterator[LimitState]:
    show_section(work, member.shape)
    work.findings.leave_unchecked(
        "Block shear and the fasteners, since the connection is not described."
    )
    if given is None:
        work.findings.leave_unchecked(
            "Rupture at a real connection, where holes and shear lag lower the strength."
        )
        if member.steel.tensile_strength is None:
            return
        work.findings.assume(
            "With no connection described, rupture is worked on the whole section."
        )
    steps.begin_rupture(work)
    if given and given.Ae_over_Ag:
        if given.U or given.An_over_Ag:
            raise Refusal(
                "connection.Ae_over_Ag",
                "This already allows for holes and shear lag. Give it alone.",
            )
        share = work.givens.typed("A_e/A_g", given.Ae_over_Ag, "Effective share of the area").named(
            ""
        )
        Ae = work.step("A_e", share * Ag, AREA, "Effective net area", answer="Ae")
        yield limit_state(work, "rupture", chapter_d.tensile_rupture(work, member.steel, Ae))
        return
    if given and not given.U:
        raise Missing(
            "connection.U", "Give the shear lag factor, or the effective share of the area."
        )
    if given and given.An_over_Ag:
        share = work.givens.typed("A_n/A_g", given.An_over_Ag, "Net share of the area").named("")
        An = work.step("A_n", share * Ag, AREA, "Net area", answer="An")
    else:
        An = work.step("A_n", Ag, AREA, "Net area, with no holes given", answer="An")
    U = steps.given_U_or(
        work,
        given,
        lambda: work.step(
            "U", literal("1.0"), NUMBER, "With no shear lag", answer="U", concept="shear-lag"
        ),
    )
    yield steps.finish_rupture(work, member, An, U)
