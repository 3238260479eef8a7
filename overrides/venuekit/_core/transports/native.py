"""The transport of `fast=True`: pyqwest called directly, with msgspec to decode."""

import asyncio
import os
from collections.abc import Mapping
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Any, cast
from urllib.request import getproxies

import certifi
import httpx
import msgspec
import pyqwest

from venuekit._core.codec import NUMBERS
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.reporting import log
from venuekit._core.transports.bodies import Body, failure
from venuekit._core.transports.environment import proxy_for
from venuekit._core.transports.idle import KEEP_ALIVE

if TYPE_CHECKING:
    from venuekit._core.transports import Transport


class _Runtime:
    """pyqwest's worker threads do not survive a fork, and a call in the child would hang for ever."""

    started = False
    lost = False

    def after_fork(self) -> None:
        self.lost = self.started


_runtime = _Runtime()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_runtime.after_fork)


class _Native:
    decoder = staticmethod(msgspec.json.Decoder(float_hook=NUMBERS.create_decimal).decode)

    def __init__(self, url: httpx.URL, timeout: float, plain: "Transport") -> None:
        self._url = url
        self._base = str(url).rstrip("/")
        self._timeout = timeout
        self._plain = plain
        self._warned = False

    async def _send_plain(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        if not self._warned:
            self._warned = True
            log.warning("fast=True was used before this process forked, so it has the default transport")
        return await self._plain.send(outgoing, deadline)

    def _settings(self) -> dict[str, Any]:
        _runtime.started = True
        settings: dict[str, Any] = {
            "follow_redirects": False,
            "http_version": pyqwest.HTTPVersion.HTTP1,  # with HTTP/2 it would resend refused streams itself
            "enable_gzip": False,
            "enable_brotli": False,
            "enable_zstd": False,
            "enable_otel": False,
            "use_system_dns": True,
            # Shorter than the call's deadline, whose error does not say that nothing was sent.
            "connect_timeout": self._timeout / 2,
            "pool_idle_timeout": KEEP_ALIVE,
            "pool_max_idle_per_host": 1024,
        }
        if getproxies():
            # With no rule it would read the environment itself, so "none" is a rule that never applies.
            never = pyqwest.Proxy(self._base, no_proxy=self._url.host)
            settings["proxy"] = proxy_for(self._url) or never
        if self._url.scheme == "https":
            file = os.environ.get("SSL_CERT_FILE")
            if not file and os.environ.get("SSL_CERT_DIR"):
                settings["tls_include_system_certs"] = True
            else:
                settings["tls_ca_cert"] = Path(file or certifi.where()).read_bytes()
        return settings


def _never_sent(error: Exception) -> bool:
    # The exact classes: pyqwest raises these only while connecting, but a subclass could be a reset.
    return type(error) in (ConnectionError, pyqwest.ConnectTimeout)


class SyncNative(_Native):
    _transport: pyqwest.SyncHTTPTransport | None = None
    _client: pyqwest.SyncClient | None = None

    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        if _runtime.lost:
            return await self._send_plain(outgoing, deadline)
        try:
            if self._client is None:
                self._transport = pyqwest.SyncHTTPTransport(**self._settings())
                self._client = pyqwest.SyncClient(self._transport)
        except Exception as error:
            return failure(error, sent=False)
        request, response = outgoing.request, None
        try:
            with self._client.stream(
                request.method,
                self._base + request.target,
                outgoing.headers,
                outgoing.content,
                timeout=max(deadline - monotonic(), 1e-6),
            ) as response:
                headers = cast("Mapping[str, str]", response.headers)
                body = Body(headers.get("content-encoding"))
                length = int(headers.get("content-length", -1))
                for chunk in response.content:
                    if body.add(chunk) == length:
                        break  # asking for the end would cost another trip to the worker thread
                return Reply(response.status, headers, body.content())
        except Exception as error:
            return failure(error, sent=response is not None or not _never_sent(error))

    async def close(self) -> None:
        if self._transport is not None and not _runtime.lost:
            self._transport.close()
        await self._plain.close()


class AsyncNative(_Native):
    _transport: pyqwest.HTTPTransport | None = None

    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        if _runtime.lost:
            return await self._send_plain(outgoing, deadline)
        try:
            if self._transport is None:
                self._transport = pyqwest.HTTPTransport(**self._settings())
            url, headers = self._base + outgoing.request.target, pyqwest.Headers(cast(Any, outgoing.headers))
            request = pyqwest.Request(outgoing.request.method, url, headers, outgoing.content)
        except Exception as error:
            return failure(error, sent=False)
        response = None
        try:
            async with asyncio.timeout(deadline - monotonic()):
                response = await self._transport.execute(request)
                headers = cast("Mapping[str, str]", response.headers)
                body = Body(headers.get("content-encoding"))
                length = int(headers.get("content-length", -1))
                async for chunk in response.content:
                    if body.add(chunk) == length:
                        break  # asking for the end would cost another trip to the worker thread
                return Reply(response.status, headers, body.content())
        except Exception as error:
            return failure(error, sent=response is not None or not _never_sent(error))

    async def close(self) -> None:
        if self._transport is not None and not _runtime.lost:
            await self._transport.aclose()
        await self._plain.close()
