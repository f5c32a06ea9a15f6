"""Section J4.3: block shear rupture."""

from collections import Counter
from collections.abc import Iterable, Sequence

from designs.calc import numbers
from designs.calc.aisc import methods
from designs.calc.aisc.holes import Deduction
from designs.calc.aisc.materials import Member, Steel
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.net_area import diagonal_terms
from designs.calc.mechanics.blocks import Block, Piece, Plane, Way, weakest_ways
from designs.calc.mechanics.patterns import Pattern
from designs.calc.units import AREA, FORCE, SIZE
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, times, total
from designs.calc.working.figures import BlockPlan
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Table
from designs.calc.working.work import Work

CLAUSE = "Section J4.3"
FACTORS = Factors(0.75, 2.00)
SHEAR = literal("0.60")
WAYS_SHOWN = 4

CAP_IGNORED = Mistake(
    "block_shear_cap_ignored",
    "skipping the upper limit in Eq. J4-5",
    "The shear planes can give no more than their yield strength, on the gross area.",
    "block-shear",
)


def _strengths(
    work: Work, steel: Steel, Agv: Expr, Anv: Expr, Ant: Expr, Ubs: float = 1
) -> tuple[Expr, Expr]:
    """The two sides of Eq. J4-5: with the shear planes rupturing, and with them yielding."""
    tension = work.symbol("U_bs", Ubs) * steel.Fu * Ant
    return SHEAR * steel.Fu * Anv + tension, SHEAR * steel.Fy * Agv + tension


def block_shear(
    work: Work,
    steel: Steel,
    Agv: Expr,
    Anv: Expr | None,
    Ant: Expr,
    answer: str = "block_shear",
    is_uniform: bool = True,
) -> Symbol:
    """`Anv` is None where the shear planes have no holes."""
    gross = work.step("A_gv", Agv, AREA, "Gross area subject to shear")
    net = work.step("A_nv", Anv or gross, AREA, "Net area subject to shear")
    tension = work.step("A_nt", Ant, AREA, "Net area subject to tension")
    rupture, yielding = _strengths(work, steel, gross, net, tension, 1 if is_uniform else 0.5)
    uniform = (
        "The tension is uniform across the block, so $U_bs$ = 1."
        if is_uniform
        else "With two lines of bolts the tension is not uniform, so $U_bs$ = 0.5."
    )
    R1 = work.step(
        "R_n1", rupture, FORCE, "Shear rupture with tension rupture", "Eq. J4-5", remark=uniform
    )
    R2 = work.step(
        "R_n2", yielding, FORCE, "Upper limit, with the shear planes yielding", "Eq. J4-5"
    )
    Rn = work.step(
        "R_n", R1 if work.student.errs(CAP_IGNORED) else minimum(R1, R2), FORCE, "Nominal strength"
    )
    return methods.available(work, Rn, FACTORS, answer=answer)


def bolted_block_shear(
    work: Work, member: Member, pattern: Pattern, holes: Deduction, ways: list[Way]
) -> Symbol:
    """Work the weakest of `ways` in full, and list the runners-up."""

    def nominal(way: Way) -> float:
        areas = _areas(work, member, holes, way, pattern.copies)
        return minimum(*_strengths(work, member.steel, *areas)).value

    by_strength = {round(nominal(way), 6): way for way in reversed(ways)}
    ranked = [by_strength[strength] for strength in sorted(by_strength)[:WAYS_SHOWN]]
    caption = f"The controlling path: {_describe(ranked[0], pattern)}"
    work.add(BlockPlan(caption, work.system, pattern, blocks=ranked[0]))
    available = block_shear(
        work, member.steel, *_areas(work, member, holes, ranked[0], pattern.copies)
    )
    if len(ranked) > 1:
        rows = [
            [
                _describe(way, pattern).capitalize(),
                *(
                    work.amount(a.value, AREA)
                    for a in _areas(work, member, holes, way, pattern.copies)
                ),
                work.amount(nominal(way), FORCE),
            ]
            for way in ranked
        ]
        columns = ["Blocks", "$A_gv$", "$A_nv$", "$A_nt$", "$R_n$"]
        work.add(Table("The weakest block shear paths", columns, rows, marked=0, is_detail=True))
    return available


def ways_to_tear_out(work: Work, member: Member, pattern: Pattern, holes: Deduction) -> list[Way]:
    def costs(piece: Piece) -> tuple[float, ...]:
        areas = _areas(work, member, holes, (piece,), 1)
        return tuple(side.value for side in _strengths(work, member.steel, *areas))

    return weakest_ways(pattern, costs)


def _areas(
    work: Work, member: Member, holes: Deduction, way: Sequence[Block | Piece], copies: int
) -> tuple[Expr, Expr, Expr]:
    def summed(planes: Iterable[Plane], name: str, width: Symbol | None) -> list[Expr]:
        alike = Counter((round(p.length, 9), p.holes, p.element.thickness_key) for p in planes)
        terms = []
        for n, ((length, cut, key), count) in enumerate(alike.items(), 1):
            run: Expr = work.symbol(f"{name}{n}" if len(alike) > 1 else name, length, SIZE)
            if width and cut:
                run -= times(cut, width)
            terms.append(times(count * copies, run * member[key]))
        return terms

    shear = [plane for block in way for plane in block.shear]
    tension = summed((plane for block in way for plane in block.tension), "l_t", holes.across)
    tension += diagonal_terms(work, member, (d for b in way for d in b.diagonals), copies)
    return (
        total(summed(shear, "l_v", None)),
        total(summed(shear, "l_v", holes.along)),
        total(tension),
    )


def _describe(way: Way, pattern: Pattern) -> str:
    kinds = Counter(
        ("stepped " if block.diagonals else "")
        + "block{s} "
        + ("between lines" if len(block.shear) == 2 else "out to an edge")
        for block in way * pattern.copies
    )
    return numbers.listing(
        [f"{n} {kind.format(s='s' if n > 1 else '')}" for kind, n in kinds.items()]
    )
