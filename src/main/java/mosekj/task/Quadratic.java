package mosekj.task;

/** The form x'Qx/2 by the lower triangle of Q: first[k] ≥ second[k], each pair at most once. */
public record Quadratic(int[] first, int[] second, double[] value) {
  public static final Quadratic ZERO = new Quadratic(new int[0], new int[0], new double[0]);

  public int size() {
    return value.length;
  }
}
