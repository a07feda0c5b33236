package mosekj.convert.direct;

import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Operators;
import mosekj.task.Disjunctions;
import org.jspecify.annotations.Nullable;

/**
 * "A binary has the value v ⟹ a linear comparison" becomes the disjunction "the binary is 1 - v, or
 * the comparison holds". Logical constraint k is disjunction k.
 */
final class Indicators {
  private final Graph graph;
  private final Columns columns;
  private final AffineRows conditions;
  private final boolean[] equality;
  private final double[] arguments = new double[2];

  private Indicators(Model model) {
    graph = model.graph();
    columns = model.columns();
    equality = new boolean[2 * model.logicals().length];
    conditions = new AffineRows(graph, columns.count(), equality.length, graph.size() / 2);
  }

  /** Null unless every logical constraint is an indicator. */
  static @Nullable Disjunctions of(Model model) {
    if (model.logicals().length == 0) {
      return Disjunctions.NONE;
    }
    var indicators = new Indicators(model);
    for (int node : model.logicals()) {
      if (!indicators.add(node)) {
        return null;
      }
    }
    return indicators.conditions.isFinite() ? indicators.build() : null;
  }

  private boolean add(int node) {
    return graph.op(node) == Op.IMPLIES
        && graph.op(graph.argument(node, 2)) == Op.CONSTANT
        && graph.constant(graph.argument(node, 2)) == 1
        && addEscape(graph.argument(node, 0))
        && addConsequence(graph.argument(node, 1));
  }

  /** The condition compares a binary with 0 or 1, and so holds at one of its values at most. */
  private boolean addEscape(int condition) {
    Op op = graph.op(condition);
    if (!isClosed(op) && op != Op.NE && op != Op.LT && op != Op.GT) {
      return false;
    }
    int side = graph.op(graph.argument(condition, 0)) == Op.VARIABLE ? 0 : 1;
    int binary = graph.argument(condition, side);
    int number = graph.argument(condition, 1 - side);
    if (!isBinary(binary) || !isZeroOrOne(number)) {
      return false;
    }
    arguments[1 - side] = graph.constant(number);
    boolean atZero = holds(op, side, 0);
    equality[conditions.count()] = true;
    conditions.add(graph.variable(binary), 1);
    conditions.addNumber(atZero ? -1 : 0);
    conditions.endRow();
    return atZero != holds(op, side, 1);
  }

  private boolean addConsequence(int comparison) {
    Op op = graph.op(comparison);
    int sign = op == Op.GE ? -1 : 1;
    if (!isClosed(op)
        || !conditions.addExpression(graph.argument(comparison, 0), sign)
        || !conditions.addExpression(graph.argument(comparison, 1), -sign)) {
      return false;
    }
    // A comparison of one integer is often a binary itself, and then a linear row does better.
    int length = conditions.length();
    boolean plain = length > 1 || (length == 1 && !columns.integer()[conditions.lastColumn()]);
    equality[conditions.count()] = op == Op.EQ;
    conditions.endRow();
    return plain;
  }

  private boolean holds(Op comparison, int side, double value) {
    arguments[side] = value;
    return Operators.apply(comparison, arguments, 2) != 0;
  }

  private boolean isBinary(int node) {
    if (graph.op(node) != Op.VARIABLE) {
      return false;
    }
    int column = graph.variable(node);
    return columns.integer()[column]
        && columns.lower()[column] >= 0
        && columns.upper()[column] <= 1;
  }

  private boolean isZeroOrOne(int node) {
    return graph.op(node) == Op.CONSTANT
        && (graph.constant(node) == 0 || graph.constant(node) == 1);
  }

  private static boolean isClosed(Op comparison) {
    return comparison == Op.EQ || comparison == Op.LE || comparison == Op.GE;
  }

  private Disjunctions build() {
    return new Disjunctions(
        steps(equality.length / 2, 2),
        steps(equality.length, 1),
        conditions.matrix(),
        conditions.offsets(),
        equality);
  }

  private static int[] steps(int count, int step) {
    int[] starts = new int[count + 1];
    for (int k = 0; k <= count; k++) {
      starts[k] = k * step;
    }
    return starts;
  }
}
