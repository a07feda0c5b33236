"""What the installation tests share: clones, the commands of docs/install.md, and checks of an installed driver."""

import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from harness import MODELS, ROOT, plain_environment

SOLVED = "objective 3.2884"
BUILD_SECONDS = 1200


def git_clone(folder):
    subprocess.run(["git", "clone", "--quiet", ROOT.as_uri(), folder], check=True)
    return folder


def pip_install(python, *arguments):
    """In the versions of the test environment."""
    pins = ROOT / "ampl-tests" / "requirements.txt"
    subprocess.run([python, "-m", "pip", "install", "-q", "--no-compile", "-c", pins, *arguments], check=True)


def documented_commands():
    """The shell commands of docs/install.md, by heading."""
    _, *parts = re.split(r"^#+ (.*)\n", (ROOT / "docs" / "install.md").read_text("utf-8"), flags=re.M)
    blocks = {
        title: re.findall(r"^```sh\n(.*?)^```", text, re.M | re.S) for title, text in zip(parts[::2], parts[1::2])
    }
    return {title: "".join(commands) for title, commands in blocks.items() if commands}


def newcomers_environment(home):
    """An empty home and no mosekj on the PATH. The tools keep their settings and caches."""
    usual = {"CARGO_HOME": ".cargo", "RUSTUP_HOME": ".rustup", "XDG_CACHE_HOME": ".cache", "XDG_CONFIG_HOME": ".config"}
    environment = {name: str(Path.home() / folder) for name, folder in usual.items()} | plain_environment(home)
    path = [folder for folder in environment["PATH"].split(os.pathsep) if not Path(folder, "mosekj").exists()]
    pins = (ROOT / "ampl-tests" / "requirements.txt").as_uri()
    return environment | {"PATH": os.pathsep.join(path), "PIP_CONSTRAINT": pins}


@dataclass(frozen=True)
class Followed:
    home: Path
    output: str


class Newcomer:
    """Follows each section of docs/install.md at most once, in one clone, and each in an empty home folder.

    Between sections the clone is moved away, so that nothing that was installed can lean on it.
    """

    def __init__(self, folder):
        self.folder, self.checkout, self.followed = folder, git_clone(folder / "away"), {}
        # test_checkout.py compiles the crates from nothing.
        shutil.copytree(ROOT / "target" / "cargo" / "release", self.checkout / "target" / "cargo" / "release")

    def follow(self, title):
        commands = documented_commands()[title]
        if "target/mosekj-" in commands:
            self.follow("Building a release")
        if title not in self.followed:
            self.followed[title] = self._run(commands, self.folder / f"home-{len(self.followed)}")
        home, done = self.followed[title]
        assert done.returncode == 0, f"{title}:\n{done.stdout}"
        return Followed(home, done.stdout)

    def release(self, pattern):
        self.follow("Building a release")
        (file,) = (self.checkout / "target").glob(pattern)
        return file

    def _run(self, commands, home):
        home.mkdir()
        present = self.checkout.rename(self.folder / "a checkout")
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        settings = {"cwd": present, "env": newcomers_environment(home), "timeout": BUILD_SECONDS}
        try:
            return home, subprocess.run(["sh", "-ec", commands], **streams, **settings)
        finally:
            present.rename(self.checkout)


def assert_solves_on_every_built_in_engine(driver):
    optima = [("diet", "HiGHS", 3.2884002), ("entropy", "Clarabel", 1.6135811), ("cardinality", "SCIP", 64.875127)]
    for model, engine, value in optima:
        done = driver.run(MODELS / f"{model}.nl")

        assert (done.returncode, done.stderr) == (0, ""), model
        assert engine in done.stdout
        assert float(re.search(r"objective ([\d.]+)", done.stdout)[1]) == pytest.approx(value, rel=1e-5)


def assert_solves_from_pyomo(driver, python=sys.executable):
    client = Path(__file__).with_name("pyomo_client.py")
    subprocess.run([python, client], env=driver.environment, cwd=driver.folder, check=True)


def assert_passes_the_launchers_tests(launcher, home):
    environment = plain_environment(home) | {"MOSEKJ_DRIVER": str(launcher)}
    command = [sys.executable, "-m", "pytest", "-q", ROOT / "ampl-tests" / "test_launcher.py"]

    done = subprocess.run(command, env=environment, capture_output=True, text=True)

    assert done.returncode == 0, done.stdout
