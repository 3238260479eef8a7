"""A small venue with its own spec, so that the mock's server is tested apart from any real adapter."""

import sys
from decimal import Decimal
from typing import ClassVar

import httpx

from venuekit_mock.engine import Exchange, Market, OrderRequest, Refusal, Side
from venuekit_mock.kit import ErrorReply, Problem, Reply, Venue, number, to_decimal
from venuekit_mock.server.catalog import Catalog

STATUSES = {
    Problem.NOT_FOUND: 404,
    Problem.WRONG_METHOD: 405,
    Problem.RATE_LIMITED: 429,
    Problem.UNAVAILABLE: 503,
    Problem.TOO_LARGE: 413,
    Problem.BAD_JSON: 400,
}


def _json(schema):
    return {"description": "JSON.", "content": {"application/json": {"schema": schema}}}


def _operation(name, reply, *, signed=True, **more):
    responses = {"200": _json(reply), "4XX": _json({"type": "object", "required": ["error"]})}
    return {"operationId": name, "security": [{"key": []}] if signed else [], "responses": responses, **more}


def spec():
    order = {"$ref": "#/components/schemas/Order"}
    new_order = {
        "type": "object",
        "required": ["price"],
        "properties": {"price": {"type": ["string", "number"]}, "ref": {"type": "string", "maxLength": 8}},
    }
    order_id = {"name": "id", "in": "path", "required": True, "schema": {"type": "integer"}}
    limits = [{"scope": "time", "limit": 3, "seconds": 600}]
    place = _operation("place", order, requestBody=_json(new_order), **{"x-aliases": ["/toy/orders/"]})
    fields = {"id": {"type": "integer"}, "price": {"type": "number"}, "time": {"type": "integer"}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Toy", "version": "1"},
        "paths": {
            "/toy/orders": {"post": place},
            "/toy/orders/{id}": {"get": _operation("get_order", order, parameters=[order_id])},
            "/toy/orders/count": {"get": _operation("count_orders", {"type": "integer"})},
            "/toy/time": {
                "get": _operation("get_time", {"type": "integer"}, signed=False, **{"x-rate-limit": limits})
            },
        },
        "components": {
            "securitySchemes": {"key": {"type": "apiKey", "in": "header", "name": "X-Key"}},
            "schemas": {"Order": {"type": "object", "required": list(fields), "properties": fields}},
        },
    }


def _view(order):
    return {"id": order.id, "price": number(order.price), "time": order.created_at // 1000}


def place(venue, account, request):
    price = to_decimal(request.body["price"])
    if price is None:
        raise ErrorReply(Reply({"error": "price"}, 422))
    terms = OrderRequest(
        market="A_B", side=Side.BUY, amount=Decimal(1), price=price, client_id=request.body.get("ref")
    )
    return _view(venue.exchange.place(account, terms))


def get_order(venue, account, request):
    if request.params["id"] not in account.orders:
        raise ErrorReply(Reply({"error": "no such order"}, 404))
    return _view(account.orders[request.params["id"]])


def count_orders(venue, account, request):
    return len(account.orders)


def get_time(venue, account, request):
    return venue.context.gateway_ms()


class Toy(Venue):
    handlers: ClassVar = {"toy-v1": [sys.modules[__name__]]}

    def __init__(self, context):
        cent = Decimal("0.01")
        market = Market(name="A_B", base="A", quote="B", price=Decimal(100), tick=cent, step=cent)
        super().__init__(context, Exchange([market], context.clock))

    def add_account(self, name):
        self.exchange.open_account(name)
        return {"toy-v1": {"key": f"secret-of-{name}"}}

    def fund_default_account(self, account):
        self.exchange.deposit(account, "B", Decimal(100_000))

    def handle(self, request, handler):
        account = None
        if request.operation.signed:
            account = self.exchange.accounts.get((request.header("X-Key") or "").removeprefix("secret-of-"))
            if account is None:
                return Reply({"error": "key"}, 401)
            request.account = account.name
        if violations := request.violations():
            return Reply({"error": [violations[0].field, violations[0].keyword]}, 422)
        try:
            return Reply(handler(self, account, request))
        except Refusal as refusal:
            return Reply({"error": refusal.reason}, 422)

    def error(self, request, problem, detail):
        return Reply({"error": detail}, STATUSES[problem])


CATALOG = Catalog({"toy": Toy}, {"toy-v1": spec()})


def client(mock):
    headers = {"X-Key": mock.credentials["toy-v1"]["key"]}
    # Plain HTTP only, and loading certificates would cost more than most of these tests.
    return httpx.Client(base_url=mock.url, headers=headers, verify=False, trust_env=False)
