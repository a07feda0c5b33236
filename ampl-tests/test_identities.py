"""Random models that are convex by an identity, against SciPy's SLSQP on the model as written."""

import itertools
import math
import random

import pytest
from scipy.optimize import minimize

from nlbuild import NlModel
from nlexpr import exp, if_then_else, log, maximum, minimum, tanh, total
from nlfile import Model


def affine(rng, xs):
    return total(rng.uniform(-1.5, 1.5) * x for x in xs) + rng.uniform(-1, 1)


def likelihood(rng, m):
    xs = [m.var() for _ in range(3)]
    chances = [
        lambda z: 1 / (1 + exp(-z)),
        lambda z: exp(z) / (1 + exp(z)),
        lambda z: 1 - 1 / (1 + exp(z)),
        lambda z: (1 + tanh(z / 2)) / 2,
        lambda z: 1 / (1 + 10 ** (-z / 4)),
    ]
    ps = [chance(affine(rng, xs)) for chance in chances * 3]
    return xs, -total(log(p if k % 2 else 1 - p) for k, p in enumerate(ps))


def robust_fit(rng, m):
    xs = [m.var() for _ in range(3)]
    losses = [
        lambda r, d: if_then_else(abs(r) <= d, r**2 / 2, d * (abs(r) - d / 2)),
        lambda r, d: if_then_else(r > d, 2 * d * r - d * d, if_then_else(r < -d, -2 * d * r - d * d, r * r)),
        lambda r, d: minimum(abs(r), d) * (2 * abs(r) - minimum(abs(r), d)),
        lambda r, d: r**2 - maximum(abs(r) - d, 0) ** 2,
        lambda r, d: if_then_else(abs(r) <= d, 0, (abs(r) - d) ** 2),
        lambda r, d: if_then_else(r <= d, exp(r - d), 1 + r - d),
    ]
    return xs, total(rng.uniform(0.3, 3) * loss(affine(rng, xs), rng.uniform(0.1, 1.2)) for loss in losses * 2)


def cubic_costs(rng, m):
    """Each cubic has its inflection just outside its bounds."""
    xs, costs = [], []
    for sign in (1, -1, 1):
        x = m.var(None, rng.uniform(-2, -0.5), rng.uniform(3, 5))
        inflection = x.lower - rng.random() if sign > 0 else x.upper + rng.random()
        xs.append(x)
        costs.append(sign * rng.uniform(0.1, 2) * (x**3 - 3 * inflection * x**2) + rng.uniform(-3, 3) * x)
    return xs, total(costs)


def information(rng, m):
    ws = [m.var(None, 0) for _ in range(5)]
    points = [(rng.uniform(0.5, 2), rng.uniform(-2, 2)) for _ in ws]
    a, c, b = (total(p[i] * p[j] * w for p, w in zip(points, ws)) for i, j in ((0, 0), (0, 1), (1, 1)))
    m.add(total(ws) <= rng.uniform(6, 9))
    return ws, a, b, a * b - c**2


def d_optimal(rng, m):
    ws, _, _, determinant = information(rng, m)
    return ws, -log(determinant)


def a_optimal(rng, m):
    ws, a, b, determinant = information(rng, m)
    return ws, 10 * (a + b) / determinant


KINDS = {
    likelihood: "fraction of exponentials",
    robust_fit: "convex as a whole",
    cubic_costs: "terms in one argument",
    d_optimal: "log of a 2x2 determinant",
    a_optimal: "inverse of a 2x2 matrix",
}
kinds = pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.__name__)


def local_optimum(nl, fixed=()):
    """SLSQP's least objective, with some variables fixed; None if it finds no point."""
    model = Model(nl)
    bounds = [(dict(fixed)[j],) * 2 if j in dict(fixed) else limits for j, limits in enumerate(model.bounds)]
    rows = [
        {"type": "ineq", "fun": lambda x, row=row, sign=sign, limit=limit: sign * (row(dict(enumerate(x))) - limit)}
        for row, limits in zip(model.rows, model.ranges)
        for sign, limit in zip((1, -1), limits)
        if math.isfinite(limit)
    ]
    start = [min(max(1.0, lower), upper) for lower, upper in bounds]
    found = minimize(model.objective, start, method="SLSQP", bounds=bounds, constraints=rows, tol=1e-11)
    return found.fun if model.violation(list(found.x)) < 1e-7 else None


@kinds
@pytest.mark.parametrize(("engine", "seed"), [("mosek", 1), ("auto", 2), ("auto", 3)], indirect=["engine"])
def test_objective_and_duals_are_those_of_the_model_as_written(engine, kind, seed):
    rng, m = random.Random(seed), NlModel()
    xs, cost = kind(rng, m)
    m.add(total(rng.uniform(0.5, 1.5) * x for x in xs[:3]) >= rng.uniform(2, 3))
    m.minimize(cost)
    run = engine.solve(m, "tech:outlev_mp=1")
    assert run.code == 0, run.message
    assert KINDS[kind] in run.stdout
    assert run.objective == pytest.approx(local_optimum(run.nl), rel=1e-5, abs=1e-6)
    assert run.dual_violation < 1e-3


@kinds
def test_a_row_of_the_kind_has_its_dual(auto, kind):
    rng, m = random.Random(4), NlModel()
    xs, cost = kind(rng, m)
    m.minimize(cost)
    least = local_optimum(auto.place(m))
    m.objectives.clear()
    limit = m.add(cost <= least + 0.37)
    m.minimize(affine(rng, xs))
    run = auto.solve(m)
    assert run.code == 0, run.message
    assert run.objective == pytest.approx(local_optimum(run.nl), rel=1e-5, abs=1e-6)
    assert run.dual(limit) < -1e-3
    assert run.dual_violation < 1e-3


@kinds
def test_beside_an_integer(auto, kind):
    rng, m = random.Random(5), NlModel()
    xs, cost = kind(rng, m)
    xs[0].lower, xs[0].upper, xs[0].integer = 0, 3, True
    m.add(xs[0] + 1.3 * xs[1] >= 1.7)
    m.minimize(cost)
    run = auto.solve(m)
    assert run.code == 0, run.message
    best = min(local_optimum(run.nl, [(xs[0].index, value)]) for value in range(4))
    assert run.objective == pytest.approx(best, rel=2e-4, abs=1e-5)


@pytest.mark.parametrize(("engine", "seed"), [("mosek", 1), ("auto", 2), ("auto", 3)], indirect=["engine"])
def test_zero_products_take_the_best_case(engine, seed, tmp_path):
    def build(choice):
        rng, m = random.Random(seed), NlModel()
        xs = [m.var() for _ in range(4)]
        products = [[affine(rng, xs) for _ in range(size)] for size in (2, 3)]
        m.add(total(xs) >= rng.uniform(1, 2))
        m.minimize(total(rng.uniform(0.5, 2) * (x - rng.uniform(-2, 2)) ** 2 for x in xs))
        for k, factors in enumerate(products):
            m.add((factors[choice[k]] if choice else math.prod(factors[1:], start=factors[0])) == 0)
        return m

    cases = [local_optimum(build(c).write(tmp_path / "case.nl")) for c in itertools.product(range(2), range(3))]
    run = engine.solve(build(None), "tech:outlev_mp=1")
    assert run.code == 0, run.message
    assert "zero product" in run.stdout
    assert run.objective == pytest.approx(min(cases), rel=2e-4, abs=1e-5)
    assert run.dual_violation < 1e-3
