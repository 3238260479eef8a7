"""BTC_PERP starts at 60000, with 10 BTC at each dollar. Takers pay 0.055%, makers 0.01%; leverage is 10."""

from decimal import Decimal as D

import pytest

from venuekit import InsufficientFunds, InvalidOrder, OrderNotFound, VenueError

PERP = {"market": "BTC_PERP"}
BUY, SELL = PERP | {"side": "buy", "amount": "1"}, PERP | {"side": "sell", "amount": "1"}
BRACKET = SELL | {"price": "62000", "activation_price": "58000", "stop_limit_price": "57000"}


@pytest.fixture
def move(mock_exchange):
    return lambda price: mock_exchange.move_price("whitebit", "BTC_PERP", price)


def usdt(client):
    return client.get_collateral_balances(ticker="USDT")["USDT"]


def status(client, order):
    return client.get_order_history(order_id=order.order_id)["BTC_PERP"][0].status


def test_a_long_from_opening_to_closing(wb, move):
    order = wb.create_collateral_market_order(**BUY)
    assert (order.type, order.position_side, order.deal_fee) == ("margin market", "BOTH", D("33.00055"))
    move("61000")
    (position,) = wb.get_open_positions(**PERP)
    assert (position.amount, position.base_price, position.margin) == (1, 60_001, 6100)
    assert (position.unrealized_pnl, position.pnl_percent, position.pnl) == (999, D("1.66"), 0)
    summary = wb.get_collateral_summary()
    assert (summary.equity, summary.free_margin, summary.pnl) == (D("100965.99945"), D("94865.99945"), 999)

    wb.close_position(**PERP, position_id=position.position_id)
    assert wb.get_open_positions() == []
    # Sold at 60999: 998 gained, less fees of 33.00055 and 33.54945.
    (closed,) = wb.get_closed_positions()
    assert (closed.avg_entry_price, closed.avg_exit_price, closed.closed_size) == (60_001, 60_999, 1)
    assert (closed.total_trade_fee, closed.gross_pnl, closed.net_pnl) == (
        D("66.55"),
        D("931.45"),
        D("931.45"),
    )
    assert usdt(wb) == D("100931.45")
    events = wb.get_position_history(position_id=position.position_id)
    assert [
        (event.amount, event.order_detail.price, event.order_detail.realized_pnl) for event in events
    ] == [
        (0, 60_999, D("964.45055")),
        (1, 60_001, D("-33.00055")),
    ]


def test_an_order_with_several_fills_is_one_event(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_PERP", asks=[("60000", "0.5"), ("60100", "0.5")])
    wb.create_collateral_market_order(**BUY)
    (event,) = wb.get_position_history()
    assert (event.order_detail.trade_amount, event.order_detail.price) == (1, 60_050)


def test_selling_more_than_a_long_turns_it_into_a_short(wb):
    wb.create_collateral_market_order(**BUY)
    wb.create_collateral_market_order(**SELL | {"amount": "3"})
    assert [(each.amount, each.base_price) for each in wb.get_open_positions()] == [(-2, 59_999)]


def test_a_resting_order_holds_margin_and_pays_the_maker_fee(wb, move):
    (outcome,) = wb.create_collateral_limit_orders(orders=[BUY | {"price": "50000"}])
    assert outcome.result.type == "margin limit"
    assert wb.get_collateral_summary().free_margin == D("94972.5")  # 5000, and 27.5 for the fee
    move("50000")
    assert usdt(wb) == 99_995


def test_margin_positions_show_their_loans_and_leave_the_trade_balance_alone(wb):
    wb.create_collateral_market_order(**BUY | {"market": "BTC_USDT"})
    wb.create_collateral_market_order(market="ETH_USDT", side="sell", amount="2")
    loans = {row.asset: row.borrow for row in wb.get_collateral_balance_summary()}
    assert loans == {"ETH": 2, "USDT": D("54000.9")}
    assert wb.get_balances()["USDT"].available == 1_000_000
    assert wb.get_adl_quantiles() == []


def test_leverage_decides_what_the_collateral_can_carry(open_account):
    client = open_account(collateral={"USDT": "3100"})
    with pytest.raises(InsufficientFunds):
        client.create_collateral_market_order(**BUY)
    assert client.set_leverage(leverage=20).leverage == 20
    assert client.get_collateral_balance_summary(ticker="USDT")[0].available_with_borrow == 62_000
    client.create_collateral_market_order(**BUY)
    with pytest.raises(InsufficientFunds) as refused:
        client.set_leverage(leverage=10)
    assert (refused.value.code, client.get_collateral_summary().leverage) == (17, 20)


def test_liquidation_comes_at_the_price_that_was_shown(open_account, move):
    client = open_account(collateral={"USDT": "7000"})
    client.create_collateral_market_order(**BUY)
    resting = client.create_collateral_limit_order(**SELL, price="70000")
    # 6966.99945 + (p - 60001) = 0.03 p, so p = 54674.227.
    assert client.get_open_positions()[0].liquidation_price == D("54674.2")
    move("54674.3")
    assert client.get_open_positions()[0].liquidation_state == "margin_call"
    move("54674.2")
    assert client.get_open_positions() == []
    assert client.get_position_history()[0].liquidation_state == "liquidation"
    assert status(client, resting) == "AUTO_CANCELED_LIQUIDATION"
    assert usdt(client) == D("1610.12864")  # 6966.99945 - 5326.8 - 30.07081


@pytest.mark.parametrize(
    ("leverage", "maintenance"), [(1, 1800), (10, 1800), (20, 1500), (50, 600), (100, 300)]
)
def test_maintenance_is_three_percent_up_to_ten_times_and_less_above(wb, move, leverage, maintenance):
    wb.set_leverage(leverage=leverage)
    wb.create_collateral_market_order(**BUY)
    assert wb.get_collateral_summary().maintenance_margin_requirement == maintenance


@pytest.mark.parametrize(("order", "received"), [(BUY, -6), (SELL, 6)])
def test_longs_pay_shorts_every_eight_hours(mock_exchange, wb, move, order, received):
    wb.create_collateral_market_order(**order)
    before = usdt(wb)
    mock_exchange.advance_clock(8 * 3600)
    (payment,) = wb.get_funding_payments(**PERP).records
    assert (payment.funding_amount, payment.position_amount) == (received, D(received) / -6)
    assert (payment.funding_time.hour % 8, usdt(wb) - before) == (0, received)
    (rate,) = wb.get_funding_rates(**PERP)
    assert (rate.funding_rate, rate.settlement_price) == (D("0.0001"), 60_000)

    wb.close_position(**PERP, position_id=wb.get_open_positions()[0].position_id)
    (closed,) = wb.get_closed_positions()
    assert (closed.total_funding, closed.gross_pnl, closed.net_pnl) == (-received, -68, -68 + received)


def test_reduce_only_needs_a_position_is_cut_to_it_and_ends_with_it(wb):
    with pytest.raises(InvalidOrder) as refused:
        wb.create_collateral_market_order(**SELL, reduce_only=True)
    assert refused.value.code == 116
    wb.create_collateral_market_order(**BUY)
    resting = wb.create_collateral_limit_order(**SELL | {"amount": "5"}, price="70000", reduce_only=True)
    assert (resting.amount, resting.reduce_only) == (1, True)
    wb.create_collateral_market_order(**SELL)
    assert status(wb, resting) == "AUTO_CANCELED_REDUCE_ONLY"


def test_hedge_mode_keeps_a_long_and_a_short(wb, move):
    assert not wb.get_hedge_mode().hedge_mode
    wb.set_hedge_mode(hedge_mode=True)
    assert wb.get_hedge_mode().hedge_mode
    with pytest.raises(InvalidOrder) as refused:
        wb.create_collateral_market_order(**BUY)
    assert refused.value.code == 114

    wb.create_collateral_market_order(**BUY, position_side="LONG")
    wb.create_collateral_market_order(**SELL | {"amount": "2"}, position_side="SHORT")
    assert {each.position_side: each.amount for each in wb.get_open_positions()} == {"LONG": 1, "SHORT": -2}
    move("63100")  # the long has gained just over half of its margin
    assert [(each.long, each.short) for each in wb.get_adl_quantiles()] == [(2, 0)]
    with pytest.raises(VenueError) as refused:
        wb.set_hedge_mode(hedge_mode=False)
    assert refused.value.code == 113

    assert wb.create_collateral_market_order(**SELL | {"amount": "5"}, position_side="LONG").amount == 1
    assert [(each.side, each.is_hedge) for each in wb.get_closed_positions()] == [("LONG", True)]


def test_collateral_stops_open_a_position_when_they_fire(wb, move):
    limit = wb.create_collateral_stop_limit_order(**BUY, activation_price="61000", price="61500")
    market = wb.create_collateral_trigger_market_order(**BUY, activation_price="62000")
    assert (limit.type, market.type) == ("margin stop limit", "trigger margin market")
    for price, size in (("61000", 1), ("62000", 2)):
        move(price)
        assert wb.get_open_positions()[0].amount == size


@pytest.mark.parametrize(("price", "winner", "money"), [("63000", 0, 62_000), ("57500", 1, 57_499)])
def test_one_leg_of_an_oco_pair_cancels_the_other(wb, move, price, winner, money):
    pair = wb.create_oco_order(**BRACKET, client_order_id="pair")
    assert (pair.take_profit.price, pair.stop_loss.activation_condition) == (62_000, "lte")
    assert wb.get_oco_orders() == [pair]
    assert wb.get_conditional_orders().records[0].stop_loss.activation_price == 58_000

    move(price)
    legs = [pair.take_profit, pair.stop_loss]
    assert (status(wb, legs[winner]), status(wb, legs[1 - winner])) == ("FILLED", "CANCELED")
    assert wb.get_oco_orders() == wb.get_open_orders() == []
    assert wb.find_order(**PERP, client_order_id="pair").deal_money == money


@pytest.mark.parametrize(
    "cancel",
    [
        lambda wb, pair: wb.cancel_oco_order(**PERP, order_id=pair.id),
        lambda wb, pair: wb.cancel_oco_order(**PERP, client_order_id=pair.stop_loss.client_order_id),
        lambda wb, pair: wb.cancel_conditional_order(**PERP, id=pair.id),
        lambda wb, pair: wb.cancel_order(**PERP, order_id=pair.stop_loss.order_id),
    ],
    ids=["by id", "by client id", "as conditional", "by one leg"],
)
def test_cancelling_an_oco_pair_ends_both_legs_also_after_a_modify(wb, cancel):
    pair = wb.create_oco_order(**BRACKET)
    wb.modify_order(**PERP, order_id=pair.take_profit.order_id, price="63000")
    assert [(each.id, each.take_profit.price) for each in wb.get_oco_orders()] == [(pair.id, 63_000)]
    cancel(wb, pair)
    assert wb.get_open_orders() == []
    with pytest.raises(OrderNotFound):
        cancel(wb, pair)


@pytest.mark.parametrize(("price", "exit_price"), [("65000", 64_999), ("54000", 53_999)])
def test_an_oto_order_places_its_exits_when_it_fills(wb, move, price, exit_price):
    order = wb.create_collateral_limit_order(**BUY, price="59000", take_profit="65000", stop_loss="55000")
    (record,) = wb.get_conditional_orders().records
    assert (record.id, record.type, record.stop_loss_price) == (order.oto.oto_id, "oto", 55_000)

    move("59000")
    exits = wb.get_open_positions()[0].tpsl
    assert (exits.take_profit, exits.stop_loss) == (65_000, 55_000)
    assert {each.order_id for each in wb.get_open_orders()} == {exits.take_profit_id, exits.stop_loss_id}
    move(price)
    assert wb.get_open_orders() == wb.get_open_positions() == []
    assert wb.get_closed_positions()[0].avg_exit_price == exit_price


def test_cancelling_a_partly_filled_oto_order_places_no_exits(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_PERP", asks=[("60000", "0.4")])
    order = wb.create_collateral_limit_order(**BUY, price="60000", stop_loss="55000")
    wb.cancel_oto_order(**PERP, oto_id=order.oto.oto_id)
    assert wb.get_open_orders() == []
    assert [(each.amount, each.tpsl) for each in wb.get_open_positions()] == [(D("0.4"), None)]


def test_an_amount_must_be_rounded_to_a_step_of_100000(wb):
    bonk = {"market": "BONK_PERP", "side": "buy"}
    with pytest.raises(InvalidOrder, match="Should be a multiple of 100000"):
        wb.create_collateral_market_order(**bonk, amount="1234567")
    order = wb.create_collateral_market_order(
        **bonk, amount=wb.round_amount(market="BONK_PERP", amount="1234567")
    )
    assert (order.deal_stock, order.deal_money) == (1_200_000, D("24.012"))
