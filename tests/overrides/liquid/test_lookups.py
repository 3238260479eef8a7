"""find_order, rounding and paging."""

import decimal
import json
from decimal import Decimal

import httpx
import pytest

from tests.support.liquid import async_liquid, example, liquid
from venuekit import ResponseMismatch, VenueError, VenueUnavailable

ORDER = json.loads(example("create_order")["response_text"])
PRODUCT = json.loads(example("get_product")["response_text"])


def venue(replies):
    """Answers by path with a body, or with a bare status; 404 for any other path."""

    def answer(request):
        transport.paths.append(request.url.path)
        reply = replies.get(request.url.path, 404)
        if isinstance(reply, int):
            return httpx.Response(reply, json={"message": "No"})
        return httpx.Response(200, json=reply)

    transport = httpx.MockTransport(answer)
    transport.paths = []
    return transport


def market(places=8, **product):
    currencies = [{"currency": "USD", "assets_precision": 2}, {"currency": "ETH", "assets_precision": places}]
    return venue({"/products/27": PRODUCT | product, "/currencies": currencies})


@pytest.mark.anyio
@pytest.mark.parametrize(
    ("replies", "found"),
    [
        ({"/orders/client:grid-17": ORDER}, ORDER["id"]),
        ({"/orders": {"models": [ORDER | {"id": 1, "client_order_id": None}, ORDER]}}, ORDER["id"]),
        ({"/orders": {"models": [ORDER | {"client_order_id": "grid-170"}]}}, None),
    ],
)
async def test_find_order_asks_by_id_and_then_searches_the_latest(replies, found):
    order = liquid(venue(replies)).find_order(client_order_id="grid-17")
    assert (order and order.id) == found
    assert await async_liquid(venue(replies)).find_order(client_order_id="grid-17", product_id=27) == order


@pytest.mark.parametrize(
    ("replies", "expected"),
    [
        ({"/orders/client:a": 503, "/orders": {"models": []}}, VenueUnavailable),
        ({"/orders": 503}, VenueUnavailable),
        ({}, VenueError),
    ],
)
def test_failed_search_is_not_reported_as_not_found(replies, expected):
    with pytest.raises(expected):
        liquid(venue(replies)).find_order(client_order_id="a")


@pytest.mark.parametrize("client_order_id", [None, 17, "", "x" * 37])
def test_find_order_refuses_what_cannot_be_an_id(client_order_id):
    with pytest.raises((TypeError, ValueError), match="client_order_id"):
        liquid(venue({})).find_order(client_order_id=client_order_id)


@pytest.mark.parametrize(
    ("tick", "price", "options", "expected"),
    [
        ("0.01", "131.205", {}, "131.20"),
        ("0.01", "131.215", {}, "131.22"),
        ("0.000001", "0.00488178", {"rounding": decimal.ROUND_DOWN}, "0.004881"),
        ("50.0", 322222, {"rounding": decimal.ROUND_UP}, "322250"),
        ("0.5", Decimal("11721.7"), {}, "11721.5"),
    ],
)
def test_price_is_rounded_to_the_tick(tick, price, options, expected):
    assert liquid(market(tick_size=tick)).round_price(product_id=27, price=price, **options) == Decimal(
        expected
    )


@pytest.mark.parametrize(
    ("places", "base", "expected"), [(8, "ETH", "1.23456789"), (0, "ETH", "1"), (3, "P-ETH", "1.234")]
)
def test_amount_is_rounded_down_to_the_base_currency(places, base, expected):
    client = liquid(market(places, base_currency=base))
    with decimal.localcontext(prec=2):
        assert client.round_amount(product_id=27, amount="1.234567899") == Decimal(expected)


@pytest.mark.anyio
async def test_steps_are_read_once():
    transport = market()
    client = async_liquid(transport)
    for product_id in (27, "27"):
        assert await client.round_price(product_id=product_id, price="1.234") == Decimal("1.23")
        assert await client.round_amount(product_id=product_id, amount="0.123456789") == Decimal("0.12345678")
    assert transport.paths == ["/products/27", "/currencies"]


@pytest.mark.parametrize("tick", [None, "0.0"])
def test_missing_tick_is_not_guessed(tick):
    with pytest.raises(ResponseMismatch, match="tick_size"):
        liquid(market(tick_size=tick)).round_price(product_id=27, price="1")


@pytest.mark.parametrize("change", [{"places": None}, {"places": 10**9}, {"base_currency": "XRP"}])
def test_missing_precision_is_not_guessed(change):
    with pytest.raises(ResponseMismatch, match="assets_precision"):
        liquid(market(**change)).round_amount(product_id=27, amount="1")


def test_float_is_not_rounded():
    with pytest.raises(TypeError, match="price"):
        liquid(market()).round_price(product_id=27, price=0.1)


@pytest.mark.parametrize("total_pages", [1, 10000])
def test_paging_ignores_total_pages_and_a_row_pushed_onto_the_next_page(total_pages):
    pages = {"1": [9, 8], "2": [8, 7], "3": [6]}

    def answer(request):
        rows = [ORDER | {"id": each} for each in pages[request.url.params.get("page", "1")]]
        return httpx.Response(200, json={"models": rows, "current_page": 0, "total_pages": total_pages})

    assert [order.id for order in liquid(httpx.MockTransport(answer)).iter_orders(limit=2)] == [9, 8, 7, 6]
