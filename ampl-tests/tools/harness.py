"""Runs the driver and the mock server for the tests; conftest.py hands these out as fixtures."""

from __future__ import annotations

import contextlib
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from nlbuild import NlModel, suffix_kind
from nlfile import Model, Solution

ROOT = Path(__file__).resolve().parents[2]
MODELS = ROOT / "models"
DRIVER = Path(os.environ.get("MOSEKJ_DRIVER") or ROOT / ("mosekj.cmd" if os.name == "nt" else "mosekj")).absolute()
SECONDS = 180


def wheel_library():
    """The folder of the `mosek` package, which holds MOSEK's real library."""
    return Path(importlib.util.find_spec("mosek").origin).parent


def installed_wheel(version):
    """The same for another version, which pip puts under target/ at first need. A failure fails the test."""
    site = ROOT / "target" / "mosek-wheels" / version
    if not site.is_dir():
        site.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=site.parent) as scratch:
            draft = Path(scratch, "site")
            pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"]
            subprocess.run([*pip, "--no-deps", "--target", draft, f"mosek=={version}"], check=True)
            draft.rename(site)
    return site / "mosek"


def _leads_to_mosek(folder):
    in_venv = (folder.parent / "pyvenv.cfg").exists() and any(folder.parent.glob("lib/*/site-packages/mosek"))
    return in_venv or any(folder.glob("*mosek64*"))


def plain_environment(home):
    """This process's environment, less everything that leads the driver to options, a MOSEK or a licence."""
    hidden = ("MOSEKLM_LICENSE_FILE", "MOSEKJ_LIBRARY", "VIRTUAL_ENV", "CONDA_PREFIX", "objective_precision")
    hidden += ("PYTHONPATH", "PYTHONUSERBASE")
    kept = {k: v for k, v in os.environ.items() if k not in hidden and not k.lower().endswith("_options")}
    path = (p for p in os.get_exec_path() if not _leads_to_mosek(Path(p)))
    return kept | {"HOME": str(home), "USERPROFILE": str(home), "PATH": os.pathsep.join(path)}


class Run:
    """A finished run under -AMPL, and the .sol file that it wrote."""

    def __init__(self, process, nl):
        self.returncode, self.stdout, self.stderr, self.nl = process.returncode, process.stdout, process.stderr, nl
        path = nl.with_suffix(".sol")
        assert path.exists(), f"no .sol file; exit status {self.returncode}\n{self.stdout}{self.stderr}"
        sol = Solution(path)
        self.code, self.message, self.x, self.y, self.suffixes = sol.code, sol.message, sol.x, sol.y, sol.suffixes

    def __repr__(self):
        return f"Run(code={self.code}, message={self.message!r})"

    def __getitem__(self, variable):
        return self.x[variable.index]

    def dual(self, row):
        return self.y[row.index]

    def suffix(self, name, item):
        """On a variable, row, objective or the NlModel. A KeyError if the suffix did not come back at all."""
        return self.suffixes[suffix_kind(item), name].get(getattr(item, "index", 0), 0)

    @property
    def objective(self):
        """The first objective at the returned point, evaluated from the .nl file."""
        return Model(self.nl).objective(self.x)

    @property
    def violation(self):
        return Model(self.nl).violation(self.x)

    @property
    def dual_violation(self):
        model = Model(self.nl)
        assert len(self.y) == len(model.rows), f"{len(self.y)} duals for {len(model.rows)} rows: {self.message}"
        return model.dual_violation(self.x, self.y)


@dataclass(frozen=True)
class Driver:
    """The driver, run in `folder`. `solve` puts `options` before its own; `env` adds variables, None removes one."""

    folder: Path
    environment: dict
    options: tuple = ()
    name: str = "auto"
    path: Path = DRIVER

    def _settings(self, env, cwd):
        merged = {k: str(v) for k, v in (self.environment | (env or {})).items() if v is not None}
        return {"env": merged, "cwd": cwd or self.folder, "encoding": "utf-8", "errors": "replace"}

    def run(self, *arguments, env=None, cwd=None, timeout=SECONDS):
        """Runs exactly this command line; returns the CompletedProcess."""
        command = [self.path, *map(str, arguments)]
        settings = self._settings(env, cwd)
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=timeout, **settings)

    def start(self, *arguments, env=None, cwd=None, **popen):
        """Starts exactly this command line; returns the Popen, by default with pipes."""
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        return subprocess.Popen([self.path, *map(str, arguments)], **self._settings(env, cwd), **streams | popen)

    def place(self, model, names=False):
        """Puts an NlModel, or a .nl file with its name files, into the folder; returns the .nl file's path."""
        if isinstance(model, NlModel):
            return model.write(self.folder / "model.nl", names)
        source = Path(model)
        if source.is_relative_to(self.folder):
            return source
        for file in map(source.with_suffix, (".nl", ".col", ".row")):
            if file.exists():
                shutil.copyfile(file, self.folder / file.name)
        return self.folder / source.name

    def solve(self, model, *options, names=False, env=None, timeout=SECONDS):
        """Solves an NlModel or a .nl file as AMPL would; each option is one word of the command line."""
        nl = self.place(model, names)
        nl.with_suffix(".sol").unlink(missing_ok=True)
        return Run(self.run(nl, "-AMPL", *self.options, *options, env=env, timeout=timeout), nl)


@dataclass(frozen=True)
class MockServer:
    url: str
    folder: Path

    def _kept(self, extension):
        return sorted(self.folder.glob("*" + extension), key=lambda file: int(file.stem))

    def records(self):
        """For each task received: vars, ints, cons, nonzeros, cones, disjunctions, status and violations."""
        return [json.loads(file.read_text()) for file in self._kept(".json")]

    def tasks(self):
        """The tasks received, as files that `mosek.Task().readdata` reads."""
        return self._kept(".task")

    def read_tasks(self):
        """The same, read."""
        import mosek

        tasks = [mosek.Task() for _ in self.tasks()]
        for task, file in zip(tasks, self.tasks(), strict=True):
            task.readdata(str(file))
        return tasks

    def forget(self):
        for file in self.folder.iterdir():
            file.unlink()


@contextlib.contextmanager
def mock_server(folder, *flags):
    command = [sys.executable, Path(__file__).with_name("mock_optserver.py"), "--keep", folder, *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = server.stdout.readline().strip()
            assert url, "the mock server did not start"
            yield MockServer(url, folder)
        finally:
            server.terminate()
