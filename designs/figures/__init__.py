"""From what a figure shows to its SVG and its text alternative."""

from collections.abc import Callable
from typing import Any

from designs.calc import drawings
from designs.calc.solution import Drawing
from designs.figures import (
    assemblies,
    beam_ends,
    beams,
    bolted,
    charts,
    columns,
    connections,
    frameworks,
    graphs,
    groups,
    joints,
    schematics,
    sections,
)
from designs.figures.canvas import Picture

_PAINTERS: dict[type[Drawing], Callable[[Any], Picture]] = {
    drawings.AlignmentChart: columns.alignment_chart,
    drawings.BuckledColumn: columns.buckled,
    drawings.SubFrame: columns.sub_frame,
    drawings.Bars: charts.bars,
    drawings.BeamDiagrams: beams.diagrams,
    drawings.BeamSketch: beams.sketch,
    drawings.BeamEnd: beam_ends.draw,
    drawings.FilletWeld: joints.welded,
    drawings.Group: groups.draw,
    drawings.Joint: joints.bolted,
    drawings.Graph: graphs.draw,
    drawings.BoltPlan: bolted.draw,
    drawings.CrossSection: sections.draw,
    drawings.Framework: frameworks.draw,
    drawings.Parts: assemblies.parts,
    drawings.StressBlocks: assemblies.stress_blocks,
    drawings.PinnedEnd: connections.pinned,
    drawings.Schematic: schematics.draw,
    drawings.Rod: connections.rod,
    drawings.SlottedEnd: connections.slotted,
    drawings.StressStrain: charts.stress_strain,
    drawings.WeldedEnd: connections.welded,
}


def draw(drawing: Drawing) -> Picture:
    return _PAINTERS[type(drawing)](drawing)
