"""Trades on the mock with ccxt, unchanged but for its URLs, and prints what it saw."""

import json
import sys

import ccxt

settings = json.loads(sys.argv[1])
keys = settings["credentials"]["whitebit-v4"]
SPOT, PERP = "BTC/USDT", "BTC/USDT:USDT"


def connect(secret):
    base = settings["url"] + "/api"
    exchange = ccxt.whitebit({"apiKey": keys["api_key"], "secret": secret, "enableRateLimit": False})
    exchange.urls["api"] = {
        "v1": {"public": f"{base}/v1/public", "private": f"{base}/v1"},
        "v2": {"public": f"{base}/v2/public"},
        "v4": {"public": f"{base}/v4/public", "private": f"{base}/v4"},
    }
    return exchange


def raised(call, *arguments):
    try:
        call(*arguments)
    except Exception as error:
        return type(error).__name__
    return None


def pick(row, *names):
    return [row[name] for name in names]


exchange = connect(keys["api_secret"])
markets = exchange.load_markets()
seen = {
    "spot_market": pick(markets[SPOT], "type", "margin", "taker", "precision"),
    "bonk_amount": exchange.amount_to_precision("BONK/USDT:USDT", 1_234_567),
    "best_ask": exchange.fetch_order_book(SPOT, 5)["asks"][0][:2],
    "last": exchange.fetch_tickers([SPOT])[SPOT]["last"],
    "empty_history": raised(exchange.fetch_closed_orders, SPOT),
}

resting = exchange.create_order(SPOT, "limit", "buy", 0.01, 40_000)
seen["resting"] = pick(resting, "status", "type", "amount", "price", "remaining")
seen["listed"] = [order["id"] for order in exchange.fetch_open_orders(SPOT)] == [resting["id"]]
seen["fetched"] = exchange.fetch_order(resting["id"], SPOT)["status"]
seen["frozen"] = exchange.fetch_balance()["USDT"]
seen["cancelled"] = exchange.cancel_order(resting["id"], SPOT)["status"]

bought = exchange.create_order(SPOT, "market", "buy", 1)
seen["bought"] = pick(bought, "status", "filled", "cost")
seen["trades"] = [
    pick(trade, "side", "takerOrMaker", "amount", "price", "fee") for trade in exchange.fetch_my_trades(SPOT)
]
seen["all_trades"] = [trade["symbol"] for trade in exchange.fetch_my_trades()]
seen["order_trades"] = [trade["cost"] for trade in exchange.fetch_order_trades(bought["id"], SPOT)]
seen["history"] = sorted(order["filled"] for order in exchange.fetch_closed_orders(SPOT))
seen["totals"] = pick(exchange.fetch_balance()["total"], "BTC", "USDT")
seen["candle_close"] = exchange.fetch_ohlcv(SPOT, "1h")[-1][4]

exchange.set_leverage(5)
exchange.create_order(PERP, "market", "buy", 1)
seen["position"] = pick(exchange.fetch_positions([PERP])[0], "symbol", "entryPrice")
seen["funding_rate"] = exchange.fetch_funding_rate(PERP)["fundingRate"]

seen["errors"] = [
    raised(exchange.create_order, SPOT, "limit", "buy", 100, 40_000),
    raised(exchange.create_order, SPOT, "market", "sell", 100),
    raised(exchange.cancel_order, resting["id"], SPOT),
    raised(connect("wrong").fetch_balance),
]
print(json.dumps(seen))
