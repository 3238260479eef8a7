import sys

import pytest

from tests.support import peers

# The audit event alone shows that the guard is listening; no look-up is made.
SWALLOWS_THE_REFUSAL = """
import sys
try:
    sys.audit("socket.getaddrinfo", "venue.invalid", 443, 0, 0, 0)
except BaseException:
    pass
"""


@pytest.fixture
def run(mock, tmp_path, monkeypatch):
    monkeypatch.setattr(peers, "peer_python", lambda name: sys.executable)

    def run(source):
        (tmp_path / "peer.py").write_text(source)
        return peers.run_peer("any", tmp_path / "peer.py", mock)

    return run


def test_a_peer_gets_the_settings_and_gives_its_last_line(run, mock):
    assert run("import sys; print('noise'); print(sys.argv[1])") == {
        "url": mock.url,
        "credentials": mock.credentials,
    }


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("raise KeyError('markets')", "KeyError"),
        (SWALLOWS_THE_REFUSAL, "tried to reach"),
        (SWALLOWS_THE_REFUSAL + "sys.exit(0)", "tried to reach"),
    ],
    ids=["an error", "an outside host", "an outside host and a clean exit"],
)
def test_a_peer_that_fails_or_reaches_out_fails_the_test(run, source, message):
    with pytest.raises(pytest.fail.Exception, match=message):
        run(source)
