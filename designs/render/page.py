"""A whole solution as HTML."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe

from designs.calc import numbers
from designs.calc.reading.typed import Doubt
from designs.calc.working.solution import Difference, LimitState, Section, Solution, SolvedCase
from designs.concepts import concept_url, concepts
from designs.links import aid_url, changed_url, problem_url, retyped_url
from designs.render import html
from designs.render.givens import givens_html
from designs.render.templates import render
from designs.render.text import basis

LONGEST_BAR = 3  # times the demand
FEWEST_WITH_CONTENTS = 4  # sections


class Worked(NamedTuple):
    section: Section
    id: str
    title: SafeString
    why: str
    blocks: SafeString
    aids: list[tuple[str, str]]


@dataclass(frozen=True)
class Bar:
    title: SafeString
    amount: str
    ratio: str
    percent: str
    demand_percent: str
    governs: bool
    passes: bool
    working: str  # the id of its section


class Outcome(NamedTuple):
    """The answer by one method."""

    method: str
    headline: list[SafeString]
    bars: list[Bar]
    is_loaded: bool
    fails: bool


def rereadings(doubts: list[Doubt], address: str) -> list[tuple[str, str]]:
    """For each doubtful value, its other reading and the link that takes it."""
    return [(doubt.other, retyped_url(address, doubt)) for doubt in doubts]


def solution_html(
    solution: Solution,
    linked: bool = True,
    address: str = "",
    anchor: str = "solution",
    differences: Sequence[Difference] | None = None,
) -> SafeString:
    """Without `linked`, nothing in it points into the app. `address` is that of its form.

    The ids of its parts start with `anchor`, so that several can share a page. `differences` are
    those that were asked for.
    """
    doubts = solution.doubts if linked else []
    if solution.written:
        concept = concepts().get(solution.written.concept) if linked else None
        url = concept_url(concept.name) if concept else ""
        return render(
            "solution/written.html", {"solution": solution, "concept": concept, "url": url}
        )
    ids = {
        id(each): f"{anchor}-{n}"
        for n, section in enumerate(solution.sections, 1)
        for each in section.lineage
    }

    def worked(section: Section) -> Worked:
        concept = section.concept if linked else ""
        blocks = "".join(html.block(block, solution.system, concept) for block in section.blocks)
        why = concept and concept_url(concept)
        aids = [(aid.label, aid_url(aid.name, aid.query)) for aid in section.aids if linked]
        title = html.prose(section.title)
        return Worked(section, ids[id(section)], title, why, mark_safe(blocks), aids)

    def switch(each: Difference) -> str:
        return (
            changed_url(address or problem_url(solution.document), each.changes) if linked else ""
        )

    leads = [
        (f"{case.label}: {lead.label}".removeprefix(": "), problem_url(lead.problem))
        for case in solution.by_method
        for lead in case.solution.leads
        if linked
    ]
    context = {
        "leads": leads,
        "rereadings": doubts and rereadings(doubts, address or problem_url(solution.document)),
        "solution": solution,
        "anchor": anchor,
        "basis": basis(solution),
        "outcomes": [] if solution.summary else [_outcome(c, ids) for c in solution.by_method],
        "summary": solution.summary and html.table(solution.summary),
        "differences": [
            (html.prose(each.text), switch(each))
            for each in (*solution.differences, *(differences or ()))
        ],
        "offers_differences": bool(address) and differences is None and not solution.summary,
        "none_differs": differences == [],
        "check": [
            (html.prose(solution.label(n)), v.outcome, html.prose(v.message))
            for n, v in solution.check.items()
        ],
        "givens": givens_html(solution, linked),
        "figures": [html.figure(figure) for figure in solution.figures],
        "sections": list(map(worked, solution.sections)),
        "has_contents": len(solution.sections) >= FEWEST_WITH_CONTENTS,
        **{
            name: [html.prose(text) for text in getattr(solution, name)]
            for name in ("warnings", "assumptions", "not_checked")
        },
    }
    return render("solution/solution.html", context)


def _outcome(case: SolvedCase, ids: dict[int, str]) -> Outcome:
    own = case.solution
    is_loaded = any(state.ratio for state in own.limit_states)
    headline = list(map(html.prose, own.headline))
    return Outcome(case.label, headline, _bars(own, ids), is_loaded, own.fails)


def _bars(solution: Solution, ids: dict[int, str]) -> list[Bar]:
    """Each strength against its demand, which is drawn at one place for all; or, with none, against the others."""
    states = solution.limit_states
    loaded = any(state.ratio for state in states)
    comparable = loaded or len({state.available.unit for state in states}) == 1
    lengths = [
        min(1 / s.ratio, LONGEST_BAR) if s.ratio else 0 if loaded else s.available.value
        for s in states
    ]
    longest = max(*lengths, loaded, 1e-9) if states else 1

    def bar(state: LimitState, length: float) -> Bar:
        ratio = state.ratio
        return Bar(
            html.prose(state.title),
            state.available.amount,
            numbers.ratio(ratio) if ratio else "",
            f"{100 * length / longest * comparable:.1f}",
            f"{min(100 / longest, 99.6):.1f}" if ratio else "",
            state is solution.governing,
            state.passes,
            ids.get(id(solution.working_of(state)), ""),
        )

    return list(map(bar, states, lengths))
