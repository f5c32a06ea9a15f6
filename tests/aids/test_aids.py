"""The design tables: against published values, and against the solutions that their cells link to."""

import csv
import io
import random
import re
import tomllib
from html import unescape
from pathlib import Path

import pytest

from designs.aids import AIDS
from designs.aids.asking import Asked, shapes_of
from designs.calc.basis import Edition, Method, System
from designs.calc.reading.readers import Context
from designs.calc.working.solution import Step

pytestmark = pytest.mark.usefixtures("catalogue")
PUBLISHED = tomllib.loads((Path(__file__).parent / "published.toml").read_text("utf-8"))["value"]
ROUTES = {"3-2": "beams", "4-1a": "columns", "4-14": "critical-stress", "7-1": "bolts"}


def table(client, name, **query):
    reply = client.get(f"/aids/{name}/", {"format": "csv", **query})
    assert reply.status_code == 200
    heads, *rows = csv.reader(io.StringIO(reply.content.decode("utf-8-sig")))
    return {row[0]: dict(zip(heads, row, strict=True)) for row in reversed(rows)}


@pytest.mark.parametrize("case", PUBLISHED, ids=lambda c: f"{c['table']} {c['column']}")
def test_a_published_value(case, client):
    query = {"method": case["method"].replace("both", "LRFD"), "Fy": case.get("Fy", "")}
    query |= {"q": case.get("shape", ""), "ratios": case.get("row", "")}
    row = table(client, ROUTES[case["table"]], **query)[str(case.get("shape") or case["row"])]
    head = {"Pn": f"Lcy {case.get('row')} ", "1 in": "^1 in"}.get(case["column"], case["column"])
    value = next(value for name, value in row.items() if re.search(head, name))
    assert float(value) == pytest.approx(float(str(case["value"]).split()[0]), rel=0.01)


@pytest.mark.parametrize("name", AIDS)
@pytest.mark.parametrize(
    ("edition", "method", "system", "Fy"),
    [("360-16", "LRFD", "US", ""), ("360-22", "ASD", "SI", "450 MPa")],
)
def test_a_cell_is_the_answer_of_the_solution_that_it_links_to(
    name, edition, method, system, Fy, catalogue, solved
):
    aid, draw = AIDS[name], random.Random(name)
    context = Context(catalogue, Edition(edition), System(system))
    typed = {"Fy": Fy, "q": "W, M, C, HSS, Pipe"}
    shapes = draw.sample(shapes_of(typed, context, "", aid.forms), 30) if aid.forms else []
    cells = [
        (cell, column)
        for listing in aid.make(Asked(context, Method(method), typed, shapes))
        for row in listing.rows
        for cell, column in zip(row.cells, listing.columns, strict=True)
        if cell.value and cell.problem and (cell.answer or name == "bolts")
    ]
    for cell, column in draw.sample(cells, min(len(cells), 80)):
        answers = solved(dict(cell.problem)).answers
        at_the_hole = [a.value for key, a in answers.items() if key.startswith(("bear", "tear"))]
        expected = answers[cell.answer].value if cell.answer else min(at_the_hole)
        shown = cell.value / column.measure.unit(System(system)).size
        assert shown == pytest.approx(expected, rel=1e-3), cell.problem


def test_bold_marks_each_shape_that_no_other_beats(client, catalogue):
    rows = table(client, "beams")
    weight = {name: float(name.partition("X")[2]) for name in rows}
    strength = {name: float(row["φMpx (kip-ft)"]) for name, row in rows.items()}
    for name, row in rows.items():
        rivals = [n for n in rows if n != name and strength[n] >= strength[name]]
        if all((strength[n], weight[n]) != (strength[name], weight[name]) for n in rivals):
            assert bool(row["Bold"]) == all(weight[n] > weight[name] for n in rivals), name
    assert rows["W24X55"]["Bold"]


def test_the_chart_leads_with_the_shape_that_a_search_finds(client, answers):
    found = answers(
        {"kind": "beam", "shape": "?", "among": "W", "Lb": 15, "moment": {"factored": 300}},
        prefer="stronger",
    )
    rows = table(client, "beam-chart", Lb=15, M=300)
    assert [name for name, row in rows.items() if row["Bold"]] == [found["shape"]]
    assert "your point at 15.0, 300" in client.get("/aids/beam-chart/?Lb=15&M=300").text


@pytest.mark.parametrize("name", AIDS)
def test_a_page_links_to_solutions_and_takes_both_methods(name, client):
    page = client.get(f"/aids/{name}/?method=both&q=W10").text
    assert "LRFD" in page.partition("<h2>")[2]
    assert "ASD" in page.partition("<h2>")[2]
    link = unescape(re.search(r'<td><a href="([^"]+)"', page)[1])
    assert '<div class="answer' in client.get(link).text


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("beams/?Fy=50000", "no structural steel"),
        ("beams/?Fy=<b>", "is not a number"),
        ("beams/?q=L4X4", "This table is for an I-shape or a channel"),
        ("columns/?q=W99", "W99"),
        ("columns/?where=Q>3", "no property"),
        ("beam-chart/?Lb=10", "needs both"),
        ("bolts/?grades=A999", "no bolt grade"),
        ("combined/?method=WSD", "not one of the choices"),
    ],
)
def test_bad_input_is_named(address, said, client):
    page = client.get(f"/aids/{address}").text
    assert said in page
    assert "<b>" not in page
    assert client.get(f"/aids/{address}&format=csv").status_code == 400


def by_the_tables(solution):
    blocks = [b for section in solution.sections if section.aids for b in section.blocks]
    return [b.result.value / b.result.unit.size for b in blocks if isinstance(b, Step)]


@pytest.mark.parametrize("seed", range(40))
def test_the_manuals_way_comes_to_the_specifications(seed, solved):
    draw = random.Random(seed)
    basis = {"method": draw.choice(["LRFD", "ASD"]), "units": draw.choice(["US", "SI"])}
    shape = draw.choice(["W21X48", "W14X90", "W10X33", "W12X65", "W18X50"])
    beam = solved(
        {"kind": "beam", "shape": shape, "Lb": f"{draw.uniform(0, 16):.1f} ft", **basis},
        Cb=draw.choice([1, 1.3]),
    )
    assert by_the_tables(beam)[-1] == pytest.approx(beam.answers["flexure"].value, rel=0.01)
    length = draw.uniform(19, 24)  # Below 6 ft the table has no rows, and a reading is too low.
    column = solved(
        {"kind": "compression", "shape": draw.choice([shape, "HSS8X4X3/16", "Pipe6STD"]), **basis},
        length=f"{length:.2f} ft",
        Ly=f"{length / draw.choice([1, 2, 3]) - 0.01:.2f} ft",
    )
    assert by_the_tables(column)[-1] == pytest.approx(column.answers["available"].value, rel=0.012)


def test_the_design_examples_reading_of_the_tables(solved):
    # AISC Design Examples v16.0, E.1D: 30 ft about x over 1.66 is 18.1 ft, and φPn is 927 kips.
    column = solved({"kind": "compression", "shape": "W14X90", "length": 30, "Ly": 15})
    assert by_the_tables(column) == pytest.approx([18.1, 18.1, 927], rel=0.003)
