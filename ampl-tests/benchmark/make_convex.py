"""make_convex.py FOLDER NAME: writes a convex .nl model of everyday size. NAME is KIND_MxN, with these kinds:

logistic    logistic regression with a ridge term: M samples, N features
portfolio   M assets with market impact, and a risk limit from N factors
entropy     the distribution on M points of most entropy that has N given moments
fisher      the equilibrium of a market of M buyers and N goods
loggp       a geometric program in logarithms: M variables, N rows
"""

import random
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))

from nlbuild import NlModel
from nlexpr import exp, log, sqrt, total


def dot(coefficients, variables):
    return total(a * x for a, x in zip(coefficients, variables, strict=True))


def normals(rng, count):
    return [rng.gauss(0, 1) for _ in range(count)]


def logistic(m, rng, samples, features):
    weights, truth, losses = [m.var() for _ in range(features)], normals(rng, features), []
    for _ in range(samples):
        sample = normals(rng, features)
        score = sum(a * w for a, w in zip(sample, truth)) + rng.gauss(0, features**0.5)
        losses.append(log(1 + exp(dot([-a if score > 0 else a for a in sample], weights))))
    m.minimize(total(losses) + 0.5 * total(w**2 for w in weights))


def portfolio(m, rng, assets, factors):
    hold, exposure = [m.var(lower=0) for _ in range(assets)], [m.var() for _ in range(factors)]
    for factor in exposure:
        m.add(dot(normals(rng, assets), hold) - factor == 0)
    m.add(total(hold) == 1)
    m.add(sqrt(total([*(f**2 for f in exposure), *(rng.uniform(1, 9) * x**2 for x in hold)])) <= 0.6)
    m.maximize(total(rng.gauss(3, 1) * x - 0.5 * x**1.5 for x in hold))


def entropy(m, rng, points, moments):
    p, weights = [m.var(lower=0) for _ in range(points)], [rng.expovariate(1) ** 2 for _ in range(points)]
    m.add(total(p) == 1)
    for _ in range(moments):
        values = normals(rng, points)
        m.add(dot(values, p) == sum(v * w for v, w in zip(values, weights)) / sum(weights))
    m.maximize(total(-x * log(x) for x in p))


def fisher(m, rng, buyers, goods):
    share = [[m.var(lower=0) for _ in range(goods)] for _ in range(buyers)]
    for good in zip(*share):
        m.add(total(good) <= 1)
    m.maximize(total(rng.uniform(1, 3) * log(dot([rng.uniform(0.1, 9) for _ in own], own)) for own in share))


def loggp(m, rng, variables, rows):
    u = [m.var(None, -5, 5) for _ in range(variables)]

    def posynomial(terms):
        return log(total(exp(dot(normals(rng, 4), rng.sample(u, 4)) - rng.uniform(2, 3)) for _ in range(terms)))

    for _ in range(rows):
        m.add(posynomial(5) <= 0)
    m.minimize(posynomial(variables))


KINDS = {kind.__name__: kind for kind in (logistic, portfolio, entropy, fisher, loggp)}


def main(folder, name):
    kind, _, size = name.partition("_")
    model = NlModel()
    KINDS[kind](model, random.Random(name), *map(int, size.split("x")))
    Path(folder).mkdir(parents=True, exist_ok=True)
    model.write(Path(folder, f"{name}.nl"))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
