"""An order for each venue, and clients whose venue is a function."""

import httpx

from tests.support import edgex_stub, liquid, whitebit

MARKET = {"market": "BTC_USDT"}
WHITEBIT_ORDER = MARKET | {"side": "buy", "amount": "0.01", "price": "50000"}
LIQUID_ORDER = {"order_type": "limit", "product_id": 1, "side": "buy", "quantity": "0.01", "price": "35000"}
EDGEX_ORDER = {"contract_id": "30000001", "side": "BUY", "size": "0.01", "price": "90000"}
PLACE = {
    "whitebit": ("create_limit_order", WHITEBIT_ORDER),
    "edgex": ("create_order", EDGEX_ORDER),
    "liquid": ("create_order", LIQUID_ORDER),
}
MINE = MARKET | {"client_order_id": "mine"}


def place(client, venue, **more):
    method, terms = PLACE[venue]
    return getattr(client, method)(**terms | more)


def find(client, venue, client_order_id):
    return client.find_order(client_order_id=client_order_id, **(MARKET if venue == "whitebit" else {}))


def client_on(venue, answer, **options):
    connect = {"whitebit": whitebit.client_on, "edgex": edgex_stub.connect, "liquid": liquid.liquid}[venue]

    def handle(request):
        if request.url.path.endswith("getMetaData"):
            return httpx.Response(200, json={"code": "SUCCESS", "data": edgex_stub.metadata()})
        return answer(request)

    return connect(httpx.MockTransport(handle), **options)
