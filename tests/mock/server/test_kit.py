from decimal import Decimal, localcontext

import pytest

from venuekit_mock.kit import BadJson, NonceMemory, Request, decode, encode, number, to_decimal, to_int
from venuekit_mock.kit.operation import Operation
from venuekit_mock.kit.schema import Schema

LONG = "97734.426609240472316741943359375001"


def test_numbers_are_read_and_written_digit_for_digit_in_any_decimal_context():
    with localcontext(prec=5):
        value = decode(f'{{"a": {LONG}}}'.encode())["a"]
        written = encode([value, number(value), Decimal("1.90E-7"), number(Decimal("1E+3"))])
    assert written == f'["{LONG}",{LONG},"0.00000019",1000]'.encode()


@pytest.mark.parametrize(
    ("raw", "reason"),
    [
        (b"[1e999999]", "exponent"),
        (b"[1e-999999]", "exponent"),
        (b"[1e99999999999999999999999]", "exponent"),
        (b"[" + b"9" * 81 + b"]", "digits"),
        (b"[" + b"9" * 100_000 + b"]", "digits"),
        (b"[0." + b"1" * 100 + b"]", "digits"),
        (b"[" * 17 + b"]" * 17, "nested"),
        (b"[" * 100_000, "nested"),
        (b"[NaN]", "not valid JSON"),
        (b'{"a": "\xff"}', "not valid JSON"),
        (b'"\\ud800"', "not valid JSON"),
        (b'{"a": 1', "not valid JSON"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_json_past_a_limit_is_refused(raw, reason):
    with pytest.raises(BadJson, match=reason):
        decode(raw)


@pytest.mark.parametrize(
    "raw",
    [b"[" * 16 + b"]" * 16, b'["' + b"[" * 99 + b"7" * 99 + b'"]', b"[" + b"{}," * 99 + b"9" * 80 + b"]"],
)
def test_json_within_the_limits_passes_whatever_its_text_holds(raw):
    assert encode(decode(raw)) == raw


@pytest.mark.parametrize(
    "value", ["", " 1", "1\n", "1_000", "NaN", "Infinity", "1e999999", "1e81", "\u0661", True, None, 0.1, [1]]
)
def test_what_is_no_plain_number_converts_to_none(value):
    assert to_decimal(value) is None
    assert to_int(value) is None


def test_numbers_convert_from_either_wire_form():
    assert [to_decimal(value) for value in ("3.0e-08", 5, ".5")] == [Decimal("0.00000003"), 5, Decimal("0.5")]
    assert [to_int(value) for value in ("-12", 12, "1.0", Decimal("1.5"))] == [-12, 12, None, None]


def test_nonce_memory_is_bounded_and_still_refuses_every_replay():
    memory, nonces = NonceMemory(capacity=3), [12, 10, 11, 15, 13, 14]
    assert all(memory.use(nonce) for nonce in nonces)
    assert len(memory) == 3
    assert not any(memory.use(nonce) for nonce in nonces)


ORDER = {
    "type": "object",
    "required": ["side"],
    "additionalProperties": False,
    "properties": {"side": {"enum": ["buy", "sell"]}, "size": {"$ref": "#/Size"}},
}
WRAPPED = {"type": "object", "required": ["orders"], "properties": {"orders": {"items": ORDER}}}
DOCUMENT = {"Size": {"anyOf": [{"type": "null"}, {"type": "number", "maximum": 100}]}}


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        ({"side": "buy", "size": Decimal("99.5")}, []),
        ({}, [("side", "required", None)]),
        ({"side": "up"}, [("side", "enum", ["buy", "sell"])]),
        ({"side": "buy", "size": Decimal("100.01")}, [("size", "maximum", 100)]),
        ({"side": "buy", "prize": 1}, [("prize", "additionalProperties", None)]),
    ],
)
def test_a_violation_names_the_field_the_keyword_and_the_limit(order, expected):
    found = Schema(WRAPPED, DOCUMENT).violations({"orders": [order]})
    assert [(each.field, each.keyword, each.limit) for each in found] == expected
    assert all(each.path[:2] == ("orders", 0) for each in found)


def test_parameters_are_typed_by_the_spec_and_bad_ones_are_violations():
    schemas = {
        "ids": {"type": "array", "items": {"type": "integer"}},
        "open": {"type": "boolean"},
        "size": {"type": "integer"},
        "name": {"type": "string"},
    }
    parameters = [{"name": name, "in": "query", "schema": schema} for name, schema in schemas.items()]
    document = {"paths": {"/": {"get": {"operationId": "x", "parameters": parameters}}}}
    request = Request("GET", "/", "ids=1%2C2,3&open=true&size=many&name=007", {})
    request.operation = Operation("api", "get", "/", document)
    assert request.params == {"ids": [1, 2, 3], "open": True, "size": "many", "name": "007"}
    assert [(each.field, each.keyword) for each in request.violations()] == [("size", "type")]
