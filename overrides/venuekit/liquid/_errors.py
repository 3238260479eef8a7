"""Liquid's three shapes of refusal, as our errors: codes by subject, a message, or plain text."""

from typing import Any

from venuekit._core import Reply, error_class
from venuekit.errors import (
    AuthError,
    DuplicateOrder,
    InsufficientFunds,
    InvalidOrder,
    NonceError,
    OrderNotFound,
    VenueError,
)

_BY_CODE: dict[tuple[str, str], type[VenueError]] = {
    ("client_order_id", "exists"): DuplicateOrder,
    ("user", "not_enough_free_balance"): InsufficientFunds,
    ("user", "not_enough_fund"): InsufficientFunds,
    # Not so a partly filled order: that one is still live.
    ("order", "Can not update non-live order"): OrderNotFound,
}

_BY_TEXT: dict[str, type[VenueError]] = {
    "Nonce is too small": NonceError,
    "is smaller than or equal last nonce": NonceError,
    "API Authentication failed": AuthError,
    "is not in your IP whitelist": AuthError,
    "Order not found": OrderNotFound,
}

# The subjects that blame an order, for calls made with request().
_ORDER_SUBJECTS = {"order", "user", "client_order_id", "leverage_level", "price", "quantity"}
_SETS_TERMS = {"create_order", "edit_order", "close_trade"}
_NAMES_AN_ORDER = {"get_order", "edit_order", "cancel_order"}


def classify(reply: Reply) -> VenueError | None:
    """The error that a reply stands for, or None where its status says it all. Never raises."""
    body = reply.data if isinstance(reply.data, dict) else {}
    succeeded = 200 <= reply.status < 300
    if succeeded and ("id" in body or not ("errors" in body or "message" in body)):
        return None
    if errors := _by_subject(body.get("errors")):
        return _coded(reply, errors, body.get("addition_infos"))

    message = body.get("message")
    text = message if isinstance(message, str) else reply.text.strip()
    known = next((cls for words, cls in _BY_TEXT.items() if words in text), None)
    by_status = error_class(reply.status)
    if known and by_status in (VenueError, AuthError):
        return known(text)
    if succeeded or not isinstance(message, str):
        # An unknown message with HTTP 200 proves no refusal: let it fail as an unreadable success.
        return None
    # The message is in the account's language, so its words may not match.
    not_found = reply.status == 404 and reply.operation in _NAMES_AN_ORDER
    return OrderNotFound(text) if not_found else by_status(text)


def _by_subject(errors: Any) -> dict[str, list[str]]:
    if not isinstance(errors, dict):
        return {}
    lists = {subject: codes if isinstance(codes, list) else [codes] for subject, codes in errors.items()}
    texts = {subject: [code for code in codes if isinstance(code, str)] for subject, codes in lists.items()}
    return {subject: codes for subject, codes in texts.items() if codes}


def _coded(reply: Reply, errors: dict[str, list[str]], bounds: Any) -> VenueError:
    pairs = [(subject, code) for subject, codes in errors.items() for code in codes]
    message = "; ".join(f"{subject}: {code}" for subject, code in pairs)
    if isinstance(bounds, dict):
        message += "".join(f" ({name} {bound})" for name, bound in bounds.items())
    # The table's order ranks the codes, since "exists" means that an order does, whatever else is wrong.
    pair = next((pair for pair in _BY_CODE if pair in pairs), pairs[0])
    cls = error_class(reply.status)
    if cls is VenueError:
        blames_order = reply.operation in _SETS_TERMS or pair[0] in _ORDER_SUBJECTS
        cls = _BY_CODE.get(pair, InvalidOrder if blames_order else VenueError)
    return cls(message, code=pair[1], errors=errors)
