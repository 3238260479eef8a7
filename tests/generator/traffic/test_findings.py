from pathlib import Path

import pytest

from tests.support.specs import run, save
from tests.support.traffic import SHOP, check, record


@pytest.fixture
def findings(tmp_path):
    return lambda *records: check(save(records, tmp_path / "records.json"))["lines"]


@pytest.mark.parametrize(
    ("reply", "expected"),
    [
        ({"id": 1, "side": "buy", "price": "1e-8", "notes": {"any": 1}, "parent": None}, None),
        ('{"id": 1.0, "lots": 0.10}', None),
        ('{"id": 1e999999}', None),
        ({"id": 1, "fee": "0.1"}, "new fee string"),
        ({"side": "buy"}, "missing id required"),
        ({"id": True}, "retyped id boolean, not integer or string"),
        ('{"id": 1.000000000000000000000000000000001}', "retyped id number, not integer or string"),
        ({"id": 1, "price": 0.5}, "retyped price number, not string"),
        ({"id": 1, "price": "1,5"}, "invalid price not a decimal number"),
        ({"id": 1, "side": "short"}, 'enum side "short" is not a listed value'),
        (
            '{"id": 1, "lots": 0.1000000000000000001}',
            "enum lots 0.1000000000000000001 is not a listed value",
        ),
        ({"id": 1, "best": ["1", "2", 3]}, "new best[2] integer"),
        ({"id": 1, "parent": {"id": 2, "parent": {"id": 3, "fee": None}}}, "new parent.parent.fee null"),
        ("<html>", "retyped HTML, not application/json"),
        ('{"id": NaN}', "retyped broken JSON, not application/json"),
        pytest.param("[" * 200_000, "retyped broken JSON, not application/json", id="deep"),
        ("", "retyped no body, not application/json"),
    ],
)
def test_a_reply_is_held_against_its_schema(findings, reply, expected):
    assert findings(record(reply)) == ([f"get_order reply 200 {expected}"] if expected else [])


@pytest.mark.parametrize(
    ("method", "reply", "expected"),
    [
        ("GET", [], []),
        ("GET", {"BTC": [{"id": 1, "fee": 1}], "ETH": [{"id": 2, "fee": 2}]}, ["new *[].fee integer"]),
        ("GET", {"id": 1, "fee": 1}, ["new fee integer"]),
        ("GET", [{"id": 1}], ["invalid over maxItems 0"]),
        ("POST", {"code": "NO", "data": None, "hint": ""}, ["new hint string"]),
        ("POST", {"code": "OK", "data": {"a": 1}}, ["missing data.id required", "new data.a integer"]),
    ],
)
def test_a_union_is_judged_by_the_member_that_fits_best(findings, method, reply, expected):
    lines = findings(record(reply, "/orders", method))
    assert [line.partition(" reply 200 ")[2] for line in lines] == expected


def test_unions_inside_unions_do_not_multiply_the_work(findings):
    reply = {"id": 1, "fee": 1}
    for _ in range(60):
        reply = {"id": 1, "parent": reply}
    (line,) = findings(record(reply))
    assert line.startswith("get_order reply 200 new parent.parent.")


@pytest.mark.parametrize(
    ("method", "path", "sent", "expected"),
    [
        ("POST", "/orders", {"amount": 0.3}, []),
        ("POST", "/new-order/", '{"amount": "0.2", "tag": 1}', ["new tag integer"]),
        ("POST", "/orders", {"amount": "0.30000000000000001"}, ["invalid amount beyond the maximum 0.3"]),
        ("POST", "/orders", {"amount": "0.25"}, ["invalid amount no multiple of 0.1"]),
        ("POST", "/orders", {}, ["missing amount required"]),
        ("GET", "/orders", None, []),
        ("GET", "/orders?market=1&limit=5&open=true&sides=buy,sell", None, []),
        ("GET", "/orders", {"market": "BTC", "limit": 5, "sides": ["buy"]}, []),
        ("GET", "/orders", "market=BTC&limit=many", ["retyped limit string, not integer"]),
        ("GET", "/orders?page=2", None, ["missing market required", "new page parameter"]),
        ("GET", "/orders?market=A&sides=buy&sides=up", None, ['enum sides[] "up" is not a listed value']),
    ],
)
def test_an_accepted_request_is_checked_too(findings, method, path, sent, expected):
    reply = [] if method == "GET" else {"code": "OK"}
    lines = findings(record(reply, path, method, request=sent))
    assert [line.partition(" request ")[2] for line in lines] == expected


@pytest.mark.parametrize(
    ("status", "reply"), [(422, {"amount": "bad"}), (429, "Slow"), (200, {"code": "NO"})]
)
def test_a_refused_request_is_no_drift(findings, status, reply):
    assert findings(record(reply, "/orders", "POST", status, {"amount": []})) == []


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        (record("", "/orders/all", status=204), None),
        (record({"id": 1}, "https://api.shop.example/v1/orders/1"), None),
        (record({"id": 1}, status="200", method="get"), None),
        (record({}, status=503), "get_order reply 503 undeclared status"),
        (record({}, "/fills/123?key=1"), "GET /fills/{id} unknown path"),
        (record({}, method="PUT"), "PUT /orders/{id} unknown path"),
        (record({"id": 1, "fee": 1}, method=None), "get_order reply 200 new fee integer"),
        (record({"message": "No such order"}, status=None), None),
        # It would also pass for an error, which is any map of texts.
        (
            record({"id": "1", "side": "buy", "fee": "1"}, status=None),
            "get_order reply (nearest to 200) new fee string",
        ),
        (record({"message": "No"}, None, None, None), None),
        (record({"id": 1, "side": "buy", "fee": 1}, None, None), "(no path) reply 200 new fee integer"),
    ],
)
def test_paths_and_statuses(findings, entry, expected):
    assert findings(entry) == ([expected] if expected else [])


def test_repeats_are_counted(tmp_path):
    records = [record({"id": 1}), *[record({"id": n, "fee": "1"}, f"/orders/{n}") for n in range(3)]]
    records.append(record("wrong") | {"kind": "misprint"})
    assert run("check", SHOP, save(records, tmp_path / "records.json")).output.splitlines() == [
        "get_order",
        "  reply 200  new  fee  string  3x, first at record 2",
        "",
        "4 replies checked, 1 mismatch. Skipped: misprint (1).",
    ]


@pytest.mark.parametrize("form", ["text", "json"])
def test_traffic_cannot_drive_the_terminal(tmp_path, form):
    nasty = "\x1b]0;x\x07\x9b2J\r\n\u202e\ud800"
    records = [record({"id": 1, nasty: 1, "side": nasty}), record({}, f"/{nasty}x", method=nasty)]
    result = run("check", SHOP, save(records, tmp_path / "records.json"), "--format", form)
    assert result.exit_code == 1
    assert result.output.replace("\n", "").isprintable()


def test_an_id_means_the_checkouts_spec_and_elsewhere_the_installed_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    file = save([record({"id": 1}, "/orders/1"), record([], "/currencies")], tmp_path / "records.json")
    assert "GET /currencies unknown path" not in check(file, "liquid-v2")["lines"]
    Path("specs/liquid").mkdir(parents=True)
    Path("specs/liquid/v2.yaml").write_bytes(SHOP.read_bytes())
    assert check(file, "liquid-v2")["lines"] == ["GET /currencies unknown path"]
    mistyped = run("check", "liquid-v3", file)
    assert (mistyped.exit_code, "Did you mean liquid-v2" in mistyped.output) == (2, True)
