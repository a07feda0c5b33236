"""acceptance.py CASES: judges the folders of CASES in every setting that must pass."""

import os
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from harness import DRIVER, plain_environment, wheel_library

NEVER_FALSE = ("WRONG", "CRASH")
RIGHT_OR_APPROXIMATE = (*NEVER_FALSE, "refused", "timeout")


@dataclass(frozen=True)
class Check:
    """Without --mock there is no MOSEK. With no `forbidden` verdicts, the judge's own exit status decides."""

    folder: str
    arguments: tuple
    forbidden: tuple = ()


CHECKS = [
    Check("public", ("--mock", "--classes", "qcp,miqcp,conic,miconic")),
    Check("public", ("--classes", "miqp,miqcp,miconic,logic,compl", "--seconds", "10"), NEVER_FALSE),
    Check("public", ("--mock", "--classes", "nonconvex,other", "--seconds", "10")),
    Check("public", ("--classes", "nonconvex,other", "--seconds", "10")),
    Check("public", ("--mock", "--classes", "lp,milp,qp,miqp")),
    Check("public", ("--classes", "lp,milp,qp,qcp,conic")),
    Check("public", ("--mock", "--classes", "logic,compl")),
    Check("convex", ("--mock", "--classes", "conic")),
    Check("convex", ("--classes", "conic")),
    Check("midsize", ("--seconds", "5")),
    Check("hard", ("--match", "engine")),
    Check("hard", ("--mock", "--match", "engine")),
    Check("convex", ("--mock", "--classes", "nonconvex"), RIGHT_OR_APPROXIMATE),
    Check("convex", ("--ignore-duals", "--classes", "nonconvex"), RIGHT_OR_APPROXIMATE),
    Check("logic", ("--mock",)),
    Check("logic", ()),
    Check("logic", ("--options", "acc:_all=0 tech:engine=highs")),
    # What a build without Clarabel does.
    Check("convex", ("--ignore-duals", "--classes", "conic", "--options", "tech:engine=scip")),
    Check("public", ("--classes", "qp", "--options", "tech:engine=highs")),
]


def passes(check, cases, environment):
    library = {"MOSEKJ_LIBRARY": str(wheel_library())} if "--mock" in check.arguments else {}
    command = [sys.executable, Path(__file__).with_name("judge.py"), DRIVER, cases / check.folder, *check.arguments]
    start = time.monotonic()
    judge = subprocess.run(
        command, env=environment | library, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    judged_some = re.search(r"^all +\d+/[1-9]\d* right", judge.stdout, re.MULTILINE)
    offending = any(line.startswith(check.forbidden) for line in judge.stdout.splitlines())
    passed = bool(judged_some) and not (offending if check.forbidden else judge.returncode)
    heading = f"{'ok' if passed else 'FAILED'}: {check.folder} {' '.join(check.arguments)}"
    print(f"{heading} ({time.monotonic() - start:.0f} s)\n{judge.stdout}", flush=True)
    return passed


def main(cases):
    subprocess.run([DRIVER, "-v"], check=True)
    with tempfile.TemporaryDirectory() as home, ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        results = list(pool.map(lambda check: passes(check, cases, plain_environment(home)), CHECKS))
    print(f"judge: {results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
