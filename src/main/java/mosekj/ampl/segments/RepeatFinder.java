package mosekj.ampl.segments;

/** Finds a variable that occurs twice in a list of terms. */
final class RepeatFinder {
  private final int variables;
  private boolean[] seen = new boolean[0];

  RepeatFinder(int variables) {
    this.variables = variables;
  }

  /** A column that is repeated within from..to, or -1. */
  int find(int[] column, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      if (column[k] <= column[k - 1]) {
        return findUnsorted(column, from, to);
      }
    }
    return -1;
  }

  private int findUnsorted(int[] column, int from, int to) {
    if (seen.length == 0) {
      seen = new boolean[variables];
    }
    int repeated = -1;
    for (int k = from; k < to; k++) {
      repeated = seen[column[k]] ? column[k] : repeated;
      seen[column[k]] = true;
    }
    for (int k = from; k < to; k++) {
      seen[column[k]] = false;
    }
    return repeated;
  }
}
