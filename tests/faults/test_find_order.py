"""find_order gives the right order, or None, or an error: never a guess."""

import json
from itertools import count

import httpx
import pytest

from tests.faults.venues import (
    MINE,
    PLACE,
    client_on,
    find,
    place,
)
from tests.support import edgex_stub, liquid, whitebit
from venuekit import NetworkError, VenueKitError
from venuekit.whitebit import WhiteBITV1

SPOILT = [
    (200, ""),
    (200, "null"),
    (200, "<html></html>"),
    (200, '{"message":"Maintenance"}'),
    (204, ""),
    (302, ""),
    (403, "<html>Blocked</html>"),
    (404, "<html>Not Found</html>"),
]


@pytest.mark.parametrize(("venue", "looks"), [("whitebit", 3), ("edgex", 2), ("liquid", 2)])
def test_spoilt_look_is_never_taken_for_not_found(mock_exchange, venue, looks):
    options = mock_exchange.credentials[{"whitebit": "whitebit-v4"}.get(venue, f"{venue}-v2")]
    options |= {"base_url": mock_exchange.url, "clock": None}

    def ending(spoilt_look, status, text):
        numbers = count()

        def answer(request):
            spoilt = next(numbers) == spoilt_look
            return httpx.Response(status, text=text) if spoilt else wire.handle_request(request)

        try:
            return find(client_on(venue, answer, **options), venue, "mine")
        except VenueKitError as error:
            return error

    with httpx.HTTPTransport() as wire:
        assert ending(looks, 500, "") is None
        assert [(look, *reply) for look in range(looks) for reply in SPOILT if not ending(look, *reply)] == []


def test_liquid_does_not_pass_another_order_off_as_the_one_asked_for():
    order = json.loads(liquid.example("create_order")["response_text"])
    other, wanted = (
        order | {"id": 1, "client_order_id": "grid"},
        order | {"id": 2, "client_order_id": "grid.1"},
    )

    def answer(request):
        return httpx.Response(
            200, json={"models": [other, wanted]} if request.url.path == "/orders" else other
        )

    assert client_on("liquid", answer).find_order(client_order_id="grid.1").id == 2


@pytest.mark.parametrize("kind", [whitebit.WhiteBIT, WhiteBITV1])
def test_oco_pair_is_found_although_earlier_ones_finish_between_pages(kind):
    legs = [whitebit.ORDER | {"clientOrderId": "mine" if n == 100 else "other"} for n in range(120)]
    stop = {"activation_price": "41000"}
    pairs = [{"id": n, "take_profit": leg, "stop_loss": leg | stop} for n, leg in enumerate(legs)]

    def answer(path, body):
        if path != "oco-orders":
            return []
        page = pairs[body["offset"] :][: body["limit"]]
        del pairs[:5]
        return page

    assert whitebit.client_on(whitebit.venue(answer), kind).find_order(**MINE)


def test_search_through_endless_pages_ends_at_the_timeout():
    cursors = iter(range(100_000))
    stub = edgex_stub.Stub(
        getOrderByClientOrderId=[],
        getHistoryOrderPage=lambda request: {"dataList": [], "nextPageOffsetData": str(next(cursors))},
    )
    with pytest.raises(NetworkError, match="timeout"):
        edgex_stub.connect(stub, timeout=0.2).find_order(client_order_id="mine")


@pytest.mark.parametrize("venue", PLACE)
def test_odd_ids_are_refused_or_found_again(mock_exchange, venue):
    client, found = getattr(mock_exchange, venue), []
    for odd in [
        "a.1",
        "a/cancel",
        "..",
        "a?b=c",
        "a#b",
        "a&b=c",
        "a b",
        " a",
        "a+b",
        "%61",
        "a,b",
        "é",
        "0",
        "a",
    ]:
        try:
            place(client, venue, client_order_id=odd)
        except ValueError:
            continue
        found.append(find(client, venue, odd).client_order_id)
        assert found[-1] == odd
    assert found == [row["client_order_id"] for row in mock_exchange.ledger(venue) if row["client_order_id"]]
    assert len(found) >= 3
