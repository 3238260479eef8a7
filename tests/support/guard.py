"""Refuses every connection and name look-up that is not loopback."""

import ipaddress
import socket
import sys

attempts = []


class OutsideConnection(BaseException):
    """Not an Exception, so that no retry loop can swallow it."""


def is_loopback(host):
    if isinstance(host, bytes):
        host = host.decode()
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def audit(event, args):
    if event in ("socket.connect", "socket.sendto"):
        if args[0].family not in (socket.AF_INET, socket.AF_INET6):
            return
        host = args[1][0]
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = args[0]
    else:
        return
    if host and not is_loopback(host):
        attempts.append(host)
        raise OutsideConnection(f"tests may reach loopback only, not {host!r}")


def install():
    sys.addaudithook(audit)
