import base64
import json
import time

import httpx
import pytest

from tests.support.loopback import http
from tests.support.reference import needs_shared, shared_file
from tests.support.whitebit_wire import post, signed_headers
from venuekit import AuthError, NonceError, RateLimited, WhiteBIT, WhiteBITV1
from venuekit_mock.adapters.whitebit.auth import Key, authenticate
from venuekit_mock.kit import Request, decode

BALANCE = "/api/v4/trade-account/balance"
ORDER = {"market": "BTC_USDT", "side": "buy", "amount": "0.01", "price": "40000"}
both_versions = pytest.mark.parametrize("version", [WhiteBIT, WhiteBITV1])


def now():
    return time.time_ns() // 1_000_000


def connect(version, mock, meddle=None, **keys):
    """A client whose signed requests pass through `meddle` on their way to the mock."""

    def forward(request):
        if meddle and request.method == "POST":
            request = meddle(request)
        reply = http().send(request)
        return httpx.Response(reply.status_code, headers=reply.headers, content=reply.content)

    return version(
        base_url=mock.url,
        max_retries=0,
        rate_limit=False,
        http_client=httpx.Client(transport=httpx.MockTransport(forward)),
        **mock.credentials["whitebit-v4"] | keys,
    )


@both_versions
@pytest.mark.parametrize("keys", [{"api_secret": "wrong"}, {"api_key": "wrong"}])
def test_wrong_credentials_raise_auth_error(mock_exchange, version, keys):
    with pytest.raises(AuthError):
        connect(version, mock_exchange, **keys).create_limit_order(**ORDER)
    assert mock_exchange.ledger("whitebit") == []


@both_versions
@pytest.mark.parametrize("part", ["body", "body and payload", "path"])
def test_a_changed_signed_part_raises_auth_error(mock_exchange, version, part):
    def meddle(request):
        url, content = str(request.url), request.content
        if part == "path":
            url = url.replace("order/new", "orders")
        else:
            content = content.replace(b"0.01", b"0.09")
        if part == "body and payload":
            request.headers["X-TXC-PAYLOAD"] = base64.b64encode(content).decode()
        return httpx.Request("POST", url, headers=request.headers, content=content)

    with pytest.raises(AuthError):
        connect(version, mock_exchange, meddle).create_limit_order(**ORDER)
    assert mock_exchange.ledger("whitebit") == []


@both_versions
def test_a_replayed_request_raises_nonce_error_and_books_nothing_more(mock_exchange, version):
    sent = []

    def replay_the_first(request):
        sent.append(request)
        return httpx.Request("POST", request.url, headers=sent[0].headers, content=sent[0].content)

    client = connect(version, mock_exchange, replay_the_first)
    client.create_limit_order(**ORDER | {"price": "61000"})
    with pytest.raises(NonceError):
        client.create_limit_order(**ORDER)
    assert len(mock_exchange.ledger("whitebit")) == 1


@pytest.mark.parametrize("skew", [-60, 60])
def test_the_client_recovers_from_a_skewed_clock(mock_exchange, open_account, skew):
    client = open_account(funds={"BTC": "1"})
    mock_exchange.set_clock_skew(skew)
    assert client.get_balances()["BTC"].available == 1
    assert mock_exchange.requests()[0]["status"] == 401


def test_plain_nonces_must_rise(mock_exchange):
    replies = [post(mock_exchange, BALANCE, {"nonce": nonce}) for nonce in (5, "7", 7, 6, 8)]
    assert [reply.status_code for reply in replies] == [200, 200, 429, 429, 200]
    assert replies[2].json() == {"code": 0, "errors": {}, "message": "Too many requests."}


def test_window_nonces_come_in_any_order_but_only_once(mock_exchange):
    start = now()
    nonces = [start + offset for offset in (2000, -1000, 2000, -5001, 60_000)]
    replies = [post(mock_exchange, BALANCE, {"nonce": nonce, "nonceWindow": True}) for nonce in nonces]
    assert [reply.status_code for reply in replies] == [200, 200, 429, 401, 401]
    assert replies[3].json()["message"] == "Your nonce is more than 5 seconds lesser than the current nonce."


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"nonce": ...}, "Nonce not provided."),
        ({"request": ...}, "Request not provided."),
        ({"nonceWindow": "true"}, "Invalid nonceWindow."),
    ],
)
def test_missing_signing_fields_are_named_in_each_versions_shape(mock_exchange, fields, message):
    assert post(mock_exchange, BALANCE, fields).json() == {"code": 0, "message": message}
    in_v1 = post(mock_exchange, "/api/v1/account/balances", fields).json()
    assert in_v1 == {"message": [[message]], "result": [], "success": False}


@pytest.mark.parametrize(
    ("spaced", "changed", "status", "message"),
    [
        (True, {}, 200, None),
        (False, {"X-TXC-PAYLOAD": ""}, 400, "Payload not provided."),
        (False, {"X-TXC-SIGNATURE": b"\xff"}, 401, "Unauthorized request."),
        (False, {"X-TXC-APIKEY": "unknown"}, 401, "This action is unauthorized."),
    ],
)
def test_headers_are_checked_and_spacing_is_free(mock_exchange, spaced, changed, status, message):
    body = {"request": BALANCE, "nonce": 1}
    compact = json.dumps(body, separators=(",", ":")).encode()
    headers = signed_headers(compact, mock_exchange.credentials["whitebit-v4"]) | changed
    reply = http().post(
        mock_exchange.url + BALANCE, content=json.dumps(body) if spaced else compact, headers=headers
    )
    assert (reply.status_code, reply.json().get("message")) == (status, message)


def test_throttling_is_not_mistaken_for_a_stale_nonce(mock_exchange):
    mock_exchange.inject_fault("whitebit-v4", "get_balances", "rate_limit")
    with pytest.raises(RateLimited):
        connect(WhiteBIT, mock_exchange).get_balances()


@needs_shared
def test_every_signing_vector_is_accepted():
    vectors = json.loads(shared_file("whitebit", "signing-vectors.json").read_text(encoding="utf-8"))[
        "vectors"
    ]
    assert vectors
    for vector in vectors:
        names = {b"x-txc-apikey": "api_key", b"x-txc-payload": "payload", b"x-txc-signature": "signature"}
        request = Request(
            "POST", vector["path"], "", {name: vector[key].encode() for name, key in names.items()}
        )
        request.raw_body = vector["body"].encode()
        request.body = decode(request.raw_body)
        keys = {vector["api_key"].encode(): Key("owner", vector["api_secret"].encode())}
        assert vector["params"].items() <= authenticate(request, keys, int(vector["nonce"])).items()
        assert request.account == "owner"
