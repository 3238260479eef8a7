"""Runs schemathesis on one operation against the real mock, signing each request after it is generated."""

import json
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import Any
from urllib.parse import quote, urlencode

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.core import NotSet
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.support.loopback import http
from venuekit_mock.kit.operation import operations
from venuekit_mock.server.catalog import read_spec

EXAMPLES = int(os.environ.get("VENUEKIT_CONTRACT_EXAMPLES", "8"))  # valid ones, and as many invalid
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]


@dataclass
class Call:
    """A request on its way out. The signer adds to `headers`, and may change `query` and `body` first."""

    api: str
    operation: str
    method: str
    path: str
    query: list[tuple[str, str]]
    body: Any  # None for no body. An invalid case can hold any JSON value, or bytes that are no JSON.
    headers: dict[str, str] = field(default_factory=dict)

    @property
    def target(self):
        return f"{self.path}?{urlencode(self.query, quote_via=quote, safe=',')}" if self.query else self.path

    @property
    def content(self):
        if self.body is None or isinstance(self.body, bytes):
            return self.body or b""
        return json.dumps(self.body, separators=(",", ":")).encode()


class Api:
    def __init__(self, name, spec):
        self.operations = {operation.id: operation for operation in operations(name, spec)}
        config = schemathesis.Config.from_dict({"generation": {"with-security-parameters": False}})
        self.schema = schemathesis.openapi.from_dict(spec, config=config)


@cache
def _installed(name):
    return Api(name, read_spec(name))


def every_operation(*apis):
    """pytest parameters (api, operation) for all that the specs declare."""
    return [
        pytest.param(api, operation.id, id=f"{api}-{operation.id}")
        for api in apis
        for operation in operations(api, read_spec(api))
    ]


@dataclass
class Contract:
    sign: Callable[[Call, dict], None]  # gets the API's credentials; called for signed operations only
    # By operationId or (api, operationId): wire arguments that succeed, or a function of the Session
    # that prepares the state and returns them. Without one, no arguments are sent.
    recipes: dict = field(default_factory=dict)
    succeeded: Callable[[Any], bool] = lambda data: True  # for a 2xx: is this body a real success?
    set_up: Callable[["Session"], None] = lambda session: None  # before every recipe
    specs: dict = field(default_factory=dict)  # by API: a document to use in place of the installed one

    def check(self, mock, api, operation):
        """One real success, then generated requests. Every reply must be one that the spec declares."""
        session = Session(self, mock, api)
        self.set_up(session)
        recipe = self.recipes.get((api, operation), self.recipes.get(operation, {}))
        arguments = recipe(session) if callable(recipe) else recipe
        session.call(operation, **arguments)
        # The success may have used up its order, position or quote.
        session.fuzz(operation, recipe(session) if callable(recipe) else recipe)


class Session:
    def __init__(self, contract, mock, api):
        self.mock = mock
        self.api = api
        self._contract = contract
        self._apis = {name: Api(name, spec) for name, spec in contract.specs.items()}

    def call(self, operation, api=None, /, **arguments):
        """A signed call that must succeed. Takes wire names; returns the JSON, with Decimal fractions."""
        api = api or self.api
        declared, generator = self._find(api, operation)
        response = self._send(api, generator.Case(**_placed(declared, arguments)))
        data = (
            json.loads(response.content, parse_float=Decimal)
            if response.is_success and response.content
            else None
        )
        assert response.is_success and self._contract.succeeded(data), (  # noqa: PT018
            f"{operation} reached no success: {response.status_code} {response.text[:500]}"
        )
        return data

    def fuzz(self, operation, arguments):
        declared, generator = self._find(self.api, operation)
        working = _placed(declared, arguments)
        before = self.mock.status()["requests"]
        for mode in GenerationMode:
            for number, case in enumerate(_generate(generator, mode)):
                self._send(self.api, case)
                # Generated ids name nothing, so alone they would never get past the first look-up.
                self._send(self.api, generator.Case(**_blended(working, case, number)))
        if declared.signed:
            signed_in = [row for row in self.mock.requests() if row["number"] > before and row["account"]]
            assert signed_in, f"no generated {operation} request got past authentication"

    def _find(self, api, operation):
        found = self._apis.get(api) or _installed(api)
        declared = found.operations[operation]
        return declared, found.schema[declared.path][declared.method]

    def _send(self, api, case):
        operation = case.operation.definition.raw["operationId"]
        declared, _ = self._find(api, operation)
        query = [(name, _text(value)) for name, value in (case.query or {}).items() if value is not None]
        body = None if isinstance(case.body, NotSet) else case.body
        body = dict(body) if isinstance(body, dict) else body
        call = Call(api, operation, declared.method, case.formatted_path, query, body)
        if declared.signed:
            self._contract.sign(call, self.mock.credentials[api])
        headers = {"Content-Type": "application/json"} | call.headers
        response = http().request(
            call.method, self.mock.url + call.target, content=call.content, headers=headers
        )
        try:
            case.validate_response(response, checks=CHECKS)
        except BaseExceptionGroup as failures:
            raise AssertionError(
                f"{call.method} {call.target} {call.content[:1000]!r}\n{failures.message}"
            ) from None
        return response


def _generate(generator, mode):
    cases = []

    @settings(
        max_examples=EXAMPLES,
        derandomize=True,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(generator.as_strategy(generation_mode=mode))
    def collect(case):
        cases.append(case)

    try:
        collect()
    except (Unsatisfiable, schemathesis.core.control.SkipTest):
        # An operation with no input, or only free text, has no invalid form.
        if mode is GenerationMode.POSITIVE:
            raise
    return cases


def _placed(declared, arguments):
    """Wire arguments, sorted into path, query and body."""
    schema = declared.parameter_schema
    in_url = {
        name: arguments[name] for name in (schema.schema["properties"] if schema else ()) if name in arguments
    }
    in_path = {name: value for name, value in in_url.items() if f"{{{name}}}" in declared.path}
    rest = {name: value for name, value in arguments.items() if name not in in_url}
    parts = {"path_parameters": in_path, "query": {k: v for k, v in in_url.items() if k not in in_path}}
    if declared.body_schema:
        return parts | {"body": rest, "media_type": "application/json"}
    assert not rest, f"{declared.id} takes no {sorted(rest)}"
    return parts


def _blended(working, case, number):
    """The working arguments with, by turns, all the other generated fields or one field replaced."""
    parts = dict(working)
    for name in ("query", "body"):
        generated = getattr(case, name)
        if name in working and isinstance(generated, dict) and generated:
            key = sorted(generated)[number // 2 % len(generated)]
            parts[name] = working[name] | {key: generated[key]} if number % 2 else generated | working[name]
    return parts


def _text(value):
    if isinstance(value, list):
        return ",".join(map(_text, value))
    return value if isinstance(value, str) else json.dumps(value)
