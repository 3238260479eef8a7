"""Checks a value against a schema of a spec, and says where and how it fails."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import jsonschema_rs

Json = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Violation:
    """One way in which a request breaks its schema."""

    path: tuple[str | int, ...]  # ("orders", 2, "price"); a missing or unknown field is named too
    keyword: str  # "required", "type", "enum", "pattern", "maximum", "maxLength", ...
    limit: Any  # what the schema gives for that keyword: 100, ["buy", "sell"], "integer"
    message: str

    @property
    def field(self) -> str:
        """The innermost field's name, or "" when the body as a whole is at fault."""
        return next((part for part in reversed(self.path) if isinstance(part, str)), "")


class Schema:
    def __init__(self, schema: Json, document: Json) -> None:
        self.schema: Json = inline(schema, document)
        self._validator = jsonschema_rs.Draft202012Validator(self.schema, validate_formats=False)

    def violations(self, value: Any) -> list[Violation]:
        if self._validator.is_valid(value):
            return []
        return [found for error in self._validator.iter_errors(value) for found in self._explain(error)]

    def _explain(self, error: Any) -> Iterator[Violation]:
        keyword, path = error.kind.name, tuple(error.instance_path)
        if keyword in ("anyOf", "oneOfNotValid", "oneOf") and getattr(error.kind, "context", None):
            # The member that came closest says more than "none of them fits".
            for cause in min(error.kind.context, key=lambda causes: _distance(causes, len(path))):
                yield from self._explain(cause)
        elif keyword == "required":
            yield Violation((*path, error.kind.property), keyword, None, "is required")
        elif keyword == "additionalProperties":
            for name in error.kind.unexpected:
                yield Violation((*path, name), keyword, None, "is not a known field")
        else:
            limit: Any = self.schema
            for part in error.schema_path:
                limit = limit[int(part) if isinstance(limit, list) else str(part)]
            yield Violation(path, keyword, limit, error.message)


def _distance(causes: list[Any], depth: int) -> tuple[bool, int]:
    wrong_type = any(cause.kind.name == "type" and len(cause.instance_path) == depth for cause in causes)
    return wrong_type, len(causes)


def resolve(node: Json, document: Json) -> Json:
    """Follow a `$ref` within the document. Keys beside it win."""
    while isinstance(node.get("$ref"), str):
        target = document
        for part in node["$ref"].split("/")[1:]:
            target = target[part.replace("~1", "/").replace("~0", "~")]
        node = target | {key: value for key, value in node.items() if key != "$ref"}
    return node


def inline(node: Any, document: Json) -> Any:
    """A copy without `$ref`s. Request schemas are never recursive."""
    if isinstance(node, list):
        return [inline(item, document) for item in node]
    if isinstance(node, dict):
        return {key: inline(value, document) for key, value in resolve(node, document).items()}
    return node
