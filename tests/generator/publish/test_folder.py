import hashlib
import json
import os
import shutil
from pathlib import Path

import pytest

from tests.support.published import APIS, contents, read_json, small_specs
from tests.support.reference import ROOT
from tests.support.specs import run
from venuekit_generator.errors import SpecError
from venuekit_generator.publish import publish


@pytest.fixture
def specs(tmp_path):
    return small_specs(tmp_path / "specs")


@pytest.fixture
def out(tmp_path, specs):
    publish(tmp_path / "out", specs)
    return tmp_path / "out"


def test_checksums_cover_every_file(published):
    files = {name: data for name, data in contents(published).items() if data is not None}
    lines = files.pop("SHA256SUMS").decode().splitlines()
    assert sorted(lines) == sorted(
        f"{hashlib.sha256(data).hexdigest()}  {name}" for name, data in files.items()
    )
    assert not [name for name, data in files.items() if str(ROOT).encode() in data]


def test_versions_are_those_of_the_specs(published):
    wanted = {api: read_json(published / api / "openapi.json")["info"]["version"] for api in APIS}
    assert read_json(published / "versions.json")["apis"] == wanted


def test_publishing_again_gives_what_a_new_folder_gets(out, specs, tmp_path):
    (specs / "shop/v1.yaml").rename(specs / "shop/v2.yaml")
    publish(out, specs)
    publish(tmp_path / "new", specs)
    assert contents(out) == contents(tmp_path / "new")


def test_other_files_are_kept(out, specs):
    kept = ["notes.txt", "shop-v1/go/client.go", "shop-v1/openapi.yaml"]
    for name in kept:
        (out / name).write_text("mine")
    (specs / "shop/v1.yaml").rename(specs / "shop/v2.yaml")
    publish(out, specs)
    assert [(out / name).read_text() for name in kept] == ["mine"] * 3
    assert not (out / "shop-v1/openapi.json").exists()


@pytest.mark.parametrize(
    "name", ["index.html", "SHA256SUMS", "versions.json", "shop-v1/openapi.yaml", "assets"]
)
def test_a_file_in_the_way_is_named_and_nothing_is_written(name, specs, tmp_path):
    path = tmp_path / "out" / name
    path.parent.mkdir(parents=True)
    path.write_text('{"format": 1}')
    before = contents(tmp_path / "out")
    with pytest.raises(SpecError, match=name):
        publish(tmp_path / "out", specs)
    assert contents(tmp_path / "out") == before


def test_an_edited_file_is_not_overwritten(out, specs):
    (out / "shop-v1/go/settings.yaml").write_text("mine")
    with pytest.raises(SpecError, match=r"settings\.yaml was edited"):
        publish(out, specs)
    assert (out / "shop-v1/go/settings.yaml").read_text() == "mine"


def test_nothing_outside_the_folder_is_touched(out, specs, tmp_path):
    (tmp_path / "outside.txt").write_text("mine")
    record = read_json(out / "versions.json")
    digest = hashlib.sha256(b"mine").hexdigest()
    record["files"] |= {"../outside.txt": digest, str(tmp_path / "outside.txt"): digest}
    (out / "versions.json").write_text(json.dumps(record))
    (out / "SHA256SUMS").unlink()
    publish(out, specs)
    assert (tmp_path / "outside.txt").exists()

    shutil.rmtree(out / "shop-v1")
    (out / "shop-v1").symlink_to(specs)
    with pytest.raises(SpecError, match="is a link"):
        publish(out, specs)
    assert list(contents(specs)) == ["shop", "shop/v1.yaml"]


@pytest.mark.parametrize("failure", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_at_the_last_file_leaves_the_old_set_whole(failure, out, specs, monkeypatch):
    before = contents(out)
    (specs / "shop/v1.yaml").rename(specs / "shop/v2.yaml")

    def replace(source, target):
        if target.name == "versions.json":
            raise failure
        os.replace(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises((SpecError, KeyboardInterrupt)):
        publish(out, specs)
    assert contents(out) == before


def test_a_signed_api_without_a_guide_leaves_the_old_set_whole(out, specs):
    before = contents(out)
    document = read_json(specs / "shop/v1.yaml")
    document["components"] = {"securitySchemes": {"Key": {"type": "apiKey", "in": "header", "name": "Key"}}}
    (specs / "shop/v2.yaml").write_text(json.dumps(document))
    with pytest.raises(SpecError, match="shop-v2 needs a signing guide"):
        publish(out, specs)
    assert contents(out) == before


def test_the_command_refuses_a_file_as_its_folder(tmp_path):
    (tmp_path / "file").touch()
    result = run("publish", "--out", tmp_path / "file")
    assert result.exit_code == 2
    assert "is a file" in result.output
