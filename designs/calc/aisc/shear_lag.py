"""Table D3.1: the shear lag factor U."""

from designs.calc.aisc.materials import Member, table_value
from designs.calc.basis import Edition
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Refusal
from designs.calc.mechanics.patterns import BOTTOM, TOP, elements_of
from designs.calc.units import ANGLE, NUMBER, SIZE
from designs.calc.working.expressions import (
    PI,
    Constant,
    Expr,
    Symbol,
    apply,
    literal,
    maximum,
    times,
    total,
)
from designs.calc.working.mistakes import Mistake
from designs.calc.working.work import Work

TOES = "toes"

LAG_IGNORED = Mistake(
    "shear_lag_ignored",
    "taking $U$ as 1",
    "Only part of the section is connected, so find $U$ from Table D3.1.",
    "shear-lag",
)
WRONG_X_BAR = Mistake(
    "wrong_x_bar",
    "measuring $x̄$ from the wrong face, or to the wrong centroid",
    "It runs from the plane of the connection to the centroid of the part that the connection serves.",
    "shear-lag",
)
BOLTS_FOR_SPACES = Mistake(
    "bolts_for_spaces",
    "counting bolts, not spaces, in the connection's length",
    "It runs from the first bolt to the last, so it has one space fewer than it has bolts.",
    "shear-lag",
)
SMALLER_U = Mistake(
    "smaller_U_used",
    "taking the smaller of the values that Table D3.1 gives",
    "That is safe, but the larger may be used, and the solution uses it.",
    "shear-lag",
)


def is_whole(member: Member, connected: frozenset[str]) -> bool:
    return connected >= set(elements_of(member.shape))


def _case(number: int) -> str:
    return f"Table D3.1, case {number}"


def _U(work: Work, formula: Expr, title: str, clause: str, remark: str = "") -> Symbol:
    if formula.value < 1 and work.student.errs(LAG_IGNORED):
        formula = literal("1.0")
    return work.step(
        "U", formula, NUMBER, title, clause, answer="U", remark=remark, concept="shear-lag"
    )


def no_shear_lag(work: Work, why: str, case: int = 1) -> Symbol:
    return _U(work, literal("1.0"), "Shear lag factor", _case(case), why)


def bolted(
    work: Work,
    member: Member,
    Ag: Symbol,
    connected: frozenset[str],
    per_line: int,
    l: Symbol | None,
) -> Symbol:
    """`l` is None where there is one row of bolts, or where the pitch is not known."""
    options = []
    if l:
        x = eccentricity(work, member, connected)
        options.append(
            work.step(
                "U_2",
                _general(x, l),
                NUMBER,
                "Shear lag by the general rule",
                _case(2),
                concept="shear-lag",
            )
        )
    if has_listed_value(member, connected, per_line):
        options.append(_listed_value(work, member, connected, per_line))
    return _largest_allowed(work, member, Ag, connected, options)


def welded(
    work: Work, member: Member, Ag: Symbol, connected: frozenset[str], l: Symbol, w: Symbol | None
) -> Symbol:
    """`w` is the distance between longitudinal welds that have no transverse weld with them."""
    x = eccentricity(work, member, connected)
    if w is None:
        title = "Shear lag, longitudinal and transverse welds"
        found = work.step("U_2", _general(x, l), NUMBER, title, _case(2), concept="shear-lag")
        return _largest_allowed(work, member, Ag, connected, [found])
    formula, title = _in_plane(l, w) * _general(x, l), "Shear lag, longitudinal welds only"
    if member.shape.form is Form.PLATE:
        _refuse_unless_longer(work, l, x)
        return _U(work, formula, title, _case(4))
    found = work.step("U_4", formula, NUMBER, title, _case(4), concept="shear-lag")
    return _largest_allowed(work, member, Ag, connected, [found])


def by_eccentricity(work: Work, x: Symbol, l: Symbol, w: Symbol | None = None) -> Symbol:
    """For a section whose elements are not known, so that neither a listed value nor the floor applies."""
    if l.value <= x.value:
        raise Refusal(
            "properties.x_bar", "The connection must be longer than this, or U is not above zero."
        )
    if w:
        return _U(work, _in_plane(l, w) * _general(x, l), "Shear lag factor", _case(4))
    return _U(work, _general(x, l), "Shear lag factor", _case(2))


def _general(x: Symbol, l: Symbol) -> Expr:
    return 1 - x / l


def _in_plane(l: Symbol, w: Symbol) -> Expr:
    return 3 * l**2 / (3 * l**2 + w**2)


def _largest_allowed(
    work: Work, member: Member, Ag: Symbol, connected: frozenset[str], options: list[Symbol]
) -> Symbol:
    title = "Lower bound: connected area over gross area"
    floor = work.step(
        "U_min",
        connected_area(member, connected) / Ag,
        NUMBER,
        title,
        "Section D3",
        concept="shear-lag",
    )
    remark = "The largest may be used." if options else ""
    if len(options) > 1 and work.student.errs(SMALLER_U):
        options = [min(options, key=lambda option: option.value)]
    return _U(work, maximum(*options, floor), "Shear lag factor", "Section D3", remark)


def connected_area(member: Member, connected: frozenset[str]) -> Expr:
    one = member.shape.single
    if one.form is Form.ANGLE:
        leg = member.piece("b" if "long leg" in connected else "d")
        return times(member.shape.pieces, leg * member["t"])
    flanges = 2 if TOES in connected else len(connected & {TOP, BOTTOM})
    terms = [times(flanges * member.shape.pieces, member["bf"] * member["tf"])] if flanges else []
    if connected & {"web", "stem"}:
        # An I's web is taken between its flanges; a channel's or a tee's runs the full depth.
        clear = 2 if one.form is Form.I else flanges
        depth = member["d"] - times(clear, member["tf"]) if clear else member["d"]
        terms.append(times(member.shape.pieces, depth * member["tw"]))
    return total(terms)


def _tempting_distances(member: Member) -> list[float]:
    one = member.shape.single
    if one.form is Form.I:
        return [one["d"] / 2]
    return [one[key] for key in ("x", "y") if key in one.values] + (
        [one["d"] - one["y"]] if one.form is Form.TEE else []
    )


def eccentricity(work: Work, member: Member, connected: frozenset[str]) -> Symbol:
    """From the plane of the connection to the centroid of the part that it serves."""
    form = member.shape.single.form

    def step(formula: Expr, to: str) -> Symbol:
        return work.step("x̄", formula, SIZE, f"Eccentricity, {to}", "Table D3.1")

    if wrong := work.student.errs_with(WRONG_X_BAR, _tempting_distances(member)):
        return work.symbol("x̄", wrong, SIZE)
    if form is Form.PLATE:
        return step(member["t"] / 2, "from the face to mid-thickness")
    if form is Form.ANGLE:
        if "long leg" in connected:
            return member.piece("x")
        return step(member.piece("y"), "from the connected leg to the centroid")
    if connected == {TOES}:
        return step(member["bf"] - member.piece("x").named("x"), "from the toes to the centroid")
    if connected == {"web"} and form is Form.CHANNEL:
        return member.piece("x")
    if connected == {TOP} and form is Form.TEE:
        return step(member["y"], "from the flange's face to the centroid")
    if connected == {TOP}:
        return step(member["d"] / 2, "from the one connected flange to mid-depth")
    if connected == {TOP, BOTTOM} and (
        tee := work.catalogue.shapes.tee_cut_from(member.shape.single)
    ):
        return step(
            table_value(work, tee, "y", name_shape=True), f"taking each half as a {tee.name}"
        )
    d, bf, tf, tw = (member[key] for key in ("d", "bf", "tf", "tw"))
    if connected == {TOP, BOTTOM}:
        h = d / 2 - tf
        centroid = (bf * tf**2 / 2 + h * tw * (tf + h / 2)) / (bf * tf + h * tw)
        return step(centroid, "from a flange's face to the centroid of its half")
    if connected in ({"web"}, {"stem"}):
        flanges = 1 if form is Form.TEE else 2
        h = d - times(flanges, tf)
        centroid = (times(flanges, bf**2 * tf) + h * tw**2) / (
            4 * (times(flanges, bf * tf) + h * tw)
        )
        return step(
            centroid, f"from the {next(iter(connected))}'s center to the centroid of each half"
        )
    raise Refusal(
        "connection.U", "Table D3.1 has no rule for one flange and the web together. Give U."
    )


def has_listed_value(member: Member, connected: frozenset[str], per_line: int) -> bool:
    """Whether case 7 or case 8 gives U from the number of bolts alone."""
    form = member.shape.single.form
    if form in (Form.I, Form.TEE) and connected in ({"web"}, {"stem"}):
        return per_line >= 4
    flanges = {Form.I: {TOP, BOTTOM}, Form.TEE: {TOP}}.get(form, set())
    return per_line >= 3 and (form is Form.ANGLE or connected == flanges)


def _listed_value(work: Work, member: Member, connected: frozenset[str], per_line: int) -> Symbol:
    def listed(case: int, value: str, why: str) -> Symbol:
        return work.step(
            f"U_{case}",
            literal(value),
            NUMBER,
            f"Shear lag, {why}",
            _case(case),
            concept="shear-lag",
        )

    if member.shape.single.form is Form.ANGLE:
        if per_line >= 4:
            return listed(8, "0.80", "an angle with four or more bolts in a line")
        return listed(8, "0.60", "an angle with three bolts in a line")
    if TOP not in connected:
        return listed(7, "0.70", "web connected with four or more bolts in a line")
    limit = Constant(2) / 3 * _parent_depth(work, member)
    wide = work.at_least(
        member["bf"], limit, "Flange width", "the flange is wide", "the flange is narrow", _case(7)
    )
    return listed(
        7, "0.90" if wide else "0.85", "flange connected with three or more bolts in a line"
    )


def _parent_depth(work: Work, member: Member) -> Symbol:
    if member.shape.form is Form.I:
        return member["d"]
    if parent := work.catalogue.shapes.parent_of(member.shape):
        return table_value(work, parent, "d", name_shape=True).named("d_parent")
    return work.step(
        "d_parent", 2 * member["d"], SIZE, "Depth of the shape that the tee was cut from"
    )


def slotted_round(work: Work, member: Member, l: Symbol, tp: Symbol) -> Symbol:
    D = member["OD"]
    if work.edition is Edition.AISC_22:
        half_arc = apply("arccos", tp / D)
        theta = work.step(
            "θ", half_arc, ANGLE, "Half the arc of the wall on one side of the gusset", _case(5)
        )
        radians = work.step(
            "θ_rad", PI * theta / work.symbol("", 180, ANGLE), NUMBER, "In radians", _case(5)
        )
        x = work.step(
            "x̄", D / 2 * (apply("sin", theta) / radians) - tp / 2, SIZE, "Eccentricity", _case(5)
        )
        return _U(work, (1 + (x / l) ** 3.2) ** -10, "Shear lag factor", _case(5))
    _refuse_if_shorter(work, l, D, "diameter")
    if work.at_least(
        l, 1.3 * D, "Weld length", "there is no shear lag", "shear lag counts", _case(5)
    ):
        return no_shear_lag(work, "", case=5)
    x = work.step("x̄", D / PI, SIZE, "Eccentricity", _case(5))
    return _U(work, 1 - x / l, "Shear lag factor", _case(5))


def slotted_box(work: Work, H: Symbol, B: Symbol, t: Symbol, l: Symbol, tp: Symbol) -> Symbol:
    """`H` lies in the plane of the gusset."""
    if work.edition is Edition.AISC_22:
        b = work.step("b", (B - tp) / 2, SIZE, "From the gusset's face to the outside of the wall")
        centroid, case = b - (2 * b**2 + t * H - 2 * t**2) / (2 * H + 4 * b - 4 * t), 5
    else:
        _refuse_if_shorter(work, l, H, "height in the gusset's plane")
        centroid, case = (B**2 + 2 * B * H) / (4 * (B + H)), 6
    x = work.step("x̄", centroid, SIZE, "Eccentricity", _case(case))
    _refuse_unless_longer(work, l, x)
    return _U(work, 1 - x / l, "Shear lag factor", _case(case))


def side_gussets(work: Work, H: Symbol, B: Symbol, l: Symbol) -> Symbol:
    if work.edition is Edition.AISC_22:
        UB = work.step(
            "U_B",
            _in_plane(l, B),
            NUMBER,
            "Walls across the gussets",
            _case(6),
            concept="shear-lag",
        )
        UH = work.step(
            "U_H",
            _in_plane(l, H),
            NUMBER,
            "Walls against the gussets",
            _case(6),
            concept="shear-lag",
        )
        return _U(work, (B * UB + H * UH) / (H + B), "Shear lag factor", _case(6))
    _refuse_if_shorter(work, l, H, "height in the gussets' plane")
    x = work.step("x̄", B**2 / (4 * (B + H)), SIZE, "Eccentricity", _case(6))
    _refuse_unless_longer(work, l, x)
    return _U(work, 1 - x / l, "Shear lag factor", _case(6))


class WeldTooShort(Refusal):
    def __init__(self, message: str) -> None:
        super().__init__("connection.length", message)


def _refuse_if_shorter(work: Work, l: Symbol, size: Symbol, what: str) -> None:
    if not work.at_least(
        l, size, "Minimum weld length", "the table applies", "it does not", "Table D3.1"
    ):
        raise WeldTooShort(
            f"Table D3.1 of 360-16 needs welds at least as long as the tube's {what}, "
            f"{work.measurement(size.value)}. Lengthen them, or use 360-22, which has no such limit."
        )


def _refuse_unless_longer(work: Work, l: Symbol, x: Symbol) -> None:
    if l.value <= x.value:
        raise WeldTooShort(
            f"The welds must be longer than the eccentricity, {x.amount}, or U is not above zero."
        )
