from decimal import Decimal as D

import pytest

from tests.support.engine import BUY, SELL, START, Desk, levels, request
from venuekit_mock.engine import SECOND, CancelReason, Reason, Refusal, SelfTrade, Status, TimeInForce


@pytest.fixture
def desk():
    return Desk()


def test_a_resting_buy_freezes_its_value_and_fee_until_cancelled(desk):
    order = desk.place(BUY, 2, 90)
    assert desk.usd.frozen == D("180.36")
    desk.exchange.cancel(order)
    assert (desk.usd.frozen, desk.usd.total, desk.me.finished_orders) == (0, 10_000, [order])
    with pytest.raises(Refusal, match="order not open"):
        desk.exchange.cancel(order)


def test_price_then_time_decides_who_fills_and_each_side_pays_its_fee(desk):
    late, first, second = (desk.place(SELL, 1, price) for price in ("100.5", 100, 100))
    taker = desk.place(BUY, "1.5", 101, account=desk.other)
    assert [order.filled for order in (first, second, late)] == [1, D("0.5"), 0]
    assert (second.status, taker.status) == (Status.OPEN, Status.FILLED)
    assert (desk.usd.total, desk.x.frozen) == (D("10149.85"), D("1.5"))
    assert desk.other.spot["USD"].total == D("9849.7")
    assert desk.exchange.fees.spot["USD"].total == D("0.45")


@pytest.mark.parametrize(
    ("terms", "filled", "status"),
    [
        ({"price": 102}, 3, Status.OPEN),
        ({"price": 102, "time_in_force": TimeInForce.IOC}, 3, Status.CANCELLED),
        ({"price": 102, "time_in_force": TimeInForce.FOK}, 0, Status.CANCELLED),
        ({"price": 103, "time_in_force": TimeInForce.FOK}, 4, Status.FILLED),
        ({"price": 101, "time_in_force": TimeInForce.POST_OR_CANCEL}, 0, Status.CANCELLED),
        ({"price": 100, "time_in_force": TimeInForce.POST_ONLY}, 0, Status.OPEN),
        ({"price_range": 1}, 3, Status.CANCELLED),
        ({}, 4, Status.FILLED),
    ],
)
def test_how_much_a_buy_of_four_takes(desk, terms, filled, status):
    desk.set_book(asks=[(101, 1), (102, 2), (103, 5)])
    order = desk.place(BUY, 4, **terms)
    assert (order.filled, order.status) == (filled, status)


def test_an_order_sized_by_value_leaves_dust(desk):
    order = desk.place(BUY, value=1500)
    assert (order.status, order.filled, order.filled_value) == (Status.FILLED, D("14.8"), D("1499.6"))


@pytest.mark.parametrize(
    ("terms", "reason", "field"),
    [
        ({"market": "Y"}, Reason.UNKNOWN_MARKET, "market"),
        ({"amount": 0}, Reason.NOT_POSITIVE, "amount"),
        ({"amount": "NaN"}, Reason.NOT_POSITIVE, "amount"),
        ({"amount": "0.05"}, Reason.TOO_SMALL, "amount"),
        ({"amount": "1e999999"}, Reason.TOO_LARGE, "amount"),
        ({"amount": "1.001"}, Reason.OFF_STEP, "amount"),
        ({"price": "90.01"}, Reason.OFF_STEP, "price"),
        ({"price": "1e-999999"}, Reason.OFF_STEP, "price"),
        ({"price": 4}, Reason.TOO_SMALL, "value"),
        ({"amount": 100, "price": 100}, Reason.INSUFFICIENT_FUNDS, None),
        ({"amount": 99, "price": None}, Reason.INSUFFICIENT_FUNDS, None),
        ({"side": SELL, "amount": 101}, Reason.INSUFFICIENT_FUNDS, None),
        ({"price": 101, "time_in_force": TimeInForce.POST_ONLY}, Reason.WOULD_TAKE, "price"),
        ({"side": SELL, "price": None, "trail_percent": 100}, Reason.TOO_LARGE, "trail_percent"),
    ],
)
def test_refusals_name_their_cause(terms, reason, field):
    desk = Desk(min_amount=D("0.1"), min_value=D(5))
    with pytest.raises(Refusal) as refusal:
        desk.place(**{"side": BUY, "amount": 1, "price": 90} | terms)
    assert (refusal.value.reason, refusal.value.field, desk.me.orders) == (reason, field, {})


@pytest.mark.parametrize(
    ("mode", "old", "new"),
    [
        (SelfTrade.ALLOW, Status.FILLED, Status.FILLED),
        (SelfTrade.CANCEL_NEW, Status.OPEN, Status.CANCELLED),
        (SelfTrade.CANCEL_OLD, Status.CANCELLED, Status.OPEN),
        (SelfTrade.CANCEL_BOTH, Status.CANCELLED, Status.CANCELLED),
    ],
)
def test_self_trade_prevention(desk, mode, old, new):
    maker = desk.place(SELL, 1, 100)
    taker = desk.place(BUY, 1, 100, self_trade=mode)
    assert (maker.status, taker.status) == (old, new)


def test_amending_keeps_the_id_and_may_reuse_the_frozen_funds(desk):
    order = desk.place(BUY, 100, 90)
    assert desk.exchange.amend(order, price=D(95)) is order
    assert desk.usd.frozen == 9519
    with pytest.raises(Refusal, match="insufficient funds"):
        desk.exchange.amend(order, amount=D(200))
    assert (order.amount, order.price, order.resting) == (100, 95, True)


def test_replacing_gives_a_new_order_under_the_same_client_id(desk):
    old = desk.place(BUY, 100, 90, client_id="a")
    new = desk.exchange.replace(old, request(BUY, 100, 91, client_id="a"))
    assert old.cancel_reason is CancelReason.REPLACED
    assert desk.me.open_order_with_client_id("X", "a") is new
    assert desk.me.orders_with_client_id("a") == [old, new]


def test_an_order_expires_at_its_own_time(desk):
    order = desk.place(BUY, 1, 90, expires_at=START + 5 * SECOND)
    desk.clock.advance(4 * SECOND)
    assert order.is_open
    desk.clock.advance(60 * SECOND)
    assert (order.cancel_reason, order.updated_at) == (CancelReason.EXPIRED, START + 5 * SECOND)


def test_the_house_refills_so_that_prices_do_not_drift():
    desk = Desk(usd=10**8)
    for _ in range(300):
        assert desk.place(BUY, 7).status is Status.FILLED
    assert [price for price, _ in desk.book.depth(SELL)] == [101, 102, 103, 104, 105]
    assert not desk.exchange.house.orders


def test_the_house_returns_once_a_bid_above_its_ladder_has_gone(desk):
    order = desk.place(BUY, 60, 110)
    assert (order.filled, desk.book.best_ask) == (50, None)
    desk.exchange.cancel(order)
    assert desk.book.best_ask == 101


def test_a_set_book_stays_as_set_until_the_price_moves(desk):
    desk.set_book(bids=[(199, 1)], asks=[(201, 1)])
    assert (desk.book.last, desk.book.mark) == (199, 199)
    desk.place(BUY, 1)
    assert (desk.book.depth(BUY), desk.book.depth(SELL)) == (levels((199, 1)), [])
    desk.move(200)
    assert desk.book.depth(SELL, 2) == levels((201, 10), (202, 10))


def test_a_crossed_book_is_refused(desk):
    with pytest.raises(Refusal, match="crossed book"):
        desk.set_book(bids=[(100, 1)], asks=[(100, 1)])


def test_moving_the_price_fills_the_orders_it_passes_at_their_own_prices(desk):
    orders = [desk.place(BUY, 1, price) for price in (95, 90, 89)]
    desk.move(90)
    assert [order.filled_value for order in orders] == [95, 90, 0]
    assert (desk.book.last, desk.book.best_bid, desk.book.best_ask) == (90, 89, 91)


def test_a_swap_leaves_frozen_funds_alone(desk):
    desk.place(SELL, 99, 200)
    desk.exchange.swap(desk.me, "X", D(1), "EUR", D(90))
    assert (desk.x.total, desk.me.spot["EUR"].total) == (99, 90)
    with pytest.raises(Refusal, match="insufficient funds"):
        desk.exchange.swap(desk.me, "X", D(1), "EUR", D(90))
