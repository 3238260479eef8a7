"""Each error that the vendor lists, by the request that causes it. The texts are the vendor's."""

# ruff: noqa: E501  (a case to a line)

import json
import re

import pytest

from tests.support.reference import needs_shared, shared_file
from tests.support.whitebit_wire import post

SPOT, PERP = {"market": "BTC_USDT"}, {"market": "BTC_PERP"}
BUY = SPOT | {"side": "buy", "amount": "0.01"}
SELL = BUY | {"side": "sell"}
PRICE, STOP = {"price": "40000"}, {"activation_price": "59000"}
INVALID, INNER = "Validation failed", "Inner validation failed"

ORDERS = {
    "order/new": SELL | PRICE,
    "order/market": SELL,
    "order/stock_market": SELL,
    "order/stop_limit": SELL | PRICE | STOP,
    "order/stop_market": SELL | STOP,
    "order/collateral/limit": SELL | PRICE,
    "order/collateral/market": SELL,
    "order/collateral/stop-limit": SELL | PRICE | STOP,
    "order/collateral/trigger-market": SELL | STOP,
}
# A change to a good order; then the code and the texts, for the orders that have the field.
ORDER_FAULTS = [
    ({"market": ...}, 30, ["Market field is required."]),
    ({"side": ...}, 30, ["Side field is required."]),
    ({"amount": ...}, 30, ["Amount field is required."]),
    ({"price": ...}, 30, ["Price field is required."]),
    ({"activation_price": ...}, 30, ["Activation price field is required."]),
    ({"side": "hold"}, 30, ["Side field should contain only 'buy' or 'sell' values."]),
    ({"market": "NO_SUCH"}, 31, ["Market is not available."]),
    ({"market": ""}, 31, ["Market field should not be empty string."]),
    ({"amount": "lots"}, 32, ["Amount field should be numeric string or number."]),
    ({"amount": "1e999999"}, 32, ["Amount field should be numeric string or number."]),
    ({"amount": "0"}, 32, ["Amount should be greater than 0."]),
    ({"amount": "0.0100001"}, 32, ["Min amount step = 0.000001"]),
    (
        {"amount": "0.0000001"},
        32,
        ["Given amount is less than min amount 0.0001", "Min amount step = 0.000001"],
    ),
    ({"price": True}, 33, ["Price field should be numeric string or number."]),
    ({"price": -1}, 33, ["Price should be greater than 0."]),
    ({"price": "0.001"}, 33, ["Price field should be at least 0.01", "Min price step = 0.01"]),
    ({"activation_price": "soon"}, 33, ["Activation price field should be numeric string or number."]),
    ({"clientOrderId": 7}, 36, ["ClientOrderId field should be a string."]),
    (
        {"clientOrderId": "a b"},
        36,
        ["ClientOrderId field should contain only latin letters, numbers and dashes."],
    ),
    ({"clientOrderId": "taken"}, 36, ["This client order id is already used by the current account."]),
]

LIMIT = BUY | PRICE
QUOTE = {"from": "BTC", "to": "USDT", "direction": "from", "amount": "1"}
NOT_FOUND = "Unexecuted order was not found."
LOW_BALANCE = "Not enough balance."
NOT_MAKER = "This order couldn't be executed as a maker order and was canceled."
AT_LAST = "Activation price should not be equal to the last price"
# path, fields, status, code, field, text (None where the vendor gives only the code)
CASES = [
    ("trade-account/balance", {"ticker": "NOPE"}, 422, 30, "ticker", "Currency was not found."),
    ("trade-account/balance", {"ticker": 1}, 422, 30, "ticker", "Ticker field should be a string."),
    ("order/new", LIMIT | {"amount": "100"}, 400, 10, "amount", LOW_BALANCE),
    ("order/market", SELL | {"amount": "11"}, 422, 32, "amount", LOW_BALANCE),
    ("order/stock_market", SELL | {"amount": "11"}, 422, 32, "amount", LOW_BALANCE),
    ("order/stop_limit", SELL | PRICE | STOP | {"amount": "11"}, 422, 32, "amount", LOW_BALANCE),
    ("order/stop_market", SELL | STOP | {"amount": "11"}, 422, 32, "amount", LOW_BALANCE),
    ("order/collateral/limit", LIMIT | {"amount": "40"}, 422, 10, "amount", LOW_BALANCE),
    ("order/market", BUY | {"amount": "5.05"}, 422, 32, "amount", "Total amount + fee must be no less than 5.05505"),
    ("order/market", BUY | {"amount": "50.001"}, 422, 32, "amount", "Min amount step = 0.01"),
    ("order/new", LIMIT | PERP, 422, 31, "market", "Market is not available."),
    ("order/new", LIMIT | {"market": "ETH_USDT"}, 422, 31, "market", "Market is not available."),  # disabled
    ("order/new", BUY | {"price": "100"}, 422, 30, "total", "Total (amount * price) is less than 5.05"),
    ("order/new", LIMIT | {"amount": "0.00001"}, 422, 32, "total", "Total (amount * price) is less than 5.05"),
    ("order/new", LIMIT | {"amount": "251"}, 422, 30, "total", None),
    ("order/new", BUY | {"price": "300001"}, 422, 250, "price", "The Price should be less than or equal to 300000"),
    ("order/new", SELL | {"price": "11999"}, 422, 250, "price", "The Price should be greater than or equal to 12000"),
    ("order/new", BUY | {"price": "61000", "postOnly": True}, 400, 13, "postOnly", NOT_MAKER),
    ("order/new", LIMIT | {"ioc": True, "postOnly": True}, 422, 37, "ioc", "Either IOC or PostOnly flag in true state is allowed."),
    ("order/new", LIMIT | {"ioc": True, "rpi": True}, 422, 40, "ioc", None),
    ("order/new", LIMIT | {"retail": True, "rpi": True}, 422, 41, "retail", "api.tradeErrors.flagsCantBeCombined.rpiRetail"),
    ("order/new", LIMIT | {"retail": True}, 422, 42, "retail", "api.validation.retail.not_allowed"),
    ("order/new", LIMIT | {"rpi": True}, 422, 43, "rpi", None),
    ("order/new", LIMIT | {"rpi": True, "postOnly": True}, 422, 30, "postOnly", None),
    ("order/new", BUY | {"bboRole": 2, "postOnly": True}, 422, 30, "postOnly", None),
    ("order/new", BUY | {"bboRole": 1, "ioc": True}, 422, 30, "ioc", None),
    ("order/stop_limit", LIMIT | {"activation_price": "60000"}, 400, 101, "activationPrice", AT_LAST),
    ("order/stop_market", SELL | {"activation_price": "1e40"}, 400, 1, "amount", "Invalid argument."),
    ("order/bulk", {"orders": "x"}, 422, 30, "orders", "The orders must be an array."),
    ("order/bulk", {"orders": [LIMIT] * 21}, 422, 30, "orders", None),
    ("order/cancel", {"orderId": 1}, 422, 30, "market", "Market field is required."),
    ("order/cancel", SPOT, 422, 30, "orderId", "OrderId field is required."),
    ("order/cancel", SPOT | {"orderId": "x"}, 422, 30, "orderId", "OrderId field should be an integer."),
    ("order/cancel", SPOT | {"orderId": 1, "clientOrderId": "taken"}, 422, 30, "orderId", None),
    ("order/cancel", {"market": "NO_SUCH", "orderId": 1}, 422, 30, "market", "Market is not available."),
    ("order/cancel", {"market": 1, "orderId": 1}, 422, 30, "market", "Market field should be a string."),
    ("order/cancel", SPOT | {"orderId": 1}, 400, 2, "orderId", NOT_FOUND),
    ("order/cancel/bulk", {}, 422, 30, "orders", "validation.required"),
    ("order/cancel/bulk", {"orders": [SPOT] * 101}, 422, 30, "orders", "validation.between"),
    ("order/cancel/all", {"type": "spot"}, 422, 30, "type", "The type must be an array."),
    ("order/cancel/all", SPOT | {"positionSide": "long"}, 422, 30, "positionSide", None),
    ("order/modify", SPOT | PRICE | {"orderId": 1}, 400, 2, "orderId", NOT_FOUND),
    ("order/modify", SPOT | {"clientOrderId": "taken"}, 422, 30, "amount", None),
    ("order/modify", SPOT | {"clientOrderId": "taken", "amount": "1", "total": "9"}, 422, 30, "total", None),
    ("order/modify", SPOT | {"clientOrderId": "taken", "amount": "100"}, 422, 10, "amount", LOW_BALANCE),
    ("order/kill-switch", SPOT, 422, 30, "timeout", "Timeout field is required."),
    ("order/kill-switch", SPOT | {"timeout": "4"}, 422, 30, "timeout", "Timeout should be at least 5."),
    ("order/kill-switch", SPOT | {"timeout": "601"}, 422, 30, "timeout", None),
    ("orders", {"orderId": 1}, 422, 30, "market", "Market field is required."),
    ("orders", {"market": "NO_SUCH"}, 422, 31, "market", "Market is not available"),
    ("orders", {"offset": 2**32}, 422, 30, "offset", "The offset may not be greater than 4294967295."),
    ("trade-account/executed-history", {"market": "btc"}, 422, 31, "market", "Market field format is invalid."),
    ("trade-account/executed-history", {"clientOrderId": "x"}, 422, 30, "orderHistory", "OrderHistory was not found."),
    ("trade-account/order", {}, 422, 30, "orderId", "OrderId field is required."),
    ("trade-account/order", {"orderId": 1.5}, 422, 30, "orderId", "OrderId field should be an integer."),
    ("trade-account/order/history", {"clientOrderId": "x"}, 422, 30, "orderHistory", "OrderHistory was not found."),
    ("trade-account/order/history", {"startDate": 1}, 422, 30, "startDate", None),
    ("trade-account/order/history/query", {"startDate": 1}, 422, 30, "endDate", None),
    ("trade-account/order/history/query", {"offset": 9999}, 422, 30, "offset", None),
    ("order/collateral/market", BUY | {"market": "ETH_BTC"}, 422, 31, "market", "Market is not available."),
    ("order/collateral/market", BUY | {"market": "BONK_PERP", "amount": "150000"}, 422, 32, "amount", "Should be a multiple of 100000."),
    ("order/collateral/market", BUY | PERP | {"amount": "51"}, 422, 111, "amount", None),
    ("order/collateral/limit", BUY | PERP | {"amount": "30", "price": "1"}, 422, 112, "amount", None),
    ("order/collateral/market", BUY | PERP | {"positionSide": "LONG"}, 422, 114, "positionSide", None),
    ("order/collateral/market", BUY | {"reduceOnly": True}, 422, 116, "reduceOnly", None),
    ("order/collateral/market", BUY | {"reduceOnly": True, "stopLoss": "1"}, 422, 30, "reduceOnly", None),
    ("order/collateral/market", BUY | {"stopLoss": "61000"}, 422, 30, "stopLoss", None),
    ("order/conditional-cancel", PERP | {"id": 1}, 400, 2, "id", NOT_FOUND),
    ("order/oco-cancel", SPOT | {"clientOrderId": "taken"}, 400, 2, "orderId", NOT_FOUND),
    ("order/oto-cancel", PERP | {"otoId": 1}, 400, 2, "otoId", NOT_FOUND),
    ("collateral-account/balance", {"ticker": "NOPE"}, 422, 30, "ticker", "ticker is invalid."),
    ("collateral-account/leverage", {"leverage": 4}, 422, 30, "leverage", None),
    ("collateral-account/hedge-mode/update", {"hedgeMode": 1}, 422, 30, "hedgeMode", None),
    ("collateral-account/hedge-mode/update", {"hedgeMode": True}, 422, 113, "hedgeMode", None),
    ("collateral-account/position/close", PERP | {"positionId": 1}, 422, 104, "positionId", None),
    ("collateral-account/positions/open", {"market": "btc"}, 422, 30, "market", None),
    ("collateral-account/positions/history", {"endDate": 2**40}, 422, 30, "endDate", None),
    ("collateral-account/positions/closed-pnl", {"offset": 9999}, 422, 30, "offset", None),
    ("collateral-account/funding-history", {"market": "ETH_BTC"}, 422, 31, "market", None),
    ("convert/estimate", QUOTE | {"amount": ...}, 422, 30, "amount", "validation.required"),
    ("convert/estimate", QUOTE | {"direction": "x"}, 422, 30, "direction", "Direction field does not exist in [from,to]."),
    ("convert/estimate", QUOTE | {"to": "BONK"}, 422, 0, "from", "Conversion markets not available"),
    ("convert/estimate", QUOTE | {"amount": "0.000000009"}, 422, 0, "amount", "validation.amount_too_small"),
    ("convert/estimate", QUOTE | {"amount": "1e16"}, 400, 32, "amount", "frontendServerSide.converter.amountIsTooBig"),
    ("convert/estimate", QUOTE | {"amount": "11"}, 400, 37, "amount", "validation.balance"),
    ("convert/confirm", {"quoteId": "1"}, 422, 0, "quoteId", "frontendServerSide.converter.quoteInvalid"),
    ("convert/confirm", {"quoteId": "x"}, 422, 30, "quoteId", "validation.numeric_integer"),
    ("convert/confirm", {"quoteId": "9" * 30}, 422, 30, "quoteId", "validation.numeric_field_length"),
    ("convert/history", {"fromTicker": "NOPE"}, 422, 30, "fromTicker", "fromTicker is invalid."),
    ("convert/history", {"from": "1"}, 422, 30, "from", "api.validation.dateTime.maxRange"),
    ("convert/history", {"limit": 101}, 422, 30, "limit", "validation.numeric_field_length"),
    ("convert/history", {"offset": -1}, 422, 30, "offset", "validation.length_min"),
]  # fmt: skip


@pytest.fixture
def refuse(mock_exchange):
    """Sends a request that must be refused and must change nothing."""
    post(mock_exchange, "/api/v4/order/new", LIMIT | {"clientOrderId": "taken"})
    post(mock_exchange, "/api/v4/order/collateral/limit", BUY | PERP | {"amount": "30", "price": "1"})
    mock_exchange.set_market("whitebit", "ETH_USDT", enabled=False)

    def state():
        wallets = [mock_exchange.balances("whitebit", collateral=flag) for flag in (False, True)]
        return mock_exchange.ledger("whitebit"), wallets

    def refuse(path, fields, version="v4"):
        before = state()
        reply = post(mock_exchange, f"/api/{version}/{path}", fields)
        assert reply.status_code != 200, (path, fields)
        assert state() == before
        return reply.status_code, reply.json()

    return refuse


@pytest.mark.parametrize("path", ORDERS)
def test_faults_in_an_orders_fields(refuse, path):
    for change, code, texts in ORDER_FAULTS:
        (field,) = change
        if field in ORDERS[path] or field == "clientOrderId":
            expected = {"code": code, "message": INVALID, "errors": {field: texts}}
            assert refuse(path, ORDERS[path] | change) == (422, expected), change
    assert refuse(path, {})[1]["errors"].keys() == ORDERS[path].keys()


def test_every_other_listed_error(refuse):
    for path, fields, status, code, field, text in CASES:
        got_status, body = refuse(path, fields)
        from_engine = 0 < code < 20 or 100 < code < 120
        assert (got_status, body["code"], body["message"]) == (
            status,
            code,
            INNER if from_engine else INVALID,
        ), (path, fields)
        assert text in (None, body["errors"][field][0]), (path, fields)


@pytest.mark.parametrize(
    ("path", "most"),
    [
        ("orders", 100),
        ("trade-account/order", 100),
        ("trade-account/executed-history", 500),
        ("trade-account/order/history", 500),
        ("collateral-account/positions/history", 100),
    ],
)
def test_faults_in_paging(refuse, path, most):
    def errors(**page):
        return refuse(path, SPOT | {"orderId": 1} | page)[1]["errors"]

    assert errors(limit=most + 1) == {"limit": [f"The limit may not be greater than {most}."]}
    assert errors(limit=0, offset=-1) == {
        "limit": ["The limit must be at least 1."],
        "offset": ["The offset must be at least 0."],
    }
    assert errors(limit="x", offset=0.5) == {
        "limit": ["Limit field should be an integer."],
        "offset": ["Offset field should be an integer."],
    }


def test_faults_in_the_items_of_a_bulk_cancel(mock_exchange):
    cases = [
        (7, {"request": ["Invalid order format"]}),
        ({"orderId": 1}, {"market": ["validation.required"]}),
        ({"market": "NO_SUCH", "orderId": 1}, {"market": ["validation.market_not_exist"]}),
        (SPOT, {"request": ["validation.required"]}),
        (SPOT | {"orderId": 1, "clientOrderId": "a"}, {"request": ["api.validation.order.chooseOneId"]}),
        (SPOT | {"clientOrderId": "a"}, {"orderId": ["Order does not exist or already cancelled"]}),
    ]
    reply = post(mock_exchange, "/api/v4/order/cancel/bulk", {"orders": [item for item, _ in cases]})
    assert [item["error"]["errors"] for item in reply.json()] == [errors for _, errors in cases]


def test_a_quote_is_checked_again_when_it_is_confirmed(mock_exchange, refuse):
    used, unfunded = (
        {"quoteId": post(mock_exchange, "/api/v4/convert/estimate", QUOTE | {"amount": "6"}).json()["id"]}
        for _ in range(2)
    )
    assert post(mock_exchange, "/api/v4/convert/confirm", used).status_code == 200
    assert [refuse("convert/confirm", quote)[1]["code"] for quote in (used, unfunded)] == [0, 37]
    mock_exchange.advance_clock(11)
    assert refuse("convert/confirm", unfunded)[1]["errors"] == {"quoteId": ["api.converter.quoteExpired"]}


TOO_HIGH, TOO_LOW = {"limit": 101, "offset": 10_001}, {"limit": 0, "offset": -1}
NOT_WHOLE = {"limit": "x", "offset": "x"}
V1_REQUESTS = {
    "account/balance": [{}, {"currency": "NOPE"}],
    "order/new": [
        {},
        *(
            LIMIT | change
            for change in ({"side": "x"}, {"amount": "x"}, {"price": "x"}, {"market": "NO_SUCH"})
        ),
        *(LIMIT | {"amount": amount} for amount in ("100", "0.0000001")),
        *(LIMIT | {"clientOrderId": name} for name in (7, "a b", "taken")),
    ],
    "order/cancel": [
        {},
        *(SPOT | {"orderId": order_id} for order_id in (1, "x")),
        *({"market": market, "orderId": 1} for market in ("NO_SUCH", 7)),
    ],
    "orders": [{}, {"market": "NO_SUCH"}, SPOT | NOT_WHOLE, SPOT | TOO_HIGH, SPOT | TOO_LOW],
    "account/order_history": [{"market": 7}, NOT_WHOLE, TOO_HIGH, TOO_LOW],
    "account/executed_history": [{}, {"market": 7}, SPOT | TOO_HIGH, SPOT | TOO_LOW],
    "account/executed_history/all": [{}, {"market": 7}, SPOT | TOO_HIGH, SPOT | TOO_LOW],
    "account/order": [{}, {"orderId": "x"}, {"orderId": 1} | TOO_HIGH, {"orderId": 1} | TOO_LOW],
}


@pytest.mark.parametrize(
    ("path", "fields", "body"),
    [
        ("account/balance", {"currency": "NOPE"}, {"message": [["Currency not found"]]}),
        ("account/order", {}, {"message": {"orderId": ["The order id field is required."]}}),
        ("order/new", LIMIT | {"amount": "100"}, {"code": 0, "errors": {"amount": ["Not enough balance"]}}),
        ("order/cancel", SPOT | {"orderId": 1}, {"code": 2, "errors": {"order_id": [NOT_FOUND]}}),
    ],
)
def test_v1_keeps_its_own_shapes_and_words(refuse, path, fields, body):
    status, reply = refuse(path, fields, "v1")
    assert status == 400
    assert body.items() <= reply.items()


@needs_shared
@pytest.mark.parametrize("path", V1_REQUESTS)
def test_v1_gives_exactly_the_errors_of_its_document(refuse, path):
    def today(text):
        # The least amount is the market's own, and a client id is no longer held for a day.
        return json.loads(re.sub(r" It will become available[^\"]*", "", text).replace("- 0.001", "- 0.0001"))

    records = json.loads(shared_file("whitebit", "documented.json").read_text(encoding="utf-8"))
    listed = [
        json.dumps(today(record["response_text"]), sort_keys=True)
        for record in records
        if record["path"] == f"/api/v1/{path}" and record["kind"] == "error"
    ]
    given = [json.dumps(refuse(path, fields, "v1")[1], sort_keys=True) for fields in V1_REQUESTS[path]]
    assert sorted(given) == sorted(listed)
