package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;

/** Walks and copies the nodes beneath a root. */
public final class Subgraph {
  private Subgraph() {}

  /** The root and all beneath it, children first. Aliases and new variables are not entered. */
  public static int[] below(Dag dag, int root) {
    IntOpenHashSet seen = new IntOpenHashSet();
    IntArrayList found = IntArrayList.of(root);
    for (int next = 0; next < found.size(); next++) {
      int node = found.getInt(next);
      for (int k = 0; !isColumn(dag, node) && k < dag.count(node); k++) {
        if (seen.add(dag.child(node, k))) {
          found.add(dag.child(node, k));
        }
      }
    }
    int[] nodes = found.toIntArray();
    Arrays.sort(nodes);
    return nodes;
  }

  /** Adds to a set of nodes all that contain one of them. */
  public static void markAbove(Dag dag, BitSet nodes) {
    for (int node = dag.variables(); node < dag.size(); node++) {
      for (int k = 0; k < dag.count(node) && !nodes.get(node); k++) {
        if (nodes.get(dag.child(node, k))) {
          nodes.set(node);
        }
      }
    }
  }

  /**
   * The same expression in new variables. Its domain then restricts only those.
   *
   * @param copies gets the new variable for each old one, and supplies those made before
   */
  public static int overCopies(Dag dag, int root, Int2IntMap copies) {
    Int2IntOpenHashMap image = new Int2IntOpenHashMap();
    for (int node : below(dag, root)) {
      if (isColumn(dag, node)) {
        if (!copies.containsKey(node)) {
          copies.put(node, dag.fresh(node));
        }
        image.put(node, copies.get(node));
        continue;
      }
      TermList parts = new TermList();
      for (int k = 0; k < dag.count(node); k++) {
        parts.add(image.get(dag.child(node, k)), dag.weight(node, k));
      }
      if (dag.kind(node) == NodeKind.SUM || dag.kind(node) == NodeKind.PRODUCT) {
        parts.sort();
      }
      image.put(
          node, dag.make(dag.kind(node), dag.constant(node), parts.node, parts.weight, parts.size));
    }
    return image.get(root);
  }

  /** Whether the node is a column in its own right. */
  public static boolean isColumn(Dag dag, int node) {
    return switch (dag.kind(node)) {
      case VARIABLE, ALIAS, FRESH, BIT -> true;
      default -> false;
    };
  }
}
