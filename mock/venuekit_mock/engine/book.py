"""One market's live state: resting orders in price-time order, and its prices."""

from collections import OrderedDict, deque
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice

from sortedcontainers import SortedDict

from .market import Market
from .numbers import ZERO
from .orders import Order, PriceSource, Side
from .records import Funding, Trade
from .tape import Tape
from .triggers import Triggers


class _Level:
    __slots__ = ("amount", "orders")

    def __init__(self) -> None:
        self.amount = ZERO
        # A plain dict gets slow at finding its first item after many have been removed.
        self.orders: OrderedDict[int, Order] = OrderedDict()


class Book:
    def __init__(self, market: Market) -> None:
        self.market = market
        self.last = market.price
        self.mark = market.price
        self.version = 0  # grows with each change of the depth
        self.open_interest = ZERO  # the size of all accounts' positions
        self.fundings: deque[Funding] = deque(maxlen=10_000)
        self.tape = Tape()
        self.triggers = Triggers()
        self._levels: dict[Side, SortedDict[Decimal, _Level]] = {side: SortedDict() for side in Side}

    def best(self, side: Side) -> Decimal | None:
        levels = self._levels[side]
        return levels.peekitem(-1 if side is Side.BUY else 0)[0] if levels else None

    @property
    def best_bid(self) -> Decimal | None:
        return self.best(Side.BUY)

    @property
    def best_ask(self) -> Decimal | None:
        return self.best(Side.SELL)

    def depth(self, side: Side, limit: int | None = None) -> list[tuple[Decimal, Decimal]]:
        levels = self._levels[side]
        prices = reversed(levels) if side is Side.BUY else iter(levels)
        return [(price, levels[price].amount) for price in islice(prices, limit)]

    def next_funding(self, now: int) -> int | None:
        interval = self.market.funding_interval
        return (now // interval + 1) * interval if interval else None

    def first_match(self, side: Side, limit: Decimal | None) -> Order | None:
        """The resting order that a taker on `side` would meet first."""
        price = self.best(side.opposite)
        if price is None or (limit is not None and (price > limit if side is Side.BUY else price < limit)):
            return None
        return next(iter(self._levels[side.opposite][price].orders.values()))

    def matches(self, side: Side, limit: Decimal | None) -> Iterator[tuple[Decimal, Order]]:
        """All that it would meet, in turn. The book must not change meanwhile."""
        levels = self._levels[side.opposite]
        prices = levels.irange(None, limit) if side is Side.BUY else levels.irange(limit, reverse=True)
        for price in prices:
            for order in levels[price].orders.values():
                yield price, order

    def add(self, order: Order) -> None:
        assert order.price is not None
        levels = self._levels[order.side]
        level = levels.get(order.price)
        if level is None:
            level = levels[order.price] = _Level()
        level.orders[order.id] = order
        level.amount += order.left
        order.resting = True
        self.version += 1

    def shrink(self, order: Order, amount: Decimal) -> None:
        assert order.price is not None
        self._levels[order.side][order.price].amount -= amount
        self.version += 1

    def remove(self, order: Order) -> None:
        assert order.price is not None
        self.shrink(order, order.left)
        levels = self._levels[order.side]
        del levels[order.price].orders[order.id]
        if not levels[order.price].orders:
            del levels[order.price]
        order.resting = False

    def record(self, trade: Trade) -> None:
        self.tape.add(trade)
        self.last = trade.price
        self.triggers.observe(PriceSource.LAST, trade.price)
