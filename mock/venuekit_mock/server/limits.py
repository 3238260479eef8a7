"""The specs' rate limits, in fixed windows that open with their first call."""

import time

from venuekit_mock.kit.operation import Operation, RateLimit


class RateLimiter:
    def __init__(self, enabled: bool) -> None:
        self.enabled = enabled
        self.refused = 0
        self.skipped = 0.0  # Advancing the clock ends windows too, so that no test has to sit one out.
        self._windows: dict[tuple[str, RateLimit], list[float]] = {}  # [its end, calls so far]

    def wait(self, venue: str, operation: Operation) -> float:
        """Count the call and return 0, or refuse it and return the seconds until there is room."""
        now = time.monotonic() + self.skipped
        windows, wait = [], 0.0
        for limit in operation.rate_limits:
            window = self._windows.get((venue, limit))
            if window is None or window[0] <= now:
                window = self._windows[venue, limit] = [now + limit.seconds, 0]
            if window[1] >= limit.limit:
                wait = max(wait, window[0] - now)
            windows.append(window)
        if wait:
            self.refused += 1
        else:
            for window in windows:
                window[1] += 1
        return wait
