"""Certificates and proxies from the environment, over every transport."""

import select
import shutil
import socket
import ssl
import subprocess

import pytest

from tests.support.wire import WireServer, raw
from venuekit import NetworkError


@pytest.fixture(scope="module")
def authority(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("needs the openssl command to make a certificate")
    folder = tmp_path_factory.mktemp("certificates")
    new = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2"
    for command in (
        f"{new} -subj /CN=authority -keyout ca.key -out ca.pem -addext keyUsage=critical,keyCertSign",
        f"{new} -subj /CN=server -keyout server.key -out server.pem -CA ca.pem -CAkey ca.key"
        " -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    ):
        subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    return folder


@pytest.fixture
def server(authority):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(authority / "server.pem", authority / "server.key")
    with WireServer(context) as server:
        yield server


@pytest.fixture
def trusted(authority, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(authority / "ca.pem"))


@pytest.fixture
def proxy(server, monkeypatch):
    def tunnel(connection, request):
        with socket.create_connection(("127.0.0.1", server.port)) as onward:
            connection.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
            other = {connection: onward, onward: connection}
            while data := (ready := select.select(list(other), [], [])[0][0]).recv(65536):
                other[ready].sendall(data)

    with WireServer() as proxy:
        proxy.default = tunnel
        for name in ("http_proxy", "https_proxy", "all_proxy", "no_proxy"):
            for spelling in (name, name.upper()):
                monkeypatch.setenv(spelling, "" if name == "no_proxy" else proxy.url)
        yield proxy


def test_an_unknown_certificate_stops_the_call_before_it_is_sent(make_client, server):
    with pytest.raises(NetworkError, match=r"(?i)not sent.*certificate"):
        make_client(max_retries=0).order()
    assert not server.requests


def test_a_certificate_for_another_name_is_refused(trusted, make_client, server):
    with pytest.raises(NetworkError, match=r"(?i)not sent.*certificate"):
        make_client(f"https://localhost:{server.port}", max_retries=0).order()


def test_the_environment_names_the_certificates(trusted, make_client, server):
    client = make_client(max_retries=0)
    assert [client.order() for _ in range(10)] == [{"ok": True}] * 10
    assert len(server.connections) == 1


def test_bodies_larger_than_a_sockets_buffer_pass_whole_over_tls(trusted, make_client, server):
    server.default = lambda connection, request: raw(body=request.content)
    body = {"text": "0123456789abcdef" * 400_000}
    assert make_client(timeout=30, max_retries=0).request("POST", "/echo", body=body) == body


def test_the_environment_names_the_proxy(trusted, proxy, make_client, server):
    assert make_client().order() == {"ok": True}
    assert [(seen.method, seen.target) for seen in proxy.requests] == [
        ("CONNECT", f"127.0.0.1:{server.port}")
    ]
    assert "x-key" not in proxy.requests[0].headers


def test_the_proxys_password_goes_to_the_proxy_alone(trusted, proxy, make_client, server, monkeypatch):
    monkeypatch.setenv("https_proxy", f"http://Aladdin:open%20sesame@127.0.0.1:{proxy.port}")
    make_client().order()
    # The example of RFC 7617.
    assert proxy.requests[0].headers["proxy-authorization"] == "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="
    assert "proxy-authorization" not in server.requests[0].headers


def test_the_certificate_is_checked_behind_a_proxy_too(proxy, make_client, server):
    with pytest.raises(NetworkError, match=r"(?i)not sent.*certificate"):
        make_client(max_retries=0).order()
    assert (len(proxy.requests), server.requests) == (1, [])


def test_a_proxy_that_refuses_has_sent_nothing(trusted, proxy, make_client):
    proxy.default = raw(403, b"")
    with pytest.raises(NetworkError, match="not sent"):
        make_client(max_retries=0).order()


def test_a_proxy_that_is_itself_behind_tls_is_used(trusted, proxy, make_client, server, monkeypatch):
    monkeypatch.setenv("https_proxy", server.url)
    server.default = raw(403, b"")
    with pytest.raises(NetworkError, match="not sent"):
        make_client(max_retries=0).order()
    assert [seen.method for seen in server.requests] == ["CONNECT"]


def test_no_proxy_is_honoured(trusted, proxy, make_client, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    assert make_client().order() == {"ok": True}
    assert not proxy.requests


@pytest.mark.parametrize("transport", ["default", "async-default", "fast", "async-fast"])
def test_plain_http_to_loopback_never_goes_through_a_proxy(proxy, make_client):
    with WireServer() as plain:
        assert make_client(plain.url).order() == {"ok": True}
    assert not proxy.requests
