"""A solution's blocks as HTML. Every piece of text is escaped on its way in."""

import re
from functools import lru_cache
from html import escape

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

from designs import figures
from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.working import markup
from designs.calc.working.solution import (
    Block,
    Comparison,
    Equation,
    Figure,
    Heading,
    Marked,
    Note,
    SideBySide,
    Step,
    Table,
)
from designs.concepts import concept_url
from designs.render import mathml
from designs.render.layout import Box, Value, as_keyed, signed_lines, step_lines
from designs.render.text import VERDICTS

# In pixels. Shrunk to fit a phone, anything wider would have text under 11 px, so it scrolls.
WIDEST_TO_SHRINK = 390


def prose(text: str) -> SafeString:
    return SafeString(markup.html(text))


def figure(item: Figure) -> SafeString:
    drawn = figures.draw(item)
    sort = "inset" if item.is_inset else "wide" if drawn.width > WIDEST_TO_SHRINK else ""
    caption = item.caption and format_html("<figcaption>{}</figcaption>", prose(item.caption))
    return format_html(
        '<figure class="{}"><div>{}</div>{}</figure>', sort, mark_safe(drawn.svg), caption
    )


def block(item: Block, system: System, concept: str = "") -> SafeString:
    """With `concept`, its section's, each step's title links to the page that explains it."""
    if isinstance(item, SideBySide):
        return _side_by_side(item, system, concept)
    url = concept and concept_url((isinstance(item, Step) and item.concept) or concept)
    if isinstance(item, Step):
        return _row(item.title, url, item.clause, _equated(step_lines(item, system)), item.remark)
    if isinstance(item, Heading):
        return format_html(
            '<h4>{} <span class="clause">{}</span></h4>', prose(item.title), item.clause
        )
    if isinstance(item, Equation):
        return _row(item.title, url, "", f'<span class="working">{_signed(item, system)}</span>')
    if isinstance(item, Comparison):
        return _row(
            item.title,
            url,
            item.clause,
            f'<span class="working">{_comparison(item, system)}</span>',
        )
    if isinstance(item, Note):
        clause = format_html(' <span class="clause">{}</span>', item.clause) if item.clause else ""
        return format_html('<p class="note">{}{}</p>', prose(item.text), clause)
    return table(item) if isinstance(item, Table) else figure(item)


def _side_by_side(item: SideBySide, system: System, concept: str) -> SafeString:
    columns = (
        (method, mark_safe("".join(block(each, system, concept) for each in blocks)))
        for method, blocks in item.columns.items()
    )
    return format_html(
        '<div class="methods">{}</div>',
        format_html_join("", '<div><p class="method">{}</p>{}</div>', columns),
    )


def equation(sides: list[Box], clause: str = "") -> SafeString:
    return format_html(
        '<div class="equation">{}<span class="clause">{}</span></div>',
        mark_safe(_equated(sides)),
        clause,
    )


def keyed(marked: Marked) -> SafeString:
    comes_to = _line(Value(numbers.trimmed(marked.line.value, 4)), "=")
    line = _line(as_keyed(marked.line, marked.wrong))
    return SafeString(f'<div class="equation"><span class="working">{line}{comes_to}</span></div>')


def _equated(sides: list[Box]) -> str:
    name, *rest = sides
    working = "".join(_line(box, "=") for box in rest)
    return f'{_line(name)}<span class="working">{working}</span>'


def _signed(item: Equation | Comparison, system: System) -> str:
    return "".join(_line(box, escape(sign)) for sign, box in signed_lines(item, system))


def _line(box: Box, relation: str = "") -> str:
    pieces = mathml.fragments(box)
    if relation:
        pieces[0] = f'<mo form="infix">{relation}</mo>{pieces[0]}'
    written = "".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
    return f'<span class="line">{written}</span>'


def _comparison(item: Comparison, system: System) -> str:
    lines = _signed(item, system)
    if item.passes is None:
        return lines + format_html('<span class="so">so {}</span>', prose(item.conclusion))
    outcome = "passes" if item.passes else "fails"
    return lines + format_html(
        '<strong class="verdict {}">{}</strong>', outcome, VERDICTS[item.passes]
    )


def _row(title: str, url: str, clause: str, equation: str, remark: str = "") -> SafeString:
    remark = remark and f'<p class="remark">{prose(remark)}</p>'
    how = f'<div class="how"><div class="equation">{equation}</div>{remark}</div>'
    return SafeString(f'<div class="step">{_what(title, url, clause)}{how}</div>')


@lru_cache(maxsize=1024)
def _what(title: str, url: str, clause: str) -> SafeString:
    words = prose(re.sub(r"(?<=\d) (?=[a-z])", "\u00a0", title))  # A number stays with its unit.
    return format_html(
        '<div class="what"><span>{}</span> <span class="clause">{}</span></div>',
        format_html('<a href="{}" tabindex="-1">{}</a>', url, words) if url else words,
        clause,
    )


def _is_number(cell: str) -> bool:
    return cell.lstrip("-")[:1].isdigit()


def table(table: Table) -> SafeString:
    def cells(tag: str, texts: list[str]) -> str:
        return "".join(f"<{tag}>{markup.html(text)}</{tag}>" for text in texts)

    rows = format_html_join(
        "",
        '<tr class="{}">{}</tr>',
        (
            ("marked" if n == table.marked else "", mark_safe(cells("td", row)))
            for n, row in enumerate(table.rows)
        ),
    )
    return format_html(
        '<div class="scroll" tabindex="0"><table class="{}">{}<thead><tr>{}</tr></thead>'
        "<tbody>{}</tbody>{}</table></div>",
        "numeric" if all(_is_number(row[1]) and _is_number(row[-1]) for row in table.rows) else "",
        format_html("<caption>{}</caption>", prose(table.title)) if table.title else "",
        mark_safe(cells("th", table.columns)),
        rows,
        mark_safe(f"<tfoot><tr>{cells('td', table.totals)}</tr></tfoot>" if table.totals else ""),
    )
