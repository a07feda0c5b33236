package mosekj.convert.transform;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;

/** Copies chosen expressions into another graph. A node that they share is copied once. */
public class GraphCopy {
  private final Graph graph;
  protected final GraphBuilder target;

  /** For each node, its copy plus one. */
  private int[] copied = {};

  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList arguments = new IntArrayList();

  public GraphCopy(Graph graph, GraphBuilder target) {
    this.graph = graph;
    this.target = target;
  }

  /** The node that takes the place of a variable. */
  protected int variable(int column) {
    return target.variable(column);
  }

  public final boolean isEmpty() {
    return copied.length == 0;
  }

  public final int of(int root) {
    if (root == Graph.NONE) {
      return root;
    }
    if (isEmpty()) {
      copied = new int[graph.size()];
    }
    pending.add(root);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (node < 0) {
        copied[~node] = write(~node) + 1;
      } else if (copied[node] == 0) {
        // It comes up again, marked, once its arguments have their copies.
        pending.add(~node);
        for (int k = graph.argumentCount(node) - 1; k >= 0; k--) {
          pending.add(graph.argument(node, k));
        }
      }
    }
    return copied[root] - 1;
  }

  private int write(int node) {
    return switch (graph.op(node)) {
      case CONSTANT -> target.constant(graph.constant(node));
      case VARIABLE -> variable(graph.variable(node));
      case STRING -> target.string(graph.string(node));
      default -> {
        arguments.clear();
        for (int k = 0; k < graph.argumentCount(node); k++) {
          arguments.add(copied[graph.argument(node, k)] - 1);
        }
        yield target.node(graph.op(node), arguments.elements(), 0, arguments.size());
      }
    };
  }
}
