import pytest
from hypothesis import settings

from designs.calc.working.solution import Refused, Solution
from designs.catalogue import current_catalogue
from designs.fixtures import load_fixtures
from designs.kinds.registry import solve

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=200
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_fixtures()


@pytest.fixture(scope="session")
def catalogue(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return current_catalogue()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    # pytest-django makes its test database only when some selected test is marked as using it.
    for item in items:
        if "catalogue" in item.fixturenames:
            item.add_marker(pytest.mark.django_db)


@pytest.fixture
def solved(catalogue):
    def solved(problem, **more):
        outcome = solve(problem | more, catalogue)
        assert isinstance(outcome, Solution), outcome.errors
        return outcome

    return solved


@pytest.fixture
def answers(solved):
    return lambda problem, **more: {k: a.value for k, a in solved(problem, **more).answers.items()}


@pytest.fixture
def errors(catalogue):
    def errors(problem, **more):
        outcome = solve(problem | more, catalogue)
        assert isinstance(outcome, Refused), outcome.answers
        return outcome.errors

    return errors


@pytest.fixture
def stopped_clock(monkeypatch):
    """A request that runs long is charged for in the database, which would add to a count of queries."""
    monkeypatch.setattr("designs.limits.metering.thread_time", lambda: 0)


@pytest.fixture(autouse=True)
def quick_passwords(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
