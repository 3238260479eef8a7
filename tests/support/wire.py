"""A loopback HTTP server that misbehaves on cue, at the level of bytes."""

import json
import socket
import struct
import threading
import time
from collections import deque
from contextlib import suppress
from types import SimpleNamespace


def raw(status=200, body=b'{"ok":true}', **headers):
    if not isinstance(body, bytes):
        body = json.dumps(body).encode()
    headers = {"Content-Length": len(body)} | {name.replace("_", "-"): text for name, text in headers.items()}
    lines = [f"HTTP/1.1 {status} X", *(f"{name}: {text}" for name, text in headers.items()), "", ""]
    return "\r\n".join(lines).encode("latin-1") + body


# A cue is bytes to send, or a function of the socket and the request that returns them, or None to hang up.


def hang_up(after=b""):
    return lambda connection, request: connection.sendall(after)


def reset(connection, request):
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))


def silence(connection, request):
    connection.recv(1)


def trickle(start):
    def cue(connection, request):
        connection.sendall(start)
        while True:
            connection.sendall(b"x")
            time.sleep(0.02)

    return cue


class OrderedNonces:
    """Refuses a nonce that is not above the last. Some requests are held up, so that others may overtake."""

    def __init__(self):
        self.last, self._lock = 0, threading.Lock()

    def __call__(self, connection, request):
        nonce = int(request.headers["x-nonce"])
        time.sleep(0.003 if nonce % 5 == 0 else 0)
        with self._lock:
            fresh, self.last = nonce > self.last, max(nonce, self.last)
        return raw() if fresh else raw(401, {"error": "nonce"})


class RateLimit:
    """Refuses a request that makes more than `limit` in any span of `seconds`."""

    def __init__(self, limit, seconds):
        self._times, self._seconds, self._lock = deque(maxlen=limit), seconds, threading.Lock()

    def __call__(self, connection, request):
        with self._lock:
            now, times = time.monotonic(), self._times
            if len(times) == times.maxlen and now - times[0] < self._seconds:
                return raw(429, b"")
            times.append(now)
        return raw()


class WireServer:
    """Plays its cues in order, and then `default`. Keeps every request, and counts connections."""

    def __init__(self, tls=None):
        self.cues, self.default, self.requests, self.connections = deque(), raw(), [], []
        self._tls = tls
        self._listener = socket.create_server(("127.0.0.1", 0), backlog=1024)
        self.port = self._listener.getsockname()[1]
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.port}"
        threading.Thread(target=self._accept, daemon=True).start()

    def play(self, *cues):
        self.cues.extend(cues)

    def hang_up_on_all(self):
        for connection in self.connections:
            with suppress(OSError):
                # Not SSLSocket's own, which would leave the serving thread reading ciphertext.
                socket.socket.shutdown(connection, socket.SHUT_RDWR)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()
        self.hang_up_on_all()

    def _accept(self):
        with suppress(OSError):
            while True:
                connection, _ = self._listener.accept()
                threading.Thread(target=self._serve, args=(connection,), daemon=True).start()

    def _serve(self, connection):
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with suppress(OSError):
            if self._tls:
                connection = self._tls.wrap_socket(connection, server_side=True)
            self.connections.append(connection)
            with connection, connection.makefile("rb") as stream:
                while request := _read_request(stream):
                    self.requests.append(request)
                    cue = self.cues.popleft() if self.cues else self.default
                    reply = cue(connection, request) if callable(cue) else cue
                    if reply is None:
                        return
                    connection.sendall(reply)


def _read_request(stream):
    line = stream.readline().decode()
    if not line:
        return None
    method, target, _ = line.split(" ")
    headers = {}
    while line := stream.readline().decode().strip():
        name, _, text = line.partition(":")
        headers[name.lower()] = text.strip()
    content = stream.read(int(headers.get("content-length", 0)))
    body = json.loads(content) if content else None
    return SimpleNamespace(method=method, target=target, headers=headers, content=content, body=body)


def refusing_port():
    """A bound socket that does not listen: its port refuses connections, and nothing else can take it."""
    holder = socket.socket()
    holder.bind(("127.0.0.1", 0))
    return holder
