"""Published nonconvex models reach their known optima, through Pyomo, with MOSEK and without."""

import pyomo.environ as pyo
import pytest
from pyomo.contrib.mindtpy.tests.eight_process_problem import EightProcessFlowsheet
from pyomo.contrib.mindtpy.tests.nonconvex1 import Nonconvex1
from pyomo.contrib.mindtpy.tests.nonconvex2 import Nonconvex2
from pyomo.contrib.mindtpy.tests.nonconvex3 import Nonconvex3
from pyomo.contrib.mindtpy.tests.nonconvex4 import Nonconvex4
from pyomo.gdp import Disjunction

pytestmark = pytest.mark.parametrize("engine", ["mosek", "driver"], indirect=True)

EIGHT_PROCESS_OPTIMUM = 68.0097


def eight_process_disjunctive():
    """Example 3 of Duran's thesis (1984) with disjunctions, as in Pyomo's examples/gdp/eight_process.

    The installed Pyomo lacks its examples. Each row of `choices` is a disjunction, and each list one of its options.
    """
    m = pyo.ConcreteModel()
    capacity = {3: 2, 5: 2, 9: 2, 10: 1, 14: 1, 17: 2, 19: 2, 21: 2, 25: 3}
    price = {2: 1, 3: -10, 4: 1, 5: -15, 9: -40, 10: 15, 14: 15, 17: 80, 18: -65, 19: 25, 20: -60, 21: 35, 22: -80}
    price[25] = -35
    charge = dict(enumerate([5, 8, 6, 10, 6, 7, 4, 5], start=1))
    x = m.x = pyo.Var(range(2, 26), bounds=lambda _, stream: (0, capacity.get(stream, 10)))
    paid = m.paid = pyo.Var(list(charge), bounds=lambda _, unit: (0, charge[unit]))

    def idle(*streams):
        return [x[stream] == 0 for stream in streams]

    def runs(unit, law, *idle_streams):
        return [paid[unit] == charge[unit], law, *idle(*idle_streams)]

    def yields(product, feed):
        return pyo.exp(product) - 1 == feed

    choices = [
        [runs(1, yields(x[3], x[2]), 4, 5), runs(2, yields(x[5] / 1.2, x[4]), 2, 3)],
        [runs(3, 1.5 * x[9] + x[10] == x[8]), [x[10] == x[8], *idle(9)]],
        [runs(4, 1.25 * (x[12] + x[14]) == x[13], 15), runs(5, x[15] == 2 * x[16], 12, 14), idle(12, 14, 15)],
        [runs(6, yields(x[20] / 1.5, x[19]), 21, 22), runs(7, yields(x[22], x[21]), 19, 20), idle(19, 20, 21, 22)],
        [runs(8, yields(x[18], x[10] + x[17])), idle(10, 17, 18)],
    ]
    m.choice = Disjunction(range(len(choices)), rule=lambda _, k: choices[k])

    def taken(choice, option):
        return m.choice[choice].disjuncts[option].binary_indicator_var

    m.rows = pyo.ConstraintList()
    for whole, parts in [
        (13, [19, 21]),
        (17, [9, 16, 25]),
        (11, [12, 15]),
        (6, [7, 8]),
        (23, [20, 22]),
        (23, [14, 24]),
    ]:
        m.rows.add(x[whole] == sum(x[part] for part in parts))
    m.rows.add(x[3] + x[5] == x[6] + x[11])
    for stream, reference, least, most in [(10, 17, 0.4, 0.8), (12, 14, 2, 5)]:
        m.rows.add(x[stream] >= least * x[reference])
        m.rows.add(x[stream] <= most * x[reference])
    m.rows.add(taken(3, 0) + taken(3, 1) == taken(2, 0))
    m.rows.add(taken(1, 0) <= taken(4, 0))
    m.objective = pyo.Objective(expr=122 + sum(paid.values()) + sum(price[s] * x[s] for s in price))
    return m


def assert_reaches(model, optimum, options):
    results = pyo.SolverFactory("asl:mosekj", options=options).solve(model)

    assert results.solver.id == 0, results.solver.message
    assert pyo.value(model.objective) == pytest.approx(optimum, rel=1e-4)
    for row in model.component_data_objects(pyo.Constraint, active=True):
        assert row.slack() >= -1e-6, row.name


@pytest.mark.parametrize("example", [Nonconvex1, Nonconvex2, Nonconvex3, Nonconvex4])
def test_mindtpy_problem(client_options, example):
    model = example()

    assert_reaches(model, model.optimal_value, client_options)


def test_eight_processes_with_equalities(client_options):
    assert_reaches(EightProcessFlowsheet(convex=False), EIGHT_PROCESS_OPTIMUM, client_options)


@pytest.mark.parametrize("reformulation", ["gdp.bigm", "gdp.hull"])
def test_eight_processes_with_disjunctions(client_options, reformulation):
    model = eight_process_disjunctive()
    pyo.TransformationFactory(reformulation).apply_to(model)

    assert_reaches(model, EIGHT_PROCESS_OPTIMUM, client_options)
