"""Refusals, odd replies, echoed secrets and a wrong clock."""

import json
import logging
from contextlib import suppress

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import venuekit as vk
from tests.support.edgex_stub import KEY, NOW, ORDER, V2, Stub, connect, refusal
from venuekit._core import Reply
from venuekit.edgex import EdgeX, EdgeXV1
from venuekit.edgex._errors import classify


@pytest.mark.parametrize(
    ("code", "status", "error"),
    [
        ("GATEWAY_HEADER_REQUIRED", 400, vk.AuthError),
        ("INVALID_API_KEY", 401, vk.AuthError),
        ("INVALID_SIGNATURE", 401, vk.AuthError),
        ("SIGNATURE_ERROR", 200, vk.AuthError),
        ("INVALID_ACCOUNT_ID", 200, vk.AuthError),
        ("ACCOUNT_ID_WHITELIST_ERROR", 200, vk.AuthError),
        ("USER_API_WHITELIST_ERROR", 200, vk.AuthError),
        ("SOMETHING_NEW", 403, vk.AuthError),
        ("INVALID_TIMESTAMP", 401, vk.NonceError),
        ("RATE_LIMIT_EXCEEDED", 429, vk.RateLimited),
        ("CREATE_ORDER_RATE_LIMIT_EXCEED", 200, vk.RateLimited),
        ("ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH", 200, vk.InsufficientFunds),
        ("INSUFFICIENT_BALANCE", 400, vk.InsufficientFunds),
        ("ORDER_SIZE_EXCEED_MIN_ORDER_SIZE", 200, vk.InvalidOrder),
        ("INVALID_ORDER_MARKET_PRICE", 200, vk.InvalidOrder),
        ("INVALID_ORDER_L2_VALUE", 200, vk.InvalidOrder),
        ("ORDER_NOT_FOUND", 200, vk.OrderNotFound),
        ("DUPLICATE_CLIENT_ORDER_ID", 200, vk.DuplicateOrder),
        ("ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER", 200, vk.VenueError),
        ("GATEWAY_PARAM_INVALID", 400, vk.VenueError),
        ("SOMETHING_NEW", 200, vk.VenueError),
    ],
)
def test_refusal_raises_its_class_with_all_that_the_venue_said(code, status, error):
    answer = refusal(code, status, msg="no", errorParam={"size": "3"}, traceId="abc123")
    with pytest.raises(vk.VenueError) as raised:
        connect(Stub(createOrder=answer)).create_order(**ORDER)
    got = raised.value
    assert (type(got), got.code, got.status, got.message) == (error, code, status, "no")
    assert got.errors == {"size": ["3"]}
    assert "abc123" in got.body


@pytest.mark.parametrize(
    ("answer", "read_error"),
    [
        (refusal("GATEWAY_INTERNAL_ERROR"), vk.VenueUnavailable),
        (refusal("ORDER_MATCH_TIMEOUT", 400), vk.VenueUnavailable),
        (refusal("RATE_LIMIT_EXCEEDED", 503), vk.VenueUnavailable),
        (refusal("SUCCESS"), vk.ResponseMismatch),
        (refusal(""), vk.ResponseMismatch),
        (refusal("success"), vk.ResponseMismatch),
        (refusal("PARTLY_DONE", data={"orderId": "7"}), vk.ResponseMismatch),
        (httpx.Response(200, text="<!doctype html><title>edgeX</title>"), vk.ResponseMismatch),
        (httpx.Response(200, text='{"code":"SUCCESS","data":{"ord'), vk.ResponseMismatch),
        (httpx.Response(200), vk.ResponseMismatch),
    ],
)
def test_doubtful_reply_leaves_an_order_unknown_and_unrepeated(answer, read_error):
    stub = Stub(createOrder=answer, getAccountById=answer)
    with pytest.raises(vk.OutcomeUnknown) as raised:
        connect(stub, max_retries=3).create_order(**ORDER)
    assert stub.names == ["getMetaData", "createOrder"]
    assert raised.value.client_order_id == stub.body["clientOrderId"]
    with pytest.raises(read_error):
        connect(stub).get_account_by_id()


def test_404_outside_the_envelope_is_a_plain_refusal():
    answer = httpx.Response(404, json={"timestamp": 1, "status": 404, "error": "Not Found", "path": "/x"})
    with pytest.raises(vk.VenueError, match="Not Found") as raised:
        connect(Stub(getAccountById=answer), EdgeXV1).get_account_by_id()
    assert (type(raised.value), raised.value.status) == (vk.VenueError, 404)


@pytest.mark.parametrize("status", [200, 401, 500])
@pytest.mark.parametrize(
    ("kind", "method", "arguments"), [(EdgeX, "create_order", ORDER), (EdgeXV1, "get_account_by_id", {})]
)
def test_echoed_secrets_reach_no_error_or_log(kind, method, arguments, status, caplog):
    echoed = []

    def echo(request):
        names = [name for name in request.headers if "edgex" in name and "timestamp" not in name]
        echoed.extend(request.headers[name] for name in names)
        if request.content:
            echoed.append(json.loads(request.content)["l2Signature"])
        return refusal("INVALID_SIGNATURE", status, msg=" ".join(echoed), errorParam=dict(enumerate(echoed)))

    client = connect(Stub(createOrder=echo, getAccountById=echo), kind)
    with caplog.at_level(logging.DEBUG), pytest.raises(vk.VenueKitError) as raised:
        getattr(client, method)(**arguments)
    error = raised.value
    shown = f"{error} {error!r} {vars(error)} {error.__cause__!r} {client!r} {caplog.text}"
    assert echoed
    assert [secret for secret in [*echoed, KEY, V2["api_secret"]] if secret in shown] == []


def test_echo_that_the_venue_shortened_is_hidden_in_the_message():
    answer = refusal("INVALID_API_KEY", 401, msg="invalid apiKey : dummy-k", errorParam={"apiKey": "dummy-k"})
    with pytest.raises(vk.AuthError) as raised:
        connect(Stub(getAccountById=answer)).get_account_by_id()
    assert raised.value.message == "invalid apiKey : [redacted]"
    assert raised.value.errors == {"apiKey": ["[redacted]"]}


@pytest.mark.parametrize("skew", [600_000, -600_000])
@pytest.mark.parametrize(
    ("code", "tells_time", "calls"),
    [
        ("INVALID_SIGNATURE", True, ["getCollateralByCoinId"] * 3),
        ("GATEWAY_PARAM_INVALID", True, ["getCollateralByCoinId"] * 3),
        (
            "INVALID_TIMESTAMP",
            False,
            ["getCollateralByCoinId", "getServerTime", *["getCollateralByCoinId"] * 2],
        ),
    ],
)
@pytest.mark.parametrize(
    ("kind", "header"), [(EdgeX, "X-edgeX-Timestamp"), (EdgeXV1, "X-edgeX-Api-Timestamp")]
)
def test_wrong_clock_is_corrected_once(kind, header, code, tells_time, calls, skew):
    theirs = NOW + skew

    def check_time(request):
        if abs(int(request.headers[header]) - theirs) <= 60_000:
            return []
        return refusal(code, 400, msg="bad timestamp", responseTime=str(theirs) if tells_time else "0")

    stub = Stub(getCollateralByCoinId=check_time, getServerTime={"timeMillis": str(theirs)})
    client = connect(stub, kind, max_retries=1)
    assert client.get_collateral_by_coin_id() == client.get_collateral_by_coin_id() == []
    assert stub.names == calls


@pytest.mark.parametrize(
    ("code", "skew"),
    [("INVALID_SIGNATURE", 20), ("INVALID_API_KEY", 600_000), ("INVALID_L2_SIGNATURE", 600_000)],
)
def test_refusal_that_is_not_the_clocks_fault_is_not_retried(code, skew):
    stub = Stub(getAccountById=refusal(code, 401, responseTime=str(NOW + skew)))
    with pytest.raises(vk.AuthError):
        connect(stub, max_retries=3).get_account_by_id()
    assert len(stub.requests) == 1


JSON = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.text(max_size=14)
    | st.sampled_from(["SUCCESS", "ORDER_X"]),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["apiKey", "signature", "orderId", ""]), inner, max_size=2)
    ),
    max_leaves=4,
)
ENVELOPE = {
    "code": "INVALID_API_KEY",
    "data": None,
    "msg": "invalid apiKey : x",
    "errorParam": {"apiKey": "x"},
}
MUTATED = st.dictionaries(st.sampled_from([*ENVELOPE, "responseTime"]), JSON).map(ENVELOPE.__or__) | JSON


@settings(max_examples=150)
@given(MUTATED, st.sampled_from([200, 400, 401, 404, 429, 500]), st.none() | st.integers(0, 80))
def test_mutated_reply_gives_only_our_errors(data, status, cut):
    # The pipeline would contain a fault in the parser, so the parser is tried alone as well.
    with suppress(*[ValueError] if status == 200 else []):
        assert isinstance(classify(Reply(status, {}, b"", data)), vk.VenueError | None)
    answer = httpx.Response(status, content=json.dumps(data).encode()[:cut])
    client = connect(Stub(getAccountById=answer, getServerTime=answer))
    with pytest.raises(vk.VenueKitError) as raised:
        client.get_account_by_id()
    assert raised.value.status == status
    assert str(raised.value).isprintable()
