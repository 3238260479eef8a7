"""The async transport: an engine straight on asyncio.

httpx's own async pool searches all its connections for each call, and even one of its connections
costs over twice the CPU of this.
"""

import asyncio
from contextlib import suppress
from time import monotonic
from typing import cast

from venuekit._core import forks
from venuekit._core.codec import Decoder
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.transports.bodies import failure
from venuekit._core.transports.engine import Engine
from venuekit._core.transports.idle import Idle
from venuekit._core.transports.route import Route, time_left, watch


class _Connection(asyncio.BufferedProtocol):
    """Parses bytes as they come, so nothing piles up beyond the limit on a body."""

    def __init__(self, engine: Engine, loop: asyncio.AbstractEventLoop) -> None:
        self._engine = engine
        self._loop = loop
        self._buffer = memoryview(bytearray(32_768))  # or asyncio would allocate 256 KiB for each read
        self._answer: asyncio.Future[Reply | Failure] | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._deadline = self._alarm = 0.0
        self._open = True

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._readable = watch(transport.get_extra_info("socket").fileno())

    def is_usable(self) -> bool:
        # The socket is asked too: a loop that was busy has not yet seen the server hang up.
        return self._open and not self._readable(0)

    def can_go_again(self) -> bool:
        done = self._open and self._answer is None and not self._transport.get_write_buffer_size()
        return done and self._engine.can_go_again()

    def close(self) -> None:
        self._open = False
        if self._timer is not None:
            self._timer.cancel()
        with suppress(RuntimeError):  # its loop has closed
            self._transport.abort()

    def start(self, outgoing: Outgoing, deadline: float) -> asyncio.Future[Reply | Failure]:
        """Raises only if nothing was sent."""
        if not self._open:
            raise ConnectionError("the server hung up at once")
        data = self._engine.request(outgoing)
        answer = self._answer = self._loop.create_future()
        # One timer serves call after call, as setting and cancelling one for each is dear.
        self._deadline = deadline
        if self._timer is None or deadline < self._alarm:
            self._set_timer()
        try:
            self._transport.write(data)
        except Exception as error:
            self._fail(error)
        return answer

    def _set_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
        self._alarm = self._deadline
        self._timer = self._loop.call_later(self._deadline - monotonic(), self._ring)

    def _ring(self) -> None:
        self._timer = None
        if self._answer is not None:
            self._set_timer() if self._alarm < self._deadline else self._fail(TimeoutError())

    def get_buffer(self, sizehint: int) -> memoryview:
        return self._buffer

    def buffer_updated(self, nbytes: int) -> None:
        if self._answer is None or self._answer.done():
            self.close()  # nobody asked, so it must not pass for the next call's reply
            return
        try:
            reply = self._engine.feed(self._buffer[:nbytes])
        except Exception as error:
            self._fail(error)
        else:
            if reply is not None:
                self._answer.set_result(reply)
                self._answer = None

    def connection_lost(self, error: Exception | None) -> None:
        if error is None:
            self.buffer_updated(0)  # a body of no stated length ends here
        self._fail(error or ConnectionError("the server hung up"))

    def _fail(self, error: Exception) -> None:
        self.close()
        if self._answer is not None and not self._answer.done():
            self._answer.set_result(failure(error, sent=True))


class AsyncPool:
    def __init__(self, route: Route, decoder: Decoder) -> None:
        self.decoder = decoder
        self._route = route
        self._idle: dict[asyncio.AbstractEventLoop, Idle[_Connection]] = {}
        forks.reset_in_children(self)

    def reset(self) -> None:
        # Kept and never touched: closing these would unregister them from the parent's selector.
        self._inherited, self._idle = self._idle, {}

    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        loop = asyncio.get_running_loop()
        idle = self._idle.get(loop) or self._idle_for(loop)
        connection = answer = None
        try:
            connection = idle.take() or await self._connect(loop, deadline)
            answer = connection.start(outgoing, deadline)
            return await answer
        except Exception as error:
            return failure(error, sent=answer is not None)
        finally:
            if connection is not None:
                idle.put(connection) if answer and connection.can_go_again() else connection.close()

    def _idle_for(self, loop: asyncio.AbstractEventLoop) -> Idle[_Connection]:
        """A connection belongs to one loop, and a client may outlive it, as across two asyncio.run."""
        for other in list(self._idle):
            if other.is_closed():
                self._idle.pop(other, None)
        return self._idle.setdefault(loop, Idle())

    async def _connect(self, loop: asyncio.AbstractEventLoop, deadline: float) -> _Connection:
        route = self._route
        connection, context = _Connection(route.engine(), loop), route.tls()
        async with asyncio.timeout(time_left(deadline)):
            if route.proxy is None:
                await loop.create_connection(lambda: connection, route.host, route.port, ssl=context)
            else:
                tunnel = await asyncio.to_thread(route.open, deadline)
                await loop.create_connection(
                    lambda: connection, sock=tunnel, ssl=context, server_hostname=route.host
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
