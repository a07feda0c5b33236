"""Seeded ratio objectives in untidy units, against SciPy's SLSQP and enumeration.

Each kind states its functions once, for numbers and for expressions alike. The reference is found in units near 1.
"""

import math
import os
from dataclasses import dataclass, field
from itertools import combinations, product
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import minimize

import nlexpr
from nlbuild import NlModel

NUMBERS = SimpleNamespace(sqrt=math.sqrt, log=math.log, exp=math.exp, total=sum)
SEEDS = range(int(os.environ.get("MOSEKJ_SEEDS", "1")))
CHARNES_COOPER, DINKELBACH = "Charnes-Cooper", "Dinkelbach"
# At an optimum, the processor's rounding decides whether SLSQP reports success or no further step.
SLSQP_STALLED = 8


@dataclass
class Case:
    """Optimizes the worst of `ratios`. Each function takes the variables, and a namespace such as NUMBERS."""

    method: str
    bounds: list
    ratios: list
    nonnegative: list = field(default_factory=list)
    zero: list = field(default_factory=list)
    sense: int = 1

    def reference(self):
        """SLSQP raises a further variable, which stays below every ratio."""

        def below(top, bottom):
            return lambda v: self.sense * top(v[:-1], NUMBERS) / bottom(v[:-1], NUMBERS) - v[-1]

        rows = [{"type": "ineq", "fun": below(*ratio)} for ratio in self.ratios]
        for kind, functions in ("ineq", self.nonnegative), ("eq", self.zero):
            rows += [{"type": kind, "fun": lambda v, f=f: f(v[:-1], NUMBERS)} for f in functions]
        start = np.append(np.full(len(self.bounds), 1 / len(self.bounds)), 0)
        found = minimize(
            lambda v: -v[-1],
            start,
            method="SLSQP",
            jac="3-point",
            bounds=[*self.bounds, (None, None)],
            constraints=rows,
            options={"ftol": 1e-11, "maxiter": 500},
        )
        assert found.success or found.status == SLSQP_STALLED, found.message
        for row in rows:
            value = row["fun"](found.x)
            assert (-abs(value) if row["type"] == "eq" else value) > -1e-7 * max(1, abs(found.fun))
        return self.sense * found.x[-1]

    def state(self, model, units):
        """Adds variables and rows, and returns the variables in the units of the reference."""
        x = [
            model.var(None, low * unit, high * unit) / unit
            for (low, high), unit in zip(self.bounds, units, strict=True)
        ]
        for function in self.nonnegative:
            model.add(function(x, nlexpr) >= 0)
        for function in self.zero:
            model.add(function(x, nlexpr) == 0)
        return x


def affine(weights, constant=0.0):
    return lambda x, lib: lib.total(float(w) * v for w, v in zip(weights, x, strict=True)) + float(constant)


def variance(random, size):
    factors = random.normal(0, 0.12, (size, size + 2))
    matrix = factors @ factors.T + np.diag(random.uniform(0.01, 0.04, size))
    pairs = list(product(range(size), repeat=2))
    return lambda x, lib: lib.total(float(matrix[i, j]) * x[i] * x[j] for i, j in pairs)


def capacities(random, size):
    return [affine(-random.uniform(0.3, 2, size), random.uniform(2, 4)) for _ in range(3)]


def linear(random):
    ratio = affine(random.uniform(-2, 9, 5), random.uniform(-9, 3)), affine(random.uniform(0.5, 3, 5), 1.7)
    bounds = [(random.uniform(-0.1, 0.1), random.uniform(0.5, 2)) for _ in range(5)]
    return Case(CHARNES_COOPER, bounds, [ratio], capacities(random, 5), sense=int(random.choice([-1, 1])))


def linear_with_sign_from_rows(random):
    """The denominator is the sum of two rows' slacks and a constant."""
    first, second = random.uniform(-1, 1, (2, 4))
    ratio = affine(random.uniform(-3, 3, 4), 0.4), affine(first + second, 2.3)
    return Case(DINKELBACH, [(-9, 9)] * 4, [ratio], [affine(first, 1), affine(second, 1)])


def sharpe(random, lower=0.0, size=5):
    risk = variance(random, size)
    ratio = affine(random.uniform(0.04, 0.13, size), -0.021), lambda x, lib: lib.sqrt(risk(x, lib))
    return Case(CHARNES_COOPER, [(lower, math.inf)] * size, [ratio], zero=[affine(np.ones(size), -1)])


def sharpe_with_short_sales(random):
    case = sharpe(random, -math.inf)
    tracking = variance(random, 5)
    case.nonnegative = [affine([-1, -1, 0, 0, 0], 0.45), lambda x, lib: 0.002 - tracking([v - 0.2 for v in x], lib)]
    return case


def efficiency(random):
    gains = random.uniform(2, 9, 4)

    def rate(x, lib):
        return lib.total(lib.log(1 + float(gain) * power) for gain, power in zip(gains, x, strict=True))

    ratio = rate, affine(random.uniform(1, 3, 4), random.uniform(0.2, 4))
    return Case(DINKELBACH, [(0, math.inf)] * 4, [ratio], capacities(random, 4)[: random.integers(3)])


def convex_over_concave(random):
    cost, outputs = affine(random.uniform(1, 3, 3), 2.9), random.uniform(0.5, 2, 3)
    ratio = (
        lambda x, lib: cost(x, lib) + 0.37 * lib.exp(x[0]) + x[1] ** 2,
        lambda x, lib: lib.total(float(a) * lib.sqrt(v + 0.1) for a, v in zip(outputs, x, strict=True)),
    )
    return Case(DINKELBACH, [(0, 7.3)] * 3, [ratio], capacities(random, 3), sense=-1)


def growth(random):
    ratios = [(affine(random.uniform(0.3, 3, 4)), affine(random.uniform(0.5, 2, 4))) for _ in range(5)]
    budget = [affine(np.ones(4), -1)]
    return Case(DINKELBACH, [(0, math.inf)] * 4, ratios, zero=budget, sense=int(random.choice([-1, 1])))


def as_objective(model, ratios, sense):
    quotients = [top / bottom for top, bottom in ratios]
    worst = nlexpr.minimum if sense > 0 else nlexpr.maximum
    return quotients[0] if len(quotients) == 1 else worst(quotients)


def as_rows(model, ratios, sense):
    z = model.var()
    for top, bottom in ratios:
        model.add(sense * z <= sense * (top / bottom))
    return z


def as_products(model, ratios, sense):
    z = model.var(None, 0)
    for top, bottom in ratios:
        model.add(sense * (z * bottom) <= sense * top)
    return z


SINGLE = linear, linear_with_sign_from_rows, sharpe, sharpe_with_short_sales, efficiency, convex_over_concave
CONTINUOUS = [(kind, as_objective) for kind in (*SINGLE, growth)] + [(growth, as_rows), (growth, as_products)]
engines = pytest.mark.parametrize("engine", ["auto", "mosek"], indirect=True)
seeds = pytest.mark.parametrize("seed", SEEDS)


def solved(engine, model, method, *options):
    run = engine.solve(model, "tech:outlev_mp=1", *options)
    assert run.code == 0, run.message
    assert method in run.stdout
    assert "approximat" not in run.message
    assert run.violation < 1e-6
    return run


@engines
@seeds
@pytest.mark.parametrize(("kind", "typed"), CONTINUOUS, ids=lambda function: function.__name__)
def test_continuous(engine, seed, kind, typed):
    random = np.random.default_rng([seed, engine.name == "mosek"])
    case, model = kind(random), NlModel()
    x = case.state(model, [float(unit) for unit in 10 ** random.uniform(-1, 3, len(case.bounds))])
    above, below = (float(unit) for unit in 10 ** random.uniform(-2, 3, 2))
    ratios = [(above * top(x, nlexpr), below * bottom(x, nlexpr)) for top, bottom in case.ratios]
    (model.maximize if case.sense > 0 else model.minimize)(typed(model, ratios, case.sense))

    run = solved(engine, model, case.method)

    assert run.objective == pytest.approx(case.reference() * above / below, rel=1e-6)
    if typed is not as_objective or len(ratios) == 1:  # the judge of duals knows no kinks
        assert run.dual_violation < 1e-3


def assert_bounded_optimum(run, goal, best):
    assert run.objective == pytest.approx(best, rel=1e-4)
    assert -1e-7 <= (run.suffix("bestbound", goal) - best) / abs(best) <= 2e-4


@engines
@seeds
def test_sharpe_ratio_of_few_assets(engine, seed):
    case, model = sharpe(np.random.default_rng([seed, engine.name == "mosek"])), NlModel()
    x, held = case.state(model, [1730.0] * 5), [model.binary() for _ in range(5)]
    for weight, choice in zip(x, held, strict=True):
        model.add(weight <= choice)
    model.add(nlexpr.total(held) <= 2)
    goal = model.maximize(case.ratios[0][0](x, nlexpr) / case.ratios[0][1](x, nlexpr))

    def best_of(chosen):
        case.bounds = [(0, float(j in chosen)) for j in range(5)]
        return case.reference()

    run = solved(engine, model, DINKELBACH, "mip:bestbound=1")

    assert_bounded_optimum(run, goal, max(map(best_of, combinations(range(5), 2))))


@engines
@seeds
def test_integers_over_a_continuous_denominator(engine, seed):
    random, model = np.random.default_rng([seed, engine.name == "mosek"]), NlModel()
    profit, cost = affine(random.uniform(1, 9, 4), random.uniform(-60, 0)), affine(random.uniform(1, 4, 4), 3.1)
    room = affine(-random.uniform(1, 3, 4), 11.3)
    counts, spending = [model.integer(None, 0, 4) for _ in range(4)], model.var()
    model.add(room(counts, nlexpr) >= 0)
    model.add(spending == cost(counts, nlexpr))
    goal = model.maximize(profit(counts, nlexpr) / spending)
    points = [x for x in product(range(5), repeat=4) if room(x, NUMBERS) >= 0]

    run = engine.solve(model, "mip:bestbound=1")

    assert run.code == 0, run.message
    assert_bounded_optimum(run, goal, max(profit(x, NUMBERS) / cost(x, NUMBERS) for x in points))
