package mosekj.model.calculus;

import mosekj.model.Graph;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;

/** What is left of an expression once its constants and whole integers are set apart. */
public final class TermSizes {
  private final Linearization at;

  /** For each node, the sum of its addends that cannot move, and the largest of the others. */
  private final double[] fixed;

  private final double[] largest;

  /**
   * One row or objective.
   *
   * @param fixed the sum of the terms that cannot move, such as a big-M times a binary
   * @param largestLinear the size of the largest linear term that can
   * @param largestCurved the same among the other addends
   * @param largestFixed the same among the terms that cannot move
   */
  public record Split(
      double fixed,
      double largestLinear,
      double largestCurved,
      double largestFixed,
      boolean moves) {
    public double largest() {
      return Math.max(largestLinear, largestCurved);
    }
  }

  public TermSizes(Linearization at) {
    this.at = at;
    Graph graph = at.model().graph();
    fixed = new double[graph.size()];
    largest = new double[graph.size()];
    for (int node = 0; node < fixed.length; node++) {
      if (!at.moves(node)) {
        fixed[node] = at.value(node);
      } else if (!isLinear(node)) {
        largest[node] = Math.abs(at.value(node));
      } else {
        boolean isSum = graph.op(node) != Op.TIMES && graph.op(node) != Op.DIVIDE;
        for (int k = 0; k < graph.argumentCount(node); k++) {
          int argument = graph.argument(node, k);
          if (isSum || at.moves(argument)) {
            fixed[node] += at.slope(node, k) * fixed[argument];
            largest[node] =
                Math.max(largest[node], Math.abs(at.slope(node, k)) * largest[argument]);
          }
        }
      }
    }
  }

  /** Whether the node is linear in those of its arguments that can move. */
  boolean isLinear(int node) {
    Graph graph = at.model().graph();
    return switch (graph.op(node)) {
      case DEFINED, PLUS, MINUS, NEGATE, SUM -> true;
      case TIMES -> !at.moves(graph.argument(node, 0)) || !at.moves(graph.argument(node, 1));
      case DIVIDE -> !at.moves(graph.argument(node, 1));
      default -> false;
    };
  }

  /** The sum of the node's addends that cannot move. */
  public double fixedPart(int node) {
    return fixed[node];
  }

  public Split row(int i) {
    Rows rows = at.model().rows();
    return terms(
        rows.column(), rows.value(), rows.start()[i], rows.start()[i + 1], rows.expression()[i]);
  }

  public Split objective(Objective objective) {
    return terms(
        objective.column(),
        objective.value(),
        0,
        objective.column().length,
        objective.expression());
  }

  private Split terms(int[] column, double[] value, int from, int to, int node) {
    double sum = node == Graph.NONE ? 0 : fixed[node];
    double largestFixed = Math.abs(sum);
    double largestLinear = 0;
    boolean moves = at.moves(node);
    for (int k = from; k < to; k++) {
      double term = value[k] * at.point()[column[k]];
      if (Linearization.isFixed(at.model(), at.point(), column[k])) {
        sum += term;
        largestFixed = Math.max(largestFixed, Math.abs(term));
      } else {
        largestLinear = Math.max(largestLinear, Math.abs(term));
        moves |= value[k] != 0;
      }
    }
    return new Split(
        sum, largestLinear, node == Graph.NONE ? 0 : largest[node], largestFixed, moves);
  }
}
