import pytest

from tests.support.published import publish_once


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    return publish_once(tmp_path_factory)
