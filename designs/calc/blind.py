"""A problem's sketches, without whatever gives an answer away."""

from dataclasses import replace

from designs.calc import drawings
from designs.calc.solution import Drawing, Solution

# These show only what a problem states, even where a size or a shape is to be found.
_OF_THE_SETTING = (drawings.BeamSketch, drawings.BuckledColumn, drawings.Group, drawings.SubFrame)


def blind_sketches(solution: Solution) -> list[Drawing]:
    sized = solution.is_design and "largest_load" not in solution.answers
    return [
        _blinded(sketch)
        for sketch in solution.sketches
        if not isinstance(sketch, drawings.StressBlocks)
        and (isinstance(sketch, _OF_THE_SETTING) or not sized)
    ]


def _blinded(sketch: Drawing) -> Drawing:
    if isinstance(sketch, drawings.Parts):
        return drawings.Parts(sketch.caption, sketch.system, sketch.assembly)
    if isinstance(sketch, drawings.BuckledColumn):
        axes = [axis._replace(effective_length="") for axis in sketch.axes]
        return replace(sketch, caption="How it is held", axes=axes)
    if isinstance(sketch, drawings.Group) and sketch.welds:
        return replace(sketch, hides_centroid=True)
    return sketch


def blind_givens(solution: Solution) -> list[str]:
    """What was typed or assumed, without table values or anything that a design chose."""
    chose = solution.is_design and "largest_load" not in solution.answers
    return [
        given.label
        if given.label.startswith("Ends ")
        else f"{given.subject}{', ' * bool(given.subject)}{given.label}: {given.statement}"
        for given in solution.givens
        if not given.source
        and not (chose and given.label == "Shape" and given.subject in ("", "Angles"))
    ]
