from decimal import ROUND_UP, Decimal

import pytest

from tests.support.whitebit import client_on, venue
from venuekit.whitebit import AsyncWhiteBIT, WhiteBIT, WhiteBITV1, _venue

COMMON = {"stock": "A", "money": "B", "makerFee": "0.1", "takerFee": "0.1", "tradesEnabled": True}
COMMON |= {"minAmount": "1", "minTotal": "5"}
MARKETS = [
    COMMON | {"name": "BTC_USDT", "stockPrec": "6", "moneyPrec": "2"},
    COMMON | {"name": "ETH_USDT", "stockPrec": "4", "moneyPrec": "2", "stepSize": "0", "tickSize": "0.05"},
    COMMON | {"name": "BONK_PERP", "stockPrec": "0", "moneyPrec": "9", "stepSize": "100000"},
]


def listing(markets=MARKETS):
    return venue(lambda *_: markets)


@pytest.mark.parametrize("kind", [WhiteBIT, WhiteBITV1])
@pytest.mark.parametrize(
    ("name", "market", "value", "options", "expected"),
    [
        ("price", "BTC_USDT", "40000.125", {}, "40000.12"),
        ("price", "BTC_USDT", "40000.121", {"rounding": ROUND_UP}, "40000.13"),
        ("price", "ETH_USDT", "2000.13", {}, "2000.15"),
        ("price", "BONK_PERP", "0.0000123456", {}, "0.000012346"),
        ("amount", "BTC_USDT", Decimal("0.0123459"), {}, "0.012345"),
        ("amount", "ETH_USDT", "0.12349", {}, "0.1234"),
        ("amount", "BONK_PERP", 1299999, {}, "1200000"),
    ],
)
def test_value_goes_to_the_markets_step(kind, name, market, value, options, expected):
    client = client_on(listing(), kind, api_key=None, api_secret=None)
    assert str(getattr(client, f"round_{name}")(market=market, **{name: value}, **options)) == expected


@pytest.mark.anyio
async def test_markets_are_fetched_once():
    transport = listing()
    client = client_on(transport, AsyncWhiteBIT)
    assert await client.round_price(market="BTC_USDT", price="1.239") == Decimal("1.24")
    assert await client.round_amount(market="BONK_PERP", amount="99999") == 0
    assert len(transport.calls) == 1


def test_new_listing_and_changed_tick_are_picked_up(monkeypatch):
    markets = MARKETS[:1]
    client = client_on(listing(markets))
    with pytest.raises(ValueError, match="no market 'ETH_USDT'"):
        client.round_price(market="ETH_USDT", price="1.13")
    markets.append(MARKETS[1])
    assert client.round_price(market="ETH_USDT", price="1.13") == Decimal("1.15")
    markets[1] = MARKETS[1] | {"tickSize": "0.1"}
    later = _venue.monotonic() + 601
    monkeypatch.setattr(_venue, "monotonic", lambda: later)
    assert client.round_price(market="ETH_USDT", price="1.13") == Decimal("1.1")


def test_float_is_refused_before_anything_is_sent():
    transport = listing()
    with pytest.raises(TypeError, match="price"):
        client_on(transport).round_price(market="BTC_USDT", price=0.1)
    assert transport.calls == []
