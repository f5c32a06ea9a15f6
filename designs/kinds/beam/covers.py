"""Cover plates on a rolled beam's flanges: their thickness, and where they may stop."""

from contextlib import suppress
from typing import NamedTuple

from designs.calc.aisc import flexure, methods
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.roots import sign_change
from designs.calc.units import AREA, MOMENT, SIZE, SPAN
from designs.calc.working.expressions import Symbol, maximum, minimum
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.work import Purpose, Work
from designs.kinds.beam.inputs import BeamProblem, CoverPlates
from designs.kinds.beam.proportioning import on_trial, rectangle
from designs.kinds.beam.spanning import Spanning
from designs.kinds.shared.beams.analysis import Analysis, Loaded
from designs.kinds.shared.beams.layout import Layout
from designs.kinds.shared.built_up.parts import PartInput

MOST_THICKNESSES = 64


class Covered(NamedTuple):
    problem: BeamProblem  # with the plates in it
    bare: Symbol  # the available strength without them
    width: Symbol


def design(
    work: Work, problem: BeamProblem, given: CoverPlates, analysis: Analysis
) -> Covered | None:
    """None where the shape needs no plates."""
    shape, scratch = _rolled_shape(problem, analysis.layout), work.scratch()
    alone = Spanning(scratch, Member(scratch, shape, problem.steel), problem, analysis)
    state = [each for each in alone.cheapest_first() if each.name == "flexure"][-1]
    if state.required is None or state.passes:
        work.findings.headline(f"{shape.name} needs no cover plates.")
        work.findings.leave_unchecked("Deflection. Leave out the cover plates to have it.")
        return None
    member = Member(work, shape, problem.steel)
    work.section("Sizing the cover plates", concept="plate-girders")
    work.findings.assume("The two cover plates are alike, and are of the beam's steel.")
    work.findings.leave_unchecked(
        "The cover plates' welds; and deflection, since the section is not uniform."
    )
    b = work.givens.typed("b", given.width, "Width of the cover plates")
    bare = work.step(state.available.name, state.available.named(""), MOMENT, f"{shape.name} alone")
    M = work.step(
        state.required.name,
        state.required.named(""),
        MOMENT,
        "Maximum moment, before the plates' weight",
    )
    needed = methods.nominal_needed(work, M - bare, flexure.FACTORS, member.steel.Fy * member["d"])
    area = work.step(
        "A_p", needed, AREA, "Area of each plate, taking the beam's depth as their arm"
    )
    estimate, step = (
        work.step("t", area / b, SIZE, "Its thickness"),
        work.by_system(1 / 16, 2).value,
    )
    first = max(int(0.8 * estimate.value / step), round(work.by_system(1 / 4, 6).value / step))
    for t in (n * step for n in range(first, first + MOST_THICKNESSES)):
        parts = [
            PartInput.model_construct(shape=shape),
            *(rectangle(b.value, t, side) for side in ("above", "below")),
        ]
        plated = problem.model_copy(update={"shape": None, "parts": parts})
        with suppress(Refusal):  # A thin plate may be slender.
            if all(
                s.passes
                for s in on_trial(work, plated, analysis).cheapest_first()
                if s.name == "flexure"
            ):
                title = "The thinnest that passes the full check, and is easy to weld"
                work.step(
                    "t", work.symbol("", t, SIZE), SIZE, title, answer="cover_thickness", exact=True
                )
                work.findings.headline(f"Use a plate {work.measurement(t)} thick on each flange.")
                return Covered(plated, bare, b)
    raise Refusal("cover_plates.width", "No plate of this width and a usual thickness is enough.")


def _rolled_shape(problem: BeamProblem, layout: Layout) -> Shape:
    beam, shape = layout.beam, problem.shape
    if not isinstance(shape, Shape) or shape.form is not Form.I or problem.axis == "y":
        raise Refusal("cover_plates", "These are designed for a named, rolled I, bent about x.")
    if beam.redundants or beam.hinges or len(beam.spans) > 1 or len(beam.supports) < 2:
        raise Refusal("cover_plates", "These are designed for a simple span.")
    if layout.top_braces is not None or layout.bottom_braces is not None:
        raise Refusal(
            "bracing",
            "Chapter F has no buckling strength for a beam whose plates stop short. Brace it continuously.",
        )
    for key in ("deflection", "holes"):
        if getattr(problem, key):
            raise Refusal(key, "This is not worked for a beam whose plates stop short.")
    return shape


def cut_off(work: Work, covered: Covered, loaded: Loaded) -> None:
    beam, bare = loaded.analysis.layout.beam, covered.bare
    diagrams = [loaded.under(each).moment for each in loaded.analysis.combinations]

    def excess(x: float) -> float:
        return (
            max(abs(each.at(x, after)) for each in diagrams for after in (False, True)) - bare.value
        )

    # Between two of these each diagram only rises or only falls, so no excess is missed.
    places = sorted({peak.at for each in diagrams for peak in each.turning_points()})
    over = [x for x in places if excess(x) > 0]
    if not over:
        raise Refusal(
            "cover_plates",
            "The plates would help only by their weight, against the uplift. Choose a heavier shape.",
        )
    left = sign_change(excess, max((x for x in places if x < over[0]), default=0), over[0])
    after = min((x for x in places if x > over[-1]), default=beam.length)
    right = sign_change(lambda x: -excess(x), over[-1], after)
    work.section("Cutoff points", "Section F13.3", concept="plate-girders")
    work.note(
        f"The plates are needed wherever the moment is more than the shape's own {bare.statement}."
    )
    x1, x2 = (
        work.step(name, Symbol("", x, work.unit(SPAN)), SPAN, title, answer=answer)
        for name, x, title, answer in (
            ("x_1", left, "Where it first reaches that", "cutoff_left"),
            ("x_2", right, "Where it last does", "cutoff_right"),
        )
    )
    beyond = work.step(
        "a′", 2 * covered.width, SIZE, "Extension, with no weld across the plate's end", "Eq. F13-7"
    )
    ends = minimum(x2 + beyond, work.symbol("L", beam.length, SPAN)) - maximum(x1 - beyond, 0)
    length = work.step("L_p", ends, SPAN, "Length of each plate", answer="cover_length")
    work.findings.headline(
        f"They are needed from {x1.amount} to {x2.amount}, and with their extensions are {length.amount} long."
    )
    if loaded.analysis.weighs:
        work.findings.assume("The plates' weight is taken over the whole span.")
    if work.purpose is Purpose.PAGE:
        x_unit, y_unit = work.unit(SPAN), bare.unit
        xs = sorted({*places, *(beam.length * n / 40 for n in range(41))})
        level, span = bare.value / y_unit.size, beam.length / x_unit.size
        curves = [
            Curve([(x / x_unit.size, level + excess(x) / y_unit.size) for x in xs]),
            Curve([(0, level), (span, level)], "no plates", "demand"),
        ]
        marks = [Mark(x.value / x_unit.size, level, x.amount) for x in (x1, x2)]
        work.add(
            Graph(
                "Where the plates may stop",
                f"$x$, {x_unit.printed}",
                f"moment, {y_unit.printed}",
                curves,
                marks,
            )
        )
