import json

import httpx
import jwt
import pytest

from tests.support.liquid import CREDENTIALS, LIMIT_ORDER
from tests.support.liquid_wire import send, token
from tests.support.reference import needs_shared, shared_file
from venuekit import AuthError, Liquid, NonceError

BALANCES = "/accounts/balance"


def client(mock, **options):
    return Liquid(**mock.credentials["liquid-v2"] | options, base_url=mock.url, rate_limit=False)


class Meddler(httpx.HTTPTransport):
    def __init__(self, change):
        super().__init__()
        self.change = change

    def handle_request(self, request):
        self.change(request)
        return super().handle_request(request)


def test_a_wrong_secret_is_refused(mock_exchange):
    with client(mock_exchange, token_secret="x" * 88) as liquid, pytest.raises(AuthError):
        liquid.create_order(**LIMIT_ORDER)
    assert mock_exchange.liquid.get_orders().models == []


def test_a_replayed_nonce_is_refused(mock_exchange):
    tokens = []

    def replay(request):
        tokens.append(request.headers["X-Quoine-Auth"])
        request.headers["X-Quoine-Auth"] = tokens[0]

    with client(mock_exchange, http_client=httpx.Client(transport=Meddler(replay)), max_retries=0) as liquid:
        liquid.get_balances()
        with pytest.raises(NonceError):
            liquid.get_balances()


@pytest.mark.parametrize("target", [b"/trades?product_id=1", b"/orders?product_id=5", b"/orders"])
def test_a_changed_path_or_query_is_refused(mock_exchange, target):
    def change(request):
        request.url = request.url.copy_with(raw_path=target)

    http = httpx.Client(transport=Meddler(change))
    with client(mock_exchange, http_client=http) as liquid, pytest.raises(AuthError):
        liquid.get_orders(product_id=1)


@pytest.mark.parametrize(
    "make",
    [
        lambda keys: "",
        lambda keys: "a.b.c",
        lambda keys: token(keys, BALANCES, token_id="1"),
        lambda keys: token(keys, BALANCES, token_id=[1]),
        lambda keys: token(keys, BALANCES, token_id=None),
        lambda keys: token(keys, BALANCES, nonce=None),
        lambda keys: token(keys, BALANCES, nonce="soon"),
        lambda keys: jwt.encode({"path": BALANCES, "nonce": 1, "token_id": keys["token_id"]}, None, "none"),
    ],
)
def test_a_bad_token_gets_the_plain_text_refusal(mock_exchange, make):
    reply = send(mock_exchange, "GET", BALANCES, auth=make(mock_exchange.credentials["liquid-v2"]))
    assert (reply.status_code, reply.text) == (401, "API Authentication failed")


def test_nonces_must_rise_and_a_forged_request_uses_none_up(mock_exchange):
    keys = mock_exchange.credentials["liquid-v2"]
    send(mock_exchange, "GET", BALANCES, auth=token(keys | {"token_secret": "x" * 88}, BALANCES, nonce=99))
    replies = [
        send(mock_exchange, "GET", BALANCES, auth=token(keys, BALANCES, nonce=nonce, iat=2**40))
        for nonce in (10, "11", 11, 9)
    ]
    assert [reply.status_code for reply in replies] == [200, 200, 401, 401]
    assert replies[-1].text == "Nonce is too small"


def test_only_a_create_with_a_client_order_id_may_leave_out_the_nonce(mock_exchange):
    auth, own_id = (
        token(mock_exchange.credentials["liquid-v2"], "/orders", nonce=None),
        {"client_order_id": "a"},
    )
    assert send(mock_exchange, "POST", "/orders", LIMIT_ORDER | own_id, auth).status_code == 200
    assert send(mock_exchange, "POST", "/orders", LIMIT_ORDER, auth).status_code == 401
    assert send(mock_exchange, "GET", "/orders", own_id, auth).status_code == 401


@needs_shared
def test_the_signing_vectors_pass_and_their_rejections_do_not(mock_exchange):
    vectors = json.loads(shared_file("liquid", "signing-vectors.json").read_text(encoding="utf-8"))
    traders = mock_exchange._state.venues["liquid"].traders
    (trader,) = traders.values()
    traders[CREDENTIALS["token_id"]], trader.secret = trader, CREDENTIALS["token_secret"]

    def status(vector):
        trader.nonce = 0
        parts = (vector.get(key) for key in ("method", "request_target", "body", "x_quoine_auth"))
        return send(mock_exchange, *parts).status_code

    # The vectors name orders that this exchange does not have, and reuse one client order id.
    assert {status(vector) for vector in vectors["vectors"] if vector["method"]} == {200, 404, 422}
    assert {status(vector) for vector in vectors["rejections"]} == {401}
