"""The sync transport: an engine on plain sockets, each wait held to the call's deadline."""

import ssl
from contextlib import suppress

from venuekit._core import forks
from venuekit._core.codec import Decoder
from venuekit._core.drivers import in_thread
from venuekit._core.messages import Failure, Outgoing, Reply
from venuekit._core.transports.bodies import failure
from venuekit._core.transports.idle import Idle
from venuekit._core.transports.route import Route, time_left, watch

_PIECE = 65_536  # more than a TLS record, so that a read leaves nothing where poll cannot see it
_NOT_YET = (BlockingIOError, ssl.SSLWantReadError, ssl.SSLWantWriteError)


class _Connection:
    """Never blocks in the socket, whose timeout is for each read and not for their sum."""

    def __init__(self, route: Route, deadline: float) -> None:
        self.engine = route.engine()
        context = route.tls()
        self._socket = route.open(deadline)
        try:
            if context:
                self._socket.settimeout(time_left(deadline))
                self._socket = context.wrap_socket(self._socket, server_hostname=route.host)
            self._socket.setblocking(False)
            time_left(deadline)  # or the caller has gone, and nobody would close it
        except BaseException:
            self.close()
            raise
        self._readable = watch(self._socket.fileno())
        self._writable = watch(self._socket.fileno(), writing=True)

    def write(self, data: bytes, deadline: float) -> None:
        while data:
            try:
                data = data[self._socket.send(data) :]
            except _NOT_YET as error:
                wait = self._readable if isinstance(error, ssl.SSLWantReadError) else self._writable
                wait(1000 * time_left(deadline))

    def read(self, deadline: float) -> Reply:
        wait = self._readable
        while True:
            wait(1000 * time_left(deadline))
            try:
                reply, wait = self.engine.feed(self._socket.recv(_PIECE)), self._readable
            except _NOT_YET as error:
                wait = self._writable if isinstance(error, ssl.SSLWantWriteError) else self._readable
                continue
            if reply is not None:
                return reply

    def is_usable(self) -> bool:
        return not self._readable(0)  # the server has hung up, or has sent what nobody asked for

    def close(self) -> None:
        with suppress(OSError):
            self._socket.close()


class SyncPool:
    def __init__(self, route: Route, decoder: Decoder) -> None:
        self.decoder = decoder
        self._route = route
        self._idle: Idle[_Connection] = Idle()
        forks.reset_in_children(self)

    def reset(self) -> None:
        self._idle.close()  # only this process's copy of each socket
        self._idle = Idle()

    async def send(self, outgoing: Outgoing, deadline: float) -> Reply | Failure:
        connection, sent, reusable = None, False, False
        try:
            connection = self._idle.take() or self._connect(deadline)
            data = connection.engine.request(outgoing)
            sent = True
            connection.write(data, deadline)
            reply = connection.read(deadline)
            reusable = connection.engine.can_go_again()
            return reply
        except Exception as error:
            return failure(error, sent=sent)
        finally:
            if connection is not None:
                self._idle.put(connection) if reusable else connection.close()

    def _connect(self, deadline: float) -> _Connection:
        # In a thread, as a name look-up has no timeout of its own.
        return in_thread(lambda: _Connection(self._route, deadline), time_left(deadline))

    async def close(self) -> None:
        self._idle.close()
