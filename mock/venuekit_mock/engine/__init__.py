"""The exchange under every API of the mock. It knows no venue and no HTTP."""

from .account import Account, Balance
from .book import Book
from .clock import DAY, HOUR, MINUTE, SECOND, Clock, Timer
from .exchange import Exchange
from .exits import closing_request
from .leverage import max_amount, set_leverage
from .margin import Risk, available, bankruptcy_price, liquidation_price, risk, spendable, worst_close_price
from .market import Market
from .numbers import EXACT, ONE, ZERO, ceil_to, divide, exact, floor_to, plain, to_step
from .orders import (
    CancelReason,
    Netting,
    Order,
    OrderRequest,
    PriceSource,
    SelfTrade,
    Side,
    Status,
    TimeInForce,
)
from .records import ChangeKind, Entry, EntryKind, Fill, Funding, Holding, Position, PositionChange, Trade
from .refusal import Reason, Refusal
from .tape import Candle, Period, period_start

__all__ = [
    "DAY",
    "EXACT",
    "HOUR",
    "MINUTE",
    "ONE",
    "SECOND",
    "ZERO",
    "Account",
    "Balance",
    "Book",
    "CancelReason",
    "Candle",
    "ChangeKind",
    "Clock",
    "Entry",
    "EntryKind",
    "Exchange",
    "Fill",
    "Funding",
    "Holding",
    "Market",
    "Netting",
    "Order",
    "OrderRequest",
    "Period",
    "Position",
    "PositionChange",
    "PriceSource",
    "Reason",
    "Refusal",
    "Risk",
    "SelfTrade",
    "Side",
    "Status",
    "TimeInForce",
    "Timer",
    "Trade",
    "available",
    "bankruptcy_price",
    "ceil_to",
    "closing_request",
    "divide",
    "exact",
    "floor_to",
    "liquidation_price",
    "max_amount",
    "period_start",
    "plain",
    "risk",
    "set_leverage",
    "spendable",
    "to_step",
    "worst_close_price",
]
