import json
import os
from pathlib import Path

import pytest

from tests.support.reference import ROOT
from tests.support.repository import git, work_in
from tests.support.spec_edits import BASE, GONE, TEXT, edited
from tests.support.specs import run, save

GROWN, SHRUNK = edited({"order.fee": TEXT}), edited({"order.note": GONE})
BANK = edited({"info.title": "Bank"})


def write(files):
    for name, spec in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        save(spec, Path(name))


def levels(*arguments):
    result = run("diff", "--format", "json", *arguments)
    assert result.exit_code < 2, result.output
    return {api["api"]: api["level"] for api in json.loads(result.output)["apis"]}


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    work_in(tmp_path, monkeypatch)


@pytest.fixture
def repository():
    """Two commits and an edit that is not committed, of a spec in two files."""
    git("init", "-q")
    root = edited({"schemas.Status": {"$ref": "parts/status.yaml"}})
    for values in (["open", "done"], ["open", "done", "lost"]):
        write({"specs/shop/v1.yaml": root, "specs/shop/parts/status.yaml": {**TEXT, "enum": values}})
        git("add", ".")
        git("commit", "-qm", "Edit")
    write({"specs/shop/parts/status.yaml": {**TEXT, "enum": ["open"]}})


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("old", "new", {"shop-v1": "minor", "bank-v1": "major", "bank-v2": "minor"}),
        ("old/specs", "new/specs", {"shop-v1": "minor", "bank-v1": "major", "bank-v2": "minor"}),
        ("old/specs/shop", "new/specs", {"shop-v1": "minor"}),
        ("old/specs/shop/v1.yaml", "new", {"shop-v1": "minor"}),
        ("old/specs/shop", "copy", {"Shop": "major"}),
        ("site", "new", {"shop-v1": "minor", "bank-v2": "minor"}),
        ("site/shop-v1", "new/specs/shop", {"shop-v1": "minor"}),
    ],
)
def test_folders_are_paired_by_api(old, new, expected):
    write({"old/specs/shop/v1.yaml": BASE, "old/specs/bank/v1.yaml": BANK, "copy/v1.yaml": SHRUNK})
    write({"new/specs/shop/v1.yaml": GROWN, "new/specs/bank/v2.yaml": edited({"info.title": "Bank 2"})})
    write({"site/shop-v1/openapi.json": BASE, "site/versions.json": {}})
    assert levels(old, new) == expected


def test_an_id_is_the_installed_spec():
    assert levels("liquid-v2", ROOT / "specs/liquid") == {"liquid-v2": "none"}


@pytest.mark.usefixtures("repository")
@pytest.mark.parametrize(
    ("folder", "old", "new", "level"),
    [
        (".", "HEAD~1", "HEAD", "minor"),
        (".", "HEAD", "specs", "major"),
        (".", "HEAD", ".", "major"),
        (".", "HEAD", "specs/shop/v1.yaml", "major"),
        (".", "HEAD~1:specs/shop/v1.yaml", "HEAD:specs/shop/", "minor"),
        ("specs/shop", "HEAD~1", "HEAD", "minor"),
        ("specs/shop", "HEAD:./v1.yaml", "v1.yaml", "major"),
    ],
)
def test_revisions_are_read_without_touching_the_work_tree(folder, old, new, level, monkeypatch):
    monkeypatch.chdir(folder)
    before = git("status", "--porcelain", "--ignored"), git("diff"), git("reflog")
    assert levels(old, new) == {"shop-v1": level}
    assert (git("status", "--porcelain", "--ignored"), git("diff"), git("reflog")) == before


@pytest.mark.usefixtures("repository")
@pytest.mark.parametrize(
    ("old", "message"),
    [
        ("nowhere", "'nowhere' is no file, folder, installed API or git revision"),
        ("--output=written", "is no file, folder"),
        ("HEAD\nHEAD", "is no file, folder"),
        ("", "is no file, folder"),
        ("HEAD:nowhere", "HEAD has no spec at nowhere"),
        ("HEAD:--output=written", "HEAD has no spec"),
        ("HEAD:specs/../..", "HEAD has no spec"),
        ("HEAD:specs/shop/parts/status.yaml", "HEAD:specs/shop/parts/status.yaml:1: not an OpenAPI"),
        ("specs/shop/parts", "holds no OpenAPI document"),
        ("liquid-v2", "no API in common"),
    ],
)
def test_bad_input_exits_2_with_its_cause(old, message):
    result = run("diff", "--", old, "specs")
    assert (result.exit_code, message in result.output) == (2, True), result.output
    assert sorted(os.listdir()) == [".git", "specs"]
