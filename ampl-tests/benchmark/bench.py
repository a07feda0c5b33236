"""What the benchmark runs: the driver, its two yardsticks and the models, all kept in one working folder."""

from __future__ import annotations

import functools
import os
import re
import shutil
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
NO_LICENCE = "1008"
EVERYDAY = (
    *("logistic", "entropy", "impact", "residuals", "balls", "norms", "jobshop", "covariance"),
    *("defined", "perspective", "geometric", "untidy", "pyomo"),
)
SECONDS_IN = {"s": 1, "ms": 1e-3, "µs": 1e-6, "ns": 1e-9}


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Command:
    """A command line, and a text that the .sol file must hold if the run did the work that is being measured."""

    words: tuple
    sol: Path | None = None
    expected: str = ""

    def check(self, status):
        if status != 0:
            sys.exit(f"exit status {status} from: {' '.join(map(str, self.words))}")
        if self.sol:
            with self.sol.open(encoding="utf-8") as file:
                message = file.read(2000)
            if self.expected not in message:
                sys.exit(f"{self.sol} does not say {self.expected!r}:\n{message}")


class Bench:
    def __init__(self, folder, runs):
        self.folder, self.runs = folder.resolve(), runs
        self.driver = Path(os.environ.get("MOSEKJ_DRIVER") or ROOT / "mosekj").absolute()
        (self.folder / "home").mkdir(parents=True, exist_ok=True)
        subprocess.run([self.driver, "-v"], check=True, stdout=subprocess.DEVNULL)  # Builds, if it must.

    @functools.cached_property
    def environment(self):
        """No options are set, and MOSEK finds no licence: it stops as soon as the optimizer is called."""
        library = os.environ.get("MOSEKJ_LIBRARY") or next(ROOT.glob("target/venv/lib/*/site-packages/mosek"), None)
        if not library:
            sys.exit("MOSEK's library is needed: run `mvn verify` once, or set MOSEKJ_LIBRARY")
        kept = {k: v for k, v in os.environ.items() if not k.endswith("_options") and k != "MOSEKLM_LICENSE_FILE"}
        return kept | {"MOSEKJ_LIBRARY": str(library), "HOME": str(self.folder / "home")}

    def model(self, name, scale):
        """Made by another process, whose memory would otherwise count towards the peak of every later child."""
        path = self.folder / f"scale-{scale:g}" / f"{name}.nl"
        if not path.exists():
            print(f"writing {path} ...", file=sys.stderr)
            maker = HERE / ("make_everyday.py" if name in EVERYDAY else "make_large.py")
            python = next(ROOT.glob("target/venv/bin/python"), sys.executable)  # That one has Pyomo.
            subprocess.run([python, maker, path.parent, name, str(scale)], check=True)
        return path

    def convex_model(self, name):
        path = self.folder / "convex" / f"{name}.nl"
        if not path.exists():
            subprocess.run([sys.executable, HERE / "make_convex.py", path.parent, name], check=True)
        return path

    def copy(self, model):
        """So that the .sol file is not written beside the original."""
        (self.folder / "given").mkdir(exist_ok=True)
        return Path(shutil.copyfile(model, self.folder / "given" / model.name))

    def tiny_model(self):
        return Path(shutil.copy(ROOT / "models" / "diet.nl", self.folder))

    def solve(self, model, engine, *options):
        words = (self.driver, model, "-AMPL", f"tech:engine={engine}", *options)
        return Command(words, model.with_suffix(".sol"), NO_LICENCE if engine == "mosek" else "optimal")

    def baseline(self, model):
        return Command((self._asl_read, model))

    def empty_java(self):
        home = os.environ.get("JAVA_HOME")
        java, javac = (Path(home, "bin", tool) if home else tool for tool in ("java", "javac"))
        subprocess.run([javac, "-d", self.folder, HERE / "Empty.java"], check=True)
        return Command((java, "-cp", self.folder, "Empty"))

    def compare(self, *commands, repeat=1):
        """The median cost of each command. They take turns, after one round that warms the file cache."""
        rounds = [[self._run(command) for command in commands] for _ in range(1 + repeat * self.runs)][1:]
        return [
            Cost(statistics.median(c.seconds for c in costs), statistics.median(c.megabytes for c in costs))
            for costs in zip(*rounds)
        ]

    def phases(self, model):
        """Seconds for reading, and for undoing, checking and writing. The times are printed just before the writing."""
        command, times, printed = self.solve(model, "highs", "pre:solve=0", "tech:timing=2"), {}, 0.0
        with subprocess.Popen(command.words, env=self.environment, stdout=subprocess.PIPE, text=True) as process:
            for line in process.stdout:
                if line.startswith("time_"):
                    name, _, seconds, _ = line.split()
                    times[name], printed = float(seconds), time.time()
        command.check(process.returncode)
        return times["time_read"], times["time_output"], command.sol.stat().st_mtime - printed

    def clarabel_seconds(self, model):
        """What Clarabel's log gives for setting up and solving once, to its default tolerances."""
        command = self.solve(model, "clarabel", "tech:outlev=1")
        done = subprocess.run(command.words, env=self.environment, stdout=subprocess.PIPE, encoding="utf-8")
        command.check(done.returncode)
        number, unit = re.search(r"^solve time = ([\d.]+)(\S+)", done.stdout, re.MULTILINE).groups()
        return float(number) * SECONDS_IN[unit]

    def _run(self, command):
        environment, start = self.environment, time.perf_counter()
        with subprocess.Popen(command.words, env=environment, stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
        command.check(os.waitstatus_to_exitcode(status))
        return Cost(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)

    @functools.cached_property
    def _asl_read(self):
        program = self.folder / "asl_read"
        flags = ["-O2", "-I/usr/include/ampl-netlib-solvers", "-lamplsolver", "-lm", "-ldl", "-o", program]
        if not shutil.which("cc") or subprocess.run(["cc", HERE / "asl_read.c", *flags]).returncode != 0:
            sys.exit("the baseline needs a C compiler and AMPL's library: apt-get install gcc libamplsolver-dev")
        return program
