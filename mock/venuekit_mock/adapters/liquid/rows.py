"""Orders and fills as production wrote them in 2022: some amounts as strings, others as numbers."""

from decimal import Decimal

from venuekit_mock.engine import SECOND, ZERO, Fill, Netting, Order, divide, plain
from venuekit_mock.kit import number

from .call import Json
from .products import BY_NAME
from .terms import Terms, exit_prices

_AVERAGE_STEP = Decimal("1e-12")


def text(value: Decimal) -> str:
    """Always with a fraction: "1.0"."""
    digits = plain(value)
    return digits if "." in digits else f"{digits}.0"


def optional_text(value: Decimal | None) -> str | None:
    return None if value is None else text(value)


def bare(value: Decimal) -> object:
    return number(text(value))


def timestamp(time: int) -> str:
    return f"{time // SECOND}.{time % SECOND:06}"


def average(value: Decimal, amount: Decimal) -> Decimal:
    return divide(value, amount, _AVERAGE_STEP) if amount else ZERO


def terms_of(order: Order) -> Terms:
    """An order that closes one position takes its trading type from the order that opened it."""
    position = order.request.position
    if position is None:
        terms: Terms = order.tag
        return terms
    order_type = "limit" if order.price else "stop" if order.trigger_price else "market"
    return Terms(order_type, terms_of(position.order).trading_type)


def funding_currency(order: Order) -> str:
    return order.market.quote if order.request.netting is None else order.balance.asset


def margin_type(isolated: bool) -> str:
    return "isolated" if isolated else "cross"


def status_of(order: Order) -> str:
    return "live" if order.is_open else order.status.value


def _source_action(order: Order, terms: Terms) -> str:
    if order.liquidation:
        return "liquidation"
    if order.parent is not None:
        return "take_profit" if order.price else "stop_loss"
    nets_out = order.request.netting is Netting.NETOUT and order.request.position is None
    return "netout_open" if nets_out and terms.trading_type != "perpetual" else "manual"


def order_row(order: Order) -> Json:
    request, terms = order.request, terms_of(order)
    leveraged, closes = request.netting is not None, request.position
    take_profit, stop_loss = (bare(price or ZERO) if leveraged else None for price in exit_prices(request))
    average_price = average(order.filled_value, order.filled)
    opened = (c.position.id for fill in order.fills for c in fill.changes if c.position.order is order)
    return {
        "id": order.id,
        "order_type": terms.order_type,
        "quantity": text(order.amount),
        "disc_quantity": "0.0",
        "iceberg_total_quantity": "0.0",
        "side": order.side,
        "filled_quantity": text(order.filled),
        "price": bare(order.price or order.trigger_price or average_price),
        "created_at": order.created_at // SECOND,
        "updated_at": order.updated_at // SECOND,
        "status": status_of(order),
        "leverage_level": int(order.leverage),
        "source_exchange": "QUOINE",
        "product_id": BY_NAME[order.market.name].id,
        "margin_type": margin_type(request.isolated) if leveraged else None,
        "take_profit": take_profit,
        "stop_loss": stop_loss,
        "trading_type": terms.trading_type,
        "product_code": "CASH",
        "funding_currency": funding_currency(order),
        "crypto_account_id": None,
        "currency_pair_code": order.market.name,
        "average_price": bare(average_price),
        "target": "close" if closes else "open" if leveraged else "spot",
        "order_fee": text(order.fee),
        "source_action": _source_action(order, terms),
        "unwound_trade_id": closes.id if closes else None,
        "trade_id": next(opened, None),
        "client_order_id": order.client_id,
    }


def created_row(order: Order) -> Json:
    """The reply to a create hides the average price and the fee, and has `trade_id` as a string."""
    row = order_row(order)
    trade_id = row["trade_id"] and str(row["trade_id"])
    return row | {"average_price": bare(ZERO), "order_fee": bare(ZERO), "trade_id": trade_id}


def cancelled_row(order: Order) -> Json:
    closes = order.request.position
    return order_row(order) | {
        "order_fee": bare(order.fee),
        "margin_used": text(order.frozen),
        "margin_interest": "0.0",
        "unwound_trade_leverage_level": int(closes.leverage) if closes else None,
    }


def detailed_row(order: Order) -> Json:
    return order_row(order) | {
        "settings": None,
        "trailing_stop_type": terms_of(order).trailing_stop_type,
        "trailing_stop_value": optional_text(order.request.trail_percent or order.request.trail_distance),
        "executions": [execution_row(fill) for fill in order.fills],
        "stop_triggered_time": order.triggered_at and order.triggered_at // SECOND,
    }


def execution_row(fill: Fill) -> Json:
    side = fill.order.side
    return {
        "id": fill.id,
        "quantity": text(fill.amount),
        "price": text(fill.price),
        "taker_side": side.opposite if fill.maker else side,
        "created_at": fill.time // SECOND,
        "timestamp": timestamp(fill.time),
        "my_side": side,
    }
