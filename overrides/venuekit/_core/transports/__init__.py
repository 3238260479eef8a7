"""The seam between the pipeline and HTTP, and the choice of what is behind it."""

from typing import Protocol

import httpx

from venuekit._core.codec import Decoder, standard_decoder
from venuekit._core.extras import missing_extra
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.transports.engine import NewEngine
from venuekit._core.transports.environment import proxy_for, tls_context
from venuekit._core.transports.httpx_client import AsyncHttpx, SyncHttpx
from venuekit._core.transports.route import Route
from venuekit._core.transports.sync_pool import SyncPool


class Transport(Protocol):
    """Sends a request at most once, follows no redirect, and is done by the deadline.

    A blocking transport has the same coroutines, which never suspend.
    """

    @property
    def decoder(self) -> Decoder: ...
    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure: ...
    async def close(self) -> None: ...


def choose_transport(
    url: httpx.URL,
    blocking: bool,
    http_client: httpx.Client | httpx.AsyncClient | None = None,
    fast: bool = False,
) -> Transport:
    """None of them connects or loads certificates until it sends."""
    if http_client is not None:
        if fast:
            raise ValueError("fast=True has a transport of its own, so it cannot go with http_client")
        if isinstance(http_client, httpx.Client):
            return SyncHttpx(url, http_client)
        return AsyncHttpx(url, http_client)
    engine, decoder = _engine(fast)
    proxy = proxy_for(url)
    if proxy and (proxy.scheme, url.scheme) != ("http", "https"):  # the pools know the usual tunnel alone
        if blocking:
            return SyncHttpx(url, lambda: httpx.Client(proxy=proxy, verify=tls_context(), timeout=None))
        return AsyncHttpx(url, lambda: httpx.AsyncClient(proxy=proxy, verify=tls_context(), timeout=None))
    if blocking:
        return SyncPool(Route(url, proxy, engine), decoder)
    from venuekit._core.transports.async_pool import AsyncPool

    return AsyncPool(Route(url, proxy, engine), decoder)


def _engine(fast: bool) -> tuple[NewEngine, Decoder]:
    if not fast:
        from venuekit._core.transports.h11_engine import H11Engine

        return H11Engine, standard_decoder
    try:
        from venuekit._core.transports.native import NativeEngine, native_decoder
    except ImportError:
        raise missing_extra("fast", "fast=True") from None
    return NativeEngine, native_decoder
