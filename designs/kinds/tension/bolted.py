"""A bolted end: its net section, its blocks, its bolts, and the part that it is bolted to."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from designs.calc.aisc import block_shear, holes, net_area, shear_lag, spacing
from designs.calc.aisc.connecting import mention_whitmore
from designs.calc.aisc.holes import Deduction, Hole
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import ByProperties, Form
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.patterns import BOTTOM, TOP, Pattern, elements_of
from designs.calc.units import AREA, SIZE
from designs.calc.working.expressions import Expr, Symbol, times
from designs.calc.working.figures import BoltPlan, CrossSection
from designs.calc.working.solution import Figure, LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension import steps, whitmore
from designs.kinds.tension.bolt_strength import Side, bolt_strength
from designs.kinds.tension.inputs import MOST_IN_A_LINE, Attached, Bolted
from designs.kinds.tension.layout import Layout, lay_out, lay_out_attached
from designs.kinds.tension.steps import Counts


@dataclass(frozen=True)
class _Sizes:
    d: Symbol | None
    hole: Hole
    whole_deduction: Symbol | None

    def deduction(self, work: Work) -> Deduction:
        if self.whole_deduction:
            return Deduction(self.whole_deduction, self.whole_deduction)
        return holes.deduction(work, self.hole)


def limit_states(
    work: Work,
    member: Member,
    Ag: Symbol,
    bolted: Bolted,
    attached: Attached | None,
    counts: Counts,
) -> Iterator[LimitState]:
    sizes = _sizes(work, bolted)
    layout = lay_out(work, member.shape, bolted, sizes.hole)
    yield from _one_side(work, member, Ag, layout, sizes, bolted, counts)
    sides = [Side("member", member, layout)]
    if attached:
        shape = steps.attached_shape(work, attached)
        if not (attached.shape or attached.whitmore or bolted.grade):
            raise Missing(
                "connection.grade",
                "A gusset's thickness is checked at the bolts: give their grade.",
            )
        is_plate = shape.form is Form.PLATE
        _refuse_unless_one_face(sides[0])
        with steps.about_attached(work, is_plate):
            other = Member(work, shape, attached.steel, "attached.steel")
            other_layout = lay_out_attached(work, attached, shape, member.shape, layout, sizes.hole)
            sides.append(Side("gusset" if is_plate else "attached member", other, other_layout))
            if attached.shape:
                yield from _attached(work, sides[0], sides[1], sizes, counts, not attached.whitmore)
            else:
                _of_unknown_width(work, sides[0], sides[1], sizes)
        if attached.whitmore:
            joint = _whitmore_joint(work, sides[0], sides[1], sizes)
            yield from whitmore.limit_states(
                work, attached.whitmore, other, bool(attached.shape), joint
            )
    else:
        work.findings.leave_unchecked("The gusset or other part that the member is bolted to.")
    if bolted.grade and sizes.d:
        with steps.if_it_counts(work, counts, "bolts"):
            yield from bolt_strength(work, sides, bolted.grade, sizes.d, sizes.hole, bolted.planes)
    else:
        work.findings.leave_unchecked("The bolts, in shear, bearing and tearout: give their grade.")
    if sizes.hole.kind == "oversized":
        work.findings.warn(
            "Oversized holes are allowed only in slip-critical joints, and slip is not checked."
        )
    _detailing(work, sides[0], sizes)
    if attached:
        with steps.about_attached(work, is_plate):
            _detailing(work, sides[1], sizes, has_sides=bool(attached.shape))


def _sizes(work: Work, bolted: Bolted) -> _Sizes:
    d = work.givens.typed("d_b", bolted.bolt, "Bolt diameter") if bolted.bolt else None
    if bolted.hole and bolted.hole_width:
        raise Refusal(
            "connection.hole_width", "Give the hole or the width to deduct, but not both."
        )
    if bolted.planes and not bolted.grade:
        raise Missing(
            "connection.grade", "The shear planes matter only to the bolts: give their grade."
        )
    if d is None and (bolted.grade or not (bolted.hole or bolted.hole_width)):
        raise Missing("connection.bolt", "Give the bolts' diameter.")
    if bolted.hole_width:
        whole = work.givens.typed("d_e", bolted.hole_width, "Width deducted for a hole")
        key, size = "hole_width", whole.value - holes.damage_allowance(work).value
        nominal = work.symbol("d_h", max(size, d.value if d else 0), SIZE)
    elif bolted.hole:
        key, whole, nominal = "hole", None, work.givens.typed("d_h", bolted.hole, "Hole diameter")
    else:
        assert d is not None
        listed = holes.listed_size(work, d, "connection.bolt", "For another, give the hole too.")
        return _Sizes(d, holes.standard_hole(work, listed, bolted.hole_type), None)
    if "slot" in bolted.hole_type:
        raise Refusal(
            f"connection.{key}", "A slot's size follows from the bolt. Give only the bolt."
        )
    if nominal.value <= 0 or (d and (whole or nominal).value < d.value):
        raise Refusal(f"connection.{key}", "The hole is too small for a bolt of this joint.")
    return _Sizes(d, Hole(bolted.hole_type, nominal, nominal, d.value if d else None), whole)


def _one_side(
    work: Work,
    member: Member,
    Ag: Symbol,
    layout: Layout,
    sizes: _Sizes,
    bolted: Bolted | None,
    counts: Counts,
) -> Iterator[LimitState]:
    pattern = layout.pattern
    if not isinstance(member.shape, ByProperties):
        work.illustrate(CrossSection(member.shape.name, member.shape, pattern))
    if pattern:
        work.illustrate(BoltPlan(work.part.heading("The bolted end"), work.system, pattern))
    steps.begin_rupture(work)
    deduction = sizes.deduction(work)
    if pattern and pattern.copies > 1 and work.student.errs(net_area.ONE_FLANGE):
        pattern = replace(pattern, copies=1)
    if pattern:
        An = net_area.net_area(work, member, Ag, deduction.across, pattern)
    else:
        holes_in: Counter[str] = Counter()
        for name, count in layout.lines.items():
            holes_in[elements_of(member.shape)[name].thickness_key] += count * member.shape.pieces
        has_twins = member.shape.pieces > 1 or {TOP, BOTTOM} <= set(layout.lines)
        if has_twins and work.student.errs(net_area.ONE_FLANGE):
            holes_in = Counter({key: count // 2 for key, count in holes_in.items()})
        formula = net_area.less_holes(member, Ag, deduction.across, holes_in)
        An = work.step("A_n", formula, AREA, "Net area", net_area.CLAUSE, answer="An")
    if An.value <= 0:
        raise Refusal("connection", f"The holes leave {member.shape.name} no net area.")
    with steps.if_it_counts(work, counts, "rupture"):
        U = steps.given_U_or(work, bolted, lambda: _shear_lag(work, member, Ag, layout))
        yield steps.finish_rupture(work, member, An, U)
    if pattern is None or not layout.whole:
        work.findings.leave_unchecked(
            "Block shear, which needs the pitch, the gages and the end distance."
        )
        return
    with steps.if_it_counts(work, counts, "block_shear"):
        yield from _block_shear(work, member, pattern, deduction)


def _block_shear(
    work: Work, member: Member, pattern: Pattern, deduction: Deduction
) -> Iterator[LimitState]:
    if ways := block_shear.ways_to_tear_out(work, member, pattern, deduction):
        work.section("Block shear", block_shear.CLAUSE, concept="block-shear")
        available = block_shear.bolted_block_shear(work, member, pattern, deduction, ways)
        if available.value <= 0:
            raise Refusal(
                "connection", "The holes are so close that no steel is left between them."
            )
        yield limit_state(work, "block_shear", available)
    else:
        work.findings.leave_unchecked(
            "Block shear: a single line of bolts in a web bounds no block."
        )


def _shear_lag(work: Work, member: Member, Ag: Symbol, layout: Layout) -> Symbol:
    connected = frozenset(layout.lines)
    is_listed = not isinstance(member.shape, ByProperties)
    if is_listed and shear_lag.is_whole(member, connected):
        return shear_lag.no_shear_lag(work, "The bolts load the whole cross-section directly.")
    if not is_listed and not member["x"].value:
        return shear_lag.no_shear_lag(work, "The connection has no eccentricity.", case=2)
    if layout.per_line is None and not layout.given_length:
        raise Missing(
            "connection.per_line",
            "Shear lag depends on how many bolts a line has. Give that, the connection's length, or U.",
        )
    if not is_listed:
        if not layout.length:
            key = "pitch" if layout.length is None else "U"
            raise Missing(
                f"connection.{key}", "Shear lag needs a connection's length. Give that, or U."
            )
        return shear_lag.by_eccentricity(work, member["x"], _connection_length(work, layout))
    per_line = layout.per_line or 0
    if not per_line and shear_lag.has_listed_value(member, connected, MOST_IN_A_LINE):
        work.findings.assume(
            "With the bolts not counted, cases 7 and 8 of Table D3.1 cannot be tried. They may give a larger $U$."
        )
    l = None
    if layout.length:
        l = _connection_length(work, layout)
    elif layout.length is None:
        if not shear_lag.has_listed_value(member, connected, per_line):
            raise Missing(
                "connection.pitch", "Shear lag depends on the joint's length. Give the pitch, or U."
            )
        work.findings.assume(
            "With no pitch given, case 2 of Table D3.1 cannot be tried. It may give a larger $U$."
        )
    else:
        work.findings.warn(
            "With one row of bolts the joint has no length, so $U$ is only the connected share of the area."
        )
    return shear_lag.bolted(work, member, Ag, connected, per_line, l)


def _connection_length(work: Work, layout: Layout) -> Symbol:
    formula: Expr
    if layout.given_length:
        return work.symbol("l", layout.given_length, SIZE)
    if (pattern := layout.pattern) and pattern.is_counted:
        first, last = (work.symbol("", along, SIZE) for along in pattern.extent)
        formula = last - first if pattern.has_end else work.symbol("", layout.length or 0, SIZE)
    else:
        formula = (work.symbol("n", layout.per_line or 0) - 1) * work.symbol(
            "s", layout.pitch or 0, SIZE
        )
    if (n := layout.per_line or 0) > 1 and work.student.errs(shear_lag.BOLTS_FOR_SPACES):
        formula *= n / (n - 1)
    return work.step(
        "l", formula, SIZE, "Connection length, first bolt to last", "Table D3.1", exact=True
    )


def _whitmore_joint(work: Work, own: Side, other: Side, sizes: _Sizes) -> whitmore.Joint:
    layout, count = other.layout, sum(other.layout.lines.values())
    if layout.pattern:
        width = layout.pattern.lines[-1].across - layout.pattern.lines[0].across
    elif count > 1 and not layout.gage:
        raise Missing("connection.gage", "The Whitmore section needs the bolts' gage.")
    else:
        width = (count - 1) * (layout.gage or 0)
    if (length := layout.length or own.layout.length) is None:
        raise Missing("connection.pitch", "The Whitmore section needs the joint's length.")
    scratch = work.scratch()
    hole = sizes.deduction(scratch).across
    return whitmore.Joint(
        width,
        length,
        times(count, work.symbol(hole.name, hole.value, SIZE)),
        own.groups // other.groups,
    )


def _of_unknown_width(work: Work, own: Side, other: Side, sizes: _Sizes) -> None:
    """Only a block between the bolt lines can be worked, and it is not counted."""
    work.findings.leave_unchecked(
        "Yielding, rupture and blocks out to an edge, which need its width."
    )
    count, pattern = _how_many(work, own, other), other.layout.whole
    if pattern is None and max(other.layout.lines.values()) > 1:
        work.findings.leave_unchecked("The block between the bolt lines, which needs their places.")
    if pattern is None or len(pattern.lines) < 2:
        return
    work.section("Block shear between the bolt lines", block_shear.CLAUSE, True, "block-shear")
    deduction = sizes.deduction(work)
    ways = block_shear.ways_to_tear_out(work, other.member, pattern, deduction)
    available = block_shear.bolted_block_shear(work, other.member, pattern, deduction, ways)
    steps.all_of(work, count, limit_state(work, "block_shear", available))
    section = work.solution.sections[-1]
    section.blocks = [block for block in section.blocks if not isinstance(block, Figure | Table)]


def _how_many(work: Work, own: Side, other: Side) -> int:
    if own.groups % other.groups:
        raise Refusal(
            "attached.on", "This has more bolted faces than the member has. Name one face."
        )
    count = own.groups // other.groups
    if count > 1:
        work.findings.assume(
            f"There are {count} of them, one on each bolted face, sharing the load equally."
        )
    return count


def _refuse_unless_one_face(side: Side) -> None:
    pattern = side.layout.pattern
    if side.is_mixed or (
        pattern and (len(pattern.sheets) > 1 or len(pattern.sheets[0].strips) > 1)
    ):
        raise Refusal(
            "attached",
            "One attached part cannot take bolts from faces that differ. Check it on its own.",
        )


def _attached(
    work: Work, own: Side, other: Side, sizes: _Sizes, counts: Counts, minds_the_spread: bool
) -> Iterator[LimitState]:
    count = _how_many(work, own, other)
    if (
        minds_the_spread
        and other.member.shape.form is Form.PLATE
        and (pattern := other.layout.pattern)
    ):
        width = pattern.lines[-1].across - pattern.lines[0].across
        mention_whitmore(work, other.member.shape["b"], width, other.layout.length or 0)
    Ag, yielding = steps.yielding(work, other.member, counts)
    if yielding:
        yield steps.all_of(work, count, yielding)
    for state in _one_side(work, other.member, Ag, other.layout, sizes, None, counts):
        yield steps.all_of(work, count, state)


def _detailing(work: Work, side: Side, sizes: _Sizes, has_sides: bool = True) -> None:
    layout, d = side.layout, sizes.d
    size = work.catalogue.fasteners.size(d.value, work.system) if d else None
    if d is None or size is None:
        work.findings.leave_unchecked(
            "Bolt spacing and edge distances, which need a standard bolt diameter."
        )
        return
    pattern = layout.whole
    closest = min(s.closest_holes() for s in pattern.sheets) if pattern else layout.pitch
    end = pattern.extent[0] if pattern else layout.end
    if pattern is None:
        work.findings.leave_unchecked("The spacings and edge distances that were not given.")
    if not (closest or end):
        return
    work.section("Spacing and edge distances", "Section J3", folded=True, concept="bolts")
    if closest and closest < float("inf") and not work.part.prefix:
        spacing.check_min_spacing(work, closest, d)
    if end:
        spacing.check_min_edge(work, end, size, sizes.hole.kind, is_side=False)
    if pattern is None or end is None:
        return
    edges = [s.lines[0].across - s.start for s in pattern.sheets if s.start_is_free]
    edges += [s.end - s.lines[-1].across for s in pattern.sheets if s.end_is_free]
    edges = edges if has_sides else []
    if edges:
        spacing.check_min_edge(work, min(edges), size, sizes.hole.kind, is_side=True)
    t = side.member[
        min((line.element for line in pattern.lines), key=lambda e: e.thickness).thickness_key
    ]
    pitches = (
        b - a for line in pattern.lines for a, b in zip(line.holes, line.holes[1:], strict=False)
    )
    spacing.check_max_spacing(work, max(pitches, default=0), t)
    spacing.check_max_edge(work, min([end, *edges]), t)
