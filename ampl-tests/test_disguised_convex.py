"""Convex models in disguise: monotone objectives, equalities with one convex side, and rounded covariance matrices.

Each seeded model is written once, as plain functions of x. Pyomo hands them to the driver, and SLSQP solves them from
several starts.
"""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import pyomo.environ as pyo
import pytest
from scipy.optimize import minimize

MONOTONE = "unwrap a monotone objective"
CONVEX_SIDE = "relax equalities to their convex sides"
MENDED = "mend nearly convex quadratics"
SEEDS = range(1)


@dataclass
class Problem:
    """Rows are functions that must be at least 0, or equal to 0."""

    transform: str
    sense: int
    objective: Callable
    bounds: list
    at_least: list = field(default_factory=list)
    equal: list = field(default_factory=list)
    integer: bool = False

    def write(self, path):
        m = pyo.ConcreteModel()
        within = pyo.Integers if self.integer else pyo.Reals
        m.x = pyo.Var(range(len(self.bounds)), within=within, bounds=lambda _, j: self.bounds[j])
        x = list(m.x.values())
        m.goal = pyo.Objective(expr=self.objective(x), sense=self.sense)
        m.rows = pyo.ConstraintList()
        for row in self.at_least:
            m.rows.add(row(x) >= 0)
        for row in self.equal:
            m.rows.add(row(x) == 0)
        m.write(str(path), io_options={"symbolic_solver_labels": True})
        return path

    def best_local_optimum(self, rng):
        rows = [{"type": "ineq", "fun": row} for row in self.at_least] + [
            {"type": "eq", "fun": row} for row in self.equal
        ]
        lower = np.array([-1 if low is None else low for low, _ in self.bounds])
        upper = np.array([low + 3 if high is None else high for low, (_, high) in zip(lower, self.bounds, strict=True)])
        values = []
        for _ in range(6):
            x = rng.uniform(lower, upper)
            # SLSQP's tolerances are absolute, so it runs again once the objective's size is known.
            for _ in range(3):
                size = self.sense * (abs(self.objective(x)) or 1)
                x = minimize(
                    lambda x, size=size: self.objective(x) / size,
                    x,
                    method="SLSQP",
                    bounds=self.bounds,
                    constraints=rows,
                    options={"ftol": 1e-12, "maxiter": 100},
                ).x
            if self.admits(x):
                values.append(self.objective(x))
        return min(values, key=lambda value: self.sense * value)

    def enumerated_optimum(self):
        points = itertools.product(*(range(low, high + 1) for low, high in self.bounds))
        return min((self.objective(x) for x in points if self.admits(x)), key=lambda value: self.sense * value)

    def admits(self, x):
        return all(row(x) >= -1e-7 for row in self.at_least) and all(abs(row(x)) <= 1e-7 for row in self.equal)


def dot(weights, x):
    return sum(float(w) * v for w, v in zip(weights, x, strict=True))


def quadratic(matrix, x):
    return sum(float(matrix[i, j]) * x[i] * x[j] for i in range(len(x)) for j in range(len(x)))


def budget(rng, n, total):
    prices = rng.uniform(0.5, 3, n)
    return lambda x: total - dot(prices, x)


def fully_invested(x):
    return sum(x) - 1


def covariance(rng, n, rank):
    loadings = rng.normal(0.1, 0.12, (n, rank))
    return loadings @ loadings.T


def rounded_covariance(rng, n):
    """Singular before it is rounded, so that some eigenvalues come out negative."""
    while True:
        matrix = np.round(covariance(rng, n, n // 2), rng.integers(7, 10))
        roots = np.sqrt(np.diag(matrix))
        if -5e-5 < np.linalg.eigvalsh(matrix / np.outer(roots, roots))[0] < -1e-8:
            return matrix


def product_of_powers(rng):
    powers, scale = rng.uniform(0.4, 2.5, 4), rng.uniform(0.01, 300)
    return Problem(
        MONOTONE,
        pyo.maximize,
        lambda x: scale * math.prod(abs_if_number(v) ** p for v, p in zip(x, powers.tolist(), strict=True)) - 1.7,
        [(0, None)] * 4,
        [budget(rng, 4, rng.uniform(5, 40))],
    )


def nash_product_of_concave_gains(rng):
    a, b = rng.uniform(0.2, 0.9, 2).tolist()
    gains = [lambda x: pyo.sqrt(x[0] + 0.3 * x[2]) - a, lambda x: pyo.log(1 + 2.1 * x[1] + x[2]) - b]
    return Problem(
        MONOTONE, pyo.maximize, lambda x: gains[0](x) * gains[1](x), [(0.01, 9)] * 3, [*gains, budget(rng, 3, 9)]
    )


def revenue_with_a_margin_of_unproved_sign(rng):
    cost, decay = rng.uniform(0.5, 2, 2).tolist()
    return Problem(
        MONOTONE,
        pyo.minimize,
        lambda x: (cost - x[0]) * pyo.exp(-decay * x[0]) * x[1] ** 1.3,
        [(0, 8), (0, None)],
        [budget(rng, 2, 9)],
    )


def function_of_a_convex_cost(rng):
    matrix, pull = covariance(rng, 3, 3) + 0.1 * np.eye(3), rng.uniform(-0.2, 0.2, 3)
    outer, sense = [
        (pyo.log, pyo.minimize),
        (lambda g: g**0.37, pyo.minimize),
        (lambda g: 4.2 / g, pyo.maximize),
        (lambda g: pyo.exp(-g), pyo.maximize),
    ][rng.integers(4)]
    return Problem(
        MONOTONE,
        sense,
        lambda x: outer(quadratic(matrix, x) + dot(pull, x) + pyo.exp(0.4 * x[0]) + 0.6),
        [(-5, 5)] * 3,
        equal=[lambda x: sum(x) - 2.3],
    )


def volume_defined_by_a_row(rng):
    spare = budget(rng, 3, 11.3)
    return Problem(
        MONOTONE,
        pyo.maximize,
        lambda x: 2.5 * x[3],
        [(0, None)] * 3 + [(None, None)],
        [lambda x: spare(x[:3])],
        [lambda x: (x[0] + 0.6) * x[1] * x[2] - 1.3 * x[3]],
    )


def target_variance(rng):
    matrix, returns = covariance(rng, 5, 5), rng.uniform(0.02, 0.12, 5)
    matrix[np.argmax(returns), np.argmax(returns)] += 0.3
    target = float(matrix.mean())
    return Problem(
        CONVEX_SIDE,
        pyo.maximize,
        lambda x: dot(returns, x),
        [(0, 1)] * 5,
        equal=[fully_invested, lambda x: quadratic(matrix, x) - target],
    )


def hanging_chain(rng):
    joints, span, rise = 6, rng.uniform(2.5, 4), rng.uniform(-0.5, 0.5)
    lengths, masses = rng.uniform(0.7, 1.1, joints + 1).tolist(), rng.uniform(0.5, 2, joints)

    def link(x, k):
        across, up = [0, *x[:joints], span], [0, *x[joints:], rise]
        return (across[k + 1] - across[k]) ** 2 + (up[k + 1] - up[k]) ** 2 - lengths[k] ** 2

    links = [lambda x, k=k: link(x, k) for k in range(joints + 1)]
    return Problem(
        CONVEX_SIDE, pyo.minimize, lambda x: dot(masses, x[joints:]), [(None, None)] * 2 * joints, equal=links
    )


def product_on_a_sphere(rng):
    weights = rng.uniform(0.3, 3, 3)
    on_sphere = [lambda x: dot(weights, [v * v for v in x]) - 7.7]
    return Problem(
        f"{MONOTONE} -> {CONVEX_SIDE}",
        pyo.maximize,
        lambda x: x[0] * x[1] * (x[2] + 0.4),
        [(0, 9)] * 3,
        equal=on_sphere,
    )


def rounded_variance_as_objective(rng):
    matrix, returns = rounded_covariance(rng, 8), rng.uniform(0.02, 0.12, 8)
    return Problem(
        MENDED,
        pyo.maximize,
        lambda x: dot(returns, x) - 3.1 * quadratic(matrix, x),
        [(0, 1)] * 8,
        equal=[fully_invested],
    )


def rounded_variance_in_a_row(rng):
    matrix, returns = rounded_covariance(rng, 8), rng.uniform(0.02, 0.12, 8)
    risk = [lambda x: 0.8 * float(matrix.mean()) - quadratic(matrix, x)]
    return Problem(MENDED, pyo.maximize, lambda x: dot(returns, x), [(0, 1)] * 8, risk, [fully_invested])


def rounded_tracking_error(rng):
    matrix, returns, index = rounded_covariance(rng, 8), rng.uniform(0.02, 0.12, 8), rng.dirichlet(np.ones(8)).tolist()
    return Problem(
        MENDED,
        pyo.minimize,
        lambda x: (
            0.05 * pyo.sqrt(abs_if_number(quadratic(matrix, [v - b for v, b in zip(x, index, strict=True)])))
            - dot(returns, x)
        ),
        [(0, 1)] * 8,
        equal=[fully_invested],
    )


def abs_if_number(value):
    """SLSQP may step a little below 0, where a root has no value."""
    return abs(value) if isinstance(value, float) else value


CONTINUOUS = [
    product_of_powers,
    nash_product_of_concave_gains,
    revenue_with_a_margin_of_unproved_sign,
    function_of_a_convex_cost,
    volume_defined_by_a_row,
    target_variance,
    hanging_chain,
    product_on_a_sphere,
    rounded_variance_as_objective,
    rounded_variance_in_a_row,
    rounded_tracking_error,
]


def reliability(rng):
    failures = rng.uniform(0.1, 0.45, 4).tolist()
    return Problem(
        MONOTONE,
        pyo.maximize,
        lambda x: math.prod(1 - q**n for q, n in zip(failures, x, strict=True)),
        [(1, 9)] * 4,
        [budget(rng, 4, 21.5)],
        integer=True,
    )


def indivisible_goods(rng):
    values, powers = rng.uniform(0.3, 4, (2, 4)), rng.uniform(0.6, 1.9, 2).tolist()
    return Problem(
        MONOTONE,
        pyo.maximize,
        lambda x: dot(values[0], x) ** powers[0] * dot(values[1], [5 - v for v in x]) ** powers[1],
        [(0, 5)] * 4,
        integer=True,
    )


def solve(engine, problem):
    run = engine.solve(problem.write(engine.folder / "model.nl"), "tech:outlev_mp=1", "mip:bestbound=1")
    assert run.code == 0, run
    assert problem.transform in run.stdout
    assert "approximat" not in run.message
    assert run.violation < 1e-5
    return run


@pytest.mark.parametrize("engine", ["mosek", "auto"], indirect=True)
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", CONTINUOUS)
def test_matches_the_best_local_optimum(engine, kind, seed):
    rng = np.random.default_rng([seed, len(engine.name)])
    problem = kind(rng)

    run = solve(engine, problem)

    assert run.objective == pytest.approx(problem.best_local_optimum(rng), rel=1e-4)
    assert run.dual_violation < 1e-3


@pytest.mark.parametrize("engine", ["mosek", "auto"], indirect=True)
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", [reliability, indivisible_goods])
def test_matches_enumeration_and_so_does_the_bound(engine, kind, seed):
    problem = kind(np.random.default_rng([seed, len(engine.name)]))

    run = solve(engine, problem)

    best = pytest.approx(problem.enumerated_optimum(), rel=2e-4)
    assert run.objective == best
    assert run.suffixes[2, "bestbound"][0] == best
