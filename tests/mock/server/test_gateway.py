import socket
import time
from collections import Counter
from urllib.parse import urlsplit

import httpx
import pytest

from tests.support import toy_venue
from venuekit_mock import MockExchange
from venuekit_mock.kit.exact_json import MAX_BODY_BYTES
from venuekit_mock.server import state


def place(http, **more):
    return http.post("/toy/orders", json={"price": "90", **more})


def raw_exchange(mock, data):
    address = urlsplit(mock.url)
    with socket.create_connection((address.hostname, address.port), timeout=10) as connection:
        try:
            connection.sendall(data)
            return connection.recv(4096)
        except ConnectionError:
            return b""


def test_aliases_and_path_parameters_reach_their_operation(http):
    order = http.post("/toy/orders/", json={"price": "90"}).json()
    assert http.get(f"/toy/orders/{order['id']}").json() == order
    assert http.get("/toy/orders/count").json() == 1


def test_the_venue_words_an_unknown_path_or_method(http):
    assert (http.get("/toy/nothing").status_code, http.get("/").json()) == (
        404,
        {"error": "there is no such path"},
    )
    reply = http.delete("/toy/orders")
    assert (reply.status_code, reply.headers["Allow"]) == (405, "POST")


def test_a_bug_in_a_handler_is_a_logged_500_and_the_server_goes_on(mock, http, monkeypatch, caplog):
    monkeypatch.setattr(toy_venue, "_view", None)
    assert place(http).status_code == 500
    assert "toy-v1 place failed" in caplog.text
    assert http.get("/toy/time").status_code == 200


def test_a_body_declared_too_large_is_refused_before_it_is_sent(mock):
    head = b"POST /toy/orders HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999999999\r\n\r\n"
    assert raw_exchange(mock, head).startswith(b"HTTP/1.1 413")


def test_the_size_limit_holds_for_a_chunked_body(http):
    body = b'{"price": "90"}'.ljust(MAX_BODY_BYTES)
    assert http.post("/toy/orders", content=iter([body])).status_code == 200
    assert http.post("/toy/orders", content=iter([body, b" "])).status_code == 413


def test_endless_headers_close_the_connection(mock):
    reply = raw_exchange(mock, b"GET /toy/time HTTP/1.1\r\nX-Long: " + b"a" * 8 * MAX_BODY_BYTES)
    assert reply == b"" or reply.startswith(b"HTTP/1.1 400")


@pytest.mark.parametrize(
    "body", ['{"price": 1e999999}', "[" * 5000, "{"], ids=["exponent", "nesting", "cut off"]
)
def test_a_body_past_a_limit_reaches_no_handler(mock, http, body):
    assert http.post("/toy/orders", content=body).status_code == 400
    assert mock.ledger("toy") == []


def test_the_specs_rate_limit_is_kept_counted_and_ended_by_the_clock(mock, http):
    replies = [http.get("/toy/time") for _ in range(5)]
    assert [reply.status_code for reply in replies] == [200, 200, 200, 429, 429]
    assert 500 < int(replies[-1].json()["error"]) <= 600
    assert place(http).status_code == 200
    assert mock.status()["rate_limited"] == 2
    mock.advance_clock(600)
    assert http.get("/toy/time").status_code == 200


def test_rate_limits_can_be_turned_off(mock, http):
    mock.set_rate_limits(False)
    assert {http.get("/toy/time").status_code for _ in range(5)} == {200}


@pytest.mark.parametrize(
    ("kind", "status", "booked"),
    [
        ("delay", 200, 2),
        ("rate_limit", 429, 0),
        ("unavailable", 503, 0),
        ("html", 200, 0),
        ("drop_before", None, 0),
        ("drop_after", None, 2),
    ],
)
def test_a_fault_hits_the_next_calls_of_its_operation_only(mock, http, caplog, kind, status, booked):
    mock.inject_fault("toy-v1", "place", kind, count=2, seconds=0.01)
    assert http.get("/toy/orders/count").json() == 0
    for _ in range(2):
        if status is None:
            with pytest.raises((httpx.RemoteProtocolError, httpx.ReadError)):
                place(http, ref="lost")
        else:
            reply = place(http, ref="lost")
            assert (reply.status_code, reply.text.startswith("<")) == (status, kind == "html")
    assert [order["client_order_id"] for order in mock.ledger("toy")] == ["lost"] * booked
    assert "id" in place(http).json()
    logged = [(row["fault"], row["status"]) for row in mock.requests()[1:]]
    assert logged == [(kind, status), (kind, status), (None, 200)]
    assert mock.status()["rate_limited"] == 0
    assert not [record for record in caplog.records if record.levelname == "ERROR"]


def test_a_delayed_order_is_booked_after_its_caller_gave_up_and_holds_up_nobody(mock, http):
    mock.inject_fault("toy-v1", "place", "delay", seconds=3600)
    mock.inject_fault("toy-v1", "place", "delay", seconds=1)
    for _ in range(2):
        with pytest.raises(httpx.ReadTimeout):
            http.post("/toy/orders", json={"price": "90"}, timeout=httpx.Timeout(10, read=0.05))
    deadline = time.monotonic() + 10
    while not http.get("/toy/orders/count").json() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert len(mock.ledger("toy")) == 1


def run_with_faults(seed):
    with MockExchange(seed=seed) as mock, toy_venue.client(mock) as http:
        mock.inject_fault("*", "*", "unavailable", rate=0.25)
        mock.inject_fault("toy-v1", "place", "html", rate=0.25)
        replies = [place(http).content for _ in range(100)]
        return replies, mock.requests(), mock.ledger("toy")


def test_the_same_seed_and_calls_give_the_same_bytes_and_fault_rates_add_up(toy_only):
    first = run_with_faults(1)
    assert first == run_with_faults(1) != run_with_faults(2)
    faults = Counter(row["fault"] for row in first[1])
    assert all(12 <= faults[kind] <= 38 for kind in ("unavailable", "html"))


def test_the_log_is_bounded_and_holds_nothing_that_the_caller_wrote(mock, http, monkeypatch):
    monkeypatch.setattr(state, "MAX_LOGGED_REQUESTS", 3)
    mock.reset()
    for _ in range(3):
        http.post("/toy/orders?token=secret", json={"price": "90", "ref": "secret"})
    http.request("GET", "/secret")
    log = mock.requests()
    assert [(row["number"], row["operation"], row["account"]) for row in log] == [
        (2, "place", "trader"),
        (3, "place", "trader"),
        (4, None, None),
    ]
    assert "secret" not in repr(log)


def test_a_port_in_use_is_named_and_a_stopped_mock_frees_its_port(toy_only):
    with MockExchange() as first:
        port = urlsplit(first.url).port
        with pytest.raises(OSError, match=f"cannot listen on 127.0.0.1 port {port}"), MockExchange(port=port):
            pass
    with MockExchange(port=port) as second:
        assert second.url.endswith(f":{port}")
    with pytest.raises(RuntimeError, match="not running"):
        _ = second.url
