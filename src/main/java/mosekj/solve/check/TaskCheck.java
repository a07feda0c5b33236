package mosekj.solve.check;

import mosekj.convert.Conversion;
import mosekj.convert.Origin;
import mosekj.convert.transform.Problem;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.derive.FixedTask;

/**
 * Tests a point against the converted task. Nothing found here is gross, since only the user's own
 * model decides whether an answer stands. Items with a missing (NaN) value are passed over.
 */
final class TaskCheck {
  private final Problem problem;
  private final Conversion conversion;
  private final Task task;
  private final double[] x;
  private final String prefix;
  private final Tolerance tolerance;
  private final Violations findings;

  /** The prefix goes before the kind of each item reported. */
  TaskCheck(
      Problem problem, Conversion conversion, double[] x, String prefix, Violations findings) {
    this.problem = problem;
    this.conversion = conversion;
    this.x = x;
    this.prefix = prefix;
    this.findings = findings;
    task = conversion.task();
    tolerance = Tolerance.of(problem.options());
  }

  void convertedRows() {
    rows("converted row", 0, problem.model().rows().count());
  }

  void helpers() {
    Variables variables = task.variables();
    for (int j = problem.model().columns().count(); j < variables.count(); j++) {
      double amount = Tolerance.outside(x[j], variables.lower()[j], variables.upper()[j]);
      double fraction = variables.integer()[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0;
      amount = fraction > tolerance.integrality() ? Math.max(amount, fraction) : amount;
      if (fails(amount, Math.abs(x[j]))) {
        report("helper variable", conversion.originOfVariable(j), amount, Math.abs(x[j]));
      }
    }
    rows("helper row", problem.model().rows().count(), task.constraints().count());
    for (int k = 0; k < task.cones().count(); k++) {
      cone(k);
    }
    Disjunctions all = task.disjunctions();
    for (int k = 0; k < all.count(); k++) {
      double amount = FixedTask.violation(all, FixedTask.bestTerm(all, k, x), x);
      if (fails(amount, 1)) {
        report("disjunction", conversion.originOfDisjunction(k), amount, 1);
      }
    }
  }

  private void rows(String kind, int from, int to) {
    Constraints rows = task.constraints();
    Matrix matrix = rows.linear();
    double[] quadratic = new double[rows.count()];
    for (int k = 0; k < rows.quadratic().size(); k++) {
      Quadratic form = rows.quadratic();
      quadratic[rows.quadraticRow()[k]] +=
          form.monomialCoefficient(k) * x[form.first()[k]] * x[form.second()[k]];
    }
    for (int i = from; i < to; i++) {
      double size = Math.max(Math.abs(quadratic[i]), Tolerance.largestTerm(matrix, i, x));
      double body = matrix.dot(i, x) + quadratic[i];
      double amount = Tolerance.outside(body, rows.lower()[i], rows.upper()[i]);
      if (fails(amount, size)) {
        report(kind, conversion.originOfRow(i), amount, size);
      }
    }
  }

  private void cone(int k) {
    Cones cones = task.cones();
    int first = cones.start()[k];
    double[] values = new double[cones.size(k)];
    double size = 0;
    for (int r = 0; r < values.length; r++) {
      values[r] = cones.linear().dot(first + r, x) + cones.offset()[first + r];
      size = Math.max(size, Math.abs(values[r]));
    }
    double amount = ConeViolation.of(cones.kind()[k], values, cones.leftWeights(k));
    if (fails(amount, size)) {
      report("cone", conversion.originOfCone(k), amount, size);
    }
  }

  private boolean fails(double amount, double size) {
    return !Double.isNaN(amount) && tolerance.isExceeded(amount, size);
  }

  private void report(String kind, Origin origin, double amount, double size) {
    String name = "for " + origin.name(problem.model().names());
    findings.add(prefix + kind, name, amount, size, false);
  }
}
