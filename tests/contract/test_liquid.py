import pytest

from tests.support.contract import Contract, every_operation
from tests.support.liquid import LIMIT_ORDER
from tests.support.liquid_wire import token

LONG = LIMIT_ORDER | {"order_type": "market", "quantity": "5", "trading_type": "cfd", "leverage_level": 10}


def sign(call, credentials):
    call.headers["X-Quoine-Auth"] = token(credentials, call.target)


def set_up(session):
    """Orders and positions of every kind, so that the lists have rows to check."""
    trailing = {"order_type": "trailing_stop", "trailing_stop_type": "price", "trailing_stop_value": "5"}
    session.call("create_order", **LIMIT_ORDER | {"order_type": "stop"})
    session.call("create_order", **LIMIT_ORDER | trailing)
    session.call("create_order", **LONG, take_profit="150", stop_loss="100")
    session.call("close_trade", id=session.call("create_order", **LONG)["trade_id"])


def live_order(session):
    return {"id": session.call("create_order", **LIMIT_ORDER)["id"]}


CONTRACT = Contract(
    sign,
    set_up=set_up,
    recipes={
        "get_products": {"perpetual": 1},
        "get_product": {"id": 27},
        "get_price_levels": {"id": 27},
        "create_order": LIMIT_ORDER,
        "get_orders": {"with_details": 1},
        "get_order": live_order,
        "edit_order": lambda session: live_order(session) | {"order": {"price": "99"}},
        "cancel_order": live_order,
        "get_executions": {"product_id": 27, "with_details": True},
        "close_trade": lambda session: {"id": session.call("create_order", **LONG)["trade_id"]},
    },
)


@pytest.mark.parametrize(("api", "operation"), every_operation("liquid-v2"))
def test_contract(mock_exchange, api, operation):
    CONTRACT.check(mock_exchange, api, operation)
