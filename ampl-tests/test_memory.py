"""Runs under a batch queue's cap on address space (ulimit -v), and the advice when memory runs out."""

import dataclasses
import re
import sys

import pytest

from harness import MODELS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces ulimit -v")

DIET = MODELS / "diet.nl"
RAISE_THE_CAP = "(ulimit -v): raise the cap"


def capped(driver, kilobytes, also=":"):
    """The driver, started by a job script that sets the cap."""
    script = driver.folder / "job"
    script.write_text(f'#!/bin/sh\n{also}\nulimit -v {kilobytes}\nexec "{driver.path}" "$@"\n')
    script.chmod(0o755)
    return dataclasses.replace(driver, path=script)


def wide_lp(folder, n):
    """One row over n variables."""
    header = f"g3 1 1 0\n {n} 1 1 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 0 1\n 0 0 0 0 0\n {n} {n}\n 0 0\n 0 0 0 0 0\n"
    counts = "".join(f"{j}\n" for j in range(1, n))
    terms = "".join(f"{j} {1 + j % 7}\n" for j in range(n))
    bounds = "0 0 1\n" * n
    nl = folder / "wide.nl"
    nl.write_text(f"{header}C0\nn0\nO0 0\nn0\nr\n2 1\nb\n{bounds}k{n - 1}\n{counts}J0 {n}\n{terms}G0 {n}\n{terms}")
    return nl


@pytest.mark.parametrize("kilobytes", [4_000_000, 2_000_000])
@pytest.mark.parametrize(
    ("engine", "model", "value"),
    [
        ("mosek", "portfolio", 6.116373),
        ("highs", "jobshop", 18),
        ("clarabel", "portfolio", 6.116373),
        ("scip", "jobshop", 18),
    ],
    indirect=["engine"],
)
def test_every_engine_solves_under_a_cap(engine, model, value, kilobytes):
    run = capped(engine, kilobytes).solve(MODELS / f"{model}.nl")

    assert (run.code, run.stderr) == (0, "")
    assert run.objective == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize("kilobytes", [768_000, *range(1_000_000, 2_400_000, 200_000)])
def test_moseks_allocator_leaves_room_for_a_built_in_engine(unlicensed, kilobytes):
    """Its default reservation of 1 GB harms only under the caps that it just fits."""
    run = capped(unlicensed, kilobytes).solve(DIET)

    assert (run.code, run.stderr) == (0, "")
    assert "no MOSEK licence" in run.message


def test_a_large_node_whose_queue_raises_the_stack_limit_too(highs):
    node = {"MOSEKJ_JAVA_OPTS": "-XX:MaxRAM=1000g -XX:ActiveProcessorCount=128"}

    run = capped(highs, 2_000_000, also="ulimit -s 2000000").solve(MODELS / "jobshop.nl", "threads=16", env=node)

    assert (run.code, run.stderr) == (0, "")


def test_the_users_heap_replaces_the_fitted_one(driver):
    done = capped(driver, 2_000_000).run(DIET, env={"MOSEKJ_JAVA_OPTS": "-Xmx900m -XX:+PrintCommandLineFlags"})

    assert "objective 3.2884" in done.stdout
    assert f"-XX:MaxHeapSize={900 * 2**20} " in done.stderr


@pytest.mark.parametrize(
    ("kilobytes", "env", "advice"),
    [
        (500_000, {}, "750 MB is the least; raise the cap"),
        (2_000_000, {"MOSEKJ_JAVA_OPTS": "-Xmx1g -Xmx16g"}, "heap of 16384 MB; remove -Xmx"),
        (2_000_000, {"_JAVA_OPTIONS": "-Xmx2147483648"}, "heap of 2048 MB; remove -Xmx"),
    ],
)
def test_a_cap_that_leaves_no_room_is_one_line(driver, kilobytes, env, advice):
    done = capped(driver, kilobytes).run(DIET, env=env)

    assert (done.returncode, done.stdout) == (1, "")
    assert re.fullmatch(f"mosekj: the address space is capped .*{advice}.*\n", done.stderr)


@pytest.mark.parametrize(
    ("engine", "variables", "kilobytes", "cause"),
    [
        ("clarabel", 1_000_000, 768_000, "out of memory, with a heap limit"),
        ("scip", 300_000, 1_000_000, "out of memory"),
        ("highs", 1_000_000, 1_000_000, "out of memory"),
    ],
    indirect=["engine"],
)
def test_a_model_too_large_for_the_cap_is_told_to_raise_it(engine, variables, kilobytes, cause):
    run = capped(engine, kilobytes).solve(wide_lp(engine.folder, variables))

    assert (run.returncode, run.code) == (0, 500)
    assert cause in run.message
    assert RAISE_THE_CAP in run.message
    assert "Xmx" not in run.message
    assert "\tat " not in run.stderr
