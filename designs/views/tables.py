"""The shape, steel and bolt tables. They are open to everyone."""

import csv
from collections.abc import Iterator
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from designs import tables
from designs.calc import numbers
from designs.calc.aisc.materials import thickness_range
from designs.calc.basis import Edition, Method, System
from designs.calc.catalogue import Catalogue
from designs.calc.catalogue.properties import PROPERTIES
from designs.calc.catalogue.shape_table import ShapeRow
from designs.calc.catalogue.shapes import FAMILY_FORMS, Shape
from designs.calc.catalogue.steels import Grade
from designs.calc.errors import Unreadable
from designs.calc.working.figures import CrossSection
from designs.calc.working.work import Work
from designs.catalogue import current_catalogue
from designs.kinds.shared import leads
from designs.links import problem_url, shape_url
from designs.render import html

ROWS_ON_A_PAGE = 100


def _system(request: HttpRequest) -> System:
    return System.SI if request.GET.get("units", "").upper() == "SI" else System.US


@require_safe
def shapes(request: HttpRequest) -> HttpResponse:
    system = _system(request)
    search, family, edition, where, sort = (
        request.GET.get(key, "")[:200] for key in ("q", "family", "edition", "where", "sort")
    )
    query = tables.Query(system, search, family, edition, where, sort)
    rows, columns = query.run(current_catalogue().shapes)
    if request.GET.get("format") == "csv" and not query.errors:
        return _as_csv(rows, system)
    page = Paginator(rows, ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "name": "shapes",
        "query": query,
        "page": page,
        "families": FAMILY_FORMS,
        "editions": list(Edition),
        "properties": PROPERTIES,
        "columns": [
            {
                "key": key,
                "about": PROPERTIES[key],
                "unit": tables.unit_label(key, system),
                "sort": f"-{key}" if query.sort == key else key,
            }
            for key in columns
        ],
        "rows": [
            (
                row.name_in(system),
                shape_url(row.name, system),
                [tables.cell(tables.values_of(row, system).get(key)) for key in columns],
            )
            for row in page
        ],
    }
    return render(request, "tables/shapes.html", context)


def _as_csv(rows: list[ShapeRow], system: System) -> HttpResponse:
    """Every cell is a number or a designation, so none can run as a formula."""
    response = HttpResponse(
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": 'attachment; filename="shapes.csv"'},
    )
    keys = [key for key in PROPERTIES if any(key in row.us for row in rows)]
    response.write("\ufeff")  # Excel reads UTF-8 only after this mark.
    writer = csv.writer(response)
    writer.writerow(
        [
            "Shape",
            *(f"{key} ({tables.unit_label(key, system)})".removesuffix(" ()") for key in keys),
        ]
    )
    for row in rows:
        values = tables.values_of(row, system)
        writer.writerow(
            [row.name_in(system), *(f"{values[key]:.10g}" if key in values else "" for key in keys)]
        )
    return response


@require_safe
def shape(request: HttpRequest, name: str) -> HttpResponse:
    table, system = current_catalogue().shapes, _system(request)
    try:
        listed = table.find(name.replace("_", "/"), System.US).listed_as
        if not listed:
            raise Unreadable(
                "Plates and pairs of channels have no page: they are not in the tables."
            )
    except Unreadable as error:
        return render(request, "404.html", {"reason": error}, status=404)
    row = next(row for row in table.rows if row.name == listed)
    found, values = table.shape(row, system), tables.values_of(row, system)
    other = System.US if system is System.SI else System.SI
    context = {
        "name": "shapes",
        "shape": found,
        "other": {"name": row.name_in(other), "system": other, "url": shape_url(row.name, other)},
        "manuals": numbers.listing([edition.manual for edition in row.editions]),
        "figure": html.figure(CrossSection("", found)),
        "rows": [
            (found.describe(key), tables.cell(values[key]), tables.unit_label(key, system))
            for key in PROPERTIES
            if key in values
        ],
        "leads": list(_leads(found)),
    }
    return render(request, "tables/shape.html", context)


def _leads(shape: Shape) -> Iterator[tuple[str, str]]:
    basis = {"units": shape.system, "edition": shape.editions[0]}
    for label, problem in (
        ("As a tension member", {"kind": leads.TENSION_MEMBER, "shape": shape.name}),
        ("As a column", {"kind": leads.COLUMN, "shape": shape.name}),
        ("As a beam", {"kind": leads.BEAM, "shape": shape.name}),
        ("In a built-up section", {"kind": leads.SECTION, "parts": [{"shape": shape.name}]}),
        ("Its steel grade", {"kind": leads.MATERIAL, "shape": shape.name}),
    ):
        yield label, problem_url(basis | problem)


@require_safe
def steels(request: HttpRequest) -> HttpResponse:
    catalogue, system = current_catalogue(), _system(request)
    grades = [
        (grade.name, list(_steel_rows(catalogue, grade, system)))
        for grade in catalogue.steels.grades
    ]
    return render(
        request, "tables/steels.html", {"name": "steels", "grades": grades, "system": system}
    )


def _steel_rows(catalogue: Catalogue, grade: Grade, system: System) -> Iterator[dict[str, Any]]:
    for row in grade.rows:
        work = Work(catalogue, row.editions[0], Method.LRFD, system)
        yield {
            "product": row.product,
            "thickness": thickness_range(work, row, grade.rows_for(row.product, work.edition))
            or "any",
            "Fy": numbers.trimmed(row.Fy[system]),
            "Fu": numbers.trimmed(row.Fu[system]),
            "editions": f"{row.editions[0]} only" if len(row.editions) == 1 else "",
        }


@require_safe
def bolts(request: HttpRequest) -> HttpResponse:
    fasteners, system = current_catalogue().fasteners, _system(request)
    written = numbers.fraction if system is System.US else numbers.trimmed
    context = {
        "name": "bolts",
        "system": system,
        "grades": [
            (
                grade,
                [
                    numbers.trimmed(stress[system])
                    for stress in (grade.Fnt, grade.Fnv_threads_in, grade.Fnv_threads_out)
                ],
            )
            for grade in fasteners.grades
        ],
        "sizes": [
            [
                *map(
                    written,
                    (
                        s.diameter,
                        s.standard_hole,
                        s.oversized_hole,
                        s.short_slot,
                        s.long_slot,
                        s.least_edge,
                    ),
                ),
                *(
                    numbers.trimmed(s.pretension[name]) if name in s.pretension else ""
                    for name in ("A325", "A490")
                ),
            ]
            for s in fasteners.sizes
            if s.system is system
        ],
        "electrodes": [
            (electrode.name, numbers.trimmed(electrode.FEXX[system]))
            for electrode in fasteners.electrodes
        ],
    }
    return render(request, "tables/bolts.html", context)
