"""A problem's sketches, without whatever gives an answer away."""

from collections.abc import Mapping
from dataclasses import replace

from designs.calc.working import figures
from designs.calc.working.solution import Drawing, Given, Solution
from designs.kinds.beam.figures import BeamSketch
from designs.kinds.effective_length.figures import SubFrame
from designs.kinds.section.figures import StressBlocks
from designs.kinds.shared.figures import BuckledColumn, Group, Parts

# These show only what a problem states, even where a size or a shape is to be found.
_OF_THE_SETTING = (BeamSketch, BuckledColumn, Group, SubFrame)


_CHOICES = {
    "type": "Connection",
    "connection.type": "End connection",
    "connection.grade": "Bolt grade",
    "connection.develop": "The welds must develop its strength in",
    **dict.fromkeys(("hole_type", "connection.hole_type", "bolts.hole_type"), "Holes"),
    "slip": "Slip-critical, with surfaces of class",
    "support.on": "Connected to the support's",
    "check": "Consider only",
    "half_live": "Take 0.5L where ASCE 7 allows",
    "deflection.live": "Live load deflection limit",
    "deflection.total": "Total deflection limit",
    "axis": "Bent about",
    "flipped": "Upside down",
    "tension": "Axial force in tension",
    "theoretical": "Use the theoretical K",
    "direct_analysis": "Direct analysis method",
    "truss": "In a truss that is",
}


def blind_sketches(solution: Solution) -> list[Drawing]:
    sized = solution.is_design and "largest_load" not in solution.answers
    return [
        _blinded(sketch)
        for sketch in solution.sketches
        if not isinstance(sketch, StressBlocks)
        and (
            isinstance(sketch, _OF_THE_SETTING) or not sized or _is_given_section(sketch, solution)
        )
    ]


def _is_given_section(sketch: Drawing, solution: Solution) -> bool:
    return isinstance(sketch, figures.CrossSection) and "shape" not in solution.answers


def _blinded(sketch: Drawing) -> Drawing:
    if isinstance(sketch, Parts):
        return Parts(sketch.caption, sketch.system, sketch.assembly)
    if isinstance(sketch, BuckledColumn):
        axes = [axis._replace(effective_length="") for axis in sketch.axes]
        return replace(sketch, caption="How it is held", axes=axes)
    if isinstance(sketch, Group) and sketch.welds:
        return replace(sketch, hides_centroid=True)
    return sketch


def blind_givens(solution: Solution) -> list[str]:
    """What was typed or assumed, without table values or anything that a design chose."""

    def is_chosen(given: Given) -> bool:
        if given.subject == "Angles":
            return given.label == "Shape" and not solution.typed_at("angles.shape")
        return given.label == "Shape" and not given.subject and "shape" in solution.answers

    lines = [
        given.label
        if given.label.startswith("Ends ")
        else f"{given.subject}{', ' * bool(given.subject)}{given.label}: {given.statement}"
        for given in solution.givens
        if not (given.source or is_chosen(given))
    ]
    # Choices that shape the working but are no value in it, which a student must still be told.
    return lines + [
        f"{name}: {_in_words(value)}"
        for key, name in _CHOICES.items()
        if (value := solution.typed_at(key)) not in (None, False) and not isinstance(value, Mapping)
    ]


def _in_words(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(_in_words, value))
    return "yes" if value is True else str(value).replace("_", " ")
