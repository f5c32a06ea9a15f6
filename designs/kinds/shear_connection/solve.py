"""The kind `shear_connection`: a beam's end, on a plate, a pair of angles or a seat."""

from designs.calc import numbers
from designs.calc.errors import Missing
from designs.calc.reading.quantities import Quantity
from designs.calc.units import SIZE
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.shared import connections, verdict
from designs.kinds.shear_connection import beam_end, design
from designs.kinds.shear_connection.arrangement import Arrangement
from designs.kinds.shear_connection.beam_end import Parts
from designs.kinds.shear_connection.bolted_web import BoltedWeb
from designs.kinds.shear_connection.figures import BeamEnd
from designs.kinds.shear_connection.inputs import BEAM, BOTH, END_PLATE, SEAT, ShearConnection
from designs.kinds.shear_connection.seated import Seated
from designs.kinds.shear_connection.welded_web import WeldedWeb


def solve(work: Work, problem: ShearConnection) -> None:
    own, sought = _arrangement(work, problem), design.unknown_key(problem)
    work.solution.is_design = bool(sought)
    _list_sizes(work, problem, own)
    if sought and not problem.load:
        raise Missing("load", "Give the reaction to design for, or all the sizes to check.")
    required = connections.required_strength(work, problem, "R", sought, one_way=True)
    parts = (
        design.choose(work, own, required).parts
        if sought and required
        else next(own.pieces(work, own.counts()[0]))[0]
    )
    strengths = own.strengths(work, parts)
    work.illustrate(
        BeamEnd(
            f"{own.end.beam.shape.name}, on {design.describe(work, parts)}",
            work.system,
            strengths.drawn,
        )
    )
    states = verdict.check_each(work, strengths.each(required), required)
    fit = own.rules(work, parts)
    fit.warn()
    _answer_sizes(work, parts)
    work.findings.leave_unchecked(
        "Axial force in the beam, and the structural integrity rules of Section B3.9."
    )
    connections.conclude(work, problem, states, required, one_way=True)
    if fit.broken:
        if required and work.solution.adequate:
            work.solution.headline[-1] = (
                f"It is strong enough for {required.statement}, but not adequate."
            )
        work.findings.headline(f"As detailed, {numbers.listing(fit.broken)}.")
        if problem.load:
            verdict.declare(work, False)
    if fixes := design.remedies(work, own, parts, states):
        work.findings.headline(f"It needs {'; and '.join(fixes)}.")
    if sought:
        of_bolts = [state for state in states if state.name == "bolt_group"]
        work.findings.before_rounding(
            "bolt_count", lambda: connections.count_needed(parts.bolts, of_bolts)
        )
        found = f"{own.bolts_in_all(parts)} bolts, with " * bool(parts.bolts) + design.describe(
            work, parts
        )
        connections.open_with(
            work,
            f"Use {found}."
            if work.solution.adequate
            else f"Nothing works. The nearest miss is {found}.",
        )


def _arrangement(work: Work, problem: ShearConnection) -> Arrangement:
    beam_end.refuse_misplaced(problem)
    if problem.type == SEAT:
        return Seated(work, problem)
    if problem.type == END_PLATE or problem.welded in (BEAM, BOTH):
        return WeldedWeb(work, problem)
    return BoltedWeb(work, problem)


def _list_sizes(work: Work, problem: ShearConnection, own: Arrangement) -> None:
    if problem.bolts and isinstance(count := problem.bolts.count, int):
        is_one_line = own.bolts_in_all(Parts(count, 0)) == count
        work.givens.add(
            Given("Bolts in the web" if is_one_line else "Rows, of two bolts each", str(count), "n")
        )
    for name, size, label in (
        ("t_p", problem.plate.thickness, "Plate thickness"),
        ("w", problem.weld.size, "Weld size"),
        ("w", problem.weld.support_size, "Weld size on the support"),
    ):
        if isinstance(size, Quantity):
            work.givens.typed(name, size, label)


def _answer_sizes(work: Work, parts: Parts) -> None:
    if parts.bolts:
        work.findings.answer("bolt_count", parts.bolts)
    for name, size in (
        ("plate_thickness", parts.thickness),
        ("weld_size", parts.weld),
        ("support_weld_size", parts.support_weld),
    ):
        if size:
            work.findings.answer(name, work.symbol("", size, SIZE))
