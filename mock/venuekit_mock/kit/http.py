"""A request as a handler sees it, and a reply as a handler gives it."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from venuekit_mock.kit.exact_json import encode
from venuekit_mock.kit.operation import Operation
from venuekit_mock.kit.schema import Violation

_JSON = b"application/json"


class Request:
    __slots__ = (
        "_params",
        "account",
        "body",
        "headers",
        "method",
        "operation",
        "path",
        "path_params",
        "query_string",
        "raw_body",
    )

    operation: Operation  # for an unknown path or method, the operation with the nearest path

    def __init__(self, method: str, path: str, query_string: str, headers: Mapping[bytes, bytes]) -> None:
        self.method = method
        self.path = path  # as sent: still percent-encoded, and the alias if one was used
        self.query_string = query_string  # as sent, without the "?"
        self.path_params: dict[str, str] = {}
        self.raw_body = b""
        self.body: Any = None  # decoded JSON of any type, with Decimal for fractions; None when empty
        self.account = ""  # the adapter sets it once it knows who signed
        self.headers = headers  # by lower-case name
        self._params: dict[str, Any] | None = None

    def header(self, name: str) -> str | None:
        value = self.headers.get(name.lower().encode())
        return None if value is None else value.decode("latin-1")

    @property
    def query(self) -> list[tuple[str, str]]:
        """The decoded pairs in the order sent, empty values included."""
        return parse_qsl(self.query_string, keep_blank_values=True)

    @property
    def params(self) -> dict[str, Any]:
        """Query and path parameters, typed by the spec. A comma-joined array is a list."""
        if self._params is None:
            self._params = self.operation.typed(dict(self.query) | self.path_params)
        return self._params

    def violations(self) -> list[Violation]:
        """How the parameters and the body break the spec. No body counts as an empty object."""
        parameters, body = self.operation.parameter_schema, self.operation.body_schema
        found = parameters.violations(self.params) if parameters else []
        if body:
            found += body.violations(self.body if self.raw_body else {})
        return found


class Reply:
    __slots__ = ("content", "headers", "status")

    def __init__(self, data: object, status: int = 200, headers: Mapping[str, str] | None = None) -> None:
        """A JSON reply."""
        self.status = status
        self.content = encode(data)
        self.headers = {b"content-type": _JSON}
        if headers:
            self.headers |= {name.lower().encode(): value.encode() for name, value in headers.items()}

    @classmethod
    def text(cls, text: str, status: int, content_type: str = "text/plain; charset=utf-8") -> "Reply":
        """A reply that is not JSON. An empty one has no content type."""
        reply = cls(None, status)
        reply.content = text.encode()
        reply.headers = {b"content-type": content_type.encode()} if text else {}
        return reply


class ErrorReply(Exception):
    """Raise it anywhere in an adapter to answer with this reply."""

    def __init__(self, reply: Reply) -> None:
        self.reply = reply
