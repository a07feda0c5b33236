"""Solves the mock server's problems with HiGHS, Clarabel and SCIP."""

from __future__ import annotations

import itertools

import clarabel
import highspy
import numpy as np
import pyscipopt as scip
import scipy.sparse as sp

from mock_problem import DOM, INF, Answer


def solve_linear(p, seconds):
    """LP with a basis, or MILP. None leaves certificates to the conic solver."""
    h, lp, a = highspy.Highs(), highspy.HighsLp(), p.a.tocsc()
    for name, value in (("output_flag", False), ("time_limit", seconds), ("mip_rel_gap", 1e-7)):
        h.setOptionValue(name, value)
    lp.num_col_, lp.num_row_, lp.offset_ = p.n, p.m, p.constant
    lp.col_cost_, lp.col_lower_, lp.col_upper_, lp.row_lower_, lp.row_upper_ = p.c, p.xl, p.xu, p.cl, p.cu
    lp.a_matrix_.start_, lp.a_matrix_.index_, lp.a_matrix_.value_ = a.indptr, a.indices, a.data
    if p.integer.any():
        lp.integrality_ = [highspy.HighsVarType(int(flag)) for flag in p.integer]
    h.passModel(lp)
    h.run()
    status, s, info = h.getModelStatus().name, h.getSolution(), h.getInfo()
    if p.integer.any():
        word = {
            "kOptimal": "optimal",
            "kInfeasible": "infeasible",
            "kUnbounded": "unbounded",
            "kUnboundedOrInfeasible": "unbounded",
        }.get(status, "limit")
        found = s.col_value if info.primal_solution_status == 2 else None
        return p.integer_answer(word, found, info.objective_function_value, info.mip_dual_bound)
    if status != "kOptimal":
        return None

    def keys(statuses, lower, upper):
        names = {"kBasic": "bas", "kLower": "low", "kUpper": "upr"}
        return [
            "fix" if k.name != "kBasic" and lo == up else names.get(k.name, "supbas")
            for k, lo, up in zip(statuses, lower, upper)
        ]

    basis = h.getBasis()
    found = ("prim_and_dual_feas", "optimal", s.col_value, s.row_dual, s.col_dual)
    return Answer(
        {
            "interior": p.solution(*found),
            "basic": p.solution(*found, keys=(keys(basis.row_status, p.cl, p.cu), keys(basis.col_status, p.xl, p.xu))),
        }
    )


def power_chain(size, alpha):
    """A power cone of any size as three-dimensional ones; coordinates from `size` on are helper variables."""
    helpers, order, cones = itertools.count(size), [], []
    tail, sums = list(range(len(alpha), size)), np.cumsum(alpha)
    if len(alpha) == 1 or len(tail) > 1:
        top = 0 if len(alpha) == 1 else next(helpers)
        order, cones, tail = [top, *tail], [clarabel.SecondOrderConeT(1 + len(tail))], [top]
    mean = 0
    for j in range(1, len(alpha)):
        result = tail[0] if j == len(alpha) - 1 else next(helpers)
        order += [mean, j, result]
        cones.append(clarabel.PowerConeT(sums[j - 1] / sums[j]))
        mean = result
    return sp.identity(next(helpers), format="csr")[order], cones


def as_clarabel(kind, size, alpha):
    """(T, cones) such that v is in MOSEK's domain exactly when T [v; helpers] is in Clarabel's cones."""
    same = sp.identity(size, format="lil")
    if kind == DOM.rquadratic_cone:
        same[:2, :2] = np.array([[1, 1], [1, -1]]) / np.sqrt(2)
    if kind in (DOM.quadratic_cone, DOM.rquadratic_cone):
        return same, [clarabel.SecondOrderConeT(size) if size > 1 else clarabel.NonnegativeConeT(1)]
    if kind == DOM.primal_exp_cone:
        return same[::-1], [clarabel.ExponentialConeT()]
    if kind == DOM.primal_power_cone:
        return power_chain(size, alpha)
    if kind in (DOM.rplus, DOM.rminus):
        return same if kind == DOM.rplus else -same, [clarabel.NonnegativeConeT(size)]
    if kind in (DOM.rzero, DOM.r):
        return same if kind == DOM.rzero else 0 * same, [clarabel.ZeroConeT(size)]
    raise NotImplementedError(str(kind))


def solve_continuous(p, seconds):
    """Every block says F x + g is in a cone."""
    rows = sp.vstack([p.a, sp.identity(p.n)]).tocsr()
    lower, upper = np.r_[p.cl, p.xl], np.r_[p.cu, p.xu]
    linear = np.ones(p.m + p.n, bool)
    linear[list(p.qcons)] = False
    eq = np.flatnonzero(linear & (lower == upper))
    lo = np.flatnonzero(linear & (lower != upper) & (lower > -INF))
    up = np.flatnonzero(linear & (lower != upper) & (upper < INF))
    blocks = [
        (rows[eq], -lower[eq], [clarabel.ZeroConeT(len(eq))]),
        (rows[lo], -lower[lo], [clarabel.NonnegativeConeT(len(lo))]),
        (-rows[up], upper[up], [clarabel.NonnegativeConeT(len(up))]),
    ]
    cones = list(p.cones)
    for i, (side, factor) in p.qfactors.items():  # 2 * slack * 1 >= |factor x|^2
        rhs = p.cu[i] if side > 0 else p.cl[i]
        cones.append(
            (
                DOM.rquadratic_cone,
                sp.vstack([-side * p.a[i], sp.csr_matrix((1, p.n)), factor]),
                np.r_[side * rhs, 1, np.zeros(factor.shape[0])],
                None,
            )
        )
    maps, helpers = [], [sp.csr_matrix((len(g), 0)) for _, g, _ in blocks]
    for kind, f, g, alpha in cones:
        t, parts = as_clarabel(kind, len(g), alpha)
        maps.append(t.tocsr()[:, : len(g)])
        helpers.append(t.tocsr()[:, len(g) :])
        blocks.append((maps[-1] @ f, maps[-1] @ g, parts))
    a = sp.hstack([sp.vstack([b[0] for b in blocks]), sp.block_diag(helpers)]).tocsc()
    q = sp.triu(p.q).tocsc()
    q.resize(a.shape[1], a.shape[1])
    for step in (0.99, 0.8, 0.5):  # shorter steps get Clarabel past a stall
        settings = clarabel.DefaultSettings()
        settings.verbose, settings.time_limit, settings.max_step_fraction = False, seconds, step
        settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-10
        settings.reduced_tol_gap_abs = settings.reduced_tol_gap_rel = settings.reduced_tol_feas = 1e-6
        result = clarabel.DefaultSolver(
            q,
            np.r_[p.c, np.zeros(a.shape[1] - p.n)],
            -a,
            np.concatenate([b[1] for b in blocks]),
            [cone for b in blocks for cone in b[2]],
            settings,
        ).solve()
        if str(result.status) not in ("InsufficientProgress", "NumericalError", "MaxIterations"):
            break
    x = np.array(result.x)[: p.n]
    z = np.split(np.array(result.z), np.cumsum([len(b[1]) for b in blocks])[:-1])
    duals = np.zeros(p.m + p.n)
    duals[eq] += z[0]
    duals[lo] += z[1]
    duals[up] -= z[2]
    doty = [t.T @ part for t, part in zip(maps, z[3:])]
    for (i, (side, _)), part in zip(p.qfactors.items(), doty[len(p.cones) :]):
        duals[i] = -side * part[0]
    dual = duals[: p.m], duals[p.m :], np.concatenate([[], *doty[: len(p.cones)]])
    status = str(result.status).removeprefix("Almost")
    if status == "Solved":
        found = p.solution("prim_and_dual_feas", "optimal", x, *dual)
    elif status == "PrimalInfeasible":
        found = p.solution("prim_infeas", "prim_infeas_cer", None, *dual)
    elif status == "DualInfeasible":
        found = p.solution("dual_infeas", "dual_infeas_cer", x, *(0 * part for part in dual))
    else:
        return Answer(
            {"interior": p.solution("unknown", "unknown", np.nan_to_num(x), *map(np.nan_to_num, dual))},
            termination="MSK_RES_TRM_MAX_TIME" if status == "MaxTime" else "MSK_RES_TRM_STALL",
        )
    return Answer({"interior": found})


def solve_integer(p, seconds):
    model = scip.Model()
    model.hideOutput()
    model.setParam("limits/time", seconds)
    model.setParam("limits/gap", 1e-7)
    model.setParam("constraints/indicator/dualreductions", False)  # SCIP 10 cuts off optima with these on
    x = [
        model.addVar(vtype="I" if flag else "C", lb=lo if lo > -INF else None, ub=up if up < INF else None)
        for flag, lo, up in zip(p.integer, p.xl, p.xu)
    ]

    def affine(f, g):
        f = sp.csr_matrix(f)
        return [
            scip.quicksum(v * x[j] for j, v in zip(f.indices[a:b], f.data[a:b])) + float(k)
            for a, b, k in zip(f.indptr, f.indptr[1:], g)
        ]

    def named(expressions, nonnegative=0):
        variables = [model.addVar(lb=0 if k < nonnegative else None) for k in range(len(expressions))]
        for v, e in zip(variables, expressions):
            model.addCons(v == e)
        return variables

    def half_form(q):
        q = q.tocoo()
        return scip.quicksum(0.5 * v * x[i] * x[j] for i, j, v in zip(q.row, q.col, q.data))

    def inequalities(kind, expressions):
        return [
            s * e <= 0
            for e in expressions
            for s in {DOM.r: (), DOM.rminus: (1,), DOM.rplus: (-1,), DOM.rzero: (1, -1)}[kind]
        ]

    for i, body in enumerate(affine(p.a, np.zeros(p.m))):
        if p.cl[i] > -INF or p.cu[i] < INF:
            body = body + half_form(p.qcons[i]) if i in p.qcons else body
            model.addCons(scip.ExprCons(body, p.cl[i] if p.cl[i] > -INF else None, p.cu[i] if p.cu[i] < INF else None))
    for kind, f, g, alpha in p.cones:
        e = affine(f, g)
        if kind == DOM.quadratic_cone:
            v = named(e, 1)
            model.addCons(scip.sqrt(scip.quicksum(w * w for w in v[1:])) <= v[0]) if v[1:] else None
        elif kind == DOM.rquadratic_cone:
            v = named(e, 2)
            first, second = (w if f[k].nnz else float(g[k]) for k, w in enumerate(v[:2]))
            model.addCons(scip.quicksum(w * w for w in v[2:]) - 2 * first * second <= 0)
        elif kind == DOM.primal_exp_cone:
            v = named(e, 2)
            scale = v[1] if f[1].nnz else float(g[1])
            model.addCons(scale * scip.exp(v[2] / scale) <= v[0])
        elif kind == DOM.primal_power_cone:
            v, k = named(e, len(alpha)), len(alpha)
            tail = named([e[k]])[0] if len(v) == k + 1 else scip.sqrt(scip.quicksum(w * w for w in v[k:]))
            mean = scip.quickprod(
                w ** float(a) if f[j].nnz else float(g[j]) ** a for j, (w, a) in enumerate(zip(v, alpha))
            )
            model.addCons(tail - mean <= 0)
            model.addCons(-tail - mean <= 0)
        else:
            for row in inequalities(kind, e):
                model.addCons(row)
    for terms in p.disjunctions:
        chosen = [model.addVar(vtype="B") for _ in terms]
        model.addCons(scip.quicksum(chosen) >= 1)
        for flag, term in zip(chosen, terms):
            for kind, f, g, _ in term:
                for row in inequalities(kind, affine(f, g) if f.nnz else named(affine(f, g))):
                    model.addConsIndicator(row, flag)
    objective = affine(p.c.reshape(1, -1), [p.constant])[0]
    if p.q.nnz:
        epigraph = model.addVar(lb=None)
        model.addCons(half_form(p.q) <= epigraph)
        objective += epigraph
    model.setObjective(objective)
    model.optimize()
    word = {
        "optimal": "optimal",
        "gaplimit": "optimal",
        "infeasible": "infeasible",
        "unbounded": "unbounded",
        "inforunbd": "unbounded",
    }.get(model.getStatus(), "limit")
    found = [model.getBestSol()[v] for v in x] if model.getNSols() else None
    return p.integer_answer(word, found, model.getPrimalbound(), model.getDualbound())


def solve(p, seconds):
    linear = not (p.q.nnz or p.qcons or p.cones or p.disjunctions)
    answer = solve_linear(p, seconds) if linear else None
    return answer or (solve_integer if p.integer.any() or p.disjunctions else solve_continuous)(p, seconds)
