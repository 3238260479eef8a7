"""What the transports share: a body collected in bounded memory, and words for errors."""

import zlib

from venuekit._core.messages import Failure

MAX_BYTES = 16 * 1024 * 1024


class Unreadable(Exception):
    """The reply is too large, or is not what its Content-Encoding says."""


class Body:
    """Decompresses for itself: a library would inflate a whole chunk before we could measure it."""

    __slots__ = ("_content", "_inflater", "_received")

    def __init__(self, encoding: str | None) -> None:
        self._content = bytearray()
        self._received = 0
        self._inflater = None
        if encoding and (encoding := encoding.strip().lower()) != "identity":
            if encoding not in ("gzip", "x-gzip", "deflate"):
                raise Unreadable("it is compressed in a way that was not asked for")
            self._inflater = zlib.decompressobj(zlib.MAX_WBITS | 32)

    def add(self, chunk: bytes | memoryview | bytearray) -> None:
        self._received += len(chunk)
        if self._inflater is not None:
            try:
                chunk = self._inflater.decompress(chunk, MAX_BYTES + 1 - len(self._content))
            except zlib.error:
                raise Unreadable("its compression is corrupt") from None
        if len(self._content) + len(chunk) > MAX_BYTES or self._received > MAX_BYTES:
            raise Unreadable(f"it is larger than {MAX_BYTES >> 20} MiB")
        self._content += chunk

    def content(self) -> bytes:
        if self._inflater is not None and self._received and not self._inflater.eof:
            raise Unreadable("its compression is cut off")
        return bytes(self._content)


def failure(error: Exception, *, sent: bool) -> Failure:
    if isinstance(error, Unreadable):
        return Failure(str(error), sent=True, unreadable=True)
    name = type(error).__name__
    if "Timeout" in name:
        return Failure(
            "no whole reply came within the timeout" if sent else "no connection within the timeout",
            sent=sent,
        )
    detail = f"{name}: {error}".removesuffix(": ")
    return Failure(f"the connection failed ({detail})" if sent else f"no connection ({detail})", sent=sent)
