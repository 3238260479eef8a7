"""The time that every exchange in one mock shares. All times are integer microseconds since the epoch."""

import itertools
import time
from collections.abc import Callable

from sortedcontainers import SortedDict

SECOND = 1_000_000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR

Timer = tuple[int, int]


class Clock:
    """Real time plus an offset, unless frozen. It never runs backwards.

    There is no thread: timers fire in `run_due` and `advance`, each seeing its own due time as now.
    """

    def __init__(self, start: int | None = None, *, frozen: bool = False) -> None:
        real = time.time_ns() // 1000
        self._now = real if start is None else start
        self._offset = self._now - real
        self.frozen = frozen
        self._firing: int | None = None
        self._timers: SortedDict[Timer, Callable[[], object]] = SortedDict()
        self._serial = itertools.count()
        self._next_due: float = float("inf")

    def now(self) -> int:
        if self._firing is not None:
            return self._firing
        if not self.frozen and (now := time.time_ns() // 1000 + self._offset) > self._now:
            self._now = now
        return self._now

    def now_ms(self) -> int:
        return self.now() // 1000

    def advance(self, microseconds: int) -> None:
        if microseconds < 0:
            raise ValueError("the clock cannot go back")
        self._now = self.now() + microseconds
        self._offset += microseconds
        self.run_due()

    def call_at(self, when: int, callback: Callable[[], object]) -> Timer:
        timer = (max(when, self.now()), next(self._serial))
        self._timers[timer] = callback
        self._next_due = min(self._next_due, timer[0])
        return timer

    def every(self, period: int, callback: Callable[[], object]) -> None:
        """Call at each whole multiple of `period` from now on."""

        def fire() -> None:
            self.every(period, callback)
            callback()

        self.call_at((self.now() // period + 1) * period, fire)

    def cancel(self, timer: Timer) -> None:
        self._timers.pop(timer, None)

    def run_due(self) -> int:
        """Fire the timers that are due, and give the time."""
        now = self.now()
        while self._next_due <= now and self._firing is None:
            if self._timers and self._timers.peekitem(0)[0][0] <= now:
                (self._firing, _), callback = self._timers.popitem(0)
                try:
                    callback()
                finally:
                    self._firing = None
            else:
                self._next_due = self._timers.peekitem(0)[0][0] if self._timers else float("inf")
        return now
