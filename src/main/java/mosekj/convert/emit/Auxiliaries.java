package mosekj.convert.emit;

import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Subgraph;
import org.jspecify.annotations.Nullable;

/**
 * The auxiliary columns that stand for nodes. To tie a column t to its node f is to write t ≥ f
 * (the epigraph), t ≤ f (the hypograph) or both. A rule only asks for a column; a queue holds the
 * ties still to be written, so nothing recurses.
 */
public final class Auxiliaries {
  private final Dag dag;
  private final TaskBuilder task;

  /**
   * Highest node first. Parents have higher numbers than children, so a node is tied once, on all
   * the sides that its parents need.
   */
  private final IntHeapPriorityQueue queue =
      new IntHeapPriorityQueue(IntComparators.OPPOSITE_COMPARATOR);

  /** For each node past the variables, its column plus one. */
  private int[] columns = new int[0];

  private byte[] demanded = new byte[0];
  private byte[] tied = new byte[0];

  /** A node, and the sides on which its column must now be tied to it. */
  public record Demand(int node, Side side) {}

  public Auxiliaries(Dag dag, TaskBuilder task) {
    this.dag = dag;
    this.task = task;
  }

  /** The node's column, without asking for it to be tied. */
  public int column(int node) {
    if (node < dag.variables()) {
      return node;
    }
    int owner = dag.kind(node) == NodeKind.ALIAS ? dag.argument(node) : node;
    int at = place(owner);
    if (columns[at] == 0) {
      columns[at] = task.addColumn(owner) + 1;
      if (Subgraph.isColumn(dag, owner) || dag.kind(owner).isLogical()) {
        confine(owner);
      }
    }
    return columns[at] - 1;
  }

  /** The node's column, which will be tied to it on the given side. */
  public int column(int node, Side side) {
    int column = column(node);
    if (!Subgraph.isColumn(dag, node)) {
      int at = place(node);
      if ((demanded[at] | side.bits()) != demanded[at]) {
        demanded[at] = (byte) (demanded[at] | side.bits());
        queue.enqueue(node);
      }
    }
    return column;
  }

  /**
   * Gives a column its node's bounds and integrality. Conic rules do not call this: a redundant
   * bound could get the dual that belongs to a row.
   */
  public void confine(int node) {
    task.columns().restrict(column(node), dag.range(node), dag.isIntegral(node));
  }

  /** Makes the task hold the node's value divided by a unit. Rules still write the value itself. */
  public void measure(int node, double unit) {
    if (unit != 1) {
      task.columns().setUnit(column(node), unit);
    }
  }

  /** Notes that a rule has made the column equal to its node. */
  public void settle(int node) {
    int at = place(node);
    tied[at] = (byte) Side.BOTH.bits();
  }

  /** The demands that are still open, in no order. */
  public List<Demand> open() {
    List<Demand> open = new ArrayList<>();
    for (int at = 0; at < demanded.length; at++) {
      if ((demanded[at] & ~tied[at]) != 0) {
        open.add(new Demand(dag.variables() + at, Side.ofBits(demanded[at] & ~tied[at])));
      }
    }
    return open;
  }

  /** The next demand, with the task's origin set to that of its column; null at the end. */
  public @Nullable Demand next() {
    while (!queue.isEmpty()) {
      int node = queue.dequeueInt();
      int at = place(node);
      int open = demanded[at] & ~tied[at];
      if (open != 0) {
        tied[at] = (byte) (tied[at] | open);
        task.setOrigin(task.columns().originOf(column(node)));
        return new Demand(node, Side.ofBits(open));
      }
    }
    return null;
  }

  private int place(int node) {
    int at = node - dag.variables();
    if (at >= columns.length) {
      int capacity = at + at / 2 + 16;
      columns = Arrays.copyOf(columns, capacity);
      demanded = Arrays.copyOf(demanded, capacity);
      tied = Arrays.copyOf(tied, capacity);
    }
    return at;
  }
}
