package mosekj.task;

/**
 * Constraints of the form "at least one term holds", where a term is a list of linear conditions.
 * Disjunction k has terms termStart[k] .. termStart[k + 1]; term t has rows rowStart[t] ..
 * rowStart[t + 1] of Fx + offset. No disjunction and no term is empty.
 *
 * @param equality for each row, whether it says "= 0" rather than "≤ 0"
 */
public record Disjunctions(
    int[] termStart, int[] rowStart, Matrix linear, double[] offset, boolean[] equality) {
  public static final Disjunctions NONE =
      new Disjunctions(new int[1], new int[1], Matrix.EMPTY, new double[0], new boolean[0]);

  public int count() {
    return termStart.length - 1;
  }
}
