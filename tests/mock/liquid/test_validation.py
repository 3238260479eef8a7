"""Each refusal, provoked by the request that causes it."""

import json
from decimal import Decimal

import pytest

from tests.support.liquid import LIMIT_ORDER, documented_requests
from tests.support.liquid_wire import send
from tests.support.reference import needs_shared, shared_file

MARGIN = {"trading_type": "margin", "leverage_level": "25"}
CFD = {"trading_type": "cfd", "leverage_level": 100}
PERPETUAL = {"trading_type": "perpetual", "leverage_level": 100, "product_id": 604, "price": "39000"}
ISOLATED_ABROAD = {"margin_type": "isolated", "funding_currency": "JPY"}

REFUSALS = [
    ({"order_type": "limit_post_only", "price": "150"}, "order", "do_not_initiate"),
    ({"client_order_id": "x" * 37}, "client_order_id", "invalid"),
    ({"client_order_id": "é" * 19}, "client_order_id", "invalid"),
    ({"client_order_id": "taken"}, "client_order_id", "exists"),
    ({"quantity": "100000"}, "user", "not_enough_free_balance"),
    (MARGIN | {"funding_currency": "SGD"}, "user", "not_enough_free_balance"),
    *(
        (kind | ISOLATED_ABROAD, "order", "isolated_feature_is_disabled_for_multi_currency")
        for kind in (MARGIN, CFD, PERPETUAL)
    ),
    (MARGIN | {"leverage_level": 3}, "leverage_level", "not_valid"),
    (MARGIN | {"leverage_level": 50}, "leverage_level", "not_valid"),
    (PERPETUAL | {"leverage_level": None}, "leverage_level", "not_valid"),
    (MARGIN | {"side": "sell", "price": "140"}, "user", "have_another_direction_trade"),
    (MARGIN | {"price": "90", "stop_loss": "100"}, "order", "new_stop_loss_price_greater_than_price"),
    (MARGIN | {"price": "150", "take_profit": "100"}, "order", "new_take_profit_price_less_than_price"),
    (CFD | {"order_type": "market", "take_profit": "131"}, "order", "new_take_profit_price_less_than_price"),
    (MARGIN | {"side": "sell", "stop_loss": "90"}, "order", "new_stop_loss_price_less_than_price"),
    (MARGIN | {"side": "sell", "take_profit": "110"}, "order", "new_take_profit_price_greater_than_price"),
    ({"quantity": "0.001"}, "quantity", "less_than_order_size"),
    ({"quantity": "1.000000001"}, "quantity", "invalid"),
    ({"quantity": "1e999999"}, "quantity", "invalid"),
    ({"price": "0"}, "price", "must_be_positive"),
    ({"price": -1}, "price", "must_be_positive"),
    ({"price": None}, "price", "required"),
    ({"side": None}, "side", "required"),
    ({"order_type": "iceberg"}, "order_type", "invalid"),
    ({"order_type": "trailing_stop"}, "trailing_stop_type", "required"),
    ({"product_id": 999}, "product_id", "invalid"),
    ({"funding_currency": "JPY"}, "funding_currency", "invalid"),
    (MARGIN | {"product_id": 83}, "trading_type", "invalid"),
    (PERPETUAL | {"order_direction": "two_direction"}, "order_direction", "invalid"),
]


def create(mock, changes, path="/orders"):
    return send(mock, "POST", path, LIMIT_ORDER | changes)


@pytest.mark.parametrize(("changes", "subject", "code"), REFUSALS)
def test_a_bad_order_is_refused_and_not_stored(mock_exchange, changes, subject, code):
    long = MARGIN | {"order_type": "market", "order_direction": "one_direction", "client_order_id": "taken"}
    assert create(mock_exchange, long).status_code == 200
    reply = create(mock_exchange, changes)
    assert (reply.status_code, reply.json()) == (422, {"errors": {subject: [code]}})
    assert len(send(mock_exchange, "GET", "/orders").json()["models"]) == 1


@needs_shared
def test_the_table_above_has_every_documented_error():
    records = json.loads(shared_file("liquid", "documented.json").read_text(encoding="utf-8"))
    provoked = [{"errors": {subject: [code]}} for _, subject, code in REFUSALS]
    documented = [json.loads(record["response_text"]) for record in records if record["kind"] != "success"]
    assert documented
    assert [error for error in documented if error not in provoked] == []


@needs_shared
def test_the_documented_requests_are_accepted(mock_exchange):
    bodies = documented_requests()
    assert len(bodies) == 28
    for body in bodies:
        mock_exchange.reset()
        mock_exchange.move_price("liquid", "603", "459500")
        errors = send(mock_exchange, "POST", "/orders/", body).json().get("errors")
        # Some of the document's post-only buys are priced through its own ask of 131.2.
        crosses = body["order_type"] == "limit_post_only" and body["price"] == "150"
        assert errors == ({"order": ["do_not_initiate"]} if crosses else None), body


@pytest.mark.parametrize(
    ("price", "code", "bound"),
    [
        ("78.6599", "price_too_small", {"minimum_order_price": "78.66"}),
        ("183.5401", "price_too_high", {"maximum_order_price": "183.54"}),
    ],
)
def test_a_price_outside_the_band_is_told_the_bound(mock_exchange, price, code, bound):
    assert create(mock_exchange, {"price": price}).json() == {
        "errors": {"order": [code]},
        "addition_infos": bound,
    }


def test_a_disabled_product_takes_no_orders(mock_exchange):
    mock_exchange.set_market("liquid", "ETHUSD", enabled=False)
    assert create(mock_exchange, {}).json() == {"errors": {"order": ["product_disabled"]}}
    assert mock_exchange.liquid.get_product(id=27).disabled


@pytest.mark.parametrize("body", ["[]", "{", '"order"', "null"])
def test_a_body_that_is_no_object_is_a_bad_request(mock_exchange, body):
    assert send(mock_exchange, "POST", "/orders", body).status_code == 400


@pytest.mark.parametrize("path", ["/orders", "/orders/"])
@pytest.mark.parametrize("wrap", [lambda body: body, lambda body: {"order": body}])
def test_bodies_may_be_flat_or_wrapped_and_amounts_text_or_numbers(mock_exchange, path, wrap):
    order = send(mock_exchange, "POST", path, wrap(LIMIT_ORDER | {"product_id": "27", "price": 100.5})).json()
    edited = send(mock_exchange, "PUT", f"/orders/{order['id']}", wrap({"quantity": 2})).json()
    assert (edited["id"], edited["price"], edited["quantity"]) == (order["id"], 100.5, "2.0")


def test_a_missing_leverage_places_a_spot_order(mock_exchange):
    order = create(mock_exchange, {"trading_type": "margin", "take_profit": "150"}).json()
    assert (order["trading_type"], order["leverage_level"], order["take_profit"]) == ("spot", 1, None)


def test_a_price_is_cut_to_the_tick_and_exits_are_rounded_up(mock_exchange):
    mock_exchange.move_price("liquid", "603", "455000")
    terms = {"product_id": 603, "price": "300049", "take_profit": "322222", "stop_loss": "288888"}
    order = create(mock_exchange, PERPETUAL | terms).json()
    assert (order["price"], order["take_profit"], order["stop_loss"]) == (300000, 322250, 288900)


def test_a_create_is_answered_in_the_style_of_production(mock_exchange):
    reply = create(
        mock_exchange, CFD | {"order_type": "market", "quantity": "1", "order_direction": "netout"}
    )
    order = json.loads(reply.text, parse_float=Decimal)
    expected = {
        "quantity": "1.0",
        "filled_quantity": "1.0",
        "price": Decimal("131.2"),
        "average_price": 0,
        "order_fee": 0,
        "product_id": 27,
        "margin_type": "cross",
        "take_profit": 0,
        "target": "open",
        "source_action": "netout_open",
    }
    assert {key: order[key] for key in expected} == expected
    assert order["id"] > 2**32
    assert order["trade_id"] == str(send(mock_exchange, "GET", f"/orders/{order['id']}").json()["trade_id"])


def test_a_client_order_id_is_remembered_for_a_hundred_orders(mock_exchange):
    for number in range(100):
        create(mock_exchange, {"client_order_id": str(number)})
    assert create(mock_exchange, {"client_order_id": "0"}).status_code == 422
    create(mock_exchange, {"client_order_id": "100"})
    again = create(mock_exchange, {"client_order_id": "0"}).json()
    assert send(mock_exchange, "GET", "/orders/client:0").json()["id"] == again["id"]
