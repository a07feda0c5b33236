"""Conversion from end to end, judged by the independent .nl reader and by the task that MOSEK's library sent."""

import math

import mosek as mosek_api
import pytest

from nlbuild import NlModel
from nlexpr import exp, implies, log, sin, sqrt


def test_a_shifted_norm_and_a_log_go_out_as_cones_and_return_duals(remote, mock):
    m = NlModel()
    x, y, w = m.var("x"), m.var("y"), m.var("w", 0)
    m.add(sqrt((x - 1) ** 2 + 2 * (y + 2) ** 2) + w <= 3, "reach")
    m.add(x * x + x * y + y * y <= 5, "risk")
    m.maximize(x + y + log(w))
    run = remote.solve(m)
    (task,) = mock.records()
    assert (run.code, task["cones"], task["ints"]) == (0, 3, 0)
    assert run.violation < 1e-6
    assert run.dual_violation < 1e-4


def test_quadratics_stay_native_without_a_cone(remote, mock):
    m = NlModel()
    x, y = m.var("x"), m.var("y")
    m.add(x * x + x * y + y * y <= 5)
    m.minimize((x - 4) ** 2 + y * y)
    run = remote.solve(m)
    assert (run.code, mock.records()[0]["cones"], mock.records()[0]["vars"]) == (0, 0, 2)
    assert run.dual_violation < 1e-4


def defined_objective(least):
    """z = exp(x) - 2x is lowest at x = log 2, and passes 1 at x = 0 and x = 1.25643."""
    m = NlModel()
    x, z = m.var("x"), m.var("z", least, 50)
    m.add(z == exp(x) - 2 * x, "definition")
    m.minimize(z + (x - math.log(2)) ** 2)
    return m


def test_a_definition_stays_a_cone_beside_a_bound_that_is_not_reached(remote, mock):
    run = remote.solve(defined_objective(0))
    assert (run.code, [task["ints"] for task in mock.records()]) == (0, [0])
    assert "approximat" not in run.message
    assert run.objective == pytest.approx(2 - 2 * math.log(2), abs=1e-6)
    assert run.dual_violation < 1e-4


def test_a_definition_is_not_relaxed_past_a_bound_that_is_reached(driver):
    run = driver.solve(defined_objective(1), "cvt:plapprox:reltol=1e-4")
    assert run.code == 0
    assert run.objective == pytest.approx(1 + (1.25643 - math.log(2)) ** 2, abs=1e-5)
    assert run.violation < 1e-6


def test_infeasibility_that_the_margin_may_cause_names_it(driver):
    m = NlModel()
    m.require(m.var("x", 0, 1) > 0.99999)
    run = driver.solve(m, "cvt:mip:eps=1e-4")
    assert run.code == 200
    assert "cvt:mip:eps" in run.message
    assert driver.solve(m).code == 0
    assert driver.solve(m, "cvt:mip:eps=5e-6").code == 0


def test_the_message_counts_the_approximations_that_it_does_not_name(driver):
    m = NlModel()
    m.minimize(sum(sin(m.var(None, 0, 3)) for _ in range(20)))
    run = driver.solve(m, "lim:time=0")
    assert run.message.count("sin(") == 5
    assert "; and 15 more" in run.message


def test_the_report_says_what_was_recognised_as_what(driver):
    m = NlModel()
    x, y, b = m.var("x", 0.1, 5), m.var("y", -3, 3), m.binary("b")
    m.add(x * log(x) + y <= 2, "entropy")
    m.add(sin(y) <= 0.5 * x, "wave")
    m.require(implies(b == 1, x + y >= 2), "switch")
    m.maximize(b + y)
    run = driver.solve(m, "outlev_mp=1", names=True)
    assert "row entropy: x*log(x) -> relative entropy, exponential cone" in run.stdout
    assert "row wave: sin(y) -> piecewise-linear approximation" in run.stdout
    assert "logical row switch" in run.stdout


def test_a_start_reaches_the_helper_variables(remote, mock):
    m = NlModel()
    x, k = m.var("x", -5, 5, start=-2), m.integer("k", 0, 6, start=3)
    m.add(k * x + abs(x) <= 0)
    m.require(implies(x <= -1, k >= 2))
    m.maximize(abs(x - 1) + k * k)
    assert remote.solve(m, "acc:_all=0").code == 0
    with mosek_api.Task() as task:
        task.readdata(str(mock.tasks()[0]))
        start = task.getxx(mosek_api.soltype.itg)
        assert len(start) > 2
        assert sum(c * v for c, v in zip(task.getc(), start, strict=True)) + task.getcfix() == pytest.approx(12)
        _, lower, upper = task.getconboundslice(0, task.getnumcon())
        for i in range(task.getnumcon()):
            _, columns, values = task.getarow(i)
            assert lower[i] - 1e-9 <= sum(v * start[j] for j, v in zip(columns, values, strict=True)) <= upper[i] + 1e-9
