"""Valid keyword arguments for an operation, from the examples in its bundled spec."""

import keyword
import re
from decimal import Decimal


def snake_case(name):
    name = re.sub(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|\W+", "_", name).lower()
    return name + "_" if keyword.iskeyword(name) else name


def flatten(document, node):
    """The node with its `$ref` and `allOf` merged into it."""
    parts = list(node.get("allOf", ()))
    if "$ref" in node:
        target = document
        for step in node["$ref"].split("/")[1:]:
            target = target[step]
        parts.append(target)
    own = {key: value for key, value in node.items() if key not in ("$ref", "allOf")}
    merged = {}
    for part in [*(flatten(document, part) for part in parts), own]:
        for key, value in part.items():
            if key == "properties":
                known = merged.get(key, {})
                value = known | {name: known.get(name, {}) | field for name, field in value.items()}
            elif key in ("required", "x-rules") and isinstance(value, list):
                value = merged.get(key, []) + value
            merged[key] = value
    return merged


def example_arguments(document, operation, known=(), wanted=()):
    """`known` gives values by wire name; `wanted` names optional fields to fill in too."""
    parameters = [flatten(document, parameter) for parameter in operation.get("parameters", ())]
    request = {
        "properties": {each["name"]: each["schema"] | extras(each) for each in parameters},
        "required": [*wanted, *(each["name"] for each in parameters if each.get("required"))],
        "x-rules": operation.get("x-rules", []),
    }
    hints = {}
    if "requestBody" in operation:
        media = next(iter(flatten(document, operation["requestBody"])["content"].values()))
        body, hints = first_shape(document, media["schema"]), media.get("example", {})
        if "x-unwrap" in body:
            hints = hints.get(body["x-unwrap"], {})
            body = flatten(document, body["properties"][body["x-unwrap"]])
        request = flatten(document, {"allOf": [request, body]})
    return fill(document, request, hints | dict(known))


def extras(parameter):
    return {key: parameter[key] for key in ("example", "x-filled") if key in parameter}


def first_shape(document, schema):
    schema = flatten(document, schema)
    return first_shape(document, schema["anyOf"][0]) | schema if "anyOf" in schema else schema


def fill(document, schema, hints):
    fields = {name: first_shape(document, field) for name, field in schema.get("properties", {}).items()}
    values = {}

    def add(name):
        if name not in values:
            values[name] = example(document, fields[name], hints.get(name))

    def holds(name, allowed):
        return name in values and (allowed == "given" or values[name] in allowed)

    for name in schema.get("required", ()):
        if "x-filled" not in fields[name]:
            add(name)
    # Twice, since what one rule adds may bring an earlier one into force.
    for rule in schema.get("x-rules", []) * 2:
        if all(holds(*condition) for condition in rule.get("when", {}).items()):
            choices = rule.get("require-any") or rule.get("require-one") or []
            for name in rule.get("require", []) + ([] if values.keys() & set(choices) else choices[:1]):
                add(name)
    return {snake_case(name): value for name, value in values.items()}


def example(document, schema, hint):
    if hint is None:
        given = [schema[key] for key in ("example", "const", "default") if key in schema]
        hint = next(iter([*schema.get("examples", ()), *given, *schema.get("enum", ())]), None)
    if "properties" in schema:
        return fill(document, schema, hint or {})
    if "items" in schema:
        items = first_shape(document, schema["items"])
        return [example(document, items, each) for each in hint or [None] * (schema.get("minItems") or 1)]
    if hint is not None:
        return Decimal(str(hint)) if isinstance(hint, float) else hint
    kind = schema["type"] if isinstance(schema["type"], str) else schema["type"][0]
    assert kind in ("integer", "boolean"), f"give this field an example: {schema}"
    return True if kind == "boolean" else max(schema.get("minimum", 1), 1)
