"""Positions, their terms, and what changed them. The venue's term is the engine's position."""

from collections.abc import Sequence
from functools import partial
from operator import attrgetter

from venuekit_mock.adapters.edgex.call import Call, Json, ms
from venuekit_mock.adapters.edgex.transactions import changes_of, position_transaction, position_type, signed
from venuekit_mock.engine import ZERO, Account, ChangeKind, Entry, Position, Side


def terms_by_market(account: Account) -> dict[str, list[Position]]:
    """Oldest first, so only the last of a market can be open."""
    found: dict[str, list[Position]] = {}
    for term in account.positions.values():
        found.setdefault(term.market.name, []).append(term)
    return found


def position_row(call: Call, terms: list[Position]) -> Json:
    latest = terms[-1]
    held = signed(latest.held, latest.side)
    row = {
        **call.owner(),
        "contractId": call.contract_id(latest.market),
        **dict(zip(("openSize", "openValue", "openFee", "fundingFee"), held, strict=True)),
        "createdTime": ms(terms[0].opened_at),
        "updatedTime": ms(latest.updated_at),
    }
    for name, side in (("long", Side.BUY), ("short", Side.SELL)):
        own = [term for term in terms if term.side is side]
        row |= {
            f"{name}TermCount": len(own),
            f"{name}TermStat": _totals(own[-1:]),
            f"{name}TermCreatedTime": ms(own[-1].opened_at if own else None),
            f"{name}TermUpdatedTime": ms(own[-1].updated_at if own else None),
            f"{name}TotalStat": _totals(own),
        }
    if call.version == 2:
        row |= {
            "marginMode": str(int(call.trader.isolated.get(latest.market.name, False))),
            "isolatedMargin": latest.margin if latest.isolated else ZERO,
            "isLiquidating": False,
        }
    return row


def _totals(terms: Sequence[Position]) -> Json:
    sign = terms[0].side.sign if terms else 1

    def total(name: str, sign: int) -> object:
        return sum((getattr(term, name) for term in terms), ZERO) * sign

    return {
        "cumOpenSize": total("opened_size", sign),
        "cumOpenValue": total("opened_value", sign),
        "cumOpenFee": total("opened_fee", -1),
        "cumCloseSize": total("closed_size", -sign),
        "cumCloseValue": total("closed_value", -sign),
        "cumCloseFee": total("closed_fee", -1),
        "cumFundingFee": total("funding", 1),
        "cumLiquidateFee": total("liquidation_fee", -1),
    }


def get_position_by_contract_id(call: Call) -> list[Json]:
    return [
        position_row(call, terms)
        for terms in terms_by_market(call.account).values()
        if call.allows("contractIdList", call.contract_id(terms[0].market))
    ]


def get_position_term_page(call: Call) -> Json:
    span, long = call.span(), call.args.get("filterIsLongPosition")
    chosen = (
        term
        for term in reversed(call.account.positions.values())
        if term.opened_at in span
        and call.allows_contract(term.market)
        and long in (None, term.side is Side.BUY)
    )

    def show(term: Position) -> Json:
        return {
            **call.owner(),
            "contractId": call.contract_id(term.market),
            "termCount": term.term,
            **_totals([term]),
            "createdTime": ms(term.opened_at),
            "updatedTime": ms(term.updated_at),
            "currentLeverage": term.leverage,
        }

    return call.page(chosen, attrgetter("id"), show)


def get_position_transaction_page(call: Call) -> Json:
    span = call.span()
    only = {"filterCloseOnly": ChangeKind.CLOSE, "filterOpenOnly": ChangeKind.OPEN}
    needed = {kind for name, kind in only.items() if call.args.get(name)}

    def wanted(entry: Entry) -> bool:
        changes = changes_of(entry)
        return (
            bool(changes)
            and entry.time in span
            and call.allows_contract(changes[0].position.market)
            and call.allows("filterTypeList", position_type(entry))
            and needed <= {change.kind for change in changes}
        )

    chosen = filter(wanted, reversed(call.account.ledger))
    return call.page(chosen, attrgetter("id"), partial(position_transaction, call))


def get_position_transaction_by_id(call: Call) -> list[Json]:
    ids = set(call.args.get("positionTransactionIdList", ()))
    return [
        position_transaction(call, entry)
        for entry in call.account.ledger
        if (changes := changes_of(entry)) and str(changes[0].id) in ids
    ]
