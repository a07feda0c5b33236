package mosekj.task;

/** Where an engine may begin. An array is empty or complete, with NaN for a missing value. */
public record WarmStart(double[] primal, double[] dual, Basis basis) {
  public static final WarmStart NONE = new WarmStart(new double[0], new double[0], Basis.NONE);
}
