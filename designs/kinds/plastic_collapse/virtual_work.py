"""Each mechanism's virtual work, written out; and the moments at collapse."""

from collections.abc import Iterator
from itertools import pairwise

from designs.calc.aisc import combinations as asce7
from designs.calc.errors import Refusal
from designs.calc.units import FORCE, MOMENT, NUMBER, SPAN
from designs.calc.working.expressions import Expr, Symbol, maximum, times, total
from designs.calc.working.markup import lowered
from designs.calc.working.work import Work
from designs.kinds.plastic_collapse.figures import Collapse, MomentsAtCollapse
from designs.kinds.plastic_collapse.mechanisms import Mechanism, PortalFrame, moved_at
from designs.kinds.plastic_collapse.structure import Governing, Structure
from designs.kinds.shared import demand
from designs.kinds.shared.beams.analysis import Loaded
from designs.kinds.shared.beams.statics import Combined, combine


def write(work: Work, structure: Structure, size: float) -> Symbol:
    """Returns the plastic moment that is required."""
    found = structure.governing(size)
    if found is None:
        raise Refusal("loads", "These loads bend it nowhere. Move them off the supports.")
    combination, governing = found.combination, found.mechanism
    work.section(
        "Loads",
        asce7.clause(work.edition, work.method) if combination.number else "",
        concept="lrfd-and-asd",
    )
    if combination.number:
        work.note(f"Every combination is tried, and {combination.label} needs the most.")
    demand.answer_combination(work, combination.number)
    loads = combine(work, Loaded(structure.analysis, 0, size), combination, None, "u")
    H = (
        work.step("H_u", structure.H(combination), FORCE, "Sideways, at the top")
        if structure.sideways
        else None
    )
    needed = []
    for mechanism in found.loaded.mechanisms():
        is_governing = mechanism == governing
        work.section(f"Mechanism: {lowered(mechanism.title)}" + " (governs)" * is_governing)
        work.add(
            Collapse("Its hinges, with their rotations", structure.beam, structure.frame, mechanism)
        )
        needed.append(_mechanism(work, mechanism, loads, H, is_governing))
    work.section("Collapse")
    title = "The greatest, since the weakest mechanism forms first"
    required = work.step(
        "M_p,req",
        maximum(*(each.named("") for each in needed)),
        MOMENT,
        title,
        answer="Mp_required",
    )
    work.findings.answer("required", required)
    work.findings.answer("mechanism", governing.sort)
    work.findings.headline(
        f"It needs a plastic moment of {required.amount}. The mechanism that governs is: {lowered(governing.title)}."
    )
    work.add(_moments(work, structure, found))
    return required


def _mechanism(
    work: Work, mechanism: Mechanism, loads: list[Combined], H: Symbol | None, is_governing: bool
) -> Symbol:
    if mechanism.positive_hinge is not None:
        place = Symbol("", mechanism.positive_hinge, work.unit(SPAN))
        title = "Place of the positive-moment hinge that needs the most"
        work.step("x", place, SPAN, title, answer="hinge_at" if is_governing else "")
    terms = [term for load in loads for term in _work_of(work, load, mechanism.moved)]
    if H and mechanism.sway:
        terms.append(H * work.symbol("h", mechanism.sway, SPAN))
    external = work.step(
        "W_e/θ", total(terms), MOMENT, "External work: each load, times how far it moves"
    )
    turns = (
        times(hinge.strength, Symbol("", hinge.rotation, work.unit(NUMBER)))
        for hinge in mechanism.hinges
    )
    internal = work.step(
        "W_i/(M_pθ)",
        total(turns),
        NUMBER,
        "Internal work: each hinge's rotation, times its share of $M_p$",
    )
    return work.step(
        "M_p", external.named("") / internal.named(""), MOMENT, "Setting the two equal"
    )


def _work_of(work: Work, load: Combined, moved: list[tuple[float, float]]) -> Iterator[Expr]:
    """A line load is cut at each hinge, and a varying piece is two triangles."""

    def length(value: float) -> Symbol:
        return Symbol("", value, work.unit(SPAN))

    def size_at(x: float) -> Symbol:
        share = (x - load.start) / (load.end - load.start)
        return Symbol(
            "", load.size.value + share * (load.end_size.value - load.size.value), load.size.unit
        )

    if load.kind == "P":
        yield from [load.size * length(down)] if (down := moved_at(moved, load.start)) else []
        return
    for (start, _), (end, _) in pairwise(moved):
        a, b = max(start, load.start), min(end, load.end)
        if b <= a or not moved_at(moved, (a + b) / 2):
            continue
        if load.size is load.end_size:
            yield load.size * length(b - a) * length(moved_at(moved, (a + b) / 2))
            continue
        for near, far in ((a, b), (b, a)):
            if size_at(near).value:
                yield (
                    size_at(near)
                    * length(b - a)
                    * length(moved_at(moved, near + (far - near) / 3))
                    / 2
                )


def _moments(work: Work, structure: Structure, found: Governing) -> MomentsAtCollapse:
    loaded, mechanism = found.loaded, found.mechanism
    caption = "No moment passes the plastic moment, so this is the true collapse mechanism."
    if isinstance(loaded, PortalFrame):
        diagram, bases = loaded.moments(mechanism)
    else:
        diagram, bases = loaded.moments(mechanism.Mp), (0, 0)
    if len(mechanism.hinges) <= (
        structure.beam.redundants if not structure.frame else 1 + 2 * structure.frame.is_fixed
    ):
        caption += (
            " The parts that do not collapse are indeterminate, and one set of "
            "moments that balances their loads is drawn."
        )
    return MomentsAtCollapse(caption, work.system, structure.beam, structure.frame, diagram, bases)
