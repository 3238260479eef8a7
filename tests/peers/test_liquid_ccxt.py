from pathlib import Path

import pytest

from tests.support.peers import run_peer


@pytest.mark.peers
def test_ccxt_trades_on_liquid(mock_exchange):
    assert run_peer("ccxt-liquid", Path(__file__).with_name("liquid_ccxt.py"), mock_exchange) == {
        # ccxt gives every perpetual the settlement currency from its options.
        "markets": ["BTC/JPY", "BTC/JPY:JPY", "BTC/USD", "BTC/USD:JPY", "ETH/SGD", "ETH/USD", "XRP/JPY"],
        "ticker": [131, 131.2],
        "best_ask": [131.2, 100],
        "reserved": 200.6,
        "open": [["peer-1", 3, 99]],
        "cancelled": "canceled",
        "bought": ["closed", 1, 131.2, 0.3936],
        "fills": [["buy", "taker", 131.2, 1, True]],
        "totals": [999868.4064, 10001],
        "errors": [
            "InsufficientFunds",
            "InvalidOrder",
            "OrderNotFound",
            "AuthenticationError",
            "InvalidNonce",
        ],
    }
