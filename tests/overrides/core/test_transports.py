"""The same behaviour over every transport, sync and async, against real sockets."""

import gzip
import hmac
import time
import tracemalloc
from decimal import Decimal
from functools import cache

import pytest

from tests.support.plain_venue import SECRET
from tests.support.wire import hang_up, raw, refusing_port, reset, silence, trickle
from venuekit import (
    AuthError,
    InsufficientFunds,
    NetworkError,
    OutcomeUnknown,
    RateLimited,
    ResponseMismatch,
    VenueError,
    VenueUnavailable,
)
from venuekit._core import raw_call

pytestmark = pytest.mark.usefixtures("waits")
own_pools = pytest.mark.parametrize("transport", ["default", "async-default", "fast", "async-fast"])

CHUNKED = b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n"
PACKED = gzip.compress(b'{"ok":true}')
LIMIT = 16 * 1024 * 1024

# What goes wrong after the request has arrived, and what a read raises for it.
FAULTS = {
    "hang-up": (hang_up(), NetworkError),
    "reset": (reset, NetworkError),
    "cut-off headers": (hang_up(raw()[:20]), NetworkError),
    "cut-off body": (hang_up(raw()[:-3]), NetworkError),
    "cut-off chunks": (hang_up(CHUNKED + b'b\r\n{"ok":true}\r\n'), NetworkError),
    "cut-off refusal": (hang_up(raw(400, {"error": "funds"})[:-3]), NetworkError),
    "not HTTP": (hang_up(b"SSH-2.0\r\n\r\n"), NetworkError),
    "two lengths": (
        hang_up(b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\nContent-Length: 3\r\n\r\n{} "),
        NetworkError,
    ),
    "another protocol": (b"HTTP/1.1 101 X\r\nConnection: upgrade\r\nUpgrade: h2c\r\n\r\n", NetworkError),
    "only an interim reply": (hang_up(b"HTTP/1.1 100 Continue\r\n\r\n"), NetworkError),
    "500": (raw(500, b""), VenueUnavailable),
    "503 with a wait": (raw(503, b"<html>", Retry_After=0), VenueUnavailable),
    "503 with odd headers": (raw(503, b"", Retry_After="\xff\xe9", Date="\xff"), VenueUnavailable),
    "502 in a refusal's words": (raw(502, {"error": "funds"}), InsufficientFunds),
    "408": (raw(408, b""), VenueUnavailable),
    "internal error under 200": (raw(200, {"error": "internal"}), VenueUnavailable),
    "redirect": (raw(307, b"", Location="/elsewhere"), VenueError),
    "see other": (raw(303, b"", Location="/elsewhere"), VenueError),
    "HTML under 200": (raw(200, b"<html>"), ResponseMismatch),
    "NaN": (raw(200, b'{"ok":NaN}'), ResponseMismatch),
    "absurd exponent": (raw(200, b'{"ok":1e999999}'), ResponseMismatch),
    "absurd integer": (raw(200, b'{"ok":%s}' % (b"9" * 300)), ResponseMismatch),
    "deep nesting": (raw(200, b"[" * 100_000), ResponseMismatch),
    "not UTF-8": (raw(200, b'{"ok":"\xff"}'), ResponseMismatch),
    "corrupt gzip": (raw(200, b"not gzip", Content_Encoding="gzip"), ResponseMismatch),
    "cut-off gzip": (raw(200, PACKED[:-9], Content_Encoding="gzip"), ResponseMismatch),
    "unknown encoding": (raw(200, b"{}", Content_Encoding="br"), ResponseMismatch),
}


def test_what_was_signed_is_what_arrives(make_client, server):
    query = {"ids": ["1", "2"], "note": "a b&c=d#'é\r\n", "on": True, "absent": None}
    make_client().request("POST", "/a b/é", query=query, body={"amount": Decimal("1.9E-7"), "text": "é"})
    (seen,) = server.requests
    assert seen.target == "/a%20b/%C3%A9?ids=1,2&note=a%20b%26c%3Dd%23%27%C3%A9%0D%0A&on=true"
    assert seen.content == b'{"amount":"0.00000019","text":"\\u00e9"}'
    assert seen.headers["content-type"] == "application/json"
    assert seen.headers["host"] == f"127.0.0.1:{server.port}"
    signed = (seen.headers["x-nonce"] + seen.target).encode() + seen.content
    assert seen.headers["x-signature"] == hmac.new(SECRET.encode(), signed, "sha256").hexdigest()


def test_base_url_may_have_a_path_and_a_put_no_body(make_client, server):
    make_client(server.url + "/gateway/").request("PUT", "/cancel")
    (seen,) = server.requests
    assert (seen.target, seen.headers["content-length"]) == ("/gateway/cancel", "0")


def test_numbers_are_exact(make_client, server):
    server.play(
        raw(body=b"[0.1,1.10,1.3e-7,97734.426609240472316741943359375,123456789012345678901234567890]")
    )
    assert repr(make_client().read()) == (
        "[Decimal('0.1'), Decimal('1.10'), Decimal('1.3E-7'), "
        "Decimal('97734.426609240472316741943359375'), 123456789012345678901234567890]"
    )


def test_every_framing_is_read(make_client, server):
    framings = [
        CHUNKED + b'5\r\n{"ok"\r\n6\r\n:true}\r\n0\r\n\r\n',
        CHUNKED + b'b\r\n{"ok":true}\r\n0\r\nContent-Encoding: gzip\r\n\r\n',
        raw(body=PACKED, Content_Encoding="gzip"),
        b"HTTP/1.1 103 Early Hints\r\n\r\n" + raw(),
        hang_up(raw(Connection="close")),
        hang_up(b'HTTP/1.0 200 OK\r\n\r\n{"ok":true}'),
        raw(body=b'\xef\xbb\xbf{"ok":true}'),
    ]
    server.play(*framings)
    client = make_client(max_retries=0)
    assert [client.order() for _ in framings] == [{"ok": True}] * len(framings)


def test_a_write_that_may_have_happened_is_never_sent_again(make_client, server):
    client = make_client()
    for count, (name, (cue, _)) in enumerate(FAULTS.items(), 1):
        client.read()  # a reused connection is where libraries like to retry
        server.play(cue)
        with pytest.raises(OutcomeUnknown) as caught:
            client.order()
        assert len(server.requests) == 2 * count, name
        assert caught.value.client_order_id == server.requests[-1].body["id"], name


def test_a_read_is_retried_only_where_that_can_help(make_client, server):
    for name, (cue, expected) in FAULTS.items():
        server.default, server.requests = cue, []
        with pytest.raises(expected) as caught:
            make_client(max_retries=1).read()
        assert type(caught.value) is expected, name
        assert len(server.requests) == (2 if expected in (NetworkError, VenueUnavailable) else 1), name
        assert len({seen.headers["x-signature"] for seen in server.requests}) == len(server.requests), name


def test_a_write_with_no_connection_is_tried_again_and_is_known_not_to_have_happened(make_client):
    attempts = []
    with refusing_port() as holder, pytest.raises(NetworkError, match="not sent"):
        make_client(f"http://127.0.0.1:{holder.getsockname()[1]}", on_attempt=attempts.append).order()
    assert [attempt.number for attempt in attempts] == [1, 2, 3, 4]


def test_a_handshake_that_never_ends_is_known_not_to_have_sent(make_client):
    with refusing_port() as mute:
        client = make_client(f"https://127.0.0.1:{mute.getsockname()[1]}", timeout=0.5, max_retries=0)
        with pytest.raises(NetworkError):
            client.read()  # loads the certificates, which could otherwise use up the short timeout
        mute.listen()
        with pytest.raises(NetworkError, match="not sent"):
            client.order()


def test_a_refused_write_is_signed_afresh_with_the_same_id(make_client, server):
    server.play(raw(429, b"slow down"), raw(429, {"error": "nonce"}))
    assert make_client().order() == {"ok": True}
    assert len({seen.body["id"] for seen in server.requests}) == 1
    assert len({seen.headers["x-nonce"] for seen in server.requests}) == 3


def test_a_lost_reply_after_a_refusal_is_unknown(make_client, server):
    server.play(raw(429, b""), hang_up())
    with pytest.raises(OutcomeUnknown):
        make_client().order()
    assert len(server.requests) == 2


def test_a_challenge_is_not_answered_by_the_users_own_auth(make_client, server):
    server.play(raw(401, b"no", WWW_Authenticate='Digest realm="r", nonce="n"'))
    with pytest.raises(AuthError):
        make_client().order()
    assert len(server.requests) == 1


def test_a_long_wait_is_raised_with_its_length(make_client, server):
    server.play(raw(429, b"", Retry_After=120))
    with pytest.raises(RateLimited) as caught:
        make_client().order()
    assert (caught.value.retry_after, len(server.requests)) == (120, 1)


def test_connections_are_reused(make_client, server):
    client = make_client()
    for _ in range(20):
        client.order()
    assert len(server.connections) == 1


@pytest.mark.parametrize("extra", [raw(body=b'"unasked"'), b"junk"], ids=["reply", "junk"])
@own_pools
def test_what_follows_a_reply_does_not_pass_for_the_next(make_client, server, extra):
    server.play(raw() + extra)
    client = make_client(max_retries=0)
    assert [client.order(), client.order()] == [{"ok": True}] * 2
    assert len(server.connections) == 2


@pytest.mark.parametrize("value", ["a\r\nX-Other: b", "a\nb", "a\rb", "a\0b"])
@own_pools
def test_a_header_cannot_start_another(make_client, server, value):
    call = raw_call("POST", "/order")
    call.headers["X-Note"] = value
    with pytest.raises(NetworkError, match="not sent"):
        make_client(max_retries=0)._call(call)
    assert not server.requests


@pytest.mark.parametrize("start", [b"HTTP/1.1 200 OK\r\n", CHUNKED + b"0\r\n"], ids=["headers", "trailers"])
def test_headers_without_end_are_refused(make_client, server, start):
    def cue(connection, request):
        connection.sendall(start)
        while True:
            connection.sendall(b"X-More: %b\r\n" % (b"x" * 4000))

    server.play(cue)
    with pytest.raises(NetworkError, match="too long"):
        make_client(max_retries=0).read()


@pytest.mark.parametrize("transport", ["async-fast"])  # whose connections keep one timer
def test_a_call_is_not_held_to_an_earlier_calls_deadline(make_client, server):
    make_client().read()  # so that imports do not use up the short timeout
    client = make_client(timeout=2, max_retries=0)
    client.read()
    time.sleep(1.8)
    server.play(lambda connection, request: time.sleep(0.4) or raw())
    assert client.order() == {"ok": True}


def test_a_connection_that_the_server_closed_is_not_written_to(make_client, server):
    client = make_client(max_retries=0)
    client.order()
    server.hang_up_on_all()
    time.sleep(0.1)
    assert client.order() == {"ok": True}
    assert len(server.requests) == 2


@pytest.mark.parametrize(
    "cue",
    [silence, trickle(b"HTTP/1.1 200 OK\r\nX-Slow: "), trickle(raw(body=b"x" * 9999)[:-9999])],
    ids=["silence", "trickling headers", "trickling body"],
)
def test_the_deadline_is_for_the_whole_call(make_client, server, cue):
    # None of these replies ends for minutes, so returning at all is the proof.
    make_client().read()  # so that imports do not use up the short timeout
    client = make_client(timeout=1)  # which the healthy read below must also meet, on a busy machine
    server.play(cue)
    with pytest.raises(OutcomeUnknown, match="timeout"):
        client.order()
    assert client.read() == {"ok": True}


@cache
def bomb():
    return gzip.compress(bytes(4 * LIMIT), 6)


def endless(connection, request):
    connection.sendall(CHUNKED)
    while True:
        connection.sendall(b"10000\r\n" + b" " * 0x10000 + b"\r\n")


@pytest.mark.parametrize("kind", ["bomb", "endless"])
def test_a_huge_reply_is_refused_in_bounded_memory(make_client, server, kind):
    client = make_client(timeout=30)
    server.play(raw(body=bomb(), Content_Encoding="gzip") if kind == "bomb" else endless)
    tracemalloc.start()
    try:
        with pytest.raises(ResponseMismatch, match="larger than 16 MiB"):
            client.read()
        assert tracemalloc.get_traced_memory()[1] < 3 * LIMIT
    finally:
        tracemalloc.stop()
    assert client.read() == {"ok": True}


def test_a_closed_client_sends_nothing(transport, make_client, server):
    client = make_client()
    client.read()
    client.aclose() if transport.startswith("async") else client.close()
    with pytest.raises(RuntimeError, match="closed"):
        client.order()
    assert len(server.requests) == 1
