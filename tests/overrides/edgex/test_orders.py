"""Order signing. The expected signatures were made by edgex-python-sdk 2.0.1 with the same dummy key."""

import asyncio
import decimal
from decimal import Decimal

import httpx
import pytest

import edgex_v2_client
from tests.support.edgex_stub import ACCOUNT, BTC, NOW, ORDER, URL, V2, Stub, connect, metadata, refusal
from tests.support.replies import Spec
from venuekit import AuthError, OutcomeUnknown, ResponseMismatch, VenueUnavailable
from venuekit.edgex import AsyncEdgeX, EdgeXAuth

SPEC = Spec("edgex/v2.yaml")
MARKET = {"contract_id": BTC, "type": "MARKET", "side": "BUY", "size": "0.5"}
# By client order id, which is signed too.
ORDERS = {
    "vector-buy": ORDER,
    "vector-sell": ORDER | {"side": "SELL"},
    "market-buy": MARKET,
    "market-sell": MARKET | {"side": "SELL"},
    "stop-buy": MARKET | {"type": "STOP_MARKET", "trigger_price": 80000},
    "profit-sell": MARKET
    | {"type": "TAKE_PROFIT_LIMIT", "side": "SELL", "price": "90000.1", "trigger_price": 90000},
    "dated": ORDER | {"size": "0.5", "price": 70000, "expire_time": "2026-11-18T11:06:40.999Z"},
}
SIGNED = {
    "vector-buy": (
        "97.4445",
        "1",
        "e764b6e2956b916fd3afa3096d74a03e9c689db62ad20721ba1575398de847f7"
        "10983488a07a2406b2dd22ac5b0d77854a2dffd31ba23d9865f1ff69dfda224a1c",
    ),
    "vector-sell": (
        "97.4445",
        "1",
        "2245afe6a8d5da4abd1383159b36a66e3962e1f18353018593a0101270c5670b"
        "5838e2f6f8a92b1a984e541d642c26414b022f1e5d89ad7b17e541b4f2e519c01b",
    ),
    "market-buy": (
        "383867.80",
        "173",
        "e8caadb642f067b92aec7d7f4ddd6af6f784a9b60eacb356d442ea35645b0d3b"
        "5f59d32b7803d8043ffa103d3a5347b5c2fb7b2448a926623431589322124e6a1b",
    ),
    "market-sell": (
        "0.05",
        "1",
        "d94f19515655cd37327e4b25ebe89a3edd0dad68bea70060e42f3719cae1d678"
        "1e43fc3a13bce232d23b7288e4ca844ac147ff14163080c561553301c2be20801b",
    ),
    "stop-buy": (
        "383867.80",
        "173",
        "51c9ff0a84605bf32666cf5112c5b7977027f4fa99e5708f014e1e8b04a85926"
        "33ab405a25bc435fc6d8b48a2b101af2e64a372a6b3ac4dc58a8298093a768101c",
    ),
    "profit-sell": (
        "45000.05",
        "21",
        "0c45c1dbc1c719ac31a2424744b6563e6002aa33926a035627a28d4456530011"
        "1edbb93f13039b420734a979e2d0f7ca7928c55e394bb954f3301c27f369a1ef1c",
    ),
    "dated": (
        "35000.0",
        "16",
        "9252c35c4ea96f8910e23e307da505f538ea0c5a537aa7490353a88397070b79"
        "74b83fad310c2ef8df3984b18f81d5607ac5696c5abefb362f55db1aeeabe11f1b",
    ),
}


def signed(body):
    return body["l2Value"], body["l2LimitFee"], body["l2Signature"]


def place(stub=None, **arguments):
    stub = stub or Stub()
    assert connect(stub).create_order(**arguments).order_id == "7"
    assert not SPEC.faults({"$ref": "#/components/schemas/NewOrder"}, stub.body)
    return stub.body


@pytest.mark.parametrize("name", ORDERS)
def test_order_is_signed_as_the_vendor_signs_it(name):
    assert signed(place(**ORDERS[name], client_order_id=name)) == SIGNED[name]


def test_users_decimal_context_changes_nothing():
    stub = Stub()
    client = connect(stub)
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN, traps=[decimal.Inexact, decimal.Rounded]):
        client.create_order(**MARKET, client_order_id="market-buy")
    assert signed(stub.body) == SIGNED["market-buy"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (
            ORDER | {"type": None},
            {"type": "LIMIT", "timeInForce": "GOOD_TIL_CANCEL", "l2ExpireTime": "1797378000000"},
        ),
        (
            ORDER | {"time_in_force": "POST_ONLY", "reduce_only": True},
            {"timeInForce": "POST_ONLY", "reduceOnly": True},
        ),
        (MARKET, {"price": "0", "timeInForce": "IMMEDIATE_OR_CANCEL", "accountId": ACCOUNT}),
        (ORDERS["stop-buy"], {"price": "0", "triggerPrice": "80000", "triggerPriceType": "LAST_PRICE"}),
        (ORDERS["stop-buy"] | {"trigger_price": 1_000_000}, {"l2Value": "5000000.00"}),
        (ORDERS["dated"], {"expireTime": "1795000000999", "l2ExpireTime": "1795691200999"}),
        (
            ORDER | {"size": Decimal("1E-7"), "price": Decimal("1E+1")},
            {"l2Size": "0.0000001", "l2Value": "0.0000010"},
        ),
        (MARKET | {"side": "SELL", "size": "0.0000001"}, {"size": "0.0000001", "l2Value": "0.000001"}),
    ],
)
def test_client_works_out_the_rest(arguments, expected):
    body = place(**arguments)
    assert {name: body[name] for name in expected} == expected


def test_take_profit_and_stop_loss_are_signed_as_orders_of_their_own():
    profit = {"trigger_price": 90000, "price": "90000.1", "client_order_id": "profit-sell"}
    loss = {"trigger_price": 60000, "client_order_id": "market-sell"}
    body = place(**MARKET, client_order_id="market-buy", open_tp=profit, open_sl=loss)
    assert signed(body) == SIGNED["market-buy"]
    assert signed(body["openTp"]) == SIGNED["profit-sell"]
    assert signed(body["openSl"]) == SIGNED["market-sell"]
    assert (body["isSetOpenTp"], body["isSetOpenSl"]) == (True, True)
    assert loss == {"trigger_price": 60000, "client_order_id": "market-sell"}


def test_stop_loss_of_a_short_buys_at_the_market():
    body = place(
        **ORDER | {"side": "SELL", "size": "0.5"},
        open_sl={"trigger_price": 99000, "client_order_id": "stop-buy"},
    )
    assert signed(body["openSl"]) == SIGNED["stop-buy"]
    assert (body["isSetOpenTp"], body["openTp"]) == (False, None)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (ORDER | {"size": "0.00000000001"}, "size is 0.00000000001, which edgeX cannot sign exactly"),
        (ORDER | {"price": "97444.5001"}, "price times size is 97.4445001, which"),
        (ORDER | {"price": "1." + "0" * 40 + "1"}, "cannot sign exactly"),
        (ORDER | {"open_tp": {"trigger_price": 1, "price": "0.0001"}}, "open_tp.price times"),
        (ORDER | {"size": 10**70}, "size is too large"),
        (ORDER | {"size": 0}, "size"),
        (ORDER | {"price": None}, "price"),
        (ORDER | {"price": 0}, "price"),
        (ORDER | {"type": "MARKET"}, "price: a MARKET order takes none"),
        (ORDER | {"trigger_price": 90000}, "trigger_price: a LIMIT order would not wait"),
        (ORDER | {"type": "STOP_LIMIT"}, "trigger_price"),
        (ORDER | {"type": "STOP_LIMIT", "trigger_price": 0}, "trigger_price"),
        (MARKET | {"time_in_force": "POST_ONLY"}, "time_in_force"),
        (ORDER | {"open_sl": {"trigger_price": 1, "side": "BUY"}}, "open_sl.side"),
        (
            ORDER | {"client_order_id": "a", "open_sl": {"trigger_price": 1, "client_order_id": "a"}},
            "their own",
        ),
        (ORDER | {"client_order_id": "a,b"}, "client_order_id"),
        (ORDER | {"contract_id": 10000001}, "no contract '10000001'"),
    ],
)
def test_order_that_cannot_be_sent_as_given_is_refused(arguments, cause):
    stub = Stub()
    with pytest.raises(ValueError, match=cause):
        connect(stub).create_order(**arguments)
    assert "createOrder" not in stub.names


@pytest.mark.parametrize(
    ("answers", "error"),
    [
        ({"getTicker": []}, ResponseMismatch),
        ({"getTicker": [{"contractId": BTC, "oraclePrice": "0"}]}, ResponseMismatch),
        ({"getMetaData": metadata(resolution="")}, ResponseMismatch),
        ({"getMetaData": metadata(quoteCoinId="9")}, ResponseMismatch),
        ({"getMetaData": metadata({"contractAddress": "0x0"})}, ResponseMismatch),
        ({"getMetaData": refusal("GATEWAY_INTERNAL_ERROR", 500)}, VenueUnavailable),
    ],
)
def test_order_is_not_sent_without_sound_metadata(answers, error):
    stub = Stub(**answers)
    with pytest.raises(error):
        connect(stub).create_order(**MARKET)
    assert "createOrder" not in stub.names


def test_chain_id_and_resolution_may_be_hex():
    stub = Stub(getMetaData=metadata({"nativeChainId": "", "chainId": "0xd0f"}, resolution="0x2540be400"))
    assert signed(place(stub, **ORDER, client_order_id="vector-buy")) == SIGNED["vector-buy"]


def test_order_needs_the_trading_key():
    stub = Stub()
    with pytest.raises(AuthError, match="trading_private_key"):
        connect(stub, trading_private_key=None).create_order(**ORDER)
    assert stub.requests == []


def test_metadata_is_kept_for_an_hour_or_until_a_contract_is_missing():
    stub, now = Stub(), [NOW / 1000]
    client = connect(stub, clock=lambda: now[0])
    for seconds, fetches in [(0, 1), (3599, 1), (2, 2)]:
        now[0] += seconds
        client.create_order(**ORDER)
        assert stub.names.count("getMetaData") == fetches
    stub.answers["getMetaData"] = metadata(contractId="30000002")
    assert client.create_order(**ORDER | {"contract_id": 30000002}).order_id == "7"


@pytest.mark.anyio
async def test_concurrent_orders_each_get_their_own_id():
    stub = Stub(createOrder=refusal("GATEWAY_INTERNAL_ERROR"))
    client = connect(stub, AsyncEdgeX, max_retries=3)
    errors = await asyncio.gather(*(client.create_order(**ORDER) for _ in range(5)), return_exceptions=True)
    assert {type(error) for error in errors} == {OutcomeUnknown}
    assert len({error.client_order_id for error in errors}) == 5
    assert stub.names == ["getMetaData"] + ["createOrder"] * 5


def test_margin_mode_is_signed_as_the_vendor_signs_it(monkeypatch):
    monkeypatch.setattr("secrets.randbits", lambda bits: 1062960130)
    stub = Stub(setMarginMode={"unforeseen": True})
    assert connect(stub).set_margin_mode(contract_id=BTC, margin_mode="1") is None
    assert stub.body == {
        "accountId": ACCOUNT,
        "contractId": BTC,
        "marginMode": "1",
        "l2Nonce": "1062960130",
        "l2ExpireTime": "1795996800000",
        "signer": "0xFCAd0B19bB29D4674531d6f115237E16AfCE377c",
        "l2Signature": "802e7eb6af213f9bf295b6c2666bf86aaba00649ceea980c3737bd1fcb23d44c"
        "039bc01b0cb222420fc8e709f0f45d247ff472c298bb9e24160016623bef5acf1b",
    }


@pytest.mark.anyio
@pytest.mark.parametrize("asynchronous", [False, True])
async def test_generated_package_places_orders_alone_with_the_hook(asynchronous):
    stub, auth = Stub(), EdgeXAuth(**V2)
    arguments = MARKET | {"client_order_id": "market-buy", "expire_time": 1796686800000}
    for _ in range(2):
        if asynchronous:
            client = edgex_v2_client.AsyncClient(
                base_url=URL, auth=auth, http_client=httpx.AsyncClient(transport=stub)
            )
            await client.create_order(**arguments)
        else:
            client = edgex_v2_client.Client(base_url=URL, auth=auth, http_client=httpx.Client(transport=stub))
            client.create_order(**arguments)
    assert stub.names == ["getMetaData", "getTicker", "createOrder", "getTicker", "createOrder"]
    assert signed(stub.body) == SIGNED["market-buy"]
    assert not SPEC.faults({"$ref": "#/components/schemas/NewOrder"}, stub.body)


def test_hook_leaves_a_signed_order_alone_and_names_what_an_unsigned_one_lacks():
    stub = Stub()
    http = httpx.Client(base_url=URL, transport=stub, auth=EdgeXAuth(**V2))
    http.post("/api/v2/private/order/createOrder", json={"l2Signature": "ab"})
    assert stub.body == {"l2Signature": "ab", "accountId": ACCOUNT}
    with pytest.raises(ValueError, match="without 'type'"):
        http.post("/api/v2/private/order/createOrder", json={"size": "1"})


def test_empty_filter_does_not_cancel_everything():
    stub = Stub(cancelAllOrder={"cancelResultMap": {}})
    client = connect(stub)
    with pytest.raises(ValueError, match=r"filter_contract_id_list=\[\] is not allowed"):
        client.cancel_all_order(filter_contract_id_list=[])
    assert stub.requests == []
    client.cancel_all_order()
    assert stub.body == {"accountId": ACCOUNT}
