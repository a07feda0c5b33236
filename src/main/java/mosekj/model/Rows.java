package mosekj.model;

/**
 * The algebraic constraints: lower ≤ linear part + expression ≤ upper.
 *
 * <p>Row i has its linear terms at start[i] .. start[i + 1] of column and value, which may be
 * longer than needed. No column repeats in a row; zero coefficients occur.
 *
 * @param expression a node of the model's graph for each row, or {@link Graph#NONE}
 * @param complement for each row, the variable that it complements, or -1; such a row is free
 */
public record Rows(
    double[] lower,
    double[] upper,
    int[] start,
    int[] column,
    double[] value,
    int[] expression,
    int[] complement) {
  public int count() {
    return lower.length;
  }

  public Rows withBounds(double[] least, double[] greatest) {
    return new Rows(least, greatest, start, column, value, expression, complement);
  }
}
