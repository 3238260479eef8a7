"""Clients for other languages, generated from the published folder alone."""

import json

import pytest
import yaml

from tests.support.toolchains import generator, run


@pytest.fixture(scope="session")
def clients(published, tmp_path_factory):
    """A folder with <language>/<API id>/ for every kit. One batch, as Java is slow to start."""
    folder = tmp_path_factory.mktemp("clients")
    for path in published.glob("*/*/settings.yaml"):
        api, language = path.parts[-3:-1]
        settings = yaml.safe_load(path.read_bytes())
        settings |= {
            key: str(path.with_name(settings[key])) for key in ("inputSpec", "templateDir") if key in settings
        }
        settings["outputDir"] = str(folder / language / api)
        (folder / f"{language}-{api}.json").write_text(json.dumps(settings))
    run(generator(), "batch", "--fail-fast", "--threads", "2", *sorted(folder.glob("*.json")))
    return folder
