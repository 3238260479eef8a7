"""Other people's clients, each in its own cached environment because their pins clash."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock
from uv import find_uv_bin

from tests.support.reference import ROOT

# Not .nox/peers, which is the environment of the nox session of that name.
ENVIRONMENTS = ROOT / ".nox" / "peer-environments"

PEERS = {
    "ccxt": ["ccxt==4.5.98"],
    "ccxt-liquid": ["ccxt==2.2.40"],  # the last release that has Liquid
    "whitebit-sdk": ["whitebit-python-sdk==1.1.17"],
    "edgex-sdk-v2": ["edgex-python-sdk==2.0.1"],
    "edgex-sdk-v1": ["edgex-python-sdk==0.3.0", "requests==2.34.2"],  # imported, but not declared
}

# The guard goes in before the script, and an attempt that the peer swallowed still fails the run.
_GUARDED = """
import runpy, sys
guard = runpy.run_path(sys.argv.pop(1))
guard["install"]()
sys.argv.pop(0)
try:
    runpy.run_path(sys.argv[0], run_name="__main__")
finally:
    if guard["attempts"]:
        sys.exit(f"the peer tried to reach {guard['attempts']}")
"""


def peer_python(name):
    """The interpreter of the peer's environment, which is built on first use and when its pins change."""
    folder = ENVIRONMENTS / name
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp, wanted = folder / "pins.txt", "\n".join([sys.version, *PEERS[name]])
    ENVIRONMENTS.mkdir(parents=True, exist_ok=True)
    with FileLock(ENVIRONMENTS / f"{name}.lock"):
        if not (python.exists() and stamp.exists() and stamp.read_text() == wanted):
            uv = find_uv_bin()
            _run([uv, "venv", "--quiet", "--clear", "--no-project", "--python", sys.executable, folder], 120)
            _run(
                [uv, "pip", "install", "--quiet", "--compile-bytecode", "--python", python, *PEERS[name]], 600
            )
            stamp.write_text(wanted)
    return python


def guarded_command(python, script):
    return [python, "-I", "-c", _GUARDED, Path(__file__).with_name("guard.py"), script]


def run_peer(name, script, mock, *arguments, timeout=120):
    """Run a script in the peer's environment, and return its last line of output, read as JSON.

    Its first argument is the line that `venuekit mock --json` prints: the URL and the credentials.
    """
    settings = json.dumps({"url": mock.url, "credentials": mock.credentials})
    environment = {key: value for key, value in os.environ.items() if not key.lower().endswith("_proxy")}
    output = _run([*guarded_command(peer_python(name), script), settings, *arguments], timeout, environment)
    return json.loads(output.splitlines()[-1]) if output.strip() else None


def _run(command, timeout, environment=None):
    done = subprocess.run(command, capture_output=True, text=True, timeout=timeout, env=environment)
    if done.returncode:
        pytest.fail(
            f"exit status {done.returncode}\n{done.stdout[-2000:]}\n{done.stderr[-6000:]}", pytrace=False
        )
    return done.stdout
