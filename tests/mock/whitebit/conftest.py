import pytest

from venuekit import WhiteBIT


@pytest.fixture
def wb(mock_exchange):
    return mock_exchange.whitebit


@pytest.fixture
def open_account(mock_exchange):
    """Gives a client for a new account with just these funds."""
    clients = []

    def open_account(**wallets):
        keys = mock_exchange.add_account("whitebit", f"other{len(clients)}", **wallets)["whitebit-v4"]
        clients.append(WhiteBIT(base_url=mock_exchange.url, rate_limit=False, **keys))
        return clients[-1]

    yield open_account
    for client in clients:
        client.close()
