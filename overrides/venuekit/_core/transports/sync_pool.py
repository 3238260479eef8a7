"""The default sync transport: httpx's own connections (httpcore), each held to the call's deadline."""

import ssl
from contextlib import suppress
from time import monotonic
from typing import Any

import httpcore
import httpx

from venuekit._core import forks
from venuekit._core.codec import standard_decoder
from venuekit._core.drivers import in_thread
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.redaction import sending
from venuekit._core.transports.bodies import Body, failure, header_list, header_map
from venuekit._core.transports.environment import tls_context
from venuekit._core.transports.idle import KEEP_ALIVE, Idle

_PIECE = 16_384


class _Connection(httpcore.NetworkStream):
    """httpcore times each read, not their sum. This stream gives each only the time that is left."""

    def __init__(self, origin: httpcore.Origin, deadline: float) -> None:
        self.deadline = deadline
        # In a thread, as a name look-up has no timeout of its own.
        self._stream = in_thread(lambda: self._connect(origin), self._left())
        self.http = httpcore.HTTP11Connection(origin, self, KEEP_ALIVE)

    def _connect(self, origin: httpcore.Origin) -> httpcore.NetworkStream:
        host = origin.host.decode()
        context: ssl.SSLContext | None = tls_context() if origin.scheme == b"https" else None
        stream = httpcore.SyncBackend().connect_tcp(host, origin.port, self._left())
        return stream.start_tls(context, host, self._left()) if context else stream

    def _left(self) -> float:
        left = self.deadline - monotonic()
        if left <= 0:
            raise TimeoutError
        return left

    def read(self, max_bytes: int, timeout: float | None = None) -> bytes:
        return self._stream.read(max_bytes, self._left())

    def write(self, buffer: bytes, timeout: float | None = None) -> None:
        for start in range(0, len(buffer), _PIECE):
            self._stream.write(buffer[start : start + _PIECE], self._left())

    def get_extra_info(self, info: str) -> Any:
        return self._stream.get_extra_info(info)

    def is_usable(self) -> bool:
        return not self.http.has_expired()  # which also looks whether the server has hung up

    def close(self) -> None:
        with suppress(OSError):
            self._stream.close()


class SyncPool:
    decoder = staticmethod(standard_decoder)

    def __init__(self, url: httpx.URL) -> None:
        self._origin = httpcore.URL(
            scheme=url.raw_scheme, host=url.raw_host, port=url.port, target=b"/"
        ).origin
        self._host = url.netloc
        self._prefix = url.raw_path.rstrip(b"/")
        self._idle: Idle[_Connection] = Idle()
        forks.reset_in_children(self)

    def reset(self) -> None:
        self._idle.close()  # only this process's copy of each socket
        self._idle = Idle()

    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        try:
            connection = self._idle.take() or _Connection(self._origin, deadline)
        except Exception as error:
            return failure(error, sent=False)
        connection.deadline = deadline
        token = sending.set(outgoing)
        try:
            reply = self._exchange(connection.http, outgoing)
        except Exception as error:
            return failure(error, sent=True)
        finally:
            sending.reset(token)
            if connection.http.is_idle():
                self._idle.put(connection)
            else:
                connection.close()
        return reply

    def _exchange(self, http: httpcore.HTTP11Connection, outgoing: Outgoing) -> Reply:
        origin, request = self._origin, outgoing.request
        target = self._prefix + request.target.encode()
        url = httpcore.URL(scheme=origin.scheme, host=origin.host, port=origin.port, target=target)
        response = http.handle_request(
            httpcore.Request(
                request.method, url, headers=header_list(self._host, outgoing), content=outgoing.content
            )
        )
        try:
            headers = header_map(response.headers)
            body = Body(headers.get("content-encoding"))
            for chunk in response.iter_stream():
                body.add(chunk)
            return Reply(response.status, headers, body.content())
        finally:
            response.close()

    async def close(self) -> None:
        self._idle.close()
