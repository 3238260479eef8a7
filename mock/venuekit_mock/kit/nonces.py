"""Bounded memory of nonces."""

import heapq

MAX_NONCES = 100_000


class NonceMemory:
    """The nonces that one key has used, where they may arrive in any order.

    When full it forgets the lowest, and refuses everything up to that one: a replay never gets through.
    """

    def __init__(self, capacity: int = MAX_NONCES) -> None:
        self._capacity = capacity
        self._seen: set[int] = set()
        self._lowest_first: list[int] = []
        self._forgotten: int | None = None

    def use(self, nonce: int) -> bool:
        """Record the nonce. False if it has been used before."""
        if nonce in self._seen or (self._forgotten is not None and nonce <= self._forgotten):
            return False
        self._seen.add(nonce)
        heapq.heappush(self._lowest_first, nonce)
        if len(self._seen) > self._capacity:
            self._forgotten = heapq.heappop(self._lowest_first)
            self._seen.remove(self._forgotten)
        return True

    def __len__(self) -> int:
        return len(self._seen)
