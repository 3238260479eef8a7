"""Takes a market off the venue."""

from collections.abc import Collection

from venuekit_mock.engine import Exchange, OrderRequest

from .trader import Trader


def delist(exchange: Exchange, traders: Collection[Trader], name: str) -> None:
    """Cancel every order, close every position at the market, and stop trading."""
    market = exchange.markets[name]
    for trader in traders:
        # Cancelling a partly filled order can place its exits, which must go too.
        while orders := exchange.cancel_all(list(trader.open_orders(market))):
            trader.delisted += [(order, "canceled") for order in orders]

    market.enabled = True
    exchange.move_price(name, exchange.books[name].last)  # the house quotes again, whatever book was set
    for trader in traders:
        for position in list(trader.account.open_positions.values()):
            while position.market is market and position.size:
                request = OrderRequest(
                    market=name,
                    side=position.side.opposite,
                    amount=position.size,
                    client_id=f"delisting-{position.id}",
                    netting=position.netting,
                    reduce_only=True,
                    position=position,
                )
                order = exchange.place(trader.account, request)
                trader.delisted.append((order, "reverse"))
                if not order.filled:
                    break
    market.enabled = False
