"""BTC_USDT starts at 60000, with 10 BTC at each dollar on either side. The fee is 0.1%."""

from decimal import Decimal as D

import pytest

from venuekit import DuplicateOrder, InsufficientFunds, InvalidOrder, OrderNotFound

MARKET = {"market": "BTC_USDT"}
BID = MARKET | {"side": "buy", "amount": "0.01", "price": "40000"}


def balance(client, ticker):
    found = client.get_balances(ticker=ticker)[ticker]
    return found.available, found.freeze


def history(client, order):
    (row,) = client.get_order_history(order_id=order.order_id)[order.market]
    return row


def test_a_resting_buy_freezes_its_fee_too_until_it_is_cancelled(wb):
    order = wb.create_limit_order(**BID)
    assert (order.status, order.type, order.left, order.deal_stock) == ("OPEN", "limit", D("0.01"), 0)
    assert order.order_id > 2**32
    assert balance(wb, "USDT") == (D("999599.6"), D("400.4"))
    assert wb.get_open_orders() == [order]

    assert wb.cancel_order(**MARKET, client_order_id=order.client_order_id).status == "CANCELED"
    assert balance(wb, "USDT") == (1_000_000, 0)
    assert history(wb, order).status == "CANCELED"
    with pytest.raises(OrderNotFound):
        wb.cancel_order(**MARKET, order_id=order.order_id)


def test_an_order_takes_what_it_can_then_rests_then_fills_as_maker(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_USDT", asks=[("60000", "0.2"), ("60010", "0.3"), ("60100", "5")])
    order = wb.create_limit_order(**MARKET, side="buy", amount="1", price="60010")
    assert (order.status, order.left, order.deal_money) == ("PARTIALLY_FILLED", D("0.5"), 12_000 + 18_003)
    assert balance(wb, "USDT")[1] == D("30035.005")

    mock_exchange.move_price("whitebit", "BTC_USDT", "59000")
    deals = wb.get_order_deals(order_id=order.order_id).records
    assert [(deal.role, deal.amount, deal.price, deal.fee) for deal in deals] == [
        (1, D("0.5"), 60_010, D("30.005")),
        (2, D("0.3"), 60_010, D("18.003")),
        (2, D("0.2"), 60_000, 12),
    ]
    assert (history(wb, order).status, history(wb, order).deal_fee) == ("FILLED", D("60.008"))
    assert balance(wb, "USDT") == (D("939931.992"), 0)
    assert balance(wb, "BTC") == (11, 0)


def test_two_accounts_trade_and_each_sees_the_others_order_id(wb, open_account):
    seller = open_account(funds={"BTC": "1"})
    ask = seller.create_limit_order(**MARKET, side="sell", amount="1", price="60000")
    bid = wb.create_stock_market_order(**MARKET, side="buy", amount="1")
    assert (bid.type, bid.price, bid.deal_money) == ("stock market", None, 60_000)
    assert wb.get_order_deals(order_id=bid.order_id).records[0].deal_order_id == ask.order_id
    assert seller.get_order_deals(order_id=bid.order_id).records == []
    assert {name: each.available for name, each in seller.get_balances().items()} == {"USDT": 59_940}


def test_a_market_buy_spends_money_net_of_the_fee_and_leaves_dust(mock_exchange, wb):
    # The figures of a reply in the vendor's Go SDK: 100 sent, 99.9 echoed.
    mock_exchange.set_book("whitebit", "BTC_USDT", asks=[("16586.41", "1")])
    order = wb.create_market_order(**MARKET, side="buy", amount="100")
    assert (order.amount, order.deal_stock, order.deal_money) == (D("99.9"), D("0.006023"), D("99.89994743"))
    assert (order.left, order.deal_fee, order.status) == (D("0.00005257"), D("0.09989994743"), "FILLED")


def test_a_market_sell_is_sized_in_stock(wb):
    order = wb.create_market_order(**MARKET, side="sell", amount="0.5")
    assert (order.type, order.deal_money, order.deal_fee) == ("market", D("29999.5"), D("29.9995"))


def test_a_market_order_stops_at_the_taker_band(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_USDT", bids=[("60000", "1"), ("57000", "1"), ("56999", "1")])
    order = wb.create_stock_market_order(**MARKET, side="sell", amount="3")
    assert (order.status, order.deal_stock, order.left) == ("CANCELED_TAKER_BAND", 2, 1)


def test_a_market_buy_by_money_stops_at_the_taker_band(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_USDT", asks=[("60000", "1"), ("63000", "1"), ("63001", "1")])
    order = wb.create_market_order(**MARKET, side="buy", amount="200200")
    assert (order.status, order.deal_stock, order.left) == ("CANCELED_TAKER_BAND", 2, 77_000)
    assert balance(wb, "USDT") == (1_000_000 - 123_123, 0)


def test_money_that_buys_less_than_a_step_is_refused(mock_exchange, wb):
    mock_exchange.move_price("whitebit", "BTC_USDT", "20000000")
    with pytest.raises(InvalidOrder) as refused:
        wb.create_market_order(**MARKET, side="buy", amount="10")
    assert (refused.value.code, mock_exchange.ledger("whitebit")) == (11, [])


def test_a_traders_own_bid_does_not_set_the_convert_rate(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_USDT", bids=[("60000", "1")])
    wb.create_limit_order(**BID | {"price": "290000"})
    quote = wb.create_convert_quote(from_="BTC", to="USDT", direction="from", amount="10")
    assert quote.receive == 600_000


def test_a_market_buy_can_spend_the_last_cent(open_account):
    client = open_account(funds={"USDT": "60061.001"})
    assert client.create_stock_market_order(**MARKET, side="buy", amount="1").status == "FILLED"
    assert balance(client, "USDT") == (0, 0)


def test_ioc_cancels_what_it_cannot_take(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "BTC_USDT", asks=[("60000", "0.2")])
    order = wb.create_limit_order(**MARKET, side="buy", amount="1", price="60000", ioc=True)
    assert (order.ioc, order.status, order.deal_stock, order.left) == (True, "CANCELED", D("0.2"), D("0.8"))
    assert [row.id for row in wb.get_order_history(status="PARTIALLY_FILLED")["BTC_USDT"]] == [order.order_id]
    assert wb.get_order_history(status="FILLED") == {}


def test_post_only_rests_or_is_refused(wb):
    assert wb.create_limit_order(**BID | {"price": "60000.99"}, post_only=True).post_only
    with pytest.raises(InvalidOrder) as refused:
        wb.create_limit_order(**BID | {"price": "60001"}, post_only=True)
    assert refused.value.code == 13


@pytest.mark.parametrize(
    ("side", "role", "price", "status"),
    [
        ("buy", 1, 59_999, "OPEN"),
        ("buy", 2, 60_001, "FILLED"),
        ("sell", 1, 60_001, "OPEN"),
        ("sell", 2, 59_999, "FILLED"),
    ],
)
def test_bbo_takes_its_price_from_the_book(wb, side, role, price, status):
    order = wb.create_limit_order(**MARKET, side=side, amount="0.01", bbo_role=role)
    assert (order.price, order.status) == (price, status)


def test_a_bbo_stop_takes_its_price_when_it_fires(mock_exchange, wb):
    wb.create_stop_limit_order(**MARKET, side="buy", amount="0.01", activation_price="61000", bbo_role=1)
    mock_exchange.move_price("whitebit", "BTC_USDT", "62000")
    assert [(order.price, order.activated) for order in wb.get_open_orders()] == [(61_999, 1)]


@pytest.mark.parametrize(
    ("stp", "old", "new"),
    [
        ("no", "FILLED", "FILLED"),
        ("cn", "OPEN", "CANCELED_STP"),
        ("co", "CANCELED_STP", "OPEN"),
        ("cb", "CANCELED_STP", "CANCELED_STP"),
        ("cancel_both", "CANCELED_STP", "CANCELED_STP"),
    ],
)
def test_self_trade_prevention(wb, stp, old, new):
    wb.create_limit_order(**BID | {"price": "60000"}, client_order_id="old")
    order = wb.create_limit_order(**BID | {"price": "60000", "side": "sell"}, stp=stp)
    assert (wb.find_order(**MARKET, client_order_id="old").status, order.status) == (old, new)
    assert len(order.stp) == 2


def test_stops_wait_for_their_price_and_freeze_nothing(mock_exchange, wb):
    buy = wb.create_stop_market_order(**MARKET, side="buy", amount="6106.1", activation_price="61000")
    sell = wb.create_stop_limit_order(
        **MARKET, side="sell", amount="1", price="58500", activation_price="59000"
    )
    assert (buy.type, buy.amount, buy.activation_condition, buy.activated) == ("stop market", 6100, "gte", 0)
    assert (sell.type, sell.activation_condition) == ("stop limit", "lte")
    assert balance(wb, "BTC") == (10, 0)

    mock_exchange.move_price("whitebit", "BTC_USDT", "60999.99")
    assert len(wb.get_open_orders()) == 2
    mock_exchange.move_price("whitebit", "BTC_USDT", "61000")
    assert history(wb, buy).deal_stock == D("0.099998")  # 6100 / 61001
    assert history(wb, buy).activated is not None

    mock_exchange.move_price("whitebit", "BTC_USDT", "58000")
    assert [(order.order_id, order.activated) for order in wb.get_open_orders()] == [(sell.order_id, 1)]
    assert balance(wb, "BTC") == (D("9.099998"), 1)


def test_a_client_id_is_taken_only_while_open_and_only_in_its_market(wb):
    first = wb.create_limit_order(**BID, client_order_id="a")
    with pytest.raises(DuplicateOrder):
        wb.create_limit_order(**BID, client_order_id="a")
    wb.create_limit_order(market="ETH_USDT", side="buy", amount="1", price="2000", client_order_id="a")
    wb.cancel_order(**MARKET, order_id=first.order_id)
    for _ in range(2):
        last = wb.create_stock_market_order(**MARKET, side="buy", amount="1", client_order_id="a")
    assert balance(wb, "BTC") == (12, 0)
    assert wb.find_order(**MARKET, client_order_id="a").order_id == last.order_id
    assert [deal.order_id for deal in wb.get_deals(client_order_id="a")["BTC_USDT"]] == [last.order_id]


@pytest.mark.parametrize(("stop_on_fail", "codes"), [(False, [None, 10, None]), (True, [None, 10])])
def test_bulk_orders_succeed_and_fail_one_by_one(wb, stop_on_fail, codes):
    outcomes = wb.create_limit_orders(orders=[BID, BID | {"amount": "100"}, BID], stop_on_fail=stop_on_fail)
    assert [outcome.error and outcome.error.code for outcome in outcomes] == codes
    assert len(wb.get_open_orders()) == codes.count(None)


def test_modify_replaces_under_a_new_id_or_changes_nothing(wb):
    old = wb.create_limit_order(**BID, client_order_id="a")
    new = wb.modify_order(**MARKET, client_order_id="a", price="50000")
    assert new.order_id != old.order_id
    assert (new.client_order_id, new.amount, history(wb, old).status) == ("a", D("0.01"), "CANCELED")
    with pytest.raises(InsufficientFunds):
        wb.modify_order(**MARKET, order_id=new.order_id, amount="100")
    assert wb.get_open_orders() == [new]
    assert balance(wb, "USDT")[1] == D("500.5")


def test_modify_resizes_a_stop_market_buy_by_its_total(wb):
    old = wb.create_stop_market_order(**MARKET, side="buy", amount="50", activation_price="61000")
    new = wb.modify_order(**MARKET, order_id=old.order_id, total="100.1", activation_price="62000")
    assert (new.type, new.amount, new.activation_price) == ("stop market", 100, 62_000)


def test_bulk_cancel_answers_item_by_item(wb):
    order = wb.create_limit_order(**BID)
    done, missed = wb.cancel_orders(orders=[MARKET | {"order_id": order.order_id}] * 2)
    assert (done.result.order_id, missed.error.code, wb.get_open_orders()) == (order.order_id, 404, [])


@pytest.mark.parametrize(
    ("arguments", "kept"),
    [
        ({}, []),
        (MARKET, ["futures"]),
        ({"type": ["margin"]}, ["futures", "spot"]),
        ({"type": ["spot", "futures"]}, ["margin"]),
        ({"market": "BTC_PERP", "position_side": "long"}, ["futures", "margin", "spot"]),
    ],
)
def test_cancel_all_keeps_what_its_filters_miss(wb, arguments, kept):
    wb.create_limit_order(**BID, client_order_id="spot")
    wb.create_collateral_limit_order(**BID, client_order_id="margin")
    wb.create_collateral_limit_order(**BID | {"market": "BTC_PERP"}, client_order_id="futures")
    wb.cancel_all_orders(**arguments)
    assert [order.client_order_id for order in wb.get_open_orders()] == kept


def test_the_kill_switch_fires_unless_it_is_set_again_or_removed(mock_exchange, wb):
    wb.create_limit_order(**BID)
    margin = wb.create_collateral_limit_order(**BID)
    wb.set_kill_switch(**MARKET, timeout=60)
    assert wb.set_kill_switch(**MARKET, timeout=None) is None
    for _ in range(2):
        switch = wb.set_kill_switch(**MARKET, timeout=100, types=["spot"])
        mock_exchange.advance_clock(70)
    assert (switch.cancellation_time - switch.start_time).seconds == 100
    assert (wb.get_kill_switches(), len(wb.get_open_orders())) == ([switch], 2)
    mock_exchange.advance_clock(31)
    assert (wb.get_kill_switches(), wb.get_open_orders()) == ([], [margin])


def test_convert_swaps_at_the_quoted_rate_once(mock_exchange, wb):
    quote = wb.create_convert_quote(from_="BTC", to="USDT", direction="from", amount="0.5")
    assert (quote.rate, quote.give, quote.receive) == (59_999, D("0.5"), D("29999.5"))
    mock_exchange.move_price("whitebit", "BTC_USDT", "50000")
    assert wb.confirm_convert_quote(quote_id=quote.id).final_receive == D("29999.5")
    assert (balance(wb, "BTC")[0], balance(wb, "USDT")[0]) == (D("9.5"), D("1029999.5"))
    assert [row.id for row in wb.get_convert_history(from_ticker="BTC").records] == [quote.id]
    assert wb.get_convert_history(from_ticker="ETH").total == 0


def test_convert_goes_through_usdt_where_there_is_no_market(mock_exchange, wb):
    mock_exchange.set_book("whitebit", "EOS_USDT", bids=[("0.5", "1")])
    mock_exchange.set_book("whitebit", "ETH_USDT", asks=[("2500", "1")])
    quote = wb.create_convert_quote(from_="EOS", to="ETH", direction="to", amount="1")
    assert (quote.rate, quote.give) == (D("0.0002"), 5000)
    wb.confirm_convert_quote(quote_id=quote.id)
    assert [step.to for step in wb.get_convert_history().records[0].path] == ["USDT", "ETH"]


def test_a_delisting_cancels_orders_closes_positions_and_drops_the_market(mock_exchange, wb):
    eos = {"market": "EOS_USDT", "side": "buy", "amount": "100"}
    resting = wb.create_limit_order(**eos, price="0.4")
    wb.create_collateral_market_order(**eos)
    (position,) = wb.get_open_positions()
    assert [market.name for market in wb.get_markets() if market.delisted_at] == ["EOS_USDT"]

    mock_exchange.advance_clock(30 * 86_400)
    reverse, cancelled = wb.iter_delisting_orders()
    assert (reverse.client_order_id, reverse.status) == (f"delisting-{position.position_id}", "filled")
    # Sold one tick under the last price, 0.5001.
    assert (reverse.side, reverse.deal_money, reverse.fee) == ("sell", 50, D("0.05"))
    assert (cancelled.id, cancelled.delisting_kind) == (resting.order_id, "canceled")
    assert wb.get_delisting_orders(status="filled") == [reverse]
    assert wb.get_open_orders() == wb.get_open_positions() == []
    assert "EOS_USDT" not in wb.get_tickers()
    with pytest.raises(InvalidOrder, match="not available"):
        wb.create_limit_order(**eos, price="0.4")


def test_an_order_placed_through_v1_lives_in_v4(mock_exchange, wb):
    v1 = mock_exchange.whitebit_v1
    order = v1.create_limit_order(**BID | {"price": "59000"})
    assert (order.taker_fee, order.maker_fee) == (D("0.001"), D("0.001"))
    assert v1.get_open_orders(**MARKET) == [order]
    assert [each.order_id for each in wb.get_open_orders()] == [order.order_id]
    assert v1.get_balance(currency="USDT")["USDT"].freeze == balance(wb, "USDT")[1] == D("590.59")

    mock_exchange.move_price("whitebit", "BTC_USDT", "58000")
    (deal,) = v1.get_market_deals(**MARKET)
    assert (deal.role, deal.deal, deal.fee) == (1, 590, D("0.59"))
    assert [each.id for each in v1.get_deals(**MARKET)["BTC_USDT"]] == [deal.id]
    assert v1.get_order_deals(order_id=order.order_id).records[0].id == wb.get_deals()["BTC_USDT"][0].id
    assert v1.get_order_history()["BTC_USDT"][0].id == history(wb, order).id
    assert v1.find_order(**MARKET, client_order_id=order.client_order_id).status == "FILLED"
    balances = v1.get_balances()
    assert (balances["BTC"].available, balances["BONK"].available) == (D("10.01"), 0)


def test_v1_cancels_an_order_placed_through_v4(mock_exchange, wb):
    order = wb.create_limit_order(**BID)
    assert mock_exchange.whitebit_v1.cancel_order(**MARKET, order_id=order.order_id).left == D("0.01")
    assert balance(wb, "USDT") == (1_000_000, 0)


@pytest.mark.anyio
async def test_the_async_twins_trade_on_the_same_account(mock_exchange):
    v4, v1 = mock_exchange.async_whitebit, mock_exchange.async_whitebit_v1
    resting = await v1.create_limit_order(**BID)
    filled = await v4.create_stock_market_order(**MARKET, side="buy", amount="1")
    assert [order.order_id async for order in v4.iter_open_orders()] == [resting.order_id]
    assert [deal.fee async for deal in v1.iter_market_deals(**MARKET)] == [D("60.001")]
    assert (await v4.find_order(**MARKET, client_order_id=filled.client_order_id)).status == "FILLED"
    await v4.cancel_order(**MARKET, order_id=resting.order_id)
    assert (await v1.get_balances())["USDT"].available == D("939938.999")
    with pytest.raises(OrderNotFound):
        await v1.cancel_order(**MARKET, order_id=resting.order_id)
