"""The contract check can fail, for each of the reasons that it is there to find."""

import pytest

from tests.support import toy_venue
from tests.support.contract import Contract
from venuekit_mock import MockExchange
from venuekit_mock.server import catalog

RECIPES = {
    "place": {"price": "90"},
    "get_order": lambda session: {"id": session.call("place", price="90")["id"]},
}


def sign(call, credentials):
    call.headers["X-Key"] = credentials["key"]


@pytest.fixture
def mock(monkeypatch):
    monkeypatch.setattr(catalog, "installed", lambda: toy_venue.CATALOG)
    with MockExchange(rate_limits=False) as mock:
        yield mock


def check(mock, operation="place", spec=None, **changes):
    settings = {"sign": sign, "recipes": RECIPES, "specs": {"toy-v1": spec or toy_venue.spec()}}
    Contract(**settings | changes).check(mock, "toy-v1", operation)


@pytest.mark.parametrize("operation", ["place", "get_order", "count_orders", "get_time"])
def test_a_true_spec_passes(mock, operation):
    check(mock, operation)


def test_valid_and_invalid_requests_are_sent_and_the_same_ones_every_time(mock):
    runs = []
    for _ in range(2):
        mock.reset()
        check(mock)
        runs.append([row["status"] for row in mock.requests()])
    assert runs[0] == runs[1]
    assert runs[0].count(200) > 1
    assert runs[0].count(422) > 1


def test_a_wrong_field_type_fails(mock):
    spec = toy_venue.spec()
    spec["components"]["schemas"]["Order"]["properties"]["price"] = {"type": "string"}
    with pytest.raises(AssertionError, match="Response violates schema"):
        check(mock, spec=spec)


def test_an_undeclared_status_fails(mock):
    spec = toy_venue.spec()
    del spec["paths"]["/toy/orders"]["post"]["responses"]["4XX"]
    with pytest.raises(AssertionError, match="Undocumented status code"):
        check(mock, spec=spec)


@pytest.mark.parametrize(
    ("kind", "failure"), [("html", "Undocumented Content-Type"), ("unavailable", "Server error")]
)
def test_a_page_or_a_server_error_fails(mock, kind, failure):
    mock.inject_fault("toy-v1", "place", kind)
    with pytest.raises(AssertionError, match=failure):
        check(mock)


@pytest.mark.parametrize(
    "changes",
    [{"recipes": {}}, {"sign": lambda call, credentials: None}, {"succeeded": lambda data: False}],
    ids=["bad arguments", "unsigned", "an error with status 200"],
)
def test_an_operation_that_never_succeeds_fails(mock, changes):
    with pytest.raises(AssertionError, match="reached no success"):
        check(mock, **changes)
