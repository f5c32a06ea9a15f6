"""The kinds of problem: for each, its inputs and the order of its steps."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from designs.calc.inputs import Problem
from designs.calc.kinds import bar, beam, loads, material, section, statics, tension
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
    "beam": Kind(
        "Beam",
        "Beam",
        "Reactions, diagrams, flexure, shear and deflection, and the lightest shape.",
        beam.BeamProblem,
        beam.solve,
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
