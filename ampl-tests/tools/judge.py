#!/usr/bin/env python3
"""Runs an AMPL driver on folders of .nl cases and judges each .sol against the .nl itself.

    judge.py DRIVER FOLDER... [--mock] [--ignore-duals] [--classes lp,milp] [--match TEXT] [--options 'a=1 b=2']

A folder holds NAME.nl files and index.tsv (name, class, status, objective, features; if needed, options
and an absolute tolerance for the objective). --mock solves through the real MOSEK library and
mock_optserver.py; without it the driver uses whatever it finds.

    right        the reference status and objective, at a feasible point, with valid duals where asked
    no-duals     right, but a continuous convex model came back without valid duals
    integerized  right, but a continuous convex model was sent to MOSEK as a mixed-integer one
    approximate  the message says "approximated", and the point is feasible and within 1% of the optimum
    refused      no claim made: a failure, limit or doubtful code in a proper .sol
    timeout      no answer in time
    WRONG        a false claim. Callers read the code, so no wording in the message excuses one
    CRASH        no readable .sol

Prints each case that is not right, then counts. Exits 0 when every case is right, or, in the
classes nonconvex and other, at least not WRONG or CRASH.
"""

from __future__ import annotations

import argparse
import collections
import contextlib
import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from nlfile import Model, Solution

CONTINUOUS_CONVEX = {"lp", "qp", "qcp", "conic"}
BEST_EFFORT = {"nonconvex", "other"}
OBJECTIVE_TOLERANCE, APPROXIMATE_TOLERANCE, PRIMAL_TOLERANCE, DUAL_TOLERANCE = 2e-4, 1e-2, 5e-5, 2e-3


@contextlib.contextmanager
def mock_server(keep, seconds):
    """Yields the option that sends a driver's MOSEK task to the mock."""
    command = [
        sys.executable,
        Path(__file__).with_name("mock_optserver.py"),
        "--keep",
        keep,
        "--time-limit",
        str(seconds),
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f"tech:optionnative='MSK_SPAR_REMOTE_OPTSERVER_HOST {server.stdout.readline().strip()}'"
        finally:
            server.terminate()


def run(driver, stub, options, seconds):
    """Calls the driver as AMPL does; False if it had to be stopped."""
    with subprocess.Popen(
        [driver, stub, "-AMPL"],
        env=os.environ | {"mosek_options": options},
        start_new_session=True,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    ) as process:
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return False
    return True


def claim(code):
    return (
        "optimal"
        if 0 <= code < 100
        else "infeasible"
        if 200 <= code < 300
        else "unbounded"
        if 300 <= code < 400
        else "infeasible or unbounded"
        if 450 <= code < 470
        else None
    )


def verdict(case, path, sol, task):
    said, text = claim(sol.code), " ".join(sol.message.split())[:140]
    if said is None:
        return "refused", f"{sol.code} {text}"
    approximated = "approximat" in sol.message.lower()
    if case["status"] != "unknown" and case["status"] not in said:
        return "WRONG", f"says {said}, is {case['status']}"
    if said != "optimal":
        return ("right", "") if case["status"] != "unknown" else ("refused", f"says {said}; no reference")
    try:
        model = Model(path)
        if len(sol.x) != model.n:
            return "WRONG", f"{len(sol.x)} values for {model.n} variables"
        violation, value = model.violation(sol.x), model.objective(sol.x)
    except (ValueError, ArithmeticError, NotImplementedError) as error:
        return "WRONG", f"the model cannot be evaluated at the solution: {error}"
    if violation > PRIMAL_TOLERANCE:
        return "WRONG", f"violates the model by {violation:.2g}"
    allowed = float(case.get("tolerance") or OBJECTIVE_TOLERANCE * max(1, abs(value)))
    allowed *= APPROXIMATE_TOLERANCE / OBJECTIVE_TOLERANCE if approximated else 1
    if case["objective"] and abs(value - float(case["objective"])) > allowed:
        return "WRONG", f"objective {value:.9g}, is {case['objective']}"
    if approximated:
        return "approximate", text
    if case["class"] in CONTINUOUS_CONVEX and task.get("ints", 0) + task.get("disjunctions", 0):
        return "integerized", f"{task['ints']} integer variables, {task['disjunctions']} disjunctions"
    if "duals" in case["features"].split(",") and model.rows:
        error = model.dual_violation(sol.x, sol.y) if len(sol.y) == len(model.rows) else None
        if error is None or error > DUAL_TOLERANCE:
            return "no-duals", "none returned" if error is None else f"off by {error:.2g}"
    return "right", ""


def judge(case, source, arguments, options, scratch):
    for old in (scratch / "tasks").glob("*"):
        old.unlink()
    for file in source.parent.glob(source.stem + ".*"):
        if file.suffix in (".nl", ".col", ".row"):
            shutil.copyfile(file, scratch / file.name)
    stub = scratch / source.stem
    if not run(arguments.driver, stub, f"{options} {case.get('options') or ''}", arguments.seconds + 5):
        return "timeout", ""
    try:
        sol = Solution(f"{stub}.sol")
        os.remove(f"{stub}.sol")
    except (OSError, ValueError, IndexError, StopIteration) as error:
        return "CRASH", type(error).__name__
    tasks = [json.loads(file.read_text()) for file in (scratch / "tasks").glob("*.json")]
    if arguments.mock and not tasks and claim(sol.code) == "optimal" and sol.x:
        return "WRONG", "solved without sending a task to the server"
    return verdict(case, source, sol, tasks[0] if tasks else {})


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("driver")
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--mock", action="store_true")
    parser.add_argument("--ignore-duals", action="store_true")
    parser.add_argument("--classes", default="")
    parser.add_argument("--match", default="", help="part of a name, or a feature")
    parser.add_argument("--options", default="")
    parser.add_argument("--seconds", type=float, default=30)
    arguments = parser.parse_args()
    sys.setrecursionlimit(100_000)
    counts, passed = collections.defaultdict(collections.Counter), True
    with tempfile.TemporaryDirectory() as name, contextlib.ExitStack() as stack:
        scratch = Path(name)
        remote = stack.enter_context(mock_server(scratch / "tasks", arguments.seconds)) if arguments.mock else ""
        options = f"{remote} lim:time={arguments.seconds} {arguments.options}"
        for folder in arguments.folders:
            for case in csv.DictReader((folder / "index.tsv").read_text().splitlines(), delimiter="\t"):
                named = arguments.match in case["name"] or arguments.match in case["features"].split(",")
                if named and (not arguments.classes or case["class"] in arguments.classes.split(",")):
                    word, detail = judge(case, folder / f"{case['name']}.nl", arguments, options, scratch)
                    word = "right" if word == "no-duals" and arguments.ignore_duals else word
                    counts[case["class"]][word] += 1
                    passed &= word == "right" or (case["class"] in BEST_EFFORT and not word.isupper())
                    if word != "right":
                        print(f"{word:12} {case['class']:10} {case['name']:28} {detail}", flush=True)
    total = sum(counts.values(), collections.Counter())
    for label, tally in [*sorted(counts.items()), ("all", total)]:
        print(
            f"{label:10} {tally['right']}/{tally.total()} right",
            *(f"{v} {k}" for k, v in tally.items() if k != "right"),
            sep=", ",
        )
    sys.exit(0 if passed and total else 1)


if __name__ == "__main__":
    main()
