"""The wheel, in fresh environments outside the checkout and without Java."""

import platform
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

from harness import MODELS, ROOT, Driver
from installing import (
    SOLVED,
    assert_passes_the_launchers_tests,
    assert_solves_from_pyomo,
    assert_solves_on_every_built_in_engine,
    newcomers_environment,
    pip_install,
)

pytestmark = pytest.mark.install


@pytest.fixture(scope="module")
def wheel(newcomer):
    return newcomer.release("mosekj-*.whl")


@pytest.fixture(scope="module")
def venv(newcomer):
    """It holds the built wheel, and MOSEK's."""
    return newcomer.follow("From a wheel").home / "solvers"


def alone_on_the_path(prefix, folder):
    return Driver(folder, {"PATH": str(prefix / "bin"), "HOME": str(folder)}, path="mosekj")


@pytest.mark.parametrize("source", ["From a wheel", "From the sources, with pip"])
def test_pip_gives_a_driver_for_the_shell_and_pyomo(newcomer, source, tmp_path):
    venv = newcomer.follow(source).home / "solvers"
    pip_install(venv / "bin" / "python", "pyomo")
    driver = alone_on_the_path(venv, tmp_path)

    assert_solves_on_every_built_in_engine(driver)
    assert_solves_from_pyomo(driver, venv / "bin" / "python")


def test_the_workflow_of_the_manual_installs_it_and_compares_a_corpus(wheel, venv, tmp_path):
    workflow = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "corpus.md").read_text("utf-8"), re.S)[1]
    script = "\n".join(re.findall(r"- run: (.*)", workflow)).replace("${{ vars.MOSEKJ_WHEEL }}", str(wheel))
    (tmp_path / "models").mkdir()
    shutil.copy(MODELS / "diet.nl", tmp_path / "models")
    alone_on_the_path(venv, tmp_path).run("--corpus", "models", "--save", "baseline.json")

    subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=newcomers_environment(tmp_path), check=True)

    assert len(workflow.splitlines()) == 10
    assert 'tests="1" failures="0"' in (tmp_path / "report" / "junit.xml").read_text("utf-8")
    assert "<circle" in (tmp_path / "report" / "index.html").read_text("utf-8")


def test_the_wheel_passes_the_launchers_tests(venv, tmp_path):
    """Among them are the causes of a quick start: the command itself becomes the JVM, whose class data fit."""
    assert_passes_the_launchers_tests(venv / "bin" / "mosekj", tmp_path)


@pytest.mark.parametrize("activated", [False, True])
def test_it_finds_the_mosek_wheel_of_its_environment(venv, activated, mock, tmp_path):
    variables = {"VIRTUAL_ENV": venv, "PATH": venv / "bin"} if activated else {"PATH": "/nonexistent"}
    driver = Driver(tmp_path, variables | {"HOME": tmp_path}, path=venv / "bin" / "mosekj")
    (library,) = venv.glob("lib/*/site-packages/mosek/libmosek64.*")

    run = driver.solve(MODELS / "portfolio.nl", f"tech:optserver={mock.url}")

    assert (run.code, run.stderr, len(mock.records())) == (0, "", 1)
    assert str(library) in driver.run("--doctor").stdout


@pytest.mark.parametrize("layout", ["--prefix", "--target"])
def test_it_runs_outside_a_venv(wheel, layout, tmp_path):
    """--prefix gives the layout of --user too."""
    pip_install(sys.executable, "--ignore-installed", layout, tmp_path / "my tööls", wheel)

    done = alone_on_the_path(tmp_path / "my tööls", tmp_path).run(MODELS / "diet.nl")

    assert done.stderr == ""
    assert SOLVED in done.stdout


def test_uninstalling_leaves_nothing(wheel, tmp_path):
    venv = tmp_path / "venv"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", venv], check=True)
    pip = [sys.executable, "-m", "pip", "--python", venv / "bin" / "python", "-q"]
    subprocess.run([*pip, "install", wheel], check=True)
    assert SOLVED in alone_on_the_path(venv, tmp_path).run(MODELS / "diet.nl").stdout

    subprocess.run([*pip, "uninstall", "--yes", "mosekj"], check=True)

    assert list(venv.rglob("mosekj*")) == []


@pytest.mark.skipif(sys.platform != "linux", reason="reads a Linux wheel")
def test_the_tag_promises_no_older_glibc_than_the_binaries_need(wheel):
    with zipfile.ZipFile(wheel) as members:
        binaries = [content for content in map(members.read, members.namelist()) if content.startswith(b"\x7fELF")]
    needed = max(int(minor) for binary in binaries for minor in re.findall(rb"\0GLIBC_2\.(\d+)", binary))

    promised = re.fullmatch(rf"mosekj-[\d.]+-py3-none-manylinux_2_(\d+)_{platform.machine()}\.whl", wheel.name)

    assert promised, wheel.name
    assert needed <= int(promised[1])


def test_the_wheel_holds_the_notices_and_no_mosek(wheel):
    with zipfile.ZipFile(wheel) as members:
        names = members.namelist()

    assert {"mosekj/THIRD-PARTY-NOTICES.md", "mosekj/licenses/Apache-2.0.txt"} <= set(names)
    assert [name for name in names if re.search(r"mosek64|tbb|\.lic$", name)] == []
