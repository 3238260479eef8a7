"""Tells what a spec promises from how it explains it."""

from typing import Any

_PROSE = {"description", "summary", "example", "examples", "externalDocs", "x-evidence", "x-status"}
# Below these, keys are the spec's own names or data, so one may well be called "description".
_NAMED = {"properties", "schemas", "parameters", "responses", "requestBodies", "headers", "securitySchemes"}
_DATA = {"enum", "const", "default", "when", "forbid"}


def without_prose(node: Any, named: bool = False) -> Any:
    if isinstance(node, list):
        return [without_prose(item) for item in node]
    if not isinstance(node, dict):
        return node
    if named:
        return {key: without_prose(value) for key, value in node.items()}
    kept = {key: value for key, value in node.items() if key not in _PROSE}
    return {
        key: value if key in _DATA else without_prose(value, key in _NAMED) for key, value in kept.items()
    }
