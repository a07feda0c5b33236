"""A MOSEK task as arrays, and answers to it in MOSEK's vocabulary, for the mock server."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field

import mosek
import numpy as np
import scipy.sparse as sp

BK, DOM = mosek.boundkey, mosek.domaintype
INF = np.inf


class Refused(Exception):
    """A task that MOSEK's manual says its optimizer refuses; the argument is the response code."""


@dataclass
class Answer:
    """Solutions by kind, in MOSEK's vocabulary, and its information items."""

    solutions: dict
    doubles: dict = field(default_factory=dict)
    termination: str = "MSK_RES_OK"


def bounds(keys, lower, upper):
    return (
        np.array([v if k in (BK.lo, BK.ra, BK.fx) else -INF for k, v in zip(keys, lower)], float),
        np.array([v if k in (BK.up, BK.ra, BK.fx) else INF for k, v in zip(keys, upper)], float),
    )


def matrix(triplets, shape):
    rows, cols, values = (np.array(part) for part in triplets)
    return sp.csr_matrix((values.astype(float), (rows.astype(int), cols.astype(int))), shape=shape)


def symmetric(triplets, n):
    lower = matrix(triplets, (n, n))
    return (lower + sp.tril(lower, -1).T).tocsr()


def psd_factor(q, refusal):
    """F with F'F = q, or the refusal if q is not positive semidefinite."""
    used = np.unique(q.nonzero()[0])
    block = q[used][:, used]
    if block.nnz == np.count_nonzero(block.diagonal()):
        values, vectors = block.diagonal(), sp.identity(len(used), format="csr")
    else:
        values, vectors = np.linalg.eigh(block.toarray())
    if len(values) and values.min() < -1e-9 * np.abs(values).max():
        raise Refused(refusal)
    keep = np.flatnonzero(values > 1e-13 * np.abs(values).max(initial=0))
    pick = sp.csr_matrix((np.ones(len(used)), (np.arange(len(used)), used)), shape=(len(used), q.shape[0]))
    return sp.diags(np.sqrt(values[keep])) @ sp.csr_matrix(vectors[:, keep].T) @ pick


class Problem:
    """A task as arrays, always a minimization: `sign` restores the user's sense."""

    def __init__(self, task):
        n, m = self.n, self.m = task.getnumvar(), task.getnumcon()
        self.sign = -1.0 if task.getobjsense() == mosek.objsense.maximize else 1.0
        self.c = self.sign * np.array(task.getc(), float)
        self.constant = self.sign * task.getcfix()
        self.a = matrix(task.getatrip(), (m, n))
        self.xl, self.xu = bounds(*task.getvarboundslice(0, n))
        self.cl, self.cu = bounds(*task.getconboundslice(0, m))
        self.integer = np.array([task.getvartype(j) == mosek.variabletype.type_int for j in range(n)], bool)
        self.q = self.sign * symmetric(task.getqobj()[1:], n)
        self.qcons = {i: symmetric(task.getqconk(i)[1:], n) for i in range(m) if task.getnumqconknz(i)}
        afes = task.getnumafe()
        f, g = matrix(task.getafeftrip(), (afes, n)), np.array(task.getafegslice(0, afes), float)

        def member(domain, rows, b):
            kind = task.getdomaintype(domain)
            alpha = np.array(task.getpowerdomainalpha(domain)) if kind == DOM.primal_power_cone else None
            if kind == DOM.primal_geo_mean_cone:
                kind, alpha = DOM.primal_power_cone, np.ones(len(rows) - 1)
            return kind, f[rows], g[rows] - b, None if alpha is None else alpha / alpha.sum()

        self.cones = [
            member(task.getaccdomain(k), list(task.getaccafeidxlist(k)), np.array(task.getaccb(k)))
            for k in range(task.getnumacc())
        ]
        self.disjunctions = []
        for k in range(task.getnumdjc()):
            domains, rows, b = iter(task.getdjcdomainidxlist(k)), iter(task.getdjcafeidxlist(k)), iter(task.getdjcb(k))

            def take(domain, rows=rows, b=b):
                size = task.getdomainn(domain)
                return member(domain, list(itertools.islice(rows, size)), np.array(list(itertools.islice(b, size))))

            self.disjunctions.append(
                [[take(d) for d in itertools.islice(domains, size)] for size in task.getdjctermsizelist(k)]
            )
        self.check(task)

    def check(self, task):
        if task.getnumcone() or task.getnumbarvar():
            raise NotImplementedError("old-style cones and semidefinite variables")
        if (self.q.nnz or self.qcons) and self.cones:
            raise Refused("MSK_RES_ERR_MIXED_CONIC_AND_NL")
        psd_factor(self.q, "MSK_RES_ERR_OBJ_Q_NOT_PSD" if self.sign > 0 else "MSK_RES_ERR_OBJ_Q_NOT_NSD")
        self.qfactors = {}
        for i, q in self.qcons.items():
            if self.cl[i] > -INF and self.cu[i] < INF:
                raise Refused("MSK_RES_ERR_NONLINEAR_" + ("EQUALITY" if self.cl[i] == self.cu[i] else "RANGED"))
            if self.cu[i] < INF:
                self.qfactors[i] = 1.0, psd_factor(q, "MSK_RES_ERR_CON_Q_NOT_PSD")
            elif self.cl[i] > -INF:
                self.qfactors[i] = -1.0, psd_factor(-q, "MSK_RES_ERR_CON_Q_NOT_NSD")

    def activity(self, x):
        values = self.a @ x
        for i, q in self.qcons.items():
            values[i] += 0.5 * x @ (q @ x)
        return values

    def solution(self, prosta, solsta, x=None, y=None, reduced=None, doty=None, keys=None):
        """y and reduced are the multipliers of the minimization: positive at a lower bound."""
        x = np.zeros(self.n) if x is None else np.array(x, float)
        skc, skx = keys or (["supbas"] * self.m, ["supbas"] * self.n)
        out = {"prosta": prosta, "solsta": solsta, "skc": skc, "skx": skx, "xx": x, "xc": self.activity(x)}
        if y is not None:

            def split(v, lower, upper):
                return (
                    self.sign * np.where(lower > -INF, np.maximum(v, 0), 0),
                    self.sign * np.where(upper < INF, np.maximum(-v, 0), 0),
                )

            out["slc"], out["suc"] = split(np.array(y, float), self.cl, self.cu)
            out["slx"], out["sux"] = split(np.array(reduced, float), self.xl, self.xu)
            out["y"] = out["slc"] - out["suc"]
        if doty is not None and len(doty):
            out["doty"] = self.sign * doty
        return {k: v.tolist() if isinstance(v, np.ndarray) else v for k, v in out.items()}

    def integer_answer(self, status, x, value, bound):
        """status is optimal, infeasible, unbounded or limit; x is None without an incumbent."""
        if status in ("infeasible", "unbounded"):
            prosta = "prim_infeas" if status == "infeasible" else "prim_infeas_or_unbounded"
            return Answer({"integer": self.solution(prosta, "unknown")})
        termination = "MSK_RES_OK" if status == "optimal" else "MSK_RES_TRM_MAX_TIME"
        if x is None:
            return Answer({"integer": self.solution("unknown", "unknown")}, termination=termination)
        gap = min(abs(value - bound), 1e30)
        return Answer(
            {"integer": self.solution("prim_feas", "integer_optimal" if status == "optimal" else "prim_feas", x)},
            {
                "MIO_OBJ_INT": self.sign * value,
                "MIO_OBJ_BOUND": self.sign * max(bound, -1e30),
                "MIO_OBJ_ABS_GAP": gap,
                "MIO_OBJ_REL_GAP": gap / max(1e-10, abs(value)),
            },
            termination,
        )
