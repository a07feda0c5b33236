package mosekj.convert.transform.geometric;

import java.util.BitSet;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;

/**
 * The continuous variables by which the user's text divides. The normal form has cancelled the w of
 * w·h/w, but the model still has no value where w is 0.
 */
final class WrittenDenominators {
  private WrittenDenominators() {}

  static BitSet of(NormalizedModel normal) {
    Model model = normal.model;
    Graph graph = model.graph();
    BitSet evaluated = new BitSet();
    mark(model.objective(normal.objectiveIndex).expression(), evaluated);
    for (int row = 0; row < model.rows().count(); row++) {
      if (!normal.bounds(row).equals(Interval.ALL)) {
        mark(model.rows().expression()[row], evaluated);
      }
    }
    BitSet nonzero = new BitSet();
    BitSet variables = new BitSet();
    for (int node = evaluated.length() - 1; node >= 0; node = evaluated.previousSetBit(node - 1)) {
      Op op = graph.op(node);
      if (op == Op.VARIABLE && nonzero.get(node)) {
        variables.set(graph.variable(node), !model.columns().integer()[graph.variable(node)]);
      }
      for (int k = 0; evaluatesArguments(op) && k < graph.argumentCount(node); k++) {
        evaluated.set(graph.argument(node, k));
        if (divides(graph, node, k) || (nonzero.get(node) && isFactor(graph, node, k))) {
          nonzero.set(graph.argument(node, k));
        }
      }
    }
    return variables;
  }

  private static void mark(int root, BitSet nodes) {
    if (root != Graph.NONE) {
      nodes.set(root);
    }
  }

  /** A branch that is not taken need not have a value. */
  private static boolean evaluatesArguments(Op op) {
    return switch (op) {
      case DEFINED, PLUS, MINUS, SUM, NEGATE, TIMES, DIVIDE, POWER, SQRT -> true;
      case EXP, LOG, LOG10, ABS, MIN, MAX -> true;
      default -> false;
    };
  }

  private static boolean divides(Graph graph, int node, int position) {
    return position == 0 ? exponent(graph, node) < 0 : graph.op(node) == Op.DIVIDE;
  }

  /** Whether the node is 0 where this argument is. */
  private static boolean isFactor(Graph graph, int node, int position) {
    return switch (graph.op(node)) {
      case DEFINED, NEGATE, TIMES, DIVIDE, SQRT, ABS -> true;
      default -> position == 0 && exponent(graph, node) > 0;
    };
  }

  /** NaN unless the node is a power with a number for its exponent. */
  private static double exponent(Graph graph, int node) {
    boolean known = graph.op(node) == Op.POWER && graph.op(graph.argument(node, 1)) == Op.CONSTANT;
    return known ? graph.constant(graph.argument(node, 1)) : Double.NaN;
  }
}
