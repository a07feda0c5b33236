package mosekj.solve.check;

import mosekj.convert.dag.LinearRows;
import mosekj.convert.transform.Problem;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Matrix;

/** Tests a point against the user's own model, with no help from the converter. */
public final class ModelCheck {
  private final Problem problem;
  private final Model model;
  private final TolerantEvaluator evaluator;
  private final Matrix matrix;
  private final double[] x;
  private final Tolerance tolerance;
  private final Violations violations;

  public ModelCheck(
      Problem problem, TolerantEvaluator evaluator, Tolerance tolerance, Violations violations) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.tolerance = tolerance;
    this.violations = violations;
    model = problem.model();
    matrix = LinearRows.matrixOf(model.rows());
    x = evaluator.point();
  }

  public static boolean passes(Problem problem, TolerantEvaluator evaluator, Tolerance tolerance) {
    Violations violations = new Violations();
    ModelCheck check = new ModelCheck(problem, evaluator, tolerance, violations);
    check.variables();
    check.constraints();
    return violations.isEmpty();
  }

  void variables() {
    Columns columns = model.columns();
    for (int j = 0; j < x.length; j++) {
      double amount = Tolerance.outside(x[j], columns.lower()[j], columns.upper()[j]);
      double size = Math.abs(x[j]);
      if (tolerance.isExceeded(amount, size)) {
        String name = model.names().variable(j);
        violations.add("variable bound", name, amount, size, Tolerance.isGross(amount, size));
      }
      double fraction = columns.integer()[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0;
      if (fraction > tolerance.integrality()) {
        String name = model.names().variable(j);
        violations.add("integrality condition", name, fraction, 1, Tolerance.isGross(fraction, 1));
      }
    }
  }

  public void constraints() {
    for (int i = 0; i < model.rows().count(); i++) {
      row(i);
    }
    if (model.logicals().length > 0) {
      logicals();
    }
    SosCheck.run(problem, x, tolerance, violations);
  }

  private void row(int i) {
    Rows rows = model.rows();
    double linear = matrix.dot(i, x);
    int node = rows.expression()[i];
    double body = node == Graph.NONE ? linear : linear + evaluator.get(0).value(node);
    double amount = miss(i, body);
    if (amount <= tolerance.absolute()) {
      return;
    }
    boolean complementary = rows.complement()[i] >= 0;
    double size =
        complementary
            ? 1
            : Math.max(
                Tolerance.largestTerm(matrix, i, x), Double.isFinite(body) ? Math.abs(body) : 0);
    for (int reading = 1; tolerance.isExceeded(amount, size); reading++) {
      if (node == Graph.NONE || reading == evaluator.count()) {
        String kind = complementary ? "complementarity condition" : "row";
        violations.add(kind, model.names().row(i), amount, size, Tolerance.isGross(amount, size));
        return;
      }
      double other = miss(i, linear + evaluator.get(reading).value(node));
      amount = other < amount || Double.isNaN(amount) ? other : amount;
    }
  }

  /** For a complementarity condition, how far one projected step along the body would move. */
  private double miss(int i, double body) {
    int j = model.rows().complement()[i];
    if (j < 0) {
      return Tolerance.outside(body, model.rows().lower()[i], model.rows().upper()[i]);
    }
    Columns columns = model.columns();
    return Math.abs(x[j] - Math.min(Math.max(x[j] - body, columns.lower()[j]), columns.upper()[j]));
  }

  /** Integers count as whole here: a binary at 0.00001 must not switch off "b = 0 implies ...". */
  private void logicals() {
    TolerantEvaluator whole = evaluator.at(Points.withWholeIntegers(model, x));
    Evaluator generous = null;
    for (int i = 0; i < model.logicals().length; i++) {
      if (!holds(whole, i)) {
        if (generous == null) {
          generous = new Evaluator(model, whole.point(), Tolerance.GROSS);
        }
        violations.addFalse("logical constraint", model.names().logical(i), !generous.logical(i));
      }
    }
  }

  private static boolean holds(TolerantEvaluator evaluator, int logical) {
    for (int reading = 0; reading < evaluator.count(); reading++) {
      if (evaluator.get(reading).logical(logical)) {
        return true;
      }
    }
    return false;
  }
}
