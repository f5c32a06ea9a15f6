"""The catalogue in the database, and in the admin."""

import pytest
from django.db.models import Count

from designs.calc.basis import System
from designs.catalogue import current_catalogue
from designs.fixtures import load_fixtures
from designs.kinds.registry import solve
from designs.models import BoltSize, CatalogueState, Electrode, Shape, Steel

pytestmark = pytest.mark.django_db


def answer(name, **problem):
    return solve({"kind": "tension"} | problem, current_catalogue()).answers[name].value


def shape_form(shape):
    tables = {"us": shape.us, "metric": shape.metric}
    values = {
        f"{name}-{key}": value for name, table in tables.items() for key, value in table.items()
    }
    return values | {"editions": shape.editions}


def test_both_editions_of_the_shapes_database_are_whole():
    counts = dict(Shape.objects.values_list("editions").annotate(Count("pk")))
    assert counts == {"360-16 360-22": 2091 - 14, "360-16": 14, "360-22": 222}
    assert Shape.objects.get(name="2L2-1/2X1-1/2X1/4SLBB").us["Zx"] == 0.522
    assert Electrode.objects.get(name="E70").FEXX_MPa == 485


def test_metric_powers_of_ten(catalogue):
    us, si = (catalogue.shapes.find("W14X68", system) for system in System)
    for key, power in (("A", 2), ("Zx", 3), ("Ix", 4), ("J", 4), ("Cw", 6)):
        assert si[key] == pytest.approx(us[key] * 25.4**power, rel=0.005)


def test_loading_twice_changes_nothing():
    stamp = CatalogueState.objects.get().stamp
    assert load_fixtures() == 0
    assert CatalogueState.objects.get().stamp == stamp


def test_an_admins_edit_reaches_both_systems_and_outlives_a_reload(admin_client):
    shape = Shape.objects.get(name="W8X21")
    url = f"/admin/designs/shape/{shape.pk}/change/"
    assert answer("Ag", shape="W8X21") == 6.16
    assert 'name="us-A" value="6.16"' in admin_client.get(url).text
    assert admin_client.post(url, shape_form(shape) | {"us-A": "10"}).status_code == 302
    assert load_fixtures() == 0
    assert answer("Ag", shape="W8X21") == 10
    assert answer("Ag", shape="W8X21", units="SI") == 6450
    assert load_fixtures(discard_edits=True) == 1
    assert answer("Ag", shape="W8X21") == 6.16


@pytest.mark.parametrize("typed", ["abc", "0", "-1", "nan"])
def test_the_admin_refuses_an_impossible_property(typed, admin_client):
    shape = Shape.objects.get(name="W8X21")
    reply = admin_client.post(
        f"/admin/designs/shape/{shape.pk}/change/", shape_form(shape) | {"us-A": typed}
    )
    assert "A must be" in reply.text


def test_a_steel_added_in_the_admin_can_be_used(admin_client):
    fields = {"name": "S355", "product": "plate", "editions": "360-16 360-22"}
    fields |= {"Fy_ksi": 51.5, "Fu_ksi": 68, "Fy_MPa": 355, "Fu_MPa": 470}
    assert admin_client.post("/admin/designs/steel/add/", fields).status_code == 302
    assert answer("yielding", shape="PL1X10", steel="s 355") == pytest.approx(0.9 * 515)


def test_a_bulk_update_is_noticed_and_a_reload_mends_it():
    connection = {"type": "bolted", "bolt": 1, "holes_across": 1}
    BoltSize.objects.filter(diameter=1).update(standard_hole=1.0625)
    assert answer("An", shape="PL1X10", connection=connection) == 10 - 1.125
    assert load_fixtures() == 1


@pytest.mark.parametrize("model", ["shape", "steel", "boltgrade", "boltsize", "electrode"])
def test_only_staff_reach_the_admin(model, admin_client, client):
    url = f"/admin/designs/{model}/"
    assert admin_client.get(url).status_code == 200
    assert client.get(url).status_code == 302


def test_a_fixture_row_cannot_be_deleted(admin_client):
    url = f"/admin/designs/steel/{Steel.objects.get(name='A992').pk}/delete/"
    assert admin_client.post(url, {"post": "yes"}).status_code == 403
