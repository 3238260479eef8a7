"""An account as Liquid knows it: its token, its last nonce and its latest client order ids."""

import base64
import hashlib
from collections import deque
from dataclasses import dataclass, field

from venuekit_mock.engine import Account

REMEMBERED_IDS = 100


@dataclass(slots=True)
class Trader:
    id: int
    account: Account
    secret: str = field(repr=False)
    nonce: int = -1
    client_ids: deque[str] = field(default_factory=lambda: deque(maxlen=REMEMBERED_IDS))


def dummy_token(name: str) -> tuple[str, str]:
    """The id and the secret of an account's token."""
    digest = hashlib.sha512(f"venuekit mock liquid {name}".encode()).digest()
    token_id = int.from_bytes(hashlib.sha256(digest).digest()[:6])
    return str(token_id), base64.b64encode(digest).decode()
