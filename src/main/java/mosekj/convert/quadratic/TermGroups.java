package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;

/** Groups quadratic terms so that no two groups share a variable. */
final class TermGroups {
  private final Dag dag;
  private final Int2IntOpenHashMap indexOfLeaf = new Int2IntOpenHashMap();
  private final IntArrayList parent = new IntArrayList();

  private TermGroups(Dag dag) {
    this.dag = dag;
    indexOfLeaf.defaultReturnValue(-1);
  }

  /** Takes and returns positions among the terms. */
  static List<IntArrayList> of(Terms terms, IntArrayList positions) {
    TermGroups sets = new TermGroups(terms.dag());
    int[] rootOf = new int[positions.size()];
    for (int at = 0; at < rootOf.length; at++) {
      rootOf[at] = sets.joinLeaves(terms.node(positions.getInt(at)));
    }
    int[] sizes = new int[sets.parent.size()];
    for (int at = 0; at < rootOf.length; at++) {
      rootOf[at] = sets.root(rootOf[at]);
      sizes[rootOf[at]]++;
    }
    if (rootOf.length > 0 && sizes[rootOf[0]] == rootOf.length) {
      return List.of(positions);
    }
    List<IntArrayList> groups = new ArrayList<>();
    int[] groupPlusOne = new int[sizes.length];
    for (int at = 0; at < rootOf.length; at++) {
      int root = rootOf[at];
      if (groupPlusOne[root] == 0) {
        groups.add(new IntArrayList(sizes[root]));
        groupPlusOne[root] = groups.size();
      }
      groups.get(groupPlusOne[root] - 1).add(positions.getInt(at));
    }
    return groups;
  }

  private int joinLeaves(int product) {
    int joined = -1;
    for (int f = 0, count = dag.count(product); f < count; f++) {
      int factor = dag.child(product, f);
      boolean isSum = dag.kind(factor) == NodeKind.SUM;
      for (int k = 0; k < (isSum ? dag.count(factor) : 1); k++) {
        int root = root(index(isSum ? dag.child(factor, k) : factor));
        joined = joined < 0 ? root : joined;
        parent.elements()[root] = joined;
      }
    }
    return joined;
  }

  private int index(int leaf) {
    int index = indexOfLeaf.get(leaf);
    if (index < 0) {
      index = parent.size();
      indexOfLeaf.put(leaf, index);
      parent.add(index);
    }
    return index;
  }

  private int root(int index) {
    int[] up = parent.elements();
    int at = index;
    while (up[at] != at) {
      up[at] = up[up[at]];
      at = up[at];
    }
    return at;
  }
}
