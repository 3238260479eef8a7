"""Each signing hook over real connections, where httpx does more than it does for a MockTransport."""

from importlib import import_module

import httpx
import pytest

from venuekit.edgex import EdgeXAuth, EdgeXV1Auth
from venuekit.liquid import LiquidAuth
from venuekit.whitebit import WhiteBITAuth

BID = {"contract_id": 30000001, "side": "BUY", "size": "0.001", "price": "95000"}
each_api = pytest.mark.parametrize(
    ("api", "hook", "read"),
    [
        ("whitebit-v4", WhiteBITAuth, "get_balances"),
        ("whitebit-v1", WhiteBITAuth, "get_balances"),
        ("edgex-v2", EdgeXAuth, "get_collateral_by_coin_id"),
        ("edgex-v1", EdgeXV1Auth, "get_collateral_by_coin_id"),
        ("liquid-v2", LiquidAuth, "get_balances"),
    ],
)


def package_of(api):
    return import_module(f"{api.replace('-', '_')}_client")


@each_api
@pytest.mark.anyio
async def test_generated_package_works_alone_sync_and_async(mock_exchange, api, hook, read):
    options = {"base_url": mock_exchange.url, "auth": hook(**mock_exchange.credentials[api])}
    with package_of(api).Client(**options) as client:
        funds = getattr(client, read)()
    async with package_of(api).AsyncClient(**options) as client:
        assert await getattr(client, read)() == funds
    assert funds


@pytest.mark.anyio
async def test_edgex_hook_signs_an_async_order(mock_exchange):
    auth = EdgeXAuth(**mock_exchange.credentials["edgex-v2"])
    async with package_of("edgex-v2").AsyncClient(base_url=mock_exchange.url, auth=auth) as client:
        order = await client.create_order(**BID)
        assert [each.id async for each in client.iter_active_orders()] == [order.order_id]


def test_edgex_hook_takes_a_numeric_contract_and_a_post_with_no_body(mock_exchange):
    auth = EdgeXAuth(**mock_exchange.credentials["edgex-v2"])
    terms = {"contractId": 30000001, "side": "BUY", "size": "0.001", "price": "95000", "type": "LIMIT"}
    with httpx.Client(base_url=f"{mock_exchange.url}/api/v2/private/order", auth=auth) as http:
        order_id = http.post("/createOrder", json=terms).json()["data"]["orderId"]
        assert http.post("/cancelAllOrder").json()["data"] == {"cancelResultMap": {order_id: "SUCCESS"}}
