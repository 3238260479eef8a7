import time
from decimal import Decimal, localcontext

import pytest

from venuekit_mock import ControlError


def test_a_new_account_has_its_own_keys_and_exactly_its_funds(mock, http):
    with localcontext(prec=5):
        keys = mock.add_account("toy", "alice", funds={"B": "100.000000000000000000000000000001"})
        mock.deposit("toy", "B", 50, account="alice")
    assert http.post("/toy/orders", json={"price": "90"}, headers={"X-Key": keys["toy-v1"]["key"]}).is_success
    assert mock.balances("toy", "alice")["B"] == {
        "total": Decimal("150.000000000000000000000000000001"),
        "frozen": 90,
        "available": Decimal("60.000000000000000000000000000001"),
    }
    assert mock.accounts("toy") == {"trader": mock.credentials, "alice": keys}


def test_orders_trade_against_the_book_that_was_set(mock, http):
    mock.set_book("toy", "A_B", bids=[("94", 1)], asks=[("95", "0.25"), (Decimal(97), 5)])
    http.post("/toy/orders", json={"price": "96"})
    (order,) = mock.ledger("toy")
    assert (order["filled"], order["status"]) == (Decimal("0.25"), "open")
    (quote,) = mock.markets("toy")
    assert (quote["price"], quote["bid"], quote["ask"]) == (95, 96, 97)


def test_moving_the_price_fills_the_orders_that_it_passes(mock, http):
    for price in ("90", "80"):
        http.post("/toy/orders", json={"price": price})
    mock.move_price("toy", "A_B", 85)
    assert [order["status"] for order in mock.ledger("toy")] == ["filled", "open"]


def test_a_halted_market_refuses_orders(mock, http):
    mock.set_market("toy", "A_B", enabled=False)
    assert http.post("/toy/orders", json={"price": "90"}).json() == {"error": "market_disabled"}


def test_advancing_moves_the_stamps_and_only_skew_moves_the_gateways_time(mock, http):
    def days_ahead(milliseconds):
        return round((milliseconds / 1000 - time.time()) / 86400)

    mock.advance_clock(30 * 86400)
    assert days_ahead(http.post("/toy/orders", json={"price": "90"}).json()["time"]) == 30
    assert days_ahead(http.get("/toy/time").json()) == 0
    mock.set_clock_skew(-86400)
    assert days_ahead(http.get("/toy/time").json()) == -1


def everything(mock):
    status = mock.status() | {"time": mock.status()["time"] // 10**10}
    return status, mock.accounts("toy"), mock.balances("toy"), mock.markets("toy"), mock.ledger("toy")


def test_reset_undoes_everything(mock, http):
    before = everything(mock)
    http.post("/toy/orders", json={"price": "101"})
    mock.add_account("toy", "alice")
    mock.advance_clock(366 * 86400)
    mock.set_rate_limits(False)
    mock.inject_fault("*", "*", "html")
    mock.reset()
    assert (everything(mock), mock.requests()) == (before, [])


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        ("ledger", ["toi"], "venue: unknown venue 'toi'; did you mean toy"),
        ("ledger", [None], "venue: must be text"),
        ("balances", ["toy", 3], "account: must be text"),
        ("add_account", ["toy", "bob", [1]], "funds: .* is not of type"),
        ("set_access", ["toy", "none"], "access: "),
        ("add_account", ["toy", "trader"], "already has an account"),
        ("add_account", ["toy", "a b"], "name: .* does not match"),
        ("add_account", ["toy", "bob", {"B": 1, "A": -1}], "funds.A: must be above 0"),
        ("deposit", ["toy", "b", 1], "unknown asset 'b'; did you mean B"),
        ("deposit", ["toy", "B", 0.1], "a float is not exact"),
        ("deposit", ["toy", "B", "1e999999"], "not a decimal number"),
        ("deposit", ["toy", "B", Decimal("NaN")], "amount"),
        ("deposit", ["toy", "B", object()], "object"),
        ("deposit", ["toy", "B", 1, "nobody"], "unknown account"),
        ("move_price", ["toy", "X", 1], "unknown market 'X'; there are A_B"),
        ("move_price", ["toy", "A_B", "1.001"], "price: 1.001 is not a multiple of 0.01"),
        ("set_book", ["toy", "A_B", [(2, 1)], [(1, 1)]], "crossed book"),
        ("set_book", ["toy", "A_B", [(2,)]], "bids.0"),
        ("set_market", ["toy", "A_B", False, 2], "funding_rate"),
        ("advance_clock", [-1], "seconds"),
        ("advance_clock", [float("nan")], "seconds"),
        ("inject_fault", ["toy-v1", "plaec", "html"], "did you mean place"),
        ("inject_fault", ["toy-v1", "place", "fire"], "kind"),
        ("inject_fault", ["toy-v1", "place", "html", 0], "count"),
    ],
)
def test_a_bad_call_names_its_cause_and_changes_nothing(mock, method, arguments, message):
    before = everything(mock)
    with pytest.raises(ControlError, match=message):
        getattr(mock, method)(*arguments)
    assert everything(mock) == before
