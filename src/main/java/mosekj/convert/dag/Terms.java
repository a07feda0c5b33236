package mosekj.convert.dag;

/** Any node seen as constant + Σ weight · term. */
public final class Terms {
  private static final int NO_SUM = -1;

  private final Dag dag;
  private final int whole;
  private final int count;

  /** Where the terms lie in the node table. */
  private final int first;

  public Terms(Dag dag, int whole) {
    this.dag = dag;
    this.whole = whole;
    boolean isSum = dag.kind(whole) == NodeKind.SUM;
    count = isSum ? dag.count(whole) : 1;
    first = isSum ? dag.table.start[whole] : NO_SUM;
  }

  public Dag dag() {
    return dag;
  }

  public int whole() {
    return whole;
  }

  public int count() {
    return count;
  }

  public int node(int position) {
    return first == NO_SUM ? whole : dag.table.child[first + position];
  }

  public double weight(int position) {
    return first == NO_SUM ? 1 : dag.table.weight[first + position];
  }

  public double constant() {
    return first == NO_SUM ? 0 : dag.constant(whole);
  }

  /** The weight of a term, or 0 if it is absent. */
  public double weightOf(int term) {
    int low = 0;
    int high = count() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (node(middle) < term) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return high >= 0 && node(low) == term ? weight(low) : 0;
  }
}
