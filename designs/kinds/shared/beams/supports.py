"""Where a beam is held up, and where it is braced."""

from itertools import pairwise

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.mechanics.beams import Support
from designs.calc.units import SPAN
from designs.calc.working.solution import Given, Origin
from designs.calc.working.work import Work
from designs.kinds.shared.beams.inputs import (
    BRACED_AT,
    CONTINUOUS,
    SHARES_OF_SPAN,
    Bracing,
    SupportInput,
)
from designs.kinds.shared.beams.layout import Places


def read_supports(work: Work, given: list[SupportInput] | None, places: Places) -> list[Support]:
    if given is None:
        work.givens.add(Given("Supports", "simple, at the ends", origin=Origin.ASSUMED))
        return [Support(0.0, "pin"), Support(places.span, "roller")]
    supports: list[Support] = []
    for number, each in enumerate(given, 1):
        if isinstance(each.at, str):
            at = places.snap(SHARES_OF_SPAN[each.at] * places.span)
        else:
            at = places.read(each.at, f"supports.{number}.at")
        support = Support(at, each.type)
        if any(other.at == support.at for other in supports):
            raise Refusal(f"supports.{number}.at", "There is already a support here.")
        supports.append(support)
    if len(supports) < 2 and not any(support.kind == "fixed" for support in supports):
        raise Refusal(
            "supports.1.type",
            "This is a mechanism: the beam can turn about one support. Add another, or fix this one.",
        )
    work.givens.add(
        Given(
            "Supports",
            ", ".join(f"{s.kind} at {work.measurement(s.at, SPAN)}" for s in sorted(supports)),
        )
    )
    return supports


def read_braces(
    work: Work, bracing: Bracing | None, key: str, held: list[float], places: Places
) -> tuple[float, ...] | None:
    label = "Lateral bracing" if key == "bracing" else "Bottom flange's bracing"
    if bracing == CONTINUOUS:
        work.givens.add(Given(label, "continuous"))
        return None
    if isinstance(bracing, tuple):
        more = sorted(places.read(quantity, key) for quantity in bracing)
        where = numbers.listing([work.measurement(x, SPAN) for x in more])
    else:
        count = BRACED_AT[bracing or "ends"]
        spans = pairwise(sorted(held)) if len(held) > 1 else [(0.0, places.span)]
        more = [places.snap(a + (b - a) * n / count) for a, b in spans for n in range(1, count)]
        where = str(bracing) if more else ""
    work.givens.add(
        Given(
            label,
            f"at the supports{', and at ' + where if where else ' only'}",
            origin=Origin.ASSUMED if bracing is None else Origin.TYPED,
        )
    )
    return tuple(sorted({*held, *more}))
