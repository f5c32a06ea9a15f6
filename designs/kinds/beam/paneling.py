"""Where a spanning girder's panels lie, and what acts in them."""

import math
from collections.abc import Callable
from functools import cache
from itertools import pairwise

from designs.calc.aisc.combinations import Combination
from designs.calc.mechanics.beams import Beam
from designs.calc.units import SPAN
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work
from designs.kinds.beam.figures import GirderPanels
from designs.kinds.beam.stiffening import END, Forces, PanelForces, Stiffened
from designs.kinds.shared.beams.analysis import Loaded
from designs.kinds.shared.beams.statics import Statics

Stretch = tuple[float, float]
POINTS_DRAWN = 48


def stretches(beam: Beam, sort: str, end_length: float) -> list[Stretch]:
    """A panel beside a support, a hinge or a free end has nothing beyond it to anchor a tension field."""
    found = []
    for start, end in pairwise(_edges(beam)):
        reach = min(end_length, (end - start) / 2)
        if sort == END:
            found += [(start, start + reach), (end - reach, end)]
        elif end - start > 2 * reach * (1 + TOLERANCE):
            found.append((start + reach, end - reach))
    return found


def has_inner_ends(beam: Beam) -> bool:
    return len(_edges(beam)) > 2 or len(beam.supports) < 2


def _edges(beam: Beam) -> list[float]:
    return sorted({*(x for span in beam.spans for x in span), *beam.hinges})


def forces_in(work: Work, loaded: Loaded, statics: Callable[[Combination], Statics]) -> Forces:
    beam, combinations = loaded.analysis.layout.beam, loaded.analysis.combinations
    shears = {each: loaded.under(each).shear for each in combinations}

    @cache
    def forces(sort: str, end_length: float) -> PanelForces | None:
        if not (places := stretches(beam, sort, end_length)):
            return None
        peaks = (
            (each, shears[each].peak_between(*place)) for each in combinations for place in places
        )
        combination, peak = max(peaks, key=lambda found: round(abs(found[1].value), 9))
        moments = (
            loaded.under(c).moment.peak_between(*place) for c in combinations for place in places
        )
        under = f", under {combination.label}" if len(combinations) > 1 else ""
        return PanelForces(
            statics(combination).size_of(peak, is_shear=True),
            max(abs(moment.value) for moment in moments),
            f" in them, at {work.amount(peak.at, SPAN)}{under}",
        )

    return forces


def elevation(work: Work, loaded: Loaded, web: Stiffened) -> GirderPanels:
    beam, strengths, stiffeners = loaded.analysis.layout.beam, [], set()
    for sort, worked in web.worked.items():
        a = web.spacings[sort]
        for start, end in stretches(beam, sort, web.end_length or (math.inf if sort == END else 0)):
            strengths.append((start, end, worked.panel.available.value, worked.panel.has_field))
            count = math.ceil((end - start) / a - 1e-9) if a else 0
            stiffeners |= {start + (end - start) * n / count for n in range(count + 1) if count}
    shears = [loaded.under(each).shear for each in loaded.analysis.combinations]
    places = sorted({*beam.breaks, *(beam.length * n / POINTS_DRAWN for n in range(POINTS_DRAWN))})
    envelope = [
        (x, max(abs(shear.at(x, after)) for shear in shears))
        for x in places
        for after in (False, True)
    ]
    caption = "The panels' available strengths, over the maximum shear of either sign"
    depth = web.member.shape["d"]
    return GirderPanels(
        caption, work.system, beam, depth, sorted(stiffeners), sorted(strengths), envelope
    )
