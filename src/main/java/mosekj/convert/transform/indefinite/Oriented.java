package mosekj.convert.transform.indefinite;

import java.util.Arrays;
import mosekj.convert.analysis.Side;
import mosekj.linalg.Factorization;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;

/**
 * A form of the model times the sign with which it ought to be convex.
 *
 * @param form with the sign multiplied in
 */
record Oriented(Form form, int sign) {
  /** A form that needs a smaller share is convex to the rules as it is. */
  private static final double LEAST_SHARE = 1e-10;

  /** A share is found within this factor. */
  private static final double PRECISION = 1.25;

  /** Where the model needs both sides, the form's own diagonal decides. */
  static Oriented of(Form form, Side side) {
    boolean negative =
        side == Side.BOTH ? Arrays.stream(diagonal(form)).sum() < 0 : side == Side.BELOW;
    if (!negative) {
      return new Oriented(form, 1);
    }
    SymmetricMatrix matrix = form.matrix();
    double[] negated = Arrays.stream(matrix.value()).map(value -> -value).toArray();
    return new Oriented(
        new Form(form.leaves(), new SymmetricMatrix(matrix.first(), matrix.second(), negated)), -1);
  }

  double[] diagonal() {
    return diagonal(form);
  }

  /**
   * The share by which the diagonal must grow for the form to be convex: 0 if it is convex, and
   * infinite if the most is not enough. No change of the variables' units changes it.
   */
  double missingShare(double most) {
    if (form.isConvex()) {
      return 0;
    }
    if (Factorization.of(form, most) == null) {
      return Double.POSITIVE_INFINITY;
    }
    double enough = most;
    double tooLittle = LEAST_SHARE;
    while (enough > PRECISION * tooLittle) {
      double middle = Math.sqrt(enough * tooLittle);
      if (Factorization.of(form, middle) == null) {
        tooLittle = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  private static double[] diagonal(Form form) {
    SymmetricMatrix matrix = form.matrix();
    double[] diagonal = new double[form.leaves().length];
    for (int k = 0; k < matrix.size(); k++) {
      if (matrix.first()[k] == matrix.second()[k]) {
        diagonal[matrix.first()[k]] = matrix.value()[k];
      }
    }
    return diagonal;
  }
}
