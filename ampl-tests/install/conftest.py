"""The tests of this folder install the last commit. They run only by `pytest ampl-tests -m install`."""

import pytest

from installing import Newcomer


@pytest.fixture(scope="session")
def newcomer(built, tmp_path_factory):
    return Newcomer(tmp_path_factory.mktemp("newcomer"))
