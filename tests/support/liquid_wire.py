"""Requests to the mock's Liquid that our own client would refuse to send, signed with PyJWT."""

import itertools

import jwt

from tests.support.loopback import http

# Small, so that the client's own nonces still pass afterwards.
_nonces = itertools.count(1)


def token(credentials, path, **claims):
    claims = {"path": path, "nonce": next(_nonces), "token_id": credentials["token_id"], **claims}
    return jwt.encode({k: v for k, v in claims.items() if v is not None}, credentials["token_secret"])


def send(mock, method, target, body=None, auth=None):
    auth = token(mock.credentials["liquid-v2"], target) if auth is None else auth
    content = {"content": body} if isinstance(body, str) else {"json": body}
    return http().request(method, mock.url + target, headers={"X-Quoine-Auth": auth}, **content)
