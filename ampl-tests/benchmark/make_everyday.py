"""make_everyday.py FOLDER NAME SCALE: writes a large .nl model of an everyday shape. At scale 1:

logistic      the logistic loss of 50,000 sparse samples, with an L1 term
entropy       the entropy of 200,000 flows, with transport rows
impact        50,000 assets with a factor risk row and costs abs(x - x0)^1.5
residuals     60,000 squared sparse residuals, with an L1 term
balls         100,000 rows of shifted squares
norms         100,000 norms and one log
jobshop       a job shop with 100,000 `or`
covariance    the square root of a dense covariance form of 1,000 assets
defined       50,000 defined variables, each used by a row and by the objective
perspective   100,000 perspectives x^2/y and x*log(x/y)
geometric     a geometric program of 40,000 posynomial rows, in its natural variables
untidy        100,000 discs around map coordinates near 500,000, which need other units
pyomo         50,000 rows of exponentials that Pyomo writes, with name files
"""

import itertools
import math
import random
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))

from nlbuild import NlModel
from nlexpr import exp, log, sqrt, total


def sparse(rng, variables, count):
    return total(rng.gauss(0, 1) * x for x in rng.sample(variables, count))


def logistic(m, rng, scale):
    weights = [m.var() for _ in range(int(2000 * scale))]
    losses = [log(1 + exp(sparse(rng, weights, 6))) for _ in range(int(50_000 * scale))]
    m.minimize(total(losses) + 0.1 * total(abs(w) for w in weights))


def entropy(m, rng, scale):
    sources, sinks = int(400 * scale**0.5), int(500 * scale**0.5)
    flow = [[m.var(lower=0) for _ in range(sinks)] for _ in range(sources)]
    for leaving in flow:
        m.add(total(leaving) == sinks)
    for arriving in zip(*flow):
        m.add(total(arriving) == sources)
    m.minimize(total(x * log(x) + rng.uniform(0, 3) * x for leaving in flow for x in leaving))


def impact(m, rng, scale):
    assets = int(50_000 * scale)
    hold, exposure = [m.var(lower=0) for _ in range(assets)], [m.var() for _ in range(20)]
    for k, factor in enumerate(exposure):
        m.add(total(rng.gauss(0, 1) * x for x in hold[k % 10 :: 10]) - factor == 0)
    m.add(total(hold) == 1)
    m.add(total([*(f**2 for f in exposure), *(rng.uniform(1, 9) * x**2 for x in hold)]) <= 0.36)
    costs = (rng.uniform(5, 20) * abs(x - rng.uniform(0, 2 / assets)) ** 1.5 for x in hold)
    m.maximize(total(rng.gauss(3, 1) * x for x in hold) - total(costs))


def residuals(m, rng, scale):
    weights = [m.var() for _ in range(int(20_000 * scale))]
    squares = [(sparse(rng, weights, 5) - rng.gauss(0, 2)) ** 2 for _ in range(int(60_000 * scale))]
    m.minimize(total(squares) + 0.1 * total(abs(w) for w in weights))


def balls(m, rng, scale):
    points = [m.var(None, -9, 9) for _ in range(int(100_000 * scale))]
    for _ in points:
        m.add(total((x - rng.uniform(-1, 1)) ** 2 for x in rng.sample(points, 3)) <= round(rng.uniform(4, 9), 2))
    m.minimize(total(rng.randint(1, 9) * x for x in points))


def norms(m, rng, scale):
    lengths, points = [], [m.var(None, -9, 9) for _ in range(int(100_000 * scale))]
    for _ in points:
        lengths.append(m.var(lower=0))
        m.add(sqrt(total((x - rng.uniform(-5, 5)) ** 2 for x in rng.sample(points, 3))) - lengths[-1] <= 0)
    m.minimize(total(rng.uniform(1, 9) * t for t in lengths) - log(points[0] + 10))


def jobshop(m, rng, scale):
    machines, jobs = 20, round(100.5 * scale**0.5)
    length = [[rng.randint(1, 99) for _ in range(machines)] for _ in range(jobs)]
    horizon = sum(map(sum, length))
    start, end = [[m.var(None, 0, horizon) for _ in own] for own in length], m.var(None, 0, horizon)
    for own, takes in zip(start, length):
        route = rng.sample(range(machines), machines)
        for before, after in zip(route, [*(own[k] for k in route[1:]), end]):
            m.add(after - own[before] >= takes[before])
    for k in range(machines):
        for i, j in itertools.combinations(range(jobs), 2):
            m.require((start[i][k] + length[i][k] <= start[j][k]) | (start[j][k] + length[j][k] <= start[i][k]))
    m.minimize(end)


def covariance(m, rng, scale):
    hold = [m.var(lower=0) for _ in range(int(1000 * scale**0.5))]
    beta, place = [rng.uniform(0.5, 1.5) for _ in hold], [rng.uniform(0, 9) for _ in hold]

    def weight(i, j):
        """A market factor, a kernel of full rank, and a risk of each asset's own."""
        entry = beta[i] * beta[j] + math.exp(-abs(place[i] - place[j]))
        return round(entry + 1 if i == j else 2 * entry, 6)

    variance = total(weight(i, j) * hold[i] * hold[j] for i in range(len(hold)) for j in range(i + 1))
    m.add(total(hold) == 1)
    m.maximize(total(rng.gauss(3, 1) * x for x in hold) - 2 * sqrt(variance))


def defined(m, rng, scale):
    levels, terms = [m.var(None, -5, 5) for _ in range(int(50_000 * scale))], []
    for x in levels:
        load = m.define(sparse(rng, levels, 4) + rng.uniform(-1, 1))
        m.add(exp(load) + x <= rng.uniform(4, 9))
        terms.append(abs(load))
    m.minimize(total(terms))


def perspective(m, rng, scale):
    pairs = [(m.var(None, 0, 9), m.var(None, 0, 9)) for _ in range(int(50_000 * scale))]
    for x, y in pairs:
        m.add(rng.uniform(1, 3) * x**2 / y + rng.uniform(1, 3) * y <= rng.uniform(5, 9))
        m.add(x * log(x / y) - rng.uniform(1, 3) * y <= rng.uniform(1, 3))
    m.maximize(total(rng.uniform(1, 9) * x for x, _ in pairs))


def geometric(m, rng, scale):
    sizes = [m.var(None, 0.1, 10) for _ in range(int(40_000 * scale))]

    def monomial():
        x, y = rng.sample(sizes, 2)
        return rng.uniform(0.1, 0.3) * x ** rng.choice((0.5, 1.5, 2)) * y ** rng.choice((-1, -0.5, 0.7))

    for _ in sizes:
        m.add(total(monomial() for _ in range(3)) <= 1)
    m.minimize(total(rng.uniform(1, 9) / x for x in sizes))


def untidy(m, rng, scale):
    points = [m.var() for _ in range(int(100_000 * scale))]
    for _ in points:
        m.add(total((x - rng.uniform(500_000, 500_010)) ** 2 for x in rng.sample(points, 2)) <= rng.uniform(100, 400))
    m.minimize(total(points))


def write_with_pyomo(path, rng, scale):
    import pyomo.environ as pyo

    count, m = int(50_000 * scale), pyo.ConcreteModel()
    m.effort, m.risk = pyo.Var(range(count), bounds=(0, 9)), pyo.Var(range(count), bounds=(0, None))

    def exposed(m, i):
        own, neighbour = rng.uniform(0.5, 2) * m.effort[i], rng.uniform(0, 0.5) * m.effort[rng.randrange(count)]
        return rng.uniform(1, 9) * pyo.exp(-own - neighbour) + rng.uniform(0.1, 1) * m.effort[i] ** 2 <= m.risk[i]

    m.exposed = pyo.Constraint(range(count), rule=exposed)
    m.budget = pyo.Constraint(expr=pyo.quicksum(m.effort.values()) <= count / 2)
    m.loss = pyo.Objective(expr=pyo.quicksum(rng.uniform(1, 9) * risk for risk in m.risk.values()))
    m.write(str(path), format="nl", io_options={"symbolic_solver_labels": True})


SHAPES = (
    *(logistic, entropy, impact, residuals, balls, norms, jobshop, covariance),
    *(defined, perspective, geometric, untidy),
)
MAKERS = {make.__name__: make for make in SHAPES}


def main(folder, name, scale):
    path, rng = Path(folder, f"{name}.nl"), random.Random(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    if name == "pyomo":
        write_with_pyomo(path, rng, float(scale))
    else:
        model = NlModel()
        MAKERS[name](model, rng, float(scale))
        model.write(path)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 4 else __doc__)
