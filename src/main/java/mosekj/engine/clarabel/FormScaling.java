package mosekj.engine.clarabel;

import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * Units in which Clarabel sees a form: its variable j is (x[j] - centre[j]) / unit[j], and row i is
 * multiplied by rowFactor[i]. Within a cone the factors are such that the cone stays the same,
 * given the shear that {@link ScaledProblem} applies to an exponential one.
 */
record FormScaling(double[] centre, double[] unit, double[] rowFactor, double goalFactor) {
  /**
   * An inequality is shrunk if it is slack at the origin by more than this many times its largest
   * coefficient. Clarabel measures every residual against the largest constant, so one idle bound
   * of 1e9 would loosen them all.
   */
  private static final double FAR = 1e3;

  /** The form as it was written, for a first attempt. */
  static FormScaling initial(ConicForm form) {
    double[] centre = form.origin();
    double[] factor = ones(form.rows());
    for (int k = 0; k < form.cone().length; k++) {
      int row = form.start()[k];
      if (form.cone()[k] == FormCone.NONNEGATIVE) {
        double reach = FAR * form.largestCoefficient(row);
        double slack = form.value(row, centre);
        factor[row] = reach > 0 && slack > reach ? reach / slack : 1;
      } else if (form.cone()[k] == FormCone.ROTATED) {
        balanceConstantSides(form, row, centre, factor);
      }
    }
    return new FormScaling(centre, ones(form.columns()), factor, 1);
  }

  /** Units in which everything is near 1 at the point, with the origin there if it is trusted. */
  static FormScaling around(ConicForm form, double[] x, boolean trusted) {
    double[] unit = leastUnits(form, x);
    for (int j = 0; j < x.length; j++) {
      unit[j] = Math.max(unit[j], Math.abs(x[j]));
    }
    double[] gradient = form.goal().gradient(x);
    double steepest = 1;
    for (int j = 0; j < x.length; j++) {
      steepest = Math.max(steepest, form.isFixed(j) ? 0 : Math.abs(gradient[j]) * unit[j]);
    }
    double goalSize = Math.min(steepest, Math.max(1, Math.abs(form.goal().value(x))));
    return new FormScaling(
        trusted ? x : form.origin(), unit, rowFactors(form, x, unit), 1 / goalSize);
  }

  /** Factors that make each row's value at the point, or else its largest term, 1. */
  static double[] rowFactors(ConicForm form, double[] x, double[] unit) {
    double[] factor = new double[form.rows()];
    for (int i = 0; i < factor.length; i++) {
      double size = Math.max(Math.abs(form.value(i, x)), largestTerm(form, i, unit));
      factor[i] = size > 0 ? 1 / size : 1;
    }
    for (int k = 0; k < form.cone().length; k++) {
      keepCone(form, k, factor);
    }
    return factor;
  }

  /**
   * A value near 0 does not tell its variable's unit. That is taken as 1, unless less would already
   * outweigh the rest of some linear row that has a constant, as in x + y ≤ 1e-6.
   */
  private static double[] leastUnits(ConicForm form, double[] x) {
    double[] unit = ones(x.length);
    Matrix f = form.linear();
    for (int k = 0; k < form.cone().length; k++) {
      int row = form.start()[k];
      boolean isBound = f.start()[row + 1] - f.start()[row] < 2;
      if (form.cone()[k].isLinear() && !isBound && form.offset()[row] != 0) {
        double size = Math.abs(form.offset()[row]) + form.termSize(row, x);
        for (int term = f.start()[row]; term < f.start()[row + 1]; term++) {
          int j = f.column()[term];
          unit[j] = Math.min(unit[j], size / Math.abs(f.value()[term]));
        }
      }
    }
    return unit;
  }

  /** A rotated cone is worst conditioned where its sides differ most in size. */
  private static void balanceConstantSides(
      ConicForm form, int row, double[] centre, double[] factor) {
    double a = form.value(row, centre);
    double b = form.value(row + 1, centre);
    boolean constant = form.largestCoefficient(row) == 0 && form.largestCoefficient(row + 1) == 0;
    if (constant && a > 0 && b > 0) {
      factor[row] = Math.sqrt(b / a);
      factor[row + 1] = Math.sqrt(a / b);
    }
  }

  /** Changes the factors of a cone's later rows to those that its leading rows dictate. */
  private static void keepCone(ConicForm form, int k, double[] factor) {
    int from = form.start()[k];
    int to = form.start()[k + 1];
    double alpha = form.alpha()[k];
    switch (form.cone()[k]) {
      case ZERO, NONNEGATIVE -> {}
      case QUADRATIC -> Arrays.fill(factor, from + 1, to, factor[from]);
      case ROTATED -> Arrays.fill(factor, from + 2, to, Math.sqrt(factor[from] * factor[from + 1]));
      case EXPONENTIAL -> factor[from + 2] = factor[from + 1];
      case POWER ->
          factor[from + 2] = Math.pow(factor[from], alpha) * Math.pow(factor[from + 1], 1 - alpha);
    }
  }

  private static double largestTerm(ConicForm form, int row, double[] unit) {
    Matrix f = form.linear();
    double largest = 0;
    for (int k = f.start()[row]; k < f.start()[row + 1]; k++) {
      if (!form.isFixed(f.column()[k])) {
        largest = Math.max(largest, Math.abs(f.value()[k]) * unit[f.column()[k]]);
      }
    }
    return largest;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
