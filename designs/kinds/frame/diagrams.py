"""One run's deflected shape, and its axial, shear and moment diagrams."""

from collections.abc import Callable
from typing import Any

import numpy as np

from designs.calc import numbers
from designs.calc.mechanics.stiffness import STATIONS, Response
from designs.calc.units import FORCE, MOMENT, SIZE, Measure
from designs.calc.working.work import Work
from designs.kinds.frame.analysis import Analysis, Run
from designs.kinds.frame.figures import MOST_LABELED, FrameDiagram, Plot
from designs.kinds.frame.results import DUST

Values = Any  # an array, real or complex


def draw_all(work: Work, analysis: Analysis, run: Run) -> None:
    mesh, is_small = analysis.mesh, len(analysis.structure.struts) <= MOST_LABELED
    step = 1 if is_small else 4
    starts, ends = (mesh.places[mesh.ends[mesh.member, n]] @ np.array([1, 1j]) for n in (0, 1))
    shares = mesh.start[:, None] + mesh.share[:, None] * (STATIONS[::step] + 1) / 2
    places, normal = (
        starts[:, None] + (ends - starts)[:, None] * shares,
        1j * (mesh.cos + 1j * mesh.sin)[:, None],
    )
    is_beam = (analysis.nominal.EI > 0)[mesh.member][:, None]

    def deflected(response: Response) -> Values:
        first, last = (
            response.moved[mesh.ends[mesh.member, n]] @ np.array([1, 1j]) for n in (0, 1)
        )
        return (
            first[:, None]
            + (last - first)[:, None] * shares
            + normal * response.along[1][:, ::step]
        )

    def between_the_ends(component: int, sign: int) -> Callable[[Response], Values]:
        return lambda response: (
            response.end_forces[:, :, component] * [sign, -sign] * (is_beam if component else 1)
        )

    axial = between_the_ends(0, -1)
    plots: list[tuple[str, Measure, Callable[[Response], Values], Values | None]] = [
        ("The deflected shape, magnified", SIZE, deflected, None),
        ("Axial force, in {}, with tension positive", FORCE, axial, normal),
        ("Shear, in {}", FORCE, between_the_ends(1, 1), normal),
        (
            "Moment, in {}, drawn on the side in tension",
            MOMENT,
            lambda response: response.along[0][:, ::step],
            -normal,
        ),
    ]
    scale = np.abs(run.final.end_forces).max()
    for caption, measure, values_of, direction in plots:
        values = values_of(run.final)
        if np.abs(values).max() <= (0 if direction is None else 1e3 * DUST * scale):
            continue
        own = places if values.shape == places.shape else places[:, [0, -1]]
        offsets = [
            values_of(each) * (1 if direction is None else direction)
            for each in (run.final, run.first)
        ]
        final, first = (Plot(own.tolist(), each.tolist()) for each in offsets)
        exact = run.final.greatest(run.final.along[0]) if measure is MOMENT else None
        labels = _labels(
            work,
            analysis,
            own,
            offsets[0],
            values if values_of is axial else np.abs(values),
            exact,
            measure,
        )
        shown = labels if is_small else labels[:1]
        if direction is None:
            shown = [(*labels[0][:2], f"{labels[0][2]} {work.unit(SIZE).printed}")]
        work.add(
            FrameDiagram(
                caption.format(work.unit(measure).printed),
                analysis.structure,
                final,
                first if analysis.is_second_order else None,
                shown,
                direction is None,
            )
        )


def _labels(
    work: Work,
    analysis: Analysis,
    places: Values,
    offsets: Values,
    values: Values,
    exact: Values | None,
    measure: Measure,
) -> list[tuple[complex, complex, str]]:
    """Each member's greatest value, the greatest of all first. `exact` has those that lie between stations."""
    mesh, found, size = analysis.mesh, [], analysis.alpha * work.unit(measure).size
    peaks = np.maximum.reduceat(np.abs(values).max(1), mesh.first) if exact is None else exact
    for member in np.argsort(-peaks, kind="stable")[:MOST_LABELED]:
        first, last = mesh.first[member], mesh.last[member] + 1
        own = values[first:last].ravel()
        at = int(np.abs(own).argmax())
        place = (
            places[first:last].ravel()[at]
            if np.ptp(own) > 1e-6 * abs(own[at])
            else places[first:last].mean()
        )
        value = own[at] if exact is None else exact[member]
        found.append(
            (
                abs(value),
                complex(place),
                complex(offsets[first:last].ravel()[at]),
                float(value) / size,
            )
        )
    return [
        (place, offset, numbers.rounded(value))
        for own, place, offset, value in found
        if own > 1e-6 * found[0][0]
    ]
