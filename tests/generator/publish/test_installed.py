import os
import sys

import pytest
from uv import find_uv_bin

from tests.support.published import contents
from tests.support.reference import ROOT
from tests.support.toolchains import run

pytestmark = pytest.mark.install


def test_a_wheel_alone_publishes_the_same_bytes(published, tmp_path, monkeypatch):
    uv = find_uv_bin()
    run(uv, "build", "--out-dir", tmp_path, ROOT)
    [wheel] = tmp_path.glob("*.whl")
    run(uv, "venv", "--python", sys.executable, "env", cwd=tmp_path)
    run(uv, "pip", "install", "--python", "env", f"venuekit[generator] @ {wheel.as_uri()}", cwd=tmp_path)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    # No Node or Java, and another hash seed, time zone and encoding.
    elsewhere = {
        "PATH": str(scripts),
        "PYTHONHASHSEED": "7",
        "TZ": "Asia/Tokyo",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
    }
    for name, value in elsewhere.items():
        monkeypatch.setenv(name, value)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    run(scripts / "venuekit", "publish", "--out", "out", cwd=tmp_path)
    assert contents(tmp_path / "out") == contents(published)
