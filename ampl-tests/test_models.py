"""The examples in models/: their reference optima on every engine, and the generator that makes them."""

import csv
import json
import re
import subprocess
import sys

import pytest

from harness import MODELS, ROOT


def read_index(folder):
    return list(csv.DictReader((folder / "index.tsv").read_text().splitlines(), delimiter="\t"))


TAKES = {
    "mosek": {"lp", "milp", "qp", "miqp", "conic", "logic"},
    "highs": {"lp", "milp", "qp", "logic"},
    "clarabel": {"lp", "qp", "conic"},
    "auto": {"qp", "miqp", "conic"},
    "scip": {"lp", "milp", "qp", "miqp", "conic", "logic"},
}
RUNS = [
    pytest.param(engine, case, id=f"{engine}-{case['name']}")
    for engine, classes in TAKES.items()
    for case in read_index(MODELS)
    if case["class"] in classes
]


@pytest.mark.parametrize(("engine", "case"), RUNS, indirect=["engine"])
def test_reaches_the_reference_optimum(engine, case):
    run = engine.solve(MODELS / f"{case['name']}.nl")

    assert run.code == 0, run.message
    assert "approximat" not in run.message
    assert run.violation < 1e-5
    assert run.objective == pytest.approx(float(case["objective"]), rel=1e-5)
    if case["features"] == "duals" and engine.name != "scip":
        assert run.dual_violation < 1e-3


def test_a_corpus_run_finds_every_reference_optimum(auto):
    """CI keeps the two reports."""
    index, reports = read_index(MODELS), ROOT / "target" / "corpus"
    models = {
        f"{case['name']}.nl": {"code": 0, "objective": float(case["objective"]), "exactness": "exact"} for case in index
    }
    (auto.folder / "references.json").write_text(json.dumps({"format_version": 1, "models": models}))

    done = auto.run(
        *("--corpus", MODELS, "--compare", "references.json", "--tolerance", "1e-5", "--jobs", 2),
        *("--junit", reports / "junit.xml", "--html", reports / "index.html"),
    )

    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    assert re.match(rf"{len(index)} models in .*: 0 failed, {len(index)} passed\n", done.stdout)


def test_the_committed_files_are_what_the_generator_writes(tmp_path):
    subprocess.run([sys.executable, MODELS / "generator" / "generate.py", tmp_path], check=True)

    def files(folder):
        return {f.name: f.read_text() for f in folder.iterdir() if f.suffix in (".mod", ".nl", ".col", ".row")}

    def optima(folder):
        return {case["name"]: float(case["objective"]) for case in read_index(folder)}

    assert files(tmp_path) == files(MODELS)
    assert optima(tmp_path) == pytest.approx(optima(MODELS), rel=1e-6)
