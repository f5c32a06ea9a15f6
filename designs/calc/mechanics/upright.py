"""A column's section as the tables and Chapter E know it: upright, and by name if it has one."""

from dataclasses import replace
from typing import NamedTuple

from designs.calc.catalogue.shape_table import ShapeTable
from designs.calc.catalogue.shapes import Form, Shape, double_channel
from designs.calc.mechanics.assembly import Assembly, BuiltUp, Part
from designs.calc.mechanics.recognize import recognize


class Upright(NamedTuple):
    shape: Shape
    is_turned: bool = False  # by a quarter, so that its x is the problem's y


def upright(shape: Shape, table: ShapeTable) -> Upright:
    if not isinstance(shape, BuiltUp):
        return Upright(shape)
    parts = shape.assembly.parts
    if len(parts) == 1 and parts[0].shape and (turns := parts[0].quarter_turns) is not None:
        return Upright(parts[0].shape, bool(turns % 2))
    for is_turned in (False, True):
        section = _turned(shape) if is_turned else shape
        if pair := _back_to_back(section.assembly, table):
            return Upright(pair, is_turned)
        if recognize(section.assembly):
            return Upright(section, is_turned)
    return Upright(shape)


def _turned(section: BuiltUp) -> BuiltUp:
    """A quarter turn counterclockwise, with the properties that a column needs."""
    was = {"Ix": "Iy", "Iy": "Ix", "rx": "ry", "ry": "rx", "d": "b", "y": "x", "A": "A", "rz": "rz"}
    values = {key: section[old] for key, old in was.items()} | {"Ixy": -section["Ixy"]}
    return replace(section, values=values, assembly=section.assembly.turned)


def _back_to_back(assembly: Assembly, table: ShapeTable) -> Shape | None:
    """Two like angles or channels, each the other's mirror image, with upright backs facing."""
    if len(assembly.parts) != 2 or len(assembly.solids) != 2:
        return None
    (left, right), play = sorted(assembly.parts, key=lambda part: part.x), assembly.play
    one = left.shape
    if not (one and right.shape and one.name == right.shape.name) or abs(left.y - right.y) > play:
        return None
    if one.form not in (Form.ANGLE, Form.CHANNEL) or None in (
        left.quarter_turns,
        right.quarter_turns,
    ):
        return None
    (_, low, back, high), (other_back, other_low, _, other_high) = (
        left.bare.bounds,
        right.bare.bounds,
    )
    if max(abs(low - other_low), abs(high - other_high)) > play:
        return None
    if not (_has_back_at(left, back) and _has_back_at(right, other_back)):
        return None
    gap = round(other_back - back, 6) if other_back - back > play else 0.0
    if one.form is Form.CHANNEL:
        return double_channel(one, gap) if left.quarter_turns in (0, 2) else None
    return table.double_angle(one, gap, long_legs_together=left.quarter_turns in (0, 2))


def _has_back_at(part: Part, x: float) -> bool:
    """Whether the part is flat against this upright line for its whole height."""
    _, low, _, high = part.bare.bounds
    touching = [y for ring in part.bare.rings for at, y in ring if abs(at - x) < 1e-9]
    return max(touching) - min(touching) > 0.999 * (high - low)
