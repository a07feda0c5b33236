package mosekj.solve.local;

import mosekj.task.ConeKind;

/**
 * A cone as one inequality: a concave function of its entries, which is at least 0 inside the cone
 * and scales with them. It presumes that the entries on the cone's left side are not negative.
 */
final class ConeMargin {
  private ConeMargin() {}

  /** How many of the first entries may not be negative. */
  static int leftSide(ConeKind kind, int size) {
    return switch (kind) {
      case QUADRATIC -> 1;
      case ROTATED, EXPONENTIAL -> 2;
      case POWER, GEOMETRIC_MEAN -> size - 1;
    };
  }

  /**
   * The margin of the entries v.
   *
   * @param weights those of the left side of a power cone or a mean
   * @param slopes zeros, which become the gradient; on an edge of the cone some remain
   */
  static double of(ConeKind kind, double[] v, double[] weights, double[] slopes) {
    return switch (kind) {
      case QUADRATIC -> mean(v, new double[] {1}, 1, slopes) - norm(v, 1, slopes);
      case ROTATED -> mean(v, new double[] {1, 1}, Math.sqrt(2), slopes) - norm(v, 2, slopes);
      case EXPONENTIAL -> exponential(v[0], v[1], v[2], slopes);
      case POWER, GEOMETRIC_MEAN -> mean(v, weights, 1, slopes) - norm(v, weights.length, slopes);
    };
  }

  private static double mean(double[] v, double[] weights, double factor, double[] slopes) {
    double total = 0;
    double logarithm = 0;
    for (int k = 0; k < weights.length; k++) {
      total += weights[k];
      logarithm += weights[k] * Math.log(Math.max(0, v[k]));
    }
    double mean = factor * Math.exp(logarithm / total);
    for (int k = 0; k < weights.length && mean > 0; k++) {
      slopes[k] = weights[k] / total * mean / v[k];
    }
    return mean;
  }

  private static double norm(double[] v, int from, double[] slopes) {
    double squares = 0;
    for (int k = from; k < v.length; k++) {
      squares += v[k] * v[k];
    }
    double norm = Math.sqrt(squares);
    for (int k = from; k < v.length && norm > 0; k++) {
      slopes[k] = -v[k] / norm;
    }
    return norm;
  }

  private static double exponential(double a, double b, double c, double[] slopes) {
    if (a > 0 && b > 0) {
      double logarithm = Math.log(a / b);
      slopes[0] = b / a;
      slopes[1] = logarithm - 1;
      slopes[2] = -1;
      return b * logarithm - c;
    }
    // With a or b at 0, the cone holds only its face b = 0, c ≤ 0.
    slopes[b > Math.max(0, c) ? 1 : 2] = -1;
    return -Math.max(b > 0 ? b : c, c);
  }
}
