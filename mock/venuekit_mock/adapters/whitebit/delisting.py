"""Takes a market off the venue."""

from collections.abc import Collection

from venuekit_mock.engine import Exchange, closing_request

from .trader import Trader


def delist(exchange: Exchange, traders: Collection[Trader], name: str) -> None:
    """Cancel every order, close every position at the market, and stop trading."""
    market = exchange.markets[name]
    for trader in traders:
        # Cancelling a partly filled order can place its exits, which must go too.
        while orders := exchange.cancel_all(list(trader.open_orders(market))):
            trader.delisted += [(order, "canceled") for order in orders]

    market.enabled = True
    exchange.prices.move(name, exchange.books[name].last)  # the house quotes again, whatever book was set
    for trader in traders:
        for position in list(trader.account.open_positions.values()):
            while position.market is market and position.size:
                request = closing_request(position, position.size)
                request.client_id = f"delisting-{position.id}"
                order = exchange.place(trader.account, request)
                trader.delisted.append((order, "reverse"))
                if not order.filled:
                    break
    market.enabled = False
