"""Trades on the mock with ccxt 2.2.40, the last release that has Liquid, and prints what it saw."""

import itertools
import json
import sys

import ccxt

settings = json.loads(sys.argv[1])
keys = settings["credentials"]["liquid-v2"]
nonces = itertools.count(ccxt.Exchange.milliseconds())
ETH = "ETH/USD"


def connect(secret=keys["token_secret"]):
    exchange = ccxt.liquid(
        {
            "apiKey": keys["token_id"],
            "secret": secret,
            "urls": {"api": {"rest": settings["url"]}},
            "enableRateLimit": False,
            # A bug in ccxt: without this option, any perpetual makes load_markets raise KeyError.
            "options": {"fetchMarkets": {"settlementCurrencies": ["JPY"]}},
        }
    )
    # Another: its nonce is the bare clock, which repeats within a millisecond.
    exchange.nonce = lambda: next(nonces)
    return exchange


def raised(action, *arguments):
    try:
        action(*arguments)
    except ccxt.BaseError as error:
        return type(error).__name__
    return None


def pick(row, *names):
    return [row[name] for name in names]


liquid = connect()
seen = {"markets": sorted(liquid.load_markets())}
seen["ticker"] = pick(liquid.fetch_ticker(ETH), "bid", "ask")
seen["best_ask"] = liquid.fetch_order_book(ETH)["asks"][0]

resting = liquid.create_order(ETH, "limit", "buy", 2, 100, {"clientOrderId": "peer-1"})
seen["reserved"] = liquid.fetch_balance()["USD"]["used"]
liquid.edit_order(resting["id"], ETH, "limit", "buy", 3, 99)
seen["open"] = [pick(order, "clientOrderId", "amount", "price") for order in liquid.fetch_open_orders(ETH)]
seen["cancelled"] = liquid.cancel_order(resting["id"])["status"]

bought = liquid.fetch_order(liquid.create_order(ETH, "market", "buy", 1)["id"])
seen["bought"] = [*pick(bought, "status", "filled", "average"), bought["fee"]["cost"]]
seen["fills"] = [
    [*pick(fill, "side", "takerOrMaker", "price", "amount"), fill["order"] == bought["id"]]
    for fill in liquid.fetch_my_trades(ETH)
]
seen["totals"] = pick(liquid.fetch_balance()["total"], "USD", "ETH")

seen["errors"] = [
    raised(liquid.create_order, ETH, "limit", "buy", 100_000, 100),
    raised(liquid.create_order, ETH, "limit", "buy", 0.001, 100),
    raised(liquid.cancel_order, resting["id"]),
    raised(connect("wrong" * 16).fetch_balance),
]
liquid.nonce = lambda: 1
seen["errors"].append(raised(liquid.fetch_balance))
print(json.dumps(seen))
