package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Dag;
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
    int[] member = new int[positions.size()];
    for (int at = 0; at < member.length; at++) {
      member[at] = sets.joinLeaves(terms.node(positions.getInt(at)));
    }
    List<IntArrayList> groups = new ArrayList<>();
    int[] groupPlusOne = new int[sets.parent.size()];
    for (int at = 0; at < member.length; at++) {
      int root = sets.root(member[at]);
      if (groupPlusOne[root] == 0) {
        groups.add(new IntArrayList());
        groupPlusOne[root] = groups.size();
      }
      groups.get(groupPlusOne[root] - 1).add(positions.getInt(at));
    }
    return groups;
  }

  private int joinLeaves(int product) {
    int joined = -1;
    for (int f = 0; f < dag.count(product); f++) {
      Terms factor = new Terms(dag, dag.child(product, f));
      for (int k = 0; k < factor.count(); k++) {
        int root = root(index(factor.node(k)));
        joined = joined < 0 ? root : joined;
        parent.set(root, joined);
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
