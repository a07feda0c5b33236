"""The examples whose objective is a ratio."""

from types import SimpleNamespace

import numpy as np

from convex import MARKET
from example import Example, array, item, slsqp
from nlexpr import sqrt, total


class Sharpe(Example):
    kind, method = "conic", "SciPy SLSQP"
    data = SimpleNamespace(**MARKET, riskless=1.5, most=0.4)

    def build(self, m, d):
        hold = {a: m.var(item("Hold", a), 0, d.most) for a in d.ASSET}
        variance = total(c * hold[a] * hold[b] for (a, b), c in d.covariance.items())
        m.maximize((total(d.mean[a] * hold[a] for a in hold) - d.riskless) / sqrt(variance), "Sharpe")
        m.add(total(hold.values()) == 1, "Budget")

    def optimum(self, d):
        mean, covariance, size = array(d.mean), array(d.covariance), len(d.ASSET)

        def loss(x):
            return (d.riskless - mean @ x) / np.sqrt(x @ covariance @ x)

        return -slsqp(loss, np.ones(size) / size, [lambda x: x.sum() - 1], bounds=[(0, d.most)] * size)


EXAMPLES = [Sharpe()]
