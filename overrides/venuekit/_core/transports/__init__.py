"""The seam between the pipeline and HTTP, and the choice of what is behind it."""

from typing import Protocol

import httpx

from venuekit._core.codec import Decoder
from venuekit._core.extras import missing_extra
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.transports.environment import proxy_for, tls_context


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
    timeout: float,
    http_client: httpx.Client | httpx.AsyncClient | None = None,
    fast: bool = False,
) -> Transport:
    """Each is imported only when chosen, and none connects or loads certificates until it sends."""
    if fast:
        if http_client is not None:
            raise ValueError("fast=True has a transport of its own, so it cannot go with http_client")
        try:
            from venuekit._core.transports.native import AsyncNative, SyncNative
        except ImportError:
            raise missing_extra("fast", "fast=True") from None
        plain = choose_transport(url, blocking, timeout)
        return (SyncNative if blocking else AsyncNative)(url, timeout, plain)
    proxy = proxy_for(url)
    if http_client is not None or proxy:
        from venuekit._core.transports.httpx_client import AsyncHttpx, SyncHttpx

        if http_client is not None:
            if isinstance(http_client, httpx.Client):
                return SyncHttpx(url, http_client)
            return AsyncHttpx(url, http_client)
        if blocking:
            return SyncHttpx(url, lambda: httpx.Client(proxy=proxy, verify=tls_context(), timeout=None))
        return AsyncHttpx(url, lambda: httpx.AsyncClient(proxy=proxy, verify=tls_context(), timeout=None))
    if blocking:
        from venuekit._core.transports.sync_pool import SyncPool

        return SyncPool(url)
    from venuekit._core.transports.async_pool import AsyncPool

    return AsyncPool(url)
