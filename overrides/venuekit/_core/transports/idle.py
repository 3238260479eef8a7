"""Connections that wait for their next call."""

from collections import deque
from math import inf
from time import monotonic
from typing import Generic, Protocol, TypeVar

# Seconds. Under the 5 s of many servers: a write that meets the server's close can only end as unknown.
KEEP_ALIVE = 4.0


class _Connection(Protocol):
    def is_usable(self) -> bool: ...
    def close(self) -> None: ...


C = TypeVar("C", bound=_Connection)


class Idle(Generic[C]):
    """A stack, so taking one costs the same however many there are. Safe across threads."""

    def __init__(self) -> None:
        self._stack: deque[tuple[float, C]] = deque()
        self._closed = False

    def take(self) -> C | None:
        while True:
            try:
                expires, connection = self._stack.pop()
            except IndexError:
                return None
            if monotonic() < expires and connection.is_usable():
                return connection
            connection.close()

    def put(self, connection: C) -> None:
        now = monotonic()
        self._stack.append((now + KEEP_ALIVE, connection))
        self._drop(inf if self._closed else now)

    def close(self) -> None:
        self._closed = True
        self._drop(inf)

    def _drop(self, now: float) -> None:
        try:
            while self._stack[0][0] < now:
                self._stack.popleft()[1].close()
        except IndexError:
            pass
