"""What the generator needs to know of an example."""

from types import SimpleNamespace

import numpy as np
from scipy.optimize import minimize


class Example:
    """`data` is the .mod file's data: lists are sets, dictionaries indexed parameters.

    `build` restates the .mod file for nlbuild. `optimum` finds the reference value from the data alone, by `method`.
    """

    kind: str
    method: str
    data: SimpleNamespace

    @property
    def name(self):
        return type(self).__name__.lower()


def by(keys, *values):
    return dict(zip(keys, values, strict=True))


def table(rows, columns, *lines):
    return {(r, c): v for r, line in zip(rows, lines, strict=True) for c, v in zip(columns, line, strict=True)}


def upto(last):
    return range(1, last + 1)


def item(name, *subscripts):
    """A name as AMPL writes it in .col and .row files."""
    return f"{name}[{','.join(map(repr, subscripts))}]"


def array(parameter):
    """A parameter as a vector or matrix, in the order given."""
    values, first = np.array(list(parameter.values()), float), next(iter(parameter))
    return values.reshape(len({key[0] for key in parameter}), -1) if isinstance(first, tuple) else values


def slsqp(objective, start, equal=(), nonnegative=(), bounds=None):
    """The minimum of a smooth convex problem, or infinity if no feasible point was reached."""
    constraints = [{"type": "eq", "fun": f} for f in equal] + [{"type": "ineq", "fun": f} for f in nonnegative]
    options = {"ftol": 1e-12, "maxiter": 500}
    found = minimize(
        objective, start, method="SLSQP", jac="3-point", bounds=bounds, constraints=constraints, options=options
    )
    feasible = all(abs(f(found.x)) < 1e-7 for f in equal) and all(f(found.x) > -1e-7 for f in nonnegative)
    return found.fun if feasible else np.inf
