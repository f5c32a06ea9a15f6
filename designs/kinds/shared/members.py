"""What every kind of member shares: a section that is named, built up, or to be chosen."""

from typing import Annotated

from pydantic import BaseModel

from designs.calc.basis import System
from designs.calc.catalogue.shape_table import ShapeTable
from designs.calc.catalogue.shapes import ByProperties, Form, Shape, double_channel
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.reading.inputs import (
    Among,
    AnySteel,
    Problem,
    ShapeOrUnknown,
    Size,
    SizeOrZero,
    YesNo,
)
from designs.calc.reading.readers import Choice
from designs.calc.working.figures import CrossSection
from designs.calc.working.work import Work
from designs.kinds.shared.built_up import built_up
from designs.kinds.shared.built_up.parts import PartList
from designs.kinds.shared.properties import PropertiesReader, by_properties

USUAL_GAP = {System.US: 0.375, System.SI: 10.0}  # between two channels


class MemberProblem(Problem):
    shape: ShapeOrUnknown | None = None
    parts: PartList | None = None
    properties: Annotated[BaseModel, PropertiesReader()] | None = None
    among: Among | None = None
    max_depth: Size | None = None
    steel: AnySteel | None = None
    half_live: YesNo = False
    gap: SizeOrZero | None = None
    prefer: Annotated[str, Choice("shallower", "stronger")] = "shallower"
    advised_slenderness: YesNo = True

    def candidates(self, table: ShapeTable) -> list[Shape]:
        """The lightest first; and of those that tie, the shallowest."""
        gap = self.gap.value if self.gap else USUAL_GAP[self.units]
        listed = dict.fromkeys((row, one.is_paired) for one in self.among or () for row in one.rows)
        shapes = [
            double_channel(table.shape(row, self.units), gap)
            if is_paired
            else table.shape(row, self.units)
            for row, is_paired in listed
        ]
        return sorted(
            shapes, key=lambda shape: (table.listed_weight(shape), shape.depth, shape.gap)
        )


def given_section(work: Work, problem: MemberProblem) -> Shape:
    if problem.shape and problem.parts:
        raise Refusal("parts", "Give a shape or its parts, but not both.")
    if problem.properties and (problem.shape or problem.parts):
        raise Refusal("properties", "These stand in place of a shape or its parts. Give only one.")
    if not (problem.shape or problem.parts or problem.properties):
        raise Missing("shape", "Name the shape.")
    for key in ("among", "max_depth", "gap"):
        if getattr(problem, key):
            raise Refusal(key, 'This is for choosing a shape, and goes with shape = "?".')
    if isinstance(problem.shape, Shape):
        return problem.shape
    if problem.properties:
        return by_properties(work, problem.properties)
    parts = problem.parts or []
    if own := next((n for n, part in enumerate(parts, 1) if part.steel), None):
        raise Refusal(
            f"parts.{own}.steel",
            "A member is of one steel. Only a section's properties take several.",
        )
    if len(parts) == 1 and (shape := parts[0].shape) and not (parts[0].void or parts[0].place):
        turn = parts[0].rotate.value if parts[0].rotate else 0
        if not turn % (360 if shape.single.form in (Form.ANGLE, Form.TEE) else 180):
            return shape
    return built_up(work, parts)


def show_section(work: Work, shape: Shape) -> None:
    if not isinstance(shape, BuiltUp | ByProperties):  # Parts are drawn as they are placed.
        work.illustrate(CrossSection(shape.name, shape))
