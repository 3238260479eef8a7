"""The little of ASGI that the mock needs."""

from collections.abc import Awaitable, Callable
from typing import Any

from venuekit_mock.kit import Reply
from venuekit_mock.kit.exact_json import MAX_BODY_BYTES

Scope = dict[str, Any]
Receive = Callable[[], Awaitable[dict[str, Any]]]
Send = Callable[[dict[str, Any]], Awaitable[None]]

TOO_LARGE = f"the body is larger than {MAX_BODY_BYTES} bytes"


class Disconnected(Exception):
    """The caller left before its request was whole."""


async def read_body(headers: dict[bytes, bytes], receive: Receive) -> bytes | None:
    """The body, or None as soon as it is known to be too large."""
    if int(headers.get(b"content-length", 0)) > MAX_BODY_BYTES:
        return None
    body = b""
    while True:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise Disconnected
        chunk: bytes = message.get("body", b"")
        body += chunk
        if len(body) > MAX_BODY_BYTES:
            return None
        if not message.get("more_body"):
            return body


async def write(reply: Reply, send: Send) -> None:
    headers = [*reply.headers.items(), (b"content-length", b"%d" % len(reply.content))]
    await send({"type": "http.response.start", "status": reply.status, "headers": headers})
    await send({"type": "http.response.body", "body": reply.content})


async def drop(scope: Scope, receive: Receive) -> None:
    """Close the connection without a byte of reply."""
    scope["state"]["drop"]()
    # Returning sooner would make uvicorn report a missing reply.
    while (await receive())["type"] != "http.disconnect":
        pass
