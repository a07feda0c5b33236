"""What every engine must do alike: each kind of problem, optimal, infeasible and unbounded, in both senses."""

import itertools
import math

import pytest

from nlbuild import NlModel
from nlexpr import exp, implies, log, sqrt

senses = pytest.mark.parametrize("sign", [1, -1], ids=["min", "max"])
every_engine = pytest.mark.parametrize("engine", ["mosek", "highs", "clarabel", "scip"], indirect=True)
with_linear_duals = pytest.mark.parametrize("engine", ["mosek", "highs", "clarabel"], indirect=True)
with_a_basis = pytest.mark.parametrize("engine", ["mosek", "highs"], indirect=True)
with_cones = pytest.mark.parametrize("engine", ["mosek", "clarabel", "scip"], indirect=True)
with_integers_and_cones = pytest.mark.parametrize("engine", ["mosek", "auto", "scip"], indirect=True)
continuous_or_integer = pytest.mark.parametrize(
    ("engine", "integer"),
    [("clarabel", False), *itertools.product(["mosek", "highs", "scip"], [False, True])],
    indirect=["engine"],
)


def optimize(model, sign, cost):
    """Minimizes the cost, or maximizes its negation: the same point, with the value and the duals times `sign`."""
    return model.minimize(cost) if sign > 0 else model.maximize(-cost)


def assert_optimal(run, value, tolerance=1e-6):
    assert run.code == 0, run.message
    assert run.violation < 1e-5
    assert run.objective == pytest.approx(value, rel=tolerance, abs=tolerance)


def every_kind_of_row(sign):
    m = NlModel()
    a, b, c, d, fixed = m.var("a"), m.var("b", 0), m.var("c", upper=9), m.var("d", -5, 5), m.var("fixed", 2, 2)
    duals = {
        m.add(2 * a + fixed >= 4): 1.5,
        m.add(4 * b <= 10): -0.25,
        m.add(c - a == 3): 2,
        m.row(2 * d, -3, 7): 2.5,
        m.add(a + b + c + d <= 100): 0,
        m.row(a - b): 0,
    }
    optimize(m, sign, a - b + 2 * c + 5 * d + 10)
    return m, duals


@senses
@every_engine
def test_linear(engine, sign):
    run = engine.solve(every_kind_of_row(sign)[0])

    assert_optimal(run, sign * 9)
    assert run.x == pytest.approx([1, 2.5, 4, -1.5, 2])


@senses
@with_linear_duals
def test_a_dual_is_the_objectives_rate_of_change(engine, sign):
    model, duals = every_kind_of_row(sign)

    run = engine.solve(model)

    assert [run.dual(row) for row in duals] == pytest.approx([sign * y for y in duals.values()], abs=1e-7)


@with_a_basis
def test_a_basis_comes_back(engine):
    m = NlModel()
    inside, low, high = m.var(lower=0), m.var(lower=1), m.var(upper=3)
    tight, slack = m.add(inside + low >= 5), m.add(inside + high <= 50)
    m.minimize(inside + 2 * low - high)

    run = engine.solve(m)

    assert [run.suffix("sstatus", item) for item in (inside, low, high, tight, slack)] == [1, 3, 4, 3, 1]


@senses
def test_integer(engine, sign):
    m = NlModel()
    n, b, x = m.integer("n", -10, 10), m.binary("b"), m.var("x", 0, 4)
    m.add(2 * n + 3 * b + x <= 8.5)
    m.add(x <= 3 * b + 0.25)
    optimize(m, sign, -3 * n - 4 * b - 1.25 * x)

    run = engine.solve(m)

    assert_optimal(run, sign * -12.3125)
    assert (run[n], run[b]) == pytest.approx((4, 0))


@senses
@every_engine
def test_quadratic_objective(engine, sign):
    m = NlModel()
    x, y = m.var(), m.var()
    row = m.add(x + y >= 4)
    optimize(m, sign, 2 * x**2 + x * y + 3 * y**2)

    run = engine.solve(m)

    assert_optimal(run, sign * 23)
    if engine.name != "scip":
        assert run.dual(row) == pytest.approx(sign * 11.5, rel=1e-5)


@with_integers_and_cones
def test_integer_quadratic(engine):
    m = NlModel()
    i, j = m.integer("i", -9, 9), m.integer("j", -9, 9)
    m.add(i**2 + j**2 <= 10)
    m.minimize((i - 2.6) ** 2 + 2 * (j - 2.2) ** 2)

    assert_optimal(engine.solve(m), 0.44)


# A convex f, its least value for x >= 2, and the greatest x with f(x) <= 8 with its derivative by that limit.
CONVEX = {
    "quadratic": (lambda x: 2 * x**2, 8, 2, 1 / 8),
    "norm": (lambda x: sqrt(4 * x**2 + 28), math.sqrt(44), 3, 2 / 3),
    "exponential": (lambda x: 2 * exp(x), 2 * math.e**2, math.log(4), 1 / 8),
    "power": (lambda x: x**1.5, 2**1.5, 4, 1 / 3),
}
cones = pytest.mark.parametrize("cone", CONVEX)


@senses
@cones
@with_cones
def test_convex_row(engine, cone, sign):
    function, _, greatest, rate = CONVEX[cone]
    m = NlModel()
    x = m.var(lower=0)
    row = m.add(function(x) <= 8)
    optimize(m, sign, -3 * x)

    run = engine.solve(m)

    assert_optimal(run, sign * -3 * greatest, 1e-5)
    if engine.name != "scip":
        assert run.dual(row) == pytest.approx(sign * -3 * rate, rel=1e-4)


@cones
@with_cones
def test_convex_infeasible(engine, cone):
    function, least, _, _ = CONVEX[cone]
    m = NlModel()
    x, y = m.var(lower=0), m.var(lower=0)
    m.add(function(x) + y <= least - 1)
    m.add(x - y >= 2)
    m.minimize(x)

    assert 200 <= engine.solve(m).code < 300


@cones
@with_cones
def test_convex_unbounded(engine, cone):
    m = NlModel()
    x, t = m.var(lower=0), m.var()
    m.add(CONVEX[cone][0](x) <= t)
    m.maximize(t - x)

    assert 300 <= engine.solve(m).code < 400


@with_integers_and_cones
def test_integer_conic(engine):
    m = NlModel()
    n = m.integer("n", 1, 20)
    m.maximize(7 * log(n) - 2 * n)

    run = engine.solve(m)

    assert_optimal(run, 7 * math.log(4) - 8, 1e-5)


def test_disjunctions(engine):
    m = NlModel()
    x, y, on = m.var("x", -20, 20), m.var("y", -20, 20), m.binary("on")
    m.require((x <= -3) | (x >= 2))
    m.require(implies(on == 0, y >= 5, y >= 1))
    m.minimize(abs(x) + y + 3 * on)

    assert_optimal(engine.solve(m), 6)


@continuous_or_integer
def test_infeasible(engine, integer):
    m = NlModel()
    x, y = m.var(lower=0, integer=integer), m.var(lower=0, integer=integer)
    m.add(x + 2 * y <= 3)
    m.add(2 * x + y >= 7)
    m.minimize(x)

    run = engine.solve(m)

    assert 200 <= run.code < 300, run.message
    assert "infeasible" in run.message


@senses
@continuous_or_integer
def test_unbounded(engine, integer, sign):
    m = NlModel()
    x, y = m.var(lower=0, integer=integer), m.var(lower=0)
    m.add(x - y <= 2)
    optimize(m, sign, y - 2 * x)

    run = engine.solve(m)

    assert 300 <= run.code < 400, run.message
    assert "unbounded" in run.message


@every_engine
def test_infeasible_with_an_improving_ray_is_not_unbounded(engine):
    m = NlModel()
    x, y, z = m.var(), m.var(), m.var(lower=0)
    m.add(x - y >= 1)
    m.add(y - x >= 1)
    m.maximize(x + y + z)

    assert 200 <= engine.solve(m).code < 300


@every_engine
def test_crossed_bounds_are_infeasible(engine):
    m = NlModel()
    m.minimize(m.var(lower=2, upper=1))

    assert 200 <= engine.solve(m).code < 300


@every_engine
def test_no_rows(engine):
    m = NlModel()
    m.maximize(2 * m.var(upper=3) - m.var(lower=-1) + 0.5)

    assert_optimal(engine.solve(m), 7.5)


@every_engine
def test_no_objective(engine):
    m = NlModel()
    x, y = m.var(), m.var()
    m.add(x + y == 5)
    m.add(x - y == 1)

    run = engine.solve(m)

    assert run.code == 0, run.message
    assert run.x == pytest.approx([3, 2])


@every_engine
def test_the_message_names_the_engine(engine):
    first_line = engine.solve(every_kind_of_row(1)[0]).message.splitlines()[0]

    assert {"mosek": "MOSEK 11", "highs": "HiGHS", "clarabel": "Clarabel", "scip": "SCIP"}[engine.name] in first_line
    assert float(first_line.rpartition("; objective ")[2]) == pytest.approx(9, rel=1e-11)
