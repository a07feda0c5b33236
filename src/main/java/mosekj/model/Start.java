package mosekj.model;

/** Start values: NaN where one is missing, and an empty array where all are. */
public record Start(double[] primal, double[] dual) {
  public static final Start NONE = new Start(new double[0], new double[0]);
}
