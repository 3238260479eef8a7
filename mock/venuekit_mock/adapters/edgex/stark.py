"""The Stark-curve side of V1 request signatures."""

import re
from functools import lru_cache

_PRIME = 2**251 + 17 * 2**192 + 1
ORDER = 0x800000000000010FFFFFFFFFFFFFFFFB781126DCAE7B2321E66A241ADC64D2F
_GENERATOR = (
    0x1EF15C18599971B7BECED415A40F0C7DEACFD9B0D1819E03D723D8BC943CFCA,
    0x5668060AA49730B7BE4801DF46EC62DE53ECD11ABE43A32873000C36E8DC1F,
)
_LIMIT = 2**251
_SIGNATURE = re.compile(r"(?:[0-9a-fA-F]{64}){2,3}")

Point = tuple[int, int]


@lru_cache(maxsize=1024)
def public_key(private_key: int) -> Point:
    """Both coordinates, which the account shows. The native library gives only x. For made-up keys only."""
    point = _GENERATOR
    for bit in bin(private_key)[3:]:
        point = _add(point, point)
        if bit == "1":
            point = _add(point, _GENERATOR)
    return point


def _add(first: Point, second: Point) -> Point:
    (x1, y1), (x2, y2) = first, second
    rise, run = (3 * x1 * x1 + 1, 2 * y1) if first == second else (y2 - y1, x2 - x1)
    slope = rise * pow(run, -1, _PRIME)
    x = (slope * slope - x1 - x2) % _PRIME
    return x, (slope * (x1 - x) - y1) % _PRIME


def verifies(key: Point, digest: bytes, signature: str) -> bool:
    """Whether `signature`, r and s with or without the key's y after them, signs the digest."""
    if not _SIGNATURE.fullmatch(signature):
        return False
    r, s, *y = (int(signature[at : at + 64], 16) for at in range(0, len(signature), 64))
    z = int.from_bytes(digest) % ORDER
    # The library panics on anything out of range, and a panic is no Exception.
    if not (0 < r < _LIMIT and 0 < s < _LIMIT and pow(s, -1, ORDER) < _LIMIT and z < _LIMIT):
        return False
    from fast_stark_crypto import verify

    return y in ([], [key[1]]) and bool(verify(key[0], z, r, s))
