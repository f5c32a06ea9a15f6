"""Design tables like the Manual's, each value worked from the provisions."""

from designs.aids import beams, bolts, columns, combined

AIDS = {
    aid.name: aid
    for aid in (
        beams.SELECTION,
        beams.CHART,
        columns.STRENGTHS,
        columns.CRITICAL_STRESS,
        combined.STRENGTHS,
        bolts.STRENGTHS,
    )
}
