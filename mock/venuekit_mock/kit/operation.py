"""The operations of a bundled OpenAPI document."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from venuekit_mock.kit.exact_json import to_decimal, to_int
from venuekit_mock.kit.schema import Json, Schema, inline, resolve

_METHODS = ("get", "post", "put", "patch", "delete")


class RateLimit(NamedTuple):
    scope: str
    limit: int
    seconds: float


class Operation:
    """One operation. Its schemas are compiled on first use, which keeps start-up short."""

    def __init__(self, api: str, method: str, path: str, document: Json) -> None:
        item = resolve(document["paths"][path], document)
        self.spec: Json = item[method]
        self.api = api
        self.id: str = self.spec["operationId"]
        self.method = method.upper()
        self.path = path
        self.aliases: list[str] = self.spec.get("x-aliases", [])
        self.signed = bool(self.spec.get("security", document.get("security")))
        self.writes = self.spec.get("x-effect") == "write"
        self.rate_limits = [
            RateLimit(limit["scope"], limit["limit"], limit["seconds"])
            for limit in self.spec.get("x-rate-limit", [])
        ]
        self._parameters = [*item.get("parameters", []), *self.spec.get("parameters", [])]
        self._document = document

    @cached_property
    def body_schema(self) -> Schema | None:
        if "requestBody" not in self.spec:
            return None
        content = resolve(self.spec["requestBody"], self._document)["content"]
        return Schema(content["application/json"]["schema"], self._document)

    @cached_property
    def parameter_schema(self) -> Schema | None:
        """The path and query parameters, as the fields of one object."""
        found = [p for p in inline(self._parameters, self._document) if p["in"] in ("path", "query")]
        if not found:
            return None
        properties = {p["name"]: p["schema"] for p in found}
        required = [p["name"] for p in found if p.get("required")]
        return Schema({"type": "object", "properties": properties, "required": required}, self._document)

    def typed(self, texts: dict[str, str]) -> dict[str, Any]:
        """Parameters as the types that the spec gives them. Text that is no such value stays text."""
        schemas = self.parameter_schema.schema["properties"] if self.parameter_schema else {}
        return {name: _typed(text, schemas.get(name, {})) for name, text in texts.items()}


def _typed(text: str, schema: Json) -> Any:
    for member in (schema, *schema.get("anyOf", ()), *schema.get("oneOf", ()), *schema.get("allOf", ())):
        kinds = member.get("type", [])
        for kind in [kinds] if isinstance(kinds, str) else kinds:
            if kind == "array":
                return [_typed(item, member.get("items", {})) for item in text.split(",")] if text else []
            if kind == "string":
                return text
            value = _READERS[kind](text) if kind in _READERS else None
            if value is not None:
                return value
    return text


_READERS: dict[str, Any] = {
    "integer": to_int,
    "number": to_decimal,
    "boolean": {"true": True, "false": False}.get,
}


def operations(api: str, document: Json) -> Iterator[Operation]:
    for path, item in document["paths"].items():
        for method in _METHODS:
            if method in resolve(item, document):
                yield Operation(api, method, path, document)
