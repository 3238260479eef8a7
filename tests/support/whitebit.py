"""WhiteBIT clients whose venue is a function, and rows in the venue's shapes."""

import json

import httpx

from venuekit.whitebit import WhiteBIT

KEYS = {"api_key": "dummy-api-key", "api_secret": "dummy-api-secret"}
LIMIT = {"market": "BTC_USDT", "side": "buy", "amount": "0.01", "price": "40000"}
_TOTALS = LIMIT | {
    "clientOrderId": "mine",
    "type": "limit",
    "dealMoney": "0",
    "dealStock": "0",
    "dealFee": "0",
}
ORDER = _TOTALS | {"orderId": 7, "timestamp": 1700000000.5, "left": "0.01", "status": "OPEN"}
FINISHED = {key: value for key, value in _TOTALS.items() if key != "market"} | {
    "id": 7,
    "ctime": 1700000000.5,
    "ftime": 1700000009.25,
    "status": "CANCELED",
}


def client_on(transport, kind=WhiteBIT, **options):
    http = httpx.AsyncClient if kind.__name__.startswith("Async") else httpx.Client
    defaults = KEYS | {"base_url": "http://127.0.0.1:1", "max_retries": 0, "rate_limit": False}
    return kind(http_client=http(transport=transport, trust_env=False), **defaults | options)


def venue(answer):
    """A transport that asks `answer(path, body)` for JSON or a Response, and keeps both in `.calls`."""

    def handle(request):
        call = request.url.path.removeprefix("/api/v4/"), json.loads(request.content or "null")
        transport.calls.append(call)
        reply = answer(*call)
        return reply if isinstance(reply, httpx.Response) else httpx.Response(200, json=reply)

    transport = httpx.MockTransport(handle)
    transport.calls = []
    return transport


def always(status, body, headers=None):
    content = body if isinstance(body, str) else json.dumps(body)
    return venue(lambda *_: httpx.Response(status, content=content, headers=headers))


def refusal(code, field, text, message="Validation failed"):
    return {"code": code, "message": message, "errors": {field: [text]}}
