from datetime import UTC, datetime, timedelta
from decimal import Decimal as D

import pytest

from tests.support.edgex_wire import BTC
from venuekit import EdgeXV1

START = datetime(2026, 1, 1, tzinfo=UTC)
HOUR = 3600


@pytest.fixture(params=["v1", "v2"])
def view(request):
    """Which version reads the account, and its id for the BTC contract."""
    return lambda trader: (getattr(trader, request.param), "10000001" if request.param == "v1" else BTC)


@pytest.fixture
def trade(book):
    def at(trader, side, size, price):
        book(**{"asks" if side == "BUY" else "bids": [(price, size)]})
        return trader.place(side, size)

    return at


def holds(row, **expected):
    assert {name: getattr(row, name) for name in expected} == {
        name: D(value) if isinstance(value, str) else value for name, value in expected.items()
    }


def test_the_vendors_account_example_is_reproduced(new_trader, move, view):
    trader = new_trader("example", "15.518852")
    trader.v2.update_leverage_setting(contract_id=BTC, leverage="50")
    trader.place("BUY", "0.001", "97444.5")
    move("97444.5")
    move("97734.4", oracle="97734.426609240472316741943359375")

    client, contract_id = view(trader)
    asset = client.get_account_asset()
    holds(asset.collateral_list[0], amount="-81.943188", legacy_amount="15.501312")
    holds(asset.position_list[0], open_size="0.001", open_value="97.4445", open_fee="-0.01754")
    holds(
        asset.position_asset_list[0],
        position_value="97.734426609240472316741943359375",
        max_leverage="50",
        initial_margin_requirement="1.954688532184809446334838867187500000",
        stark_ex_risk_rate="0.00500000012107193470001220703125",
        stark_ex_risk_value="0.48867214487909847796080764492643311314168386161327362060546875",
        avg_entry_price="97444.5",
        liquidate_price="82354.9",
        bankrupt_price="81943.1",
        worst_close_price="81984.2",
        unrealize_pnl="0.289926609240472316741943359375",
        term_realize_pnl="0",
    )
    holds(
        asset.collateral_asset_model_list[0],
        total_equity="15.791238609240472316741943359375",
        total_position_value_abs="97.734426609240472316741943359375",
        available_amount="13.836550",
    )
    assert asset.account.contract_id_to_trade_setting[contract_id].max_leverage == 50
    holds(trader.fills()[0], fill_fee="0.01754", realize_pnl="-0.01754")


def test_the_vendors_round_trip_is_reproduced(trader, trade, view):
    trade(trader, "BUY", "0.001", "96813.2")
    order = trade(trader, "SELL", "0.001", "96857.1")

    client, contract_id = view(trader)
    close, _ = client.get_position_transaction_page().data_list
    assert (close.type, close.contract_id, close.order_id) == ("SELL_POSITION", contract_id, order.id)
    holds(close, delta_open_size="-0.001", delta_open_value="-96.8132", delta_open_fee="0.048406")
    holds(close, before_open_size="0.001", before_open_value="96.8132", before_open_fee="-0.048406")
    holds(close, fill_close_size="-0.001", fill_close_value="-96.8571", fill_close_fee="-0.048428")
    holds(close, fill_open_size="0", fill_price="96857.1", realize_pnl="-0.004528", funding_rate=None)
    [term] = client.get_position_term_page().data_list
    holds(term, term_count=1, cum_open_size="0.001", cum_open_value="96.8132", cum_open_fee="-0.048406")
    holds(term, cum_close_size="-0.001", cum_close_value="-96.8571", cum_close_fee="-0.048428")

    assert client.get_position_transaction_by_id(position_transaction_id_list=[close.id, "1"]) == [close]
    [paid] = client.get_collateral_transaction_by_id(
        collateral_transaction_id_list=[close.collateral_transaction_id]
    )
    assert (paid.type, paid.position_transaction_id) == ("POSITION_SELL", close.id)
    holds(paid, before_amount="9903.138394", delta_amount="96.808672", delta_legacy_amount="-0.004528")
    fill = trader.fills()[-1]
    assert (fill.id, fill.position_transaction_id) == (close.order_fill_transaction_id, close.id)


def test_turning_a_position_round_is_one_transaction_and_two_terms(trader, trade, view):
    trade(trader, "BUY", "0.01", "100000")
    turn = trade(trader, "SELL", "0.03", "101000")

    client, contract_id = view(trader)
    row = client.get_position_transaction_page().data_list[0]
    holds(row, delta_open_size="-0.03", delta_open_value="-3020", realize_pnl="8.485")
    holds(
        row, fill_close_size="-0.01", fill_close_fee="-0.505", fill_open_size="-0.02", fill_open_fee="-1.01"
    )
    [position] = client.get_position_by_contract_id(contract_id_list=[contract_id])
    holds(
        position,
        open_size="-0.02",
        open_value="-2020",
        open_fee="-1.01",
        long_term_count=1,
        short_term_count=1,
    )
    holds(position.long_total_stat, cum_open_value="1000", cum_close_value="-1010")
    holds(position.short_term_stat, cum_open_size="-0.02", cum_close_size="0")
    [collateral] = client.get_collateral_by_coin_id(coin_id_list=["1000"])
    holds(
        collateral,
        cum_deposit_amount="10000",
        cum_position_buy_amount="-1000",
        cum_position_sell_amount="3030",
    )
    holds(collateral, cum_fill_fee_amount="-2.015", amount="12027.985", legacy_amount="10007.985")
    holds(client.get_account_asset().position_asset_list[0], term_realize_pnl="0", total_realize_pnl="10")
    orders = trader.v2.get_position_orders(contract_id=BTC, term_count=1)
    assert (orders.total, orders.order_list[0].id) == (2, turn.id)


@pytest.mark.parametrize(("side", "received"), [("BUY", "-0.5"), ("SELL", "0.5")])
def test_longs_pay_shorts_funding_every_four_hours(mock, trader, trade, move, view, side, received):
    trade(trader, side, "0.1", "100000")
    move("100000")
    mock.advance_clock(4 * HOUR)

    client, _ = view(trader)
    [row] = client.get_position_transaction_page(filter_type_list=["SETTLE_FUNDING_FEE"]).data_list
    holds(row, delta_funding_fee=received, funding_rate="0.00005", funding_oracle_price="100000")
    holds(row, funding_time=START + timedelta(hours=4), delta_open_size="0", fill_price=None)
    [paid] = client.get_collateral_transaction_page(filter_type_list=["POSITION_FUNDING"]).data_list
    holds(paid, delta_amount=received, funding_position_size="0.1" if side == "BUY" else "-0.1")
    holds(client.get_collateral_by_coin_id()[0], cum_funding_fee_amount=received)


def test_a_position_is_liquidated_at_its_liquidation_price(new_trader, trade, move):
    trader = new_trader("thin", "1105")
    trade(trader, "BUY", "0.1", "100000")
    waiting = trader.place("SELL", "0.01", "105000")
    # 1100 + 0.1 x (p - 100000) = 0.1 x p x 0.00500000012, so p = 89447.236
    holds(trader.v2.get_account_asset().position_asset_list[0], liquidate_price="89447.2")
    move("89447.3")
    assert trader.position() == D("0.1")
    move("89447.2")

    assert (trader.position(), trader.order(waiting.id).cancel_reason) == (0, "LIQUIDATE_CANCELED")
    [order] = trader.v2.get_history_order_page(filter_is_liquidate_list=[True]).data_list
    assert (order.side, order.type, order.status) == ("SELL", "MARKET", "FILLED")
    # Of the 44.72 left, the fee takes 4.47236 and the liquidation fee the rest.
    holds(trader.fills()[-1], is_liquidate=True, fill_fee="4.47236", liquidate_fee="40.24764")
    holds(
        trader.v1.get_position_transaction_page().data_list[0], is_liquidate=True, liquidate_fee="-40.24764"
    )
    assert trader.figures().total_equity == 0


def test_an_isolated_position_loses_only_its_own_margin(trader, trade, move):
    trader.v2.set_margin_mode(contract_id=BTC, margin_mode="1")
    trade(trader, "BUY", "0.1", "100000")
    asset = trader.v2.get_account_asset()
    assert asset.account.contract_id_to_margin_mode == {BTC: "1"}
    assert (asset.position_list[0].margin_mode, asset.position_list[0].isolated_margin) == ("1", 1000)
    move("80000")
    assert (trader.position(), trader.figures().total_equity) == (0, 8995)
    rows = list(trader.v2.iter_collateral_transactions())
    assert sum(row.delta_amount for row in rows) == 8995


def test_leverage_sets_the_margin(trader, trade, move):
    trade(trader, "BUY", "0.1", "100000")
    move("100000")
    margins = [trader.figures().initial_margin_requirement]
    for contract_id, leverage in (("0", "20"), (BTC, "4")):
        trader.v2.update_leverage_setting(contract_id=contract_id, leverage=leverage)
        margins.append(trader.figures().initial_margin_requirement)
    assert margins == [1000, 500, 2500]
    assert trader.v2.get_account_by_id().default_trade_setting.max_leverage == 20


def test_snapshots_keep_each_hours_equity(mock, trader, trade, move, view):
    mock.set_market("edgex", BTC, funding_rate="0")
    trade(trader, "BUY", "0.1", "100000")
    move("101000")
    mock.advance_clock(HOUR)
    move("102000")
    mock.advance_clock(24 * HOUR)

    client, _ = view(trader)
    hourly = list(client.iter_account_asset_snapshots(coin_id="1000", size=10))
    assert [row.snapshot_time for row in hourly] == [START + timedelta(hours=n) for n in range(25, 0, -1)]
    holds(hourly[-1], total_equity="10095", unrealize_pnl="100", time_tag=0)
    [daily] = client.get_account_asset_snapshot_page(coin_id="1000", filter_time_tag=1).data_list
    holds(daily, total_equity="10195", snapshot_time=START + timedelta(days=1), time_tag=1)
    early = client.get_account_asset_snapshot_page(
        coin_id="1000", filter_end_time_exclusive=START + timedelta(hours=2)
    )
    assert early.data_list == hourly[-1:]


@pytest.mark.parametrize(("price", "lights"), [("99000", 1), ("106000", 3), ("150000", 5)])
def test_deleverage_lights_rise_with_profit(trader, trade, move, view, price, lights):
    trade(trader, "BUY", "0.01", "100000")
    move(price)
    client, contract_id = view(trader)
    assert client.get_account_deleverage_light().position_contract_id_to_light_number_map == {
        contract_id: lights
    }


def test_a_new_account_is_empty(new_trader, view):
    trader = new_trader("empty", None)
    client, contract_id = view(trader)
    asset = client.get_account_asset()
    assert asset.collateral_list == asset.position_list == asset.collateral_asset_model_list == []
    assert client.get_position_by_contract_id(contract_id_list=[contract_id]) == []
    assert client.get_account_page().data_list == list(client.iter_accounts()) == [client.get_account_by_id()]
    assert asset.account.id == trader.credentials["edgex-v2"]["account_id"]


def test_the_ready_made_account_has_a_history_of_real_fills(mock):
    with EdgeXV1(base_url=mock.url, **mock.credentials["edgex-v1"]) as client:
        rows = list(client.iter_position_transactions())[::-1]
        [collateral] = client.get_collateral_by_coin_id()
    assert [(row.contract_id, row.delta_open_size) for row in rows] == [
        ("10000001", D("0.01")),
        ("10000001", D("-0.01")),
        ("10000002", D("0.1")),
    ]
    assert [row.order_id for row in rows] == [str(order["id"]) for order in mock.ledger("edgex")]
    assert collateral.legacy_amount == 1_000_000 + sum(row.realize_pnl for row in rows)


def test_the_same_seed_and_calls_give_the_same_replies(mock, new_trader):
    def run():
        mock.reset()
        trader = new_trader("first")
        trader.place("BUY", "0.01", client_order_id="one")
        return [
            trader.wire.get(name).text for name in ("account/getAccountAsset", "account/getPositionTermPage")
        ]

    first = run()
    assert '"openSize":"0.01"' in first[0]
    assert run() == first
