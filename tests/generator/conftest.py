from pathlib import Path

import httpx
import pytest

from tests.support.specs import import_generated


@pytest.fixture(scope="session")
def shop(tmp_path_factory):
    return import_generated(Path(__file__).with_name("shop.yaml"), tmp_path_factory.mktemp("shop"))


@pytest.fixture
def sent():
    return []


@pytest.fixture
def serve(shop, sent):
    """A client whose server gives this text, or what this function returns for the query."""

    def client(reply='{"code":"SUCCESS","data":{"id":1}}', status=200, *, is_async=False, **options):
        def answer(request):
            sent.append(request)
            if callable(reply):
                return httpx.Response(status, json=reply(request.url.params))
            return httpx.Response(status, text=reply)

        kind, http = (shop.AsyncClient, httpx.AsyncClient) if is_async else (shop.Client, httpx.Client)
        return kind("http://127.0.0.1", http_client=http(transport=httpx.MockTransport(answer)), **options)

    return client
