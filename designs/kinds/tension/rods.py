"""A threaded rod: its strength, or the diameter that it needs."""

from collections.abc import Iterator
from dataclasses import replace

from designs.calc.aisc import methods
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.holes import bolt_section
from designs.calc.aisc.materials import Steel, choose_steel
from designs.calc.basis import System
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, SIZE
from designs.calc.working.expressions import PI, Symbol, maximum, sqrt
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.shared.figures import Rod
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension.inputs import Tension, Threaded

DIAMETERS: dict[System, list[float]] = {
    System.US: [eighths / 8 for eighths in range(1, 65)],
    System.SI: [6, 8, 10, 12, 16, 20, 22, 24, 27, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100],
}


def limit_states(
    work: Work, problem: Tension, rod: Threaded, required: Symbol | None
) -> Iterator[LimitState]:
    for key in ("shape", "parts", "properties", "among", "max_depth", "attached"):
        if getattr(problem, key):
            raise Refusal(key, "A threaded rod is given by its diameter alone. Leave this out.")
    if rod.U:
        raise Refusal("connection.U", "A threaded rod has no shear lag factor. Leave it out.")
    if rod.diameter is UNKNOWN:
        assert required is not None
        d = _least_diameter(work, problem, required)
    else:
        d = work.givens.typed("d", rod.diameter, "Rod diameter")
    if problem.length:
        work.givens.typed("L", problem.length, "Length")
        work.findings.assume("The advice on slenderness in Section D1 does not apply to rods.")
    work.illustrate(Rod("The threaded end", work.system, d.value, threaded=True))
    work.findings.leave_unchecked(
        "The nuts, clevises or turnbuckles, and what the rod is fixed to."
    )
    yield from _strengths(work, problem, d)


def _steel(work: Work, problem: Tension, diameter: float) -> Steel:
    return choose_steel(work, problem.steel, "rod", Product.ROD, diameter)


def _strengths(work: Work, problem: Tension, d: Symbol) -> Iterator[LimitState]:
    steel = _steel(work, problem, d.value)
    work.section("Tensile yielding", "Section D2(a)")
    Ag = work.step("A_g", chapter_d.round_area(d), AREA, "Area of the unthreaded rod", answer="Ag")
    yield limit_state(work, "yielding", chapter_d.tensile_yielding(work, steel, Ag))
    work.section("Rupture at the threads", bolt_section(work, 6), concept="bolts")
    yield limit_state(work, "rupture", chapter_d.threaded_rupture(work, steel, Ag))


def _least_diameter(work: Work, problem: Tension, required: Symbol) -> Symbol:
    def passes(diameter: float) -> bool:
        states = _strengths(work.scratch(), problem, work.symbol("d", diameter, SIZE))
        return all(replace(s, required=required).passes for s in states if problem.counts(s.name))

    diameters = DIAMETERS[work.system]
    chosen = next(filter(passes, diameters), None)
    if chosen is None:
        raise Refusal(
            "load", f"No rod up to {work.measurement(diameters[-1])} can carry {required.amount}."
        )
    steel = _steel(work, problem, chosen)
    work.section("Required diameter")
    needs = [
        work.step(
            f"A_{mark}",
            methods.nominal_needed(work, required, factors, stress),
            AREA,
            f"Area for {name}",
        )
        for name, mark, factors, stress in (
            ("yielding", "y", chapter_d.YIELDING, steel.Fy),
            ("rupture", "r", chapter_d.RUPTURE, chapter_d.THREADED_SHARE * steel.Fu),
        )
        if problem.counts(name)
    ]
    if not needs:
        raise Refusal("check", "A rod has only yielding and rupture to check.")
    least = work.step("d_min", sqrt(4 * maximum(*needs) / PI), SIZE, "Minimum diameter")
    work.findings.before_rounding("diameter", lambda: least.value)
    title = "Rounded up to an eighth" if work.system is System.US else "The next standard size"
    d = work.step("d", work.symbol("", chosen, SIZE), SIZE, title, answer="diameter", exact=True)
    work.findings.headline(f"Use a {work.measurement(d.value)} rod.")
    return d
