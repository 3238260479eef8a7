"""What venue adapters are written with."""

from venuekit_mock.kit.exact_json import BadJson, decode, encode, number, to_decimal, to_int
from venuekit_mock.kit.http import ErrorReply, Reply, Request
from venuekit_mock.kit.nonces import NonceMemory
from venuekit_mock.kit.schema import Violation
from venuekit_mock.kit.venue import DEFAULT_ACCOUNT, Access, Context, Credentials, Handler, Problem, Venue

__all__ = [
    "DEFAULT_ACCOUNT",
    "Access",
    "BadJson",
    "Context",
    "Credentials",
    "ErrorReply",
    "Handler",
    "NonceMemory",
    "Problem",
    "Reply",
    "Request",
    "Venue",
    "Violation",
    "decode",
    "encode",
    "number",
    "to_decimal",
    "to_int",
]
