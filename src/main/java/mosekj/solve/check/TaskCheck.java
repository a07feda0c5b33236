package mosekj.solve.check;

import mosekj.convert.Conversion;
import mosekj.convert.Origin;
import mosekj.convert.transform.Problem;
import mosekj.task.Task;
import mosekj.task.check.Residuals;
import mosekj.task.check.Residuals.Residual;

/**
 * Names the items of the converted task that a point violates. Nothing found here is gross, since
 * only the user's own model decides whether an answer stands. Items with a missing (NaN) value are
 * passed over.
 */
final class TaskCheck {
  private final Problem problem;
  private final Conversion conversion;
  private final Task task;
  private final Residuals residuals;
  private final String prefix;
  private final Tolerance tolerance;
  private final Violations findings;

  /** The prefix goes before the kind of each item reported. */
  TaskCheck(
      Problem problem, Conversion conversion, double[] x, String prefix, Violations findings) {
    this.problem = problem;
    this.conversion = conversion;
    this.prefix = prefix;
    this.findings = findings;
    task = conversion.task();
    residuals = new Residuals(task, x);
    tolerance = Tolerance.of(problem.options());
  }

  void convertedRows() {
    rows("converted row", 0, problem.model().rows().count());
  }

  void helpers() {
    for (int j = problem.model().columns().count(); j < task.variables().count(); j++) {
      Residual residual = residuals.variable(j, tolerance.integrality());
      if (fails(residual)) {
        report("helper variable", conversion.originOfVariable(j), residual);
      }
    }
    rows("helper row", problem.model().rows().count(), task.constraints().count());
    for (int k = 0; k < task.cones().count(); k++) {
      Residual residual = residuals.cone(k);
      if (fails(residual)) {
        report("cone", conversion.originOfCone(k), residual);
      }
    }
    for (int k = 0; k < task.disjunctions().count(); k++) {
      Residual residual = residuals.disjunction(k);
      if (fails(residual)) {
        report("disjunction", conversion.originOfDisjunction(k), residual);
      }
    }
  }

  private void rows(String kind, int from, int to) {
    for (int i = from; i < to; i++) {
      Residual residual = residuals.row(i);
      if (fails(residual)) {
        report(kind, conversion.originOfRow(i), residual);
      }
    }
  }

  private boolean fails(Residual residual) {
    return !Double.isNaN(residual.amount())
        && tolerance.isExceeded(residual.amount(), residual.size());
  }

  private void report(String kind, Origin origin, Residual residual) {
    String name = "for " + origin.name(problem.model().names());
    findings.add(prefix + kind, name, residual.amount(), residual.size(), false);
  }
}
