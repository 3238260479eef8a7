import pytest

from tests.support import toy_venue
from venuekit_mock import MockExchange
from venuekit_mock.server import catalog


@pytest.fixture
def toy_only(monkeypatch):
    """Every MockExchange in this test serves the toy venue alone."""
    monkeypatch.setattr(catalog, "installed", lambda: toy_venue.CATALOG)


@pytest.fixture
def mock(toy_only):
    with MockExchange() as mock:
        yield mock


@pytest.fixture
def http(mock):
    with toy_venue.client(mock) as client:
        yield client
