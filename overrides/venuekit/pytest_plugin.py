"""The `mock_exchange` fixture. pytest loads this on every run, so it imports nothing until it is used."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, suppress
from typing import TYPE_CHECKING, Any

import pytest

import venuekit

if TYPE_CHECKING:
    from venuekit_mock import MockExchange as _Base
else:
    _Base = object

__all__ = ["MockExchangeFixture"]

_CLIENTS = {
    "whitebit": ("whitebit-v4", "WhiteBIT"),
    "whitebit_v1": ("whitebit-v1", "WhiteBITV1"),
    "edgex": ("edgex-v2", "EdgeX"),
    "edgex_v1": ("edgex-v1", "EdgeXV1"),
    "liquid": ("liquid-v2", "Liquid"),
}


class MockExchangeFixture(_Base):
    """A running `MockExchange`, with a client for each API that is made on first use."""

    whitebit: venuekit.WhiteBIT
    whitebit_v1: venuekit.WhiteBITV1
    edgex: venuekit.EdgeX
    edgex_v1: venuekit.EdgeXV1
    liquid: venuekit.Liquid
    async_whitebit: venuekit.AsyncWhiteBIT
    async_whitebit_v1: venuekit.AsyncWhiteBITV1
    async_edgex: venuekit.AsyncEdgeX
    async_edgex_v1: venuekit.AsyncEdgeXV1
    async_liquid: venuekit.AsyncLiquid

    def __init__(self, mock: _Base, closing: ExitStack) -> None:
        self._mock = mock
        self._closing = closing

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name.removeprefix("async_") not in _CLIENTS:
                return getattr(self._mock, name)
            client = self.__dict__[name] = self._client(name)
            return client

    def _client(self, name: str) -> Any:
        api, class_name = _CLIENTS[name.removeprefix("async_")]
        is_async = name.startswith("async_")
        client_class = getattr(venuekit, f"Async{class_name}" if is_async else class_name)
        client = client_class(base_url=self.url, rate_limit=False, **self.credentials[api])
        self._closing.callback(_close_async if is_async else client_class.close, client)
        return client


def _close_async(client: Any) -> None:
    import asyncio

    loop = asyncio.new_event_loop()
    try:
        # The test's own loop may be gone, and then its connections cannot be closed politely.
        with suppress(RuntimeError):
            loop.run_until_complete(client.aclose())
    finally:
        loop.close()


@pytest.fixture(scope="session")
def _mock_exchange_server() -> Iterator[_Base]:
    missing = None
    try:
        from venuekit_mock import MockExchange

        mock = MockExchange(rate_limits=False)
    except ModuleNotFoundError as error:
        missing = str(error)
    if missing:
        pytest.fail(missing, pytrace=False)
    with mock:
        yield mock


@pytest.fixture
def mock_exchange(_mock_exchange_server: _Base) -> Iterator[MockExchangeFixture]:
    """A fresh mock exchange, rate limits off, with ready clients: `.whitebit`, `.async_edgex` and so on."""
    _mock_exchange_server.reset()
    with ExitStack() as closing:
        yield MockExchangeFixture(_mock_exchange_server, closing)
