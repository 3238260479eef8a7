"""The control methods over HTTP, closed to web pages."""

import hmac
import ipaddress
from urllib.parse import urlsplit

from venuekit_mock.control.commands import Control
from venuekit_mock.control.errors import ControlError
from venuekit_mock.control.spec import control_operations, document, refuse
from venuekit_mock.kit import BadJson, Reply, Request, decode
from venuekit_mock.server.asgi import TOO_LARGE

PREFIX = "/_mock/"


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def answer(control: Control, token: str | None, request: Request, body: bytes | None) -> Reply:
    refusal = _turn_away(request, token)
    if refusal:
        return refusal
    methods = {each.method: each for each in control_operations().values() if each.path == request.path}
    if not methods:
        return _error(404, f"there is no such path; see {PREFIX}openapi.json")
    if request.method not in methods:
        return _error(405, "the path does not take this method", Allow=", ".join(methods))
    operation = request.operation = methods[request.method]
    if operation.id == "get_spec":
        return Reply(document())
    media_type = (request.header("content-type") or "").partition(";")[0].strip().lower()
    # A page can post a form or plain text to any address, but must ask before it posts JSON.
    if request.method == "POST" and media_type != "application/json":
        return _error(415, "send Content-Type: application/json, also with no body")
    if body is None:
        return _error(413, TOO_LARGE)
    try:
        if body and operation.body_schema:
            request.raw_body, request.body = body, decode(body)
        refuse(request.violations())
        if operation.parameter_schema:
            names = operation.parameter_schema.schema["properties"]
            arguments = {name: value for name, value in request.params.items() if name in names}
        else:
            arguments = request.body or {}
        result = getattr(control, operation.id)(**arguments)
    except (BadJson, ControlError) as error:
        return _error(400, str(error))
    return Reply({} if result is None else result)


def _turn_away(request: Request, token: str | None) -> Reply | None:
    if request.header("origin") is not None or request.header("sec-fetch-site") not in (None, "none"):
        return _error(403, "a web page may not control the mock")
    if token is not None:
        scheme, _, given = (request.header("authorization") or "").partition(" ")
        if scheme.lower() != "bearer" or not hmac.compare_digest(given.encode(), token.encode()):
            return _error(
                401, "send the control token as Authorization: Bearer", **{"WWW-Authenticate": "Bearer"}
            )
    # A page whose own name was made to point here is same-origin, but still sends that name.
    elif not is_loopback(_host_name(request.header("host") or "")):
        return _error(403, "without a token, the Host header must be a loopback address")
    return None


def _host_name(header: str) -> str:
    try:
        return "" if "@" in header else urlsplit(f"//{header}").hostname or ""
    except ValueError:
        return ""


def _error(status: int, message: str, **headers: str) -> Reply:
    return Reply({"error": message}, status, headers)
