"""Reads the files of tech:writesolution strictly, and holds them against a .nl and its .sol."""

import csv
import json
import math
import sys

from pytest import approx

from nlfile import Model, Solution

KINDS = ("variables", "constraints", "objectives")


def _no_constant(word):
    raise ValueError(f"{word} is not JSON")


def _no_repeats(pairs):
    assert len(dict(pairs)) == len(pairs), "a key is repeated"
    return dict(pairs)


def read_json(path):
    return json.loads(path.read_bytes().decode(), parse_constant=_no_constant, object_pairs_hook=_no_repeats)


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        heading, *lines = csv.reader(file, strict=True)
    return [dict(zip(heading, line, strict=True)) for line in lines]


def _finite(value):
    return max(-sys.float_info.max, min(sys.float_info.max, value))


def _limits(pair):
    return [None if pair[0] is None or math.isinf(side) else side for side in pair]


def check_json(answer, nl):
    model, sol = Model(nl), Solution(nl.with_suffix(".sol"))
    variables, constraints, objectives = (list(answer[kind].values()) for kind in KINDS)
    rows = constraints[: len(model.rows)]
    assert answer["code"] == sol.code
    assert answer["message"].split() == sol.message.split()
    assert len(constraints) == len(model.rows) + len(model.logical)
    assert [v["value"] for v in variables] == (sol.x or [None] * model.n)
    assert [row["dual"] for row in rows] == (sol.y or [None] * len(rows))
    assert [[item["lower"], item["upper"]] for item in variables + rows] == [*map(_limits, model.bounds + model.ranges)]
    assert {j for j, v in enumerate(variables) if v["type"] == "integer"} == model.integers
    for (kind, name), given in sol.suffixes.items():
        for index, item in enumerate((variables, constraints, objectives, [answer])[kind]):
            assert item["suffixes"].get(name, 0) == _finite(given.get(index, 0))
    if answer["objective"] is not None:
        point = model.extended(sol.x)
        assert answer["objective"] == approx(model.objective(sol.x), rel=1e-6, abs=1e-9)
        for row, body, (lower, _) in zip(rows, model.rows, model.ranges, strict=True):
            assert lower is None or row["value"] == approx(body(point), rel=1e-6, abs=1e-6)
        assert answer["violation"] >= model.violation(sol.x) - 1e-9


def check_csv(lines, answer):
    result, *others = lines
    assert (result["kind"], result["type"], int(result["value"])) == ("result", answer["status"], answer["code"])
    items = [(kind, item) for kind in ("objectives", "variables", "constraints") for item in answer[kind].values()]
    for line, (kind, item) in zip(others, items, strict=True):
        assert (line["kind"] + "s", line["type"]) == (kind, item["type"])
        numbers = {key: item.get(key) for key in ("value", "lower", "upper", "dual")} | item["suffixes"]
        assert {key: float(line[key]) if line[key] else None for key in numbers} == numbers
