"""The EIP-712 messages of V2, and who signed one."""

import re
from functools import cache, lru_cache

CHAIN_ID = 3343
VERIFYING_CONTRACT = 0xEEB3FB05CCA17745CBDF193A9B16537EFB68FAC8

_DOMAIN = "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
_BASE = "OrderBase(uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp)"
_ORDER = (
    "LimitOrderParams(OrderBase base,int256 amountSynthetic,int256 amountCollateral,uint256 amountFee,"
    "uint64 assetIdSynthetic,uint64 assetIdCollateral,bool isBuyingSynthetic,bytes32 parentOrderHash,"
    "uint256 subOrderIndex)" + _BASE
)
_MARGIN = (
    "SetMarginPreferenceParams(uint64 accountId,uint64 assetId,uint8 marginMode,uint256 nonce,address signer)"
)
_SIGNATURE = re.compile(r"(?:0x)?([0-9a-fA-F]{128})(1[bcBC])")


def keccak(data: bytes) -> bytes:
    from Crypto.Hash import keccak

    return keccak.new(data=data, digest_bits=256).digest()


@cache
def _text(text: str) -> int:
    return int.from_bytes(keccak(text.encode()))


def _struct(kind: str, *words: int) -> int:
    return int.from_bytes(keccak(b"".join(word.to_bytes(32) for word in (_text(kind), *words))))


@cache
def _prefix() -> bytes:
    return b"\x19\x01" + _struct(_DOMAIN, _text("EdgeX"), _text("1"), CHAIN_ID, VERIFYING_CONTRACT).to_bytes(
        32
    )


def order_message(
    *,
    nonce: int,
    signer: int,
    account: int,
    expires: int,
    amounts: tuple[int, int, int],
    contract: int,
    coin: int,
    buying: bool,
) -> int:
    """`amounts` are the size, value and fee cap in their smallest units. `expires` is in seconds."""
    base = _struct(_BASE, nonce, signer, account, expires)
    return _struct(_ORDER, base, *amounts, contract, coin, buying, 0, 0)


def margin_message(*, account: int, contract: int, mode: int, nonce: int, signer: int) -> int:
    return _struct(_MARGIN, account, contract, mode, nonce, signer)


def digest(message: int) -> bytes:
    return keccak(_prefix() + message.to_bytes(32))


def recover(message: int, signature: str) -> int | None:
    """The address that signed the message, or None when this is no signature."""
    from coincurve import PublicKey

    parts = _SIGNATURE.fullmatch(signature)
    if parts is None:
        return None
    compact = bytes.fromhex(parts[1]) + bytes([int(parts[2], 16) - 27])
    try:
        key = PublicKey.from_signature_and_message(compact, digest(message), None)
    except ValueError:
        return None
    return _address(key.format(compressed=False))


@lru_cache(maxsize=1024)
def address_of(private_key: int) -> int:
    from coincurve import PublicKey

    return _address(PublicKey.from_secret(private_key.to_bytes(32)).format(compressed=False))


def _address(point: bytes) -> int:
    return int.from_bytes(keccak(point[1:])[-20:])


@lru_cache(maxsize=1024)
def checksummed(address: int) -> str:
    """An address in the mixed case of EIP-55."""
    digits = f"{address:040x}"
    marks = keccak(digits.encode()).hex()
    return "0x" + "".join(d.upper() if mark >= "8" else d for d, mark in zip(digits, marks, strict=False))
