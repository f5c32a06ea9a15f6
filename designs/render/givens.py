"""The Given list: what was stated, in columns; and under it a line for each table that was read."""

from collections import defaultdict
from html import escape
from itertools import groupby

from django.utils.safestring import SafeString

from designs.calc.working import markup
from designs.calc.working.solution import Given, Reference, Solution
from designs.links import reference_url

_ASSUMED = ' <span class="tag">assumed</span>'


def givens_html(solution: Solution, linked: bool) -> SafeString:
    def link(words: str, reference: Reference | None) -> str:
        if not (linked and reference):
            return words
        return f'<a href="{escape(reference_url(reference, solution.system))}">{words}</a>'

    written = []
    for subject, givens in groupby(solution.givens, lambda given: given.subject):
        stated, tables = [], defaultdict(list)
        for given in givens:
            if given.source:
                tables[given.source, given.reference].append(given)
            else:
                value = link(markup.html(given.statement), given.reference)
                tag = _ASSUMED if given.assumed else ""
                stated.append(
                    f"<div><dt>{markup.html(given.label)}</dt> <dd>{value}{tag}</dd></div>"
                )
        written.append(f"<h4>{escape(subject)}</h4>" if subject else "")
        written.append(f'<dl class="givens">{"".join(stated)}</dl>' if stated else "")
        for (source, reference), values in tables.items():
            heading = link(escape(table_heading(source, reference)), reference)
            written.append(
                f'<p class="looked-up"><span class="clause">{heading}</span> {" ".join(map(_value, values))}</p>'
            )
    return SafeString("".join(written))


def table_heading(source: str, reference: Reference | None) -> str:
    return f"{reference.shown}, {source}" if reference and reference.shown else source


def _value(given: Given) -> str:
    """A shape's properties go by their symbols alone, as the Manual prints them."""
    is_property = given.reference is not None and given.reference.table == "shape"
    label = "" if is_property else f"<small>{markup.html(given.label)}</small> "
    tag = _ASSUMED if given.assumed else ""
    return f'<span title="{escape(markup.plain(given.label))}">{label}{markup.html(given.statement)}{tag}</span>'
