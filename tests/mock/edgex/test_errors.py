"""Each error code, from the request that causes it."""

import pytest

from tests.support.edgex_wire import BTC, DAY_MS, margin_mode, now_ms, order, signed_terms
from venuekit import AuthError, DuplicateOrder, InsufficientFunds, InvalidOrder

CREATE = "order/createOrder"
LEVERAGE = "account/updateLeverageSetting"
MARKET = {"type": "MARKET", "price": "0", "timeInForce": "IMMEDIATE_OR_CANCEL"}
STOP = {"type": "STOP_LIMIT", "triggerPrice": "99000", "triggerPriceType": "LAST_PRICE"}
EXIT = {"side": "SELL", "price": "0", "triggerPrice": "99000", "triggerPriceType": "LAST_PRICE"}


def outcome(response):
    reply = response.json()
    assert reply["data"] is None
    assert isinstance(reply["errorParam"], dict)
    return response.status_code, reply["code"]


@pytest.mark.parametrize(
    ("terms", "code"),
    [
        ({"size": "0.0001"}, "ORDER_SIZE_EXCEED_MIN_ORDER_SIZE"),
        ({"size": "100.001"}, "ORDER_SIZE_EXCEED_MAX_ORDER_SIZE"),
        ({"size": "0.0015"}, "INVALID_ORDER_SIZE"),
        ({"size": "2"}, "ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH"),
        ({"price": "97000.05"}, "INVALID_ORDER_PRICE"),
        ({"price": "0"}, "INVALID_ORDER_PRICE"),
        ({"price": "102375.1"}, "ORDER_LIMIT_PRICE_ABOVE_MAX_BUY_PRICE"),
        ({"price": "92624.9", "side": "SELL"}, "ORDER_LIMIT_PRICE_BELOW_MIN_SELL_PRICE"),
        (MARKET | {"price": "97000"}, "INVALID_ORDER_MARKET_PRICE"),
        (MARKET | {"timeInForce": "GOOD_TIL_CANCEL"}, "INVALID_ORDER_TIME_IN_FORCE"),
        (MARKET | {"l2Value": "975.0000001"}, "INVALID_ORDER_L2_VALUE"),
        (MARKET | {"l2Value": "0"}, "INVALID_ORDER_L2_VALUE"),
        (STOP | {"triggerPrice": ""}, "INVALID_ORDER_TRIGGER_PRICE"),
        (STOP | {"triggerPriceType": ""}, "INVALID_ORDER_TRIGGER_PRICE_TYPE"),
        ({"reduceOnly": True}, "ORDER_REDUCE_ONLY_NO_POSITION"),
        ({"expireTime": "1700000000000"}, "INVALID_ORDER_EXPIRE_TIME"),
        ({"contractId": "10000001"}, "INVALID_CONTRACT_ID"),
        # Each of these is signed correctly, but for other amounts than the order's.
        ({"l2Value": "98"}, "INVALID_ORDER_L2_VALUE"),
        ({"l2Size": "0.002"}, "INVALID_ORDER_L2_SIZE"),
        ({"l2LimitFee": "0.048499"}, "INVALID_ORDER_L2_LIMIT_FEE"),
        ({"l2Nonce": "1"}, "INVALID_ORDER_L2_NONCE"),
        ({"expireTime": "9000000000000", "l2ExpireTime": "9000691199999"}, "INVALID_ORDER_L2_EXPIRE_TIME"),
    ],
)
def test_a_bad_order_is_refused_under_http_200_and_changes_nothing(trader, terms, code):
    version = trader.v2.get_account_asset().version
    assert outcome(trader.wire.post(CREATE, order(trader.wire.keys, **terms))) == (200, code)
    assert trader.v2.get_account_asset().version == version
    # Not even the client id was used up.
    assert trader.wire.post(CREATE, order(trader.wire.keys)).json()["code"] == "SUCCESS"


@pytest.mark.parametrize(
    ("signed", "changed", "code"),
    [
        ({}, {"l2Signature": ""}, "GATEWAY_INTERNAL_ERROR"),
        ({}, {"l2LimitFee": "5"}, "INVALID_L2_SIGNATURE"),
        ({"l2Size": "0.002"}, {}, "INVALID_ORDER_L2_SIZE"),
        ({"side": "BUY"}, {}, "INVALID_ORDER_OPEN_TPSL_SIDE"),
        ({"clientOrderId": "raw"}, {}, "ORDER_CLIENT_ORDER_ID_DUPLICATE"),
    ],
)
@pytest.mark.parametrize("name", ["Tp", "Sl"])
def test_a_bad_take_profit_or_stop_loss_refuses_its_order(trader, name, signed, changed, code):
    child = signed_terms(trader.wire.keys, **EXIT | {"clientOrderId": "child"} | signed) | changed
    body = order(trader.wire.keys) | {f"isSetOpen{name}": True, f"open{name}": child}
    assert outcome(trader.wire.post(CREATE, body)) == (200, code)
    assert trader.v2.get_active_order_page().data_list == []


@pytest.mark.parametrize(
    ("name", "query", "expected"),
    [
        ("account/getPositionTermPage", {"size": "101"}, (200, "INVALID_GET_PAGE_SIZE")),
        ("account/getPositionTermPage", {"size": "0"}, (200, "INVALID_GET_PAGE_SIZE")),
        ("account/getPositionTermPage", {"size": "many"}, (400, "GATEWAY_PARAM_INVALID")),
        ("account/getPositionTermPage", {"offsetData": "nowhere"}, (400, "GATEWAY_PARAM_INVALID")),
        ("account/getPositionTransactionPage", {"filterTypeList": "GIFT"}, (400, "GATEWAY_INVALID_REQUEST")),
        ("account/getAccountAsset", {"accountId": "7"}, (401, "INVALID_ACCOUNT_ID")),
    ],
)
def test_a_bad_query_is_refused_by_both_versions(trader, name, query, expected):
    assert outcome(trader.wire.get(name, **query)) == expected
    assert outcome(trader.wire_v1.get(name, **query)) == expected


@pytest.mark.parametrize(
    ("name", "body", "expected"),
    [
        (LEVERAGE, {"contractId": BTC, "leverage": "101"}, (200, "INVALID_LEVERAGE")),
        (LEVERAGE, {"contractId": BTC, "leverage": "0.5"}, (200, "INVALID_LEVERAGE")),
        (LEVERAGE, {"contractId": BTC, "leverage": "9" * 90}, (400, "GATEWAY_PARAM_INVALID")),
        (LEVERAGE, {"contractId": BTC}, (400, "GATEWAY_PARAM_INVALID")),
        ("order/cancelOrderById", {"orderIdList": "1"}, (400, "GATEWAY_PARAM_INVALID")),
    ],
)
def test_a_bad_body_is_refused(trader, name, body, expected):
    assert outcome(trader.wire.post(name, body)) == expected


def test_the_gateway_asks_for_headers_in_the_venues_order(http):
    sent = {}
    for name in ("X-edgeX-Api-Key", "X-edgeX-Passphrase", "X-edgeX-Signature", "X-edgeX-Timestamp"):
        response = http.get("/api/v2/private/account/getAccountAsset", headers=sent)
        assert outcome(response) == (400, "GATEWAY_HEADER_REQUIRED")
        assert response.json()["msg"] == f"header required : '{name}'"
        sent[name] = "x"


def test_a_stale_request_is_told_the_gateways_time(trader, http):
    response = http.send(trader.wire.build("GET", "account/getAccountAsset", timestamp=now_ms() - DAY_MS))
    assert outcome(response) == (401, "INVALID_TIMESTAMP")
    assert int(response.json()["responseTime"]) == pytest.approx(now_ms(), abs=30_000)


def test_depth_has_two_levels(http):
    response = http.get("/api/v2/public/quote/getDepth", params={"contractId": BTC, "level": "50"})
    assert outcome(response) == (200, "INVALID_DEPTH_LEVEL")
    assert response.json()["msg"] == "depth level only support 15 and 200"


def test_an_account_off_the_list_may_not_use_the_api(mock, new_trader):
    unlisted = new_trader("unlisted")
    mock.set_access("edgex", "disabled", "unlisted")
    for client, code in (
        (unlisted.v1, "ACCOUNT_ID_WHITELIST_ERROR"),
        (unlisted.v2, "USER_API_WHITELIST_ERROR"),
    ):
        with pytest.raises(AuthError) as raised:
            client.get_account_asset()
        assert (raised.value.status, raised.value.code) == (403, code)


def test_settings_cannot_change_under_an_open_order(trader):
    trader.place("BUY", "0.001", "97000")
    response = trader.wire.post(LEVERAGE, {"contractId": BTC, "leverage": "20"})
    assert outcome(response) == (200, "ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER")
    response = trader.wire.post("account/setMarginMode", margin_mode(trader.wire.keys))
    assert outcome(response) == (200, "ACCOUNT_SET_MARGIN_MODE_FAILED")


def test_leverage_cannot_fall_below_what_the_position_needs(trader):
    trader.place("BUY", "0.5")
    response = trader.wire.post(LEVERAGE, {"contractId": BTC, "leverage": "2"})
    assert outcome(response) == (200, "ACCOUNT_UPDATE_LEVERAGE_FAILED_MARGIN")


def test_a_position_has_a_largest_size(new_trader):
    whale = new_trader("whale", "10000000")
    for _ in range(3):
        whale.place("BUY", "100", "90000")
    assert outcome(whale.wire.post(CREATE, order(whale.wire.keys))) == (
        200,
        "ORDER_SIZE_EXCEED_MAX_POSITION_SIZE",
    )


def test_a_halted_contract_says_so_and_takes_no_order(mock, trader):
    mock.set_market("edgex", BTC, enabled=False)
    assert trader.v2.get_market_status(contract_id=BTC).status is False
    assert outcome(trader.wire.post(CREATE, order(trader.wire.keys))) == (200, "ORDER_CONTRACT_NOT_TRADING")


def test_too_many_requests_get_429(mock, trader):
    mock.set_rate_limits(True)
    statuses = {trader.wire.get("account/getAccountDeleverageLight").status_code for _ in range(200)}
    assert statuses == {200}
    response = trader.wire.get("account/getAccountAsset")
    assert outcome(response) == (429, "RATE_LIMIT_EXCEEDED")
    assert 1 <= int(response.headers["Retry-After"]) <= 10
    assert outcome(trader.wire.post(CREATE, order(trader.wire.keys))) == (
        429,
        "CREATE_ORDER_RATE_LIMIT_EXCEED",
    )


def test_the_servers_own_refusals_take_the_venues_shapes(mock, http):
    path = "/api/v2/private/order/createOrder"
    assert outcome(http.post(path, content=b"{")) == (400, "GATEWAY_INVALID_REQUEST")
    mock.inject_fault("edgex-v2", "create_order", "unavailable")
    assert outcome(http.post(path, json={})) == (503, "GATEWAY_UNAVAILABLE")
    assert http.get(path + "s").json() == {
        "timestamp": mock.status()["time"],
        "status": 404,
        "error": "Not Found",
        "path": path + "s",
    }


@pytest.mark.parametrize(
    ("terms", "error"),
    [
        ({"size": "2"}, InsufficientFunds),
        ({"size": "0.0001"}, InvalidOrder),
        ({"price": "200000"}, InvalidOrder),
        ({"client_order_id": "taken"}, DuplicateOrder),
    ],
)
def test_refusals_under_http_200_raise_their_own_class(trader, terms, error):
    trader.place("BUY", "0.001", "96000", client_order_id="taken")
    with pytest.raises(error) as raised:
        trader.place(**{"side": "BUY", "size": "0.001", "price": "97000"} | terms)
    assert raised.value.status == 200
