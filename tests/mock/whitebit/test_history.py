from decimal import Decimal as D

import pytest

from tests.support.whitebit_wire import post
from venuekit import OutcomeUnknown, WhiteBIT
from venuekit_mock import MockExchange

SPOT, PERP = {"market": "BTC_USDT"}, {"market": "BTC_PERP"}
BUY = {"side": "buy", "amount": "0.01"}
DAY = 86_400


def rest(mock):
    mock.whitebit.create_limit_order(**SPOT, **BUY, price="40000")


def fill(mock):
    mock.whitebit.create_stock_market_order(**SPOT, **BUY)


def fill_two_markets(mock):
    fill(mock)
    mock.whitebit.create_stock_market_order(market="ETH_USDT", **BUY)


def pair(mock):
    mock.whitebit.create_oco_order(
        **PERP, **BUY, price="50000", activation_price="61000", stop_limit_price="61100"
    )


def round_trip(mock):
    for side in ("buy", "sell"):
        mock.whitebit.create_collateral_market_order(**PERP, side=side, amount="0.01")


def funding(mock):
    mock.whitebit.create_collateral_market_order(**PERP, **BUY)
    mock.advance_clock(DAY / 3)


def convert(mock):
    quote = mock.whitebit.create_convert_quote(from_="BTC", to="USDT", direction="from", amount="0.01")
    mock.whitebit.confirm_convert_quote(quote_id=quote.id)


@pytest.mark.parametrize(
    ("client", "iterator", "arguments", "add_rows", "rows_each"),
    [
        ("whitebit", "iter_open_orders", {}, rest, 1),
        ("whitebit", "iter_deals", {}, fill_two_markets, 2),
        ("whitebit", "iter_deals", SPOT, fill_two_markets, 1),
        ("whitebit", "iter_order_history", {}, fill_two_markets, 2),
        ("whitebit", "iter_oco_orders", {}, pair, 1),
        ("whitebit", "iter_conditional_orders", {}, pair, 1),
        ("whitebit", "iter_position_history", {}, round_trip, 2),
        ("whitebit", "iter_closed_positions", {}, round_trip, 1),
        ("whitebit", "iter_funding_payments", {}, funding, 1),
        ("whitebit", "iter_funding_rates", PERP, funding, 1),
        ("whitebit", "iter_convert_history", {}, convert, 1),
        ("whitebit_v1", "iter_open_orders", SPOT, rest, 1),
        ("whitebit_v1", "iter_order_history", {}, fill_two_markets, 2),
        ("whitebit_v1", "iter_market_deals", SPOT, fill_two_markets, 1),
        ("whitebit_v1", "iter_deals", SPOT, fill_two_markets, 2),
    ],
)
def test_rows_that_arrive_between_pages_repeat_and_hide_none(
    mock_exchange, client, iterator, arguments, add_rows, rows_each
):
    walk = getattr(getattr(mock_exchange, client), iterator)
    for _ in range(5):
        add_rows(mock_exchange)
    expected = sorted(map(repr, walk(**arguments)))
    assert len(expected) == 5 * rows_each

    rows = walk(**arguments, limit=3)
    first = next(rows)
    add_rows(mock_exchange)
    assert sorted(map(repr, [first, *rows])) == expected


@pytest.mark.parametrize("client", ["whitebit", "whitebit_v1"])
def test_an_orders_deals_can_be_walked_while_it_fills(mock_exchange, wb, client):
    mock_exchange.set_book("whitebit", "BTC_USDT", asks=[(60_000 + step, "0.1") for step in range(5)])
    order = wb.create_limit_order(**SPOT, side="buy", amount="1", price="60010")
    deals = getattr(mock_exchange, client).iter_order_deals(order_id=order.order_id, limit=2)
    first = next(deals)
    mock_exchange.move_price("whitebit", "BTC_USDT", "59000")
    assert [deal.price for deal in (first, *deals)] == [60_004, 60_003, 60_002, 60_001, 60_000]


def test_history_is_cut_by_date(mock_exchange, wb):
    old = wb.create_stock_market_order(**SPOT, **BUY)
    then = int(old.timestamp.timestamp())
    mock_exchange.advance_clock(40 * DAY)
    new = wb.create_stock_market_order(**SPOT, **BUY)

    def orders(**dates):
        return [row.id for row in wb.iter_order_history(**dates)]

    def deals(**dates):
        return [deal.order_id for deal in wb.iter_deals(**dates)]

    assert orders() == deals(start_date=then + DAY) == [new.order_id]
    assert orders(start_date=then, end_date=then + DAY) == deals(end_date=then + DAY) == [old.order_id]
    assert deals() == [new.order_id, old.order_id]
    mock_exchange.advance_clock(220 * DAY)
    assert deals() == []


@pytest.mark.parametrize(("fault", "booked"), [("drop_before", False), ("drop_after", True)])
@pytest.mark.parametrize(("price", "left"), [("40000", D("0.01")), ("61000", 0)])
def test_find_order_settles_a_lost_reply(mock_exchange, wb, fault, booked, price, left):
    mock_exchange.inject_fault("whitebit-v4", "create_limit_order", fault)
    with pytest.raises(OutcomeUnknown) as lost:
        wb.create_limit_order(**SPOT, **BUY, price=price)
    found = wb.find_order(**SPOT, client_order_id=lost.value.client_order_id)
    booked_ids = [row["id"] for row in mock_exchange.ledger("whitebit")]
    if booked:
        assert (booked_ids, found.left) == ([found.order_id], left)
    else:
        assert (booked_ids, found) == ([], None)


def test_the_wire_has_the_venues_awkward_shapes(mock_exchange):
    def call(path, **fields):
        return post(mock_exchange, "/api/v4/" + path, fields).json()

    assert call("trade-account/balance", ticker="BTC") == {"available": "10", "freeze": "0"}
    assert "BONK" not in call("trade-account/balance")
    assert call("collateral-account/balance", ticker="USDT") == {"USDT": "100000"}
    assert call("trade-account/order/history") == call("trade-account/executed-history") == []
    assert call("trade-account/order", orderId=1) == {"records": [], "limit": 50, "offset": 0}

    order = call("order/stock_market", market="SHIB_USDT", side="sell", amount=1_000_000)
    assert ("price" in order, order["clientOrderId"], type(order["timestamp"])) == (False, "", float)
    (deal,) = call("trade-account/executed-history", market="SHIB_USDT")
    assert call("trade-account/executed-history") == {"SHIB_USDT": [deal]}
    assert deal["price"] == "0.00000999"
    history = call("trade-account/order/history", market="SHIB_USDT", orderId=str(order["orderId"]))
    assert history["SHIB_USDT"][0]["price"] == "0"


@pytest.mark.parametrize("spelling", ["trigger-market", "trigger_market"])
def test_the_trigger_market_path_has_two_spellings(mock_exchange, spelling):
    reply = post(
        mock_exchange, f"/api/v4/order/collateral/{spelling}", PERP | BUY | {"activation_price": 61000.5}
    )
    assert reply.json()["activation_price"] == "61000.5"


def test_position_events_of_one_instant_are_all_walked():
    with (
        MockExchange(seed=1, rate_limits=False) as mock,  # a seed stops the clock
        WhiteBIT(base_url=mock.url, **mock.credentials["whitebit-v4"]) as wb,
    ):
        for side in ("buy", "buy", "sell", "buy", "sell"):
            wb.create_collateral_market_order(**PERP, side=side, amount="1")
        for limit in (2, 100):
            assert [event.amount for event in wb.iter_position_history(limit=limit)] == [1, 2, 1, 2, 1]
