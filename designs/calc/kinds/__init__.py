"""The kinds of problem: for each, its inputs and the order of its steps."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from designs.calc.inputs import Problem
from designs.calc.kinds import (
    bar,
    beam,
    beam_column,
    compression,
    effective_length,
    loads,
    material,
    question,
    section,
    shear_connection,
    statics,
    tension,
)
from designs.calc.kinds.connections import bolt_group, bolted_joint, weld, weld_group
from designs.calc.work import Work


@dataclass(frozen=True)
class Kind:
    title: str
    short_title: str
    summary: str
    model: type[Problem]
    solve: Callable[[Work, Any], None]


KINDS = {
    "tension": Kind(
        "Tension member",
        "Tension",
        "Yielding, rupture and block shear, at bolted, welded, pinned or threaded ends.",
        tension.Tension,
        tension.solve,
    ),
    "compression": Kind(
        "Column",
        "Column",
        "Buckling about each axis and by twisting, slender elements, and the lightest shape.",
        compression.Compression,
        compression.solve,
    ),
    "beam": Kind(
        "Beam",
        "Beam",
        "Reactions, diagrams, flexure, shear and deflection, and the lightest shape.",
        beam.BeamProblem,
        beam.solve,
    ),
    "beam_column": Kind(
        "Beam-column",
        "Beam-column",
        "Axial force with bending: moment amplification and the interaction equations.",
        beam_column.BeamColumn,
        beam_column.solve,
    ),
    "effective_length": Kind(
        "Effective length factor",
        "K factor",
        "K for a column in a frame, from the members at its ends and the alignment chart.",
        effective_length.EffectiveLength,
        effective_length.solve,
    ),
    "bolted_joint": Kind(
        "Bolted joint",
        "Bolted joint",
        "Shear, bearing and tearout bolt by bolt; slip; tension; and the number of bolts.",
        bolted_joint.BoltedJoint,
        bolted_joint.solve,
    ),
    "weld": Kind(
        "Fillet weld",
        "Weld",
        "Weld metal and base metal, and the size or length needed.",
        weld.Weld,
        weld.solve,
    ),
    "bolt_group": Kind(
        "Eccentric bolt group",
        "Bolt group",
        "The force on each bolt, by the elastic method and by the instantaneous centre.",
        bolt_group.BoltGroup,
        bolt_group.solve,
    ),
    "weld_group": Kind(
        "Eccentric weld group",
        "Weld group",
        "A bracket's welds, by the elastic method and by the instantaneous centre.",
        weld_group.WeldGroup,
        weld_group.solve,
    ),
    "shear_connection": Kind(
        "Shear connection",
        "Shear connection",
        "A single plate or double angles, with or without copes: checked, sketched or designed.",
        shear_connection.ShearConnection,
        shear_connection.solve,
    ),
    "section": Kind(
        "Section properties",
        "Section",
        "The centroid, moments of inertia and plastic modulus of any built-up section.",
        section.Section,
        section.solve,
    ),
    "statics": Kind(
        "Truss or frame",
        "Statics",
        "From a floor pressure to each member's force, one free body at a time.",
        statics.Statics,
        statics.solve,
    ),
    "loads": Kind(
        "Load combinations",
        "Loads",
        "Every ASCE 7 combination, the one that governs, and tributary areas.",
        loads.Loads,
        loads.solve,
    ),
    "material": Kind(
        "Steel grade",
        "Grade",
        "The yield stress and tensile strength of a steel, for a shape or a thickness.",
        material.Material,
        material.solve,
    ),
    "bar": Kind(
        "Stress and strain in a bar",
        "Bar",
        "Stress, strain and elongation, from first load through yield to fracture.",
        bar.Bar,
        bar.solve,
    ),
}
QUESTION = "question"
ALL_KINDS = KINDS | {
    QUESTION: Kind(
        "Written question", "Question", "Answered in words.", question.Question, question.solve
    )
}
