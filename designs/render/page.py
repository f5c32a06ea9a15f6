"""A whole solution as HTML: inside the app, or as one file that needs nothing else."""

import base64
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from designs.calc import numbers
from designs.calc.reading.typed import Doubt
from designs.calc.working.solution import Given, LimitState, Refused, Section, Solution
from designs.concepts import behind_section, concept_url, concepts
from designs.links import problem_url, reference_url, retyped_url
from designs.render import html
from designs.render.text import basis

LONGEST_BAR = 3  # times the demand


@dataclass(frozen=True)
class Bar:
    title: SafeString
    amount: str
    ratio: str
    percent: str
    demand_percent: str
    governs: bool
    passes: bool


def rereadings(doubts: list[Doubt], address: str) -> list[tuple[str, str]]:
    """For each doubtful value, its other reading and the link that takes it."""
    return [(doubt.other, retyped_url(address, doubt)) for doubt in doubts]


def solution_html(solution: Solution, linked: bool = True, address: str = "") -> SafeString:
    """Without `linked`, nothing in it points into the app. `address` is that of its form."""
    doubts = solution.doubts if linked else []

    if solution.written:
        concept = concepts().get(solution.written.concept) if linked else None
        return render_to_string("solution/written.html", {"solution": solution, "concept": concept})

    def worked(section: Section) -> tuple[Section, SafeString, str, SafeString]:
        concept = behind_section(solution.kind, section) if linked else ""
        blocks = "".join(html.block(block, solution.system, concept) for block in section.blocks)
        return section, html.prose(section.title), concept_url(concept), mark_safe(blocks)

    def listed(given: Given) -> dict[str, Any]:
        url = reference_url(given.reference, solution.system) if linked and given.reference else ""
        return {
            "label": given.label,
            "value": html.prose(given.statement),
            "source": given.source,
            "assumed": given.assumed,
            "url": url,
        }

    context = {
        "leads": [(lead.label, problem_url(lead.problem)) for lead in solution.leads if linked],
        "rereadings": doubts and rereadings(doubts, address or problem_url(solution.document)),
        "solution": solution,
        "basis": basis(solution),
        "bars": _bars(solution),
        "check": [
            (html.prose(solution.label(n)), v.outcome, html.prose(v.message))
            for n, v in solution.check.items()
        ],
        "loaded": any(state.ratio for state in solution.limit_states),
        "givens": [
            (
                subject,
                [
                    [listed(g) for g in part]
                    for _, part in groupby(givens, lambda g: bool(g.source))
                ],
            )
            for subject, givens in groupby(solution.givens, lambda given: given.subject)
        ],
        "sketches": [html.figure(drawing) for drawing in solution.sketches],
        "sections": list(map(worked, solution.sections)),
        **{
            name: [html.prose(text) for text in getattr(solution, name)]
            for name in ("headline", "warnings", "assumptions", "not_checked")
        },
    }
    return render_to_string("solution/solution.html", context)


def standalone_page(outcomes: Sequence[Solution | Refused]) -> str:
    parts = [
        solution_html(outcome, linked=False)
        if isinstance(outcome, Solution)
        else render_to_string(
            "solution/refused.html", {"number": number, "errors": outcome.errors.items()}
        )
        for number, outcome in enumerate(outcomes, 1)
    ]
    title = (
        outcomes[0].title
        if len(outcomes) == 1 and isinstance(outcomes[0], Solution)
        else "Solutions"
    )
    return render_to_string(
        "solution/standalone.html", {"title": title, "parts": parts, "style": _inline_style()}
    )


def _bars(solution: Solution) -> list[Bar]:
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
        )

    return list(map(bar, states, lengths))


def _inline_style() -> SafeString:
    def static(name: str) -> bytes:
        return Path(str(finders.find(name))).read_bytes()

    def embedded(found: re.Match[str]) -> str:
        return f'url("data:font/woff2;base64,{base64.b64encode(static(found[1])).decode()}")'

    style = "".join(static(f"css/{name}.css").decode() for name in ("base", "solution"))
    return mark_safe(re.sub(r'url\("\.\./([^"]+)"\)', embedded, style))
