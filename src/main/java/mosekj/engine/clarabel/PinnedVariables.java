package mosekj.engine.clarabel;

import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * Variables that linear rows of one free variable hold to a single value, as 0 ≤ x ≤ My does once y
 * is fixed at 0. Left to an interior-point method, x would be only nearly 0, and the multipliers of
 * its two rows arbitrarily large. So x is fixed, and the row that it presses on gets its multiplier
 * afterwards.
 */
final class PinnedVariables {
  private static final int NONE = -1;

  /** For each variable, its tightest limit from one side, with the row and coefficient of it. */
  private record Side(int sign, double[] limit, int[] row, double[] coefficient) {
    Side(int sign, int columns) {
      this(sign, new double[columns], new int[columns], new double[columns]);
      Arrays.fill(limit, sign * Double.NEGATIVE_INFINITY);
    }

    void tighten(int column, double value, int byRow, double withCoefficient) {
      if (sign * value > sign * limit[column]) {
        limit[column] = value;
        row[column] = byRow;
        coefficient[column] = withCoefficient;
      }
    }
  }

  private final ConicForm form;
  private final Side lower;
  private final Side upper;

  PinnedVariables(ConicForm given) {
    lower = new Side(1, given.columns());
    upper = new Side(-1, given.columns());
    double[] origin = given.origin();
    for (int k = 0; k < given.cone().length; k++) {
      int row = given.start()[k];
      int term = given.cone()[k].isLinear() ? onlyFreeTerm(given, row) : NONE;
      if (term != NONE) {
        int column = given.linear().column()[term];
        double coefficient = given.linear().value()[term];
        double limit = 0.0 - given.value(row, origin) / coefficient;
        (coefficient > 0 ? lower : upper).tighten(column, limit, row, coefficient);
        if (given.cone()[k] == FormCone.ZERO) {
          (coefficient > 0 ? upper : lower).tighten(column, limit, row, coefficient);
        }
      }
    }
    double[] fixed = given.fixed().clone();
    for (int j = 0; j < fixed.length; j++) {
      fixed[j] = isPinned(j) ? lower.limit()[j] : fixed[j];
    }
    form = given.withFixed(fixed);
  }

  /** The given form, with these variables fixed too. */
  ConicForm form() {
    return form;
  }

  /** Changes z so that F'z equals the gradient in these variables too. Uses up the gradient. */
  void completeMultipliers(double[] z, double[] gradient) {
    form.linear().subtractTransposed(z, gradient);
    for (int j = 0; j < gradient.length; j++) {
      if (isPinned(j)) {
        Side pressed = gradient[j] > 0 ? lower : upper;
        z[pressed.row()[j]] += gradient[j] / pressed.coefficient()[j];
      }
    }
  }

  private boolean isPinned(int column) {
    return lower.limit()[column] == upper.limit()[column];
  }

  private static int onlyFreeTerm(ConicForm form, int row) {
    Matrix f = form.linear();
    int found = NONE;
    for (int k = f.start()[row]; k < f.start()[row + 1]; k++) {
      if (!form.isFixed(f.column()[k])) {
        if (found != NONE) {
          return NONE;
        }
        found = k;
      }
    }
    return found;
  }
}
