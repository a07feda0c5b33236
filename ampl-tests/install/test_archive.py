"""The release archive, in a read-only folder and without Java."""

import re
import subprocess
import tarfile
import tomllib

import pytest

from harness import MODELS, ROOT, Driver
from installing import (
    SOLVED,
    assert_passes_the_launchers_tests,
    assert_solves_from_pyomo,
    assert_solves_on_every_built_in_engine,
)

pytestmark = pytest.mark.install


@pytest.fixture(scope="module")
def archive(newcomer):
    return newcomer.release("mosekj-*.tar.gz")


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in [folder, *folder.rglob("*")]}


@pytest.fixture(scope="module")
def installed(archive, tmp_path_factory):
    """The release in a read-only folder. Root ignores permissions, so any change to it also fails the tests."""
    folder = tmp_path_factory.mktemp("installed") / "Program Fïles"
    folder.mkdir()
    subprocess.run(["tar", "-xmzf", archive], cwd=folder, check=True)
    subprocess.run(["chmod", "-R", "a-w", folder], check=True)
    before = snapshot(folder)
    (home,) = folder.iterdir()
    yield home
    after = snapshot(folder)
    subprocess.run(["chmod", "-R", "u+w", folder], check=True)
    assert after == before


@pytest.fixture
def release(installed, tmp_path):
    """The release, with nothing but itself on the PATH and no other variable."""
    return Driver(tmp_path, {"PATH": str(installed), "HOME": str(tmp_path)}, path="mosekj")


def test_the_release_solves_from_the_shell(release, installed):
    assert SOLVED in release.run(installed / "models" / "diet.nl").stdout
    assert_solves_on_every_built_in_engine(release)


def test_the_release_runs_a_corpus_of_its_own_examples(release, installed):
    done = release.run("--corpus", installed / "models", "--jobs", 2, "--html", "page.html")

    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    assert "<td>diet.nl</td>" in (release.folder / "page.html").read_text("utf-8")


def test_the_release_solves_from_pyomo(release):
    assert_solves_from_pyomo(release)


def test_the_trimmed_runtime_has_what_logs_listings_and_mosek_need(release, mock, mosek_library):
    options = (f"tech:optserver={mock.url}", "outlev=1", "logfile=log", "writegraph=graph.jsonl", "timing=1")

    run = release.solve(MODELS / "portfolio.nl", *options, env={"MOSEKJ_LIBRARY": mosek_library})

    assert (run.code, run.stderr, len(mock.records())) == (0, "", 1)
    assert (release.folder / "log").read_text()
    assert (release.folder / "graph.jsonl").read_text()
    for flag in ("--help", "--doctor", "-=", "-!", "-c"):
        done = release.run(flag)
        assert (bool(done.stdout), done.stderr) == (True, ""), flag


def test_the_release_passes_the_launchers_tests(installed, tmp_path):
    assert_passes_the_launchers_tests(installed / "mosekj", tmp_path)


def test_the_release_credits_each_library_and_holds_no_mosek(archive, installed, built):
    notices = (installed / "THIRD-PARTY-NOTICES.md").read_text()
    libraries = [jar.stem.rpartition("-")[0] for jar in ROOT.glob("target/dist/lib/*-*.jar")]

    assert libraries
    assert [name for name in [*libraries, "HiGHS", "Clarabel", "SCIP", "zlib", "OpenJDK"] if name not in notices] == []
    assert "Apache License" in (installed / "licenses" / "Apache-2.0.txt").read_text()
    with tarfile.open(archive) as members:
        assert [name for name in members.getnames() if re.search(r"mosek64|tbb|\.lic$", name)] == []


def test_the_release_has_the_notices_of_every_crate(installed):
    crate = ROOT / "src" / "main" / "rust"
    fetched = [entry for entry in tomllib.loads((crate / "Cargo.lock").read_text())["package"] if "source" in entry]
    command = ["cargo", "tree", "--locked", "--edges", "normal,no-proc-macro", "--prefix", "none"]
    linked = {line.split()[0] for line in subprocess.check_output(command, cwd=crate, text=True).splitlines()[1:]}

    assert {entry["source"] for entry in fetched} == {"registry+https://github.com/rust-lang/crates.io-index"}
    credited = {file.parent.name for file in installed.glob("licenses/crates/*/*")}
    assert credited == {f"{entry['name']}-{entry['version']}" for entry in fetched}
    assert "clarabel" in linked
    assert linked <= set(re.findall(r"[\w-]+", (installed / "THIRD-PARTY-NOTICES.md").read_text()))
