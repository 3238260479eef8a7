"""Signs WhiteBIT requests with the standard library alone, to send what the clients would refuse to."""

import base64
import hashlib
import hmac
import itertools
import json

from tests.support.loopback import http

nonces = itertools.count(1)


def signed_headers(content, credentials):
    payload = base64.b64encode(content)
    return {
        "X-TXC-APIKEY": credentials["api_key"],
        "X-TXC-PAYLOAD": payload.decode(),
        "X-TXC-SIGNATURE": hmac.new(credentials["api_secret"].encode(), payload, hashlib.sha512).hexdigest(),
    }


def post(mock, path, fields=()):
    """A signed call. A field whose value is `...` is left out."""
    body = {"request": path, "nonce": next(nonces)} | dict(fields)
    content = json.dumps({name: value for name, value in body.items() if value is not ...}).encode()
    headers = signed_headers(content, mock.credentials["whitebit-v4"])
    return http().post(mock.url + path, content=content, headers=headers)
