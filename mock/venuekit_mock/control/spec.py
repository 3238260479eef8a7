"""The control API's own spec, which also checks Python calls and scenario files."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from venuekit_mock.control.errors import ControlError
from venuekit_mock.kit.operation import Operation, operations
from venuekit_mock.kit.schema import Json, Schema, Violation

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def document() -> Json:
    spec: Json = yaml.load(Path(__file__).with_name("openapi.yaml").read_bytes(), LOADER)
    return spec


@cache
def control_operations() -> dict[str, Operation]:
    return {operation.id: operation for operation in operations("control", document())}


@cache
def _schema(name: str) -> Schema:
    return Schema(document()["components"]["schemas"][name], document())


def check(name: str, value: Any) -> None:
    """Hold a value against the named schema."""
    try:
        violations = _schema(name).violations(value)
    except ValueError as error:  # a Python object that JSON has no type for
        raise ControlError(str(error)) from None
    refuse(violations)


def refuse(violations: list[Violation]) -> None:
    if violations:
        # A mistyped name is also a missing one, and the first says more.
        first = min(violations, key=lambda violation: violation.keyword != "additionalProperties")
        raise ControlError(first.message[:300], first.path)
