"""The quadratic and conic examples."""

import math
from itertools import combinations
from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq

from example import Example, array, by, item, slsqp, table, upto
from nlexpr import exp, log, sqrt, total

ASSETS = ("bonds", "utilities", "banks", "mining", "software")
MARKET = {
    "ASSET": ASSETS,
    "mean": by(ASSETS, 3, 5.5, 7, 8.5, 11),
    "covariance": table(
        ASSETS,
        ASSETS,
        (16, 6, 2, -4, -3),
        (6, 81, 30, 18, 21),
        (2, 30, 196, 55, 70),
        (-4, 18, 55, 324, 64),
        (-3, 21, 70, 64, 484),
    ),
}


def holdings(m, d):
    """The holdings, and their variance."""
    hold = {a: m.var(item("Hold", a), 0) for a in d.ASSET}
    return hold, total(c * hold[a] * hold[b] for (a, b), c in d.covariance.items())


def least_variance(d, chosen):
    mean, covariance, size = array(d.mean)[chosen], array(d.covariance)[np.ix_(chosen, chosen)], len(chosen)
    budget, target = (lambda x: x.sum() - 1), (lambda x: mean @ x - d.target)
    return slsqp(lambda x: x @ covariance @ x, np.ones(size) / size, [budget], [target], [(0, 1)] * size)


class Markowitz(Example):
    kind, method = "qp", "SciPy SLSQP"
    data = SimpleNamespace(**MARKET, target=6.5)

    def build(self, m, d):
        hold, variance = holdings(m, d)
        m.minimize(variance, "Variance")
        m.add(total(hold.values()) == 1, "Budget")
        m.add(total(d.mean[a] * hold[a] for a in hold) >= d.target, "Return")
        return hold

    def optimum(self, d):
        return least_variance(d, list(range(len(d.ASSET))))


class Cardinality(Markowitz):
    kind, method = "miqp", "SciPy SLSQP on every subset"
    data = SimpleNamespace(**MARKET, target=6.5, most=3)

    def build(self, m, d):
        hold, use = super().build(m, d), {a: m.binary(item("Use", a)) for a in d.ASSET}
        for a in hold:
            m.add(hold[a] <= use[a], item("Link", a))
        m.add(total(use.values()) <= d.most, "Few")

    def optimum(self, d):
        return min(least_variance(d, list(chosen)) for chosen in combinations(range(len(d.ASSET)), d.most))


class Portfolio(Example):
    kind, method = "conic", "SciPy SLSQP"
    data = SimpleNamespace(**MARKET, impact=2, limit=8)

    def build(self, m, d):
        hold, variance = holdings(m, d)
        m.maximize(total(d.mean[a] * hold[a] - d.impact * hold[a] ** 1.5 for a in hold), "Return")
        m.add(sqrt(variance) <= d.limit, "Risk")
        m.add(total(hold.values()) == 1, "Budget")

    def optimum(self, d):
        mean, covariance, size = array(d.mean), array(d.covariance), len(d.ASSET)
        budget, risk = (lambda x: x.sum() - 1), (lambda x: d.limit**2 - x @ covariance @ x)
        start, bounds = np.ones(size) / size, [(0, 1)] * size
        return -slsqp(lambda x: d.impact * (x**1.5).sum() - mean @ x, start, [budget], [risk], bounds)


class Logistic(Example):
    kind, method = "conic", "SciPy SLSQP"
    features = ("study", "sleep")
    data = SimpleNamespace(
        N=8,
        FEATURE=features,
        x=table(upto(8), features, (0.5, 2), (1, 0.5), (1.5, 1.5), (2, 1), (2.5, 2.5), (3, 0.5), (3.5, 2), (4, 1.5)),
        label=by(upto(8), -1, -1, 1, -1, 1, -1, 1, 1),
        ridge=0.25,
    )

    def build(self, m, d):
        weight, bias = {f: m.var(item("Weight", f)) for f in d.FEATURE}, m.var("Bias")
        scores = {i: bias + total(d.x[i, f] * weight[f] for f in weight) for i in upto(d.N)}
        loss = total(log(1 + exp(-d.label[i] * score)) for i, score in scores.items())
        m.minimize(loss + d.ridge * total(w**2 for w in weight.values()), "Loss")

    def optimum(self, d):
        def loss(v):
            return np.logaddexp(0, -array(d.label) * (v[0] + array(d.x) @ v[1:])).sum() + d.ridge * v[1:] @ v[1:]

        return slsqp(loss, np.zeros(1 + len(d.FEATURE)))


class Entropy(Example):
    kind, method = "conic", "the Gibbs distribution"
    data = SimpleNamespace(faces=6, average=4.5)

    def build(self, m, d):
        p = {i: m.var(item("P", i), 0) for i in upto(d.faces)}
        m.maximize(total(-p[i] * log(p[i]) for i in p), "Entropy")
        m.add(total(p.values()) == 1, "Total")
        m.add(total(i * p[i] for i in p) == d.average, "Mean")

    def optimum(self, d):
        faces = np.array(upto(d.faces))

        def gibbs(rate):
            return np.exp(rate * faces) / np.exp(rate * faces).sum()

        p = gibbs(brentq(lambda rate: gibbs(rate) @ faces - d.average, -5, 5))
        return -p @ np.log(p)


class Geometric(Example):
    kind, method = "conic", "closed form"
    data = SimpleNamespace(wall=200, base=50, aspect=2)

    def build(self, m, d):
        height, width, depth = map(m.var, "HWD")
        m.maximize(height + width + depth, "LogVolume")
        m.add(log(2 * exp(height + width) + 2 * exp(height + depth)) <= math.log(d.wall), "Wall")
        m.add(width + depth <= math.log(d.base), "Floor")
        m.row(height - width, -math.log(d.aspect), math.log(d.aspect), "Shape")

    def optimum(self, d):
        """A square floor of the largest size, and walls as high as their area allows."""
        side = math.sqrt(d.base)
        height = d.wall / (4 * side)
        assert 1 / d.aspect <= height / side <= d.aspect
        return math.log(height * d.base)


class Facility(Example):
    kind, method = "conic", "SciPy SLSQP"
    towns = ("a", "b", "c", "d", "e")
    data = SimpleNamespace(
        TOWN=towns,
        east=by(towns, 1, 9, 12, 4, 10),
        north=by(towns, 2, 1, 7, 9, 11),
        trips=by(towns, 3, 4, 5, 2, 3),
        river=8,
    )

    def build(self, m, d):
        x, y = m.var("X"), m.var("Y")
        m.minimize(total(d.trips[t] * sqrt((x - d.east[t]) ** 2 + (y - d.north[t]) ** 2) for t in d.TOWN), "Travel")
        m.add(x + 0.2 * y <= d.river, "Bank")

    def optimum(self, d):
        def travel(v):
            return array(d.trips) @ np.hypot(v[0] - array(d.east), v[1] - array(d.north))

        return slsqp(travel, [5, 5], nonnegative=[lambda v: d.river - v[0] - 0.2 * v[1]])


EXAMPLES = [Markowitz(), Cardinality(), Portfolio(), Logistic(), Entropy(), Geometric(), Facility()]
