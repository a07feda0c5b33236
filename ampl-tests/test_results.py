"""What comes back besides the point, on every engine: bases, certificates, ranges, conflicts and bounds."""

import json
import math
import random

import mosek as mosek_api
import pyomo.environ as pyo
import pytest

from nlbuild import INF, NlModel
from nlexpr import exp, implies, log, sqrt, total

LOW, UPP, MEM = 1, 3, 4


def engines(*names):
    return pytest.mark.parametrize("engine", names, indirect=True)


def workshop(hours=4):
    """max 3x + 2y: 11 at (3, 1)."""
    m = NlModel()
    x, y = m.var("x", 0, 3), m.var("y", 0)
    rows = m.add(x + y <= hours, "hours"), m.add(x + 3 * y <= 9, "wood")
    m.maximize(3 * x + 2 * y, "profit")
    return m, (x, y), rows


def kept_task(mock):
    task = mosek_api.Task()
    task.readdata(str(mock.tasks()[0]))
    return task


def test_a_basis_reaches_mosek_after_a_row_and_a_column_were_added(remote, mock):
    m, variables, rows = workshop()
    first = remote.solve(m)
    m.suffix("sstatus", {item: int(first.suffix("sstatus", item)) for item in (*variables, *rows)})
    m.add(variables[0] + m.var("z", 0, 1) <= 9)
    mock.forget()

    assert remote.solve(m).objective == pytest.approx(11)
    task, key = kept_task(mock), mosek_api.stakey
    assert task.getskx(mosek_api.soltype.bas) == [key.upr, key.bas, key.low]
    assert task.getskc(mosek_api.soltype.bas) == [key.upr, key.bas, key.bas]


def test_a_mip_start_reaches_mosek_with_its_helpers(remote, mock):
    m = NlModel()
    x = m.var("x", 0, 9, start=7)
    m.require((x <= 2) | (x >= 6))
    m.maximize(x)

    assert remote.solve(m, "acc:_all=0")[x] == pytest.approx(9)
    task = kept_task(mock)
    start = task.getxx(mosek_api.soltype.itg)
    assert start[0] == 7
    assert len(start) > 1
    for i in range(task.getnumcon()):
        _, columns, values = task.getarow(i)
        _, lower, upper = task.getconbound(i)
        assert lower - 1e-9 <= sum(value * start[j] for j, value in zip(columns, values, strict=True)) <= upper + 1e-9


def test_the_dual_holds_to_the_end_of_a_range_and_no_further(engine):
    m, (x, _), (hours, _) = workshop()
    run = engine.solve(m, "sensitivity")

    assert (run.suffix("down", hours), run.suffix("up", hours)) == pytest.approx((3, 5))
    assert [run.suffix(name, x) for name in ("down", "current", "up")] == pytest.approx([2, 3, INF])
    inside, outside = (engine.solve(workshop(hours=5 + step)[0]).y[0] for step in (-0.01, 0.01))
    assert (inside, outside) == pytest.approx((2, 0))


@pytest.mark.parametrize("sign", [1, -1], ids=["max", "min"])
def test_dunbdd_combines_the_rows_into_a_contradiction(engine, sign):
    m = NlModel()
    x, y = m.var("x", 0), m.var("y", 0)
    need, have = m.add(2 * x + 2 * y >= 10), m.add(3 * x + 3 * y <= 9)
    (m.maximize if sign > 0 else m.minimize)(x - y)
    run = engine.solve(m)

    a, b = run.suffix("dunbdd", need), run.suffix("dunbdd", have)
    assert run.code == 200
    assert a > 0 > b
    assert 2 * a + 3 * b <= 1e-9 < 10 * a + 9 * b


@pytest.mark.parametrize("sign", [1, -1], ids=["max", "min"])
def test_unbdd_improves_without_leaving_the_model(engine, sign):
    m = NlModel()
    x, y = m.var("x", 1), m.var("y")
    m.add(2 * x + 3 * y == 6)
    (m.maximize if sign > 0 else m.minimize)(sign * (x + y))
    run = engine.solve(m)

    dx, dy = run.suffix("unbdd", x), run.suffix("unbdd", y)
    assert (run.code, run.violation) == (300, pytest.approx(0, abs=1e-7))
    assert dx > 0
    assert 2 * dx + 3 * dy == pytest.approx(0, abs=1e-7 * dx)


def test_the_certificates_of_a_conic_model_hold_for_its_own_rows(mosek):
    m = NlModel()
    x, y = m.var("x"), m.var("y")
    disc, line = m.add(sqrt(x**2 + y**2) <= 1), m.add(3 * x + 4 * y >= 6)
    run = mosek.solve(m)
    a, b = -run.suffix("dunbdd", disc), run.suffix("dunbdd", line)
    assert 5 * b <= a * (1 + 1e-6) < 6 * b  # a·norm(x, y) >= b(3x + 4y) everywhere, yet a·1 < b·6

    m = NlModel()
    x, y = m.var("x"), m.var("y")
    m.add(sqrt(x**2 + 1) <= y)
    m.maximize(2 * x - y)
    run = mosek.solve(m)
    dx, dy = run.suffix("unbdd", x), run.suffix("unbdd", y)
    assert abs(dx) <= dy + 1e-7 < 2 * dx


@pytest.mark.parametrize("integer", [False, True], ids=["continuous", "integer"])
def test_iis_of_a_linear_model(engine, integer):
    m = NlModel()
    x, y, z = (m.var(name, 0, upper, integer=integer) for name, upper in (("x", 3), ("y", 9), ("z", 9)))
    rows = m.add(x + z <= 11, "idle"), m.add(x + y >= 8, "demand"), m.add(y <= 4, "supply")
    m.minimize(x + y + z)
    run = engine.solve(m, "iisfind", names=True)

    assert run.code == 202
    assert [run.suffix("iis", item) for item in (x, y, z, *rows)] == [UPP, 0, 0, 0, MEM, MEM]
    assert all(text in run.message for text in ("demand", "supply", "x <= 3"))
    assert "idle" not in run.message


@engines("mosek", "scip")
def test_iis_of_a_conic_model(engine):
    m = NlModel()
    x, y = m.var("x", 2, 9), m.var("y", -9, 9)
    rows = m.add(exp(x) <= y, "growth"), m.add(y <= 7, "cap"), m.add(x**2 + y**2 <= 500, "idle")
    m.minimize(x + y)
    run = engine.solve(m, "iisfind=1")

    assert [run.suffix("iis", item) for item in (x, y, *rows)] == [LOW, 0, MEM, MEM, 0]


@engines("mosek", "scip")
def test_iis_of_a_logical_model(engine):
    m = NlModel()
    x, y = m.var("x"), m.var("y", 0, 9)
    items = m.add(x >= 5), m.add(y <= 2), m.require(implies(x >= 4, y >= 3)), m.require((y <= 1) | (y >= 2))
    run = engine.solve(m, "iisfind=1")

    assert [run.suffix("iis", item) for item in (x, y, *items)] == [0, 0, MEM, MEM, MEM, 0]


@engines("mosek", "scip")
def test_nonlinear_objectives_in_turn(engine):
    m = NlModel()
    x, y = m.var("x", 0.1, 9), m.var("y", 0.1, 9)
    m.add(x + y <= 4)
    first, second = m.maximize(log(x) + log(y), "welfare"), m.minimize((x - 5) ** 2, "distance")
    m.suffix("objpriority", {first: 2, second: 1})
    m.suffix("objabstol", {first: math.log(4 / 3)})
    run = engine.solve(m, "obj:multi=2", names=True)

    assert (run.code, run[x], run[y]) == pytest.approx((0, 3, 1), abs=1e-4)
    assert "; objective 1.098" in run.message
    assert "_sobj[1] = 1.098" in run.message


def test_the_bound_of_the_last_pass_goes_to_its_own_objective(highs):
    m = NlModel()
    x, y = m.integer("x", 0, 3), m.integer("y", 0, 9)
    m.add(x + y <= 4)
    first, second = m.maximize(x + 100), m.minimize(-y)
    m.suffix("objpriority", {first: 1})
    run = highs.solve(m, "obj:multi=1", "bestbound")

    assert [run.suffix("bestbound", item) for item in (first, second, m)] == pytest.approx([0, -1, -1])
    assert "; objective 103\n" in run.message


@pytest.mark.parametrize("shape", ["root", "exponential", "parabola", "nested", "integer"])
def test_an_unbounded_model_without_a_ray_is_not_called_optimal(remote, shape):
    m = NlModel()
    x, y = m.var("x", 1), m.var("y", 1)
    if shape == "integer":
        m.maximize(log(x) + m.integer("k", 0, 3))
    else:
        m.add({"exponential": exp(y) <= x, "parabola": y**2 <= x}.get(shape, y <= sqrt(x)))
        m.minimize(-log(y) if shape == "nested" else -y)
    run = remote.solve(m)

    assert run.code in (100, 300, 350), run.message


def test_an_optimum_that_is_far_out_stays_optimal(scip):
    m = NlModel()
    x, y = m.var("x", 1), m.var("y", 1)
    m.add(y <= sqrt(x))
    m.add(x <= 4e6)
    m.maximize(y)
    run = scip.solve(m)

    assert (run.code, run[y]) == pytest.approx((0, 2000), rel=1e-5)


def test_crossed_bounds_get_no_false_certificate(remote):
    m = NlModel()
    x, y = m.var("x", 4, 3), m.var("y", 0)
    m.add(x + y <= 9)
    run = remote.solve(m)

    assert run.code == 200
    assert (1, "dunbdd") not in run.suffixes


def test_ranges_of_a_converted_model_say_so_and_leave_missing_bounds_open(highs):
    m, _, (hours, _) = workshop()
    run = highs.solve(m, "sensitivity", "acc:linle=0")

    assert (run.suffix("senslblo", hours), run.suffix("senslbhi", hours)) == (-INF, INF)
    assert "ranges are those of the converted model" in run.message
    assert "converted model" not in highs.solve(m, "sensitivity").message


def test_an_ignored_option_is_named_on_a_plain_line(scip):
    lines = scip.solve(workshop()[0], "lim:iter=99").message.splitlines()

    assert any(line.startswith("These options were ignored by SCIP") and line.endswith("lim:iter") for line in lines)


def test_an_option_suffix_reaches_mosek_in_its_pass_only(remote, mock):
    m, (x, y), _ = workshop()
    second = m.maximize(y - x)
    m.suffix("objpriority", {m.objectives[0]: 1})
    m.suffix("option_mipgap", {second: 0.25})

    assert remote.solve(m, "obj:multi=1", "mipgap=0.5").code == 0
    gaps = []
    for file in mock.tasks():
        task = mosek_api.Task()
        task.readdata(str(file))
        gaps.append(task.getdouparam(mosek_api.dparam.mio_tol_rel_gap))
    assert gaps == [0.5, 0.25]


def test_a_later_pass_can_be_exported(highs):
    m, (x, y), _ = workshop()
    m.maximize(y - x, "balance")
    m.suffix("objpriority", {m.objectives[0]: 1})

    assert highs.solve(m, "obj:multi=1", "writeprob=second.lp", "writeprobindex=2", names=True).code == 0
    assert "keep_profit" in (highs.folder / "second.lp").read_text()


def test_mip_basis_gives_duals_bound_and_gap(engine):
    m = NlModel()
    x, y = m.integer("x", 0, 3), m.var("y", 0)
    slack, tight = m.add(6 * x + 4 * y <= 24), m.add(x + 2 * y <= 5.5)
    profit = m.maximize(5 * x + 4 * y + 100)
    run = engine.solve(m, "fixmodel", "bestbound", "return_mipgap=3")

    assert (run.dual(slack), run.dual(tight)) == pytest.approx((0, 2))
    assert run.suffix("bestbound", profit) == run.suffix("bestbound", m) == pytest.approx(120, rel=1e-4)
    assert run.suffix("relmipgap", m) <= 1e-4


def market_split():
    """Easy to satisfy, and out of reach to prove optimal."""
    generator, m = random.Random(1), NlModel()
    chosen = [m.binary() for _ in range(50)]
    misses = []
    for _ in range(6):
        weights = [generator.randrange(100) for _ in chosen]
        misses += [m.var(lower=0), m.var(lower=0)]
        m.add(total(w * x for w, x in zip(weights, chosen, strict=True)) + misses[-1] - misses[-2] == sum(weights) // 2)
    m.minimize(total(misses))
    return m


def test_a_time_limit_returns_the_incumbent_and_its_gap(engine):
    m = market_split()
    run = engine.solve(m, "lim:time=1.5", "bestbound", "return_mipgap=2")

    assert run.code == 402
    assert "time limit, feasible solution" in run.message
    assert run.violation < 1e-5
    assert run.suffix("absmipgap", m) == pytest.approx(run.objective - run.suffix("bestbound", m), abs=1e-4)


def test_writegraph_links_every_item_of_the_task_to_one_of_the_model(scip):
    m = NlModel()
    x, y = m.var('x["a\\b"]', 1), m.binary("größe")
    twice = m.define(2 * x + 1)
    m.add(exp(twice) <= 900, "growth")
    m.require(implies(y == 1, x >= 2), "rule")
    m.minimize(x - 3 * y, "cost")

    assert scip.solve(m, "writegraph=graph.jsonl", names=True).code == 0
    text = (scip.folder / "graph.jsonl").read_text(encoding="utf-8")
    lines = [json.loads(line, parse_constant=pytest.fail) for line in text.splitlines()]

    def having(key):
        return [line for line in lines if key in line]

    assert {v["name"]: v["type"] for v in having("VAR_index") if v["is_from_nl"]} == {x.name: 0, y.name: 1}
    assert [(c["NL_CON_TYPE"], c["name"]) for c in having("NL_CON_TYPE")] == [("nonlin", "growth"), ("logical", "rule")]
    assert having("NL_CON_TYPE")[0]["printed"] == "growth: exp(_sdvar[1]) <= 900;"
    assert [len(having(key)) for key in ("NL_COMMON_EXPR_index", "NL_OBJECTIVE_index", "OBJECTIVE_index")] == [1, 1, 1]
    sources = {item: link["src_nodes"] for link in having("link_index") for item in link["dest_nodes"][0].items()}
    assert all((c["CON_TYPE"], c["index"]) in sources and c["final"] for c in having("CON_TYPE"))
    assert sources["_expcone", 0] == [{"src_cons()": 0}]
    assert sources["_disjunction", 0] == [{"src_cons()": 1}]


def test_an_unwritable_graph_file_is_a_failure_that_names_it(highs):
    run = highs.solve(workshop()[0], "writegraph=missing/graph.jsonl")

    assert run.code == 500
    assert "missing/graph.jsonl" in run.message.replace("\\", "/")


@engines("highs")
def test_pyomo_imports_reduced_costs_and_conflicts(client_options):
    solver = pyo.SolverFactory("asl:mosekj", options=client_options | {"reducedcosts": True, "iisfind": True})
    m = pyo.ConcreteModel()
    m.x, m.y = pyo.Var(bounds=(0, 3)), pyo.Var(bounds=(0, 9))
    m.hours = pyo.Constraint(expr=m.x + m.y <= 4)
    m.profit = pyo.Objective(expr=3 * m.x + 2 * m.y, sense=pyo.maximize)
    m.rc, m.iis = (pyo.Suffix(direction=pyo.Suffix.IMPORT) for _ in range(2))

    solver.solve(m)
    assert m.rc[m.x] == pytest.approx(1)

    m.order = pyo.Constraint(expr=m.x + m.y >= 5)
    solver.solve(m)
    assert {item.name: mark for item, mark in m.iis.items()} == {"hours": MEM, "order": MEM}
