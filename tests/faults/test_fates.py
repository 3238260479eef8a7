"""What the public clients say of an order when a reply is lost, or is not what it seems."""

import json
from decimal import Decimal

import httpx
import pytest

from tests.faults.venues import (
    LIQUID_ORDER,
    MARKET,
    MINE,
    PLACE,
    WHITEBIT_ORDER,
    client_on,
    find,
    place,
)
from tests.support import whitebit
from venuekit import InvalidOrder, OutcomeUnknown, VenueError


@pytest.mark.parametrize(
    ("venue", "method", "arguments", "field", "expected"),
    [
        ("whitebit", "modify_order", MINE | {"price": "49000"}, "price", 49000),
        ("whitebit", "cancel_order", MINE, "status", "CANCELED"),
        ("whitebit", "cancel_orders", {"orders": [MARKET | {"order_id": 1}, MINE]}, "status", "CANCELED"),
        (
            "edgex",
            "cancel_order_by_client_order_id",
            {"client_order_id_list": ["mine"]},
            "status",
            "CANCELED",
        ),
        ("liquid", "edit_order", {"id": "client:mine", "price": "34000"}, "price", 34000),
        ("liquid", "cancel_order", {"id": "client:mine"}, "status", "cancelled"),
    ],
)
def test_lost_change_names_its_order(mock_exchange, venue, method, arguments, field, expected):
    client = getattr(mock_exchange, venue)
    place(client, venue, client_order_id="mine")
    mock_exchange.inject_fault("*", method, "drop_after")
    with pytest.raises(OutcomeUnknown) as raised:
        getattr(client, method)(**arguments)
    assert raised.value.client_order_ids == ("mine",)
    assert getattr(find(client, venue, "mine"), field) == expected


@pytest.mark.parametrize(
    ("venue", "path", "body", "orders"),
    [
        ("whitebit", "/api/v4/order/new", WHITEBIT_ORDER, 1),
        ("whitebit", "/api/v4/order/new", WHITEBIT_ORDER | {"clientOrderId": "mine"}, 1),
        ("whitebit", "/api/v1/order/new", WHITEBIT_ORDER, 1),
        ("whitebit", "/api/v4/order/bulk", {"orders": [WHITEBIT_ORDER] * 3}, 3),
        ("liquid", "/orders", LIQUID_ORDER, 1),
        ("liquid", "/orders/", {"order": LIQUID_ORDER}, 1),
        ("liquid", "/orders/", {"order": LIQUID_ORDER | {"client_order_id": "mine"}}, 1),
    ],
)
def test_lost_order_through_request_can_be_found(mock_exchange, venue, path, body, orders):
    client, given = getattr(mock_exchange, venue), json.dumps(body)
    mock_exchange.inject_fault("*", "*", "drop_after")
    with pytest.raises(OutcomeUnknown) as raised:
        client.request("POST", path, body=body)
    ids = raised.value.client_order_ids
    assert list(ids) == [row["client_order_id"] for row in mock_exchange.ledger(venue)]
    assert len(set(ids)) == orders
    assert all(find(client, venue, each) for each in ids)
    assert ("mine" in ids) == ("mine" in given)
    assert json.dumps(body) == given


@pytest.mark.parametrize(
    ("venue", "path", "body", "ids"),
    [
        (
            "whitebit",
            "/api/v4/order/future",
            {"legs": [{"clientOrderId": "a"}, {"clientOrderId": "b"}]},
            "ab",
        ),
        ("whitebit", "/api/v4/order/future", {"amount": "1"}, ""),
        ("edgex", "/api/v2/private/future", {"openTp": {"clientOrderId": "b"}, "clientOrderId": "a"}, "a"),
        ("liquid", "/future", {"order": {"client_order_id": "a"}}, "a"),
        ("liquid", "/orders/client:%2F/future", None, "/"),
    ],
)
def test_lost_write_to_an_unknown_path_has_the_ids_that_it_was_given(venue, path, body, ids):
    with pytest.raises(OutcomeUnknown) as raised:
        client_on(venue, lambda request: httpx.Response(503)).request("POST", path, body=body)
    assert raised.value.client_order_ids == tuple(ids)


@pytest.mark.parametrize(
    ("venue", "method", "path"),
    [
        ("whitebit", "POST", "/api/v4/order/new"),
        ("whitebit", "post", "/api/v1/order/new?a=1"),
        ("edgex", "POST", "/api/v2/private/order/createOrder"),
        ("liquid", "PUT", "/trades/7/close"),
    ],
)
def test_known_write_cannot_be_called_a_read(venue, method, path):
    with pytest.raises(ValueError, match="would be sent again"):
        client_on(venue, None).request(method, path, body={}, effect="read")


def test_request_shares_the_budget_of_the_method_for_its_path():
    client = client_on(
        "liquid", lambda request: httpx.Response(200, json={}), rate_limit=True, base_url="http://127.0.0.1:7"
    )
    for _ in range(300):
        client.request("GET", "/products/1/price_levels", signed=False)
    with pytest.raises(VenueError, match="not sent: the limit of 300"):
        client.get_price_levels(id=1)


@pytest.mark.parametrize(
    ("venue", "status", "body"),
    [
        ("whitebit", 200, {"success": False, "message": "Internal error"}),
        ("whitebit", 400, {"code": 0, "message": "Service timeout"}),
        ("whitebit", 422, whitebit.refusal(0, "market", "The request timed out.")),
        ("edgex", 200, {"code": "UNKNOWN"}),
        ("edgex", 200, {"code": "GATEWAY_RPC_ERROR"}),
        ("edgex", 200, {"code": "DEADLINE_EXCEEDED"}),
        ("edgex", 400, {"code": "FAILED", "msg": "upstream timed out"}),
        ("liquid", 200, {"errors": {"base": ["internal_error"]}}),
        ("liquid", 400, {"message": "Internal Server Error"}),
    ],
)
def test_breakdown_under_a_refusals_status_is_no_refusal(venue, status, body):
    with pytest.raises(OutcomeUnknown):
        place(client_on(venue, lambda request: httpx.Response(status, json=body)), venue)


def test_complaint_about_a_field_called_timeout_is_a_refusal():
    body = whitebit.refusal(30, "timeout", "Timeout field should be a string.")
    with pytest.raises(InvalidOrder):
        place(whitebit.client_on(whitebit.always(422, body)), "whitebit")


@pytest.mark.parametrize("body", [{"error": "No"}, {"message": "Maintenance"}, "Unavailable"])
@pytest.mark.parametrize(
    ("venue", "method", "arguments"),
    [
        ("whitebit", "close_position", {"market": "BTC_PERP", "position_id": 1}),
        ("whitebit", "cancel_all_orders", {}),
        ("whitebit", "request", {"method": "POST", "path": "/api/v4/order/new", "body": WHITEBIT_ORDER}),
        ("edgex", "set_margin_mode", {"contract_id": "30000001", "margin_mode": "1"}),
        ("liquid", "cancel_all_orders", {}),
    ],
)
def test_complaint_does_not_pass_for_a_success_with_nothing_in_it(venue, method, arguments, body):
    with pytest.raises(OutcomeUnknown):
        getattr(client_on(venue, lambda request: httpx.Response(200, json=body)), method)(**arguments)


@pytest.mark.parametrize("text", ["", "{}", '"x"'])
def test_order_through_request_needs_a_reply_with_something_in_it(text):
    client = client_on("liquid", lambda request: httpx.Response(200, text=text))
    with pytest.raises(OutcomeUnknown):
        client.request("POST", "/orders", body=LIQUID_ORDER)


@pytest.mark.parametrize("order_id", ["", "0", 0, None])
def test_edgex_receipt_that_names_no_order_is_unknown(order_id):
    receipt = {"code": "SUCCESS", "data": {"orderId": order_id}}
    client = client_on("edgex", lambda request: httpx.Response(200, json=receipt))
    with pytest.raises(OutcomeUnknown) as raised:
        place(client, "edgex", client_order_id="mine")
    assert raised.value.client_order_id == "mine"


@pytest.mark.parametrize("status", [200, 422])
@pytest.mark.parametrize("venue", PLACE)
def test_only_the_start_of_a_vast_refusal_is_worked_through(venue, status):
    complaints = {str(number): ["x"] * 50 for number in range(1000)}
    body = (
        {"code": "X", "errorParam": complaints}
        if venue == "edgex"
        else {"success": False, "errors": complaints}
    )
    with pytest.raises(VenueError) as raised:
        place(client_on(venue, lambda request: httpx.Response(status, json=body)), venue)
    assert 0 < sum(map(len, raised.value.errors.values())) <= 200
    assert json.loads(raised.value.body) == body


PLACED = {"result": whitebit.ORDER, "error": None}


@pytest.mark.parametrize(
    "outcomes",
    [[], [PLACED], [PLACED, {"result": None, "error": {"code": 0, "message": "Internal error"}}]],
    ids=["empty", "short with no refusal", "broke down"],
)
def test_bulk_call_that_stops_for_no_refusal_is_unknown(outcomes):
    client = whitebit.client_on(whitebit.always(200, outcomes))
    with pytest.raises(OutcomeUnknown) as raised:
        client.create_limit_orders(orders=[WHITEBIT_ORDER] * 3, stop_on_fail=True)
    assert len(raised.value.client_order_ids) == 3


@pytest.mark.parametrize(("venue", "name"), [("whitebit", "amount"), ("liquid", "quantity")])
def test_every_digit_of_an_amount_is_sent_on_each_attempt(venue, name):
    amount, sent = "0.000000012345678901234567890123456789012345", []

    def answer(request):
        sent.append(json.loads(request.content)[name])
        return httpx.Response(429, headers={"Retry-After": "0"})

    with pytest.raises(VenueError):
        place(client_on(venue, answer, max_retries=1), venue, **{name: Decimal(amount)})
    assert sent == [amount, amount]
