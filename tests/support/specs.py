"""Small specs for testing the spec tools, and a way to run the commands."""

import importlib
import itertools
import json
import sys

from click.testing import CliRunner

from venuekit.cli._group import group

_numbers = itertools.count()


def run(*arguments):
    """An exception that would have been a traceback fails the test."""
    return CliRunner().invoke(group, [str(argument) for argument in arguments], catch_exceptions=False)


def ref(name):
    return {"$ref": f"#/components/schemas/{name}"}


def content(schema):
    return {"content": {"application/json": {"schema": schema}}}


def operation(name, reply=None, body=None, **rest):
    result = {"operationId": name, "responses": {"200": {"description": "Done."}}, **rest}
    if reply is not None:
        result["responses"]["200"] |= content(reply)
    if body is not None:
        result["requestBody"] = {"required": True, **content(body)}
    return result


def document(paths, **schemas):
    return {
        "openapi": "3.1.0",
        "info": {"title": "Shop", "version": "1.0.0"},
        "paths": paths,
        "components": {"schemas": schemas},
    }


def save(spec, path):
    path.write_text(json.dumps(spec, indent=1))
    return path


def import_generated(spec, folder):
    """Generate a package from a document or a file, and import it."""
    package = f"generated_{next(_numbers)}"
    path = save(spec, folder / "spec.json") if isinstance(spec, dict) else spec
    result = run("generate", path, "--out", folder, "--package", package)
    assert result.exit_code == 0, result.output
    sys.path.insert(0, str(folder))
    try:
        return importlib.import_module(package)
    finally:
        sys.path.remove(str(folder))
