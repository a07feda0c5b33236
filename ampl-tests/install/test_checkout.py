"""The launcher's builds, in a clone."""

import dataclasses
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import Driver, plain_environment
from installing import BUILD_SECONDS, SOLVED, git_clone

pytestmark = pytest.mark.install
BUILDING = "mosekj: building"


def clone_into(folder):
    git_clone(folder)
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


def test_a_build_works_under_a_cap_on_address_space_and_the_next_compiles_no_crate(built_clone):
    shell = dataclasses.replace(built_clone, path="sh")

    capped = shell.run("-c", "touch pom.xml && ulimit -v 2000000 && ./mosekj models/diet.nl", timeout=BUILD_SECONDS)
    free = shell.run("-c", "touch pom.xml && ./mosekj -v", timeout=BUILD_SECONDS)

    assert SOLVED in capped.stdout
    assert re.fullmatch(f"{BUILDING}.*\n.*starts slowly.*ulimit -v.*\n", capped.stderr)
    assert re.fullmatch(f"{BUILDING}.*\n", free.stderr)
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
