"""A mock whose clock stands at 2026-01-01, and an account with no history."""

from contextlib import ExitStack
from decimal import Decimal

import httpx
import pytest

from tests.support.edgex_wire import BTC, Wire
from venuekit import EdgeX, EdgeXV1
from venuekit_mock import MockExchange


class Trader:
    """One account, through both clients and through raw requests."""

    def __init__(self, mock, http, name, funds):
        self.name = name
        self.credentials = mock.add_account("edgex", name, funds={"USDC": funds} if funds else None)
        self.v2 = EdgeX(base_url=mock.url, rate_limit=False, http_client=http, **self.credentials["edgex-v2"])
        self.v1 = EdgeXV1(
            base_url=mock.url, rate_limit=False, http_client=http, **self.credentials["edgex-v1"]
        )
        self.wire = Wire(http, self.credentials["edgex-v2"])
        self.wire_v1 = Wire(http, self.credentials["edgex-v1"])

    def place(self, side, size, price=None, **terms):
        """Place a BTC order, at the market if it has no price, and read it back."""
        terms = {"contract_id": BTC, **({"price": price} if price else {"type": "MARKET"}), **terms}
        return self.order(self.v2.create_order(side=side, size=size, **terms).order_id)

    def order(self, id):
        [order] = self.v2.get_order_by_id(order_id_list=[id])
        return order

    def fills(self):
        return list(self.v2.iter_history_order_fill_transactions())[::-1]

    def position(self):
        rows = self.v2.get_position_by_contract_id(contract_id_list=[BTC])
        return rows[0].open_size if rows else Decimal(0)

    def figures(self):
        return self.v2.get_account_asset().collateral_asset_model_list[0]


@pytest.fixture(scope="package")
def server():
    with ExitStack() as stack:
        mock = stack.enter_context(MockExchange(seed=1, rate_limits=False))
        yield mock, stack.enter_context(httpx.Client(base_url=mock.url, trust_env=False))


@pytest.fixture
def mock(server):
    server[0].reset()
    return server[0]


@pytest.fixture
def http(server, mock):
    return server[1]


@pytest.fixture
def new_trader(mock, http):
    return lambda name, funds="10000": Trader(mock, http, name, funds)


@pytest.fixture
def trader(new_trader):
    return new_trader("first")


@pytest.fixture
def book(mock):
    """Sets the BTC book; each side is a list of (price, size)."""
    return lambda bids=(), asks=(): mock.set_book("edgex", BTC, bids=list(bids), asks=list(asks))


@pytest.fixture
def move(mock):
    return lambda price, oracle=None: mock.move_price("edgex", BTC, price, mark=oracle)
