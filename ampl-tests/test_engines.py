"""The choice of engine, which depends on the process's licence, and what reaches MOSEK's task."""

import os
import shutil
import socket
import subprocess
from pathlib import Path

import mosek
import pytest

from harness import MODELS
from nlbuild import NlModel
from nlexpr import log


def plant(integer=False, start=(None, None)):
    """Optimal at (2, 6), with value 36."""
    m = NlModel()
    x, y = (m.var(name, 0, integer=integer, start=value) for name, value in zip("xy", start, strict=True))
    m.add(x <= 4)
    m.add(2 * y <= 12, dual=None if integer or start[0] is None else 1.25)
    m.add(3 * x + 2 * y <= 18)
    m.maximize(3 * x + 5 * y)
    return m


def received(mock):
    return mock.read_tasks()[0]


def test_without_a_licence_auto_says_which_engine_solved_and_why(unlicensed):
    run = unlicensed.solve(plant(), "pre:folding=0")
    assert (run.code, run.objective) == (0, pytest.approx(36))
    assert run.message.startswith("HiGHS")
    assert "no MOSEK licence" in run.message.splitlines()[0]
    assert run.message.count("pre:folding") == 1


def utility(shop=False):
    """Optimal at x = 2, y = 4, where the budget's dual is 0.5. With `shop`, both need a binary that costs 0.1."""
    m = NlModel()
    x, y = m.var("x", 0), m.var("y", 0)
    m.add(x + y <= 6, "budget")
    cost = 0
    if shop:
        is_open = m.binary("open")
        m.add(x + y <= 100 * is_open)
        cost = 0.1 * is_open
    m.maximize(log(x) + 2 * log(y) - cost)
    return m


def test_without_a_licence_clarabel_gives_cones_their_duals(auto, unlicensed):
    m = utility()
    run = unlicensed.solve(m)
    assert run.message.startswith("Clarabel")
    assert "no MOSEK licence" in run.message.splitlines()[0]
    assert (run.code, *run.x, *run.y) == pytest.approx((0, 2, 4, 0.5), abs=1e-7)


def test_scip_searches_and_clarabel_gives_the_digits_and_the_duals(auto):
    m = utility(shop=True)
    searched, fixed = auto.solve(m), auto.solve(m, "mip:basis=1")
    assert searched.message.startswith("SCIP")
    assert (searched.code, *searched.x, *searched.y) == pytest.approx((0, 2, 4, 1), abs=1e-7)
    assert (fixed.code, *fixed.y) == pytest.approx((0, 0.5, 0), abs=1e-7)


def test_clarabel_alone_refuses_integers_with_advice(clarabel):
    run = clarabel.solve(utility(shop=True))
    assert run.code == 500
    assert "tech:engine at auto" in run.message


def test_without_clarabel_scip_and_highs_take_its_models(without_clarabel):
    curved, mixed = without_clarabel.solve(utility()), without_clarabel.solve(utility(shop=True))
    assert curved.message.startswith("SCIP")
    assert (curved.code, *curved.x, *curved.y) == pytest.approx((0, 2, 4, 0.5), abs=1e-3)
    assert (mixed.code, *mixed.x) == pytest.approx((0, 2, 4, 1), abs=1e-2)
    quadratic = without_clarabel.solve(MODELS / "markowitz.nl")
    assert quadratic.message.startswith("HiGHS")
    assert quadratic.dual_violation < 1e-6


def test_without_clarabel_every_report_says_how_to_get_it(without_clarabel):
    no_duals = next(line for line in without_clarabel.solve(utility()).message.splitlines() if "No dual" in line)
    forced = without_clarabel.solve(utility(), "tech:engine=clarabel")
    assert forced.code == 500
    for text in (no_duals, forced.message, without_clarabel.run("--doctor").stdout):
        assert all(word in text for word in ("Clarabel", "not in this build", "cargo", "mvn -Dquick package"))


def test_a_damaged_clarabel_is_passed_over_and_named(without_clarabel):
    home = Path(without_clarabel.environment["MOSEKJ_JAVA_OPTS"].partition("=")[2])
    for name in ("libmosekj_clarabel.so", "libmosekj_clarabel.dylib", "mosekj_clarabel.dll"):
        (home / "native" / name).write_bytes(b"")
    run = without_clarabel.solve(utility())
    assert run.code == 0
    assert all(word in run.message for word in ("SCIP", "Clarabel, which is unusable", "mosekj_clarabel"))


def test_asked_for_by_name_mosek_loads_the_task_and_fails_with_1008(unlicensed):
    run = unlicensed.solve(plant(), "tech:engine=mosek", "writeprob=loaded.ptf")
    assert 500 <= run.code < 600
    assert all(word in run.message for word in ("1008", "MOSEKLM_LICENSE_FILE", "tech:engine=highs"))
    assert "Maximize" in (unlicensed.folder / "loaded.ptf").read_text()


@pytest.mark.parametrize("setting", ["limits/gap 0,01", "limits/nodes 1e6", "limits/solutions 2x"])
def test_scip_is_given_no_number_that_it_would_read_in_part(scip, setting):
    run = scip.solve(plant(integer=True), f"optionnative={setting}")
    assert run.code == 500
    assert f"SCIP rejects {setting}" in run.message


def test_a_huge_parameter_file_is_refused(driver):
    (driver.folder / "huge.par").write_text("\n" * 2**21)
    assert "larger than 1 MB" in driver.solve(plant(), "optionnativeread=huge.par").message


def test_an_error_of_mosek_names_the_row_and_the_variable(unlicensed):
    m = NlModel()
    x, y = m.var("gold", 0, 1), m.var("lead", 0, 1)
    m.add(1e25 * x + y <= 1, "weight")
    m.maximize(x + y)
    run = unlicensed.solve(m, "tech:engine=mosek", "cvt:units=0", names=True)
    assert "constraint 'weight' (0) at variable 'gold' (0)" in run.message


def test_a_damaged_licence_is_an_error_and_not_a_reason_to_change_engine(unlicensed):
    licence = unlicensed.folder / "mosek.lic"
    licence.write_text("This file is not a licence.\n")
    environment = {"MOSEKLM_LICENSE_FILE": licence}
    run = unlicensed.solve(plant(), env=environment)
    assert 500 <= run.code < 600
    assert "MOSEK error 10" in run.message
    assert "--doctor" in run.message
    report = unlicensed.run("--doctor", env=environment).stdout
    assert str(licence) in report
    assert "fails until its licence is mended" in report


def test_a_licence_server_that_is_down_is_an_error_too(unlicensed):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        run = unlicensed.solve(plant(), env={"MOSEKLM_LICENSE_FILE": f"{deaf.getsockname()[1]}@127.0.0.1"})
    assert 500 <= run.code < 600
    assert "MOSEK error 10" in run.message


def test_the_library_of_an_active_virtual_environment_is_found(driver, mosek_library, mock):
    root = next(folder for folder in mosek_library.parents if (folder / "pyvenv.cfg").exists())
    run = driver.solve(plant(), f"optserver={mock.url}", env={"VIRTUAL_ENV": root})
    assert run.message.startswith("MOSEK 11")
    assert run.objective == pytest.approx(36)


@pytest.mark.skipif(not shutil.which("cc") and "CI" not in os.environ, reason="needs a C compiler")
def test_a_library_that_reports_another_version_is_refused_by_name(driver):
    source = "int MSK_getversion(int *a, int *b, int *c) { *a = 9; *b = 2; *c = 5; return 0; }"
    library = driver.folder / "renamed.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-x", "c", "-o", library, "-"], input=source, text=True, check=True)
    run = driver.solve(plant(), env={"MOSEKJ_LIBRARY": library})
    assert 500 <= run.code < 600
    assert "MOSEK 9.2.5" in run.message


def test_start_values_reach_the_solution_that_mosek_starts_from(remote, mock):
    remote.solve(plant(start=(1.5, 2.5)))
    task = received(mock)
    assert list(task.getxx(mosek.soltype.bas)) == [1.5, 2.5]
    assert list(task.gety(mosek.soltype.bas)) == [0, 1.25, 0]
    mock.forget()
    remote.solve(plant(integer=True, start=(None, 3)), "mip:constructsol=1")
    task = received(mock)
    assert list(task.getxx(mosek.soltype.itg)) == [0, 3]
    assert task.getintparam(mosek.iparam.mio_construct_sol) == 1


def test_a_basis_reaches_mosek_with_statuses_for_new_items(remote, mock):
    m = plant()
    x, y = m.variables
    m.var("new", 1, 2)
    m.suffix("sstatus", {x: 1, y: 1, m.rows[1]: 4, m.rows[2]: 4})
    remote.solve(m)
    task, key = received(mock), mosek.stakey
    assert list(task.getskx(mosek.soltype.bas)) == [key.bas, key.bas, key.low]
    assert list(task.getskc(mosek.soltype.bas)) == [key.bas, key.upr, key.upr]
