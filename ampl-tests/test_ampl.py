"""AMPL itself as the caller. These run only by `pytest ampl-tests -m ampl`, and fail if `ampl` is not installed."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import DRIVER, MODELS, SECONDS
from test_models import read_index

pytestmark = pytest.mark.ampl
SCRIPTS = Path(__file__).with_name("ampl")


def ampl(script, folder):
    assert shutil.which("ampl"), "the AMPL translator is not on the PATH"
    environment = os.environ | {"PATH": f"{DRIVER.parent}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(
        ["ampl", script], cwd=folder, env=environment, capture_output=True, text=True, timeout=SECONDS
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.splitlines()


@pytest.mark.parametrize("script", sorted(SCRIPTS.glob("*.run")), ids=lambda script: script.stem)
def test_script(built, script):
    assert "PASSED" in ampl(script.name, SCRIPTS)


@pytest.mark.parametrize("case", read_index(MODELS), ids=lambda case: case["name"])
def test_example(built, case, tmp_path):
    script = tmp_path / "solve.run"
    script.write_text(f"model {case['name']}.mod; option solver mosekj; solve; print solve_result_num, _obj[1];\n")

    code, value = map(float, ampl(script, MODELS)[-1].split())

    assert code == 0
    assert value == pytest.approx(float(case["objective"]), rel=1e-5)
