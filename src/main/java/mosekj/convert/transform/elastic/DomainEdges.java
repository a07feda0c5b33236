package mosekj.convert.transform.elastic;

import java.util.BitSet;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;

/**
 * Stops a variable's bound where a function of that variable ends, as log(1 + x) does at -1, or has
 * a pole. The limit stays a true bound, so that no engine leaves the variable a hair beyond it.
 */
public final class DomainEdges {
  private final Latitude latitude;
  private final Graph graph;

  private DomainEdges(Latitude latitude) {
    this.latitude = latitude;
    graph = latitude.sides().model().graph();
  }

  /** The latitude within the domains of the rows and of these objectives. */
  public static Latitude within(Latitude given, Iterable<Objective> objectives) {
    DomainEdges edges = new DomainEdges(given.copy());
    Model model = given.sides().model();
    BitSet needed = new BitSet();
    for (int root : model.rows().expression()) {
      mark(needed, root);
    }
    for (Objective objective : objectives) {
      mark(needed, objective.expression());
    }
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      edges.visit(node, needed);
    }
    return edges.latitude;
  }

  private static void mark(BitSet needed, int root) {
    if (root != Graph.NONE) {
      needed.set(root);
    }
  }

  private void visit(int node, BitSet needed) {
    Op op = graph.op(node);
    // A branch that is not taken needs no value.
    for (int k = 0; op != Op.IF && k < graph.argumentCount(node); k++) {
      needed.set(graph.argument(node, k));
    }
    switch (op) {
      case SQRT, LOG, LOG10 -> stop(graph.argument(node, 0), 0);
      case ACOSH -> stop(graph.argument(node, 0), 1);
      case ASIN, ACOS, ATANH -> {
        stop(graph.argument(node, 0), -1);
        stop(graph.argument(node, 0), 1);
      }
      case DIVIDE -> stop(graph.argument(node, 1), 0);
      case POWER -> {
        int exponent = graph.argument(node, 1);
        if (!isNumber(exponent)
            || graph.constant(exponent) < 0
            || graph.constant(exponent) % 1 != 0) {
          stop(graph.argument(node, 0), 0);
        }
      }
      default -> {}
    }
  }

  /** Solves argument = edge for its variable, if it is a shifted multiple of one. */
  private void stop(int argument, double edge) {
    int node = argument;
    double value = edge;
    while (graph.op(node) != Op.VARIABLE) {
      Op op = graph.op(node);
      if (op == Op.DEFINED || op == Op.NEGATE) {
        value = op == Op.NEGATE ? -value : value;
        node = graph.argument(node, 0);
        continue;
      }
      if (op.arity() != 2) {
        return;
      }
      boolean numberFirst = isNumber(graph.argument(node, 0));
      int number = graph.argument(node, numberFirst ? 0 : 1);
      value = isNumber(number) ? undo(op, value, graph.constant(number), numberFirst) : Double.NaN;
      if (!Double.isFinite(value)) {
        return;
      }
      node = graph.argument(node, numberFirst ? 1 : 0);
    }
    int lower = latitude.sides().ofVariable(graph.variable(node));
    latitude.stopAt(lower, value + 0.0); // adding 0 turns -0 into 0
    latitude.stopAt(lower + 1, value + 0.0);
  }

  private static double undo(Op op, double value, double number, boolean numberFirst) {
    return switch (op) {
      case PLUS -> value - number;
      case MINUS -> numberFirst ? number - value : value + number;
      case TIMES -> value / number;
      case DIVIDE -> numberFirst ? Double.NaN : value * number;
      default -> Double.NaN;
    };
  }

  private boolean isNumber(int node) {
    return graph.op(node) == Op.CONSTANT;
  }
}
