"""HTTP/1.1 on one connection, with no I/O. The pools work with either engine."""

from collections.abc import Callable
from typing import Protocol

from venuekit._core.messages import Outgoing, Reply

MAX_HEAD = 100 * 1024  # bytes of a reply's headers


class Engine(Protocol):
    def request(self, outgoing: Outgoing) -> bytes:
        """The bytes to send. Raises if a header or the path could pass for something else."""

    def feed(self, data: bytes | memoryview) -> Reply | None:
        """The reply, once it is whole. No data means that the server hung up. Raises if it is broken."""

    def can_go_again(self) -> bool:
        """Asked once, after a reply: whether the connection may carry another request."""


# Takes the Host header and what goes before each path.
NewEngine = Callable[[str, str], Engine]
