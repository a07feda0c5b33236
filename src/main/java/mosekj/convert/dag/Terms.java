package mosekj.convert.dag;

/** Any node seen as constant + Σ weight · term. */
public record Terms(Dag dag, int whole) {
  public int count() {
    return isSum() ? dag.count(whole) : 1;
  }

  public int node(int position) {
    return isSum() ? dag.child(whole, position) : whole;
  }

  public double weight(int position) {
    return isSum() ? dag.weight(whole, position) : 1;
  }

  public double constant() {
    return isSum() ? dag.constant(whole) : 0;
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

  private boolean isSum() {
    return dag.kind(whole) == NodeKind.SUM;
  }
}
