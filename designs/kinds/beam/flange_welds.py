"""The fillets that join a welded girder's flanges to its web."""

from collections.abc import Iterator

from designs.calc.aisc import connecting, welds
from designs.calc.aisc.materials import Member, Steel
from designs.calc.aisc.webs import IShape
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import MODULUS, PER_LENGTH, SIZE
from designs.calc.working.expressions import Symbol, maximum, minimum
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.beam.inputs import BeamProblem

FILLETS = 2


def check(
    work: Work, member: Member, problem: BeamProblem, V: Symbol | None
) -> Iterator[LimitState]:
    if (given := problem.flange_weld) is None:
        return
    web = IShape(member, "flange_weld")
    if not web.plated or problem.axis == "y":
        raise Refusal("flange_weld", "This is for an I welded from three plates, and bent about x.")
    if V is None and (given.size is UNKNOWN or given.length):
        raise Missing("shear", "Give the shear to design the welds for.")
    work.section("Flange-to-web welds", "Section J2", concept="fillet-welds")
    work.findings.leave_unchecked(
        "Any load that the flange welds carry straight down into the web."
    )
    flow = _shear_flow(web, V) if V else None
    FEXX = welds.electrode_strength(work, given.electrode)
    base = _web_strength(work, member.steel, web.tw)
    least = welds.minimum_size(work, min(web.tw.value, max(tf.value for _, tf in web.flanges)))
    if given.size is UNKNOWN:
        assert flow is not None
        w = _least_size(work, FEXX, min(flow, base, key=lambda each: each.value), least)
    else:
        w = work.givens.typed("w", given.size, "Flange welds")
        work.findings.answer("weld_size", w)
        if not work.check(w, least, "Size"):
            work.findings.warn(
                f"The flange welds are under the minimum size, {least.amount} (Table J2.4)."
            )
    both, name = (
        minimum(FILLETS * welds.per_length(work, FEXX, w), base),
        work.method.available_name("r_n"),
    )
    available = work.step(
        name, both, PER_LENGTH, "Both fillets, or the web", answer="weld_per_length"
    )
    if flow and work.check(available, flow, "Check") and given.length and flow.value:
        _spacing(
            work, work.givens.typed("l", given.length, "Length of each weld"), w, available, flow
        )
    yield LimitState("weld_per_length", "The flange welds", available, flow)


def _shear_flow(web: IShape, V: Symbol) -> Symbol:
    work, shape = web.work, web.member.shape
    reaches = (shape["d"] - shape["y"], shape["y"])
    moments = (
        bf * tf * (Symbol("c", reach, tf.unit) - tf / 2)
        for (bf, tf), reach in zip(web.flanges, reaches, strict=True)
    )
    Q = work.step(
        "Q", max(moments, key=lambda each: each.value), MODULUS, "First moment of the flange"
    )
    return work.step("q", V * Q / web.member["Ix"], PER_LENGTH, "Shear flow", answer="shear_flow")


def _web_strength(work: Work, steel: Steel, tw: Symbol) -> Symbol:
    least = connecting.least_in_shear(work, steel, tw, tw)
    name, title = work.method.available_name("r_BM"), "The web, in shear yielding or rupture"
    return work.step(name, least, PER_LENGTH, title, "Section J4.2")


def _least_size(work: Work, FEXX: Symbol, needed: Symbol, least: Symbol) -> Symbol:
    scratch = work.scratch()
    per_size = FILLETS * welds.per_length(scratch, FEXX, scratch.symbol("w", 1, SIZE)).value
    exact = max(needed.value / per_size, least.value)
    work.findings.before_rounding("weld_size", lambda: exact)
    size = work.symbol("", next(welds.standard_sizes(work, exact)), SIZE)
    w = work.step("w", size, SIZE, "The least size that serves", answer="weld_size", exact=True)
    work.findings.headline(
        f"Use {work.measurement(w.value)} fillets between each flange and the web."
    )
    return w


def _spacing(work: Work, l: Symbol, w: Symbol, available: Symbol, flow: Symbol) -> None:
    least = maximum(welds.SHORTEST * w, work.by_system(1.5, 38))
    if not work.check(l, least, "Length of an intermittent weld", "Section J2.2b"):
        work.findings.warn(
            f"An intermittent weld must be at least {work.measurement(least.value)} long."
        )
    s = work.step(
        "s", available * l / flow, SIZE, "Spacing, center to center", answer="weld_spacing"
    )
    work.findings.headline(f"For strength, the flange welds may be {s.amount} apart on center.")
    work.findings.leave_unchecked(
        "The maximum spacing of intermittent welds (Sections E6.2 and J3)."
    )
