"""Expressions for nlbuild: Python's operators and the functions below make .nl expression trees, unsimplified."""

from __future__ import annotations

PLUS, MINUS, TIMES, DIVIDE, MOD, POWER, NEGATE, SUM, PIECEWISE = 0, 1, 2, 3, 4, 5, 16, 54, 64
LT, LE, EQ, GE, GT, NE = 22, 23, 24, 28, 29, 30
COUNTED = {11, 12, 54, 59, 60, 70, 71, 74, 75}


def _method(code):
    return lambda self, other: Expr(code, self, other)


def _reflected(code):
    return lambda self, other: Expr(code, other, self)


class Expr:
    """An operator, by its .nl code, on expressions and numbers. `&`, `|` and `~` are and, or and not."""

    def __init__(self, code, *args):
        self.code, self.args = code, args

    __add__, __radd__ = _method(PLUS), _reflected(PLUS)
    __sub__, __rsub__ = _method(MINUS), _reflected(MINUS)
    __mul__, __rmul__ = _method(TIMES), _reflected(TIMES)
    __truediv__, __rtruediv__ = _method(DIVIDE), _reflected(DIVIDE)
    __mod__, __rmod__ = _method(MOD), _reflected(MOD)
    __pow__, __rpow__ = _method(POWER), _reflected(POWER)
    __lt__, __le__, __eq__, __ge__, __gt__, __ne__ = map(_method, (LT, LE, EQ, GE, GT, NE))
    __or__, __and__ = _method(20), _method(21)
    __hash__ = object.__hash__

    def __neg__(self):
        return Expr(NEGATE, self)

    def __abs__(self):
        return Expr(15, self)

    def __invert__(self):
        return Expr(34, self)

    def __bool__(self):
        raise TypeError("an expression has no truth value: use &, | and ~, or row(body, lower, upper) for a range")


class Var(Expr):
    """`index` is its place in the .nl file, known once the model is written."""

    def __init__(self, name, lower, upper, integer, start):
        super().__init__("v")
        self.name, self.lower, self.upper, self.integer, self.start = name, lower, upper, integer, start
        self.index = None


class Defined(Expr):
    """A defined variable: a named subexpression that the file holds once."""

    def __init__(self, value):
        super().__init__("v")
        self.value, self.index = value, None


def _function(code):
    return lambda *args: Expr(code, *args)


def _over(code):
    """A function of any number of arguments, given one by one or as one iterable."""
    return lambda *args: Expr(code, *(args[0] if len(args) == 1 and hasattr(args[0], "__iter__") else args))


floor, ceil, tanh, tan, sqrt, sinh, sin, log10, log, exp, cosh, cos, atan, logistic = map(
    _function, (13, 14, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 49, 79)
)
less, div, round_to, trunc, signpow, iff, if_then_else = map(_function, (6, 55, 57, 58, 80, 73, 35))
minimum, maximum, count, forall, exists, alldiff = map(_over, (11, 12, 59, 70, 71, 74))


def total(terms):
    """A sum as AMPL writes it: a list operator only from three terms on."""
    terms = list(terms) or [0]
    return terms[0] if len(terms) == 1 else Expr(PLUS if len(terms) == 2 else SUM, *terms)


def implies(condition, then, otherwise=1):
    return Expr(72, condition, then, otherwise)


def numberof(value, candidates):
    return Expr(60, value, *candidates)


def atleast(number, conditions):
    return Expr(62, number, count(conditions))


def atmost(number, conditions):
    return Expr(63, number, count(conditions))


def exactly(number, conditions):
    return Expr(66, number, count(conditions))


def piecewise(breakpoints, slopes, variable):
    """AMPL's <<breakpoints; slopes>> variable."""
    numbers = [n for pair in zip(slopes, breakpoints) for n in pair]
    return Expr(PIECEWISE, *numbers, slopes[-1], variable)


def split(expression):
    """(coefficients by variable, constant, nonlinear terms) whose sum is the expression."""
    linear, constant, nonlinear, pending = {}, 0.0, [], [(1.0, expression)]
    while pending:
        scale, node = pending.pop()
        if not isinstance(node, Expr):
            constant += scale * node
        elif isinstance(node, Var):
            linear[node] = linear.get(node, 0.0) + scale
        elif parts := _weighted_parts(node):
            pending += [(scale * weight, part) for weight, part in reversed(parts)]
        else:
            nonlinear.append(node if scale == 1 else -node if scale == -1 else scale * node)
    return linear, constant, nonlinear


def _weighted_parts(node):
    """The node as a list of (weight, argument), if it is such a sum."""
    args, number = node.args, [not isinstance(a, Expr) for a in node.args]
    if node.code in (PLUS, SUM):
        return [(1, a) for a in args]
    if node.code == MINUS:
        return [(1, args[0]), (-1, args[1])]
    if node.code == NEGATE:
        return [(-1, args[0])]
    if node.code == TIMES and any(number):
        return [args if number[0] else args[::-1]]
    if node.code == DIVIDE and number[1]:
        return [(1 / args[1], args[0])]
    return None


def prefix_order(expression):
    """Every node and number, as the file lists them."""
    pending = [expression]
    while pending:
        yield (node := pending.pop())
        if isinstance(node, Expr):
            pending += reversed(node.args)


def variables_in(expression):
    """Also those reached through defined variables."""
    found = set()
    for node in prefix_order(expression):
        if isinstance(node, Var):
            found.add(node)
        elif isinstance(node, Defined):
            found |= variables_in(node.value)
    return found
