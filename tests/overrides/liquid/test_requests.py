"""What goes on the wire, and what is refused before it does."""

import json
import re
from decimal import Decimal

import pytest

from tests.support.liquid import LIMIT_ORDER, claims, documented_requests, example, liquid
from tests.support.reference import needs_shared
from tests.support.replies import serve

MARGIN = {"trading_type": "margin", "leverage_level": 2}
TRAILING = {"order_type": "trailing_stop", "price": None}


def sent(operation, **arguments):
    transport = serve(example(operation))
    getattr(liquid(transport), operation)(**arguments)
    [request] = transport.requests
    return request


def assert_refused(operation, named, **arguments):
    transport = serve(example(operation))
    with pytest.raises((TypeError, ValueError), match=named):
        getattr(liquid(transport), operation)(**arguments)
    assert not transport.requests


@needs_shared
def test_documented_requests_pass_the_rules_and_go_out_unchanged():
    bodies = documented_requests()
    assert len(bodies) == 28
    for body in bodies:
        wire = json.loads(sent("create_order", **body).content)
        assert {name: str(value) for name, value in wire.items()} == {
            "client_order_id": wire["client_order_id"]
        } | body


@pytest.mark.parametrize(
    "trading",
    [
        {},
        {"trading_type": "spot", "leverage_level": 1, "funding_currency": "USD"},
        {"trading_type": "margin", "leverage_level": 25, "order_direction": "two_direction"},
        {"trading_type": "cfd", "leverage_level": 100, "margin_type": "isolated"},
        {"trading_type": "perpetual", "leverage_level": 50, "take_profit": "150", "stop_loss": "90"},
    ],
)
@pytest.mark.parametrize(
    "terms",
    [
        {"order_type": "limit", "price": "100"},
        {"order_type": "limit_post_only", "price": "100"},
        {"order_type": "market"},
        {"order_type": "market_with_range", "price": "100"},
        {"order_type": "market_with_range", "price_range": "0.1"},
        {"order_type": "stop", "price": "140"},
        {"order_type": "trailing_stop", "trailing_stop_type": "percentage", "trailing_stop_value": "0.10"},
    ],
)
def test_every_type_of_order_goes_out_flat_in_every_kind_of_trading(terms, trading):
    body = {"product_id": 27, "side": "buy", "quantity": "0.5", "client_order_id": "a-1"} | terms | trading
    assert json.loads(sent("create_order", **body).content) == body


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"trading_type": "margin"}, "leverage_level"),
        ({"trading_type": "cfd"}, "leverage_level"),
        ({"trading_type": "perpetual"}, "leverage_level"),
        (MARGIN | {"leverage_level": 1}, "leverage_level"),
        (MARGIN | {"leverage_level": "1"}, "leverage_level"),
        (MARGIN | {"leverage_level": True}, "leverage_level"),
        (MARGIN | {"leverage_level": 3}, "leverage_level"),
        (MARGIN | {"leverage_level": "50"}, "leverage_level"),
        ({"leverage_level": 2}, "trading_type"),
        ({"trading_type": "spot", "leverage_level": 2}, "leverage_level"),
        (MARGIN | {"trading_type": "perpetual", "order_direction": "two_direction"}, "order_direction"),
        ({"margin_type": "cross"}, "margin_type"),
        ({"order_direction": "netout"}, "order_direction"),
        ({"take_profit": "150"}, "take_profit"),
        ({"stop_loss": "90"}, "stop_loss"),
        ({"trading_type": "spot", "stop_loss": "90"}, "stop_loss"),
        (MARGIN | {"stop_loss": "100"}, "stop_loss"),
        (MARGIN | {"take_profit": "99"}, "take_profit"),
        (MARGIN | {"side": "sell", "stop_loss": "99"}, "stop_loss"),
        (MARGIN | {"side": "sell", "take_profit": "101"}, "take_profit"),
        (MARGIN | {"order_type": "market", "price": None, "stop_loss": 150, "take_profit": 90}, "stop_loss"),
        (
            MARGIN
            | {"order_type": "market", "price": None, "side": "sell", "stop_loss": 90, "take_profit": 150},
            "take_profit",
        ),
        ({"price": None}, "price"),
        ({"order_type": "limit_post_only", "price": None}, "price"),
        ({"order_type": "stop", "price": None}, "price"),
        ({"order_type": "market_with_range", "price": None}, "price_range"),
        ({"price_range": "1"}, "price_range"),
        ({"order_type": "market"}, "would not keep to it"),
        (
            TRAILING | {"trailing_stop_type": "price", "trailing_stop_value": "1", "price": "100"},
            "would not keep to it",
        ),
        (TRAILING | {"trailing_stop_type": "price"}, "trailing_stop_value"),
        (TRAILING | {"trailing_stop_value": "1"}, "trailing_stop_type"),
        ({"trailing_stop_value": "1"}, "trailing_stop_value"),
        ({"order_type": "iceberg"}, "order_type"),
        ({"quantity": 0.01}, "quantity"),
        ({"quantity": "0"}, "quantity"),
        ({"price": Decimal("NaN")}, "price"),
        ({"client_order_id": "x" * 37}, "client_order_id"),
        ({"client_order_id": "é" * 19}, "client_order_id"),
        ({"client_order_id": ""}, "client_order_id"),
    ],
)
def test_order_that_breaks_a_rule_is_never_sent(change, named):
    assert_refused("create_order", named, **LIMIT_ORDER | change)


def test_small_price_goes_out_in_plain_notation():
    request = sent("create_order", **LIMIT_ORDER | {"price": Decimal("1.9E-7")})
    assert json.loads(request.content)["price"] == "0.00000019"


def test_order_gets_a_client_order_id_and_no_nonce():
    request = sent("create_order", **LIMIT_ORDER)
    assert re.fullmatch(r"[A-Za-z0-9-]{16,36}", json.loads(request.content)["client_order_id"])
    assert claims(request) == {"path": "/orders", "token_id": "1234567"}


@pytest.mark.parametrize(
    ("operation", "arguments", "line", "body"),
    [
        ("get_order", {"id": 6929766032}, "GET /orders/6929766032", None),
        ("get_order", {"id": "client:a_1"}, "GET /orders/client:a_1", None),
        ("get_order", {"id": "client:../a?b#c"}, "GET /orders/client:..%2Fa%3Fb%23c", None),
        ("edit_order", {"id": "7", "price": 99}, "PUT /orders/7", {"order": {"price": "99"}}),
        ("cancel_order", {"id": "client:a-1"}, "PUT /orders/client:a-1/cancel", None),
        ("cancel_all_orders", {"side": "buy"}, "PUT /orders/cancel_all", {"side": "buy"}),
        (
            "close_trade",
            {"id": 7, "closed_quantity": "0.5"},
            "PUT /trades/7/close",
            {"closed_quantity": "0.5"},
        ),
        ("get_orders", {"funding_currency": "A&b=c"}, "GET /orders?funding_currency=A%26b%3Dc", None),
    ],
)
def test_signed_path_is_the_one_sent(operation, arguments, line, body):
    request = sent(operation, **arguments)
    assert f"{request.method} {request.url.raw_path.decode()}" == line
    assert f"{request.method} {claims(request)['path']}" == line
    assert json.loads(request.content or "null") == body


@pytest.mark.parametrize(
    "order_id", ["cancel_all", "", "..", "1/cancel", "1\n", "client:", "grid-17", -1, None]
)
def test_id_cannot_reach_another_route(order_id):
    assert_refused("edit_order", "id", id=order_id, price="1")


def test_edit_must_change_something():
    assert_refused("edit_order", "quantity", id=1)
