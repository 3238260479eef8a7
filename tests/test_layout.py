"""Imports point one way, and the tests stay on this machine."""

import ast
import json
import socket
import sys

import pytest

from tests.support import guard
from tests.support.reference import ROOT
from venuekit._apis import APIS

GENERATED = {path.parent.name for path in ROOT.glob("generated/*/__init__.py")}


def imports(folder):
    """(file, top-level package) for every absolute import, lazy ones included."""
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    for path in paths:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name.split(".")[0]) for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield path, node.module.split(".")[0]


def test_generated_packages_need_only_the_base_install():
    assert {name for _, name in imports("generated")} - sys.stdlib_module_names == {
        "attrs",
        "dateutil",
        "httpx",
    }


def test_the_mock_shares_no_code_with_the_clients():
    ours = {name for _, name in imports("mock") if name.startswith("venuekit") or name.endswith("_client")}
    assert ours == {"venuekit_mock"}


def test_only_the_command_line_and_the_plugin_use_the_tools():
    users = {path for path, name in imports("overrides") if name in ("venuekit_generator", "venuekit_mock")}
    assert {path.name for path in users if path.parent.name != "cli"} == {"pytest_plugin.py"}


def test_every_generated_api_is_listed_with_the_client_that_its_spec_names():
    specs = {
        name: json.loads((ROOT / "generated" / name / "openapi.json").read_bytes()) for name in GENERATED
    }
    listed = {f"{api.replace('-', '_')}_client": client for api, client in APIS.items()}
    assert listed == {name: spec["info"]["x-client"] for name, spec in specs.items()}


def test_the_generator_knows_no_venue():
    venues = [path.name for path in (ROOT / "specs").iterdir() if path.is_dir()]
    for path in [*ROOT.glob("generator/**/*.py"), *ROOT.glob("generator/**/*.jinja")]:
        assert not [venue for venue in venues if venue in path.read_text(encoding="utf-8").lower()], path


@pytest.mark.parametrize("host", ["192.0.2.1", "venue.invalid"])
def test_the_guard_stops_anything_but_loopback(host):
    # Only the events that a connection would raise: nothing is sent even if the guard is broken.
    with socket.socket() as unused:
        sys.audit("socket.connect", unused, ("127.0.0.1", 9))
        with pytest.raises(guard.OutsideConnection):
            sys.audit("socket.connect", unused, (host, 9))
    with pytest.raises(guard.OutsideConnection):
        sys.audit("socket.getaddrinfo", host, 9, 0, 0, 0)
    assert guard.attempts == [host, host]
    guard.attempts.clear()
