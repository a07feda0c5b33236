"""Fixtures of the end-to-end tests. MOSEKJ_DRIVER names another driver to test; docs/testing.md has the commands."""

import dataclasses
import os
import subprocess

import pytest

from harness import DRIVER, Driver, installed_wheel, mock_server, plain_environment, wheel_library


def pytest_addoption(parser):
    parser.addoption(
        "--licensed",
        nargs="?",
        const="true",
        default="false",
        choices=["true", "false"],
        help="solve with your licensed MOSEK, not the mock server",
    )
    parser.addoption("--every-piecewise", action="store_true", help="solve each case of test_piecewise.py on its own")


@pytest.fixture(scope="session")
def built():
    """Lets the launcher build, if it must, in the user's own environment."""
    subprocess.run([DRIVER, "-v"], check=True, stdout=subprocess.DEVNULL)


@pytest.fixture
def driver(built, tmp_path, tmp_path_factory):
    """The driver in an empty folder, with no options set and no MOSEK to be found."""
    return Driver(tmp_path, plain_environment(tmp_path_factory.mktemp("home")))


@pytest.fixture(scope="session")
def mosek_library():
    """A value for MOSEKJ_LIBRARY."""
    return wheel_library()


@pytest.fixture
def unlicensed(driver, mosek_library):
    """The driver with MOSEK's real library, no licence and no server."""
    return dataclasses.replace(driver, environment=driver.environment | {"MOSEKJ_LIBRARY": str(mosek_library)})


@pytest.fixture(params=["10.2.19", "12.0b0"])
def other_mosek(request, driver):
    """As `unlicensed`, with the real wheel of each other major version. Its name is that number."""
    environment = driver.environment | {"MOSEKJ_LIBRARY": str(installed_wheel(request.param))}
    return dataclasses.replace(driver, name=request.param.partition(".")[0], environment=environment)


@pytest.fixture(scope="session")
def shared_mock(tmp_path_factory):
    with mock_server(tmp_path_factory.mktemp("tasks")) as server:
        yield server


@pytest.fixture
def mock(shared_mock):
    """The mock OptServer on loopback, holding only the tasks of this test."""
    shared_mock.forget()
    return shared_mock


@pytest.fixture
def remote(unlicensed, mock):
    """MOSEK's real library, solving on the mock server."""
    return dataclasses.replace(unlicensed, name="mosek", options=("tech:engine=mosek", f"tech:optserver={mock.url}"))


@pytest.fixture
def mosek(request, driver):
    """`remote`; under --licensed, the user's own MOSEK solving locally."""
    if request.config.getoption("--licensed") == "false":
        return request.getfixturevalue("remote")
    environment = {k: v for k, v in os.environ.items() if not k.endswith("_options")}
    return dataclasses.replace(driver, name="mosek", options=("tech:engine=mosek",), environment=environment)


@pytest.fixture
def highs(driver):
    return dataclasses.replace(driver, name="highs", options=("tech:engine=highs",))


@pytest.fixture
def scip(driver):
    return dataclasses.replace(driver, name="scip", options=("tech:engine=scip",))


@pytest.fixture(scope="session")
def clarabel_built(built):
    """Skips the test in a build without Clarabel. In CI such a build fails before any test runs."""
    report = subprocess.run([DRIVER, "--doctor"], capture_output=True, text=True).stdout
    if "Clarabel is not in this build" in report:
        pytest.skip("this build has no Clarabel; install cargo")


@pytest.fixture
def clarabel(driver, clarabel_built):
    return dataclasses.replace(driver, name="clarabel", options=("tech:engine=clarabel",))


@pytest.fixture
def auto(driver, clarabel_built):
    """All built-in engines together, which is how Clarabel takes part in a discrete model."""
    return driver


@pytest.fixture
def without_clarabel(driver, tmp_path_factory):
    """The driver as a build without cargo leaves it."""
    home = tmp_path_factory.mktemp("no-clarabel")
    (home / "native").mkdir()
    release = DRIVER.parent / "native"
    for library in (release if release.is_dir() else DRIVER.parent / "target" / "dist" / "native").iterdir():
        if "clarabel" not in library.name:
            (home / "native" / library.name).symlink_to(library)
    environment = driver.environment | {"MOSEKJ_JAVA_OPTS": f"-Dmosekj.home={home}"}
    return dataclasses.replace(driver, environment=environment)


@pytest.fixture(params=["mosek", "highs", "scip"])
def engine(request):
    """Each engine that takes integers, in turn. For others: parametrize("engine", ["clarabel"], indirect=True)."""
    return request.getfixturevalue(request.param)


@pytest.fixture
def client_options(engine, monkeypatch):
    """Gives this process the engine's environment, with the driver on the PATH; returns the engine's options."""
    for name in os.environ.keys() - engine.environment.keys():
        monkeypatch.delenv(name)
    for name, value in engine.environment.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setenv("PATH", str(DRIVER.parent), prepend=os.pathsep)
    return dict(option.split("=", 1) for option in engine.options)
