"""The LP and MILP examples."""

from itertools import product
from types import SimpleNamespace

import numpy as np
from scipy.optimize import linprog

from example import Example, array, by, item, table, upto
from nlexpr import total


class Diet(Example):
    kind, method = "lp", "SciPy linprog"
    foods, nutrients = ("oats", "milk", "eggs", "beans", "rice", "spinach"), ("energy", "protein", "calcium", "iron")
    data = SimpleNamespace(
        FOOD=foods,
        NUTRIENT=nutrients,
        cost=by(foods, 0.3, 0.25, 0.6, 0.45, 0.2, 0.7),
        most=by(foods, 3, 4, 3, 3, 4, 2),
        low=by(nutrients, 2000, 90, 1000, 18),
        high=by(nutrients, 2400, 140, 2000, 40),
        content=table(
            foods,
            nutrients,
            (190, 7, 25, 2.1),
            (130, 8, 290, 0.1),
            (150, 13, 55, 1.8),
            (220, 15, 60, 3.6),
            (205, 4, 15, 0.4),
            (40, 5, 240, 6.4),
        ),
    )

    def build(self, m, d):
        buy = {f: m.var(item("Buy", f), 0, d.most[f]) for f in d.FOOD}
        m.minimize(total(d.cost[f] * buy[f] for f in d.FOOD), "Cost")
        for n in d.NUTRIENT:
            m.row(total(d.content[f, n] * buy[f] for f in d.FOOD), d.low[n], d.high[n], item("Intake", n))

    def optimum(self, d):
        a, limits = array(d.content).T, np.r_[array(d.high), -array(d.low)]
        return linprog(array(d.cost), np.r_[a, -a], limits, bounds=[(0, u) for u in d.most.values()]).fun


class Transport(Example):
    kind, method = "lp", "SciPy linprog"
    plants, markets = ("north", "coast", "valley"), ("a", "b", "c", "d")
    data = SimpleNamespace(
        PLANT=plants,
        MARKET=markets,
        supply=by(plants, 340, 520, 260),
        demand=by(markets, 310, 280, 190, 240),
        cost=table(plants, markets, (4.5, 7, 9.5, 6), (6.5, 4, 8, 11), (9, 8.5, 3.5, 5)),
    )

    def build(self, m, d):
        ship = {route: m.var(item("Ship", *route), 0) for route in d.cost}
        m.minimize(total(d.cost[route] * ship[route] for route in ship), "Cost")
        for p in d.PLANT:
            m.add(total(ship[p, k] for k in d.MARKET) <= d.supply[p], item("Supply", p))
        for k in d.MARKET:
            m.add(total(ship[p, k] for p in d.PLANT) == d.demand[k], item("Demand", k))

    def optimum(self, d):
        plants, markets = len(d.PLANT), len(d.MARKET)
        leaving, arriving = np.kron(np.eye(plants), np.ones(markets)), np.kron(np.ones(plants), np.eye(markets))
        return linprog(array(d.cost).ravel(), leaving, array(d.supply), arriving, array(d.demand)).fun


class Production(Example):
    kind, method = "lp", "SciPy linprog"
    products, shops = ("chair", "desk", "shelf", "stool"), ("sawing", "joining", "finishing")
    data = SimpleNamespace(
        PRODUCT=products,
        SHOP=shops,
        profit=by(products, 34, 95, 52, 15),
        market=by(products, 120, 40, 70, 200),
        hours=by(shops, 210, 330, 160),
        needs=table(products, shops, (0.8, 1.9, 0.6), (2.5, 3.5, 2.2), (1.7, 1.2, 1.0), (0.4, 0.7, 0.4)),
    )

    def build(self, m, d):
        make = {p: m.var(item("Make", p), 0, d.market[p]) for p in d.PRODUCT}
        m.maximize(total(d.profit[p] * make[p] for p in d.PRODUCT), "Profit")
        for s in d.SHOP:
            m.add(total(d.needs[p, s] * make[p] for p in d.PRODUCT) <= d.hours[s], item("Hours", s))

    def optimum(self, d):
        bounds = [(0, u) for u in d.market.values()]
        return -linprog(-array(d.profit), array(d.needs).T, array(d.hours), bounds=bounds).fun


class Knapsack(Example):
    kind, method = "milp", "enumeration"
    things = ("tent", "stove", "rope", "camera", "book", "axe", "lamp", "radio", "kettle", "chair")
    data = SimpleNamespace(
        ITEM=things,
        value=by(things, 92, 57, 31, 68, 14, 43, 37, 26, 22, 49),
        weight=by(things, 41, 23, 14, 29, 7, 21, 13, 12, 9, 27),
        capacity=101,
    )

    def build(self, m, d):
        take = {i: m.binary(item("Take", i)) for i in d.ITEM}
        m.maximize(total(d.value[i] * take[i] for i in d.ITEM), "Value")
        m.add(total(d.weight[i] * take[i] for i in d.ITEM) <= d.capacity, "Weight")

    def optimum(self, d):
        loads = np.array(list(product((0, 1), repeat=len(d.ITEM))))
        return max(loads[loads @ array(d.weight) <= d.capacity] @ array(d.value))


class Lotsize(Example):
    kind, method = "milp", "dynamic programming"
    data = SimpleNamespace(T=8, demand=by(upto(8), 60, 25, 90, 10, 45, 120, 30, 55), setup=140, holding=1.5)

    def build(self, m, d):
        make, stock = ({t: m.var(item(name, t), 0) for t in upto(d.T)} for name in ("Make", "Stock"))
        run = {t: m.binary(item("Run", t)) for t in upto(d.T)}
        m.minimize(total(d.setup * run[t] + d.holding * stock[t] for t in run), "Cost")
        for t in run:
            m.add(stock.get(t - 1, 0) + make[t] - stock[t] == d.demand[t], item("Balance", t))
        for t in run:
            m.add(make[t] <= sum(d.demand[u] for u in run if u >= t) * run[t], item("Setup", t))

    def optimum(self, d):
        def lot(first, last):
            return d.setup + d.holding * sum((t - first) * d.demand[t] for t in range(first, last + 1))

        best = [0]
        for last in upto(d.T):
            best.append(min(best[first - 1] + lot(first, last) for first in upto(last)))
        return best[-1]


EXAMPLES = [Diet(), Transport(), Production(), Knapsack(), Lotsize()]
