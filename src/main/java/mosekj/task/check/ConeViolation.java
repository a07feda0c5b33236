package mosekj.task.check;

import mosekj.task.ConeKind;

/** How far some coordinates of a point must move to enter a cone; at most 0 inside it. */
public final class ConeViolation {
  private ConeViolation() {}

  /** The weights are those of the left side, and count only for power cones and means. */
  public static double of(ConeKind kind, double[] v, double[] weights) {
    return switch (kind) {
      case QUADRATIC -> norm(v, 1) - v[0];
      case ROTATED -> (Math.hypot(v[0] - v[1], Math.sqrt(2) * norm(v, 2)) - v[0] - v[1]) / 2;
      case EXPONENTIAL -> exponential(v[0], v[1], v[2]);
      case POWER, GEOMETRIC_MEAN -> mean(v, weights);
    };
  }

  private static double norm(double[] v, int from) {
    double sum = 0;
    for (int k = from; k < v.length; k++) {
      sum += v[k] * v[k];
    }
    return Math.sqrt(sum);
  }

  /** The least of raising a, lowering c, and going to the face b = 0. */
  private static double exponential(double a, double b, double c) {
    double toFace = Math.max(Math.abs(b), Math.max(-a, c));
    if (b <= 0) {
      return toFace;
    }
    double raise = Math.min(toFace, b * Math.exp(c / b) - a);
    return a > 0 ? Math.min(raise, c - b * Math.log(a / b)) : raise;
  }

  private static double mean(double[] v, double[] weights) {
    double total = 0;
    double logarithm = 0;
    double negative = 0;
    for (int left = 0; left < weights.length; left++) {
      total += weights[left];
      logarithm += weights[left] * Math.log(Math.max(v[left], 0));
      negative = Math.max(negative, -v[left]);
    }
    return Math.max(negative, norm(v, weights.length) - Math.exp(logarithm / total));
  }
}
