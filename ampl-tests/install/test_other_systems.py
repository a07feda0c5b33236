"""What can be seen here of the wheels for Windows and macOS: their build, and the code behind mosekj.exe."""

import os
import re
import signal
import struct
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest

from harness import MODELS, ROOT, Driver
from installing import assert_solves_from_pyomo, pip_install
from long_runs import finished, market_split, read_until, started

pytestmark = [pytest.mark.install, pytest.mark.skipif(sys.platform != "linux", reason="poses as the other systems")]

# The standard library picks its code by sys.platform as it is imported.
BUILD_AS = """
import platform, shutil, subprocess, sys, tempfile, zipfile, hatchling.build
sys.platform, platform.machine = sys.argv[1], lambda: sys.argv[2]
hatchling.build.build_wheel(sys.argv[3])
"""


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """That of a fresh venv with the build's requirements for macOS, which include those for Windows."""
    venv = tmp_path_factory.mktemp("builder")
    subprocess.run([sys.executable, "-m", "venv", venv], check=True)
    requirements = tomllib.loads((ROOT / "pyproject.toml").read_text())["build-system"]["requires"]
    pip_install(venv / "bin" / "python", *(entry.partition(";")[0] for entry in requirements if "linux" not in entry))
    return venv / "bin" / "python"


def build_wheel(python, system, machine, folder, files):
    home = folder / "home"
    home.mkdir()
    for name, content in files.items():
        (home / name).write_bytes(content)
    environment = os.environ | {"MOSEKJ_WHEEL_HOME": str(home)}
    subprocess.run([python, "-B", "-c", BUILD_AS, system, machine, folder], cwd=ROOT, env=environment, check=True)
    (wheel,) = folder.glob("*.whl")
    return wheel


def mach_o(major, minor):
    """An ARM64 library that holds only the oldest macOS that it runs on."""
    command = struct.pack("<6I", 0x32, 24, 1, major << 16 | minor << 8, 0, 0)
    return struct.pack("<8I", 0xFEEDFACF, 0x0100000C, 0, 6, 1, len(command), 0, 0) + command


@pytest.mark.parametrize(("newest", "tag"), [((13, 0), "13_0"), ((12, 3), "13_0"), ((10, 15), "10_15")])
def test_the_macos_tag_is_that_of_the_most_demanding_binary(python, newest, tag, tmp_path):
    wheel = build_wheel(python, "darwin", "arm64", tmp_path, {"old": mach_o(10, 9), "new": mach_o(*newest)})

    assert wheel.name.endswith(f"-py3-none-macosx_{tag}_arm64.whl")


@pytest.fixture(scope="module")
def windows_wheel(python, tmp_path_factory):
    return build_wheel(python, "win32", "AMD64", tmp_path_factory.mktemp("windows"), {"README.md": b""})


def test_the_windows_wheel_has_an_entry_point_of_which_pip_makes_an_exe(windows_wheel):
    with zipfile.ZipFile(windows_wheel) as members:
        names = members.namelist()
        entry_points = members.read(next(name for name in names if name.endswith("/entry_points.txt"))).decode()

    assert windows_wheel.name.endswith("-py3-none-win_amd64.whl")
    assert entry_points.split() == ["[console_scripts]", "mosekj", "=", "mosekj:main"]
    assert [name for name in names if "/scripts/" in name] == []


@pytest.fixture(scope="module")
def entry_point(python, windows_wheel, built):
    """The Windows wheel, installed around this checkout's build."""
    untagged = windows_wheel.with_name(windows_wheel.name.replace("win_amd64", "any"))
    untagged.hardlink_to(windows_wheel)
    pip_install(python, untagged)
    (home,) = python.parents[1].glob("lib/*/site-packages/mosekj")
    for name in ("runtime", "native", "jvm.options", "mosekj.jsa"):
        (home / name).symlink_to(ROOT / "target" / "dist" / name)
    return python.with_name("mosekj")


@pytest.fixture
def exe(entry_point, tmp_path):
    return Driver(tmp_path, {"PATH": str(entry_point.parent), "HOME": str(tmp_path)}, path="mosekj")


def test_the_exe_solves_from_pyomo(exe):
    assert_solves_from_pyomo(exe)


def test_the_exe_passes_on_arguments_flags_and_the_status(exe):
    run = exe.solve(MODELS / "diet.nl", 'logfile="a & %b%.log"', env={"MOSEKJ_JAVA_OPTS": "-XX:+UseG1GC -Xshare:on"})
    failed = exe.run("missing.nl")

    assert (run.returncode, run.code, run.stderr) == (0, 0, "")
    assert "objective" in (exe.folder / "a & %b%.log").read_text()
    assert failed.returncode == 1
    assert re.fullmatch(r"Error: .*missing\.nl.*\n", failed.stderr)


def test_the_exe_runs_a_corpus(exe):
    exe.place(MODELS / "diet.nl")
    (exe.folder / "a & %b%.nl").write_text("junk")

    done = exe.run("--corpus", ".")

    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.count("FAIL  a & %b%.nl: failure (500)") == 1
    assert "1 failed, 1 passed" in done.stdout


@pytest.fixture
def solving(exe):
    """The exe, in a process group of its own, while its JVM solves; and the model's file."""
    nl = exe.place(market_split())
    with started() as start:
        process = start(exe, nl, "-AMPL", "outlev=1", "timelim=100", start_new_session=True)
        read_until(process.stdout, "%")
        yield process, nl


def test_the_exe_answers_for_a_jvm_that_died(solving):
    process, nl = solving

    os.kill(int(Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text()), signal.SIGKILL)

    run = finished(process, nl)
    assert (run.returncode, run.code) == (0, 500)
    assert "the engine crashed" in run.message


def test_the_exe_waits_for_the_answer_after_an_interrupt(solving):
    process, nl = solving

    os.killpg(process.pid, signal.SIGINT)

    run = finished(process, nl)
    assert (run.returncode, run.stderr) == (0, "")
    assert "interrupted" in run.message
