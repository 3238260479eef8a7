"""The two ways to wait.

The pipeline is written once, as coroutines that leave all waiting to a driver. The blocking driver
never suspends, so `finish` runs those coroutines to their end with no event loop.
"""

import threading
import time
from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Any, Protocol, TypeVar

T = TypeVar("T")


class Bell(Protocol):
    """Wakes one waiter, from any thread."""

    def ring(self) -> bool:
        """False if the waiter can never wake."""

    async def wait(self, seconds: float) -> None: ...


class Driver(Protocol):
    async def sleep(self, seconds: float) -> None: ...
    def bell(self) -> Bell: ...
    async def offload(self, work: Callable[[], T], seconds: float) -> T:
        """Runs blocking work. Raises TimeoutError, and leaves it running, if it takes longer."""


def finish(coroutine: Coroutine[Any, Any, T]) -> T:
    try:
        coroutine.send(None)
    except StopIteration as stop:
        result: T = stop.value
        return result
    raise RuntimeError("a blocking call tried to suspend")


def in_thread(work: Callable[[], T], seconds: float) -> T:
    """Puts a deadline on work that has none. A daemon thread, so that it cannot hold up the exit."""
    from concurrent.futures import Future
    from contextvars import copy_context

    future: Future[T] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=copy_context().run, args=(run,), name="venuekit", daemon=True).start()
    return future.result(max(seconds, 0))


class _ThreadBell:
    def __init__(self) -> None:
        self._event = threading.Event()

    def ring(self) -> bool:
        self._event.set()
        return True

    async def wait(self, seconds: float) -> None:
        self._event.wait(seconds)


class Blocking:
    async def sleep(self, seconds: float) -> None:
        time.sleep(seconds)

    def bell(self) -> Bell:
        return _ThreadBell()

    async def offload(self, work: Callable[[], T], seconds: float) -> T:
        return in_thread(work, seconds)


# asyncio is imported where it is used: it would be a third of a sync client's import time.


class _LoopBell:
    def __init__(self) -> None:
        import asyncio

        self._loop = asyncio.get_running_loop()
        self._event = asyncio.Event()

    def ring(self) -> bool:
        with suppress(RuntimeError):  # the waiter's loop has closed
            self._loop.call_soon_threadsafe(self._event.set)
            return True
        return False

    async def wait(self, seconds: float) -> None:
        import asyncio

        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._event.wait()


class Asyncio:
    async def sleep(self, seconds: float) -> None:
        import asyncio

        await asyncio.sleep(seconds)

    def bell(self) -> Bell:
        return _LoopBell()

    async def offload(self, work: Callable[[], T], seconds: float) -> T:
        import asyncio

        async with asyncio.timeout(seconds):
            return await asyncio.to_thread(work)
