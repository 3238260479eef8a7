"""One plain httpx client for raw requests to the mock, since each new one loads the certificates."""

from functools import cache

import httpx


@cache
def http():
    return httpx.Client(trust_env=False)
