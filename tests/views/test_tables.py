import csv
import io
import re
from html import unescape

import pytest

from designs.examples import examples

pytestmark = pytest.mark.django_db


def names(client, **query):
    return re.findall(r'<th scope="row"><a[^>]*>([^<]*)', client.get("/shapes/", query).text)


def test_bounds_and_sorting_find_the_lightest(client):
    assert names(client, family="W", where="Zx ≥ 93.3", sort="W")[:2] == ["W21X44", "W21X48"]
    assert names(client, q="W12, w14", where="zx>=93.3, d < 13", sort="W")[0] == "W12X65"
    assert names(client, q="W14", sort="-Ix")[0] == "W14X873"


def test_si_bounds_are_in_the_tables_own_unit_unless_one_is_typed(client):
    for where in ("Zx >= 1550", "Zx >= 1,550,000 mm^3"):
        assert names(client, family="W", where=where, sort="W", units="SI")[0] == "W530X66"


def test_search_takes_the_start_of_a_name_and_an_edition(client):
    assert names(client, q="w14x6") == ["W14X665", "W14X605", "W14X68", "W14X61"]
    assert "W44X408" not in names(client, q="W44", edition="360-16")


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"where": "Zq > 3"}, "no property"),
        ({"where": "Zx 3"}, "Cannot read"),
        ({"where": "Zx > 3 kips"}, "is a force"),
        ({"q": "W14X69"}, "Did you mean W14X68?"),
    ],
)
def test_a_bad_filter_names_its_cause(query, cause, client):
    assert cause in client.get("/shapes/", query).text


def test_csv_has_every_match_and_every_column(client):
    rows = list(
        csv.DictReader(
            io.StringIO(client.get("/shapes/?family=W&format=csv").content.decode("utf-8-sig"))
        )
    )
    assert len(rows) == 289
    assert next(row for row in rows if row["Shape"] == "W14X68")["Cw (in⁶)"] == "5380"


@pytest.mark.parametrize("name", ["L5X3-1_2X1_2", "l5x3.5x1/2", "L127X89X12.7"])
def test_a_shapes_page(name, client):
    page = client.get(f"/shapes/{name}/").text
    assert "Cross-section of L5X3-1/2X1/2" in page
    assert "Back of the long leg to the centroid" in page
    for url in re.findall(r'href="(/solve/\w+/\?[^"]*)"', page):
        assert "L5X3-1/2X1/2" in client.get(unescape(url)).text


def test_an_unknown_shape_is_not_found(client):
    reply = client.get("/shapes/W14X69/")
    assert (reply.status_code, "Did you mean W14X68?" in reply.text) == (404, True)


def test_steels_are_listed_by_form_and_thickness(client):
    assert "<td>over 2-1/2 in to 6 in</td><td>90</td><td>100</td>" in client.get("/steels/").text


@pytest.mark.parametrize("number", [4, 9])
def test_every_table_value_in_a_solution_links_to_its_page(number, client):
    page = client.get(examples("tension")[number].url).text
    sources = re.findall(r'<p class="looked-up"><span class="clause">(.*?)</span>', page)
    assert len(sources) >= 3
    for source in sources:
        path, _, anchor = re.match('<a href="([^"]*)"', source)[1].partition("#")
        reply = client.get(path)
        assert reply.status_code == 200
        assert not anchor or f'id="{anchor}"' in reply.text
