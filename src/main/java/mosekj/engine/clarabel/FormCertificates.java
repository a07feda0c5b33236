package mosekj.engine.clarabel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tests Clarabel's certificates. Its own test is in absolute terms, and so calls a task infeasible
 * whose points are all large, such as t ≥ exp(25). Here every sum that should vanish must do so
 * relative to its own terms. An interior-point method leaves noise where a certificate has zeros,
 * so the smallest entries are dropped, at one level after another, until the test passes.
 */
final class FormCertificates {
  private static final double[] NOISE_LEVELS = {1e-15, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2};
  private static final double TOLERANCE = 1e-7;

  /** The sum that makes the proof must stand out from the errors of the others by this factor. */
  private static final double MARGIN = 10;

  private static final double ROUNDING = 1e-14;

  private FormCertificates() {}

  /** Multipliers in the dual cones with F'z = 0 and offset'z < 0, made from z; null if none are. */
  static double @Nullable [] ofInfeasibility(ConicForm form, double[] z) {
    double[] origin = form.origin();
    double[] weight = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      double largest = form.largestCoefficient(i);
      weight[i] = largest > 0 ? largest : Math.abs(form.value(i, origin));
    }
    for (double level : NOISE_LEVELS) {
      double[] cleaned = withoutNoise(z, weight, level);
      if (provesInfeasible(form, cleaned, origin)) {
        return cleaned;
      }
    }
    return null;
  }

  /** A direction with Fd in the cones, Qd = 0 and cost'd < 0, made from d; null if none is. */
  static double @Nullable [] ofUnboundedness(ConicForm form, double[] d) {
    double[] weight = new double[d.length];
    Arrays.fill(weight, 1);
    for (double level : NOISE_LEVELS) {
      double[] cleaned = withoutNoise(d, weight, level);
      if (isImprovingRay(form, cleaned)) {
        return cleaned;
      }
    }
    return null;
  }

  private static boolean provesInfeasible(ConicForm form, double[] z, double[] origin) {
    for (int k = 0; k < form.cone().length; k++) {
      int from = form.start()[k];
      if (!form.cone()[k].dualContains(z, from, form.start()[k + 1], form.alpha()[k], TOLERANCE)) {
        return false;
      }
    }
    double[] sum = new double[form.columns()];
    form.linear().subtractTransposed(z, sum);
    return standsOut(z, form, origin, largestShare(form, sum, form.dualTermSizes(z)));
  }

  private static boolean standsOut(double[] z, ConicForm form, double[] origin, double error) {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < z.length; i++) {
      double term = z[i] * form.value(i, origin);
      sum += term;
      size += Math.abs(term);
    }
    return isClearlyNegative(sum, size, error);
  }

  private static boolean isImprovingRay(ConicForm form, double[] d) {
    double[] curvature = new double[d.length];
    form.goal().quadratic().addProduct(d, curvature);
    double error = largestShare(form, curvature, form.curvatureTermSizes(d));
    double[] change = new double[form.rows()];
    for (int i = 0; i < change.length; i++) {
      double rate = form.linear().dot(i, d);
      double share = rate == 0 ? 0 : Math.abs(rate) / form.termSize(i, d);
      change[i] = share <= TOLERANCE ? 0 : rate;
    }
    for (int k = 0; k < form.cone().length; k++) {
      int from = form.start()[k];
      if (!form.cone()[k].contains(change, from, form.start()[k + 1], form.alpha()[k], TOLERANCE)) {
        return false;
      }
    }
    double slope = 0;
    double size = 0;
    for (int j = 0; j < d.length; j++) {
      slope += form.goal().cost()[j] * d[j];
      size += Math.abs(form.goal().cost()[j] * d[j]);
    }
    return isClearlyNegative(slope, size, error);
  }

  private static boolean isClearlyNegative(double sum, double size, double error) {
    return error <= TOLERANCE && -sum > MARGIN * (error + ROUNDING) * size;
  }

  /** The largest ratio of a sum to the size of its terms, over the variables that are not fixed. */
  private static double largestShare(ConicForm form, double[] sum, double[] size) {
    double largest = 0;
    for (int j = 0; j < sum.length; j++) {
      if (!form.isFixed(j) && sum[j] != 0) {
        largest = Math.max(largest, Math.abs(sum[j]) / size[j]);
      }
    }
    return largest;
  }

  private static double[] withoutNoise(double[] values, double[] weight, double level) {
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      largest = Math.max(largest, Math.abs(values[i]) * weight[i]);
    }
    double[] cleaned = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      boolean noise = weight[i] > 0 && Math.abs(values[i]) * weight[i] < level * largest;
      cleaned[i] = noise ? 0 : values[i];
    }
    return cleaned;
  }
}
