"""Seeded random trading over HTTP in thin, gapping and absurd markets: no 500, and no funds made or lost."""

import os
import random
from collections import Counter
from contextlib import suppress
from decimal import Decimal, localcontext

import pytest

from venuekit import VenueError
from venuekit_mock.engine import EXACT, ceil_to

STEPS = int(os.environ.get("VENUEKIT_ROUGH_STEPS", "150"))


def some(dice, **options):
    return {name: value for name, value in options.items() if dice.random() < 0.25}


def whitebit(client, dice, price):
    order = {"market": "ETH_USDT", "side": dice.choice(["buy", "sell"]), "amount": dice.choice([1, 7, 9000])}
    limit, stop = {"price": price()}, {"activation_price": price()}
    leveraged = order | dice.choice(
        [some(dice, take_profit=price(), stop_loss=price()), some(dice, reduce_only=True)]
    )
    return [
        lambda: client.create_limit_order(**order, **limit, **some(dice, ioc=True, stp="co")),
        lambda: client.create_market_order(**order),
        lambda: client.create_stock_market_order(**order),
        lambda: client.create_stop_market_order(**order, **stop),
        lambda: client.create_collateral_limit_order(**leveraged, **limit),
        lambda: client.create_collateral_market_order(**leveraged),
        lambda: client.create_collateral_stop_limit_order(**leveraged, **limit, **stop),
        lambda: [
            client.modify_order(market="ETH_USDT", order_id=row.order_id, **limit)
            for row in client.get_open_orders(limit=2)
        ],
        lambda: [
            client.close_position(market=row.market, position_id=row.position_id)
            for row in client.get_open_positions()
        ],
        lambda: client.set_leverage(leverage=dice.choice([1, 10, 100])),
        lambda: (client.get_position_history(), client.get_closed_positions(), client.get_order_history()),
        lambda: (client.get_collateral_summary(), client.get_conditional_orders(), client.get_tickers()),
        client.cancel_all_orders,
    ]


def edgex(client, dice, price):
    contract = {"contract_id": "30000002"}
    order = contract | {"side": dice.choice(["BUY", "SELL"]), "size": dice.choice([1, 7, 400])}
    order |= some(dice, reduce_only=True)
    stop = {"trigger_price": price(), "trigger_price_type": dice.choice(["LAST_PRICE", "ORACLE_PRICE"])}
    lasts = dice.choice(["GOOD_TIL_CANCEL", "IMMEDIATE_OR_CANCEL", "FILL_OR_KILL", "POST_ONLY"])
    return [
        lambda: client.create_order(**order, price=price(), time_in_force=lasts),
        lambda: client.create_order(**order, type="MARKET"),
        lambda: client.create_order(**order, **stop, type="STOP_MARKET"),
        lambda: client.create_order(**order, **stop, type="TAKE_PROFIT_LIMIT", price=price()),
        lambda: client.update_leverage_setting(**contract, leverage=dice.choice([1, 100])),
        lambda: (client.get_account_asset(), client.get_account_deleverage_light()),
        lambda: (client.get_history_order_page(size=5), client.get_collateral_transaction_page(size=5)),
        lambda: client.get_max_create_order_size(**contract),
        client.cancel_all_order,
    ]


def liquid(client, dice, price):
    order = {"product_id": 27, "side": dice.choice(["buy", "sell"]), "quantity": dice.choice([1, 7, 9000])}
    if dice.random() < 0.7:
        buys = order["side"] == "buy"
        direction = dice.choice(["one_direction", "two_direction", "netout"])
        order |= {
            "trading_type": "cfd",
            "leverage_level": dice.choice([2, 100]),
            "order_direction": direction,
        }
        order |= some(dice, take_profit=price(15 if buys else -15), stop_loss=price(-15 if buys else 15))
        order |= dice.choice([{}, {"margin_type": "isolated"}, {"funding_currency": "JPY"}])
    trail = {"trailing_stop_type": "percentage", "trailing_stop_value": dice.choice([1, 99])}
    return [
        lambda: client.create_order(**order, order_type=dice.choice(["limit", "stop"]), price=price()),
        lambda: client.create_order(**order, order_type="market"),
        lambda: client.create_order(**order, order_type="market_with_range", price_range=1),
        lambda: client.create_order(**order, order_type="trailing_stop", **trail),
        lambda: [
            client.request("PUT", f"/orders/{row.id}", body={"order": {"price": str(price())}})
            for row in client.get_orders(status="live", limit=2).models
        ],
        lambda: [client.close_trade(id=row.id) for row in client.get_trades(status="open", limit=2).models],
        lambda: (client.get_orders(), client.get_trades(), client.get_accounts(), client.get_product(id=27)),
        client.cancel_all_orders,
    ]


def totals(exchange):
    held = Counter()
    with localcontext(EXACT):
        for account in (*exchange.accounts.values(), exchange.house, exchange.fees, exchange.clearing):
            for balance in {*account.spot.values(), *account.collateral.values()}:
                held[balance.asset] += balance.total
    return {asset: total for asset, total in held.items() if total}


@pytest.mark.parametrize(
    ("calls", "market"), [(whitebit, "ETH_USDT"), (edgex, "ETHUSDC"), (liquid, "ETHUSD")]
)
def test_nothing_fails_and_funds_are_conserved(mock_exchange, calls, market):
    mock, venue, dice = mock_exchange, calls.__name__, random.Random(STEPS)
    exchange = mock._state.venues[venue].exchange
    book, before = exchange.books[market], totals(exchange)

    def price(percent=0):
        return ceil_to(book.last * (percent + dice.randint(93, 107)) / 100, book.market.tick)

    for _ in range(STEPS):
        event = dice.random()
        if event < 0.05:
            mock.move_price(venue, market, dice.choice([book.market.tick, 10**9, *[book.market.price] * 4]))
        elif event < 0.15:
            mock.move_price(venue, market, price())
        elif event < 0.25:
            levels = [(level, 1) for level in sorted({price() for _ in range(dice.randrange(7))})]
            mock.set_book(venue, market, bids=levels[:2], asks=levels[2:])
        elif event < 0.27:
            mock.advance_clock(86400)
        else:
            with suppress(VenueError, ValueError):  # the client itself refuses exits that rounding has spoilt
                dice.choice(calls(getattr(mock, venue), dice, price))()
    assert not [row for row in mock.requests() if row["status"] >= 500]
    assert totals(exchange) == before
    assert sum(1 for row in mock.ledger(venue) if row["filled"]) > 5


def test_a_position_that_is_marked_at_almost_nothing_can_be_read(mock_exchange):
    mock_exchange.move_price("edgex", "ETHUSDC", 3700, mark=Decimal("1e-36"))
    lights = mock_exchange.edgex.get_account_deleverage_light().position_contract_id_to_light_number_map
    assert lights == {"30000002": 1}
