"""The model of docs/tutorial.md: ../portfolio.mod in Pyomo. Run it to write portfolio.nl."""

import pyomo.environ as pyo

ASSETS = ["bonds", "utilities", "banks", "mining", "software"]
MEAN = dict(zip(ASSETS, [3, 5.5, 7, 8.5, 11]))
TABLE = [
    [16, 6, 2, -4, -3],
    [6, 81, 30, 18, 21],
    [2, 30, 196, 55, 70],
    [-4, 18, 55, 324, 64],
    [-3, 21, 70, 64, 484],
]
COVARIANCE = {(a, b): entry for a, row in zip(ASSETS, TABLE) for b, entry in zip(ASSETS, row)}
IMPACT = 2

model = pyo.ConcreteModel()
model.limit = pyo.Param(initialize=8, mutable=True)
model.Hold = Hold = pyo.Var(ASSETS, bounds=(0, None))

gain = sum(MEAN[a] * Hold[a] - IMPACT * Hold[a] ** 1.5 for a in ASSETS)
variance = sum(COVARIANCE[a, b] * Hold[a] * Hold[b] for a in ASSETS for b in ASSETS)

model.Return = pyo.Objective(expr=gain, sense=pyo.maximize)
model.Risk = pyo.Constraint(expr=pyo.sqrt(variance) <= model.limit)
model.Budget = pyo.Constraint(expr=sum(Hold[a] for a in ASSETS) == 1)


def write(stub):
    """Writes STUB.nl, and the names in STUB.col and STUB.row."""
    model.write(f"{stub}.nl", io_options={"symbolic_solver_labels": True})


if __name__ == "__main__":
    write("portfolio")
