"""Section J2.3: plug and slot welds."""

import math

from designs.calc.aisc.tension import round_area
from designs.calc.basis import System
from designs.calc.units import AREA, SIZE
from designs.calc.working.expressions import Symbol, maximum
from designs.calc.working.work import Work

CLAUSE = "Section J2.3b"


def area(work: Work, width: Symbol, length: Symbol | None) -> Symbol:
    """A slot has a length, over its round ends."""
    if length is None:
        return work.step("A_p", round_area(width), AREA, "Area of one plug", "Section J2.3a")
    formula = width * (length - width) + round_area(width)
    return work.step("A_s", formula, AREA, "Area of one slot, with its round ends", "Section J2.3a")


def mind_size(work: Work, t: Symbol, width: Symbol, length: Symbol | None) -> None:
    """`t` is the thickness of the part that has the hole."""
    noun, filled = "slot" if length else "plug", work.by_system(5 / 8, 16)
    depth = work.step(
        "t_w",
        t if t.value <= filled.value else maximum(t / 2, filled),
        SIZE,
        f"Thickness of the {noun} weld",
        CLAUSE,
        exact=True,
    )
    least = (t + work.by_system(5 / 16, 8)).value
    odd_sixteenths, even_millimeters = (
        math.ceil(16 * least - 1e-9) | 1,
        2 * math.ceil(least / 2 - 1e-9),
    )
    least = odd_sixteenths / 16 if work.system is System.US else even_millimeters
    narrowest = work.step(
        "w_min",
        work.symbol("", least, SIZE),
        SIZE,
        "The part's thickness and 5/16 in (8 mm), raised to an odd sixteenth (an even mm)",
        CLAUSE,
        exact=True,
    )
    widest = 2.25 * depth if length else maximum(2.25 * depth, narrowest + work.by_system(1 / 8, 3))
    checks = [
        (width, narrowest, "Wide enough", "narrower"),
        (widest, width, "Narrow enough", "wider"),
    ]
    checks += [(10 * depth, length, "Short enough", "longer")] if length else []
    for more, less, title, fault in checks:
        if not work.check(more, less, title):
            work.findings.warn(f"The {noun}s are {fault} than {CLAUSE} allows.")
