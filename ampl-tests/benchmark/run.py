"""Measures the time and memory around a solve, prints tables, and exits with 1 if a target is missed.

docs/performance.md explains the method.
"""

from __future__ import annotations

import argparse
import statistics
import sys
from pathlib import Path

from bench import EVERYDAY, ROOT, Bench

# Times the baseline, and megabytes.
LOAD_TARGETS = {
    "lp": (0.35, 440),
    "lp_binary": (0.35, 440),
    "qp": (2.5, 400),
    "socp": (2.5, 400),
    "indicator": (4, 400),
}
# The same for the other models, with the time of a tiny model taken off.
EVERYDAY_TARGET = (3, 350)
MODELS = [*LOAD_TARGETS, *EVERYDAY, "logpow"]
STARTUP_TARGET, FINISH_TARGET, GROWTH_TARGET = 4, 1, 12
SMALL, LARGE = 0.3, 3
CONVEX_SIZES = {
    "logistic": ("300x10", "2000x30"),
    "portfolio": ("300x10", "2000x30"),
    "entropy": ("300x10", "2000x30"),
    "fisher": ("20x20", "100x50"),
    "loggp": ("50x60", "300x400"),
}
# A convex model may take this many times Clarabel's own time, plus these seconds.
CONVEX_FACTOR, CONVEX_SECONDS = 2, 0.5


class Report:
    def __init__(self):
        self.missed = False

    def table(self, title, *columns):
        print(f"\n{title}\n")
        self.row(*columns)
        print("|---" * len(columns) + "|")

    def row(self, *cells):
        print(f"| {' | '.join(cells)} |", flush=True)

    def against(self, value, target, digits=2):
        self.missed |= value > target
        return f"{value:.{digits}f} ({'**missed**: ' * (value > target)}{target:g})"


def load(bench, report, arguments):
    report.table("Loading", "Model", "Baseline, s", "mosekj, s", "Ratio (target)", "Peak MB (target)")
    for name in filter(LOAD_TARGETS.get, arguments.models):
        model, (ratio, megabytes) = bench.model(name, 1), LOAD_TARGETS[name]
        base, ours = bench.compare(bench.baseline(model), bench.solve(model, "mosek"))
        judged = report.against(ours.seconds / base.seconds, ratio), report.against(ours.megabytes, megabytes, 0)
        report.row(name, f"{base.seconds:.2f}", f"{ours.seconds:.2f}", *judged)


def everyday(bench, report, arguments):
    columns = "Baseline, s", "mosekj, s", "Start-up, s", "Ratio (target)", "Peak MB (target)"
    report.table("Everyday shapes", "Model", *columns)
    (ratio, megabytes), tiny_model = EVERYDAY_TARGET, bench.solve(bench.tiny_model(), "mosek")
    for name in (name for name in arguments.models if name not in LOAD_TARGETS):
        model = bench.model(name, 1)
        base, ours, tiny = bench.compare(bench.baseline(model), bench.solve(model, "mosek"), tiny_model)
        times = (f"{cost.seconds:.2f}" for cost in (base, ours, tiny))
        own = (ours.seconds - tiny.seconds) / base.seconds
        report.row(name, *times, report.against(own, ratio, 1), report.against(ours.megabytes, megabytes, 0))


def startup(bench, report, _):
    report.table("Start-up", "Engine", "Empty main, s", "mosekj, s", "Ratio (target)")
    for engine in ("highs", "mosek"):
        empty, ours = bench.compare(bench.empty_java(), bench.solve(bench.tiny_model(), engine), repeat=5)
        ratio = report.against(ours.seconds / empty.seconds, STARTUP_TARGET)
        report.row(engine, f"{empty.seconds:.3f}", f"{ours.seconds:.3f}", ratio)


def finish(bench, report, _):
    report.table("After the solve", "Model", "Read, s", "Undo and check, s", "Write, s", "Ratio to reading (target)")
    runs = [bench.phases(bench.model("lp_slack", 1)) for _ in range(bench.runs)]
    read, check, write = map(statistics.median, zip(*runs))
    ratio = report.against((check + write) / read, FINISH_TARGET)
    report.row("lp_slack", f"{read:.2f}", f"{check:.2f}", f"{write:.2f}", ratio)


def growth(bench, report, arguments):
    sizes = f"Scale {SMALL}", f"Scale {LARGE}"
    report.table("Growth", "Model", *sizes, "Time grows by (target)", "Memory grows by (target)")
    for name in arguments.models:
        small, large = bench.compare(*(bench.solve(bench.model(name, scale), "mosek") for scale in (SMALL, LARGE)))
        costs = (f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB" for cost in (small, large))
        factors = large.seconds / small.seconds, large.megabytes / small.megabytes
        report.row(name, *costs, *(report.against(factor, GROWTH_TARGET, 1) for factor in factors))


def convex(bench, report, arguments):
    if arguments.convex:
        models = [bench.copy(model) for model in sorted(arguments.convex.glob("*.nl"))]
    else:
        models = [bench.convex_model(f"{kind}_{size}") for kind, sizes in CONVEX_SIZES.items() for size in sizes]
    report.table("Convex models without MOSEK", "Model", "Clarabel alone, s", "mosekj, s (target)")
    for model in models:
        own = statistics.median(bench.clarabel_seconds(model) for _ in range(bench.runs))
        (ours,) = bench.compare(bench.solve(model, "auto"))
        target = round(CONVEX_FACTOR * own + CONVEX_SECONDS, 2)
        report.row(model.stem, f"{own:.3f}", report.against(ours.seconds, target))


def main():
    parts = {part.__name__: part for part in (load, everyday, startup, finish, growth, convex)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--models", nargs="+", choices=MODELS, default=MODELS)
    parser.add_argument("--convex", type=Path, help="a folder of .nl files to take for the part convex")
    parser.add_argument("--runs", type=int, default=7, help="runs behind each median (default: 7)")
    parser.add_argument("--folder", type=Path, default=ROOT / "target" / "benchmark", help="where the models are kept")
    arguments = parser.parse_args()
    if arguments.runs < 1:
        parser.error("--runs must be at least 1")
    if arguments.convex and not any(arguments.convex.glob("*.nl")):
        parser.error(f"{arguments.convex} holds no .nl files")
    bench, report = Bench(arguments.folder, arguments.runs), Report()
    for name in arguments.parts:
        parts[name](bench, report, arguments)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
