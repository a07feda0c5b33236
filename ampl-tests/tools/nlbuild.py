"""Writes text .nl files, laid out as AMPL lays them out.

    m = NlModel()
    x, y = m.var("x", 0, 4), m.binary("y")
    cap = m.add(x + 2 * y <= 5, "cap")
    m.require(implies(y == 1, x <= 1))
    m.maximize(3 * x + log(x + 1))
    m.write(folder / "model.nl", names=True)

The file puts nonlinear variables and rows first and integer variables last, so after `write` an item's place is its
`index`. Functions for expressions are in nlexpr.
"""

from __future__ import annotations

import itertools
import math
from pathlib import Path

from nlexpr import COUNTED, EQ, GE, LE, PIECEWISE, Defined, Expr, Var, prefix_order, split, total, variables_in

INF = math.inf


class Function:
    """An expression as the file holds it: linear coefficients, and a tree."""

    def __init__(self, name, expression):
        self.name, self.index = name, None
        self.linear, self.constant, self.nonlinear = split(expression)
        self.inside = variables_in(total(self.nonlinear))
        self.linear = dict.fromkeys(self.inside, 0.0) | self.linear

    def tree(self, with_constant):
        return total(self.nonlinear + [self.constant] * (with_constant and self.constant != 0))


class Row(Function):
    def __init__(self, name, body, lower, upper, dual=None, partner=None):
        super().__init__(name, body)
        self.lower, self.upper, self.dual, self.partner = lower - self.constant, upper - self.constant, dual, partner


class Objective(Function):
    def __init__(self, name, expression, maximize):
        super().__init__(name, expression)
        self.maximize = maximize


class Logical:
    """Its `index` runs on from the rows, as in suffixes and .row files."""

    def __init__(self, name, condition):
        self.name, self.condition, self.index = name, condition, None


class NlModel:
    def __init__(self):
        self.variables, self.rows, self.logicals, self.objectives, self.defined, self.suffixes = [], [], [], [], [], []

    def var(self, name=None, lower=-INF, upper=INF, *, integer=False, start=None):
        return _append(self.variables, Var(name or f"x{len(self.variables) + 1}", lower, upper, integer, start))

    def integer(self, name=None, lower=-INF, upper=INF, *, start=None):
        return self.var(name, lower, upper, integer=True, start=start)

    def binary(self, name=None, *, start=None):
        return self.integer(name, 0, 1, start=start)

    def define(self, expression):
        return _append(self.defined, Defined(expression))

    def row(self, body, lower=-INF, upper=INF, name=None, *, dual=None):
        return _append(self.rows, Row(name or f"c{len(self.rows) + 1}", body, lower, upper, dual))

    def add(self, comparison, name=None, *, dual=None):
        """An algebraic row `left <= right`, `>=` or `==`. Its body is left - right; Python swaps `3 <= x`."""
        lower, upper = {LE: (-INF, 0), GE: (0, INF), EQ: (0, 0)}[comparison.code]
        return self.row(comparison.args[0] - comparison.args[1], lower, upper, name, dual=dual)

    def complement(self, body, variable, name=None):
        """The body is >= 0 at the variable's lower bound, <= 0 at its upper bound and 0 between them."""
        return _append(self.rows, Row(name or f"c{len(self.rows) + 1}", body, -INF, INF, partner=variable))

    def require(self, condition, name=None):
        """A logical constraint."""
        return _append(self.logicals, Logical(name or f"l{len(self.logicals) + 1}", condition))

    def minimize(self, expression, name=None):
        return _append(self.objectives, Objective(name or f"o{len(self.objectives) + 1}", expression, False))

    def maximize(self, expression, name=None):
        return _append(self.objectives, Objective(name or f"o{len(self.objectives) + 1}", expression, True))

    def suffix(self, name, values):
        """Values by variable, row, logical constraint, objective or the model itself; real if any is a float."""
        self.suffixes.append((name, values))

    def write(self, path, names=False):
        """Writes the .nl file, with `names` also .col and .row, and returns its path."""
        path = Path(path)
        layout = _Layout(self)
        _write_lines(path, itertools.chain(layout.header(), layout.segments()))
        if names:
            _write_lines(path.with_suffix(".col"), (v.name for v in layout.variables))
            _write_lines(path.with_suffix(".row"), (r.name for r in layout.rows + self.logicals + self.objectives))
        return path


def _append(items, item):
    items.append(item)
    return item


def _write_lines(path, lines):
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8", newline="\n")


def _number(value):
    return repr(float(value) + 0.0).removesuffix(".0")


def _words(*numbers):
    return " ".join(map(_number, numbers))


def _limits(lower, upper):
    if lower == upper:
        return _words(4, lower)
    if lower == -INF:
        return "3" if upper == INF else _words(1, upper)
    return _words(2, lower) if upper == INF else _words(0, lower, upper)


def _pairs(heading, values, tail=""):
    if values:
        yield f"{heading}{len(values)}{tail}"
        yield from (_words(*pair) for pair in sorted(values))


def _tree(expression):
    for node in prefix_order(expression):
        if not isinstance(node, Expr):
            yield "n" + _number(node)
        elif node.code == "v":
            yield f"v{node.index}"
        else:
            yield f"o{node.code}"
            if node.code in COUNTED or node.code == PIECEWISE:
                yield len(node.args) // (2 if node.code == PIECEWISE else 1)


class _Layout:
    """Numbers a model's items in the file's order, and yields the file's lines."""

    BOTH, ROWS, OBJECTIVES, LINEAR = range(4)

    def __init__(self, model):
        self.model = model
        self.in_rows = set().union(
            *(r.inside for r in model.rows), *(variables_in(c.condition) for c in model.logicals)
        )
        self.in_objectives = set().union(*(o.inside for o in model.objectives))
        self.variables = sorted(model.variables, key=self.block)
        self.rows = sorted(model.rows, key=lambda row: not row.nonlinear)
        for items in (self.variables + model.defined, self.rows + model.logicals, model.objectives):
            for index, item in enumerate(items):
                item.index = index

    def block(self, v):
        if v in self.in_rows:
            return self.BOTH if v in self.in_objectives else self.ROWS, v.integer
        if v in self.in_objectives:
            return self.OBJECTIVES, v.integer
        return self.LINEAR, v.integer, v.integer and (v.lower, v.upper) != (0, 1)

    def header(self):
        model, rows, blocks = self.model, self.rows, [self.block(v) for v in self.variables]
        both, in_rows, in_objectives = (sum(b[0] == k for b in blocks) for k in (self.BOTH, self.ROWS, self.OBJECTIVES))
        ranges = sum(-INF < r.lower < r.upper < INF for r in rows)
        equalities = sum(r.lower == r.upper for r in rows)
        pairs = [r for r in rows if r.partner is not None]
        nonlinear_pairs = sum(bool(r.nonlinear) for r in pairs)
        two_sided = sum(r.partner.lower > -INF and r.partner.upper < INF for r in pairs)
        nonlinear = [sum(bool(f.nonlinear) for f in functions) for functions in (rows, model.objectives)]
        integers = [(self.LINEAR, True, False), (self.LINEAR, True, True), *((k, True) for k in range(self.LINEAR))]
        yield "g3 1 1 0"
        for numbers in (
            [len(blocks), len(rows), len(model.objectives), ranges, equalities, len(model.logicals)],
            [*nonlinear, len(pairs) - nonlinear_pairs, nonlinear_pairs, two_sided, 0],
            [0, 0],
            [both + in_rows, both + in_rows + in_objectives if in_objectives else both, both],
            [0, 0, 0, 1],
            [blocks.count(block) for block in integers],
            [sum(len(f.linear) for f in functions) for functions in (rows, model.objectives)],
            [0, 0],
            [len(model.defined), 0, 0, 0, 0],
        ):
            yield " " + _words(*numbers)

    def segments(self):
        model = self.model
        yield from self.suffixes()
        for defined in model.defined:
            linear, constant, nonlinear = split(defined.value)
            yield f"V{defined.index} {len(linear)} 0"
            yield from (_words(*pair) for pair in sorted((v.index, c) for v, c in linear.items()))
            yield from _tree(total(nonlinear + [constant] * (constant != 0)))
        for row in self.rows:
            yield from (f"C{row.index}", *_tree(row.tree(with_constant=row.partner is not None)))
        for index, logical in enumerate(model.logicals):
            yield from (f"L{index}", *_tree(logical.condition))
        for objective in model.objectives:
            yield from (f"O{objective.index} {int(objective.maximize)}", *_tree(objective.tree(with_constant=True)))
        yield from _pairs("d", [(r.index, r.dual) for r in self.rows if r.dual is not None])
        yield from _pairs("x", [(v.index, v.start) for v in self.variables if v.start is not None])
        if self.rows:
            yield from ("r", *map(self.row_limits, self.rows))
        yield from ("b", *(_limits(v.lower, v.upper) for v in self.variables))
        yield from self.column_counts()
        for letter, functions in (("J", self.rows), ("G", model.objectives)):
            for f in functions:
                yield from _pairs(f"{letter}{f.index} ", [(v.index, c) for v, c in f.linear.items()])

    def row_limits(self, row):
        if (partner := row.partner) is None:
            return _limits(row.lower, row.upper)
        return _words(5, (partner.lower > -INF) + 2 * (partner.upper < INF), partner.index + 1)

    def column_counts(self):
        counts = [0] * len(self.variables)
        for row in self.rows:
            for variable in row.linear:
                counts[variable.index] += 1
        if counts:
            yield from (f"k{len(counts) - 1}", *itertools.accumulate(counts[:-1]))

    def suffixes(self):
        for name, values in self.model.suffixes:
            real = 4 * any(isinstance(value, float) for value in values.values())
            for kind in range(4):
                entries = [(getattr(k, "index", 0), v) for k, v in values.items() if suffix_kind(k) == kind]
                yield from _pairs(f"S{kind + real} ", entries, f" {name}")


def suffix_kind(item):
    return {Var: 0, Row: 1, Logical: 1, Objective: 2, NlModel: 3}[type(item)]
