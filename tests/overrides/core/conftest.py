import pytest

from tests.support.plain_venue import TRANSPORTS, connect
from tests.support.wire import WireServer
from venuekit._core import drivers


@pytest.fixture
def server():
    with WireServer() as server:
        yield server


@pytest.fixture(params=TRANSPORTS)
def transport(request):
    return request.param


@pytest.fixture
def make_client(transport, server):
    """Makes clients of `server`, once over each transport."""
    clients = []

    def make(url=server.url, **options):
        clients.append(connect(transport, url, **options))
        return clients[-1]

    yield make
    for client in clients:
        client.close()


@pytest.fixture
def waits(monkeypatch):
    """The sleeps that the pipeline asked for, which are skipped."""
    asked = []

    async def sleep(self, seconds):
        asked.append(seconds)

    monkeypatch.setattr(drivers.Blocking, "sleep", sleep)
    monkeypatch.setattr(drivers.Asyncio, "sleep", sleep)
    return asked
