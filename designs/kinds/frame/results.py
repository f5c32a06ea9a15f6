"""What each run comes to, member by member, and the greatest of each over all the runs."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from designs.calc.mechanics.stiffness import Array, Response
from designs.calc.units import FORCE, MOMENT, SIZE, SPAN, Measure
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.frame.analysis import Analysis, Run

DUST = 1e-9


class Forces(NamedTuple):
    """For each member, at the loads themselves. End moments are counterclockwise on the member."""

    axial: Array  # at its middle, with tension positive
    compression: Array
    tension: Array
    shear: Array
    at_start: Array
    at_end: Array
    moment: Array
    deflection: Array


def without_dust(values: Array, scale: float | Array) -> Array:
    return np.where(np.abs(values) > DUST * scale, values, 0.0)


def forces_of(analysis: Analysis, response: Response) -> Forces:
    mesh, ends = analysis.mesh, response.end_forces
    start, end = ends[mesh.first, 0], ends[mesh.last, 1]
    moments, offsets = response.along
    scale, span = np.abs(ends[:, :, :2]).max(), analysis.lengths.max()
    scale = max(scale, np.abs(ends[:, :, 2]).max() / span)
    is_beam = analysis.nominal.EI > 0
    found = (
        (end[:, 0] - start[:, 0]) / 2,
        np.maximum(start[:, 0], -end[:, 0]),
        np.maximum(-start[:, 0], end[:, 0]),
        is_beam * np.maximum(np.abs(start[:, 1]), np.abs(end[:, 1])),
        start[:, 2],
        end[:, 2],
        response.greatest(moments),
        response.greatest(offsets),
    )
    scales = [scale] * 4 + [scale * span] * 3 + [np.abs(response.movements).max()]
    return Forces(
        *(
            without_dust(each, size) / analysis.alpha
            for each, size in zip(found, scales, strict=True)
        )
    )


def reactions_of(analysis: Analysis, response: Response) -> Array:
    scales = np.abs(response.end_forces[:, :, :2]).max() * np.array([1, 1, analysis.lengths.max()])
    return without_dust(response.reactions, scales) / analysis.alpha


def greatest(values: Iterable[Array]) -> tuple[Array, Array]:
    """Each with its sign, and the run that it is from: of equals, the first."""
    stacked = np.array(list(values))
    sizes = np.abs(stacked)
    runs = (sizes >= sizes.max(0) * (1 - 1e-9)).argmax(0)
    return np.take_along_axis(stacked, runs[None], 0)[0], runs


def answer_all(work: Work, analysis: Analysis, runs: list[Run], forces: list[Forces]) -> None:
    structure, mesh = analysis.structure, analysis.mesh

    def answer(name: str, value: float, measure: Measure) -> None:
        work.findings.answer(name, Symbol("", value, work.unit(measure)))

    reactions = greatest(reactions_of(analysis, run.final) for run in runs)[0]
    for joint in structure.supports:
        n = mesh.index[joint]
        for axis, (name, measure) in enumerate((("Rx", FORCE), ("Ry", FORCE), ("M", MOMENT))):
            if mesh.is_held[3 * n + axis]:
                answer(f"{name}_{joint}", float(reactions[n, axis]), measure)
    worst = Forces(*(greatest(each)[0] for each in zip(*forces, strict=True)))
    for strut, length, (axial, _, _, shear, at_start, at_end, moment, deflection) in zip(
        structure.struts, analysis.lengths.tolist(), np.array(worst).T.tolist(), strict=True
    ):
        name = strut.name
        answer(f"force_{name}", axial, FORCE)
        answer(f"length_{name}", length, SPAN)
        if strut.is_beam:
            for suffix, value in (
                ("", moment),
                (f"_{strut.start}", at_start),
                (f"_{strut.end}", at_end),
            ):
                answer(f"moment_{name}{suffix}", abs(value), MOMENT)
            answer(f"shear_{name}", shear, FORCE)
            answer(f"deflection_{name}", deflection, SIZE)
    moved = greatest(run.final.moved for run in runs)[0]
    for joint, (dx, dy) in zip(
        structure.nodes,
        (without_dust(moved, np.abs(moved).max()) / analysis.alpha).tolist(),
        strict=True,
    ):
        answer(f"dx_{joint}", dx, SIZE)
        answer(f"dy_{joint}", dy, SIZE)
