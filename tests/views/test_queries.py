"""A page's number of queries does not grow with what is on it."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from designs.models import ProblemSet
from designs.sets import editing
from tests.support.sets import QUESTION, TENSION_MEMBER, set_of, signed_in

pytestmark = pytest.mark.usefixtures("catalogue", "stopped_clock")


def queries(client, path):
    client.get(path)  # The first may read the catalogue.
    with CaptureQueriesContext(connection) as made:
        assert client.get(path).status_code == 200
    return len(made)


@pytest.mark.parametrize(
    "path",
    [
        "/sets/",
        "/sets/?q=tie",
        "/sets/{}/",
        "/sets/{}/export.json",
        "/shared/link/",
        "/account/download/",
    ],
)
def test_sets(path):
    user = signed_in("user")
    made = set_of(user, TENSION_MEMBER)
    ProblemSet.objects.filter(pk=made.pk).update(link="link")
    few = queries(user, path.format(made.pk))
    editing.add(made, [TENSION_MEMBER, QUESTION] * 10)
    for n in range(10):
        set_of(user, TENSION_MEMBER, name=f"Week {n}")
    assert queries(user, path.format(made.pk)) == few


@pytest.mark.parametrize(
    "path",
    [
        "/shapes/?q=W8X21",
        "/shapes/",
        "/shapes/?format=csv",
        "/shapes/W8X21/",
        "/steels/",
        "/bolts/",
    ],
)
def test_a_table_takes_one_query(path, client):
    assert queries(client, path) == 1
