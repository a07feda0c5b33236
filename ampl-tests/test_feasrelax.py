"""What alg:feasrelax lets give way, and what it reports. test_feasrelax_optima.py compares optima."""

import json
import math

import pytest
from pytest import approx

from harness import MODELS, ROOT
from nlbuild import INF, NlModel
from nlexpr import exp, implies, log, sqrt

RELAXED = 1
ROWS_ONLY = ("alg:lbpen=-1", "alg:ubpen=-1")


def shortage():
    """Demand exceeds supply by 4. Returns the model, x, y, and the two rows."""
    m = NlModel()
    x, y = m.var("x", 0, 5), m.var("y", 0, 8)
    demand, supply = m.add(x + y >= 10, "demand"), m.add(x + y <= 6, "supply")
    m.minimize(2 * x + 3 * y + 1, "cost")
    return m, x, y, demand, supply


def solved(driver, model, mode, *options, env=None):
    run = driver.solve(model, f"alg:feasrelax={mode}", *options, names=True, env=env)
    assert run.code == RELAXED, run.message
    assert "relaxed model" in run.message.splitlines()[0]
    return run


def total(run):
    return run.suffixes[3, "feasrelax"].get(0, 0)


def test_the_message_and_the_suffix_say_what_moved(engine):
    m, x, y, demand, supply = shortage()
    m.suffix("rhspen", {supply: 3})
    run = solved(engine, m, 4)
    first, *rest = run.message.splitlines()
    assert first.endswith(": relaxed model, optimal solution; objective 14")
    assert rest[:2] == [
        "1 constraint gave way (suffix .feasrelax); weighted sum of violations 4",
        "  demand >= 10 falls by 4 to 6",
    ]
    assert (run[x], run[y], len(run.x), len(run.y)) == (approx(5), approx(1), 2, 2)
    assert [run.suffix("feasrelax", item) for item in (demand, supply, x, m)] == approx([-4, 0, 0, 4])


@pytest.mark.parametrize("mode", [1, 5])
def test_the_manual_shows_real_output(auto, mode):
    m = NlModel()
    chairs, tables = m.var("Chairs", 0, 40), m.var("Tables", 12)
    m.add(chairs >= 30, "Orders")
    m.suffix("rhspen", {m.add(2 * chairs + 5 * tables <= 100, "Wood"): -1})
    m.maximize(20 * chairs + 70 * tables, "Profit")
    lines = solved(auto, m, mode, env={"objective_precision": 6}).message.splitlines()
    shown = "".join(f"    {line}\n" for line in lines if line and "iteration" not in line)
    assert shown in (ROOT / "docs" / "feasrelax.md").read_text()


def test_a_long_list_is_cut_after_the_largest(highs):
    m = NlModel()
    rows = [m.add(m.var(f"x{k}", 0, 0) >= k, f"need{k}") for k in range(1, 26)]
    run = solved(highs, m, 1, *ROWS_ONLY)
    lines = run.message.splitlines()
    assert "objective" not in lines[0]
    assert [line.split()[0] for line in lines[2:22]] == [f"need{k}" for k in range(25, 5, -1)]
    assert lines[22] == "  and 5 more"
    assert [run.suffix("feasrelax", row) for row in rows] == approx(range(-1, -26, -1))


@pytest.mark.parametrize("mode", [1, 5, 6])
def test_a_feasible_model_gets_its_usual_answer(auto, mode):
    usual, run = (auto.solve(MODELS / "portfolio.nl", f"alg:feasrelax={k}") for k in (0, mode))
    assert (run.code, run.x, run.y) == (0, usual.x, usual.y)
    assert "nothing had to move" in run.message and "relaxed" not in run.message
    assert total(run) == 0 and (3, "feasrelax") not in usual.suffixes


@pytest.mark.parametrize(
    ("suffix", "options", "moved"),
    [
        pytest.param(2, (), (-4, 0), id="integer suffix, and the option for the unset"),
        pytest.param(0.5, (), (0, 4), id="real suffix"),
        pytest.param(-1, (), (-4, 0), id="negative"),
        pytest.param(INF, (), (-4, 0), id="infinite"),
        pytest.param(5, ("rhspen=-1",), (0, 4), id="the suffix wins"),
        pytest.param(1e9, ("rhspen=1e-8",), (-4, 0), id="far apart"),
    ],
)
def test_weights(highs, suffix, options, moved):
    m, _, _, demand, supply = shortage()
    m.suffix("rhspen", {supply: suffix})
    run = solved(highs, m, 1, *options)
    assert (run.suffix("feasrelax", demand), run.suffix("feasrelax", supply)) == approx(moved)


def test_a_weight_of_zero_is_free_but_reported(highs):
    m, _, _, demand, supply = shortage()
    m.suffix("rhspen", {demand: 1})
    run = solved(highs, m, 4, "rhspen=0")
    assert (run.objective, total(run), run.suffix("feasrelax", supply)) == approx((26, 0, 4))


@pytest.mark.parametrize(("mode", "expected"), [(1, 5), (2, 5), (3, 2), (5, 5)])
def test_crossed_bounds(auto, mode, expected):
    """Squares share each gap between its two sides."""
    m = NlModel()
    x, y = m.var("x", 4, 1), m.var("y")
    m.row(y, 7, 5 if mode in (1, 3) else 6)
    m.minimize(x + y)
    assert total(solved(auto, m, mode)) == approx(expected, abs=1e-6)


def test_integers_and_fixed_variables_move_but_a_binary_stays_one(engine):
    m = NlModel()
    n, fixed, b, shut = m.integer("n", 0, 3), m.var("fixed", 2, 2), m.binary("b"), m.integer("shut", 0, 0)
    m.add(2 * n + 10 * b + 10 * shut >= 29)
    m.add(fixed <= 0.5)
    run = solved(engine, m, 1, "rhspen=-1")
    assert [run[v] for v in (n, fixed, b, shut)] == approx([5, 0.5, 1, 1])
    assert total(run) == approx(4.5)


def test_duals_are_the_rates_of_the_total_violation(highs):
    m = NlModel()
    x, y = m.var("x", 0, 2), m.var("y", 0, 3)
    need = m.add(2 * x + y >= 10)
    m.maximize(x)
    m.suffix("ubpen", {x: 0.004, y: 0.01})
    run = solved(highs, m, 1, "rhspen=-1", "alg:reducedcosts=1")
    assert (total(run), run.dual(need)) == approx((0.006, 0.002))
    assert (run.suffix("rc", x), run.suffix("rc", y)) == approx((-0.004, -0.002))


def test_a_small_violation_is_still_the_least(auto):
    m = NlModel()
    x = m.var("x")
    m.add(x >= 1.0003)
    m.suffix("rhspen", {m.add(x <= 1): 2})
    assert solved(auto, m, 2)[x] == approx(1.0001, abs=1e-7)


def test_a_move_shows_beside_a_time_stamp(highs):
    m = NlModel()
    x = m.var("x", 1.7e9 + 2.5)
    m.add(x <= 1.7e9, "due")
    assert "due <= 1700000000 rises by 2.5 to 1700000002.5" in solved(highs, m, 1, *ROWS_ONLY).message


def test_what_may_not_move_can_stay_infeasible(engine):
    m, _, _, demand, supply = shortage()
    spare = m.add(m.variables[0] <= -1)
    m.suffix("rhspen", {demand: -1, supply: -1})
    run = engine.solve(m, "feasrelax=4", "iisfind=1", names=True)
    assert run.code == 202
    assert "alg:feasrelax cannot help" in run.message
    assert [run.suffix("iis", row) for row in (demand, supply, spare)] == [4, 4, 0]
    assert run.suffix("dunbdd", spare) == 0 < run.suffix("dunbdd", demand)


def test_the_second_stage_can_be_unbounded(highs):
    m, x, *_ = shortage()
    free = m.var("free")
    m.objectives.clear()
    m.maximize(free + x)
    run = highs.solve(m, "feasrelax=4")
    assert (run.code, total(run), len(run.x)) == (300, approx(4), 3)
    assert run.suffix("unbdd", free) > 0


@pytest.mark.parametrize(("option", "point"), [("objno=2", (0, 8)), ("obj:multi=1", (2, 8))])
def test_other_objectives(highs, option, point):
    m, x, y, *_ = shortage()
    m.objectives.clear()
    m.suffix("objpriority", {m.maximize(x): 1, m.maximize(y - x * (option == "objno=2")): 2})
    run = solved(highs, m, 4, option)
    assert (run[x], run[y], total(run), len(run.y)) == approx((*point, 4, 2))


def test_the_count_has_no_big_m(engine):
    m = NlModel()
    x = m.var("x", 0, 3e9)
    far = m.add(x <= 1, "far")
    m.add(x >= 2e9)
    m.add(2 * x >= 4e9)
    run = solved(engine, m, 3, *ROWS_ONLY, "tech:debug=1")
    assert (total(run), run.suffix("feasrelax", far)) == approx((1, 2e9 - 1))


@pytest.mark.parametrize(("engine", "advice"), [("highs", "lbpen=-1"), ("clarabel", "auto")], indirect=["engine"])
def test_an_engine_that_cannot_count_says_what_to_do(engine, advice):
    run = engine.solve(shortage()[0], "feasrelax=3")
    assert run.code == 500
    assert "count violations" in run.message and advice in run.message


@pytest.mark.parametrize(
    ("function", "stop"),
    [
        (lambda x: x**1.5, 0),
        (lambda x: x * log(x), 0),
        (lambda x: -sqrt(2 * x + 1), -0.5),
        (lambda x: x**3 + exp(x), 0),
    ],
    ids=["power", "entropy", "shifted root", "cube"],
)
def test_a_bound_stops_where_the_function_or_its_convexity_ends(auto, function, stop):
    m = NlModel()
    x = m.var("x", 1, 5)
    m.suffix("rhspen", {m.add(x <= -2): 10})
    m.minimize(function(x))
    run = solved(auto, m, 4)
    assert run[x] == approx(stop, abs=1e-6) and run[x] >= stop
    assert f": x >= {stop}." in run.message and "approximated" not in run.message


def test_a_denominator_keeps_its_sign(auto):
    m = NlModel()
    x = m.var("x", 0, 0.25)
    m.add(1 / x <= 2)
    assert solved(auto, m, 1, "rhspen=-1")[x] == approx(0.5)


def test_the_objective_keeps_a_value(auto):
    m = NlModel()
    x, y = m.var("x", 2, 3), m.var("y", 0, 1)
    m.add(x - y <= -1)
    m.maximize(sqrt(x - y))
    m.suffix("rhspen", {m.rows[0]: 10})
    run = solved(auto, m, 1)
    assert (run[x] - run[y], total(run)) == approx((0, 11), abs=1e-5)


def test_a_row_that_a_slack_makes_nonconvex_is_kept_unless_a_suffix_frees_it(auto):
    m = NlModel()
    x, y = m.var("x", 0, 2), m.var("y", 0, 2)
    area = m.add(x * y >= 9, "area")
    run = solved(auto, m, 1)
    assert total(run) == approx(2, abs=1e-5)
    assert "rests on them: area" in run.message
    m.suffix("rhspen", {area: 0.1})
    assert solved(auto, m, 1).suffix("feasrelax", area) == approx(-5, abs=1e-4)


def test_kept_rows_are_freed_if_nothing_else_helps(auto):
    m = NlModel()
    x, y = m.var("x", 0, 2), m.var("y", 0, 2)
    m.add(x * y >= 9)
    assert total(solved(auto, m, 2, *ROWS_ONLY)) == approx(25, rel=1e-4)


def test_a_ratio_objective_leaves_the_bounds_free(auto):
    m = NlModel()
    x, y = m.var("x", 0, 0.3), m.var("y", 0, 0.4)
    m.add(x + y == 1)
    m.maximize((5 * x + 7 * y - 1) / sqrt(9 * x**2 + 16 * y**2))
    run = solved(auto, m, 5)
    assert (run[x], run[y]) == approx((0.4, 0.5), abs=1e-4)


def test_an_unbounded_choice_among_cones_is_not_overlooked(auto):
    """Without the wall, the objective grows along h = w = -d."""
    m = NlModel()
    h, w, d = (m.var(name) for name in "hwd")
    m.add(log(2 * exp(h + w) + 2 * exp(h + d)) <= math.log(200), "wall")
    m.add(w + d <= math.log(50))
    m.row(h - w, -math.log(2), math.log(2))
    m.add(h + w + d >= 7.04)
    m.maximize(h + w + d)
    run = auto.solve(m, "feasrelax=6")
    assert run.code in (100, 300) and "unbounded" in run.message


@pytest.mark.parametrize("mode", [4, 5])
def test_a_definition_stays_exact(auto, mode):
    m = NlModel()
    x, z = m.var("x", 1), m.var("z")
    m.suffix("rhspen", {m.add(z - exp(x) == 0): -1})
    m.add(z <= 1)
    m.minimize(z)
    run = solved(auto, m, mode)
    assert run[z] == approx(math.exp(run[x]))
    # Each total is least where its slope in x is 0.
    slope = run[z] - 1 if mode == 4 else (run[z] - 1) * run[z] - (1 - run[x])
    assert slope == approx(0, abs=2e-3)
    assert "onconvex" not in run.message


def test_logic_holds_and_a_big_m_keeps_its_bounds(engine):
    m = NlModel()
    x, b = m.var("x", 0, 4), m.binary("b")
    m.require(implies(b == 0, x <= 1))
    m.add(b <= 0)
    m.add(x >= 6)
    m.suffix("rhspen", dict.fromkeys(m.rows, 2))
    run = solved(engine, m, 1)
    assert "logical constraints" in run.message
    if engine.name == "highs":
        assert (total(run), "rests on them: x <= 4" in run.message) == (approx(6), True)
    else:
        assert total(run) == approx(4)


def test_sos_and_complementarity_hold(scip):
    m = NlModel()
    x, y, z = (m.var(name, 0, 9) for name in "xyz")
    m.suffix("sosno", {x: 1, y: 1})
    m.suffix("ref", {x: 1, y: 2})
    m.complement(y + 1, z)
    for variable, need in (x, 1), (y, 2), (z, 3):
        m.add(variable >= need)
    m.add(y >= 1.5)
    run = solved(scip, m, 1)
    assert [run[x], run[z], total(run)] == approx([0, 0, 4], abs=1e-6)
    assert "SOS sets, complementarity" in run.message


def test_basis_ranges_and_fixed_integers(highs):
    m, x, y, demand, supply = shortage()
    n = m.integer("n", 0, 3, start=2)
    m.add(n - x >= 0)
    m.suffix("sstatus", {x: 1, y: 3, n: 3, demand: 1, supply: 4})
    run = solved(highs, m, 4, "mip:basis=1", "alg:sens=1", "mip:bestbound=1")
    assert (run.objective, run.suffix("bestbound", m), len(run.y)) == approx((16, 16, 3))
    assert "No sensitivity ranges: the model was relaxed." in run.message
    assert not {name for _, name in run.suffixes} & {"sstatus", "sensobj"}


@pytest.mark.parametrize("index", [1, 2])
def test_each_stage_can_be_exported(highs, index):
    nl = highs.place(shortage()[0], names=True)
    options = ("feasrelax=4", "writemodelonly=out.lp", f"writemodelindex={index}")
    assert highs.run(nl, *highs.options, *options).returncode == 0
    text = (highs.folder / "out.lp").read_text()
    assert "demand.below" in text
    assert ("feasrelax.total" in text) == (index == 2)


def test_the_json_answer_has_the_real_objective_and_violation(highs):
    m, *_, supply = shortage()
    m.suffix("rhspen", {supply: 3})
    run = solved(highs, m, 1, "writesolution=out.json")
    answer = json.loads((highs.folder / "out.json").read_text())
    assert (answer["code"], answer["objective"], answer["violation"]) == approx((RELAXED, run.objective, 4))
