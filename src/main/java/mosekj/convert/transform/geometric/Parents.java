package mosekj.convert.transform.geometric;

import java.util.function.IntConsumer;
import mosekj.convert.dag.Dag;

/** For each node that a graph has now, the nodes that have it as a child. */
final class Parents {
  private final int[] start;
  private final int[] parent;

  Parents(Dag dag) {
    start = new int[dag.size() + 1];
    for (int node = 0; node < dag.size(); node++) {
      for (int k = 0; k < dag.count(node); k++) {
        start[dag.child(node, k)]++;
      }
    }
    // Each entry is now the end of its node's list, and moves to the start as that is filled.
    for (int node = 0; node < dag.size(); node++) {
      start[node + 1] += start[node];
    }
    parent = new int[start[dag.size()]];
    for (int node = 0; node < dag.size(); node++) {
      for (int k = 0; k < dag.count(node); k++) {
        parent[--start[dag.child(node, k)]] = node;
      }
    }
  }

  int nodes() {
    return start.length - 1;
  }

  void forEach(int node, IntConsumer action) {
    for (int k = start[node]; k < start[node + 1]; k++) {
      action.accept(parent[k]);
    }
  }
}
