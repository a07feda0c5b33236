package mosekj.task.check;

import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/** How far a point is from meeting each bound, row, cone and disjunction of a task. */
public final class Residuals {
  /**
   * The violation of one item.
   *
   * @param amount at most 0 if the item holds; NaN if a value is missing
   * @param size that of the item's terms, for a relative tolerance
   */
  public record Residual(double amount, double size) {}

  private final Task task;
  private final double[] x;

  /** For each row, the value of its quadratic terms. */
  private final double[] quadratic;

  public Residuals(Task task, double[] x) {
    this.task = task;
    this.x = x;
    Constraints rows = task.constraints();
    Quadratic form = rows.quadratic();
    quadratic = new double[rows.count()];
    for (int k = 0; k < form.size(); k++) {
      quadratic[rows.quadraticRow()[k]] +=
          form.monomialCoefficient(k) * x[form.first()[k]] * x[form.second()[k]];
    }
  }

  /** Of its bounds, and of its integrality where that is off by more than the tolerance. */
  public Residual variable(int j, double integralityTolerance) {
    Variables variables = task.variables();
    double amount = outside(x[j], variables.lower()[j], variables.upper()[j]);
    double fraction = variables.integer()[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0;
    return new Residual(
        fraction > integralityTolerance ? Math.max(amount, fraction) : amount, Math.abs(x[j]));
  }

  public Residual row(int i) {
    Constraints rows = task.constraints();
    double body = rows.linear().dot(i, x) + quadratic[i];
    return new Residual(
        outside(body, rows.lower()[i], rows.upper()[i]),
        Math.max(Math.abs(quadratic[i]), largestTerm(rows.linear(), i, x)));
  }

  public Residual cone(int k) {
    Cones cones = task.cones();
    int first = cones.start()[k];
    double[] values = new double[cones.size(k)];
    double size = 0;
    for (int r = 0; r < values.length; r++) {
      values[r] = cones.linear().dot(first + r, x) + cones.offset()[first + r];
      size = Math.max(size, Math.abs(values[r]));
    }
    return new Residual(ConeViolation.of(cones.kind()[k], values, cones.leftWeights(k)), size);
  }

  /** That of its least violated term. */
  public Residual disjunction(int k) {
    Disjunctions all = task.disjunctions();
    return new Residual(termViolation(all, bestTerm(all, k, x), x), 1);
  }

  /** The term of a disjunction that the point violates least. */
  public static int bestTerm(Disjunctions all, int disjunction, double[] x) {
    int best = all.termStart()[disjunction];
    double least = termViolation(all, best, x);
    for (int term = best + 1; term < all.termStart()[disjunction + 1]; term++) {
      double violation = termViolation(all, term, x);
      if (violation < least) {
        best = term;
        least = violation;
      }
    }
    return best;
  }

  /** How far a value lies outside an interval: at most 0 inside, NaN unless it is finite. */
  public static double outside(double value, double lower, double upper) {
    return Double.isFinite(value) ? Math.max(lower - value, value - upper) : Double.NaN;
  }

  public static double largestTerm(Matrix matrix, int row, double[] x) {
    double largest = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(matrix.value()[k] * x[matrix.column()[k]]));
    }
    return largest;
  }

  private static double termViolation(Disjunctions all, int term, double[] x) {
    double worst = 0;
    for (int row = all.rowStart()[term]; row < all.rowStart()[term + 1]; row++) {
      double value = all.linear().dot(row, x) + all.offset()[row];
      worst = Math.max(worst, all.equality()[row] ? Math.abs(value) : value);
    }
    return worst;
  }
}
