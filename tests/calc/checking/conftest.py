import pytest

from designs.render.text import as_json


@pytest.fixture
def check(solved):
    return lambda problem, **mine: as_json(solved(problem, mine=mine))["check"]
