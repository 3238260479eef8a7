"""An account's leverage, and the largest order that it allows."""

from decimal import Decimal

from .account import Account
from .admission import check_number, draft
from .book import Book
from .margin import available, coverable, funds_needed
from .numbers import ONE, ZERO, divide, exact
from .orders import Netting, OrderRequest, Side
from .refusal import Reason, Refusal
from .reserves import reserve
from .settlement import expose


@exact
def set_leverage(account: Account, leverage: Decimal, market: str | None = None) -> None:
    """Set the leverage of every order and position, open or to come, that names none of its own."""
    check_number("leverage", leverage, least=ONE)
    settings = dict(account.leverage)
    before = {balance: available(balance) for balance in account.collateral.values()}
    _apply(account, {**settings, market: leverage})
    if any(available(balance) < min(had, ZERO) for balance, had in before.items()):
        _apply(account, settings)
        raise Refusal(Reason.INSUFFICIENT_FUNDS, "leverage")


def _apply(account: Account, settings: dict[str | None, Decimal]) -> None:
    account.leverage = settings
    for position in account.open_positions.values():
        if position.order.request.leverage is None:
            expose(position, -position.size, -position.held.value)
            position.leverage = account.leverage_in(position.market)
            expose(position, position.size, position.held.value)
    for order in account.open_orders.values():
        if order.request.netting is not None and order.request.leverage is None:
            order.leverage = account.leverage_in(order.market)
            reserve(order, order.covered)


@exact
def max_amount(account: Account, book: Book, side: Side, price: Decimal) -> Decimal:
    """The largest netted order that the account could place at this price."""
    check_number("price", price)
    settings, stake = book.market, account.stakes[book.market.name, side]
    order = draft(account, book, OrderRequest(market=settings.name, side=side, netting=Netting.NET), 0)
    price = price if side is Side.BUY else max(price, book.best_bid or book.last)
    opening = divide(available(order.balance), funds_needed(order, ONE, price), settings.step)
    opening = min(opening, settings.max_position - stake.size - stake.pending)
    return min(max(opening, ZERO) + coverable(order, settings.max_amount), settings.max_amount)
