"""The kind `shear_connection`: a beam's end, on a single plate or a pair of angles."""

from designs.calc import numbers
from designs.calc.errors import Missing
from designs.calc.reading.quantities import Quantity
from designs.calc.units import SIZE
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.shared import connections, verdict
from designs.kinds.shear_connection import design, rules
from designs.kinds.shear_connection.figures import BeamEnd
from designs.kinds.shear_connection.inputs import ShearConnection
from designs.kinds.shear_connection.layout import lay_out
from designs.kinds.shear_connection.strengths import Strengths


def solve(work: Work, problem: ShearConnection) -> None:

    layout, sought = lay_out(work, problem), design.unknown_key(problem)
    count, work.solution.is_design = problem.bolts.count, bool(sought)
    if isinstance(count, int):
        work.givens.add(Given("Bolts in the web", str(count), "n"))
    for name, size, label in (
        ("t_p", problem.plate.thickness, "Plate thickness"),
        ("w", problem.weld.size, "Weld size"),
    ):
        if isinstance(size, Quantity):
            work.givens.typed(name, size, label)
    if sought and not problem.load:
        raise Missing("load", "Give the reaction to design for, or all the sizes to check.")
    required = connections.required_strength(work, problem, "R", sought, one_way=True)
    if sought and required:
        parts = design.choose(work, layout, required).parts
    else:
        assert isinstance(count, int)
        parts = next(design.pieces(work, layout, count))[0]
        rules.refuse_out_of_range(work, layout, parts)

    caption = f"{layout.beam.shape.name}, on {design.describe(work, parts)}"
    work.illustrate(BeamEnd(caption, work.system, layout.drawn(parts)))
    states = verdict.check_each(work, Strengths(work, layout, parts).each(), required)
    broken = rules.Rules(work, layout, parts).broken
    work.findings.answer("bolt_count", parts.bolts)
    work.findings.answer("plate_thickness", work.symbol("", parts.thickness, SIZE))
    if layout.is_plate:
        work.findings.answer("weld_size", work.symbol("", parts.weld, SIZE))
    work.findings.leave_unchecked(
        "Axial force in the beam, and the structural integrity rules of Section B3.9."
    )
    connections.conclude(work, problem, states, required, one_way=True)

    if broken:
        if required and work.solution.adequate:
            work.solution.headline[-1] = (
                f"It is strong enough for {required.statement}, but not adequate."
            )
        work.findings.headline(f"As detailed, {numbers.listing(broken)}.")
        if problem.load:
            verdict.declare(work, False)
    if fixes := design.remedies(work, layout, parts, states):
        work.findings.headline(f"It needs {'; and '.join(fixes)}.")
    if sought:
        of_bolts = [state for state in states if state.name == "bolt_group"]
        work.findings.before_rounding(
            "bolt_count", lambda: connections.count_needed(parts.bolts, of_bolts)
        )
        found = f"{parts.bolts} bolts, with {design.describe(work, parts)}"
        connections.open_with(
            work,
            f"Use {found}."
            if work.solution.adequate
            else f"Nothing works. The nearest miss is {found}.",
        )
