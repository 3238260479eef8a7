"""The figures printed in edgeX's account document and Liquid's order document, from their inputs."""

import decimal
from decimal import Decimal as D

import pytest

from tests.support.engine import BUY, SELL, Desk
from venuekit_mock import engine
from venuekit_mock.engine import Netting

ORACLE = D("97734.426609240472316741943359375")


@pytest.fixture(autouse=True)
def narrow_context():
    with decimal.localcontext(prec=5, traps=[decimal.Inexact]):
        yield


def perpetual(usd):
    return Desk(
        usd=usd,
        x=0,
        price=D("97500"),
        step=D("0.001"),
        maker_fee=D("0.00018"),
        taker_fee=D("0.0005"),
        money_step=D("0.000001"),
        leverage=D(50),
        maintenance_rate=D("0.00500000012107193470001220703125"),
    )


def test_margin_figures_of_a_long():
    desk = perpetual("15.518852")
    desk.place(BUY, "0.001", "97444.5", netting=Netting.NET)
    desk.move("97444.5")
    desk.exchange.prices.set_mark("X", ORACLE)

    (position,) = desk.me.open_positions.values()
    risk = engine.risk(desk.usd)
    assert position.held.fee == D("0.017540")
    assert desk.usd.total == D("15.501312")
    assert engine.EXACT.subtract(desk.usd.total, desk.usd.cost) == D("-81.943188")
    assert risk.equity == D("15.791238609240472316741943359375")
    assert risk.margin == D("1.954688532184809446334838867187500000")
    assert risk.maintenance == D("0.48867214487909847796080764492643311314168386161327362060546875")
    assert engine.floor_to(risk.available, D("0.000001")) == D("13.836550")
    assert position.unrealised == D("0.289926609240472316741943359375")
    assert engine.liquidation_price(position) == D("82354.9")
    assert engine.bankruptcy_price(position) == D("81943.1")
    assert engine.worst_close_price(position) == D("81984.2")


def test_profit_realised_by_a_round_trip():
    desk = perpetual(16)
    desk.set_book(asks=[("96813.2", 1)])
    desk.place(BUY, "0.001", netting=Netting.NET)
    desk.set_book(bids=[("96857.1", 1)])
    (fill,) = desk.place(SELL, "0.001", netting=Netting.NET).fills

    (change,) = fill.changes
    assert change.before == (D("0.001"), D("96.813200"), D("0.048406"), 0)
    assert change.after == (0, 0, 0, 0)
    assert fill.fee == D("0.048428")
    assert fill.net_pnl == D("-0.004528")


@pytest.mark.parametrize(
    ("ask", "tick", "trail", "stands_at"),
    [
        ("131.2", "0.0001", {"trail_percent": "0.10"}, "131.3312"),
        ("131.2", "0.0001", {"trail_distance": "100"}, "231.2"),
        ("460000", "50", {"trail_percent": "0.10"}, "460450"),
        ("460000", "50", {"trail_distance": "10000"}, "470000"),
    ],
)
def test_where_a_trailing_buy_stands(ask, tick, trail, stands_at):
    desk = Desk(tick=D(tick))
    desk.set_book(asks=[(ask, 1)])
    assert desk.place(BUY, "0.01", **trail).trigger_price == D(stands_at)
