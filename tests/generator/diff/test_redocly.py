"""Redocly's verdicts, as a second opinion on ours."""

import json
import os
import shutil
import subprocess

import pytest
from filelock import FileLock

from tests.support.reference import ROOT
from tests.support.spec_edits import BASE, PLAIN, edited, run_diff

pytestmark = pytest.mark.languages

VERSION = "2.77.0"
QUIET = {"REDOCLY_TELEMETRY": "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE": "true", "DO_NOT_TRACK": "1"}

# We agree on what breaks. These allow or promise more, which we call minor and Redocly a patch.
PATCHES = {
    "argument now optional",
    "request enum gains a value",
    "length loosened",
    "reply field now required",
    "reply enum gains a value",
    "now public",
}


@pytest.fixture(scope="session")
def redocly():
    npm = shutil.which("npm")
    assert npm, "this needs Node and npm"
    folder = ROOT / ".nox" / f"redocly-{VERSION}"
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "install.lock"):
        if not shutil.which("redocly", path=folder / "node_modules/.bin"):
            options = ["--no-save", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"]
            install = [npm, "install", "--prefix", folder, *options, f"@redocly/cli@{VERSION}"]
            subprocess.run(install, check=True, timeout=600, env=os.environ | QUIET)
    return shutil.which("redocly", path=folder / "node_modules/.bin")


@pytest.mark.parametrize("case", PLAIN)
def test_redocly_names_the_same_next_version(case, redocly, tmp_path):
    result = run_diff(tmp_path, BASE, edited(PLAIN[case][0]), "--format", "json")
    ours = json.loads(result.output)["apis"][0]["next_version"]
    # Our reply enums are open.
    options = ["--format=next-version", "--fail-on=none", "--skip-rule=enum-values-added"]
    done = subprocess.run(
        [redocly, "diff", "old.json", "new.json", *options],
        cwd=tmp_path,
        env=os.environ | QUIET,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    theirs = done.stdout.strip()
    if case in PATCHES:
        assert (ours, theirs) == ("1.1.0", "1.0.1")
    else:
        assert ours == theirs
