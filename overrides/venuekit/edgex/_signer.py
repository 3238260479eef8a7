"""What V1's and V2's request signing share: the text to sign, and the account id."""

import json
from collections.abc import AsyncGenerator, Generator, Iterable
from contextlib import closing, suppress
from typing import Any

import httpx

from venuekit._core import Request, Signer, clean_text, dump_json

Exchange = Generator[httpx.Request, httpx.Response, None]


def text_to_sign(request: Request, stamp: int) -> bytes:
    if request.body is None:
        pairs = sorted(request.query, key=lambda pair: pair[0])
        payload = "&".join([f"{name}={value}" for name, value in pairs])
    else:
        payload = _flatten(request.body)
    # A proxy's prefix before /api is gone by the time the venue checks.
    path = request.path[max(request.path.find("/api/"), 0) :]
    return f"{stamp}{request.method}{path}{payload}".encode()


def _flatten(value: object) -> str:
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, dict):
        return "&".join([f"{name}={_flatten(value[name])}" for name in sorted(value)])
    if isinstance(value, list):
        return "&".join(map(_flatten, value))
    return str(value)


class AccountSigner(Signer):
    """As an httpx hook it also fills in `accountId`, which the generated methods leave out."""

    # httpx's own driver for auth_flow. edgeX has no nonces, so nothing in it ever waits.
    requires_request_body = requires_response_body = True
    sync_auth_flow = httpx.Auth.sync_auth_flow

    def __init__(self, account_id: str | int, secrets: Iterable[str]) -> None:
        text = clean_text("account_id", str(account_id) if type(account_id) is int else account_id)
        if not (text.isdigit() and len(text) < 20 and 0 < int(text) < 2**63):
            raise ValueError("account_id must be the account's number: digits only, up to 19 of them")
        self._account_id = str(int(text))
        super().__init__(key=f"edgex:{self._account_id}", secrets=secrets)

    def _needs_nonce(self, request: Request) -> bool:
        return False

    def _signs(self, request: Request) -> bool:
        return "/private/" in request.path

    async def async_auth_flow(self, request: httpx.Request) -> AsyncGenerator[httpx.Request, httpx.Response]:
        await request.aread()
        with closing(self.auth_flow(request, blocking=False)) as flow, suppress(StopIteration):
            request = next(flow)
            while True:
                response = yield request
                await response.aread()
                request = flow.send(response)

    def auth_flow(self, request: httpx.Request, *, blocking: bool = True) -> Exchange:
        url, content = request.url, request.content
        if self._signs(Request(request.method, url.path)):
            if request.method == "POST":
                content = content or b"{}"  # the venue looks for the account in its body
            if content:
                # Fractions stay text, so that no digit changes.
                body = json.loads(content, parse_float=str)
                if isinstance(body, dict):
                    body.setdefault("accountId", self._account_id)
                    yield from self._complete(request, body)
                    content = dump_json(body)
            elif "accountId" not in url.params:
                # Not through url.params, which would encode the commas.
                pairs = [url.query, f"accountId={self._account_id}".encode()]
                url = url.copy_with(query=b"&".join(filter(None, pairs)))
            headers = request.headers.copy()
            for name in ("Content-Length", "Transfer-Encoding"):
                headers.pop(name, None)
            request = httpx.Request(
                request.method, url, headers=headers, content=content, extensions=request.extensions
            )
        yield from self._flow(request, blocking)

    def _complete(self, request: httpx.Request, body: dict[str, Any]) -> Exchange:
        """Adds to the body whatever else the venue needs, making any reads that this takes."""
        yield from ()
