"""The commands of docs/tutorial.md and of the README's first screen, run in a terminal and compared with the page.

The commands of an `sh` block must succeed. In a `console` block, each `$ ` line must also print what follows it.
There a line `...` stands for any lines.
"""

import contextlib
import os
import re
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import NamedTuple

import pytest

from harness import DRIVER, MODELS, ROOT, SECONDS, plain_environment
from long_runs import visible

pty = pytest.importorskip("pty", reason="a POSIX shell and terminal", exc_type=ImportError)

TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
README = (ROOT / "README.md").read_text("utf-8")
NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
# Counts of work, and the gap at which a search happened to stop, differ between machines.
EFFORT = re.compile(r"\d+ (simplex iterations?|barrier iterations?|branching nodes?)$|absmipgap=")
STOPPED_AT = re.compile(r"(?<=, bound )(\S+), gap .*")


class Step(NamedTuple):
    command: str
    shown: str | None


def blocks(page, *languages):
    return [(kind, text) for kind, text in re.findall(r"^```(\w+)\n(.*?)^```", page, re.M | re.S) if kind in languages]


def steps(page, *languages):
    found = []
    for kind, text in blocks(page, *languages):
        if kind == "sh":
            found.append(Step(text, None))
        else:
            before, *parts = re.split(r"^\$ (.*)\n", text, flags=re.M)
            assert before == "", f"output without a command: {before}"
            found += map(Step, parts[::2], parts[1::2])
    return found


def newcomers_home(home):
    """A home with a checkout, and no MOSEK. The tutorial's environment sees this one's packages, so pip is offline."""
    (home / "mosekj").mkdir()
    (home / "mosekj" / "mosekj").symlink_to(DRIVER)
    (home / "mosekj" / "models").symlink_to(MODELS)
    (home / "bin").mkdir()
    (home / "bin" / "python3").symlink_to(Path(sys.executable).resolve())
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": home / "tutorial"}))
    packages.mkdir(parents=True)
    (packages / "tests.pth").write_text(sysconfig.get_path("purelib"))
    environment = plain_environment(home)
    path = f"{home / 'bin'}{os.pathsep}{environment['PATH']}"
    return environment | {"PATH": path, "PIP_NO_INDEX": "1", "TERM": "xterm", "COLUMNS": "120"}


def follow(steps, home):
    """Runs the steps in one shell; returns what each leaves on the screen."""
    script = "".join(f"{step.command}\nprintf '\\f'\n" for step in steps)
    ours, theirs = pty.openpty()
    streams = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
    with subprocess.Popen(["sh", "-ec", script], env=newcomers_home(home), cwd=home / "mosekj", **streams) as shell:
        os.close(theirs)
        written = b""
        with open(ours, "rb", buffering=0) as terminal, contextlib.suppress(OSError):
            while chunk := terminal.read(4096):
                written += chunk
        assert shell.wait(SECONDS) == 0, written.decode()
    return [visible(output) for output in written.decode().split("\f")[:-1]]


def same(shown, printed, tolerance=1e-4):
    """The same words, and numbers within the tolerance or the last digit shown."""

    def near(a, b):
        last_digit = 10.0 ** -len(a.partition(".")[2]) if "." in a and "e" not in a else 0
        return float(b) == pytest.approx(float(a), rel=tolerance, abs=max(1.5 * last_digit, 1e-6))

    words = [NUMBER.sub("#", text).split() for text in (shown, printed)]
    return words[0] == words[1] and all(map(near, NUMBER.findall(shown), NUMBER.findall(printed)))


def same_line(shown, printed):
    bounds = [STOPPED_AT.search(line) for line in (shown, printed)]
    if all(bounds):
        return same(STOPPED_AT.sub("", shown), STOPPED_AT.sub("", printed)) and same(bounds[0][1], bounds[1][1], 0.01)
    return same(shown, printed)


def matches(shown, printed):
    def rest(want, got):
        if not want:
            return not got
        if want[0] == "...":
            return any(rest(want[1:], got[skipped:]) for skipped in range(len(got) + 1))
        return bool(got) and same_line(want[0], got[0]) and rest(want[1:], got[1:])

    return rest(*([line for line in text.splitlines() if line and not EFFORT.match(line)] for text in (shown, printed)))


def differences(steps, screens):
    compared = [(step, screen) for step, screen in zip(steps, screens, strict=True) if step.shown is not None]
    assert any(step.shown for step, _ in compared), "the page shows no output"
    return "".join(f"$ {step.command}\n{screen}\n" for step, screen in compared if not matches(step.shown, screen))


@pytest.fixture(scope="module")
def followed(clarabel_built, tmp_path_factory):
    """The reader's folder after the tutorial, and the screen of each step."""
    home = tmp_path_factory.mktemp("reader")
    return home / "tutorial", follow(steps(TUTORIAL, "sh", "console"), home)


def test_the_tutorial_prints_what_it_shows(followed):
    _, screens = followed

    wrong = differences(steps(TUTORIAL, "sh", "console"), screens)

    assert not wrong, f"These print something else than docs/tutorial.md shows:\n{wrong}"


def test_the_plot_is_the_one_that_the_tutorial_draws(followed):
    folder, _ = followed
    drawn = folder / "frontier.svg"

    def drawing(file):
        return re.sub(r"\b[mp][0-9a-f]{10}\b", "id", file.read_text("utf-8"))

    assert same(drawing(ROOT / "docs" / "frontier.svg"), drawing(drawn), 1e-3), f"copy {drawn} to docs/"


def test_the_readme_prints_what_it_shows(clarabel_built, tmp_path):
    shown = steps(README, "console")

    wrong = differences(shown, follow(shown, tmp_path))

    assert not wrong, f"These print something else than README.md shows:\n{wrong}"


@pytest.mark.parametrize(("language", "sources"), [("ampl", "portfolio.mod"), ("python", "tutorial/*.py")])
def test_the_tutorial_quotes_its_sources(language, sources):
    source = "".join(file.read_text("utf-8") for file in MODELS.glob(sources))
    quotes = [text for _, text in blocks(TUTORIAL, language)]

    assert quotes
    assert [text for text in quotes if text not in source] == []


@pytest.mark.parametrize(
    ("printed", "passes"),
    [
        ("optimal; objective 6.11641\n12 barrier iterations\nRisk  0.509\n", True),
        ("optimal; objective 6.11637\nany\nlines\nRisk 0.5086\n", True),
        ("optimal; objective 6.12\nRisk 0.509\n", False),
        ("feasible; objective 6.11637\nRisk 0.509\n", False),
        ("optimal; objective 6.11637\nRisk -0.509\n", False),
        ("optimal; objective 6.11637\nRisk 0.509\nWARNING\n", False),
        ("", False),
    ],
)
def test_the_comparison_forgives_only_noise(printed, passes):
    assert matches("optimal; objective 6.11637\n...\nRisk 0.509\n", printed) == passes
