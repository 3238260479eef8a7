"""`venuekit call`: names, arguments, confirmation and failures."""

import json
from decimal import Decimal

import click
import httpx
import pytest

from tests.support.call_command import PLACE, call, fake_venue
from tests.support.liquid import CREDENTIALS
from tests.support.replies import Spec, encode
from venuekit._apis import APIS
from venuekit.cli._api import Api
from venuekit.cli._call_arguments import parse_arguments

OUTSIDE = "--base-url=https://venue.invalid"


@pytest.fixture
def venue(monkeypatch):
    return fake_venue(monkeypatch)


@pytest.mark.parametrize("name", APIS)
def test_every_operation_is_listed_has_help_and_takes_its_examples_as_text(name):
    api = Api(name)
    spec, listing = Spec(api.document), call(name).stdout
    for operation in spec.operations.values():
        assert operation.id in listing
        values = spec.arguments(operation)
        page = call(name, operation.id, "--help").stdout
        assert all(word in page for word in (operation.paths[0], *values)), operation.id
        words = [f"{key}={each if isinstance(each, str) else encode(each)}" for key, each in values.items()]
        assert parse_arguments(api, operation.id, words).keys() == values.keys()


def test_help_gives_choices_limits_and_meaning():
    assert "liquid-v2" in call().stdout
    page = " ".join(call("liquid-v2", "get_executions", "--help").stdout.split())
    assert "product_id [integer, required] The product whose fills to list." in page
    assert "At most 1000. Default 20." in page
    assert "[buy | sell, required]" in call("liquid-v2", "create_order", "-h").stdout
    assert "client_order_id" in call("whitebit-v4", "create_limit_orders", "-h").stdout


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["liqid-v2", "get_orders"], "Did you mean liquid-v2?"),
        (["edgex", "get_orders"], "edgex-v2"),
        (["liquid-v2", "create-ordr"], "Did you mean create_order"),
        ([*PLACE, "clientOrderId=a"], "Did you mean client_order_id?"),
        ([*PLACE, "side=sell"], "side is given twice"),
        ([*PLACE, "trading_type=margin"], "leverage_level is required"),
        ([*PLACE[:-1], "price=NaN"], "price must be a decimal"),
        ([*PLACE, "--all"], "has no pages"),
        ([*PLACE, "--base-url="], "--base-url is empty"),
        (["liquid-v2", "create_order", "side=buy"], "needs order_type, product_id, quantity"),
        (["liquid-v2", "cancel_all_orders", "product_id="], "product_id has an empty value"),
        (["liquid-v2", "get_orders", "limit=1.5"], "limit must be a whole number"),
        (["liquid-v2", "get_executions", "product_id=1", "with_details=maybe"], "true or false"),
        (["liquid-v2", "get_orders", CREDENTIALS["token_secret"]], "Argument 1 is not of the form"),
        (["liquid-v2", "get_orders", f"token_secret={CREDENTIALS['token_secret']}"], "no argument"),
    ],
)
def test_mistake_is_named_and_nothing_is_sent(venue, words, message):
    result = call(*words)
    assert (result.exit_code, venue.requests) == (2, [])
    assert message in result.stderr
    assert CREDENTIALS["token_secret"][:20] not in result.output


def test_values_are_read_by_their_type(venue):
    digits = "0.1234567890123456789012345678901234"
    assert call(*PLACE[:-1], f"price={digits}", "client_order_id=007").exit_code == 0
    body = json.loads(venue.requests[0].content)
    assert (body["price"], body["client_order_id"], body["product_id"]) == (digits, "007", 27)


def test_json_keeps_every_digit_and_a_list_may_use_commas():
    api, digits = Api("whitebit-v4"), "0.1234567890123456789012345678901234"
    orders = f'orders=[{{"market": "BTC_USDT", "side": "buy", "amount": {digits}, "price": 40000}}]'
    assert parse_arguments(api, "create_limit_orders", [orders])["orders"][0]["amount"] == Decimal(digits)
    assert parse_arguments(api, "cancel_all_orders", ["type=spot, margin"]) == {"type": ["spot", "margin"]}


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("[{", "not valid JSON"),
        ('[{"price": 1, "price": 2}]', "given twice"),
        ('[{"amount": NaN}]', "amount"),
        ('[{"amount": 1e999999999999999999999}]', "out of range"),
        ('[{"clientOrderId": "a"}]', "client_order_id"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
    ],
)
def test_bad_json_is_named(value, message):
    with pytest.raises(click.UsageError, match=message):
        parse_arguments(Api("whitebit-v4"), "create_limit_orders", [f"orders={value}"])


@pytest.mark.parametrize(
    ("words", "answer", "sent"),
    [
        (PLACE, None, True),
        ([*PLACE, "--base-url=http://localhost:9"], None, True),
        ([*PLACE, OUTSIDE], "y\n", True),
        ([*PLACE, OUTSIDE, "--yes"], None, True),
        (["liquid-v2", "get_order", "id=1", OUTSIDE], None, True),
        ([*PLACE, OUTSIDE], "n\n", False),
        ([*PLACE, OUTSIDE], "\n", False),
        ([*PLACE, OUTSIDE], None, False),
        ([*PLACE, "--base-url=https://127.0.0.1.venue.invalid"], None, False),
    ],
)
def test_write_beyond_loopback_asks_first(venue, words, answer, sent):
    result = call(*words, input=answer)
    assert (len(venue.requests), result.exit_code) == ((1, 0) if sent else (0, 1))
    assert ("Send this write to" in result.stderr) == (answer is not None or not sent)


def test_address_from_the_environment_asks_too(venue, monkeypatch):
    monkeypatch.setenv("LIQUID_BASE_URL", "https://venue.invalid")
    result = call(*PLACE)
    assert not venue.requests
    assert "quantity=0.01" in result.stderr
    assert "--yes" in result.stderr


@pytest.mark.parametrize("failure", [httpx.ReadTimeout("slow"), KeyboardInterrupt()])
def test_lost_reply_prints_the_client_order_id(venue, failure):
    venue.replies = [failure]
    result = call(*PLACE)
    [request] = venue.requests
    assert (result.exit_code, result.stdout) == (3, "")
    assert json.loads(request.content)["client_order_id"] in result.stderr


def test_refusal_is_one_line_with_no_secret_or_escape(venue):
    venue.replies = [httpx.Response(401, text=f"\x1b[2Jbad key\n{CREDENTIALS['token_secret']}")]
    result = call(*PLACE)
    [line] = result.stderr.splitlines()
    assert result.exit_code == 1
    assert line.startswith("Error: AuthError")
    assert "\x1b" not in line
    assert CREDENTIALS["token_secret"] not in line


@pytest.mark.parametrize(
    ("unset", "message"),
    [
        (["LIQUID_BASE_URL"], "LIQUID_BASE_URL"),
        (["LIQUID_TOKEN_SECRET"], "LIQUID_TOKEN_SECRET"),
        (["LIQUID_TOKEN_ID", "LIQUID_TOKEN_SECRET"], "LIQUID_"),
    ],
)
def test_missing_setting_is_named(venue, monkeypatch, unset, message):
    for name in unset:
        monkeypatch.delenv(name)
    result = call(*PLACE)
    assert (result.exit_code, venue.requests) == (1, [])
    assert message in result.stderr
