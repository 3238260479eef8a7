"""The seam between the pipeline and HTTP, and the choice of what is behind it."""

from typing import Protocol

import httpx

from venuekit._core.codec import Decoder
from venuekit._core.messages import Failure, Outgoing, Reply


class Transport(Protocol):
    """Sends a request at most once, follows no redirect, and is done by the deadline.

    A blocking transport has the same coroutines, which never suspend.
    """

    @property
    def decoder(self) -> Decoder: ...
    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure: ...
    async def close(self) -> None: ...


def choose_transport(
    url: httpx.URL, blocking: bool, http_client: httpx.Client | httpx.AsyncClient | None, fast: bool
) -> Transport:
    from venuekit._core.transports.httpx_client import AsyncHttpx, SyncHttpx

    if isinstance(http_client, httpx.Client):
        return SyncHttpx(url, http_client)
    if http_client is not None:
        return AsyncHttpx(url, http_client)
    return (
        SyncHttpx(url, httpx.Client(), owned=True)
        if blocking
        else AsyncHttpx(url, httpx.AsyncClient(), owned=True)
    )
