"""Pyomo's Piecewise in each of its representations, against the function's own values.

A test solves one model that holds all points and kinds of bound. With --every-piecewise, each of those is also a model
of its own, where presolve takes other paths. That takes about half an hour.
"""

import itertools
import math

import pyomo.environ as pyo
import pyomo.kernel as pmo
import pytest
from pyomo.core.base.piecewise import PWRepn
from pyomo.core.kernel.piecewise_library.transforms import registered_transforms

# Each has 2^k pieces, as the logarithmic representations need, and points at breakpoints and between them.
FUNCTIONS = {
    "step": ([0, 1, 1, 2, 3], [0, 0, 1, 1, 2], [0.5, 1, 1.5, 2.5]),
    "stairs": (
        [-1.5, 0.25, 0.25, 1, 1, 2.75, 2.75, 4, 6],
        [3, 3, -1.25, -1.25, 0.5, 0.5, 7, 7, 6],
        [-1.5, 0.25, 0.6, 2.75, 5],
    ),
    "convex": ([-5, -1, 0, 1, 5], [25, 1, 0, 1, 25], [-5, -2.5, 0, 3]),
    "concave": ([-5, -1, 0, 1, 5], [-25, -1, 0, -1, -25], [-3, 0.5, 1, 5]),
    "zigzag": ([-3, -1, 0.5, 2, 3], [-1.5, 2, -0.25, 1.75, 0], [-2, -1, 0, 2.5]),
}
# The sense is 1 to minimize.
BOUNDS = [("LB", 1), ("UB", -1), ("EQ", 1), ("EQ", -1)]
# Pyomo builds no jump in these forms, and warns that its big-M ones can be wrong, as they are for the zigzag.
JUMPS = {"step", "stairs"}
LEFT_OUT = {"MC": JUMPS, "mc": JUMPS, "BIGM_BIN": JUMPS | {"zigzag"}, "BIGM_SOS1": JUMPS | {"zigzag"}}


def best_value(name, point, sense):
    """At a jump, the better of the two sides."""
    pieces = itertools.pairwise(zip(*FUNCTIONS[name][:2], strict=True))
    values = [f + (g - f) * (point - a) / (b - a) for (a, f), (b, g) in pieces if a <= point <= b and a < b]
    return sense * min(sense * value for value in values)


def cases(names):
    return [(name, point, *bound) for name in names for point in FUNCTIONS[name][2] for bound in BOUNDS]


def classic_model(form, chosen):
    m = pyo.ConcreteModel()
    m.parts = pyo.Block(range(len(chosen)))
    for part, (name, point, bound, _) in zip(m.parts.values(), chosen, strict=True):
        breakpoints, values, _ = FUNCTIONS[name]
        part.x, part.z = pyo.Var(bounds=(breakpoints[0], breakpoints[-1])), pyo.Var()
        part.at = pyo.Constraint(expr=part.x == point)
        part.f = pyo.Piecewise(
            part.z, part.x, pw_pts=breakpoints, f_rule=values, pw_repn=form, pw_constr_type=bound, force_pw=True
        )
    m.cost = pyo.Objective(expr=sum(case[-1] * m.parts[k].z + m.parts[k].x for k, case in enumerate(chosen)))
    return m, [part.z for part in m.parts.values()]


def kernel_model(form, chosen):
    m = pmo.block()
    m.parts = pmo.block_list(pmo.block() for _ in chosen)
    for part, (name, point, bound, _) in zip(m.parts, chosen, strict=True):
        breakpoints, values, _ = FUNCTIONS[name]
        part.x, part.z = pmo.variable(lb=breakpoints[0], ub=breakpoints[-1]), pmo.variable()
        part.at = pmo.constraint(part.x == point)
        part.f = pmo.piecewise(
            breakpoints, values, input=part.x, output=part.z, repn=form, bound=bound.lower(), simplify=False
        )
    m.cost = pmo.objective(sum(case[-1] * part.z for part, case in zip(m.parts, chosen, strict=True)))
    return m, [part.z for part in m.parts]


FORMS = {form.value: classic_model for form in PWRepn} | {
    form: kernel_model for form in registered_transforms if form != "convex"
}


def assert_solved(options, form, chosen):
    model, outputs = FORMS[form](form, chosen)
    results = pyo.SolverFactory("asl:mosekj", options=options | {"mip:gap": 0, "timelim": 100}).solve(model)
    assert results.solver.id == 0, results.solver.message
    expected = [best_value(name, point, sense) for name, point, _, sense in chosen]
    assert [z.value for z in outputs] == pytest.approx(expected, abs=1e-5), chosen


@pytest.mark.parametrize("engine", ["highs", "scip"], indirect=True)
@pytest.mark.parametrize("form", FORMS)
def test_representation_gives_the_functions_values(client_options, engine, form, request):
    together = cases(name for name in FUNCTIONS if name not in LEFT_OUT.get(form, ()))
    assert_solved(client_options, form, together)
    for case in together if request.config.getoption("--every-piecewise") else []:
        assert_solved(client_options, form, [case])


@pytest.mark.parametrize("name", ["step_crash", "step_hang", "step_infeasible"])
def test_step_function_that_misled_highs_presolve(highs, name, request):
    run = highs.solve(request.path.with_name("cases") / f"{name}.nl", "timelim=50")
    assert run.code == 0
    assert math.isclose(run.objective, {"step_crash": 1.5, "step_hang": 0.5, "step_infeasible": 8.5}[name])
