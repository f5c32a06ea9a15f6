"""A whole solution as HTML."""

from dataclasses import dataclass
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe

from designs.calc import numbers
from designs.calc.reading.typed import Doubt
from designs.calc.working.solution import LimitState, Section, Solution
from designs.concepts import concept_url, concepts
from designs.links import problem_url, retyped_url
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


def rereadings(doubts: list[Doubt], address: str) -> list[tuple[str, str]]:
    """For each doubtful value, its other reading and the link that takes it."""
    return [(doubt.other, retyped_url(address, doubt)) for doubt in doubts]


def solution_html(
    solution: Solution, linked: bool = True, address: str = "", anchor: str = "solution"
) -> SafeString:
    """Without `linked`, nothing in it points into the app. `address` is that of its form.

    The ids of its parts start with `anchor`, so that several can share a page.
    """
    doubts = solution.doubts if linked else []
    if solution.written:
        concept = concepts().get(solution.written.concept) if linked else None
        url = concept_url(concept.name) if concept else ""
        return render(
            "solution/written.html", {"solution": solution, "concept": concept, "url": url}
        )
    ids = {id(section): f"{anchor}-{n}" for n, section in enumerate(solution.sections, 1)}

    def worked(section: Section) -> Worked:
        concept = section.concept if linked else ""
        blocks = "".join(html.block(block, solution.system, concept) for block in section.blocks)
        why = concept and concept_url(concept)
        return Worked(section, ids[id(section)], html.prose(section.title), why, mark_safe(blocks))

    context = {
        "leads": [(lead.label, problem_url(lead.problem)) for lead in solution.leads if linked],
        "rereadings": doubts and rereadings(doubts, address or problem_url(solution.document)),
        "solution": solution,
        "anchor": anchor,
        "basis": basis(solution),
        "bars": _bars(solution, ids),
        "check": [
            (html.prose(solution.label(n)), v.outcome, html.prose(v.message))
            for n, v in solution.check.items()
        ],
        "loaded": any(state.ratio for state in solution.limit_states),
        "givens": givens_html(solution, linked),
        "figures": [html.figure(figure) for figure in solution.figures],
        "sections": list(map(worked, solution.sections)),
        "has_contents": len(solution.sections) >= FEWEST_WITH_CONTENTS,
        **{
            name: [html.prose(text) for text in getattr(solution, name)]
            for name in ("headline", "warnings", "assumptions", "not_checked")
        },
    }
    return render("solution/solution.html", context)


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
