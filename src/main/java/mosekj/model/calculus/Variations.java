package mosekj.model.calculus;

import mosekj.model.Graph;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Operators;
import mosekj.model.Rows;

/** How far each expression moves when one variable beneath it moves by its step. */
final class Variations {
  private final Linearization at;
  private final double[] step;
  private final double[] ofNode;

  Variations(Linearization at, double[] step) {
    this.at = at;
    this.step = step;
    Graph graph = at.model().graph();
    ofNode = new double[graph.size()];
    for (int node = 0; node < ofNode.length; node++) {
      ofNode[node] = graph.op(node) == Op.VARIABLE ? step[graph.variable(node)] : of(graph, node);
    }
  }

  double row(int i) {
    Rows rows = at.model().rows();
    return largest(
        rows.column(), rows.value(), rows.start()[i], rows.start()[i + 1], rows.expression()[i]);
  }

  double objective(Objective objective) {
    return largest(
        objective.column(),
        objective.value(),
        0,
        objective.column().length,
        objective.expression());
  }

  private double largest(int[] column, double[] value, int from, int to, int node) {
    double largest = node == Graph.NONE ? 0 : ofNode[node];
    for (int k = from; k < to; k++) {
      largest = Math.max(largest, Math.abs(value[k]) * step[column[k]]);
    }
    return largest;
  }

  private double of(Graph graph, int node) {
    Op op = graph.op(node);
    int count = graph.argumentCount(node);
    double largest =
        op == Op.TIMES ? ofNode[graph.argument(node, 0)] * ofNode[graph.argument(node, 1)] : 0;
    for (int k = 0; k < count; k++) {
      double move = ofNode[graph.argument(node, k)];
      if (move > 0) {
        double change =
            switch (op) {
              case DEFINED, PLUS, MINUS, NEGATE, SUM, ABS, MIN, MAX, LESS -> move;
              case IF -> k > 0 ? move : 0;
              default -> Partials.isStep(op) ? 1 : secant(op, node, count, k, move);
            };
        largest = Double.isFinite(change) ? Math.max(largest, change) : largest;
      }
    }
    return largest;
  }

  /** A slope would be 0 at the bottom of a square. The move is away from 0, where poles are. */
  private double secant(Op op, int node, int count, int position, double move) {
    double[] arguments = at.arguments(node);
    arguments[position] += Math.copySign(move, arguments[position]);
    double change = Math.abs(Operators.apply(op, arguments, count) - at.value(node));
    return Double.isNaN(change) ? Math.abs(at.slope(node, position)) * move : change;
  }
}
