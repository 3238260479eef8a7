"""Each error in the vendor's V4 document, by its cause. `test_errors` holds today's codes and texts."""

import json

from tests.support.reference import needs_shared, shared_file
from tests.support.whitebit_wire import post

GOOD = {
    "market": "BTC_USDT",
    "side": "sell",
    "amount": "0.01",
    "price": "70000",
    "activation_price": "59000",
    "orderId": 1,
}
RENAMED = {"order_id": "orderId"}
# A part of the document's text, and the value that causes it. `...` leaves the field out.
CAUSES = {
    "is required": ...,
    "Currency not found": "NOPE",
    "must be a number": "x",
    "must be an integer": "x",
    "be a string": 7,
    "side is invalid": "hold",
    "Unknown market": "NO_SUCH",
    "Market is not available": "NO_SUCH",
    "Not enough balance": "11",
    "less than min amount": "0.0000001",
    "min amount 0.0001": "0.00001",
    "Min amount step": "0.0100001",
    "format should be": "a b",
    "already used": "taken",
    "greater than": 2**32,
    "at least": -1,
    "order was not found": 1,
}
# Today's V4 accepts these requests.
GONE = [
    ("orders", "market field is required"),
    ("trade-account/order", "Finished order id"),
    ("trade-account/", "offset may not be greater"),
]


def cause(field, text):
    if field == "activationPrice":
        return {"activation_price": "60000"}
    if field == "total":
        return {}
    return {RENAMED.get(field, field): [value for part, value in CAUSES.items() if part in text][-1]}


@needs_shared
def test_each_is_refused_for_the_same_fields(mock_exchange):
    post(mock_exchange, "/api/v4/order/new", GOOD | {"clientOrderId": "taken"})
    records = json.loads(shared_file("whitebit", "documented.json").read_text(encoding="utf-8"))
    tried = 0
    for record in records:
        if record["kind"] != "error" or not record["path"].startswith("/api/v4/"):
            continue
        path = record["path"].removeprefix("/api/v4/")
        shown = json.loads(record["response_text"]).get("errors", {"ticker": ["Currency not found"]})
        listed = {
            field: texts[0]
            for field, texts in shown.items()
            if not any(path.startswith(start) and part in texts[0] for start, part in GONE)
        }
        if not listed:
            continue
        changes = [cause(field, text) for field, text in listed.items()]
        fields = GOOD | {name: value for change in changes for name, value in change.items()}
        if path == "orders":
            del fields["orderId"]
        reply = post(mock_exchange, record["path"], fields)
        assert reply.status_code in (400, 422), (path, listed)
        assert reply.json()["errors"].keys() == {RENAMED.get(name, name) for name in listed}, (path, listed)
        tried += 1
    assert tried > 60
