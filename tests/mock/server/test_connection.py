"""HTTP as clients in other languages send it."""

import socket
import time
from email.utils import parsedate_to_datetime
from http.client import HTTPResponse
from urllib.parse import urlsplit

import pytest

HEAD = b"POST /toy/orders HTTP/1.1\r\nHost: 127.0.0.1\r\nX-Key: %s\r\n"
BODY = b'{"price":"90"}'
SIZED = b"Content-Length: 14\r\n\r\n"
CHUNKED = b"Transfer-Encoding: chunked\r\n\r\ne\r\n" + BODY + b"\r\n0\r\n\r\n"
H2C = b"Connection: Upgrade, HTTP2-Settings\r\nHTTP2-Settings: AAEAAEAA\r\nUpgrade: h2c\r\n"


@pytest.fixture
def send(mock):
    with socket.create_connection(("127.0.0.1", urlsplit(mock.url).port), timeout=10) as connection:

        def send(*packets):
            for packet in packets:
                connection.sendall(packet)
                time.sleep(0.01)
            with HTTPResponse(connection) as reply:
                reply.begin()
                reply.read()
                return reply.status

        yield send


@pytest.mark.parametrize(
    "packets",
    [[H2C + SIZED + BODY], [H2C + SIZED, BODY], [H2C + SIZED[:-1], b"\n" + BODY], [H2C + CHUNKED], [CHUNKED]],
    ids=["h2c", "h2c, body apart", "h2c, head cut", "h2c, chunked", "chunked"],
)
def test_each_way_to_send_a_body_places_one_order(mock, send, packets):
    head = HEAD % mock.credentials["toy-v1"]["key"].encode()
    assert [send(head, *packets) for _ in range(2)] == [200, 200]
    assert [order["price"] for order in mock.ledger("toy")] == [90, 90]
    assert mock.status()["requests"] == 2


@pytest.mark.parametrize("packet", [b"CONNECT 127.0.0.1:1 HTTP/1.1\r\n\r\n", b"\x16\x03\x01\x02\x00"])
def test_a_call_meant_for_a_proxy_or_for_tls_is_refused(send, packet):
    assert send(packet) == 400


def test_a_refusal_is_dated_by_the_gateways_clock(mock, http):
    mock.set_clock_skew(-86400)
    date = parsedate_to_datetime(http.get("/toy/nowhere").headers["date"])
    assert round((date.timestamp() - time.time()) / 3600) == -24
