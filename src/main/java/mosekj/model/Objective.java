package mosekj.model;

/**
 * Linear terms plus an expression, which also holds the constant.
 *
 * @param expression a node of the model's graph, or {@link Graph#NONE}
 */
public record Objective(boolean maximize, int[] column, double[] value, int expression) {
  /** Minimizes nothing. */
  public static final Objective NONE = new Objective(false, new int[0], new double[0], Graph.NONE);

  /** Adds a multiple of the linear terms to an array that has a place for each variable. */
  public void addCosts(double factor, double[] cost) {
    for (int k = 0; k < column.length; k++) {
      cost[column[k]] += factor * value[k];
    }
  }
}
