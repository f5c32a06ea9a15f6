"""The kind `weld_group`: fillet welds under an eccentric load."""

from typing import NamedTuple

from designs.calc.aisc import deformation, welds
from designs.calc.aisc.deformation import Element
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.center import Balance
from designs.calc.reading.readers import UNKNOWN
from designs.calc.reading.schema import NEEDED
from designs.calc.units import ANGLE, AREA, FORCE, MODULUS, NUMBER, PER_LENGTH, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum
from designs.calc.working.solution import Table
from designs.calc.working.work import Purpose, Work
from designs.kinds.shared import connections, eccentric, verdict
from designs.kinds.shared.eccentric import Line, figure, tidy
from designs.kinds.shared.figures import Group
from designs.kinds.shared.weld_lines import ELEMENTS, Segment, divided
from designs.kinds.weld_group import bending
from designs.kinds.weld_group.inputs import WeldGroup


class Lines(NamedTuple):
    segments: tuple[Segment, ...]  # from the centroid
    L: Symbol
    x_bar: Symbol
    J: Symbol


def solve(work: Work, problem: WeldGroup) -> None:
    given = None if problem.size is UNKNOWN else work.givens.typed("w", problem.size, "Weld size")
    if problem.tension_side and not problem.standoff:
        raise Refusal(
            "tension_side", "This is for a load that stands out from the welds. Give its standoff."
        )
    if not (problem.at or problem.standoff):
        raise Missing("at", NEEDED)
    sought = "size" if given is None else ""
    required = connections.required_strength(work, problem, "P", sought, problem.tension_side)
    lines, ex = _as_lines(work, _segments(problem)), work.symbol("e_x", 0, SIZE)
    if problem.at:
        at = work.givens.typed("x_P", problem.at, "The load's line crosses at")
        ex = work.step("e_x", at - lines.x_bar, SIZE, "Eccentricity")
    line = eccentric.line_of(work, problem, ex)
    work.illustrate(
        Group(
            "The welds and the load", work.system, (), lines.segments, line.through, line.direction
        )
    )
    if problem.standoff:
        _out_of_plane(
            work,
            problem,
            lines,
            line,
            eccentric.standoff_of(work, problem, problem.standoff),
            given,
            required,
        )
        return
    work.section("Elastic method", "Manual Part 8", concept="eccentric-groups")
    ends = [end for segment in lines.segments for end in segment]
    P, worst, _ = eccentric.elastic(work, line, required, ends, lines.L, lines.J, PER_LENGTH)
    worth = _by_center(work, line, lines)

    FEXX = welds.electrode_strength(work, problem.electrode)
    w = given or _size_needed(work, FEXX, worth, required or P)
    work.findings.answer("size", w)
    _mind_lengths(work, lines.segments, w.value)
    if not line.moment:
        work.findings.warn(
            "The load passes through the centroid. Solved as a fillet weld, by Section J2.4, the strength may differ."
        )
    work.section("Weld metal", "Section J2.4")
    unit, name = welds.per_length(work, FEXX, w), work.method.available_name
    elastic = work.step(
        name("R_e"), P * unit / worst, FORCE, "By the elastic method", answer="available_elastic"
    )
    whole = work.step(
        name("R_n"), unit * worth, FORCE, "By the instantaneous center", answer="weld"
    )
    states = verdict.check_each(work, [verdict.limit_state(work, "weld", whole)], required)
    work.findings.leave_unchecked("The base metal, and the limits on size that its thickness sets.")
    connections.conclude(work, problem, states, required)
    work.findings.headline(
        f"That is by the instantaneous center. The elastic method gives {elastic.amount}."
    )
    if given is None:
        work.findings.before_rounding("size", lambda: (w * P / whole).value)
        work.section("Size by the elastic method")
        needed = work.step("w_req", w * P / elastic, SIZE, "Required size")
        larger = work.measurement(next(welds.standard_sizes(work, needed.value)))
        work.note(f"The next standard size is {larger}.")
        connections.open_with(
            work,
            f"Use a {work.measurement(w.value)} fillet; or, by the elastic method, {larger}.",
        )


def _out_of_plane(
    work: Work,
    problem: WeldGroup,
    lines: Lines,
    line: Line,
    e: Symbol,
    given: Symbol | None,
    required: Symbol | None,
) -> None:
    outward = bending.outward(work, lines.segments, e)
    work.section("Elastic method", "Manual Part 8", concept="brackets")
    points = bending.points_to_check(work, lines.segments, problem.tension_side)
    P, worst, _ = eccentric.elastic(
        work, line, required, points, lines.L, lines.J, PER_LENGTH, outward
    )
    work.illustrate(bending.from_the_side(work, lines.segments, e, lambda x, y: outward(P, x, y)))
    worth = work.step("L_e", P / worst, SIZE, "Effective length of weld")
    FEXX = welds.electrode_strength(work, problem.electrode)
    w = given or _size_needed(work, FEXX, worth, P)
    work.findings.answer("size", w)
    _mind_lengths(work, lines.segments, w.value)
    work.section("Weld metal", "Section J2.4")
    work.findings.assume("The welds are given no increase in strength for the load's direction.")
    formula = welds.per_length(work, FEXX, w) * worth
    whole = work.step(
        work.method.available_name("R_n"),
        formula,
        FORCE,
        "Load at which the worst point gives way",
        answer="weld",
    )
    work.findings.answer("available_elastic", whole)
    states = verdict.check_each(work, [verdict.limit_state(work, "weld", whole)], required)
    work.findings.leave_unchecked("The base metal, and the limits on size that its thickness sets.")
    connections.conclude(work, problem, states, required, problem.tension_side)
    if given is None:
        work.findings.before_rounding("size", lambda: (w * P / whole).value)
        connections.open_with(work, f"Use a {work.measurement(w.value)} fillet.")


def _mind_lengths(work: Work, segments: tuple[Segment, ...], w: float) -> None:
    """The method takes every line at its full size, which Section J2.2b does not always allow."""
    for n, (start, end) in enumerate(segments, 1):
        if _run_length(segments, n - 1, w) < welds.SHORTEST * w * (1 - 1e-9):
            raise Refusal(
                "size",
                f"Line {n} is under {welds.SHORTEST} times as long as a {work.measurement(w)} "
                "weld, so not all of it would count.",
            )
        if abs(end - start) > welds.FULL_STRENGTH * w:
            work.findings.warn(
                f"Line {n} is over {welds.FULL_STRENGTH} times as long as its size. If it is loaded from its "
                "end, Eq. J2-1 makes it weaker than is found here: solve it as a fillet weld."
            )
            work.solution.proviso = "That counts a very long weld in full: see the warning."


def _run_length(segments: tuple[Segment, ...], index: int, w: float) -> float:
    """Of a line with all those that it joins, which together are one weld."""

    def touches(point: complex, other: Segment) -> bool:
        run = other[1] - other[0]
        share = min(max(((point - other[0]) / run).real, 0), 1)
        return abs(other[0] + share * run - point) <= w / 4

    joined = [segments[index]]
    for one in joined:
        joined += [
            other
            for other in segments
            if other not in joined
            and (any(touches(end, other) for end in one) or any(touches(end, one) for end in other))
        ]
    return sum(abs(end - start) for start, end in joined)


def _segments(problem: WeldGroup) -> list[Segment]:
    segments: list[Segment] = []
    for n, (x1, y1, x2, y2) in enumerate(problem.segments, 1):
        start, end = complex(x1.value, y1.value), complex(x2.value, y2.value)
        if abs(end - start) < 1e-6:
            raise Refusal(f"segments.{n}", "This weld starts and ends at the same point.")
        segments.append((start, end))
    return segments


def _as_lines(work: Work, segments: list[Segment]) -> Lines:
    work.section("The welds as lines", concept="eccentric-groups")
    lengths = [abs(end - start) for start, end in segments]
    middles = [(start + end) / 2 for start, end in segments]
    first = sum(l * middle for l, middle in zip(lengths, middles, strict=True))
    centroid = first / sum(lengths)
    values = [
        (l, m.real, m.imag, l * m.real, l * m.imag, l**3 / 12, l * abs(m - centroid) ** 2)
        for l, m in zip(lengths, middles, strict=True)
    ]
    sums = [tidy(sum(column)) for column in zip(*values, strict=True)]
    work.add(
        Table(
            f"Each line, with {eccentric.lengths_in(work)}; $r$ is from its middle to the centroid",
            ["Line", "$l$", "$x$", "$y$", "$lx$", "$ly$", "$l^3/12$", "$lr^2$"],
            [[str(n), *map(figure, row)] for n, row in enumerate(values, 1)],
            totals=["Sum", figure(sums[0]), "", "", *map(figure, sums[3:])],
        )
    )
    L = Symbol("L", sums[0], work.unit(SIZE))
    area, modulus = work.unit(AREA), work.unit(MODULUS)
    x_bar = work.step("x̄", Symbol("Σlx", sums[3], area) / L, SIZE, "Centroid", answer="x_bar")
    work.step("ȳ", Symbol("Σly", sums[4], area) / L, SIZE, "Its height", answer="y_bar")
    polar = Symbol("Σl^3/12", sums[5], modulus) + Symbol("Σlr^2", sums[6], modulus)
    J = work.step("J", polar, MODULUS, "Polar moment, for a unit throat", answer="J")
    return Lines(tuple((a - centroid, b - centroid) for a, b in segments), L, x_bar, J)


def _by_center(work: Work, line: Line, lines: Lines) -> Symbol:
    """The length of weld, loaded along its axis, that is as strong as the group."""
    elements = divided(lines.segments, ELEMENTS)
    balance = eccentric.found(deformation.balance_weld(elements, line.direction, line.moment), "at")
    strains = deformation.weld_strains(elements, balance.movements)
    if work.purpose is Purpose.PAGE:
        _show_elements(work, elements, balance, strains)

    work.section("Instantaneous center of rotation", "Manual Part 8", concept="eccentric-groups")
    r0 = None if balance.center is None else eccentric.lever_arm(work, line, balance.center)
    first = max(strains, key=lambda strain: strain.deformation / strain.fracture)
    work.note(
        f"Element {strains.index(first) + 1} breaks first. Each other deforms in step with its movement."
    )
    angle: Expr = Symbol("θ", round(first.angle, 9), work.unit(ANGLE))
    degrees: Expr = Symbol("θ", angle.value, work.unit(NUMBER))
    limit = minimum(deformation.weld_fracture(degrees), deformation.WELD_LIMIT)
    Du = work.step("Δ_u/w", limit, NUMBER, "Its deformation at fracture")
    Dm = work.step("Δ_m/w", deformation.weld_peak(degrees), NUMBER, "At its maximum stress")
    p: Expr = work.step("p", Du / Dm, NUMBER, "Their ratio")
    stress = welds.direction_factor(angle) * deformation.weld_mobilized(p)
    work.step("f", stress, NUMBER, "Its stress, over 0.60$F_EXX$")

    title, middles = "Effective length of weld", [e.middle for e in elements]
    if r0:
        moment = Symbol("Σflr", eccentric.moment_about_center(balance, middles), work.unit(AREA))
        remark = "The load's moment about the center equals the elements'."
        worth = work.step("L_e", moment / r0, SIZE, title, remark=remark)
    else:
        remark = "The group slides without turning, so the elements' forces simply add."
        worth = work.step(
            "L_e", Symbol("Σfl", balance.load, lines.L.unit), SIZE, title, remark=remark
        )
    eccentric.show_equilibrium(
        work, line, balance, f"the strength of {work.one(SIZE).amount} of weld"
    )
    forces = tuple(
        (element.middle, force / abs(element.run), "")
        for element, force in list(zip(elements, balance.forces, strict=True))[1::3]
    )
    work.add(
        Group(
            "The forces along the welds at failure",
            work.system,
            (),
            lines.segments,
            line.through,
            line.direction,
            forces,
            balance.center,
        )
    )
    return worth


def _show_elements(
    work: Work, elements: tuple[Element, ...], balance: Balance, strains: list[deformation.Strained]
) -> None:
    work.section(
        f"The welds as {len(elements)} short elements, at failure",
        folded=True,
        concept="eccentric-groups",
    )
    columns, rows = ["", "$x$", "$y$", "$l$", "$θ$", "$Δ/w$", "$f$"], []
    for n, ((middle, run), strain) in enumerate(zip(elements, strains, strict=True), 1):
        values = [
            middle.real,
            middle.imag,
            abs(run),
            strain.angle,
            strain.deformation,
            strain.stress,
        ]
        if balance.center is not None:
            r = abs(middle - balance.center)
            values += [r, strain.stress * abs(run) * r]
        rows.append([str(n), *map(figure, values)])
    columns += ["$r$", "$flr$"] if balance.center is not None else []
    title = f"With {eccentric.lengths_in(work)}; $θ$ is between the force and the weld's axis"
    work.add(Table(title, columns, rows))


def _size_needed(work: Work, FEXX: Symbol, worth: Symbol, required: Symbol) -> Symbol:
    work.section("Required size")
    trial = work.by_system(1 / 16, 1).named("w_1")
    work.note(f"Strength is in proportion to size, so first take {work.measurement(trial.value)}.")
    unit = welds.per_length(work, FEXX, trial)
    needed = work.step("w_req", trial * required / (unit * worth), SIZE, "Required size")
    w = work.symbol("", next(welds.standard_sizes(work, needed.value)), SIZE)
    return work.step("w", w, SIZE, "The next standard size", exact=True)
