"""A welded end, on an open shape or on a tube, and the part that it is welded to."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from designs.calc.aisc import block_shear, shear_lag
from designs.calc.aisc.connecting import mention_whitmore
from designs.calc.aisc.materials import Member
from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.patterns import elements_of
from designs.calc.mechanics.roots import least_passing
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Symbol, times
from designs.calc.working.figures import CrossSection
from designs.calc.working.solution import TOLERANCE, Given, LimitState, Origin, Table
from designs.calc.working.work import Work
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension import fillets, steps, whitmore
from designs.kinds.tension.faces import abreast, elements_meant, only_face
from designs.kinds.tension.figures import SlottedEnd, WeldedEnd
from designs.kinds.tension.fillets import Part, WeldLines
from designs.kinds.tension.inputs import Attached, Slotted, Welded
from designs.kinds.tension.steps import Counts

# Weld lengths that a search tries: whole inches, or tens of millimeters.
LENGTHS = {System.US: range(1, 241), System.SI: range(10, 6001, 10)}


@dataclass(frozen=True)
class _Footprint:
    """Where the welds lie on the part that they join the member to."""

    width: Symbol
    groups: int  # how many separate faces are welded
    transverse: bool = False
    over_both: float | None = (
        None  # the width of a pair's two elements, where they lie side by side
    )


def limit_states(
    work: Work,
    member: Member,
    Ag: Symbol,
    weld: Welded | Slotted,
    attached: Attached | None,
    target: Symbol | None,
    counts: Counts,
) -> Iterator[LimitState]:
    """`target` is the strength that a weld of unknown length must let the member reach."""
    lines = _lines(work, member, weld, attached)
    if weld.length is UNKNOWN or (isinstance(weld, Welded) and weld.balanced and not weld.length):
        if target is None:
            raise Missing("load", "Give the load to design for.")
        l = _least_length(work, member, Ag, weld, attached, target, lines)
    elif weld.length:
        l = work.givens.typed("l", weld.length, "Length of the longitudinal welds")
    elif isinstance(weld, Welded) and (weld.transverse or weld.U or weld.on == "all"):
        l = work.symbol("l", 0, SIZE)
    else:
        raise Missing("connection.length", "Give the length of the longitudinal welds.")
    work.illustrate(CrossSection(member.shape.name, member.shape))
    if member.steel.tensile_strength is None and not (counts("rupture") or attached or lines):
        work.findings.leave_unchecked("Rupture, which the problem leaves out.")
        return
    state, footprint = _rupture(work, member, Ag, weld, attached, l)
    yield state
    if lines:
        yield from _own_welds(work, member, weld, lines, l, target)
    else:
        work.findings.leave_unchecked(
            "The welds, and the base metal in shear or block shear beside them."
        )
    if attached is None:
        work.findings.leave_unchecked("The gusset or other part that the member is welded to.")
    elif footprint is None:
        raise Refusal(
            "attached", "One attached part cannot be welded to every element. Check it on its own."
        )
    else:
        other = _other(work, attached)
        with steps.about_attached(work, other.shape.form is Form.PLATE):
            if attached.shape:
                yield from _attached(work, attached, footprint, l, counts)
            else:
                work.findings.leave_unchecked(
                    "Yielding, rupture and block shear, which need its width."
                )
        if attached.whitmore:
            joint = whitmore.Joint(
                footprint.over_both or footprint.width.value, l.value, None, footprint.groups
            )
            yield from whitmore.limit_states(
                work, attached.whitmore, other, bool(attached.shape), joint
            )


def _other(work: Work, attached: Attached) -> Member:
    shape = steps.attached_shape(work, attached)
    with steps.about_attached(work, shape.form is Form.PLATE):
        return Member(work, shape, attached.steel, "attached.steel")


def _lines(
    work: Work, member: Member, weld: Welded | Slotted, attached: Attached | None
) -> WeldLines | None:
    """None where the welds have no size, and so are not checked."""
    if weld.size is None:
        for key in ("electrode", "balanced"):
            if getattr(weld, key, None):
                raise Missing("connection.size", "Give the welds' size too.")
        return None
    shape, across = member.shape, None
    if isinstance(weld, Slotted):
        _refuse_unless_a_tube(shape)
        count, key, both_faces = 4, "tdes", not weld.side_gussets
    else:
        face = only_face(work, shape, weld.on, "connection.on")
        if face == "all":
            raise Refusal(
                "connection.size",
                "Welds all round have no one length. Check them as a weld of their own.",
            )
        connected = frozenset(elements_meant(shape, face, "connection.on"))
        count, key = 2 * len(connected) * shape.pieces, _thickness_key(shape, connected)
        both_faces = shape.pieces > 1 and face != "toes" and abreast(shape, connected) == 1
        if weld.transverse:
            across = (
                work.symbol("", weld.width.value, SIZE)
                if weld.width
                else _element_width(member, connected)
            ).named("l_t")
    parts = [Part(member, key)]
    if attached:
        other = _other(work, attached)
        its = frozenset(
            elements_meant(
                other.shape, only_face(work, other.shape, attached.on, "attached.on"), "attached.on"
            )
        )
        parts.append(Part(other, _thickness_key(other.shape, its), both_faces))
    return WeldLines(count, across, tuple(parts), weld.electrode)


def _thickness_key(shape: Shape, connected: frozenset[str]) -> str:
    if shape.is_hollow:
        return "tdes"
    keys = {
        element.thickness_key for name, element in elements_of(shape).items() if name in connected
    }
    return min(keys or {"tf"}, key=shape.__getitem__)


def _own_welds(
    work: Work,
    member: Member,
    weld: Welded | Slotted,
    lines: WeldLines,
    l: Symbol,
    target: Symbol | None,
) -> Iterator[LimitState]:
    if not (l.value or lines.transverse):
        raise Missing("connection.length", "Give the length of the longitudinal welds.")
    if isinstance(weld.size, Quantity):
        w = work.givens.typed("w", weld.size, "Weld size")
        work.findings.answer("weld_size", w)
    else:
        assert target is not None
        w = lines.least_size(work, l, target)
    figures = work.solution.figures
    figures[:] = [
        replace(each, size=w.value) if isinstance(each, WeldedEnd) else each for each in figures
    ]
    yield from lines.states(work, w, l)
    lines.check_size(work, w)
    if isinstance(weld, Slotted) and weld.gusset_thickness and len(lines.parts) == 1:
        _mind_the_gusset(work, lines, weld.gusset_thickness, w, l)
    work.findings.leave_unchecked("Block shear of the member beside its welds.")
    if isinstance(weld, Welded) and weld.balanced:
        if member.shape.single.form is not Form.ANGLE:
            raise Refusal(
                "connection.balanced",
                f"Welds are balanced on an angle, and {member.shape.name} is {member.shape.form.value}.",
            )
        if target is None:
            raise Missing("load", "Give the load that the welds are balanced for.")
        fillets.balance(
            work,
            member,
            only_face(work, member.shape, weld.on, "connection.on"),
            lines,
            w,
            l,
            target,
        )


def _mind_the_gusset(
    work: Work, lines: WeldLines, thickness: Quantity, w: Symbol, l: Symbol
) -> None:
    """Its steel is not known, so it only warns."""
    gusset = Part(_other(work.scratch(), Attached.model_construct(thickness=thickness)), "t", True)
    with_it = replace(lines, parts=(*lines.parts, gusset)).strength(work, w.value, l.value)
    if with_it < lines.strength(work, w.value, l.value):
        work.findings.warn(
            f"A gusset of the usual steel would shear beside the welds at "
            f"{work.amount(with_it, FORCE)}. Give it as the attached part, to count that."
        )
        work.solution.proviso = "That is without the gusset: see the warning."


def _refuse_unless_a_tube(shape: Shape) -> None:
    if not shape.is_hollow:
        raise Refusal(
            "connection.type",
            f"A slotted connection is for a tube, and {shape.name} is {shape.form.value}.",
        )


def _rupture(
    work: Work,
    member: Member,
    Ag: Symbol,
    weld: Welded | Slotted,
    attached: Attached | None,
    l: Symbol,
) -> tuple[LimitState, _Footprint | None]:
    if isinstance(weld, Slotted):
        return _tube(work, member, Ag, weld, attached, l)
    face = only_face(work, member.shape, weld.on, "connection.on")
    connected = frozenset(elements_meant(member.shape, face, "connection.on"))
    if not (l.value or weld.transverse or weld.U or face == "all"):
        raise Refusal(
            "connection.length",
            "With no longitudinal weld and no transverse one, nothing holds the member.",
        )
    kinds = (["longitudinal"] if l.value else []) + (["transverse"] if weld.transverse else [])
    where = "every element" if face == "all" else f"the {face}"
    work.givens.add(Given("Welds", f"{' and '.join(kinds)}{', ' if kinds else ''}on {where}"))
    footprint = None
    if face != "all":
        full = _element_width(member, connected)
        w = work.givens.typed("w", weld.width, "Distance between the welds") if weld.width else full
        if w.value > full.value * 1.01:
            raise Refusal(
                "connection.width",
                f"The welds cannot be further apart than the {face} is wide, {full.amount}.",
            )
        groups = member.shape.pieces if face == "toes" else len(connected)
        is_abreast = face != "toes" and abreast(member.shape, connected) > 1
        footprint = _Footprint(
            w, groups, weld.transverse, 2 * w.value + member.shape.gap if is_abreast else None
        )
        work.illustrate(
            WeldedEnd("The welded end", work.system, full.value, l.value, weld.transverse, w.value)
        )
    steps.begin_rupture(work)
    An, U = _open_shape(work, member, Ag, connected, l, footprint, weld)
    return steps.finish_rupture(work, member, An, U), footprint


def _element_width(member: Member, connected: frozenset[str]) -> Symbol:
    name = min(connected)
    if member.shape.single.form is Form.ANGLE:
        return member.piece("b" if name == "long leg" else "d")
    return member["b" if name == "plate" else "bf" if name.endswith("flange") else "d"]


def _open_shape(
    work: Work,
    member: Member,
    Ag: Symbol,
    connected: frozenset[str],
    l: Symbol,
    footprint: _Footprint | None,
    weld: Welded | None,
) -> tuple[Symbol, Symbol]:
    whole = footprint is None or (footprint.transverse and shear_lag.is_whole(member, connected))
    end_weld_only = not whole and footprint is not None and footprint.transverse and not l.value
    if end_weld_only:
        area, title = shear_lag.connected_area(member, connected), "Area of the welded elements"
        An = work.step("A_n", area, AREA, title, "Table D3.1, case 3", answer="An")
    else:
        An = work.step("A_n", Ag, AREA, "Net area: there are no holes", answer="An")

    def by_table() -> Symbol:
        if whole or footprint is None:
            return shear_lag.no_shear_lag(work, "The welds load the whole cross-section directly.")
        if end_weld_only:
            return shear_lag.no_shear_lag(work, "Only the welded elements were counted.", case=3)
        w = None
        if not footprint.transverse:
            w = work.step("w", footprint.width, SIZE, "Distance between the welds", exact=True)
        return shear_lag.welded(work, member, Ag, connected, l, w)

    return An, steps.given_U_or(work, weld, by_table)


def _tube(
    work: Work, member: Member, Ag: Symbol, weld: Slotted, attached: Attached | None, l: Symbol
) -> tuple[LimitState, _Footprint]:
    shape = member.shape
    _refuse_unless_a_tube(shape)
    steps.begin_rupture(work)
    H, B = _tube_sides(work, member, weld)
    if weld.side_gussets:
        if shape.form is Form.ROUND:
            raise Refusal(
                "connection.side_gussets",
                "Table D3.1 has side gussets only for a rectangular tube.",
            )
        work.givens.add(Given("Gussets", "one on each side, with no slot"))
        work.illustrate(
            SlottedEnd("The tube between its gussets", work.system, H.value, B.value, l.value, None)
        )
        An = work.step("A_n", Ag, AREA, "Net area: there is no slot", answer="An")
        U = steps.given_U_or(work, weld, lambda: shear_lag.side_gussets(work, H, B, l))
        return steps.finish_rupture(work, member, An, U), _Footprint(H, 2)

    tp, t = _gusset_thickness(work, weld, attached), member["tdes"]
    default = work.by_system(1 / 16, 2).value
    clearance = work.givens.typed_or(
        "c", weld.slot_clearance, default, SIZE, "Clearance in the slot"
    )
    if tp.value + clearance.value >= B.value - 2 * t.value:
        raise Refusal(
            "connection.gusset_thickness", f"The slot is wider than the inside of {shape.name}."
        )
    work.illustrate(SlottedEnd("The slotted end", work.system, H.value, B.value, l.value, tp.value))
    An = work.step(
        "A_n",
        Ag - 2 * (tp + clearance) * t,
        AREA,
        "Net area, less two slots",
        "Section B4.3b",
        answer="An",
    )

    def by_table() -> Symbol:
        if shape.form is Form.ROUND:
            return shear_lag.slotted_round(work, member, l, tp)
        return shear_lag.slotted_box(work, H, B, t, l, tp)

    return steps.finish_rupture(
        work, member, An, steps.given_U_or(work, weld, by_table)
    ), _Footprint(H, 1)


def _tube_sides(work: Work, member: Member, weld: Slotted) -> tuple[Symbol, Symbol]:
    """The side in the gusset's plane, and the side across it."""
    if member.shape.form is Form.ROUND:
        return member["OD"], member["OD"]
    long, short = member["Ht"], member["B"]
    if long.value != short.value:
        work.givens.add(
            Given(
                "Gusset",
                f"parallel to the {weld.along or 'long side'}",
                origin=Origin.ASSUMED if not weld.along else Origin.TYPED,
            )
        )
    if weld.along != "short side" or long.value == short.value:
        return long, short
    work.note(
        f"Table D3.1 measures $H$ in the gusset's plane, so here $H$ = {short.amount} and $B$ = {long.amount}."
    )
    return short.named("H"), long.named("B")


def _gusset_thickness(work: Work, weld: Slotted, attached: Attached | None) -> Symbol:
    other = steps.attached_shape(work, attached) if attached else None
    plate = other["t"] if other and other.form is Form.PLATE else None
    if weld.gusset_thickness:
        tp = work.givens.typed("t_p", weld.gusset_thickness, "Gusset thickness")
        if plate and abs(plate / tp.value - 1) > 0.01:
            raise Refusal(
                "connection.gusset_thickness",
                f"The attached plate is {work.measurement(plate)} thick, and this should be the same.",
            )
        return tp
    if plate is None:
        raise Missing(
            "connection.gusset_thickness",
            "Give the gusset's thickness, which sets the slot's width.",
        )
    work.givens.add(Given("Gusset thickness", work.measurement(plate), "t_p"))
    return work.symbol("t_p", plate, SIZE)


def _attached(
    work: Work, attached: Attached, footprint: _Footprint, l: Symbol, counts: Counts
) -> Iterator[LimitState]:
    if attached.end:
        raise Refusal("attached.end", "An end distance is for bolts. Leave it out.")
    shape = attached.shape
    assert shape is not None
    w = work.symbol("w", footprint.over_both, SIZE) if footprint.over_both else footprint.width
    face = only_face(work, shape, attached.on, "attached.on")
    connected = frozenset(elements_meant(shape, face, "attached.on"))
    other = Member(work, shape, attached.steel, "attached.steel")
    own_groups = 1 if face == "all" else len(connected)
    if footprint.groups % own_groups:
        raise Refusal(
            "attached.on", "This has more welded faces than the member has. Name one face."
        )
    count = footprint.groups // own_groups
    if count > 1:
        work.findings.assume(
            f"There are {count} of them, one on each welded face, sharing the load equally."
        )
    Ag, yielding = steps.yielding(work, other, counts)
    if yielding:
        yield steps.all_of(work, count, yielding)

    steps.begin_rupture(work)
    width = _element_width(other, connected)
    surrounds_welds = shape.form is Form.PLATE and width.value > w.value
    if surrounds_welds:
        An = work.step("A_n", Ag, AREA, "Net area: there are no holes", answer="An")
        U = work.step(
            "U",
            work.symbol("", 1),
            NUMBER,
            "Shear lag factor of a gusset",
            "Section J4.1",
            answer="U",
            concept="shear-lag",
        )
        if not attached.whitmore:
            mention_whitmore(work, width.value, w.value, l.value)
    else:
        narrower = min(w, width, key=lambda symbol: symbol.value)
        seen = None if face == "all" else _Footprint(narrower, 1, footprint.transverse)
        An, U = _open_shape(work, other, Ag, connected, l, seen, None)
    yield steps.all_of(work, count, steps.finish_rupture(work, other, An, U))

    if not (surrounds_welds and l.value):
        work.findings.leave_unchecked("Block shear around the welds.")
        return
    with steps.if_it_counts(work, counts, "block_shear"):
        work.section("Block shear", block_shear.CLAUSE, concept="block-shear")
        caption = "The block inside the welds"
        work.add(
            WeldedEnd(
                caption,
                work.system,
                w.value,
                l.value,
                footprint.transverse,
                w.value,
                width.value,
                True,
            )
        )
        t = other["t"]
        available = block_shear.block_shear(
            work, other.steel, times(2, l * t), None, w.named("w") * t
        )
        yield steps.all_of(work, count, limit_state(work, "block_shear", available))


def _least_length(
    work: Work,
    member: Member,
    Ag: Symbol,
    weld: Welded | Slotted,
    attached: Attached | None,
    target: Symbol,
    lines: WeldLines | None,
) -> Symbol:
    if weld.U and not lines:
        raise Refusal(
            "connection.U", "The weld's length is found from shear lag, so U cannot be given too."
        )

    def attempt(length: float) -> tuple[float, str]:
        """The rupture strength with welds this long, and its U."""
        scratch = work.scratch()
        try:
            state, _ = _rupture(
                scratch, member.on(scratch), Ag, weld, attached, scratch.symbol("l", length, SIZE)
            )
        except shear_lag.WeldTooShort:
            return 0, "outside Table D3.1"
        least = state.available.value
        if lines and isinstance(weld.size, Quantity):
            least = min(least, lines.strength(work, weld.size.value, length))
        return least, work.amount(float(scratch.solution.answers["U"].value), NUMBER)

    def strength(length: float) -> float:
        return attempt(length)[0]

    lengths = LENGTHS[work.system]
    what = (
        "least strength of the welds, the base metal and the member"
        if lines
        else "rupture strength"
    )
    index = bisect_left(lengths, target.value * (1 - TOLERANCE), key=strength)
    if index == len(lengths):
        raise Refusal(
            "connection.length",
            f"No weld is long enough: at {work.measurement(lengths[-1])} the {what} is "
            f"{work.amount(strength(lengths[-1]), FORCE)}, short of {target.amount}. Use a larger member.",
        )
    shorter, enough = lengths[max(index - 1, 0)], lengths[index]
    work.findings.before_rounding(
        "weld_length", lambda: least_passing(lambda l: target.value - strength(l), shorter, enough)
    )
    work.section("Weld length", concept="shear-lag")
    work.note(f"A longer weld raises $U$. The {what} must reach {target.statement}.")
    tried = lengths[max(index - 2, 0) : index + 1]
    rows = [
        [work.measurement(length), U, work.amount(available, FORCE) if available else "none"]
        for length, (available, U) in zip(tried, map(attempt, tried), strict=True)
    ]
    work.add(
        Table(
            "Trials",
            ["$l$", "$U$", "Least strength" if lines else "Rupture strength"],
            rows,
            marked=len(rows) - 1,
        )
    )
    found = work.symbol("", lengths[index], SIZE)
    l = work.step(
        "l", found, SIZE, "The shortest that does, worked below", answer="weld_length", exact=True
    )
    work.findings.headline(
        f"{'The' if lines else 'For shear lag, the'} longitudinal welds must be {l.statement} long."
    )
    if not (index or lines):
        work.findings.warn(
            "Shear lag sets no minimum length here, since the floor on $U$ is enough. The welds' "
            "own strength, which is not checked, decides how long they must be."
        )
    return l
