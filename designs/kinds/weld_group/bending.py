"""Welds that are bent out of their plane, as a beam's cross-section is."""

from collections.abc import Callable

from designs.calc.errors import Refusal
from designs.calc.units import MODULUS, PER_LENGTH, SIZE
from designs.calc.working.expressions import Expr, Symbol, total
from designs.calc.working.work import Work
from designs.kinds.shared.eccentric import tidy
from designs.kinds.shared.figures import Bracket
from designs.kinds.shared.weld_lines import Segment


def outward(
    work: Work, segments: tuple[Segment, ...], e: Symbol
) -> Callable[[Symbol, Symbol, Symbol], Expr]:
    """The pull on a unit length, from the load and a point's x and y."""

    def second_moment(
        name: str, term: Callable[[complex], float], title: str, answer: str = ""
    ) -> Symbol:
        own = sum(abs(b - a) * term(b - a) / 12 for a, b in segments)
        moved = sum(abs(b - a) * term((a + b) / 2) for a, b in segments)
        parts = (
            Symbol(label, tidy(value), work.unit(MODULUS))
            for label, value in (("ΣI_0", own), ("Σld^2", moved))
        )
        return work.step(name, total(parts), MODULUS, title, answer=answer)

    Ix = second_moment("I_x", lambda p: p.imag**2, "Moment of inertia, for a unit throat", "Ix")
    skew = sum(abs(b - a) * ((b - a) ** 2 / 12 + ((a + b) / 2) ** 2).imag for a, b in segments)
    in_a_line = Refusal("segments", "Welds in one line cannot be bent about that line.")
    if not Ix.value:
        raise in_a_line
    if abs(skew) < 1e-9 * Ix.value:
        return lambda P, x, y: P * e * y / Ix
    work.note("The welds are not symmetric, so they bend about both axes.")
    Iy = second_moment("I_y", lambda p: p.real**2, "About the upright axis")
    Ixy = second_moment("I_xy", lambda p: p.real * p.imag, "Product of inertia")
    if Ixy.value**2 > Ix.value * Iy.value * (1 - 1e-6):
        raise in_a_line
    return lambda P, x, y: P * e * (Iy * y - Ixy * x) / (Ix * Iy - Ixy**2)


def points_to_check(work: Work, segments: tuple[Segment, ...], tension_side: bool) -> list[complex]:
    """The force is greatest at an end of a line, or of the part of it that counts."""
    ends = [end for segment in segments for end in segment]
    if not tension_side:
        return ends
    work.findings.assume(
        "Below the centroid the bracket bears on its support, so the welds there are not checked."
    )
    crossings = [
        a + (b - a) * a.imag / (a.imag - b.imag) for a, b in segments if a.imag * b.imag < 0
    ]
    return [*(end for end in ends if end.imag >= 0), *crossings]


def from_the_side(
    work: Work, segments: tuple[Segment, ...], e: Symbol, pull: Callable[[Symbol, Symbol], Expr]
) -> Bracket:
    ends = [end for segment in segments for end in segment]
    levels = (min(end.imag for end in ends), max(end.imag for end in ends))
    pulls = tuple(
        max(
            (
                pull(work.symbol("", end.real, SIZE), work.symbol("", level, SIZE)).value
                for end in ends
                if end.imag == level
            ),
            key=abs,
        )
        for level in levels
    )
    label = work.amount(max(map(abs, pulls)), PER_LENGTH)
    return Bracket(
        "The bracket, and the force from bending along its welds",
        work.system,
        e.value,
        levels,
        True,
        pulls,
        label,
    )
