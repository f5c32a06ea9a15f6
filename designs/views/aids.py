"""The design tables. They are open to everyone."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from designs.aids import AIDS
from designs.aids.asking import Asked, read, shapes_of
from designs.aids.parts import Cell, Column, DesignAid, Listing
from designs.calc import numbers
from designs.calc.basis import Edition, Method, System
from designs.calc.errors import Refusal
from designs.calc.reading.inputs import BOTH
from designs.calc.reading.keys import as_query
from designs.calc.reading.readers import Choice, Context, without_controls
from designs.calc.working import markup
from designs.catalogue import current_catalogue
from designs.links import problem_url
from designs.render import html
from designs.teaching.spreadsheets import as_csv
from designs.views import defaults
from designs.views.downloads import download

SHAPES_ACROSS, SHAPES_ON_A_PAGE = 10, 40
LONGEST_VALUE = 200
MENUS = {**defaults.OPTIONS, "by": ["Zx", "Ix"]}
LABELS = {"edition": "AISC", "method": "Method", "units": "Units"}


@require_safe
def design_aid(request: HttpRequest, name: str) -> HttpResponse:
    if name not in AIDS:
        raise Http404
    aid, is_csv = AIDS[name], request.GET.get("format") == "csv"
    fields = {"q": "Shapes", "where": "Where"} if aid.forms else {}
    fields |= {} if "Fu" in aid.fields else {"Fy": "$F_y$"}
    fields |= {**aid.fields, **LABELS}
    typed = {} if request.GET else defaults.chosen(request)
    for key in fields.keys() & request.GET.keys():
        typed[key] = without_controls(str(request.GET[key]))[:LONGEST_VALUE].strip()
    context: dict[str, Any] = {"name": f"aid-{name}", "aid": aid}
    errors: dict[str, str] = {}
    try:
        asked = _asked(aid, typed, None if is_csv else request.GET.get("page", ""), context)
        listings = [(each.method, listing) for each in asked for listing in aid.make(each)]
        if is_csv:
            return _as_csv(name, listings, asked[0].system)
        context["listings"] = [_shown(aid, *each, asked[0].system) for each in listings]
        context |= {
            "left_out": asked[0].left_out,
            "basis": f"AISC {asked[0].edition}",
            "query": as_query(typed | {"format": "csv"}),
        }
    except Refusal as refusal:
        errors[refusal.key] = refusal.message
    hints = {"q": aid.usual_shapes, "where": "d < 20", "Fy": "the usual", "Cb": "1"}
    context["fields"] = [
        (key, label, typed.get(key, ""), MENUS.get(key), hints.get(key, ""), errors.get(key))
        for key, label in fields.items()
    ]
    return render(request, "tables/aid.html", context, status=400 if errors and is_csv else 200)


def _asked(
    aid: DesignAid, typed: dict[str, str], page: str | None, shown: dict[str, Any]
) -> list[Asked]:
    """Once for each method. With `page`, a table that has its shapes across takes only some."""
    context = Context(current_catalogue())
    for key, options in defaults.OPTIONS.items():
        typed[key] = read(typed, key, Choice(*options), context) or options[0]
    context = Context(context.catalogue, Edition(typed["edition"]), System(typed["units"]))
    shapes = shapes_of(typed, context, aid.usual_shapes, aid.forms) if aid.forms else []
    if aid.has_shapes_across and page is not None:
        shown["page"] = Paginator(shapes, SHAPES_ON_A_PAGE).get_page(page)
        shapes = list(shown["page"])
    methods = list(Method) if typed["method"] == BOTH else [Method(typed["method"])]
    return [Asked(context, method, typed, shapes) for method in methods]


def _shown(aid: DesignAid, method: Method, listing: Listing, system: System) -> dict[str, Any]:
    def cell(each: Cell, column: Column) -> tuple[str, str]:
        if each.value is None:
            return "", ""
        number = numbers.rounded(each.value / column.measure.unit(system).size)
        return number, problem_url(each.problem) if each.problem else ""

    heads = [(c.group, c.label, c.measure.unit(system).printed) for c in listing.columns]
    rows = [(row, list(map(cell, row.cells, listing.columns))) for row in listing.rows]
    shown = {"listing": listing, "method": method, "heads": heads, "rows": rows}
    shown["figure"] = listing.figure and html.figure(listing.figure)
    shown["units"] = _common_unit(heads)
    if aid.has_shapes_across:
        starts = range(0, len(rows), SHAPES_ACROSS)
        shown["across"] = [_turned(heads, rows[n : n + SHAPES_ACROSS]) for n in starts]
    return shown


def _common_unit(heads: list[tuple[str, str, str]]) -> str:
    units = {unit for _, _, unit in heads}
    return units.pop() if len(units) == 1 else ""


def _turned(heads: list[tuple[str, str, str]], rows: list[Any]) -> dict[str, Any]:
    lines = zip(heads, zip(*(cells for _, cells in rows), strict=True), strict=True)
    groups = []
    for group, run in groupby(lines, lambda line: line[0][0]):
        own = list(run)
        groups.append((group, _common_unit([head for head, _ in own]), own))
    return {"names": [row.label for row, _ in rows], "groups": groups}


def _as_csv(name: str, listings: list[tuple[Method, Listing]], system: System) -> HttpResponse:
    """Every cell is a number or our own words, so none can run as a formula."""

    def lines() -> Iterator[list[str]]:
        first = listings[0][1]
        units = [column.measure.unit(system) for column in first.columns]
        heads = [
            f"{column.group.removeprefix('Properties')} {column.label} ({unit.name})"
            for column, unit in zip(first.columns, units, strict=True)
        ]
        yield [
            first.heading,
            *(h.strip().removesuffix(" ()") for h in heads),
            "Bold",
            "Method",
            "Table",
        ]
        for method, listing in listings:
            for row in listing.rows:
                values = (
                    "" if cell.value is None else f"{cell.value / unit.size:.6g}"
                    for cell, unit in zip(row.cells, units, strict=True)
                )
                yield [row.label, *values, "yes" * row.is_bold, method, listing.title]

    rows = [list(map(markup.plain, line)) for line in lines()]
    return download(as_csv(rows), "text/csv; charset=utf-8", name, "csv")
