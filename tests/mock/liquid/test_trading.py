"""Every operation, through our own client."""

from decimal import Decimal as D

import pytest

from tests.support.liquid import LIMIT_ORDER
from venuekit import (
    DuplicateOrder,
    InsufficientFunds,
    InvalidOrder,
    Liquid,
    OrderNotFound,
    RateLimited,
    VenueError,
)

ETH = {"product_id": 27, "quantity": "1"}
MARKET_BUY = ETH | {"order_type": "market", "side": "buy"}
MARGIN = {"trading_type": "margin", "leverage_level": 10}


@pytest.fixture
def liquid(mock_exchange):
    return mock_exchange.liquid


def account(liquid, currency):
    accounts = liquid.get_accounts()
    return next(row for row in accounts.fiat_accounts + accounts.crypto_accounts if row.currency == currency)


def test_market_data_follows_the_book_and_the_trades(liquid):
    assert [product.id for product in liquid.get_products()] == [1, 5, 27, 30, 83]
    assert [product.id for product in liquid.get_products(perpetual=1)] == [603, 604]
    assert {row.currency: row.minimum_order_quantity for row in liquid.get_currencies()}["ETH"] == D("0.01")
    liquid.create_order(**MARKET_BUY)
    product, book = liquid.get_product(id=27), liquid.get_price_levels(id=27)
    assert (product.market_bid, product.last_traded_price, product.indicator) == (131, D("131.2"), 1)
    assert tuple(book.sell_price_levels[0]) == (D("131.2"), 99)
    assert len(book.buy_price_levels) == 20
    assert len(liquid.get_price_levels(id=27, full=1).buy_price_levels) == 25
    with pytest.raises(VenueError, match="Product not found"):
        liquid.get_product(id=2)


def test_a_limit_order_reserves_funds_and_can_be_edited_and_cancelled(liquid):
    order = liquid.create_order(**LIMIT_ORDER | {"quantity": "2", "client_order_id": "a/b c"})
    assert account(liquid, "USD").reserved_balance == D("200.6")
    edited = liquid.edit_order(id="client:a/b c", price="110")
    assert (edited.id, edited.price, account(liquid, "USD").reserved_balance) == (order.id, 110, D("220.66"))
    assert liquid.cancel_order(id="client:a/b c").status == "cancelled"
    assert account(liquid, "USD").reserved_balance == 0
    assert liquid.find_order(client_order_id="a/b c").id == order.id
    with pytest.raises(OrderNotFound):
        liquid.cancel_order(id=order.id)
    with pytest.raises(OrderNotFound, match="non-live"):
        liquid.edit_order(id=order.id, price="100")
    with pytest.raises(DuplicateOrder):
        liquid.create_order(**LIMIT_ORDER, client_order_id="a/b c")


def test_a_part_fill_stays_live_and_cannot_be_edited(liquid, mock_exchange):
    mock_exchange.set_book("liquid", "27", asks=[("131.2", "0.4")])
    order = liquid.create_order(**ETH, order_type="limit", side="buy", price="132")
    assert (order.status, order.filled_quantity) == ("live", D("0.4"))
    with pytest.raises(InvalidOrder, match="partially filled"):
        liquid.edit_order(id=order.id, quantity="2")
    mock_exchange.move_price("liquid", "27", "130")
    fills = liquid.get_executions(product_id=27, with_details=True).models
    assert [(fill.order_id, fill.price, fill.taker_side) for fill in fills] == [
        (order.id, 132, "sell"),
        (order.id, D("131.2"), "buy"),
    ]
    order = liquid.get_order(id=order.id)
    assert (order.status, order.average_price, order.order_fee) == ("filled", D("131.68"), D("0.15744"))
    balances = {row.currency: row.balance for row in liquid.get_balances()}
    assert (balances["USD"], balances["ETH"]) == (D("999868.16256"), 10_001)


@pytest.mark.parametrize(
    "bound", [{"price_range": "0.1"}, {"price": "131.3"}, {"price": "150", "price_range": "0.1"}]
)
def test_market_with_range_cancels_what_lies_beyond_it(liquid, bound):
    order = liquid.create_order(**MARKET_BUY | {"order_type": "market_with_range", "quantity": "250"} | bound)
    assert (order.status, order.filled_quantity) == ("cancelled", 200)


def test_stops_wait_for_their_price(liquid, mock_exchange):
    stop = liquid.create_order(**ETH, order_type="stop", side="sell", price="125")
    liquid.edit_order(id=stop.id, price="120")
    trailing = liquid.create_order(
        **ETH,
        order_type="trailing_stop",
        side="buy",
        trailing_stop_type="percentage",
        trailing_stop_value="0.10",
    )
    assert trailing.price == D("131.3312")
    mock_exchange.move_price("liquid", "27", "121")
    assert [order.price for order in liquid.get_orders(status="live").models] == [D("121.121"), 120]
    mock_exchange.move_price("liquid", "27", "120")
    stop = liquid.get_order(id=stop.id)
    assert (stop.status, stop.average_price) == ("filled", D("119.9"))
    assert stop.stop_triggered_time is not None


def test_lists_are_filtered_and_paged_newest_first(liquid):
    spot = [liquid.create_order(**LIMIT_ORDER).id for _ in range(5)]
    margin = liquid.create_order(**LIMIT_ORDER | MARGIN, funding_currency="JPY").id
    assert [order.id for order in liquid.iter_orders(trading_type="spot", limit=2)] == spot[::-1]
    assert [order.id for order in liquid.get_orders(funding_currency="JPY").models] == [margin]
    assert liquid.get_orders(product_id=1).models == liquid.get_orders(page=10**30).models == []
    assert liquid.cancel_all_orders(side="sell") == []
    assert [order.id for order in liquid.cancel_all_orders(trading_type="margin")] == [margin]
    assert [order.id for order in liquid.cancel_all_orders()] == spot


def test_a_position_holds_margin_and_closes_in_parts(liquid, mock_exchange):
    trade_id = liquid.create_order(**MARKET_BUY | MARGIN, margin_type="isolated").trade_id
    assert account(liquid, "USD").reserved_balance == D("13.12")
    mock_exchange.move_price("liquid", "27", "141.3")
    trade = liquid.close_trade(id=trade_id, closed_quantity="0.4")
    assert (trade.status, trade.open_quantity, trade.close_pnl) == ("open", D("0.6"), 4)
    with pytest.raises(InvalidOrder, match="closed_quantity"):
        liquid.close_trade(id=trade_id, closed_quantity="0.7")
    trade = liquid.close_trade(id=trade_id)
    assert (trade.status, trade.pnl, trade.margin_used, trade.total_fee) == ("closed", 10, 0, D("0.8172"))
    assert account(liquid, "USD").balance == D("1000009.1828")
    with pytest.raises(InvalidOrder, match="already_closed"):
        liquid.close_trade(id=trade_id)


@pytest.mark.parametrize(
    ("direction", "left"),
    [("two_direction", [("short", D("0.4")), ("long", 1)]), ("netout", [("long", D("0.6"))])],
)
def test_the_direction_decides_what_a_sell_does_to_a_long(liquid, direction, left):
    liquid.create_order(**MARKET_BUY | MARGIN)
    liquid.create_order(
        **MARKET_BUY | MARGIN | {"side": "sell", "quantity": "0.4"}, order_direction=direction
    )
    assert [(trade.side, trade.open_quantity) for trade in liquid.iter_trades(status="open")] == left


@pytest.mark.parametrize(
    ("price", "action", "closed_at"), [("160", "take_profit", 150), ("125", "stop_loss", D("124.9"))]
)
def test_exits_outlive_cancel_all_and_close_the_position(liquid, mock_exchange, price, action, closed_at):
    trade_id = liquid.create_order(**MARKET_BUY | MARGIN, take_profit="150", stop_loss="125").trade_id
    assert liquid.cancel_all_orders() == []
    mock_exchange.move_price("liquid", "27", price)
    (trade,) = liquid.get_trades(status="closed").models
    closing = liquid.get_orders(status="filled").models[0]
    assert (trade.close_price, closing.source_action, closing.unwound_trade_id) == (
        closed_at,
        action,
        trade_id,
    )
    assert liquid.get_orders(status="live").models == []


def test_a_perpetual_pays_funding_and_is_liquidated(liquid, mock_exchange):
    terms = {"product_id": 604, "trading_type": "perpetual", "leverage_level": 100, "margin_type": "isolated"}
    liquid.create_order(**MARKET_BUY | terms)
    mock_exchange.advance_clock(8 * 3600)
    (trade,) = liquid.get_trades(trading_type="perpetual").models
    assert trade.total_interest == 4
    mock_exchange.move_price("liquid", "604", trade.liquidation_price)
    assert liquid.get_trades().models[0].status == "closed"
    assert liquid.get_orders().models[0].source_action == "liquidation"


def test_another_currency_can_fund_a_cross_position(mock_exchange):
    keys = mock_exchange.add_account("liquid", "dollars", funds={"USD": "1000"})["liquid-v2"]
    order = MARKET_BUY | MARGIN | {"product_id": 5, "quantity": "0.1"}
    theirs = mock_exchange.liquid.create_order(**order)
    with Liquid(**keys, base_url=mock_exchange.url, rate_limit=False) as liquid:
        with pytest.raises(InsufficientFunds):
            liquid.create_order(**order)
        assert liquid.create_order(**order, funding_currency="USD").margin_type == "cross"
        assert [trade.margin_used for trade in liquid.iter_trades()] == [400]
        with pytest.raises(OrderNotFound):
            liquid.get_order(id=theirs.id)


def test_the_wait_of_a_rate_limit_is_in_its_text(mock_exchange):
    mock_exchange.inject_fault("liquid-v2", "get_products", "rate_limit")
    liquid = Liquid(base_url=mock_exchange.url, rate_limit=False, max_retries=0)
    with liquid, pytest.raises(RateLimited, match="retry after 1s"):
        liquid.get_products()


@pytest.mark.anyio
async def test_the_async_client_trades_too(mock_exchange):
    order = await mock_exchange.async_liquid.create_order(**MARKET_BUY)
    fills = mock_exchange.async_liquid.iter_executions(product_id=27, with_details=True)
    assert [fill.order_id async for fill in fills] == [order.id]
