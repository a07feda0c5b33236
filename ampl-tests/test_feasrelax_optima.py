"""alg:feasrelax on seeded infeasible models, against SciPy and enumeration.

The reference works on the original model in units near 1, and every total is measured here, from the returned point.
"""

import math
import os
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, product
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import linprog, minimize

import nlexpr
from nlbuild import INF, NlModel

NUMBERS = SimpleNamespace(sqrt=math.sqrt, exp=math.exp, total=sum)
SEEDS = range(int(os.environ.get("MOSEKJ_SEEDS", "1")))
MODES = range(1, 7)
SUM, SQUARES, COUNT = range(3)
SIZE, BOX = 3, 6
MOVED = 1e-5
RELAXED = 1


@dataclass
class Item:
    """lower <= body <= upper. The body takes the variables, and a namespace such as NUMBERS."""

    body: object
    lower: float
    upper: float
    weights: tuple
    variable: int | None = None


def affine(a):
    return lambda x, f: f.total(float(c) * v for c, v in zip(a, x, strict=True))


def ball(centre):
    return lambda x, f: f.sqrt(f.total((v - float(c)) ** 2 for c, v in zip(centre, x, strict=True)))


def exponentials(a):
    return lambda x, f: f.total(f.exp(float(c) * v) for c, v in zip(a, x, strict=True))


class Case:
    """Rows that conflict and variables' bounds, inside a box of rows that may not give way."""

    def __init__(self, kind, seed):
        rng = np.random.default_rng([seed, len(kind)])
        self.kind, self.sense = kind, int(rng.choice([-1, 1]))
        self.cost = rng.uniform(0.5, 2, SIZE) * rng.choice([-1, 1], SIZE)
        self.items = []

        def row(body, lower, upper):
            self.items.append(Item(body, float(lower), float(upper), (float(rng.uniform(0.5, 3)),) * 2))

        for j in range(SIZE):
            lower, weights = float(rng.integers(-2, 1)), tuple(map(float, rng.uniform(0.5, 3, 2)))
            self.items.append(Item(lambda x, f, j=j: x[j], lower, lower + 2 if j else INF, weights, j))
        a, b, c = rng.uniform(0.3, 2, (3, SIZE)) * rng.choice([-1, 1], (3, SIZE))
        if kind == "convex":
            centre = rng.uniform(-3, 3, SIZE)
            row(ball(centre), -INF, 1.1)
            row(affine(a), a @ centre + 2.3 * np.linalg.norm(a), INF)
            row(exponentials(b / 3), -INF, rng.uniform(1.5, 2.5))
            row(affine(c), *[rng.uniform(-2, 2)] * 2)
        else:
            level = rng.uniform(1, 3)
            row(affine(a), level, INF)
            row(affine(b), *[level] * 2)
            row(affine(a + b), -1.3, level / 3)
            row(affine(c), -INF, -rng.uniform(4, 7))
        self.sides = [
            (item, outward, bound, weight)
            for item in self.items
            for outward, bound, weight in zip((-1, 1), (item.lower, item.upper), item.weights, strict=True)
            if math.isfinite(bound)
        ]
        self.weights = np.array([side[3] for side in self.sides])

    def model(self, penalty, unit=1.0, spread=1.0):
        """Variables and rows are multiplied by the unit. Rows also by a power of the spread, which weights undo."""
        m = NlModel()
        own = self.items[:SIZE]
        self.variables = [m.var(None, i.lower * unit, i.upper * unit, integer=self.kind == "integer") for i in own]
        x = [v * (1 / unit) for v in self.variables] if unit != 1 else self.variables
        weights = {m.row(v, -BOX * unit, BOX * unit): -1.0 for v in self.variables}
        for k, item in enumerate(self.items[SIZE:]):
            factor = spread ** (k % 3 - 1)
            size = unit * factor
            row = m.row(size * item.body(x, nlexpr), size * item.lower, size * item.upper)
            weights[row] = item.weights[0] / factor ** (1, 2, 0)[penalty]
        m.suffix("rhspen", weights)
        for k, name in enumerate(("lbpen", "ubpen")):
            m.suffix(name, {v: item.weights[k] for v, item in zip(self.variables, own, strict=True)})
        (m.minimize if self.sense == 1 else m.maximize)(affine(self.sense * self.cost)(x, nlexpr))
        return m

    def beyond(self, x):
        return np.array([outward * (item.body(x, NUMBERS) - bound) for item, outward, bound, _ in self.sides])

    def total(self, x, penalty):
        amounts = np.maximum(self.beyond(x), 0)
        return self.weights @ (amounts, amounts**2, amounts > MOVED)[penalty]

    @cached_property
    def answers(self):
        """For each penalty: the least total, and the least cost with it."""
        return self.enumerated() if self.kind == "integer" else [self.summed(), self.squared(), self.counted()]

    def enumerated(self):
        points = list(product(range(-BOX, BOX + 1), repeat=SIZE))
        return [min((round(self.total(x, p), 9), self.cost @ x) for x in points) for p in range(3)]

    def least(self, cost, most, limit=None):
        """Over the variables and an amount up to `most` for each side, whose weighted sum may have a limit."""
        count = len(self.sides)
        bounds = [(-BOX, BOX)] * SIZE + [(0, top) for top in most]
        if self.kind == "linear":
            at_zero = self.beyond(np.zeros(SIZE))
            rows = np.column_stack([self.beyond(e) - at_zero for e in np.eye(SIZE)] + [-np.eye(count)])
            rows = np.vstack([rows, np.append(np.zeros(SIZE), self.weights)])
            found = linprog(cost, rows, np.append(-at_zero, limit or 1e6), bounds=bounds)
            return found.x if found.success else None
        return self.descend(lambda v: cost @ v, bounds, limit)

    def descend(self, objective, bounds, limit=None):
        def rows(v):
            return np.append(v[SIZE:] - self.beyond(v[:SIZE]), (limit or 1e6) - self.weights @ v[SIZE:])

        constraint, options = {"type": "ineq", "fun": rows}, {"ftol": 1e-12, "maxiter": 300}
        start = np.full(len(bounds), 0.1)
        found = minimize(objective, start, method="SLSQP", bounds=bounds, constraints=constraint, options=options)
        return found.x if rows(found.x).min() > -MOVED else None

    def cheapest(self, most, limit=None):
        point = self.least(np.append(self.cost, 0 * self.weights), most, limit)
        return None if point is None else self.cost @ point[:SIZE]

    def summed(self):
        free = [INF] * len(self.sides)
        least = self.total(self.least(np.append(np.zeros(SIZE), self.weights), free)[:SIZE], SUM)
        return least, self.cheapest(free, least * (1 + 1e-7))

    def squared(self):
        bounds = [(-BOX, BOX)] * SIZE + [(None, None)] * len(self.sides)
        x = self.descend(lambda v: self.weights @ v[SIZE:] ** 2, bounds)[:SIZE]
        return self.total(x, SQUARES), self.cheapest(np.maximum(self.beyond(x), 0) + 1e-8)

    def counted(self):
        """The weights differ, so the first set of sides that admits a point is the only least one."""
        count = len(self.sides)
        subsets = (list(s) for size in range(count + 1) for s in combinations(range(count), size))
        for subset in sorted(subsets, key=lambda s: self.weights[s].sum()):
            most = [INF if k in subset else 0 for k in range(count)]
            if (cost := self.cheapest(most)) is not None:
                twins = [self.cheapest(other) for other in self.other_sides(most)]
                return self.weights[subset].sum(), min(c for c in [cost, *twins] if c is not None)
        raise AssertionError("the box is not empty")

    def other_sides(self, most):
        """Both sides of a row have one weight, so either may be the one that gives way."""
        owners = [side[0] for side in self.sides]
        pairs = [k for k in range(len(most) - 1) if owners[k] is owners[k + 1] and owners[k].variable is None]
        for flips in product((False, True), repeat=len(pairs)):
            other = list(most)
            for k, flip in zip(pairs, flips, strict=True):
                if flip:
                    other[k : k + 2] = most[k + 1], most[k]
            yield other


case_of = cache(Case)


def check(driver, kind, seed, mode, unit=1.0, spread=1.0):
    case, penalty = case_of(kind, seed), (mode - 1) % 3
    least, cost = case.answers[penalty]
    assert least > 0.01
    run = driver.solve(case.model(penalty, unit, spread), f"alg:feasrelax={mode}")
    assert run.code == RELAXED, run.message
    x = np.array([run[v] for v in case.variables]) / unit
    assert np.abs(x).max() <= BOX + 1e-5
    assert case.total(x, penalty) == pytest.approx(least, rel=2e-4), run.message
    assert run.suffixes[3, "feasrelax"][0] / unit ** (1, 2, 0)[penalty] == pytest.approx(least, rel=2e-4)
    if mode > 3:
        # A curved set without an interior turns an error of 1e-6 in the violation into 1e-3.
        assert case.cost @ x == pytest.approx(cost, abs=2e-2 if kind == "convex" else 1e-3), run.message


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("kind", ["linear", "integer", "convex"])
@pytest.mark.parametrize("engine", ["mosek", "auto"], indirect=True)
def test_every_mode_reaches_the_optimum(engine, kind, mode, seed):
    check(engine, kind, 2 * seed + (engine.name == "mosek"), mode)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("mode", [4, 5])
@pytest.mark.parametrize(
    ("engine", "kind"), [("highs", "linear"), ("scip", "convex"), ("clarabel", "convex")], indirect=["engine"]
)
def test_each_engine_alone(engine, kind, mode, seed):
    check(engine, kind, seed, mode)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("mode", [4, 5, 6])
@pytest.mark.parametrize(("unit", "spread"), [(1.3e-8, 1), (7.7e8, 1), (1, 3e3)])
def test_units_make_no_difference(auto, unit, spread, mode, seed):
    check(auto, "linear", seed, mode, unit, spread)
