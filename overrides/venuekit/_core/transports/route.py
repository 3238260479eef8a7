"""Where a pool's connections lead, and the blocking work of opening one."""

import base64
import select
import socket
import ssl
from collections.abc import Callable, Sized
from time import monotonic

import httpx

from venuekit._core.transports.engine import Engine, NewEngine
from venuekit._core.transports.environment import tls_context


class Route:
    """To the venue, directly or through the tunnel of an http proxy."""

    def __init__(self, url: httpx.URL, proxy: httpx.URL | None, new_engine: NewEngine) -> None:
        self.host = url.raw_host.decode()
        self.port = url.port or (443 if url.scheme == "https" else 80)
        self.proxy = proxy
        self._url = url
        self._new_engine = new_engine

    def engine(self) -> Engine:
        return self._new_engine(self._url.netloc.decode(), self._url.raw_path.decode().rstrip("/"))

    def tls(self) -> ssl.SSLContext | None:
        return tls_context() if self._url.scheme == "https" else None

    def open(self, deadline: float) -> socket.socket:
        """A socket that reaches the venue, before any TLS."""
        if (proxy := self.proxy) is None:
            connection = socket.create_connection((self.host, self.port), time_left(deadline))
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return connection
        from http.client import HTTPConnection

        host = f"[{self.host}]" if ":" in self.host else self.host
        headers = {"Host": f"{host}:{self.port}"}
        if proxy.userinfo:
            login = base64.b64encode(f"{proxy.username}:{proxy.password}".encode()).decode()
            headers["Proxy-Authorization"] = f"Basic {login}"
        tunnel = HTTPConnection(proxy.raw_host.decode(), proxy.port or 80, timeout=time_left(deadline))
        tunnel.set_tunnel(host, self.port, headers)
        try:
            tunnel.connect()
            connection, tunnel.sock = tunnel.sock, None
        finally:
            tunnel.close()
        return connection


def time_left(deadline: float) -> float:
    left = deadline - monotonic()
    if left <= 0:
        raise TimeoutError
    return left


def watch(descriptor: int, writing: bool = False) -> Callable[[float], Sized]:
    """A wait of some milliseconds. Its result is empty unless the socket is ready or has failed."""
    if not hasattr(select, "poll"):  # Windows. Elsewhere select fails on descriptors from 1024
        reads, writes = ([], [descriptor]) if writing else ([descriptor], [])
        return lambda wait: [*filter(None, select.select(reads, writes, [descriptor], wait / 1000))]
    poll = select.poll()
    poll.register(descriptor, select.POLLOUT if writing else select.POLLIN)
    return poll.poll
