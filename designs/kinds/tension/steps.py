"""The steps that every connection takes."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace

from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Shape, plate
from designs.calc.errors import Missing, Refusal
from designs.calc.units import FORCE, NUMBER
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import LimitState, Section
from designs.calc.working.work import About, Work
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension.inputs import Attached, Connection

Counts = Callable[[str], bool]  # whether the problem asks for a limit state


@contextmanager
def if_it_counts(work: Work, counts: Counts, name: str) -> Iterator[None]:
    """A limit state that the problem leaves out is worked only if its values happen to be given."""
    sections = work.solution.sections
    before = len(sections)
    try:
        yield
    except Missing:
        if counts(work.part.prefix + name):
            raise
        del sections[before:]
        work.findings.leave_unchecked(
            f"{name.replace('_', ' ').capitalize()}, which the problem leaves out."
        )


def yielding(work: Work, member: Member, counts: Counts) -> tuple[Symbol, LimitState | None]:
    work.section(
        "Tensile yielding", "Section J4.1(a)" if work.part.is_connecting else "Section D2(a)"
    )
    Ag = chapter_d.gross_area(work, member)
    with if_it_counts(work, counts, "yielding"):
        return Ag, limit_state(work, "yielding", chapter_d.tensile_yielding(work, member.steel, Ag))
    work.solution.sections[-1] = Section(
        work.part.heading("Gross area"), blocks=work.solution.sections[-1].blocks
    )
    if not work.solution.sections[-1].blocks:
        work.solution.sections.pop()
    return Ag, None


def begin_rupture(work: Work) -> None:
    work.section(
        "Tensile rupture", "Section J4.1(b)" if work.part.is_connecting else "Section D2(b)"
    )


def finish_rupture(work: Work, member: Member, An: Symbol, U: Symbol) -> LimitState:
    Ae = chapter_d.effective_area(work, An, U)
    return limit_state(work, "rupture", chapter_d.tensile_rupture(work, member.steel, Ae))


def given_U_or(work: Work, connection: Connection | None, by_table: Callable[[], Symbol]) -> Symbol:
    if connection is None or connection.U is None:
        return by_table()
    U = work.givens.typed("U", connection.U, "Shear lag factor")
    return work.step(
        "U", U, NUMBER, "Shear lag factor, as given", answer="U", exact=True, concept="shear-lag"
    )


ENDLESS = (2000, 50_000)  # inches and millimeters: so wide that no block reaches an edge


def attached_shape(work: Work, attached: Attached) -> Shape:
    if attached.shape and attached.thickness:
        raise Refusal("attached.thickness", "Give the part's shape or its thickness, but not both.")
    if attached.shape:
        return attached.shape
    if not attached.thickness:
        raise Missing("attached.shape", "Name the part, or give its thickness.")
    endless = plate(attached.thickness.value, work.by_system(*ENDLESS).value, work.system)
    return replace(endless, name=f"a plate {work.measurement(attached.thickness.value)} thick")


def about_attached(work: Work, is_plate: bool) -> AbstractContextManager[None]:
    return work.about(About("attached_", "Gusset" if is_plate else "Attached member", is_plate))


def all_of(work: Work, count: int, state: LimitState) -> LimitState:
    """The strength of `count` like parts, where `state` is that of one."""
    if count == 1:
        return state
    one, answer = state.available, state.name.removeprefix(work.part.prefix)
    both = work.step(f"Σ{one.name}", count * one, FORCE, f"All {count} together", answer=answer)
    return replace(state, available=both)
