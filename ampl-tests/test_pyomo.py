"""Pyomo as the caller: its version probe, its .nl writer and its .sol reader."""

import math

import pyomo.environ as pyo
import pytest
from pyomo.opt import TerminationCondition

senses = pytest.mark.parametrize(("sense", "sign"), [(pyo.minimize, 1), (pyo.maximize, -1)], ids=["min", "max"])


def engines(*names):
    return pytest.mark.parametrize("engine", names, indirect=True)


@pytest.fixture
def solver(client_options):
    return pyo.SolverFactory("asl:mosekj", options=client_options)


def blend(sense=pyo.minimize, sign=1):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(within=pyo.NonNegativeReals)
    m.y = pyo.Var(within=pyo.NonNegativeReals)
    m.demand = pyo.Constraint(expr=m.x + m.y >= 10)
    m.supply = pyo.Constraint(expr=2 * m.x <= 8)
    m.cost = pyo.Objective(expr=sign * (2 * m.x + 5 * m.y), sense=sense)
    return m


def outcome(solver, model):
    return solver.solve(model, load_solutions=False).solver.termination_condition


@engines("highs")
def test_is_available_with_a_version(solver, engine):
    assert solver.available()
    assert ".".join(map(str, solver.version()[:3])) in engine.run("-v").stdout


def test_optimal(solver):
    m = blend()

    assert pyo.check_optimal_termination(solver.solve(m))
    assert (m.x.value, m.y.value) == pytest.approx((4, 6))


def test_infeasible(solver):
    m = blend()
    m.y.setub(5)

    assert outcome(solver, m) == TerminationCondition.infeasible


def test_unbounded(solver):
    assert outcome(solver, blend(pyo.maximize)) == TerminationCondition.unbounded


@senses
@engines("mosek", "highs")
def test_duals_are_rates_of_change(solver, sense, sign):
    m = blend(sense, sign)
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)

    solver.solve(m)

    assert (m.dual[m.demand], m.dual[m.supply]) == pytest.approx((sign * 5, sign * -1.5))


@senses
@engines("mosek")
def test_duals_of_a_row_that_became_cones(solver, sense, sign):
    m = blend(sense, sign)
    m.demand.set_value(pyo.log(m.x) + pyo.log(m.y) >= math.log(40))
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)

    solver.solve(m)

    assert (m.x.value, m.y.value) == pytest.approx((4, 10), rel=1e-5)
    assert (m.dual[m.demand], m.dual[m.supply]) == pytest.approx((sign * 50, sign * -5.25), rel=1e-4)


def test_special_ordered_set_and_integers(solver):
    m = pyo.ConcreteModel()
    m.x = pyo.Var([1, 2, 3], bounds=(0, 3.5), within=pyo.Integers)
    m.one = pyo.SOSConstraint(var=m.x, sos=1)
    m.worth = pyo.Objective(expr=2 * m.x[1] + 3 * m.x[2] + m.x[3], sense=pyo.maximize)

    solver.solve(m)

    assert [v.value for v in m.x.values()] == pytest.approx([0, 3, 0])


@engines("mosek")
def test_names_and_options_with_blanks_and_booleans(solver, tmp_path):
    m = blend()
    m.y.domain = pyo.NonNegativeIntegers
    m.demand.set_value(m.x + m.y >= 10.5)
    exported = tmp_path / "my model.lp"

    solver.solve(m, symbolic_solver_labels=True, options={"writeprob": str(exported), "relax": True})

    assert m.y.value == pytest.approx(6.5)
    assert "demand" in exported.read_text()


@engines("highs")
def test_a_bad_option_reaches_the_caller_as_a_message(solver):
    results = solver.solve(blend(), options={"threds": 2}, load_solutions=False)

    assert results.solver.termination_condition == TerminationCondition.internalSolverError
    assert "threds" in results.solver.message
