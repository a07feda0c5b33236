"""A nonconvex model gets a true point and a proved gap, on every engine."""

import math
import re

import pytest

from nlbuild import NlModel
from nlexpr import sin

every_engine = pytest.mark.parametrize("engine", ["mosek", "highs", "scip", "clarabel"], indirect=True)


def pooling():
    """Haverly's first pooling problem: 400, with a local optimum at 100."""
    m = NlModel()
    a, b, quality = m.var("a", 0, 300), m.var("b", 0, 300), m.var("quality", 1, 3)
    px, py, cx, cy = (m.var(name, 0, 200) for name in ("px", "py", "cx", "cy"))
    m.add(a + b - px - py == 0)
    m.add(3 * a + b - quality * (px + py) == 0)
    m.add(quality * px + 2 * cx - 2.5 * (px + cx) <= 0)
    m.add(quality * py + 2 * cy - 1.5 * (py + cy) <= 0)
    m.add(px + cx <= 100)
    m.add(py + cy <= 200)
    m.maximize(9 * (px + cx) + 15 * (py + cy) - 6 * a - 16 * b - 10 * (cx + cy))
    return m


def scattered_points(count):
    """Points of a square as far apart as can be: easy to find, and very slow to prove."""
    m = NlModel()
    points = [(m.var(None, 0, 1), m.var(None, 0, 1)) for _ in range(count)]
    least = m.var("least", 0, 2)
    for k, (x, y) in enumerate(points):
        for u, v in points[:k]:
            m.add((x - u) ** 2 + (y - v) ** 2 - least >= 0)
    m.maximize(least)
    return m


@every_engine
def test_a_pool_is_blended_at_its_global_optimum(engine):
    m = pooling()
    run = engine.solve(m, "bestbound", "return_mipgap=2")

    assert run.code == 0, run.message
    assert run.violation < 1e-6
    assert run.objective == pytest.approx(400, rel=1e-6)
    assert run.dual_violation < 1e-4
    assert 400 - 1e-4 <= run.suffix("bestbound", m) <= 404
    assert run.suffix("absmipgap", m) == pytest.approx(run.suffix("bestbound", m) - run.objective, abs=1e-4)


@every_engine
def test_integers_and_a_curve_meet_at_the_best_of_an_enumeration(engine):
    m = NlModel()
    x, n = m.var("x", 0.2, 2.9), m.integer("n", -2, 3)
    m.minimize(sin(1.7 * x + n) + 0.13 * n + 0.21 * x)
    best = min(
        math.sin(1.7 * x + n) + 0.13 * n + 0.21 * x for n in range(-2, 4) for x in (k / 1000 for k in range(200, 2901))
    )
    run = engine.solve(m, "mip:gap=1e-4")

    assert (run.code, run.objective) == (0, pytest.approx(best, abs=1e-5)), run.message
    assert "ignored" not in run.message


@every_engine
def test_infeasible_is_proved(engine):
    m = NlModel()
    x, y = m.var("x", 0, 3), m.var("y", 0, 3)
    m.add(sin(x) + sin(y) - (x + y) / 2 >= 0.69)  # the left side peaks at 0.68485
    m.minimize(x)
    assert engine.solve(m).code == 200


def test_a_time_limit_returns_a_true_point_and_the_bound(highs):
    m = scattered_points(9)
    run = highs.solve(m, "lim:time=3", "bestbound")

    assert run.code == 402
    assert "time limit, feasible solution" in run.message
    assert run.violation < 1e-6
    assert run.objective - 1e-6 <= 0.25 <= run.suffix("bestbound", m)


def test_a_good_point_is_found_though_every_relaxation_is_degenerate(highs):
    run = highs.solve(scattered_points(9), "lim:upperobjcut=0.15")
    assert run.code == 405
    assert run.violation < 1e-6
    assert run.objective > 0.15


def test_the_log_shows_the_bound_closing_in(highs):
    run = highs.solve(pooling(), "outlev=1")
    rows = re.findall(r"^(?:round|box) \d+ +\d+ +\d+ +\S+ +(\S+)", run.stdout, re.MULTILINE)
    bounds = [float(bound) for bound in rows]

    assert bounds[0] > 404
    assert bounds == sorted(bounds, reverse=True)


def test_the_advice_on_bounds_leads_to_a_proof(highs):
    def model(reach):
        m = NlModel()
        x, y = m.var("width", -reach, reach), m.var("depth", -reach, reach)
        m.minimize(x * x + y * y + 1.9 * x * y * sin(x) - 3 * x)
        return m

    free = highs.solve(model(math.inf), "plapprox:domain=20", names=True)
    assert free.code == 100
    assert re.search(r"Give .*width.* bounds", free.message)
    bounded = highs.solve(model(4))
    assert bounded.code == 0
