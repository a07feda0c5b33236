package mosekj.solve.local;

import mosekj.task.ConeKind;

/**
 * A cone as one inequality: a concave function of its entries, which is at least 0 inside the cone
 * and scales with them.
 */
final class ConeMargin {
  private ConeMargin() {}

  /** How many of the first entries must be kept from going negative, which the margin does not. */
  static int signedEntries(ConeKind kind, int size) {
    return switch (kind) {
      case QUADRATIC, ROTATED -> 0;
      case EXPONENTIAL -> 2;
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
      case QUADRATIC -> {
        slopes[0] = 1;
        yield v[0] - norm(v, 1, slopes);
      }
      case ROTATED -> rotated(v, slopes);
      case EXPONENTIAL -> exponential(v[0], v[1], v[2], slopes);
      case POWER, GEOMETRIC_MEAN -> mean(v, weights, slopes) - norm(v, weights.length, slopes);
    };
  }

  /**
   * a + b − ‖(a − b, √2·z)‖. Unlike √(2ab) − ‖z‖, it is smooth where z passes through 0. It is
   * written so that nothing cancels if a is far larger than b, as in a large square.
   */
  private static double rotated(double[] v, double[] slopes) {
    double squares = 0;
    for (int k = 2; k < v.length; k++) {
      squares += 2 * v[k] * v[k];
    }
    int larger = v[0] > v[1] ? 0 : 1;
    double apart = Math.abs(v[0] - v[1]);
    double norm = Math.sqrt(apart * apart + squares);
    if (norm == 0) {
      slopes[0] = 1;
      slopes[1] = 1;
      return v[0] + v[1];
    }
    double beyond = squares / (norm + apart);
    slopes[larger] = beyond / norm;
    slopes[1 - larger] = 1 + apart / norm;
    for (int k = 2; k < v.length; k++) {
      slopes[k] = -2 * v[k] / norm;
    }
    return 2 * v[1 - larger] - beyond;
  }

  private static double mean(double[] v, double[] weights, double[] slopes) {
    double total = 0;
    double logarithm = 0;
    for (int k = 0; k < weights.length; k++) {
      total += weights[k];
      logarithm += weights[k] * Math.log(Math.max(0, v[k]));
    }
    double mean = Math.exp(logarithm / total);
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
