"""The proxy and the certificates that the environment asks for, by httpx's rules."""

import os
import ssl
from functools import cache
from urllib.request import getproxies, proxy_bypass

import httpx

from venuekit._core.options import is_loopback


def proxy_for(url: httpx.URL) -> httpx.URL | None:
    if url.scheme == "http" and is_loopback(url.host):
        return None  # plain http is allowed there only because it stays on the machine
    proxies = getproxies()
    proxy = proxies.get(url.scheme) or proxies.get("all")
    if not proxy or proxy_bypass(url.netloc.decode()) or proxy_bypass(url.host):
        return None
    try:
        return httpx.URL(proxy if "://" in proxy else f"http://{proxy}")
    except httpx.InvalidURL:
        pass  # its message may repeat a password
    raise ValueError("the proxy that the environment names is not a URL")


def tls_context() -> ssl.SSLContext:
    """Shared, because loading the certificates costs more than a hundred calls."""
    return _context(os.environ.get("SSL_CERT_FILE"), os.environ.get("SSL_CERT_DIR"))


@cache
def _context(*variables: str | None) -> ssl.SSLContext:
    return httpx.create_ssl_context()
