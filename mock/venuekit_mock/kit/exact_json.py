"""JSON in and out: exact decimals, and limits on what a request may hold."""

import re
from decimal import Decimal, InvalidOperation
from typing import Any

import msgspec

from venuekit_mock.engine import plain

MAX_BODY_BYTES = 256 * 1024
MAX_DEPTH = 16
MAX_DIGITS = 80  # A 256-bit number has 78.
MAX_EXPONENT = 80

_NUMERIC = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,4})?")
_OUTLINE = bytes.maketrans(b"123456789{", b"000000000[")
_LONG_DIGITS = b"0" * (MAX_DIGITS + 1)
_TOO_BIG = 10**MAX_DIGITS
_TOO_DEEP = f"the body is nested more than {MAX_DEPTH} deep"
_OUT_OF_RANGE = f"a number has more than {MAX_DIGITS} digits or an exponent beyond {MAX_EXPONENT}"


class BadJson(ValueError):
    """A body that is not JSON, or is past a limit. The text never quotes the body."""


def to_decimal(value: object) -> Decimal | None:
    """A JSON number or numeric text as a Decimal; None for anything else, "NaN" and "1e999999" included."""
    if isinstance(value, str):
        if len(value) > MAX_DIGITS + 2 or not _NUMERIC.fullmatch(value):
            return None
    elif isinstance(value, bool) or not isinstance(value, int | Decimal):
        return None
    number = Decimal(value)
    return number if number.is_finite() and abs(number.adjusted()) <= MAX_EXPONENT else None


def to_int(value: object) -> int | None:
    """A JSON integer or a string of digits as an int; None for anything else."""
    if type(value) is int:
        return value
    if isinstance(value, str):
        digits = value.removeprefix("-")
        return int(value) if digits.isascii() and digits.isdigit() and len(digits) <= MAX_DIGITS else None
    return None


def number(value: Decimal | str) -> msgspec.Raw:
    """A value to write as a bare JSON number, digit for digit. A Decimal alone is written as a string."""
    return msgspec.Raw((value if isinstance(value, str) else format(value, "f")).encode())


def _fraction(text: str) -> Decimal:
    value = to_decimal(text)
    if value is None:
        raise InvalidOperation
    return value


_decoder = msgspec.json.Decoder(float_hook=_fraction)
_encoder = msgspec.json.Encoder(decimal_format=plain)


def encode(data: object) -> bytes:
    """Compact JSON. A Decimal becomes a string with no exponent or trailing zeros; see also `number`."""
    return _encoder.encode(data)


def decode(raw: bytes) -> Any:
    """Parse JSON, with Decimal for fractions."""
    try:
        data = _decoder.decode(raw)
    except RecursionError:
        raise BadJson(_TOO_DEEP) from None
    except (InvalidOperation, msgspec.ValidationError):
        raise BadJson(_OUT_OF_RANGE) from None
    except ValueError:
        raise BadJson("the body is not valid JSON") from None
    # Most bodies are too plain to break a limit, and skip the walk.
    outline = raw.translate(_OUTLINE)
    if outline.count(b"[") > MAX_DEPTH or (outline.count(b"0") > MAX_DIGITS and _LONG_DIGITS in outline):
        _check_limits(data, 1)
    return data


def _check_limits(value: object, depth: int) -> None:
    if isinstance(value, dict | list):
        if depth > MAX_DEPTH:
            raise BadJson(_TOO_DEEP)
        for item in value.values() if isinstance(value, dict) else value:
            _check_limits(item, depth + 1)
    elif isinstance(value, int) and abs(value) >= _TOO_BIG:
        raise BadJson(_OUT_OF_RANGE)
