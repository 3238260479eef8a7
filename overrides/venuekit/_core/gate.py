"""A first-come lock that threads and the tasks of any event loop can share."""

import threading
from collections import deque
from time import monotonic

from venuekit._core import forks
from venuekit._core.drivers import Bell, Driver

GRACE = 1.0  # seconds past its deadline after which a holder counts as gone, as when its loop stopped


class Ticket:
    __slots__ = ("bell", "expires")

    def __init__(self, deadline: float) -> None:
        self.expires = deadline + GRACE
        self.bell: Bell | None = None


class Gate:
    def __init__(self) -> None:
        forks.reset_in_children(self)

    def reset(self) -> None:
        # Re-entrant, as the collector may close an abandoned call, which then leaves, at any point.
        self._lock = threading.RLock()
        self.line: deque[Ticket] = deque()  # the first holds the gate

    async def enter(self, driver: Driver, deadline: float) -> Ticket | None:
        """The ticket to leave with, or None if the deadline came first."""
        ticket = Ticket(deadline)
        try:
            with self._lock:
                self.line.append(ticket)
                if self.line[0] is ticket:
                    return ticket
                bell = ticket.bell = driver.bell()
            while (now := monotonic()) < deadline:
                with self._lock:
                    holder = self.line[0] if self.line else None
                if holder is ticket:
                    return ticket
                if holder is None:
                    break
                if holder.expires < now:
                    self.leave(holder)
                else:
                    await bell.wait(min(deadline, holder.expires) - now)
        except BaseException:
            self.leave(ticket)
            raise
        self.leave(ticket)
        return None

    def leave(self, ticket: Ticket) -> None:
        with self._lock:
            if self.line and self.line[0] is ticket:
                self.line.popleft()
                if self.line and (bell := self.line[0].bell):
                    bell.ring()
            elif ticket in self.line:
                self.line.remove(ticket)
