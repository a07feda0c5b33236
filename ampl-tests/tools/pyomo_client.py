"""Solves a small model from Pyomo with the mosekj on the PATH, and fails unless the answer is right."""

import pyomo.environ as pyo

m = pyo.ConcreteModel()
m.n = pyo.Var(within=pyo.Integers)
m.limit = pyo.Constraint(expr=2 * m.n <= 15)
m.most = pyo.Objective(expr=m.n, sense=pyo.maximize)
pyo.assert_optimal_termination(pyo.SolverFactory("asl:mosekj").solve(m))
assert m.n.value == 7, m.n.value
