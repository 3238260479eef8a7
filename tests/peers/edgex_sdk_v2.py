"""Trades on the mock with edgex-python-sdk 2.x, unchanged, and prints what it saw."""

import asyncio
import json
import sys
from decimal import Decimal

from edgex_sdk import Client
from edgex_sdk.account import client as account
from edgex_sdk.order import types as order
from edgex_sdk.quote import client as quote

BTC = "30000001"
BUY, SELL = order.OrderSide.BUY, order.OrderSide.SELL


async def data(call):
    reply = await call
    # The SDK returns a refusal that came with HTTP 200 as if it had succeeded.
    assert reply["code"] == "SUCCESS", reply
    return reply["data"]


async def rows(call):
    return (await data(call))["dataList"]


async def market_data(client):
    candles = quote.GetKLineParams(BTC, quote.KlineType.MINUTE_1)
    many = quote.GetMultiContractKLineParams([BTC, "30000002"], "DAY_1")
    return {
        "time": await data(client.get_server_time()),
        "contracts": (await data(client.get_metadata()))["contractList"],
        "ticker": await data(client.get_24_hour_quote(BTC)),
        "depth": await data(client.quote.get_order_book_depth(quote.GetOrderBookDepthParams(BTC, 15))),
        "default_depth": await client.quote.get_order_book_depth(quote.GetOrderBookDepthParams(BTC)),
        "candles": await rows(client.quote.get_k_line(candles)),
        "many_candles": await data(client.quote.get_multi_contract_k_line(many)),
        "status": await data(client.quote.get_market_status(quote.GetMarketStatusParams(BTC))),
        "funding": await data(client.funding.get_latest_funding_rate([BTC])),
        "funding_page": await rows(client.funding.get_funding_rate_page(contract_id=BTC)),
    }


async def trading(client):
    await data(client.account.update_leverage_setting(BTC, "2"))
    await data(client.set_margin_mode(account.SetMarginModeParams(BTC, "1")))
    most = await data(client.get_max_order_size(BTC, Decimal(100000)))
    ids = [
        (await data(client.create_limit_order(BTC, "0.01", "90000.5", BUY, client_order_id=name)))["orderId"]
        for name in ("first", "second")
    ]
    stop = order.CreateOrderParams(BTC, "0", "0.01", "STOP_MARKET", BUY, trigger_price="110000")
    ids.append((await data(client.create_order(stop)))["orderId"])
    active = await rows(client.get_active_orders(order.GetActiveOrderParams()))
    cancels = [
        (await data(client.cancel_order(order.CancelOrderParams(**choice))))["cancelResultMap"]
        for choice in ({"order_id": ids[0]}, {"client_order_id": "second"}, {"contract_id": BTC})
    ]
    await data(client.create_market_order(BTC, "0.03", BUY))
    await data(client.create_market_order(BTC, "0.01", SELL, reduce_only=True))
    only_btc = {"filter_contract_id_list": [BTC]}
    return {
        "most": most,
        "ids": ids,
        "active": active,
        "cancels": cancels,
        "by_id": await data(client.order.get_orders_by_id(ids[:2])),
        "by_client_id": await data(client.order.get_orders_by_client_order_id(["first", "second"])),
        "history": await rows(client.order.get_history_order_page(order.GetHistoryOrderPageParams())),
        "fills": await rows(client.get_order_fill_transactions(order.OrderFillTransactionParams(**only_btc))),
        "too_large": await client.create_limit_order(BTC, "50", "90000", BUY),
    }


async def accounts(client):
    api = client.account
    changes = await rows(api.get_position_transaction_page(account.GetPositionTransactionPageParams()))
    payments = await rows(api.get_collateral_transaction_page(account.GetCollateralTransactionPageParams()))
    snapshots = account.GetAccountAssetSnapshotPageParams("1000")
    return {
        "asset": await data(api.get_account_asset()),
        "account": await data(api.get_account_by_id()),
        "accounts": await rows(api.get_account_page(account.GetAccountPageParams())),
        "lights": await data(api.get_account_deleverage_light()),
        "snapshots": await rows(api.get_account_asset_snapshot_page(snapshots)),
        "positions": await data(api.get_position_by_contract_id([BTC])),
        "terms": await rows(api.get_position_term_page(account.GetPositionTermPageParams())),
        "term_orders": await data(api.get_position_orders(account.GetPositionOrdersParams(BTC))),
        "changes": await data(api.get_position_transaction_by_id([row["id"] for row in changes])),
        "collateral": await data(api.get_collateral_by_coin_id(["1000"])),
        "payments": await data(api.get_collateral_transaction_by_id([row["id"] for row in payments])),
    }


async def main(url, keys):
    async with Client(base_url=url, asset_base_url=url, **keys) as client:
        seen = {part.__name__: await part(client) for part in (market_data, trading, accounts)}
    async with Client(base_url=url, asset_base_url=url, **keys | {"api_secret": "wrong"}) as client:
        try:
            await client.get_account_asset()
        except ValueError as error:
            seen["wrong_secret"] = str(error)
    print(json.dumps(seen))


settings = json.loads(sys.argv[1])
asyncio.run(main(settings["url"], settings["credentials"]["edgex-v2"]))
