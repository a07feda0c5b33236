package mosekj.engine.clarabel;

import mosekj.task.Goal;

/**
 * How far an iterate is from optimal. Clarabel measures each residual against the largest value in
 * the whole problem; here each row and each variable is measured against its own terms.
 *
 * @param primal the largest relative error of a row
 * @param dual the largest relative error in the stationarity of a variable
 * @param gap the relative amount by which complementarity and both errors could move the objective
 */
record FormResiduals(double primal, double dual, double gap) {
  /** An objective whose terms cancel is measured against this share of them, at the least. */
  private static final double CANCELLATION = 1e-7;

  static FormResiduals of(ConicForm form, Iterate at) {
    double[] x = at.x();
    double primal = 0;
    double gap = 0;
    for (int k = 0; k < form.cone().length; k++) {
      double product = 0;
      for (int i = form.start()[k]; i < form.start()[k + 1]; i++) {
        double value = form.value(i, x);
        double miss = Math.abs(value - at.s()[i]);
        double breach = form.cone()[k] == FormCone.NONNEGATIVE ? Math.max(0, -value) : miss;
        double unit = form.cone()[k].isLinear() ? unit(form.largestCoefficient(i)) : 1;
        double size = unit + Math.abs(form.offset()[i]) + form.termSize(i, x);
        primal = Math.max(primal, breach / size);
        product += at.z()[i] * value;
      }
      gap += Math.abs(product);
    }
    Goal goal = form.goal();
    double[] rest = stationarity(form, at);
    double[] dualTerms = form.dualTermSizes(at.z());
    double[] curvature = form.curvatureTermSizes(x);
    double dual = 0;
    double goalTerms = 0;
    for (int j = 0; j < x.length; j++) {
      double own = Math.abs(goal.cost()[j]) + curvature[j];
      goalTerms += own * Math.abs(x[j]);
      if (!form.isFixed(j)) {
        dual = Math.max(dual, Math.abs(rest[j]) / (1 + own + dualTerms[j]));
        gap += Math.abs(rest[j] * x[j]);
      }
    }
    double value = goal.value(x);
    double size = Math.min(Math.abs(value), Math.abs(value - goal.constant()));
    return new FormResiduals(primal, dual, gap / (1 + Math.max(size, CANCELLATION * goalTerms)));
  }

  /** The gradient less F'z: an error, or the reduced cost of a fixed variable. */
  static double[] stationarity(ConicForm form, Iterate at) {
    double[] rest = form.goal().gradient(at.x());
    form.linear().subtractTransposed(at.z(), rest);
    return rest;
  }

  /** The size below which a row's error counts absolutely: less than 1 for a row in small units. */
  private static double unit(double largestCoefficient) {
    return largestCoefficient > 0 ? Math.min(1, largestCoefficient) : 1;
  }

  /** The largest of the three; infinite if one is not a number. */
  double worst() {
    double worst = Math.max(primal, Math.max(dual, gap));
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }
}
