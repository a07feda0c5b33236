package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/** A node that depends on one column alone, as a function of that column. */
public final class Curve implements DoubleUnaryOperator {
  /** Keeps the search, and each evaluation, short. */
  private static final int MOST_NODES = 160;

  private final int[] nodes;
  private final int column;
  private final DagEvaluator values;

  private Curve(int[] nodes, int column, DagEvaluator values) {
    this.nodes = nodes;
    this.column = column;
    this.values = values;
  }

  /**
   * Null unless the node is a short formula of sums, products and functions.
   *
   * @param scratch holds the values of the nodes during an evaluation
   */
  public static @Nullable Curve of(Dag dag, int root, DagEvaluator scratch) {
    IntArrayList found = IntArrayList.of(root);
    int column = -1;
    int variables = 0;
    for (int next = 0; next < found.size(); next++) {
      int node = found.getInt(next);
      NodeKind kind = dag.kind(node);
      if (column < 0 && (kind == NodeKind.VARIABLE || kind == NodeKind.FRESH)) {
        column = node;
        continue;
      }
      boolean smooth =
          kind == NodeKind.SUM
              || kind == NodeKind.PRODUCT
              || (kind == NodeKind.FUNCTION && !dag.isFunction(node, Op.PRECISION));
      if (!smooth || found.size() + dag.count(node) > MOST_NODES) {
        return null;
      }
      for (int child : dag.children(node)) {
        if (found.contains(child)) {
          continue;
        }
        if (child < dag.variables() && ++variables > 1) {
          return null;
        }
        found.add(child);
      }
    }
    found.rem(column);
    int[] nodes = found.toIntArray();
    Arrays.sort(nodes);
    return column < 0 ? null : new Curve(nodes, column, scratch);
  }

  public int column() {
    return column;
  }

  /** The nodes between the column and the root, children first. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** NaN where the node, or any part of it, is undefined or infinite. */
  @Override
  public double applyAsDouble(double x) {
    values.set(column, x);
    double value = x;
    for (int node : nodes) {
      value = values.update(node);
      if (!Double.isFinite(value)) {
        return Double.NaN;
      }
    }
    return value;
  }
}
