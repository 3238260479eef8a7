"""Trades on the mock with WhiteBIT's own SDK, unchanged but for its URL, and prints what it saw."""

import json
import sys
import time

import httpx
from whitebit import WhitebitApi
from whitebit.environment import WhitebitApiEnvironment
from whitebit.hmac_transport import HmacTransport

settings = json.loads(sys.argv[1])
keys = settings["credentials"]["whitebit-v4"]
# Order calls demand these two, and the SDK's signer then fills them in.
SIGNED = {"request": "", "nonce": 0}
SPOT, PERP = {"market": "BTC_USDT"}, {"market": "BTC_PERP"}


def connect(secret):
    # Its nonce is the bare clock, so two calls in one millisecond would be a replay.
    hooks = {"request": [lambda request: time.sleep(0.002)]}
    return WhitebitApi(
        environment=WhitebitApiEnvironment(base=settings["url"], production="", eu=""),
        api_key=keys["api_key"],
        txc_payload="",
        txc_signature="",
        httpx_client=httpx.Client(transport=HmacTransport(api_secret=secret), event_hooks=hooks),
    )


def raised(call, **arguments):
    try:
        call(**arguments)
    except Exception as error:
        return [type(error).__name__, getattr(error, "status_code", None)]
    return None


client = connect(keys["api_secret"])
public, spot, collateral = client.public_api_v4, client.spot_trading, client.collateral_trading
seen = {
    "min_total": {market.name: market.min_total for market in public.market_info()}["BTC_USDT"],
    "best_ask": public.orderbook(**SPOT, limit=1).asks,
    "perpetuals": [market.ticker_id for market in public.available_futures_markets_list().result],
    "assets": sorted(public.asset_status_list()) == sorted(public.fee()),
    "empty_history": raised(spot.get_order_history),
    "one_balance": raised(spot.trade_account_balance, ticker="BTC"),
}

resting = spot.create_limit_order(**SPOT, **SIGNED, side="buy", amount="0.01", price="40000")
seen["listed"] = [order.order_id for order in spot.get_active_orders(**SPOT)] == [resting.order_id]
seen["frozen"] = spot.trade_account_balance()["USDT"].freeze
moved = spot.modify_order(**SPOT, **SIGNED, order_id=resting.order_id, price="41000")
cancelled = spot.cancel_order(**SPOT, **SIGNED, order_id=moved.order_id)
seen["cancelled"] = [cancelled.price, cancelled.status]

bought = spot.create_stock_market_order(**SPOT, **SIGNED, side="buy", amount="1")
seen["deals"] = [[deal.deal, deal.fee] for deal in spot.get_executed_order_history(**SPOT)]
seen["order_deals"] = [
    deal.price for deal in spot.get_order_deals(**SIGNED, order_id=bought.order_id).records
]
seen["history"] = [order.status for order in spot.get_order_history()["BTC_USDT"]]
seen["available"] = spot.trade_account_balance()["USDT"].available

collateral.create_collateral_market_order(**PERP, **SIGNED, side="buy", amount="1", stop_loss="50000")
(position,) = collateral.get_open_positions()
seen["position"] = [position.amount, position.base_price, position.tpsl.stop_loss]
collateral.close_position(**PERP, **SIGNED, position_id=position.position_id)
seen["net_pnl"] = [closed.net_pnl for closed in collateral.get_closed_positions_pnl()]
seen["collateral"] = collateral.collateral_account_balance()

seen["errors"] = [
    raised(spot.create_limit_order, **SPOT, **SIGNED, side="buy", amount="100", price="40000"),
    raised(spot.create_limit_order, **SPOT, **SIGNED, side="buy", amount="0", price="40000"),
    raised(connect("wrong").spot_trading.trade_account_balance),
]
print(json.dumps(seen))
