"""Section B4.3b: the net area through bolt holes."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from string import ascii_uppercase

from designs.calc import numbers
from designs.calc.aisc.materials import Member
from designs.calc.mechanics.patterns import Pattern
from designs.calc.mechanics.tears import Areas, Diagonal, Tear, TearSearch
from designs.calc.units import AREA, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, times, total
from designs.calc.working.figures import TearPlan
from designs.calc.working.mistakes import Mistake
from designs.calc.working.work import Work

CLAUSE = "Section B4.3b"

ONE_FLANGE = Mistake(
    "one_flange_only",
    "counting the holes of only one flange, or one piece of a pair",
    "The tear crosses the whole section, so count both.",
    "yielding-and-rupture",
)
STAGGER_IGNORED = Mistake(
    "stagger_ignored",
    "ignoring the stagger",
    "Try the zigzag paths too, adding $s^2/4g$ times the thickness for each diagonal.",
    "staggered-holes",
)


def _hole_area(member: Member, width: Symbol, thickness_key: str) -> Expr:
    return width * member[thickness_key]


def _diagonal_area(work: Work, member: Member, diagonal: Diagonal, mark: str = "") -> Expr:
    s, g = (
        work.symbol(f"s{mark}", diagonal.pitch, SIZE),
        work.symbol(f"g{mark}", diagonal.gage, SIZE),
    )
    thicknesses = [member[element.thickness_key] for element in diagonal.elements]
    area = s**2 / (4 * g) * (thicknesses[0] if len(thicknesses) == 1 else total(thicknesses) / 2)
    # Either a diagonal gets no credit, or it gets so much that only straight paths are left.
    credit = work.student.errs_with(STAGGER_IGNORED, (0, 1000))
    return area if credit is None else credit * area


def diagonal_terms(
    work: Work, member: Member, diagonals: Iterable[Diagonal], copies: int
) -> list[Expr]:
    """The s²/4g terms, with equal diagonals counted together."""
    alike: dict[tuple[float, float, frozenset[str]], list[Diagonal]] = {}
    for d in diagonals:
        keys = frozenset(element.thickness_key for element in d.elements)
        alike.setdefault((round(d.pitch, 6), round(d.gage, 6), keys), []).append(d)
    return [
        times(
            copies * len(same),
            _diagonal_area(work, member, same[0], f"_{n}" if len(alike) > 1 else ""),
        )
        for n, same in enumerate(alike.values(), 1)
    ]


def less_holes(member: Member, Ag: Symbol, width: Symbol, counts: Mapping[str, int]) -> Expr:
    """`counts` has the number of holes for each thickness."""
    return total([Ag, *(-times(n, _hole_area(member, width, key)) for key, n in counts.items())])


def net_area(work: Work, member: Member, Ag: Symbol, width: Symbol, pattern: Pattern) -> Symbol:
    areas = Areas(
        Ag.value / pattern.copies,
        lambda element: _hole_area(member, width, element.thickness_key).value,
        cache(lambda diagonal: _diagonal_area(work, member, diagonal).value),
    )
    search = TearSearch(pattern, areas)
    tears = search.worth_showing()
    weakest = min(tears, key=search.equivalent_area)
    if any(len(d.elements) > 1 or len(pattern.sheets) > 1 for t in tears for d in t.diagonals):
        work.findings.assume(_corner_rule(pattern))
    found = []
    for letter, tear in zip(ascii_uppercase, tears, strict=False):
        alone = len(tears) == 1
        name = (
            "Net section" if alone else f"Path {letter}{' (controls)' if tear is weakest else ''}"
        )
        caption, wins = f"{name}: {_describe(tear, pattern)}", tear is weakest and not alone
        work.add(TearPlan(caption, work.system, pattern, tear, beats_others=wins))
        found.append(_path(work, member, Ag, width, pattern, tear, "" if alone else letter))
    if len(found) == 1:
        return found[0]
    remark = "Every other path was searched, and none is weaker."
    return work.step("A_n", minimum(*found), AREA, "Net area", CLAUSE, answer="An", remark=remark)


def _path(
    work: Work, member: Member, Ag: Symbol, width: Symbol, pattern: Pattern, tear: Tear, letter: str
) -> Symbol:
    counts = Counter(hole.line.element.thickness_key for hole in tear.holes * pattern.copies)
    formula = less_holes(member, Ag, width, counts)
    for term in diagonal_terms(work, member, tear.diagonals, pattern.copies):
        formula += term
    if not letter:
        return work.step("A_n", formula, AREA, "Net area", CLAUSE, answer="An")
    area = work.step(f"A_n{letter}", formula, AREA, f"Net area, path {letter}", CLAUSE)
    if not (tear.ahead and pattern.is_counted):
        return area
    holes, ahead = pattern.holes * pattern.copies, tear.ahead * pattern.copies
    N, n = work.symbol("N", holes), work.symbol("n", ahead)
    remark = f"The load has passed {ahead} of the {holes} holes before it reaches this path."
    title = "Scaled for the share of the load left"
    return work.step(f"A′_n{letter}", area * (N / (N - n)), AREA, title, remark=remark)


def _describe(tear: Tear, pattern: Pattern) -> str:
    holes, diagonals = len(tear.holes) * pattern.copies, len(tear.diagonals) * pattern.copies
    text = numbers.counted(holes, "hole")
    if pattern.copies > 1:
        text += " in all"
    return (
        f"{text}, {numbers.counted(diagonals, 'diagonal')}"
        if diagonals
        else f"{text}, straight across"
    )


def _corner_rule(pattern: Pattern) -> str:
    if len(pattern.sheets) > 1:
        return (
            "A diagonal from a flange into the web has the web's thickness, and its gage is "
            "measured around the corner, less half that thickness."
        )
    return (
        "A diagonal from a flange into the web has their mean thickness, and its gage is measured "
        "around the back of the channel, less the web's thickness."
    )
