package mosekj.convert.dag;

/** Collects a linear combination of nodes, and puts it in normal form. */
public final class SumBuilder {
  private final Dag dag;
  private final TermList terms = new TermList();
  private double constant;

  public SumBuilder(Dag dag) {
    this.dag = dag;
  }

  /** Starts again from 0. */
  public SumBuilder clear() {
    terms.size = 0;
    constant = 0;
    return this;
  }

  /** Makes room for so many more terms, so that a long sum is not copied as it grows. */
  public SumBuilder expect(int count) {
    terms.reserve(count);
    return this;
  }

  public SumBuilder add(double number) {
    constant += number;
    return this;
  }

  public SumBuilder add(double weight, int node) {
    if (weight == 0) {
      return this;
    }
    if (dag.kind(node) != NodeKind.SUM) {
      terms.add(node, weight);
      return this;
    }
    if (dag.constant(node) != 0) {
      double added = weight * dag.constant(node);
      constant = Facts.withoutNoise(constant + added, Math.abs(added));
    }
    int count = dag.count(node);
    terms.reserve(count);
    for (int k = 0; k < count; k++) {
      terms.add(dag.child(node, k), weight * dag.weight(node, k));
    }
    return this;
  }

  public int build() {
    terms.sort();
    int[] nodes = terms.node;
    double[] weights = terms.weight;
    int kept = 0;
    int next = 0;
    while (next < terms.size) {
      int node = nodes[next];
      double total = 0;
      double size = 0;
      for (; next < terms.size && nodes[next] == node; next++) {
        total += weights[next];
        size += Math.abs(weights[next]);
      }
      if (Facts.withoutNoise(total, size) != 0) {
        nodes[kept] = node;
        weights[kept++] = total;
      }
    }
    terms.size = kept;
    if (kept == 1 && constant == 0 && terms.weight[0] == 1) {
      return terms.node[0];
    }
    return dag.make(NodeKind.SUM, constant, terms.node, terms.weight, kept);
  }
}
