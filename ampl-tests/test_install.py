"""A clone of the last commit, and the release that it builds. These run only by `pytest ampl-tests -m install`."""

import dataclasses
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib
from pathlib import Path

import pytest

from harness import MODELS, ROOT, Driver, plain_environment

pytestmark = pytest.mark.install
SOLVED = "objective 3.2884"
BUILDING = "mosekj: building"
BUILD_SECONDS = 900


def clone_into(folder):
    subprocess.run(["git", "clone", "--quiet", ROOT.as_uri(), folder], check=True)
    return Driver(folder, os.environ | {"LC_ALL": "C", "mosek_options": "tech:engine=highs"}, path=folder / "mosekj")


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    return clone_into(tmp_path_factory.mktemp("clone") / "a clöne")


@pytest.fixture
def built_clone(clone):
    clone.run("-v", timeout=BUILD_SECONDS).check_returncode()
    yield clone
    subprocess.run(["git", "clean", "--quiet", "--force", "src"], cwd=clone.folder, check=True)


def test_twenty_first_runs_at_once_share_one_quiet_build(clone):
    shutil.rmtree(clone.folder / "target", ignore_errors=True)

    processes = [clone.start("models/diet.nl") for _ in range(20)]
    outputs = [process.communicate(timeout=BUILD_SECONDS) for process in processes]

    assert [process.returncode for process in processes] == [0] * 20, outputs
    assert len({stdout for stdout, _ in outputs}) == 1
    assert SOLVED in outputs[0][0]
    assert re.fullmatch(f"{BUILDING}.*\n", "".join(stderr for _, stderr in outputs))
    assert not (clone.folder / "target" / "venv").exists()
    assert subprocess.check_output(["git", "status", "--porcelain"], cwd=clone.folder) == b""


def test_a_build_older_than_the_sources_never_runs(built_clone):
    source = built_clone.folder / "src" / "main" / "java" / "mosekj" / "Added.java"
    jar = built_clone.folder / "target" / "dist" / "lib" / "mosekj.jar"

    source.write_text("package mosekj; class Added {")
    for _ in range(2):
        broken = built_clone.run("models/diet.nl")
        assert (broken.returncode, broken.stdout) == (1, "")
        assert "Added.java" in broken.stderr

    source.write_text("package mosekj; class Added {}")
    os.utime(source, (0, 0))
    assert SOLVED in built_clone.run("models/diet.nl").stdout
    assert b"mosekj/Added.class" in jar.read_bytes()

    source.unlink()
    assert BUILDING in built_clone.run("models/diet.nl").stderr
    assert b"mosekj/Added.class" not in jar.read_bytes()
    assert built_clone.run("models/diet.nl").stderr == ""


def test_a_second_build_compiles_no_crate(built_clone):
    (built_clone.folder / "pom.xml").touch()

    assert BUILDING in built_clone.run("-v", timeout=BUILD_SECONDS).stderr
    log = (built_clone.folder / "target" / "cargo.log").read_text()
    assert "Finished" in log
    assert "Compiling" not in log


@pytest.mark.parametrize("cause", ["cargo is not on the PATH", "cargo could not build it"])
def test_a_build_without_clarabel_says_how_to_get_it_and_solves(tmp_path, cause):
    clone, tools = clone_into(tmp_path / "clone"), tmp_path / "tools"
    tools.mkdir()
    for tool in (file for folder in os.get_exec_path() for file in Path(folder).glob("*")):
        if tool.name != "cargo" and not (tools / tool.name).is_symlink():
            (tools / tool.name).symlink_to(tool)
    if "could not build" in cause:
        (tools / "cargo").symlink_to(shutil.which("false"))

    def build(*flags):
        command = ["mvn", "-B", "-Dquick", *flags, "package"]
        settings = {"cwd": clone.folder, "env": os.environ | {"PATH": str(tools)}}
        return subprocess.run(command, capture_output=True, text=True, **settings)

    release, plain = build("-Prelease"), build()
    solved = clone.run("models/entropy.nl", "tech:engine=auto", env=plain_environment(tmp_path))

    assert (release.returncode, plain.returncode) == (1, 0)
    assert f"required, but {cause}" in release.stdout
    for text in (plain.stdout, (clone.folder / "target" / "dist" / "notice").read_text()):
        assert f"left out: {cause}" in text
        assert "1.72 or newer" in text
    assert all(words in solved.stdout for words in ("SCIP", "objective 1.61358", "install Rust's cargo"))


def test_a_moved_checkout_keeps_its_build_and_class_data_archive(built_clone):
    folder = built_clone.folder.rename(built_clone.folder.with_name("moved"))
    moved = dataclasses.replace(built_clone, folder=folder, path=folder / "mosekj")
    try:
        done = moved.run("models/diet.nl", env={"MOSEKJ_JAVA_OPTS": "-Xshare:on"})
    finally:
        folder.rename(built_clone.folder)

    assert done.stderr == ""
    assert SOLVED in done.stdout


def test_a_build_that_could_not_link_a_runtime_runs_from_its_jars(built_clone):
    runtime = built_clone.folder / "target" / "dist" / "runtime"
    hidden = runtime.rename(runtime.with_name("hidden"))
    try:
        done = built_clone.run("models/diet.nl")
    finally:
        hidden.rename(runtime)

    assert done.stderr == ""
    assert SOLVED in done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    """Built in a clone that is then deleted."""
    folder = tmp_path_factory.mktemp("release")
    checkout = clone_into(folder / "a checkout").folder
    subprocess.run(["mvn", "-B", "-q", "-Dquick", "-Prelease", "package"], cwd=checkout, check=True)
    (built,) = checkout.glob("target/mosekj-*.tar.gz")
    kept = built.rename(folder / built.name)
    shutil.rmtree(checkout)
    return kept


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


@pytest.mark.parametrize(
    ("model", "engine", "value"),
    [("diet", "HiGHS", 3.2884002), ("entropy", "Clarabel", 1.6135811), ("cardinality", "SCIP", 64.875127)],
)
def test_the_release_solves_from_the_shell(release, installed, model, engine, value):
    done = release.run(installed / "models" / f"{model}.nl")

    assert (done.returncode, done.stderr) == (0, "")
    assert engine in done.stdout
    assert float(re.search(r"objective ([\d.]+)", done.stdout)[1]) == pytest.approx(value, rel=1e-5)


def test_the_release_solves_from_pyomo(release):
    script = """
import pyomo.environ as pyo
m = pyo.ConcreteModel()
m.n = pyo.Var(within=pyo.Integers)
m.limit = pyo.Constraint(expr=2 * m.n <= 15)
m.most = pyo.Objective(expr=m.n, sense=pyo.maximize)
pyo.assert_optimal_termination(pyo.SolverFactory("asl:mosekj").solve(m))
print(m.n.value)
"""
    assert float(subprocess.check_output([sys.executable, "-c", script], env=release.environment)) == 7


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
    environment = plain_environment(tmp_path) | {"MOSEKJ_DRIVER": str(installed / "mosekj")}
    command = [sys.executable, "-m", "pytest", "-q", ROOT / "ampl-tests" / "test_launcher.py"]

    done = subprocess.run(command, env=environment, capture_output=True, text=True)

    assert done.returncode == 0, done.stdout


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
