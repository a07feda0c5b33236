"""Solves the portfolio for several limits on risk, and draws the returns and duals in frontier.svg."""

import matplotlib.pyplot as plt
import pyomo.environ as pyo

from portfolio import model

model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
solver = pyo.SolverFactory("asl:mosekj")

points = []
for limit in [4, 6, 8, 11, 14, 18, 22]:
    model.limit = limit
    pyo.assert_optimal_termination(solver.solve(model))
    points.append((limit, pyo.value(model.Return), model.dual[model.Risk]))

print("limit  return   dual")
for limit, best, dual in points:
    print(f"{limit:5}  {best:6.3f}  {dual:5.3f}")

# Text stays text, and the same answers give the same file.
plt.rcParams |= {"svg.fonttype": "none", "svg.hashsalt": "frontier"}
figure, axes = plt.subplots(figsize=(6.4, 3.6), layout="constrained")
limits, returns, _ = zip(*points)
(dots,) = axes.plot(limits, returns, "o", color="#1f5f9e", zorder=3)
for limit, best, dual in points:
    (slope,) = axes.plot([limit - 0.7, limit + 0.7], [best - 0.7 * dual, best + 0.7 * dual], color="#b3400f")
    axes.annotate(f"{dual:.2f}", (limit, best), (5, -13), textcoords="offset points", color="#b3400f")
axes.legend([dots, slope], ["best return", "dual of Risk, drawn as a slope"], loc="lower right", frameon=False)
axes.set(xlabel="limit on risk (standard deviation, %)", ylabel="net return, %", xticks=limits, xlim=(2.5, 24))
axes.spines[["top", "right"]].set_visible(False)
figure.savefig("frontier.svg", metadata={"Date": None, "Creator": None})
