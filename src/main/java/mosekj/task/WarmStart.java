package mosekj.task;

/** Where an engine may begin. An array is empty or complete, with NaN for a missing value. */
public record WarmStart(double[] primal, double[] dual, Basis basis) {
  public static final WarmStart NONE = new WarmStart(new double[0], new double[0], Basis.NONE);

  /** The primal values, with each missing one as near to 0 as its bounds allow. */
  public double[] completedPrimal(Variables variables) {
    double[] x = primal.clone();
    for (int j = 0; j < x.length; j++) {
      if (!Double.isFinite(x[j])) {
        x[j] = Math.max(variables.lower()[j], Math.min(0, variables.upper()[j]));
      }
    }
    return x;
  }

  /** The dual values, with 0 for each missing one. */
  public double[] completedDual() {
    double[] y = dual.clone();
    for (int i = 0; i < y.length; i++) {
      y[i] = Double.isFinite(y[i]) ? y[i] : 0;
    }
    return y;
  }
}
