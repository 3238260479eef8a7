import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.whitebit import LIMIT, ORDER, always, client_on, refusal
from venuekit.errors import (
    AuthError,
    DuplicateOrder,
    InsufficientFunds,
    InvalidOrder,
    NonceError,
    OrderNotFound,
    OutcomeUnknown,
    RateLimited,
    ResponseMismatch,
    VenueError,
    VenueKitError,
    VenueUnavailable,
)
from venuekit.whitebit import WhiteBITV1, error_of
from venuekit.whitebit._errors import is_refusal, read_refusal

INNER = "Inner validation failed"
STALE = {"code": 0, "errors": {}, "message": "Too many requests."}
LEGACY = {"response": None, "notification": None, "warning": None, "_token": None}
POOR = refusal(10, "amount", "Not enough balance.", INNER)
MAKER = "This order couldn't be executed as a maker order and was canceled."
USED = "This client order id is already used by the current account."

# Status, body, what a read raises, what placing an order raises.
TABLE = [
    (400, POOR, InsufficientFunds, InsufficientFunds),
    (200, POOR, InsufficientFunds, InsufficientFunds),
    (422, refusal(32, "amount", "Not enough balance."), InsufficientFunds, InsufficientFunds),
    (400, refusal(37, "amount", "validation.balance"), InsufficientFunds, InsufficientFunds),
    (422, refusal(17, "leverage", "Any wording.", INNER), InsufficientFunds, InsufficientFunds),
    (401, {"code": 10, "message": "Unauthorized request."}, AuthError, AuthError),
    (400, {"code": 10, "message": "Unauthorized request."}, AuthError, AuthError),
    (422, refusal(10, "market", "Market not found or disabled"), VenueError, InvalidOrder),
    (400, refusal(2, "orderId", "Unexecuted order was not found.", INNER), OrderNotFound, OrderNotFound),
    (400, {"code": 2, "message": "This action is unauthorized. Enable your key"}, AuthError, AuthError),
    (403, {"message": "You don't have permission to use this endpoint."}, AuthError, AuthError),
    (400, {"code": 0, "message": "Payload not provided."}, AuthError, AuthError),
    (400, {"message": [["Unauthorized request."]], "result": [], "success": False}, AuthError, AuthError),
    (422, refusal(36, "clientOrderId", USED), DuplicateOrder, DuplicateOrder),
    (422, refusal(36, "clientOrderId", "ClientOrderId field should be a string."), VenueError, InvalidOrder),
    (422, refusal(31, "market", "Market is not available."), VenueError, InvalidOrder),
    (422, refusal(30, "payload", "The nonce field is odd."), VenueError, InvalidOrder),
    (400, refusal(13, "postOnly", MAKER, INNER), VenueError, InvalidOrder),
    (422, refusal(32, "amount", "Should be a multiple of 100000."), InvalidOrder, InvalidOrder),
    (200, {"success": False, "message": "Any wording.", "result": []}, VenueError, VenueError),
    (451, {"success": False, "message": "api.futures.unavailable", "errors": []}, VenueError, VenueError),
    (429, STALE, NonceError, NonceError),
    (401, {"code": 0, "message": "Your nonce is more than 5 seconds lesser"}, NonceError, NonceError),
    (429, "Too many requests.", RateLimited, RateLimited),
    (429, "<html>429 Too Many Requests</html>", RateLimited, RateLimited),
    (429, {"message": "Slow down and try again later"}, RateLimited, RateLimited),
    (400, refusal(15, "amount", "Any wording.", INNER), VenueUnavailable, OutcomeUnknown),
    (400, {"code": 1, "message": "Service temporary unavailable"}, VenueUnavailable, OutcomeUnknown),
    (200, LEGACY | {"status": 503, "errors": {"message": [""]}}, VenueUnavailable, OutcomeUnknown),
    (500, LEGACY | {"status": 422, "errors": {"amount": ["Odd"]}}, VenueUnavailable, OutcomeUnknown),
    (500, {"error": ["Internal server error."]}, VenueUnavailable, OutcomeUnknown),
    (503, POOR, VenueUnavailable, OutcomeUnknown),
    (404, "", VenueError, VenueError),
    (200, {"message": "Currency not found"}, VenueError, OutcomeUnknown),
    (200, "", ResponseMismatch, OutcomeUnknown),
    (200, json.dumps(ORDER)[:-9], ResponseMismatch, OutcomeUnknown),
]


def raised(method, **arguments):
    with pytest.raises(VenueKitError) as caught:
        method(**arguments)
    return caught.value


@pytest.mark.parametrize(("status", "body", "for_read", "for_order"), TABLE)
def test_code_and_text_together_pick_the_class(status, body, for_read, for_order):
    client = client_on(always(status, body))
    assert type(raised(client.get_open_orders)) is for_read
    assert type(raised(client.create_limit_order, **LIMIT)) is for_order


def test_json_429_is_throttling_when_it_names_a_wait_or_has_no_nonce_to_blame():
    error = raised(client_on(always(429, STALE, {"Retry-After": "7"})).get_balances)
    assert (type(error), error.retry_after) == (RateLimited, 7)
    assert type(raised(client_on(always(429, STALE)).ping)) is RateLimited


@pytest.mark.parametrize(
    ("status", "body"),
    [
        (200, {"success": False, "message": {"market": ["Market is not available."]}, "result": None}),
        (422, {"market": ["Market is not available."]}),
        (422, {"market": "Market is not available."}),
    ],
)
def test_public_refusal_keeps_its_field_and_text(status, body):
    error = raised(client_on(always(status, body)).get_klines, market="NO_SUCH")
    assert (type(error), error.status, error.message) == (VenueError, status, "Market is not available.")
    assert error.errors == {"market": ["Market is not available."]}


def test_v1_refusal_under_200_is_not_an_empty_result():
    body = {"message": [["Currency not found"]], "result": [], "success": False}
    error = raised(client_on(always(200, body), WhiteBITV1).get_balance, currency="NO")
    assert error.message == "Currency not found"


@pytest.mark.parametrize(
    "body",
    [
        {"code": "WBe11f4fce", "message": "Code was successfully created"},
        ORDER | {"code": 0, "message": "ok"},
    ],
)
def test_success_with_a_code_and_a_message_is_no_refusal(body):
    assert client_on(always(200, body)).request("POST", "/api/v4/main-account/codes").keys() == body.keys()


def test_order_is_never_resent_after_a_503():
    transport = always(503, "Service Unavailable")
    error = raised(client_on(transport, max_retries=5).create_limit_order, **LIMIT)
    [(_, body)] = transport.calls
    assert (type(error), error.client_order_id) == (OutcomeUnknown, body["clientOrderId"])


PLACED = {"result": ORDER, "error": None}
DOWN = {"result": None, "error": refusal(500, "error", "Any wording.", "Service temporary unavailable")}


def test_each_bulk_order_has_its_own_id_and_outcome():
    items = [PLACED, {"result": None, "error": POOR}, {"error": refusal(31, "market", "No such market.")}]
    transport = always(200, items)
    outcomes = client_on(transport).create_limit_orders(orders=[LIMIT] * 3)
    assert [type(error_of(each)) for each in outcomes] == [type(None), InsufficientFunds, InvalidOrder]
    assert error_of(outcomes[1]).errors == {"amount": ["Not enough balance."]}
    assert len({order["clientOrderId"] for order in transport.calls[0][1]["orders"]}) == 3


@pytest.mark.parametrize("method", ["create_limit_orders", "create_collateral_limit_orders"])
@pytest.mark.parametrize(
    "items", [[PLACED, DOWN], [PLACED, {"result": None, "error": None}], [PLACED], [PLACED] * 3, [PLACED, 7]]
)
def test_bulk_reply_that_leaves_an_order_in_doubt_names_every_id(method, items):
    transport = always(200, items)
    error = raised(getattr(client_on(transport, max_retries=3), method), orders=[LIMIT] * 2)
    [(_, body)] = transport.calls
    assert type(error) is OutcomeUnknown
    assert list(error.client_order_ids) == [order["clientOrderId"] for order in body["orders"]]


def test_bulk_reply_may_end_early_when_asked_to():
    client = client_on(always(200, [{"result": None, "error": POOR}]))
    assert len(client.create_limit_orders(orders=[LIMIT] * 3, stop_on_fail=True)) == 1


def test_each_bulk_cancel_has_its_own_outcome():
    gone = refusal(404, "orderId", "Order does not exist or already cancelled", "Order not found")
    client = client_on(always(200, [{"result": {"orderId": 1}}, {"error": gone}, DOWN, {}]))
    outcomes = client.cancel_orders(orders=[{"market": "BTC_USDT", "order_id": n} for n in (1, 2, 3, 4)])
    kinds = [type(error_of(each)) for each in outcomes]
    assert kinds == [type(None), OrderNotFound, OutcomeUnknown, OutcomeUnknown]


KEYS = st.sampled_from(
    ["code", "message", "errors", "success", "status", "warning", "result", "error", "amount"]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5) | st.just("nonce"),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=5,
)
STATUSES = st.sampled_from([200, 204, 302, 400, 401, 422, 429, 500, 503])


@st.composite
def mutated(draw):
    body = dict(draw(st.sampled_from([row[1] for row in TABLE if isinstance(row[1], dict)])))
    for key in draw(st.lists(KEYS, max_size=2)):
        body.pop(key, None)
    return body | draw(st.dictionaries(KEYS, VALUES, max_size=2))


@settings(max_examples=250)
@given(mutated(), STATUSES, st.booleans())
def test_parser_reads_any_object_without_raising(body, status, flag):
    assert is_refusal(body, writes=flag) in (True, False)
    error = read_refusal(body, status, places_order=flag)
    assert isinstance(error.message, str)
    assert all(isinstance(text, str) for texts in error.errors.values() for text in texts)
    assert status < 500 or type(error) is VenueUnavailable


@settings(max_examples=120)
@given(mutated() | VALUES, STATUSES, st.none() | st.integers(0, 40))
def test_mutated_reply_to_an_order_raises_one_of_our_errors(body, status, cut):
    error = raised(client_on(always(status, json.dumps(body)[:cut])).create_limit_order, **LIMIT)
    assert isinstance(error, OutcomeUnknown if status in (302, 500, 503) else VenueError | OutcomeUnknown)
    assert str(error)
