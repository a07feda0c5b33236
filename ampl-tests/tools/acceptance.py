"""acceptance.py CASES: judges the folders of CASES in every setting that must pass."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from harness import DRIVER, plain_environment, wheel_library

NEVER_FALSE = ("WRONG", "CRASH")
RIGHT_OR_APPROXIMATE = (*NEVER_FALSE, "refused", "timeout")
SETTINGS = ((), ("--mock",))


@dataclass(frozen=True)
class Check:
    """Without --mock there is no MOSEK. With no `forbidden` verdicts, the judge's own exit status decides.

    With a `units_seed`, each model is first restated in random units. At least the share `least` of the cases must
    get one of the verdicts `counted`.
    """

    folder: str
    arguments: tuple
    forbidden: tuple = ()
    units_seed: int = 0
    least: float = 0
    counted: tuple = ("right",)


CHECKS = [
    # The longest come first. How many gaps close in time depends on the machine, so this floor is low.
    *(
        Check("nonconvex", (*setting, "--seconds", "10"), NEVER_FALSE, least=0.7, counted=("right", "approximate"))
        for setting in SETTINGS
    ),
    *(Check("practice", setting, NEVER_FALSE, least=0.9) for setting in SETTINGS),
    *(Check("practice", (*setting, "--match", kind)) for kind in ("gp", "quasi", "tight") for setting in SETTINGS),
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
    *(
        Check("hard", (*setting, "--match", kind))
        for kind in ("engine", "bigm", "forms", "multipliers", "squares", "status", "undefined", "units")
        for setting in SETTINGS
    ),
    *(
        Check(folder, (*setting, "--classes", "lp,milp,qp,qcp,conic"), NEVER_FALSE, seed, least=0.97)
        for folder in ("convex", "public")
        for setting in SETTINGS
        for seed in (1, 2, 3)
    ),
    Check("convex", ("--mock", "--classes", "nonconvex"), RIGHT_OR_APPROXIMATE),
    Check("convex", ("--classes", "nonconvex"), RIGHT_OR_APPROXIMATE),
    *(Check("hard", (*setting, "--match", "inexact"), NEVER_FALSE) for setting in SETTINGS),
    Check("logic", ("--mock",)),
    Check("logic", ()),
    Check("logic", ("--options", "acc:_all=0 tech:engine=highs")),
    # What a build without Clarabel does.
    Check("convex", ("--ignore-duals", "--classes", "conic", "--options", "tech:engine=scip")),
    Check("public", ("--classes", "qp", "--options", "tech:engine=highs")),
]


def tally(output):
    """The count of each verdict, from the judge's last line: `all 3/5 right, 2 refused`."""
    line = re.search(r"^all +(\d+)/\d+ right(.*)", output, re.MULTILINE)
    if not line:
        return Counter()
    return Counter({"right": int(line[1])} | {word: int(n) for n, word in re.findall(r", (\d+) ([\w-]+)", line[2])})


def passes(check, cases, environment):
    library = {"MOSEKJ_LIBRARY": str(wheel_library())} if "--mock" in check.arguments else {}
    driver = DRIVER
    if check.units_seed:
        driver = Path(__file__).with_name("other_units.py")
        environment = environment | {"REAL_DRIVER": str(DRIVER), "UNITS_SEED": str(check.units_seed)}
    command = [sys.executable, Path(__file__).with_name("judge.py"), driver, cases / check.folder, *check.arguments]
    start = time.monotonic()
    judge = subprocess.run(
        command, env=environment | library, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    verdicts = tally(judge.stdout)
    offending = any(verdicts[word] for word in check.forbidden) if check.forbidden else judge.returncode
    enough = sum(verdicts[word] for word in check.counted) >= check.least * verdicts.total()
    passed = verdicts.total() > 0 and enough and not offending
    units = f", other units {check.units_seed}" if check.units_seed else ""
    heading = f"{'ok' if passed else 'FAILED'}: {check.folder} {' '.join(check.arguments)}{units}"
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
