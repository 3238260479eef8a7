"""The default async transport: httpx's HTTP engine (h11) straight on asyncio.

httpx's own async pool searches all its connections for each call, and even one of its connections
costs over twice the CPU of this.
"""

import asyncio
import select
from contextlib import suppress
from time import monotonic
from typing import cast

import h11
import httpx

from venuekit._core import forks
from venuekit._core.codec import standard_decoder
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.transports.bodies import Body, failure, header_list, header_map
from venuekit._core.transports.environment import tls_context
from venuekit._core.transports.idle import Idle

_END = h11.EndOfMessage()


class _Connection(asyncio.Protocol):
    """Parses bytes as they come, so nothing piles up beyond the limit on a body."""

    def __init__(self) -> None:
        self._http = h11.Connection(h11.CLIENT, max_incomplete_event_size=100 * 1024)
        self._answer: asyncio.Future[Reply | Failure] | None = None
        self._open = True

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._descriptor = transport.get_extra_info("socket").fileno()

    def is_usable(self) -> bool:
        # The socket is asked too: a loop that was busy has not yet seen the server hang up.
        return self._open and not _is_readable(self._descriptor)

    def close(self) -> None:
        self._open = False
        with suppress(RuntimeError):  # its loop has closed
            self._transport.abort()

    def start(self, head: h11.Request, content: bytes, answer: asyncio.Future[Reply | Failure]) -> None:
        self._answer = answer
        if not self._open:
            answer.set_result(Failure("the server hung up at once", sent=False))
            return
        http = self._http
        self._transport.write(http.send(head) + http.send(h11.Data(content)) + http.send(_END))

    def can_go_again(self) -> bool:
        http = self._http
        done = http.our_state is h11.DONE and http.their_state is h11.DONE
        if not (self._open and done) or http.trailing_data[0] or self._transport.get_write_buffer_size():
            return False
        http.start_next_cycle()
        return True

    def data_received(self, data: bytes) -> None:
        if self._answer is None or self._answer.done():
            self.close()  # nobody asked, so it must not pass for the next call's reply
            return
        try:
            self._http.receive_data(data)
            while (event := self._http.next_event()) is not h11.NEED_DATA:
                if type(event) is h11.Response:
                    self._status, self._headers = event.status_code, header_map(event.headers.raw_items())
                    self._body = Body(self._headers.get("content-encoding"))
                elif type(event) is h11.Data:
                    self._body.add(event.data)
                elif type(event) is h11.EndOfMessage:
                    self._answer.set_result(Reply(self._status, self._headers, self._body.content()))
                    self._answer = None
                    del self._body
                    return
                elif type(event) is not h11.InformationalResponse:
                    raise ConnectionError("the server hung up")
        except Exception as error:
            self.fail(error)

    def connection_lost(self, error: Exception | None) -> None:
        if error is None and self._http.their_state is h11.SEND_BODY:
            self.data_received(b"")  # a body of no stated length ends here
        self.fail(error or ConnectionError("the server hung up"))

    def fail(self, error: Exception) -> None:
        self.close()
        if self._answer is not None and not self._answer.done():
            self._answer.set_result(failure(error, sent=True))

    def time_out(self) -> None:
        self.fail(TimeoutError())


def _is_readable(descriptor: int) -> bool:
    if not hasattr(select, "poll"):
        return bool(select.select([descriptor], [], [], 0)[0])
    poll = select.poll()
    poll.register(descriptor, select.POLLIN)
    return bool(poll.poll(0))


class AsyncPool:
    decoder = staticmethod(standard_decoder)

    def __init__(self, url: httpx.URL) -> None:
        self._url = url
        self._host = url.netloc
        self._prefix = url.raw_path.rstrip(b"/")
        self._idle: dict[asyncio.AbstractEventLoop, Idle[_Connection]] = {}
        forks.reset_in_children(self)

    def reset(self) -> None:
        # Kept and never touched: closing these would unregister them from the parent's selector.
        self._inherited, self._idle = self._idle, {}

    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        loop, request = asyncio.get_running_loop(), outgoing.request
        idle = self._idle.get(loop) or self._idle_for(loop)
        try:
            target, headers = self._prefix + request.target.encode(), header_list(self._host, outgoing)
            head = h11.Request(method=request.method, target=target, headers=headers)
            connection = idle.take() or await self._connect(loop, deadline)
        except Exception as error:
            return failure(error, sent=False)
        answer: asyncio.Future[Reply | Failure] = loop.create_future()
        timer = loop.call_later(deadline - monotonic(), connection.time_out)
        try:
            connection.start(head, outgoing.content, answer)
            return await answer
        except Exception as error:
            return failure(error, sent=True)
        finally:
            timer.cancel()
            if connection.can_go_again():
                idle.put(connection)
            else:
                connection.close()

    def _idle_for(self, loop: asyncio.AbstractEventLoop) -> Idle[_Connection]:
        """A connection belongs to one loop, and a client may outlive it, as across two asyncio.run."""
        for other in list(self._idle):
            if other.is_closed():
                self._idle.pop(other, None)
        return self._idle.setdefault(loop, Idle())

    async def _connect(self, loop: asyncio.AbstractEventLoop, deadline: float) -> _Connection:
        url = self._url
        context = tls_context() if url.scheme == "https" else None
        port = url.port or (443 if context else 80)
        async with asyncio.timeout(deadline - monotonic()):
            _, connection = await loop.create_connection(
                _Connection, url.raw_host.decode(), port, ssl=context
            )
        return connection

    async def close(self) -> None:
        for loop, idle in list(self._idle.items()):
            if loop is asyncio.get_running_loop():
                idle.close()
            elif not loop.is_closed():
                loop.call_soon_threadsafe(idle.close)
        self._idle = {}
        await asyncio.sleep(0)  # the loop releases the sockets on its next turn
