import random

import pytest

from tests.support.replies import Spec
from tests.support.whitebit_wire import post
from venuekit_mock.server.catalog import read_spec

SPEC = Spec(read_spec("whitebit-v4"))
MARKETS = ["BTC_USDT", "BTC_PERP"]
ORDERS = [name for name in SPEC.operations if name.startswith("create_") and name.endswith("_order")]
CHANGES = ["modify_order", "cancel_order", "cancel_oco_order", "cancel_conditional_order", "close_position"]
READS = [
    *("get_open_orders", "get_order_history", "get_deals", "get_conditional_orders", "get_oco_orders"),
    *("get_open_positions", "get_position_history", "get_closed_positions", "get_collateral_summary"),
]


@pytest.mark.parametrize("hedged", [False, True])
def test_random_trading_gets_only_declared_replies_and_strands_no_funds(mock_exchange, wb, hedged):
    chance = random.Random(hedged)
    wb.set_hedge_mode(hedge_mode=hedged)
    wb.set_leverage(leverage=100)
    ids, successes = [1], set()

    def price():
        return chance.randrange(56_000, 64_000, 500)

    def call(name, fields):
        operation = SPEC.operations[name]
        reply = post(mock_exchange, operation.paths[0], fields)
        assert reply.status_code in (200, 400, 422), (name, fields)
        SPEC.assert_valid(operation, {"status": reply.status_code, "response_text": reply.text})
        if reply.is_success:
            successes.add(name)
            for row in reply.json() if isinstance(reply.json(), list) else [reply.json()]:
                ids.extend(row[key] for key in ("orderId", "positionId", "id") if key in row)

    for _ in range(150):
        market = chance.choice(MARKETS)
        extras = {"postOnly": True, "ioc": True, "reduceOnly": True, "stp": "co", "bboRole": 1}
        extras |= {"stopLoss": price(), "takeProfit": price(), "clientOrderId": "shared"}
        order = {
            "market": market,
            "side": chance.choice(["buy", "sell"]),
            "amount": chance.choice([0.5, 6, 12]),
        }
        order |= {name: price() for name in ("price", "activation_price", "stop_limit_price")}
        order |= {name: value for name, value in extras.items() if chance.random() < 0.2}
        if hedged and market == "BTC_PERP":
            order["positionSide"] = chance.choice(["LONG", "SHORT"])
        call(chance.choice(ORDERS), order)
        target = dict.fromkeys(("orderId", "positionId", "id"), chance.choice(ids[-4:]))
        call(
            chance.choice(CHANGES),
            {"market": market, chance.choice(["price", "activationPrice"]): price()} | target,
        )
        call(chance.choice(READS), {"limit": 3})
        if chance.random() < 0.2:
            mock_exchange.move_price("whitebit", market, price())

    assert successes >= {*ORDERS, "modify_order", "cancel_order", *READS}
    wb.cancel_all_orders()
    assert wb.get_open_orders() == wb.get_conditional_orders().records == []
    for collateral in (False, True):
        wallet = mock_exchange.balances("whitebit", collateral=collateral)
        assert {row["frozen"] for row in wallet.values()} == {0}
