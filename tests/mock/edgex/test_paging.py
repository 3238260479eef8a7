from datetime import UTC, datetime, timedelta

import pytest

from tests.support.edgex_wire import BTC

ETH = "30000002"
START = datetime(2026, 1, 1, tzinfo=UTC)
SECOND_MINUTE = {
    "filter_start_created_time_inclusive": START + timedelta(minutes=1),
    "filter_end_created_time_exclusive": START + timedelta(minutes=2),
}


@pytest.mark.parametrize(
    ("version", "iterator", "arguments"),
    [
        ("v2", "iter_active_orders", {"size": 2}),
        ("v2", "iter_history_orders", {"size": 2}),
        ("v2", "iter_history_order_fill_transactions", {"size": 2}),
        ("v2", "iter_position_orders", {"page_size": 2, "contract_id": BTC, "term_count": 1}),
        ("v2", "iter_klines", {"size": 2, "contract_id": BTC, "kline_type": "HOUR_1"}),
        ("v2", "iter_funding_rates", {"size": 2, "contract_id": BTC}),
        *(
            (version, f"iter_{rows}", {"size": 2})
            for version in ("v1", "v2")
            for rows in ("position_transactions", "position_terms", "collateral_transactions")
        ),
        ("v1", "iter_account_asset_snapshots", {"size": 2, "coin_id": "1000"}),
    ],
)
def test_rows_that_arrive_between_pages_are_neither_repeated_nor_push_others_out(
    mock, trader, version, iterator, arguments
):
    def add_a_row_of_every_kind():
        mock.advance_clock(4 * 3600)
        trader.v2.create_order(contract_id=BTC, side="BUY", size="0.001", price="90000")
        for contract_id, side in ((BTC, "BUY"), (ETH, "BUY"), (ETH, "SELL")):
            trader.v2.create_order(contract_id=contract_id, side=side, size="0.01", type="MARKET")

    for _ in range(3):
        add_a_row_of_every_kind()
    walk = getattr(getattr(trader, version), iterator)
    expected = list(walk(**arguments))
    assert len(expected) >= 3

    rows = walk(**arguments)
    seen = [next(rows)]
    add_a_row_of_every_kind()
    seen += rows
    assert [identity(row) for row in seen] == [identity(row) for row in expected]
    assert len(list(walk(**arguments))) > len(expected)


def identity(row):
    names = ("id", "contractId", "termCount", "klineTime", "fundingTimestamp", "snapshotTime")
    return [row.to_dict().get(name) for name in names]


@pytest.fixture
def history(mock, trader):
    """A minute apart: a BTC long is opened, an ETH short is opened, the long is closed."""
    ids = []
    for contract_id, side in ((BTC, "BUY"), (ETH, "SELL"), (BTC, "SELL")):
        ids.append(trader.place(side, "0.01", contract_id=contract_id).id)
        mock.advance_clock(60)
    return ids


@pytest.mark.parametrize(
    ("operation", "filters", "wanted"),
    [
        ("position_transaction", {}, [2, 1, 0]),
        ("position_transaction", {"filter_contract_id_list": [BTC]}, [2, 0]),
        ("position_transaction", {"filter_coin_id_list": ["1001"]}, []),
        ("position_transaction", {"filter_type_list": ["SELL_POSITION"]}, [2, 1]),
        ("position_transaction", {"filter_close_only": True}, [2]),
        ("position_transaction", {"filter_open_only": True}, [1, 0]),
        ("position_transaction", {"filter_open_only": False}, [2, 1, 0]),
        ("position_transaction", SECOND_MINUTE, [1]),
        ("collateral_transaction", {"filter_type_list": ["POSITION_BUY", "WITHDRAW"]}, [0]),
        ("collateral_transaction", SECOND_MINUTE, [1]),
        ("history_order_fill_transaction", {"filter_contract_id_list": [ETH]}, [1]),
        ("history_order_fill_transaction", {"filter_is_liquidate_list": [True]}, []),
        ("history_order_fill_transaction", {"filter_is_deleverage_list": [False]}, [2, 1, 0]),
        ("history_order_fill_transaction", SECOND_MINUTE, [1]),
        ("history_order", {"filter_type_list": ["LIMIT"]}, []),
        ("history_order", {"filter_status_list": ["CANCELED"]}, []),
        ("history_order", {"filter_status_list": ["FILLED"], "filter_contract_id_list": [BTC]}, [2, 0]),
        ("history_order", SECOND_MINUTE, [1]),
    ],
)
def test_filters_choose_rows_newest_first(trader, history, operation, filters, wanted):
    page = getattr(trader.v2, f"get_{operation}_page")(**filters)
    found = [row.id if operation == "history_order" else row.order_id for row in page.data_list]
    assert (found, page.next_page_offset_data) == ([history[n] for n in wanted], "")


def test_orders_and_fills_can_be_chosen_by_order(trader, history):
    [order] = trader.v2.get_history_order_page(filter_order_id_list=history[:1]).data_list
    [fill] = trader.v2.get_history_order_fill_transaction_page(filter_order_id_list=history[:1]).data_list
    assert order.id == fill.order_id == history[0]


@pytest.mark.usefixtures("history")
@pytest.mark.parametrize(
    ("filters", "contracts"),
    [
        ({"filter_is_long_position": True}, ["10000001"]),
        ({"filter_is_long_position": False}, ["10000002"]),
        ({"filter_contract_id_list": [BTC]}, []),  # a V2 id names nothing in V1
        (SECOND_MINUTE, ["10000002"]),
    ],
)
def test_terms_are_filtered(trader, filters, contracts):
    assert [term.contract_id for term in trader.v1.get_position_term_page(**filters).data_list] == contracts


@pytest.mark.usefixtures("history")
def test_an_empty_or_zero_filter_counts_as_none(trader):
    empty = dict.fromkeys(["size", "offsetData", "filterTypeList", "filterStartCreatedTimeInclusive"], "")
    reply = trader.wire.get("account/getPositionTransactionPage", **empty, filterEndCreatedTimeExclusive="0")
    assert len(reply.json()["data"]["dataList"]) == 3
