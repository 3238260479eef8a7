"""What the commands know of an API: its bundled spec, and the client class that the spec names."""

import difflib
import importlib
import inspect
import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from importlib import resources
from typing import Any

import click

import venuekit
from venuekit._apis import APIS

Schema = dict[str, Any]


def plain(name: str) -> str:
    """What a wire name and its Python name have in common."""
    return re.sub(r"[\W_]", "", name).lower()


def unknown(kind: str, name: str, choices: Iterable[str], hint: str) -> click.UsageError:
    names = {plain(choice): choice for choice in choices}
    close = difflib.get_close_matches(plain(name), names, cutoff=0.7)
    close = close or [key for key in names if plain(name) and plain(name) in key][:3]
    suggestion = f" Did you mean {' or '.join(names[key] for key in close)}?" if close else ""
    return click.UsageError(f"There is no {kind} {name!a}.{suggestion} {hint}")


@dataclass(frozen=True)
class Argument:
    required: bool
    schema: Schema


class Api:
    def __init__(self, name: str) -> None:
        if name not in APIS:
            raise unknown("API", name, APIS, f"The APIs are {', '.join(APIS)}.")
        self.name = name
        self._package = f"{name.replace('-', '_')}_client"
        self.document: Schema = json.loads((resources.files(self._package) / "openapi.json").read_bytes())
        self.operations: dict[str, Schema] = {
            operation["operationId"]: operation
            | {
                "route": f"{method.upper()} {path}",
                "parameters": item.get("parameters", []) + operation.get("parameters", []),
            }
            for path, item in self.document["paths"].items()
            for method, operation in item.items()
            if isinstance(operation, dict) and "operationId" in operation
        }

    @property
    def client_class(self) -> Any:
        return getattr(venuekit, self.document["info"]["x-client"])

    def operation(self, name: str) -> Schema:
        if name not in self.operations:
            raise unknown("operation", name, self.operations, f"`venuekit call {self.name}` lists them.")
        return self.operations[name]

    def check(self, name: str, values: dict[str, Any]) -> None:
        """Runs the generated method's checks without sending anything."""
        importlib.import_module(f"{self._package}.operations").ALL[name].bind(**values)

    def arguments(self, name: str) -> dict[str, Argument]:
        """The method's keywords, each with its schema."""
        operation = self.operations[name]
        fields = {}
        for parameter in map(self.resolve, operation["parameters"]):
            fields[parameter["name"]] = parameter["schema"] | parameter
        for media in self.resolve(operation.get("requestBody", {})).get("content", {}).values():
            body = self.resolve(media["schema"])
            if "x-unwrap" in body:
                body = self.resolve(body["properties"][body["x-unwrap"]])
            fields |= body.get("properties", {})
        schemas = {plain(wire_name): self.resolve(field) for wire_name, field in fields.items()}
        return {
            keyword.name: Argument(keyword.default is keyword.empty, schemas[plain(keyword.name)])
            for keyword in inspect.signature(getattr(self.client_class, name)).parameters.values()
            if keyword.kind is keyword.KEYWORD_ONLY
        }

    def resolve(self, node: Schema) -> Schema:
        """The node with its `$ref`, its `allOf` and the first of its `anyOf` merged into it."""
        parts = [*node.get("allOf", ()), *node.get("anyOf", ())[:1]]
        if "$ref" in node:
            _, _, section, name = node["$ref"].split("/")
            parts.append(self.document["components"][section][name])
        own = {key: value for key, value in node.items() if key not in ("$ref", "allOf", "anyOf")}
        merged: Schema = {}
        for part in [*map(self.resolve, parts), own]:
            merged |= part | {"properties": merged.get("properties", {}) | part.get("properties", {})}
        return merged


def kind_of(schema: Schema) -> str:
    """How a value of this schema is written: decimal, time, or the first JSON type."""
    types = schema.get("type", "string")
    first: str = types if isinstance(types, str) else types[0]
    if "x-time" in schema:
        return "time"
    return "decimal" if schema.get("format") == "decimal" or first == "number" else first
