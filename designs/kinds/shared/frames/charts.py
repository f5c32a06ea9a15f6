"""G at each end of a column, and K from the alignment chart's equation."""

from designs.calc.aisc import stability
from designs.calc.aisc.materials import Member, reference_to, table_value
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import ANGLE, FORCE, INERTIA, NUMBER, SPAN
from designs.calc.working.expressions import Constant, Expr, Symbol, literal, total
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Equation, Given
from designs.calc.working.work import About, Work
from designs.kinds.shared import demand
from designs.kinds.shared.frames.figures import AlignmentChart, FrameJoint, SubFrame
from designs.kinds.shared.frames.inputs import SUPPORTS, Frame, Joint, Piece

# By whether the frame sways: what a girder's stiffness is multiplied by.
FAR_ENDS: dict[bool, dict[str, Expr]] = {
    False: {"pinned": Constant(1.5), "fixed": Constant(2)},
    True: {"pinned": Constant(0.5), "fixed": Constant(2) / 3},
}

G_INVERTED = Mistake(
    "G_inverted",
    "putting the girders over the columns",
    "$G$ is the columns' $I/L$ over the girders'.",
    "effective-length",
)
WRONG_CHART = Mistake(
    "wrong_chart",
    "reading the other alignment chart",
    "$K$ is at least 1 in a frame that sways, and at most 1 in a braced one.",
    "effective-length",
)
FAR_END_IGNORED = Mistake(
    "far_end_ignored",
    "ignoring how a girder's far end is held",
    "A pinned or fixed far end changes its stiffness.",
    "effective-length",
)


def effective_length_factor(work: Work, problem: Frame) -> tuple[Symbol, Symbol, Symbol]:
    """K, and G at the top and at the bottom."""
    ends = {"top": problem.top, "bottom": problem.bottom}
    work.givens.add(
        Given("Frame", "sidesway uninhibited" if problem.sway else "sidesway inhibited")
    )
    column = own_column(problem)
    work.illustrate(_sub_frame(work, problem, column))
    tau = _stiffness_reduction(work, problem, column)
    GA, GB = (_stiffness_ratio(work, name, end, problem.sway, tau) for name, end in ends.items())

    work.section("Effective length factor", f"Commentary Eq. C-A-7-{2 if problem.sway else 1}")
    root, half_turn = (
        stability.chart_K(GA.value, GB.value, problem.sway != work.student.errs(WRONG_CHART)),
        work.symbol("", 180, ANGLE),
    )
    left, right = stability.chart_sides(GA, GB, work.symbol("K", root), half_turn, problem.sway)
    work.add(Equation("The equation behind the chart", left - right))
    K = work.step("K", Symbol("", root, GA.unit), NUMBER, "Its root, by trial", answer="K")
    work.add(
        AlignmentChart(
            "The alignment chart, which is read to about 2%",
            problem.sway,
            GA.value,
            GB.value,
            K.value,
        )
    )

    work.findings.assume(
        "The charts' own assumptions hold: rigid joints, girders with little axial force, and "
        "all the story's columns buckling together."
    )
    if problem.sway:
        work.findings.leave_unchecked("Leaning columns, which raise $K$ in a frame that sways.")

    return K, GA, GB


def of_axis(work: Work, frame: Frame, axis: str) -> Symbol:
    """For a member's own problem. The frame's values and answers are kept apart from the member's."""
    answers, figures = dict(work.solution.answers), work.solution.figures
    drawn, first = len(figures), len(work.solution.sections)
    try:
        with work.about(About("frame_", f"Frame for K{axis}")):
            K, _, _ = effective_length_factor(work, frame)
    except Refusal as refusal:
        raise type(refusal)(f"K{axis}.{refusal.key}", refusal.message) from refusal
    work.solution.sections[first].blocks[:0] = figures[drawn:]
    del figures[drawn:]
    for section in work.solution.sections[first:]:
        section.concept = section.concept or "effective-length"
    work.solution.answers = answers
    title = f"Effective length factor about ${axis}$"
    return work.step(f"K_{axis}", K, NUMBER, title, answer=f"K{axis}")


def _are_alike(*pieces: Piece) -> bool:
    first, second = ((p.shape, p.I and p.I.value, p.length.value, p.axis) for p in pieces)
    return first == second


def own_column(problem: Frame) -> Piece | None:
    """The column whose K is wanted: one that both ends list, or else the first."""
    joints = [end for end in (problem.top, problem.bottom) if isinstance(end, Joint)]

    if not joints:
        return None
    shared = (
        one
        for one in joints[0].columns
        if any(_are_alike(one, other) for other in joints[-1].columns)
    )
    return next(shared, joints[0].columns[0])


def _stiffness_reduction(work: Work, problem: Frame, column: Piece | None) -> Symbol | None:
    if problem.load is None:
        if problem.steel:
            raise Missing(
                "load", "The steel matters only to τb, which needs the column's load too."
            )
        return (
            work.givens.typed("τ_b", problem.tau_b, "Stiffness reduction")
            if problem.tau_b
            else None
        )
    if problem.tau_b or demand.unknown_key(problem.load):
        raise Refusal("load", "Give τb, or the known load that it is worked from, but not both.")
    if column is None or column.shape is None:
        raise Refusal("load", "To work τb out, name the column's shape at one of its ends.")
    Pr = demand.required_strength(work, problem.load, False, FORCE, "P", "tension").named("P_r")
    member = Member(work, column.shape, problem.steel)
    work.section("Stiffness reduction", "Section C2.3")
    work.findings.assume(
        "The column has no slender elements, and every column at a joint has its $τ_b$."
    )
    try:
        tau = stability.stiffness_reduction(work, Pr, member.steel.Fy * member["A"])
    except stability.Unstable as error:
        raise Refusal("load", str(error)) from error
    work.findings.answer("tau_b", tau)
    return tau


def _stiffness_ratio(
    work: Work, name: str, end: Joint | Quantity | str, sway: bool, tau: Symbol | None
) -> Symbol:
    work.section(f"The {name} joint", "Commentary Eq. C-A-7-3")
    symbol, answer = "G_A" if name == "top" else "G_B", f"G_{name}"
    if isinstance(end, str):
        remark = "No real support is perfectly pinned or perfectly fixed."
        return work.step(
            symbol,
            literal(SUPPORTS[end]),
            NUMBER,
            f"For a {end} support",
            answer=answer,
            remark=remark,
            exact=True,
        )
    ratio: Expr
    if isinstance(end, Quantity):
        ratio = work.givens.typed(f"G_{name}", end, f"Stiffness ratio at the {name}")
    else:
        columns = [
            _stiffness(work, piece, f"{name}.columns.{n}", f"c{n}")
            for n, piece in enumerate(end.columns, 1)
        ]
        girders = []
        for n, girder in enumerate(end.girders, 1):
            own, factor = (
                _stiffness(work, girder, f"{name}.girders.{n}", f"g{n}"),
                FAR_ENDS[sway].get(girder.far_end),
            )
            girders.append(
                factor * own if factor and not work.student.errs(FAR_END_IGNORED) else own
            )
            if factor:
                work.note(
                    f"Girder {n} is {girder.far_end} at its far end, which changes its stiffness by the factor shown."
                )
        if work.student.errs(G_INVERTED):
            return work.step(symbol, total(girders) / total(columns), NUMBER, "", answer=answer)
        ratio = total(columns) / total(girders)
    return work.step(
        symbol, tau * ratio if tau else ratio, NUMBER, "Columns over girders", answer=answer
    )


def _stiffness(work: Work, piece: Piece, key: str, mark: str) -> Expr:
    if bool(piece.shape) == bool(piece.I):
        raise (Refusal if piece.I else Missing)(
            f"{key}.shape", "Give its shape or its moment of inertia."
        )
    place, role, number = key.split(".")
    reference = reference_to(piece.shape) if piece.shape else None
    work.givens.add(
        Given(
            f"{place.capitalize()} {role[:-1]} {number}",
            _described(work, piece),
            reference=reference,
        )
    )
    I = work.symbol("", piece.I.value, INERTIA) if piece.I else None
    if piece.shape:
        I = table_value(work, piece.shape, f"I{piece.axis}", name_shape=True)
    assert I is not None
    return I.named(f"I_{mark}") / work.symbol(f"L_{mark}", piece.length.value, SPAN)


def _described(work: Work, piece: Piece) -> str:
    size = (
        piece.shape.name
        if piece.shape
        else work.measurement(piece.I.value, INERTIA)
        if piece.I
        else "?"
    )
    return f"{size}{' about y' if piece.axis == 'y' else ''}, {work.measurement(piece.length.value, SPAN)}"


def _sub_frame(work: Work, problem: Frame, column: Piece | None) -> SubFrame:
    def drawn(end: Joint | Quantity | str) -> FrameJoint:
        if not isinstance(end, Joint):
            return FrameJoint(end if isinstance(end, str) else "", "", [])
        own = next((n for n, p in enumerate(end.columns) if column and _are_alike(p, column)), 0)
        labels = [_described(work, piece) for n, piece in enumerate(end.columns) if n != own]
        return FrameJoint(
            "", "".join(labels), [(_described(work, g), g.far_end) for g in end.girders]
        )

    return SubFrame(
        "The column and the members that hold it",
        _described(work, column) if column else "",
        drawn(problem.top),
        drawn(problem.bottom),
    )
