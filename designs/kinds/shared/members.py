"""What every kind of member shares: a section that is named, built up, or to be chosen."""

from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.reading.inputs import Among, AnySteel, Problem, ShapeOrUnknown, Size, YesNo
from designs.calc.working.figures import CrossSection
from designs.calc.working.work import Work
from designs.kinds.shared.built_up import built_up
from designs.kinds.shared.built_up.parts import PartList


class MemberProblem(Problem):
    shape: ShapeOrUnknown | None = None
    parts: PartList | None = None
    among: Among | None = None
    max_depth: Size | None = None
    steel: AnySteel | None = None
    half_live: YesNo = False


def given_section(work: Work, problem: MemberProblem) -> Shape:
    if problem.shape and problem.parts:
        raise Refusal("parts", "Give a shape or its parts, but not both.")
    if not (problem.shape or problem.parts):
        raise Missing("shape", "Name the shape.")
    for key in ("among", "max_depth"):
        if getattr(problem, key):
            raise Refusal(key, 'This is for choosing a shape, and goes with shape = "?".')
    if isinstance(problem.shape, Shape):
        return problem.shape
    parts = problem.parts or []
    if len(parts) == 1 and (shape := parts[0].shape) and not (parts[0].void or parts[0].place):
        turn = parts[0].rotate.value if parts[0].rotate else 0
        if not turn % (360 if shape.single.form in (Form.ANGLE, Form.TEE) else 180):
            return shape
    return built_up(work, parts)


def show_section(work: Work, shape: Shape) -> None:
    if not isinstance(shape, BuiltUp):  # That was drawn as its parts were placed.
        work.illustrate(CrossSection(shape.name, shape))
