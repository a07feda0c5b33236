"""Random geometric programs in their natural variables, against SLSQP on the same .nl file with no logarithm."""

import itertools
import math
import random

import numpy as np
import pytest
from scipy.optimize import minimize

from nlbuild import NlModel
from nlexpr import log, maximum, total
from nlfile import Model

SEEDS = range(4)
NAMED = "take logarithms of variables"


class Program:
    """A model around a planted point, at which every monomial is near its coefficient. The units are untidy."""

    def __init__(self, seed):
        self.random, self.model, self.planted = random.Random(seed), NlModel(), {}
        self.sizes = [self.variable(10 ** self.random.uniform(-2, 3)) for _ in range(self.random.randint(3, 4))]

    def variable(self, value, lower=0, upper=math.inf, integer=False):
        variable = self.model.var(None, lower, upper, integer=integer)
        self.planted[variable] = value
        return variable

    def monomial(self, value, among=None):
        powers = {
            v: self.random.choice([-1.3, -1, -0.5, 0.7, 1, 2]) for v in self.random.sample(among or self.sizes, 2)
        }
        coefficient = value / math.prod(self.planted[v] ** p for v, p in powers.items())
        return math.prod((v**p for v, p in powers.items()), start=coefficient)

    def posynomial(self, value):
        shares = [self.random.uniform(0.2, 1) for _ in range(self.random.randint(2, 3))]
        return total(self.monomial(value * share / sum(shares)) for share in shares)

    def spread(self):
        """A posynomial that grows towards 0 and infinity in every size, so that there is an optimum."""
        return total(
            self.random.uniform(0.1, 1) * (v / self.planted[v] + self.planted[v] / v) for v in self.sizes
        ) + self.posynomial(3)

    def add_rows(self):
        m, room = self.model, self.random.uniform(1.02, 1.3)
        ways = [
            lambda: m.add(self.posynomial(7.3) <= 7.3 * room),
            lambda: m.add(self.posynomial(0.4) <= self.monomial(0.4 * room)),
            lambda: m.add(self.monomial(room) / self.posynomial(1) >= 1),
            lambda: m.add(self.posynomial(1) ** 0.6 + self.monomial(1) <= 2 * room),
            lambda: m.add(self.monomial(2.9) == 2.9),
            lambda: m.row(self.monomial(1), 1 / room, room),
            lambda: m.add(total(v / self.planted[v] for v in self.sizes) <= room * len(self.sizes)),
        ]
        for way in self.random.sample(ways, 3):
            way()

    def least_cost(self):
        self.model.minimize(41.7 * self.spread() - 5)

    def largest_monomial(self):
        self.model.add(self.spread() <= 12)
        self.model.maximize(self.monomial(380) + 2)

    def sum_of_logs(self):
        self.model.add(self.spread() <= 12)
        self.model.maximize(1.7 * log(self.monomial(1) / self.posynomial(1)) - 2.3 * log(self.spread()))

    def worst_of_two(self):
        self.model.minimize(maximum(self.spread(), self.spread()))

    def beside_a_linear_part(self):
        """Two supplies, tied by an equality, limit a posynomial."""
        a, b = self.variable(1.5, 0.01), self.variable(-0.2, -math.inf)
        self.model.add(self.posynomial(1) <= a + b)
        self.model.add(a + 2.5 * b == 1)
        self.model.minimize(self.spread() + 0.8 * a + (b - 0.3) ** 2)

    def with_a_zero(self):
        """Only at z = 0 is the first row lifted, which no positive z need satisfy."""
        z, w = self.variable(0), self.variable(0)
        self.model.add(z * self.monomial(self.random.uniform(1, 30)) <= z)
        self.model.add(z + w * self.monomial(1) <= w * self.monomial(0.5))
        self.model.minimize(self.spread() + z * w + 0.01 * z)

    def with_integers(self):
        counts = [self.variable(2, 0, 4, integer=True), self.variable(1, 1, 3, integer=True)]
        terms = [self.monomial(2, [n, self.random.choice(self.sizes)]) for n in counts]
        self.model.minimize(self.spread() + total(terms) + total(1.1 / n for n in counts))


def descend(model, x, fixed):
    """SLSQP, in rounds that each move a value by at most half its size: one long step would end beside a pole."""
    sign = -1 if model.maximize[0] else 1
    lower, upper = np.array(model.bounds).T
    for attempt in range(30):
        unit, scale = np.where((lower == 0) & (x > 0), x, 1), abs(model.objective(x))
        reach = np.where(fixed, 0, unit / 2)
        rows = [
            {"type": "eq" if least == most else "ineq", "fun": lambda v, f=f, s=s, b=b, u=unit: s * (f(v * u) - b)}
            for f, (least, most) in zip(model.rows, model.ranges)
            for s, b in ((1, least), (-1, most))[least == most :]
            if math.isfinite(b)
        ]
        found = minimize(
            lambda v, u=unit, s=scale: sign * model.objective(v * u) / s,
            x / unit,
            method="SLSQP",
            bounds=list(zip(np.maximum(lower, x - reach) / unit, np.minimum(upper, x + reach) / unit)),
            constraints=rows,
            options={"ftol": 1e-11, "maxiter": 25},
        )
        x, before = found.x * unit, x
        if np.allclose(x, before, rtol=1e-4, atol=0) or (attempt >= 3 and model.violation(x) > 1e-3):
            break
    return x


def local_optimum(nl, planted):
    """The best over the values of the integers. What was planted at 0 is tried there and at 1."""
    model = Model(nl)
    choices, fixed = [None] * model.n, np.zeros(model.n, bool)
    for variable, value in planted.items():
        fixed[variable.index] = variable.integer
        choices[variable.index] = range(1, variable.upper + 1) if variable.integer else [value] if value else [0, 1]
    starts = (np.array(start, float) for start in itertools.product(*choices))
    ends = (descend(model, start, fixed | (start == 0)) for start in starts)
    values = [model.objective(x) for x in ends if model.violation(x) < 1e-7]
    return max(values) if model.maximize[0] else min(values)


def stationarity(run):
    """The share of the objective that a relative move of one variable gains beyond what the duals charge for it."""
    model = Model(run.nl)
    slopes = np.zeros(model.n)
    for weight, function in [(1, model.objectives[0]), *zip(-np.array(run.y), model.rows, strict=True)]:
        for j, slope in model.gradient(function, run.x).items() if weight else ():
            slopes[j] += weight * slope
    return max(abs(slopes * run.x)) / max(1, abs(run.objective))


def solved(engine, seed, kind, *options):
    program = Program(seed)
    program.add_rows()
    getattr(program, kind)()
    run = engine.solve(program.model, "tech:outlev_mp=1", *options)
    assert run.code == 0, run
    assert NAMED in run.stdout
    assert run.violation < 1e-6
    return run, local_optimum(run.nl, program.planted)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "kind", ["least_cost", "largest_monomial", "sum_of_logs", "beside_a_linear_part", "with_a_zero"]
)
def test_point_and_duals(request, kind, seed):
    """With no check, so that wrong duals could not be replaced by recovered ones."""
    engine = request.getfixturevalue("mosek" if seed % 2 else "clarabel")
    run, reference = solved(engine, seed, kind, "sol:chk:mode=0")
    assert run.objective == pytest.approx(reference, rel=1e-5, abs=1e-6)
    assert stationarity(run) < 2e-3


@pytest.mark.parametrize("seed", SEEDS[: len(SEEDS) // 2])
def test_a_maximum_of_posynomials(clarabel, seed):
    """SLSQP stops a little short at a kink."""
    run, reference = solved(clarabel, seed, "worst_of_two")
    assert reference * (1 - 1e-3) <= run.objective <= reference * (1 + 1e-6)


@pytest.mark.parametrize("seed", SEEDS[: len(SEEDS) // 2])
def test_integers(request, seed):
    engine = request.getfixturevalue("mosek" if seed % 2 else "auto")
    run, reference = solved(engine, seed, "with_integers", "mip:bestbound=1")
    assert run.objective == pytest.approx(reference, rel=2e-4)
    assert run.suffixes[2, "bestbound"][0] == pytest.approx(reference, rel=2e-4)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", ["least_cost", "largest_monomial"])
def test_many_rows_in_standard_form(request, kind, seed):
    """These go into logarithms from arrays, as one family of exponentials. The check is off, as above."""
    program = Program(seed)
    m = program.model
    for _ in range(5):
        m.add(program.posynomial(7.3) <= 7.3 * program.random.uniform(1.02, 1.3))
        m.add(program.monomial(4e-3) * program.random.uniform(1.02, 1.3) >= program.posynomial(4e-3))
    sign = 1 if seed % 4 < 2 else -1
    m.row(sign * program.monomial(1), sign - 0.01, sign + 0.01)
    getattr(program, kind)()
    run = request.getfixturevalue("mosek" if seed % 2 else "clarabel").solve(m, "tech:outlev_mp=1", "sol:chk:mode=0")
    assert run.code == 0, run
    assert NAMED in run.stdout
    assert "exp(a1) -> exp" in run.stdout
    assert run.violation < 1e-6
    assert run.objective == pytest.approx(local_optimum(run.nl, program.planted), rel=1e-5)
    assert stationarity(run) < 2e-3
