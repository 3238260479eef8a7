"""What the mock costs: `nox -s 'bench(mock)'`. Exits 1 when a target is missed.

Each server is a process of its own that reports its own CPU time, so the client's work is left out.
The measurements take turns in short rounds, so a busy machine slows them all alike.
"""

import base64
import hmac
import itertools
import json
import multiprocessing
import os
import platform
import random
import socket
import statistics
import subprocess
import sys
import time
from collections import Counter
from decimal import Decimal
from urllib.parse import urlsplit

ROUNDS, CALLS = 40, 200
MARKET = "BTC_USDT"
PING = b"GET /_mock/ping HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n"


def pin():
    """Put both sides on one core, the harder test: across two, waking the server pads the empty route."""
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def serve(pipe):
    from venuekit_mock import MockExchange

    pin()
    with MockExchange(rate_limits=False) as mock:
        for asset in ("BTC", "USDT"):
            mock.deposit("whitebit", asset, 10**12)
        price = next(row["price"] for row in mock.markets("whitebit") if row["market"] == MARKET)
        pipe.send((mock.url, mock.credentials["whitebit-v4"], price))
        while pipe.recv():
            pipe.send(time.process_time())


class Server:
    def __init__(self, resting):
        self._pipe, theirs = multiprocessing.Pipe()
        multiprocessing.Process(target=serve, args=(theirs,), daemon=True).start()
        theirs.close()  # so that a server that dies is an error here, and no endless wait
        url, self._keys, self._price = self._pipe.recv()
        self._socket = socket.create_connection(("127.0.0.1", urlsplit(url).port))
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._replies = self._socket.makefile("rb")
        self._nonces = itertools.count(1)
        self._random = random.Random(0)
        for _ in range(resting):
            assert self.send(self.order(fills=False))["left"] != "0"

    def signed(self, path, **fields):
        body = json.dumps({**fields, "request": path, "nonce": next(self._nonces)}).encode()
        payload = base64.b64encode(body)
        signature = hmac.digest(self._keys["api_secret"].encode(), payload, "sha512").hex()
        head = (
            f"POST {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n"
            f"Content-Length: {len(body)}\r\nX-TXC-APIKEY: {self._keys['api_key']}\r\n"
            f"X-TXC-PAYLOAD: {payload.decode()}\r\nX-TXC-SIGNATURE: {signature}\r\n\r\n"
        )
        return head.encode() + body

    def order(self, fills):
        """A buy that trades with the house at once, or one that rests at one of a great many prices."""
        share = Decimal("1.01") if fills else Decimal(self._random.uniform(0.8, 0.98))
        return self.signed(
            "/api/v4/order/new",
            market=MARKET,
            side="buy",
            amount="0.001",
            price=f"{self._price * share:.2f}",
            clientOrderId=f"bench-{next(self._nonces)}",
        )

    def send(self, request):
        self._socket.sendall(request)
        status, length = self._replies.readline(), 0
        while (line := self._replies.readline()) != b"\r\n":
            if line.startswith(b"content-length"):
                length = int(line.split()[1])
        body = self._replies.read(length)
        assert b" 200 " in status, body
        return json.loads(body)

    def cpu(self):
        self._pipe.send(True)
        return self._pipe.recv()

    def measure(self, work):
        """The server's CPU seconds for one round. The book is left as it was."""
        requests = [PING if work == "empty" else self.order(work == "fills") for _ in range(CALLS)]
        before = self.cpu()
        replies = [self.send(request) for request in requests]
        spent = self.cpu() - before
        for reply in replies if work != "empty" else ():
            assert (reply["left"] == "0") == (work == "fills"), reply
            if work == "rests":
                self.send(self.signed("/api/v4/order/cancel", market=MARKET, orderId=reply["orderId"]))
        return spent


def seconds_to_ready():
    command = [sys.executable, "-c", "from venuekit.cli import main; main()", "mock", "--port", "0", "--json"]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        try:
            json.loads(process.stdout.readline())
            return time.perf_counter() - start
        finally:
            process.terminate()


def main():
    ready = statistics.median(seconds_to_ready() for _ in range(5))
    servers = {resting: Server(resting) for resting in (10_000, 100_000)}
    pin()
    cost = Counter()
    for _, work, resting in itertools.product(range(ROUNDS), ("empty", "rests", "fills"), servers):
        cost[work, resting] += servers[resting].measure(work) / (ROUNDS * CALLS) * 1e6

    print(f"Python {platform.python_version()} on {platform.platform()}")
    for (work, resting), microseconds in cost.items():
        print(f"{work:<6} with {resting:>7,} resting orders: {microseconds:6.1f} us of server CPU a call")
    results = [("seconds until ready", ready, 1.25)]
    for work in ("rests", "fills"):
        results += [
            (f"an order that {work} / empty route", cost[work, 10_000] / cost["empty", 10_000], 4),
            (
                f"an order that {work}: 100,000 / 10,000 resting",
                cost[work, 100_000] / cost[work, 10_000],
                1.5,
            ),
        ]
    for name, value, target in results:
        print(f"{name:<48} {value:5.2f}  (at most {target}){'' if value <= target else '  MISSED'}")
    return any(value > target for _, value, target in results)


if __name__ == "__main__":
    sys.exit(main())
