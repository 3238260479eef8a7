"""What the server promises, held against the real adapters."""

from contextlib import ExitStack

import httpx
import pytest

from venuekit import AuthError, EdgeX, Liquid, OutcomeUnknown, RateLimited, WhiteBIT
from venuekit_mock import MockExchange
from venuekit_mock.kit.exact_json import MAX_BODY_BYTES

VENUES = {
    "whitebit": (WhiteBIT, "whitebit-v4", "create_stock_market_order", "/api/v4/order/new"),
    "edgex": (EdgeX, "edgex-v2", "create_order", "/api/v2/private/order/createOrder"),
    "liquid": (Liquid, "liquid-v2", "create_order", "/orders"),
}
ORDERS = {
    "whitebit": {"market": "BTC_USDT", "side": "buy", "amount": "0.01"},
    "edgex": {"contract_id": 30000001, "side": "BUY", "size": "0.01", "type": "MARKET"},
    "liquid": {"product_id": 27, "side": "buy", "quantity": "0.5", "order_type": "market"},
}
HISTORY = {
    "whitebit": "get_deals",
    "edgex": "get_history_order_fill_transaction_page",
    "liquid": "get_orders",
}

pytestmark = pytest.mark.parametrize("venue", VENUES)


def buy(client, venue, client_order_id="first"):
    return getattr(client, VENUES[venue][2])(client_order_id=client_order_id, **ORDERS[venue])


def test_the_same_seed_and_calls_give_the_same_bytes(venue):
    client_class, api, *_ = VENUES[venue]
    runs = []
    for _ in range(2):
        replies = []
        hooks = {"response": [lambda reply, replies=replies: replies.append(reply.read())]}
        with ExitStack() as stack:
            mock = stack.enter_context(MockExchange(seed=7))
            http = stack.enter_context(httpx.Client(event_hooks=hooks))
            client = stack.enter_context(
                client_class(base_url=mock.url, http_client=http, **mock.credentials[api])
            )
            buy(client, venue)
            mock.advance_clock(86400)
            buy(client, venue, "second")
            getattr(client, HISTORY[venue])()
        runs.append(replies)
    assert len(runs[0]) >= 3
    assert runs[0] == runs[1]


def test_a_key_can_be_switched_off_or_kept_to_reading(mock_exchange, venue):
    client = getattr(mock_exchange, venue)
    read, before = getattr(client, HISTORY[venue]), mock_exchange.ledger(venue)
    mock_exchange.set_access(venue, "disabled")
    with pytest.raises(AuthError):
        read()
    mock_exchange.set_access(venue, "read_only")
    read()
    with pytest.raises(AuthError):
        buy(client, venue)
    assert mock_exchange.ledger(venue) == before
    mock_exchange.set_access(venue, "full")
    buy(client, venue)


def test_advancing_a_year_locks_no_client_out(mock_exchange, venue):
    mock_exchange.advance_clock(365 * 86400)
    buy(getattr(mock_exchange, venue), venue)
    assert mock_exchange.ledger(venue)[-1]["status"] == "filled"


@pytest.mark.parametrize(
    ("kind", "booked"), [("unavailable", 0), ("html", 0), ("drop_before", 0), ("drop_after", 1)]
)
def test_the_ledger_tells_what_a_fault_hid(mock_exchange, venue, kind, booked):
    mock_exchange.inject_fault(*VENUES[venue][1:3], kind)
    with pytest.raises(OutcomeUnknown):
        buy(getattr(mock_exchange, venue), venue)
    assert [row["client_order_id"] for row in mock_exchange.ledger(venue)].count("first") == booked


def test_an_injected_429_is_one_that_the_client_knows(mock_exchange, venue):
    client_class, api, operation, _ = VENUES[venue]
    mock_exchange.inject_fault(api, operation, "rate_limit")
    keywords = {"base_url": mock_exchange.url, "max_retries": 0, "rate_limit": False}
    with client_class(**keywords, **mock_exchange.credentials[api]) as client, pytest.raises(RateLimited):
        buy(client, venue)


@pytest.mark.parametrize(
    "body", [b" " * (MAX_BODY_BYTES + 1), b"[" * 99 + b"]" * 99, b'{"price": 1e999999}'], ids=len
)
def test_a_body_past_a_limit_is_refused(mock_exchange, venue, body):
    reply = httpx.post(mock_exchange.url + VENUES[venue][3], content=body, verify=False)
    assert reply.status_code in (400, 413, 422)
