"""Duals that callers get without an option."""

import pyomo.environ as pyo
import pytest

from harness import Run
from nlbuild import NlModel
from nlexpr import log

NAMES = {"rc", "lower_bound_duals", "upper_bound_duals"}


def workshop(integer=False):
    """x rests on its upper bound with reduced cost 1, and z on its lower with -1."""
    m = NlModel()
    x, y, z = m.var("x", 0, 3, integer=integer), m.var("y", 0, 9, integer=integer), m.var("z", 0, 9, integer=integer)
    m.add(x + y + z <= 4)
    m.maximize(3 * x + 2 * y + z)
    return m


def sent(run):
    return {name for _, name in run.suffixes} & NAMES


@pytest.mark.parametrize("engine", ["mosek", "highs"], indirect=True)
def test_pyomo_gets_reduced_costs_and_still_the_suffixes_after_them(client_options):
    m = pyo.ConcreteModel()
    m.x, m.y = pyo.Var(bounds=(0, 3)), pyo.Var(bounds=(0, 9))
    m.hours = pyo.Constraint(expr=m.x + m.y <= 4)
    m.profit = pyo.Objective(expr=3 * m.x + 2 * m.y, sense=pyo.maximize)
    solver = pyo.SolverFactory("asl:mosekj", options=client_options)
    m.sstatus = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver.solve(m)
    assert m.sstatus[m.hours] == 4

    m.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver.solve(m)
    assert m.rc[m.x] == pytest.approx(1)


def test_a_file_as_jump_writes_it_gets_the_duals_of_its_bounds(highs):
    m = workshop()
    run = highs.solve(m)
    assert sent(run) == NAMES - {"rc"}
    assert [run.suffix("upper_bound_duals", v) for v in m.variables] == pytest.approx([1, 0, 0])
    assert [run.suffix("lower_bound_duals", v) for v in m.variables] == pytest.approx([0, 0, -1])
    assert sent(highs.solve(m, "reducedcosts=0")) == set()
    discrete = highs.solve(workshop(integer=True))
    assert (sent(discrete), "reduced costs" in discrete.message) == (set(), False)


def test_a_file_as_ampl_writes_it_gets_them_only_on_request(highs):
    nl = highs.place(workshop())
    nl.write_text(nl.read_text().replace("\n", "\t# problem model\n", 1))
    assert sent(Run(highs.run("model", "-AMPL", *highs.options), nl)) == set()
    assert sent(highs.solve(nl, "reducedcosts=1")) == NAMES


def with_a_plant(lower, upper, curved=False):
    """With one plant, the capacity's dual is 3, or 0.1 if `curved`."""
    m = NlModel()
    x, plants = m.var("x", 0), m.var("plants", lower, upper, integer=True)
    m.add(x <= 10 * plants)
    m.maximize((log(x) if curved else 3 * x) - 0.5 * plants)
    return m


@pytest.mark.parametrize("bounds", [(1, 1), (0.5, 1.5)])
def test_integers_that_their_bounds_fix_leave_the_duals(engine, bounds):
    m = with_a_plant(*bounds)
    run = engine.solve(m)
    assert (run.code, *run.y) == pytest.approx((0, 3))
    assert run.suffix("upper_bound_duals", m.variables[1]) == pytest.approx(29.5)


def test_so_they_do_beside_cones_but_not_if_one_is_free_or_the_user_declines(auto):
    assert auto.solve(with_a_plant(1, 1, curved=True)).y == pytest.approx([0.1], abs=1e-6)
    assert auto.solve(with_a_plant(0, 1)).y == []
    assert auto.solve(with_a_plant(1, 1), "mip:basis=0").y == []
