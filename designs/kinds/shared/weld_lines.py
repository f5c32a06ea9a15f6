"""Welds as lines, cut into the short elements that the instantaneous center is found with."""

from math import ceil

from designs.calc.aisc import deformation
from designs.calc.aisc.deformation import Element
from designs.kinds.shared import eccentric

ELEMENTS = 60  # about so many in all, which is within 1% of a far finer division
Segment = tuple[complex, complex]


def divided(segments: tuple[Segment, ...], pieces: int) -> tuple[Element, ...]:
    whole, elements = sum(abs(end - start) for start, end in segments), []
    for start, end in segments:
        # An even number keeps a center at a line's middle from falling on an element's.
        count = 2 * ceil(pieces * abs(end - start) / whole / 2 - 1e-9)
        run = (end - start) / count
        elements += [Element(start + run * (n + 0.5), run) for n in range(count)]
    return tuple(elements)


def effective_length(segments: tuple[Segment, ...], at: float, key: str) -> float:
    """The length of weld, loaded along its axis, that is as strong as these under a load down the line x = `at`."""
    lengths = [abs(end - start) for start, end in segments]
    centroid = sum(l * (a + b) / 2 for l, (a, b) in zip(lengths, segments, strict=True)) / sum(
        lengths
    )
    elements = divided(tuple((a - centroid, b - centroid) for a, b in segments), ELEMENTS)
    return eccentric.found(deformation.balance_weld(elements, -1j, centroid.real - at), key).load
