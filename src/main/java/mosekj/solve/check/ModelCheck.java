package mosekj.solve.check;

import mosekj.convert.dag.LinearRows;
import mosekj.convert.transform.Problem;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Matrix;
import mosekj.task.check.Residuals;

/** Tests a point against the user's own model, with no help from the converter. */
public final class ModelCheck {
  private static final double HAIR = 1e-12;

  private final Problem problem;
  private final Model model;
  private final TolerantEvaluator evaluator;
  private final Yardstick yardstick;
  private final Matrix matrix;
  private final double[] x;
  private final Tolerance tolerance;
  private final Violations violations;

  public ModelCheck(
      Problem problem, Yardstick yardstick, Tolerance tolerance, Violations violations) {
    this.problem = problem;
    this.yardstick = yardstick;
    evaluator = yardstick.evaluator();
    this.tolerance = tolerance;
    this.violations = violations;
    model = problem.model();
    matrix = LinearRows.matrixOf(model.rows());
    x = evaluator.point();
  }

  public static boolean passes(Problem problem, Yardstick yardstick, Tolerance tolerance) {
    Violations violations = new Violations();
    ModelCheck check = new ModelCheck(problem, yardstick, tolerance, violations);
    check.variables();
    check.constraints();
    return violations.isEmpty();
  }

  void variables() {
    Columns columns = model.columns();
    for (int j = 0; j < x.length; j++) {
      double amount = Residuals.outside(x[j], columns.lower()[j], columns.upper()[j]);
      double size = Math.abs(x[j]);
      boolean gross = !(amount <= 0) && yardstick.isGrossForBound(j, amount);
      if (!(amount <= 0) && tolerance.fails(amount, size, gross)) {
        violations.add("variable bound", model.names().variable(j), amount, size, gross);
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
    // Far below any tolerance, and the common case at a vertex.
    if (amount <= 0 || amount <= Math.min(tolerance.absolute(), HAIR * Math.abs(linear))) {
      return;
    }
    for (int reading = 1; fails(i, body, amount); reading++) {
      if (node == Graph.NONE || reading == evaluator.count()) {
        boolean complementary = rows.complement()[i] >= 0;
        String kind = complementary ? "complementarity condition" : "row";
        violations.add(kind, model.names().row(i), amount, size(i, body), isGross(i, body, amount));
        return;
      }
      double other = linear + evaluator.get(reading).value(node);
      if (miss(i, other) < amount || Double.isNaN(amount)) {
        body = other;
        amount = miss(i, other);
      }
    }
  }

  private boolean fails(int i, double body, double amount) {
    return !(amount <= 0) && tolerance.fails(amount, size(i, body), isGross(i, body, amount));
  }

  private double size(int i, double body) {
    return model.rows().complement()[i] >= 0 ? 1 : yardstick.sizeOfRow(i, body);
  }

  private boolean isGross(int i, double body, double amount) {
    return model.rows().complement()[i] >= 0
        ? Tolerance.isGross(amount, 1)
        : yardstick.isGrossForRow(i, body, amount);
  }

  private double miss(int i, double body) {
    return miss(model, x, i, body);
  }

  /** For a complementarity condition, how far one projected step along the body would move. */
  static double miss(Model model, double[] x, int i, double body) {
    int j = model.rows().complement()[i];
    if (j < 0) {
      return Residuals.outside(body, model.rows().lower()[i], model.rows().upper()[i]);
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
          generous = new Evaluator(model, whole.point(), Yardstick.GROSS);
        }
        violations.addFalse("logical constraint", model.names().logical(i), !generous.logical(i));
      }
    }
  }

  static boolean holds(TolerantEvaluator evaluator, int logical) {
    for (int reading = 0; reading < evaluator.count(); reading++) {
      if (evaluator.get(reading).logical(logical)) {
        return true;
      }
    }
    return false;
  }
}
