"""The exchange: every request that changes anything comes through here."""

import dataclasses
import functools
import itertools
import random
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from .account import Account
from .admission import check_number, check_order, check_terms, draft
from .book import Book
from .clock import Clock
from .house import House
from .liquidation import Liquidator
from .margin import available, coverable, funds_needed, spendable
from .market import Market
from .matching import Matcher, reserve
from .numbers import ONE, ZERO, divide, exact
from .orders import CancelReason, Netting, Order, OrderRequest, PriceSource, Side, Status
from .records import EntryKind, Funding, Position, Trade
from .refusal import Reason, Refusal
from .settlement import Settlement, expose

Levels = Iterable[tuple[Decimal, Decimal]]

_RATE_STEP = Decimal("1e-12")


class Exchange:
    """One venue's markets and accounts. A method either does all its work or raises `Refusal`.

    `rates` gives each asset's worth in one common unit, for collateral in a currency other than the quote.
    Not thread-safe.
    """

    @exact
    def __init__(
        self,
        markets: Iterable[Market],
        clock: Clock,
        *,
        seed: int = 0,
        first_id: int = 1,
        separate_collateral: bool = False,
        rates: Mapping[str, Decimal] | None = None,
    ) -> None:
        self.clock = clock
        self.random = random.Random(seed)
        self.next_id = itertools.count(first_id).__next__
        self.markets = {market.name: dataclasses.replace(market) for market in markets}
        self.books = {name: Book(market) for name, market in self.markets.items()}
        self.accounts: dict[str, Account] = {}
        self._separate_collateral = separate_collateral
        self._rates = dict(rates or {})

        self._settlement = settlement = Settlement(clock, self.next_id)
        self.house, self.fees, self.clearing = settlement.house, settlement.fees, settlement.clearing
        self._matcher = Matcher(clock, self.next_id, settlement)
        self._dealer = House(self.house, self._matcher, clock)
        self._liquidator = Liquidator(self._matcher, self._dealer, settlement, clock)
        for name, market in self.markets.items():
            self.move_price(name, market.price)
            if market.funding_interval:
                clock.every(market.funding_interval, functools.partial(self.pay_funding, name))

    def book(self, market: str) -> Book:
        if market not in self.books:
            raise Refusal(Reason.UNKNOWN_MARKET, "market")
        return self.books[market]

    # Accounts and funds

    def open_account(self, name: str) -> Account:
        if name in self.accounts:
            raise ValueError(f"there is already an account named {name!r}")
        self.accounts[name] = Account(name, self.clock.now(), separate_collateral=self._separate_collateral)
        return self.accounts[name]

    @exact
    def deposit(self, account: Account, asset: str, amount: Decimal, *, collateral: bool = False) -> None:
        check_number("amount", amount)
        self._transfer(account, asset, amount, collateral, EntryKind.DEPOSIT)

    @exact
    def withdraw(self, account: Account, asset: str, amount: Decimal, *, collateral: bool = False) -> None:
        check_number("amount", amount)
        if amount > spendable((account.collateral if collateral else account.spot)[asset]):
            raise Refusal(Reason.INSUFFICIENT_FUNDS)
        self._transfer(account, asset, -amount, collateral, EntryKind.WITHDRAWAL)

    def _transfer(self, account: Account, asset: str, by: Decimal, collateral: bool, kind: EntryKind) -> None:
        wallet = account.collateral if collateral else account.spot
        balance = wallet.keep(asset)
        if wallet is account.collateral:
            self._settlement.open_entry(account, balance, kind).after += by
        balance.total += by

    @exact
    def swap(self, account: Account, give_asset: str, give: Decimal, get_asset: str, get: Decimal) -> None:
        """Exchange spot funds with the house, away from any book."""
        check_number("give", give)
        check_number("get", get)
        if give > spendable(account.spot[give_asset]):
            raise Refusal(Reason.INSUFFICIENT_FUNDS)
        for asset, change in ((give_asset, -give), (get_asset, get)):
            account.spot.keep(asset).total += change
            self.house.spot.keep(asset).total -= change

    @exact
    def set_leverage(self, account: Account, leverage: Decimal, market: str | None = None) -> None:
        """Set the leverage of every order and position, open or to come, that names none of its own."""
        check_number("leverage", leverage, least=ONE)
        if market is not None:
            self.book(market)
        settings = dict(account.leverage)
        before = {balance: available(balance) for balance in account.collateral.values()}
        self._apply_leverage(account, {**settings, market: leverage})
        if any(available(balance) < min(had, ZERO) for balance, had in before.items()):
            self._apply_leverage(account, settings)
            raise Refusal(Reason.INSUFFICIENT_FUNDS, "leverage")

    @staticmethod
    def _apply_leverage(account: Account, settings: dict[str | None, Decimal]) -> None:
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
    def max_amount(self, account: Account, market: str, side: Side, price: Decimal) -> Decimal:
        """The largest netted order that the account could place at this price."""
        book = self.book(market)
        check_number("price", price)
        settings, stake = book.market, account.stakes[market, side]
        order = draft(account, book, OrderRequest(market=market, side=side, netting=Netting.NET), 0)
        price = price if side is Side.BUY else max(price, book.best_bid or book.last)
        opening = divide(available(order.balance), funds_needed(order, ONE, price), settings.step)
        opening = min(opening, settings.max_position - stake.size - stake.pending)
        return min(max(opening, ZERO) + coverable(order, settings.max_amount), settings.max_amount)

    # Orders

    @exact
    def check(self, account: Account, request: OrderRequest) -> None:
        self._admit(account, request)

    @exact
    def place(self, account: Account, request: OrderRequest) -> Order:
        order = self._accept(self._admit(account, request))
        self._matcher.start(order)
        self._come_to_rest(order.book)
        return order

    @exact
    def place_oco(self, account: Account, first: OrderRequest, second: OrderRequest) -> tuple[Order, Order]:
        """Two orders, of which the first to trade or trigger cancels the other."""
        one, other = self._admit(account, first), self._admit(account, second)
        if one.book is not other.book or Status.WAITING not in (one.status, other.status):
            raise ValueError("a pair needs one market, and a trigger on at least one order")
        self._matcher.start_together([self._accept(one), self._accept(other)])
        self._come_to_rest(one.book)
        return one, other

    def close_position(self, position: Position, amount: Decimal | None = None, tag: Any = None) -> Order:
        """Close all or part at the market."""
        if not position.size:
            raise Refusal(Reason.NOTHING_TO_REDUCE)
        if amount is not None and amount > position.size:
            raise Refusal(Reason.TOO_LARGE, "amount", position.size)
        request = OrderRequest(
            market=position.market.name,
            side=position.side.opposite,
            amount=position.size if amount is None else amount,
            netting=position.netting,
            leverage=position.leverage,
            isolated=position.isolated,
            currency=position.balance.asset,
            reduce_only=True,
            position=position,
            tag=tag,
        )
        return self.place(position.account, request)

    @exact
    def cancel(self, order: Order, reason: CancelReason = CancelReason.USER) -> Order:
        """Cancel one order. Its sibling, if it has one, stays."""
        self._require_open(order)
        self.cancel_all([order], reason)
        return order

    @exact
    def cancel_all(self, orders: Iterable[Order], reason: CancelReason = CancelReason.USER) -> list[Order]:
        """Cancel those that are open, and give them."""
        cancelled = [order for order in dict.fromkeys(orders) if order.is_open]
        for order in cancelled:
            self._matcher.finish(order, reason)
        for book in dict.fromkeys(order.book for order in cancelled):
            self._come_to_rest(book)
        return cancelled

    @exact
    def replace(self, order: Order, request: OrderRequest) -> Order:
        """Cancel an order and place another, which takes its place in any pair."""
        self._require_open(order)
        if (request.market, request.side) != (order.market.name, order.side):
            raise ValueError("a replacement keeps the market and the side")
        new = self._admit(order.account, request, order)
        self._matcher.finish(order, CancelReason.REPLACED)
        new.parent, new.sibling = order.parent, order.sibling
        if new.sibling is not None:
            new.sibling.sibling = new
        self._matcher.start(self._accept(new))
        self._come_to_rest(new.book)
        return new

    @exact
    def amend(
        self,
        order: Order,
        *,
        amount: Decimal | None = None,
        price: Decimal | None = None,
        trigger_price: Decimal | None = None,
    ) -> Order:
        """Change an order under its own id. It goes to the back of the queue; `amount` includes fills."""
        self._require_open(order)
        given: dict[str, Any] = {"amount": amount, "price": price, "trigger_price": trigger_price}
        request = dataclasses.replace(order.request, **{k: v for k, v in given.items() if v is not None})
        check_terms(request, order.market)
        if order.filled and request.amount <= order.filled:
            raise Refusal(Reason.TOO_SMALL, "amount", order.filled + order.market.step)
        terms: dict[str, Any] = {
            "request": request,
            "amount": request.amount,
            "left": request.amount - order.filled,
            "price": price or order.price,
            "trigger_price": order.trigger_price if order.trail_anchor else request.trigger_price,
            "updated_at": self.clock.now(),
        }
        check_order(dataclasses.replace(order, **terms), order)
        self._matcher.lift(order)
        for name, value in terms.items():
            setattr(order, name, value)
        self._matcher.start(order)
        self._come_to_rest(order.book)
        return order

    def _admit(self, account: Account, request: OrderRequest, replaces: Order | None = None) -> Order:
        book = self.book(request.market)
        check_terms(request, book.market)
        rate = ONE
        if request.currency not in (None, book.market.quote):
            rate = divide(self._rates[book.market.quote], self._rates[request.currency], _RATE_STEP)
        order = draft(account, book, request, self.clock.now(), rate)
        check_order(order, replaces)
        return order

    def _accept(self, order: Order) -> Order:
        if order.request.expires_at is not None:
            expire = functools.partial(self.cancel_all, [order], CancelReason.EXPIRED)
            order.timer = self.clock.call_at(order.request.expires_at, expire)
        return self._matcher.accept(order)

    @staticmethod
    def _require_open(order: Order) -> None:
        if not order.is_open:
            raise Refusal(Reason.ORDER_NOT_OPEN)

    def _come_to_rest(self, book: Book) -> None:
        self._dealer.refill(book)
        while self._matcher.follow_up(book):
            self._dealer.refill(book)

    # The market around the accounts

    @exact
    def move_price(self, market: str, price: Decimal, mark: Decimal | None = None) -> None:
        """Jump to a price. Orders on the way fill at their own prices; triggers fill at the new one."""
        book = self.book(market)
        check_number("price", price, book.market.tick)
        if mark is not None:
            check_number("mark", mark)
        side = Side.BUY if price >= book.last else Side.SELL
        self._dealer.withdraw(book)
        self._dealer.sweep(book, price)
        self._dealer.quote_ladder(book, price)
        amount = max(book.market.min_amount, book.market.step)
        book.record(Trade(self.next_id(), self.clock.now(), price, amount, side))
        self.set_mark(market, mark or price)

    @exact
    def set_mark(self, market: str, price: Decimal) -> None:
        """Set the price that margin and funding are reckoned at. Stops run before liquidation."""
        book = self.book(market)
        check_number("mark", price)
        book.mark = price
        book.triggers.observe(PriceSource.MARK, price)
        self._come_to_rest(book)
        self._liquidate(book)

    @exact
    def set_book(self, market: str, bids: Levels = (), asks: Levels = ()) -> None:
        """Make these the house's only orders, until the price is next moved.

        Accounts' orders stay, and trade if crossed. A last or mark price outside the new spread moves to
        its nearer edge.
        """
        book, bids, asks = self.book(market), sorted(bids, reverse=True), sorted(asks)
        for price, amount in (*bids, *asks):
            check_number("price", price, book.market.tick)
            check_number("amount", amount, book.market.step)
        if bids and asks and bids[0][0] >= asks[0][0]:
            raise Refusal(Reason.CROSSED_BOOK)

        def within_spread(price: Decimal) -> Decimal:
            price = max(price, bids[0][0]) if bids else price
            return min(price, asks[0][0]) if asks else price

        self._dealer.withdraw(book)
        self._dealer.quote(book, Side.BUY, bids)
        self._dealer.quote(book, Side.SELL, asks)
        if within_spread(book.last) != book.last:
            book.last = within_spread(book.last)
            book.triggers.observe(PriceSource.LAST, book.last)
        self.set_mark(market, within_spread(book.mark))

    @exact
    def pay_funding(self, market: str) -> None:
        book = self.book(market)
        book.fundings.append(Funding(self.clock.now(), book.market.funding_rate, book.mark))
        if book.open_interest:
            for account, side in itertools.product(self.accounts.values(), Side):
                for position in account.positions_in(market, side):
                    self._settlement.fund(position)
            self._liquidate(book)

    def _liquidate(self, book: Book) -> None:
        if book.open_interest:
            for account in self.accounts.values():
                self._liquidator.review(account, book)
            # Cross margin reaches into other markets, whose cancelled orders may free house levels.
            for other in self.books.values():
                self._come_to_rest(other)
