"""The kind `tension`: a member's strength, its adequacy, or the one unknown that makes it work."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from designs.calc.aisc import methods
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.materials import Member, steel_for
from designs.calc.catalogue.shapes import ByProperties, Shape
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, FORCE, SIZE
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.shared import demand, selection, verdict
from designs.kinds.shared.members import given_section
from designs.kinds.tension import bolted, other_ends, rods, steps, welded, whitmore
from designs.kinds.tension.inputs import (
    Bolted,
    GivenFactors,
    Pinned,
    Slotted,
    Tension,
    Threaded,
    Welded,
)


def solve(work: Work, problem: Tension) -> None:
    unknown_load = demand.unknown_key(problem.load)
    _refuse_unless_one_unknown(problem, unknown_load)
    required = None
    if problem.load and not unknown_load:
        required = demand.required_strength(
            work, problem.load, problem.half_live, FORCE, "P", "compression"
        )

    member, selected = None, None
    if isinstance(problem.connection, Threaded):
        states = rods.limit_states(work, problem, problem.connection, required)
    else:
        if problem.shape is UNKNOWN:
            assert required is not None
            selected = _select(work, problem, required)
        member = Member(
            work,
            selected.shape if selected else given_section(work, problem),
            problem.steel,
            is_designed=bool(selected),
        )
        states = _limit_states(work, problem, member, required)
    buckling: list[LimitState] = []
    counted = verdict.check_each(
        work, _in_tension(work, problem, states, buckling), required, problem.counts
    )
    if not counted:
        raise Refusal("check", "None of these limit states can be worked for this connection.")
    if member:
        _slenderness(work, problem, member)

    available = verdict.available_strength(work, counted, FORCE, "P")
    _mind_gusset_block(work, problem, available)
    if required and buckling:
        verdict.judge_each(work, [*counted, *buckling])
        verdict.declare(
            work, bool(work.solution.adequate) and not (selected and not selected.works)
        )
    elif required:
        verdict.judge(work, available, required, slender=bool(selected and not selected.works))
    elif problem.load:
        verdict.find_largest_load(work, problem.load, problem.half_live, available)


def _in_tension(
    work: Work, problem: Tension, states: Iterable[LimitState], reversed_: list[LimitState]
) -> Iterator[LimitState]:
    """The gusset's buckling is put aside, with its own demand, if the load reverses."""
    for state in states:
        if state.name != whitmore.BUCKLING:
            yield state
        elif problem.load and demand.unknown_key(problem.load):
            known = (
                value
                for _, values in problem.load.entries()
                if values is not UNKNOWN
                for value in values
            )
            if any(value.value < 0 for value in known):
                raise Refusal(
                    "load",
                    "The load can reverse, and buckle the gusset. Give each load a value, and both ways are checked.",
                )
        elif problem.load:
            found = demand.both_ways(
                work.scratch(), problem.load, problem.half_live, FORCE, "P", "load"
            )
            if pushed := found.get(True):
                work.check(state.available, pushed.size, "Check, against the reversed load")
                reversed_.append(replace(state, required=pushed.size))


def _mind_gusset_block(work: Work, problem: Tension, available: Symbol) -> None:
    block = work.solution.answers.get("attached_block_shear")
    is_counted = problem.attached and problem.attached.shape
    if block and block.symbol and not is_counted and block.symbol.value < available.value:
        work.findings.warn(
            f"The gusset is weaker in block shear between the bolt lines, at {block.symbol.amount}. "
            "Give its width, as a plate, to count that."
        )
        work.solution.proviso = "That is without the gusset's block shear: see the warning."


def _refuse_unless_one_unknown(problem: Tension, unknown_load: str | None) -> None:
    connection = problem.connection
    values = {
        "shape": problem.shape,
        "connection.length": getattr(connection, "length", None),
        "connection.size": getattr(connection, "size", None),
        "connection.diameter": getattr(connection, "diameter", None),
    }
    unknowns = [key for key, value in values.items() if value is UNKNOWN]
    if len(unknowns) + bool(unknown_load) > 1:
        raise SecondUnknown(unknowns[-1])
    develops = isinstance(connection, Welded | Slotted) and connection.develop == "yielding"
    is_balanced = isinstance(connection, Welded) and connection.balanced and not unknowns
    if (
        develops
        and not is_balanced
        and unknowns not in (["connection.length"], ["connection.size"])
    ):
        raise Refusal("connection.develop", 'This goes with a weld length or size of "?".')
    _refuse_unless_sized(problem)
    if unknowns and not problem.load and not develops:
        raise Missing("load", "Give the load to design for.")


def _refuse_unless_sized(problem: Tension) -> None:
    given = [key for key in ("width", "thickness") if getattr(problem, key)]
    if not problem.chooses_a_plate:
        for key in given:
            raise Refusal(key, 'This is for choosing a plate, and goes with among = ["PL"].')
    elif len(problem.among or ()) > 1:
        raise Refusal("among", "Choose among plates, or among shapes, but not both.")
    elif not given:
        raise Missing("width", "Give the plate's width or its thickness, and the other is found.")
    elif len(given) > 1:
        raise Refusal("thickness", "Give the plate's width or its thickness, but not both.")


def _limit_states(
    work: Work, problem: Tension, member: Member, required: Symbol | None
) -> Iterator[LimitState]:
    connection, attached = problem.connection, problem.attached
    if attached and not isinstance(connection, Bolted | Welded | Slotted):
        raise Refusal("attached", "An attached part needs a bolted, welded or slotted connection.")
    if problem.parts and not isinstance(connection, GivenFactors | None):
        raise Refusal(
            "connection.type",
            "For a built-up section, give the connection as U and the net share of the area.",
        )
    if (
        isinstance(connection, Welded | Slotted)
        and attached
        and not (attached.shape or attached.whitmore or connection.size)
    ):
        raise Missing(
            "attached.shape",
            "Name the part. A thickness alone is checked only at bolts, or welds of a known size.",
        )
    if problem.properties and isinstance(connection, Welded | Slotted):
        needing = {
            "connection.type": isinstance(connection, Slotted),
            "connection.length": connection.length is UNKNOWN,
            "connection.size": connection.size,
            "attached": attached,
        }
        for key in (key for key, is_given in needing.items() if is_given):
            raise Refusal(key, "This needs the shape, and not only its properties.")
    counts = problem.counts
    develops = isinstance(connection, Welded | Slotted) and connection.develop == "yielding"
    Ag, yielding = steps.yielding(work, member, lambda name: develops or counts(name))
    if yielding:
        yield yielding
    if isinstance(connection, Bolted):
        yield from bolted.limit_states(work, member, Ag, connection, attached, counts)
    elif isinstance(connection, Welded) and problem.properties:
        with steps.if_it_counts(work, counts, "rupture"):
            yield other_ends.welded_by_properties(work, member, Ag, connection)
    elif isinstance(connection, Welded | Slotted):
        target = yielding.available if develops and yielding else required
        yield from welded.limit_states(work, member, Ag, connection, attached, target, counts)
    elif isinstance(connection, Pinned):
        yield from other_ends.pinned(work, member, connection)
    else:
        assert connection is None or isinstance(connection, GivenFactors)
        with steps.if_it_counts(work, counts, "rupture"):
            yield from other_ends.by_factors(work, member, Ag, connection)


def _slenderness(work: Work, problem: Tension, member: Member) -> LimitState | None:
    if problem.length is None:
        work.findings.leave_unchecked("Slenderness, which needs the member's length.")
        return None
    if isinstance(shape := member.shape, ByProperties) and not (shape.has("rx") or shape.has("ry")):
        work.findings.leave_unchecked("Slenderness, which needs a radius of gyration.")
        return None
    work.section("Slenderness", "Section D1")
    ratio = chapter_d.slenderness(work, member, work.givens.typed("L", problem.length, "Length"))
    limit = work.symbol("", chapter_d.RECOMMENDED_SLENDERNESS)
    if not work.at_most(
        ratio, limit, "Recommended limit", "it is stiff enough", "it may sag or rattle"
    ):
        work.findings.warn_of_slenderness(
            f"The slenderness, {ratio.amount}, is over the {limit.amount} that Section D1 recommends."
        )
    if member.shape.piece or problem.parts:
        work.findings.leave_unchecked(
            "The spacing of the connectors between the pieces (Section D4)."
        )
    return LimitState("slenderness", "Slenderness", limit, ratio, is_a_limit=True)


def _select(work: Work, problem: Tension, required: Symbol) -> selection.Selection:
    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        member = Member(scratch, shape, problem.steel)
        buckling: list[LimitState] = []
        for state in _in_tension(
            scratch, problem, _limit_states(scratch, problem, member, required), buckling
        ):
            if problem.counts(state.name):
                yield replace(state, required=required)
        yield from buckling
        if slenderness := _slenderness(scratch, problem, member):
            yield slenderness

    def needs(scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        area = methods.nominal_needed(scratch, required, chapter_d.YIELDING, Fy)
        return {"A": area} if problem.counts("yielding") else {}

    selected = selection.select(work, problem, checks, needs)
    steel = steel_for(work.scratch(), problem.steel, selected.shape)
    work.section("Choosing a shape", concept="design-by-trial")
    if problem.counts("yielding"):
        area = methods.nominal_needed(work, required, chapter_d.YIELDING, steel.Fy)
        work.step(
            "A_g,req",
            area,
            AREA,
            "Required gross area, for yielding",
            "Eq. D2-1",
            answer="required_area",
        )
    else:
        area = methods.nominal_needed(work, required, chapter_d.RUPTURE, steel.Fu)
        work.step("A_e,req", area, AREA, "Required effective net area, for rupture", "Eq. D2-2")
    selection.show_trials(work, selected)
    for name, key in (("thickness", "t"), ("width", "b")) if problem.chooses_a_plate else ():
        if given := getattr(problem, name):
            work.givens.typed(key, given, f"Plate {name}")
        work.findings.answer(name, work.symbol("", selected.shape[key], SIZE))
    return selected
