from datetime import UTC, datetime
from decimal import Decimal, localcontext

import httpx
import pytest

import whitebit_v1_client.models
import whitebit_v4_client.models
from tests.support.whitebit import FINISHED, ORDER, client_on, refusal, venue
from venuekit.errors import AuthError, RateLimited, VenueUnavailable
from venuekit.whitebit import AsyncWhiteBIT, AsyncWhiteBITV1, WhiteBIT, WhiteBITV1

HISTORY = "trade-account/order/history"
WANTED = {"market": "BTC_USDT", "client_order_id": "mine"}
FILLED = FINISHED | {"status": "FILLED", "dealStock": "0.01", "dealMoney": "400"}


def showing(open_orders=(), pairs=(), finished=(), **instead):
    def answer(path, body):
        if path in instead:
            return instead[path]
        if path == "oco-orders":
            return pairs[body["offset"] :][: body["limit"]]
        if path == "orders":
            return open_orders
        assert path == HISTORY
        unknown = httpx.Response(422, json=refusal(30, "orderHistory", "OrderHistory was not found."))
        return {"BTC_USDT": finished} if finished else unknown

    return venue(answer)


def find(transport):
    return client_on(transport).find_order(**WANTED)


@pytest.mark.anyio
@pytest.mark.parametrize("state", [{"open_orders": [ORDER]}, {"finished": [FINISHED]}])
@pytest.mark.parametrize(
    ("kind", "twin", "models"),
    [
        (WhiteBIT, AsyncWhiteBIT, whitebit_v4_client.models),
        (WhiteBITV1, AsyncWhiteBITV1, whitebit_v1_client.models),
    ],
)
async def test_open_and_finished_orders_come_back_as_the_clients_own_order(kind, twin, models, state):
    order = client_on(showing(**state), kind).find_order(**WANTED)
    assert type(order) is models.Order
    assert (order.order_id, order.market, order.left) == (7, "BTC_USDT", Decimal("0.01"))
    assert order.timestamp == datetime(2023, 11, 14, 22, 13, 20, 500000, UTC)
    assert await client_on(showing(**state), twin).find_order(**WANTED) == order


@pytest.mark.parametrize("looks_before_the_fill", range(3))
@pytest.mark.parametrize("as_oco", [False, True])
def test_order_that_fills_between_two_looks_is_found(looks_before_the_fill, as_oco):
    before = showing(pairs=[pair(1, "mine")]) if as_oco else showing([ORDER])
    after = showing(finished=[FILLED])

    def answer(request):
        return (before if len(before.calls) < looks_before_the_fill else after).handler(request)

    assert find(httpx.MockTransport(answer)).order_id == 7


@pytest.mark.parametrize(
    "transport",
    [
        showing(),
        showing(**{HISTORY: []}),
        showing([ORDER | {"clientOrderId": "Mine"}], finished=[FILLED | {"clientOrderId": ""}]),
        showing(**{HISTORY: {"ETH_USDT": [FILLED]}}),
    ],
    ids=["refused", "empty", "filter ignored", "other market"],
)
def test_no_such_order_is_none(transport):
    assert find(transport) is None


@pytest.mark.parametrize(
    ("path", "status", "kind"),
    [
        ("orders", 503, VenueUnavailable),
        ("orders", 403, AuthError),
        ("oco-orders", 503, VenueUnavailable),
        ("oco-orders", 429, RateLimited),
        (HISTORY, 503, VenueUnavailable),
        (HISTORY, 403, AuthError),
    ],
)
def test_failed_look_is_never_taken_for_not_found(path, status, kind):
    with pytest.raises(kind):
        find(showing(**{path: httpx.Response(status)}))


@pytest.mark.parametrize("status", [403, 422])
def test_account_without_collateral_trading_still_finds_its_orders(status):
    refused = httpx.Response(status, json=refusal(30, "market", "Market is not available."))
    assert find(showing(finished=[FILLED], **{"oco-orders": refused})).status == "FILLED"


def pair(number, client_order_id):
    stop = ORDER | {"orderId": 8, "clientOrderId": "", "activation_price": "41000"}
    limit = ORDER | {"clientOrderId": client_order_id, "post_only": False}
    return {"id": number, "stop_loss": stop, "take_profit": limit}


def test_oco_pair_is_found_on_a_later_page():
    order = find(showing(pairs=[*(pair(n, "other") for n in range(100)), pair(100, "mine")]))
    assert (order.order_id, order.post_only) == (7, False)


def test_oco_list_that_ignores_the_offset_does_not_loop():
    assert find(showing(**{"oco-orders": [pair(n, "other") for n in range(100)]})) is None


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([FILLED, FINISHED | {"id": 8, "ctime": 1700000001}], 8),
        ([FINISHED, FILLED | {"id": 8, "ctime": 1700000001}], 8),
        ([FILLED, FINISHED | {"id": 8}], 8),
        ([FILLED | {"type": "margin limit"}, FINISHED | {"id": 8, "type": "margin stop limit"}], 7),
    ],
    ids=["id used before", "modified", "same instant", "oco leg that traded"],
)
def test_of_several_finished_orders_the_latest_counts(rows, expected, step):
    assert find(showing(finished=rows[::step])).order_id == expected


def test_open_order_wins_over_an_older_one_with_its_id():
    assert find(showing([ORDER | {"orderId": 8}], finished=[FILLED])).order_id == 8


@pytest.mark.parametrize(
    ("kind", "side", "amount", "left"),
    [
        ("market", "buy", "99.9", "0.00005257"),  # as in a recording in the vendor's Go SDK
        ("stop market", "buy", "99.9", "0.00005257"),
        ("market", "sell", "0.106024", "0.100001"),
        ("stock market", "buy", "0.006023", "0"),
        ("margin market", "buy", "0.106024", "0.100001"),
    ],
)
def test_what_is_left_is_in_the_orders_own_unit(kind, side, amount, left):
    row = FINISHED | {"type": kind, "side": side, "amount": amount}
    with localcontext(prec=2):
        order = find(showing(finished=[row | {"dealMoney": "99.89994743", "dealStock": "0.006023"}]))
    assert order.left == Decimal(left)


def test_finished_stop_keeps_its_trigger():
    stop = {"type": "stop limit", "activated": 1700000005, "activationPrice": "39500"}
    order = find(showing(finished=[FILLED | stop | {"activationCondition": "<="}]))
    assert (order.activated, order.activation_price, order.activation_condition) == (1, 39500, "lte")


@pytest.mark.parametrize("given", [{"client_order_id": None}, {"client_order_id": ""}, {"market": None}])
def test_missing_id_is_refused_rather_than_read_as_no_filter(given):
    transport = showing([ORDER | {"clientOrderId": ""}])
    with pytest.raises((TypeError, ValueError), match=next(iter(given))):
        client_on(transport).find_order(**WANTED | given)
    assert transport.calls == []
