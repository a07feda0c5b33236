package mosekj.task;

/** The form x'Qx/2 by the lower triangle of Q: first[k] ≥ second[k], each pair at most once. */
public record Quadratic(int[] first, int[] second, double[] value) {
  public static final Quadratic ZERO = new Quadratic(new int[0], new int[0], new double[0]);

  public int size() {
    return value.length;
  }

  /** The factor of x[first[k]] * x[second[k]] when the form is written out. */
  public double monomialCoefficient(int k) {
    return first[k] == second[k] ? value[k] / 2 : value[k];
  }

  /** Adds Qx to the sum. */
  public void addProduct(double[] x, double[] sum) {
    for (int k = 0; k < value.length; k++) {
      sum[first[k]] += value[k] * x[second[k]];
      if (first[k] != second[k]) {
        sum[second[k]] += value[k] * x[first[k]];
      }
    }
  }
}
