import json
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from tests.support.published import APIS, read_json
from tests.support.toolchains import need, node_modules, run

pytestmark = pytest.mark.languages


@pytest.fixture(scope="module")
def program(clients):
    """All five clients and our script, compiled under `strict`."""
    folder, modules = clients / "typescript", node_modules()
    shutil.copytree(Path(__file__).with_name("typescript"), folder, dirs_exist_ok=True)
    options = {
        "strict": True,
        "target": "es2022",
        "module": "node16",
        "outDir": "built",
        "typeRoots": [str(modules / "@types")],
    }
    (folder / "tsconfig.json").write_text(json.dumps({"compilerOptions": options}))
    run(need("node"), modules / "typescript/bin/tsc", "--project", folder)
    assert all((folder / "built" / api / "index.js").exists() for api in APIS)
    return folder / "built/main.js"


@pytest.fixture
def task(program, mock_exchange):
    def start(name, **changes):
        settings = {"url": mock_exchange.url, "credentials": mock_exchange.credentials} | changes
        return json.loads(run(need("node"), program, name, json.dumps(settings)))

    return start


def test_it_places_and_cancels_a_whitebit_order(task, mock_exchange):
    seen = task("whitebit")
    order_id = seen["placed"]["orderId"]
    assert (seen["placed"]["amount"], seen["placed"]["price"]) == ("0.01", "40000.1")
    assert [order["orderId"] for order in seen["before"]] == [order_id] == [seen["cancelled"]["orderId"]]
    assert seen["after"] == []
    assert mock_exchange.whitebit.get_open_orders() == []


def test_it_reads_the_edgex_account(task, mock_exchange):
    seen = task("edgex")
    assert [reply["code"] for reply in seen.values()] == ["SUCCESS"] * 3
    asset, wanted = seen["asset"]["data"], mock_exchange.edgex.get_account_asset()
    assert asset["account"]["id"] == str(mock_exchange.credentials["edgex-v2"]["account_id"])
    assert Decimal(asset["collateralList"][0]["amount"]) == wanted.collateral_list[0].amount > 0


@pytest.mark.parametrize(("name", "api"), [("whitebit", "whitebit-v4"), ("edgex", "edgex-v2")])
def test_the_mock_does_check_its_signatures(name, api, task, mock_exchange):
    assert task(name, credentials={api: mock_exchange.credentials[api] | {"api_secret": "wrong"}}) == {
        "refused": 401
    }


def test_numbers_keep_their_digits(task, published):
    numbers = {"id": "9007199254740993", "price": "0.12345678901234567890123", "quantity": "1.0e-08"}
    texts = {"status": "unheard_of", "client_order_id": 'a "1.10" \\'}
    example = read_json(published / "liquid-v2/examples/get_order.json") | texts
    others = json.dumps({name: value for name, value in example.items() if name not in numbers})
    reply = "{" + "".join(f'"{name}": {digits}, ' for name, digits in numbers.items()) + others[1:]
    assert task("digits", reply=reply).items() >= (numbers | texts).items()
