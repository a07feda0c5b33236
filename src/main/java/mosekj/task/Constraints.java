package mosekj.task;

/**
 * The rows of a task: lower ≤ Ax + x'Qx/2 ≤ upper. Rows may be empty or free.
 *
 * @param quadratic the quadratic terms of all rows, one row after another
 * @param quadraticRow the row of each of those terms, ascending
 */
public record Constraints(
    double[] lower, double[] upper, Matrix linear, Quadratic quadratic, int[] quadraticRow) {
  public int count() {
    return lower.length;
  }
}
