"""Runs `venuekit call` in this process, against a Liquid that exists only as a transport."""

import json
from types import SimpleNamespace

import httpx
from click.testing import CliRunner

from tests.support.liquid import CREDENTIALS, LIMIT_ORDER, example
from venuekit import Liquid
from venuekit.cli._group import group

ORDER = json.loads(example("get_order")["response_text"])
PLACE = ["liquid-v2", "create_order", *(f"{name}={value}" for name, value in LIMIT_ORDER.items())]


def call(*words, **options):
    # With color, click strips no escape sequence, so the tests see any that we let through.
    return CliRunner().invoke(group, ["call", *words], catch_exceptions=False, color=True, **options)


def fake_venue(monkeypatch):
    """Gives `replies` in turn: a body, a response, an exception, or a function that makes one."""
    state = SimpleNamespace(requests=[], replies=[ORDER])

    def answer(request):
        state.requests.append(request)
        reply = state.replies.pop(0)
        reply = reply() if callable(reply) else reply
        if isinstance(reply, BaseException):
            raise reply
        return reply if isinstance(reply, httpx.Response) else httpx.Response(200, json=reply)

    from_env = Liquid.from_env
    fixed = {"http_client": httpx.Client(transport=httpx.MockTransport(answer)), "max_retries": 0}
    monkeypatch.setattr(Liquid, "from_env", lambda **options: from_env(**options, **fixed))
    monkeypatch.delenv("LIQUID_REDIS", raising=False)
    for name, value in (CREDENTIALS | {"base_url": "http://127.0.0.1:9"}).items():
        monkeypatch.setenv(f"LIQUID_{name.upper()}", value)
    return state
