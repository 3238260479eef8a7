"""A checked request, as the handlers see it."""

import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import Any, TypeVar

from venuekit_mock.engine import Exchange
from venuekit_mock.kit import ErrorReply, Reply, Request, Violation, to_decimal, to_int

from .errors import not_found, refused
from .products import BY_ID, Product
from .traders import Trader

Json = dict[str, Any]
T = TypeVar("T")

_TAKE_A_WRAPPER = ("create_order", "edit_order")
_FLAGS = ("perpetual", "full", "with_details")
# Production answered with this filler, whatever the number of rows.
_TOTAL_PAGES = 10_000


def body_fields(request: Request) -> Json:
    """The body's fields, whether flat or inside `order`. A null counts as absent."""
    body = request.body
    if request.operation.id in _TAKE_A_WRAPPER and isinstance(body, dict) and "order" in body:
        body = body["order"]
    return (
        {name: value for name, value in body.items() if value is not None} if isinstance(body, dict) else {}
    )


def checked_fields(request: Request) -> Json:
    """The parameters and the body in one map, once they fit the spec."""
    fields = body_fields(request) if request.operation.body_schema else {}
    if request.operation.id == "close_trade" and "closed_quantity" in request.params:
        fields.setdefault("closed_quantity", request.params["closed_quantity"])
    if isinstance(request.body, dict) or not request.raw_body:
        request.body = {"order": fields} if request.operation.id == "edit_order" else fields
        request.raw_body = request.raw_body or b"{}"

    errors: dict[str, list[str]] = {}
    for violation in request.violations():
        if not violation.field:
            raise ErrorReply(Reply({"message": "Bad request: the body must be a JSON object"}, 400))
        if code := _code(violation, request.params | fields):
            errors.setdefault(violation.field, [code])
    if errors:
        raise ErrorReply(Reply({"errors": errors}, 422))
    # A body cannot name another order than the path does, nor a query stand in for the body.
    return fields | request.path_params if request.operation.body_schema else request.params


def _code(violation: Violation, fields: Json) -> str | None:
    name = violation.field
    value = fields.get(name)
    # The venue takes more here than the spec lets clients send. A bad id is simply not found.
    if name in ("id", "client_order_id") or (name in _FLAGS and value in ("0", "1", "true", "false")):
        return None
    if violation.keyword == "required":
        return "required"
    if name == "leverage_level":
        return "not_valid"
    number = to_decimal(value)
    return (
        "must_be_positive"
        if name in ("price", "quantity") and number is not None and number <= 0
        else "invalid"
    )


@dataclass(slots=True)
class Call:
    exchange: Exchange
    fields: Json
    signer: Trader | None

    @property
    def trader(self) -> Trader:
        assert self.signer is not None
        return self.signer

    def flag(self, name: str) -> bool:
        return self.fields.get(name) in (1, "1", "true")

    def decimal(self, name: str) -> Decimal | None:
        if name not in self.fields:
            return None
        number = to_decimal(self.fields[name])
        if number is None:
            raise refused(name)
        if number <= 0:
            raise refused(name, "must_be_positive")
        return number

    def required(self, name: str) -> Decimal:
        number = self.decimal(name)
        if number is None:
            raise refused(name, "required")
        return number

    def product(self, name: str) -> Product:
        product = BY_ID.get(to_int(self.fields[name]))
        if product is None:
            raise not_found("Product")
        return product

    def wants(self, **facts: object) -> bool:
        """Whether a row with these facts passes the filters that were sent."""
        for name, fact in facts.items():
            wanted = self.fields.get(name)
            if wanted is not None and (to_int(wanted) if isinstance(fact, int) else wanted) != fact:
                return False
        return True

    def page(self, rows: Iterable[T], write: Callable[[T], Json]) -> Json:
        limit, page = self.fields.get("limit", 20), self.fields.get("page", 1)
        start = min((page - 1) * limit, sys.maxsize - limit)
        models = [write(row) for row in islice(rows, start, start + limit)]
        return {"models": models, "current_page": page, "total_pages": _TOTAL_PAGES}
