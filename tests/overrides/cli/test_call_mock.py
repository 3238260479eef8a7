"""`venuekit call` against the mock, for every API."""

import csv
import io
import json

import pytest

from tests.support.call import call
from venuekit.cli._call_spec import APIS, Api

PREFIXES = dict(zip(APIS, ["WHITEBIT", "WHITEBIT", "EDGEX", "EDGEX_V1", "LIQUID"], strict=True))


def run(mock_exchange, api, *words):
    env = {
        f"{PREFIXES[api]}_{name.upper()}": str(each) for name, each in mock_exchange.credentials[api].items()
    }
    result = call(api, *words, "--base-url", mock_exchange.url, env=env)
    assert result.exit_code == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize("name", APIS)
def test_reads_show_in_every_format(mock_exchange, name):
    api = Api(name)
    reads = [
        each
        for each, operation in api.operations.items()
        if operation["x-effect"] == "read" and not any(one.required for one in api.arguments(each).values())
    ]
    assert reads
    for operation in reads:
        assert run(mock_exchange, name, operation).strip()
        json.loads(run(mock_exchange, name, operation, "--format=json"))
        lines = csv.reader(io.StringIO(run(mock_exchange, name, operation, "--format=csv")))
        assert len({len(line) for line in lines}) <= 1
        if "x-pagination" in api.operations[operation]:
            assert isinstance(json.loads(run(mock_exchange, name, operation, "--all", "--format=json")), list)


def test_orders_placed_in_bulk_come_back_across_pages(mock_exchange):
    [bid, *_] = mock_exchange.whitebit.get_order_book(market="BTC_USDT").bids
    order = {"market": "BTC_USDT", "side": "buy", "amount": "0.001", "price": int(bid.price) - 100}
    orders = [order | {"client_order_id": f"cli-{number}"} for number in range(5)]
    run(mock_exchange, "whitebit-v4", "create_limit_orders", f"orders={json.dumps(orders)}")
    output = run(mock_exchange, "whitebit-v4", "get_open_orders", "limit=2", "--all", "--format=csv")
    rows = sorted((row["client_order_id"], row["amount"]) for row in csv.DictReader(io.StringIO(output)))
    assert rows == [(f"cli-{number}", "0.001") for number in range(5)]
