package mosekj.convert.transform.posynomial;

import mosekj.convert.dag.TermList;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row or an objective as a constant and a sum of monomials, in continuous variables that
 * their bounds keep from being negative. A monomial times a sum is multiplied out.
 */
final class SignomialReader {
  /** Bounds the recursion. */
  private static final int DEEPEST = 48;

  private final Model model;
  private final Graph graph;
  private final Columns columns;

  /** All that has been read. */
  final Monomials terms = new Monomials();

  /** The factors that every term beneath the present node has. */
  private final TermList factors = new TermList();

  private double constant;

  /** How many more nodes may be visited. A defined variable is visited again for each use. */
  private long visitsLeft;

  /** Reading fails once so many nodes and coefficients have been visited. */
  SignomialReader(Model model, long visits) {
    visitsLeft = visits;
    this.model = model;
    graph = model.graph();
    columns = model.columns();
  }

  /** Null, with no term added, if the row has another form. */
  @Nullable StandardRow readRow(int i) {
    Rows rows = model.rows();
    int first = terms.count();
    boolean isSum =
        read(rows.expression()[i])
            && readLinear(rows.column(), rows.value(), rows.start()[i], rows.start()[i + 1]);
    StandardRow row =
        isSum
            ? StandardRow.of(terms, first, rows.lower()[i] - constant, rows.upper()[i] - constant)
            : null;
    if (row == null) {
      terms.dropFrom(first);
    }
    return row;
  }

  /**
   * Null if the objective has another form. Nothing else may have been read.
   *
   * @param partly whether the terms before the last allowed visit will do
   */
  @Nullable StandardObjective readObjective(Objective goal, boolean partly) {
    boolean isSum =
        read(goal.expression()) && readLinear(goal.column(), goal.value(), 0, goal.column().length);
    return isSum || (partly && visitsLeft < 0)
        ? StandardObjective.of(terms, constant, goal.maximize())
        : null;
  }

  private boolean read(int root) {
    constant = 0;
    factors.size = 0;
    return root == Graph.NONE || sum(root, 1, 0);
  }

  private boolean readLinear(int[] column, double[] value, int from, int to) {
    for (int k = from; k < to; k++) {
      factors.size = 0;
      if (value[k] != 0 && !(--visitsLeft >= 0 && addFactor(column[k], 1) && addTerm(value[k]))) {
        return false;
      }
    }
    return true;
  }

  private boolean sum(int node, double coefficient, int depth) {
    if (--visitsLeft < 0 || depth > DEEPEST) {
      return false;
    }
    int shared = factors.size;
    Op op = graph.op(node);
    boolean read =
        switch (op) {
          case PLUS, MINUS, SUM, NEGATE, DEFINED -> addends(node, op, coefficient, depth);
          case TIMES, DIVIDE -> scaledSum(node, op, coefficient, depth);
          case CONSTANT ->
              graph.constant(node) == 0 ? shared == 0 : addTerm(coefficient * graph.constant(node));
          default -> addTerm(coefficient * monomial(node, 1, depth));
        };
    factors.size = shared;
    return read;
  }

  private boolean addends(int node, Op op, double coefficient, int depth) {
    for (int k = 0, count = graph.argumentCount(node); k < count; k++) {
      boolean negated = op == Op.NEGATE || (op == Op.MINUS && k == 1);
      if (!sum(graph.argument(node, k), negated ? -coefficient : coefficient, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  /** A sum times a monomial, on either side, or over one. */
  private boolean scaledSum(int node, Op op, double coefficient, int depth) {
    int shared = factors.size;
    int other = 0;
    double scale = scale(graph.argument(node, 1), op == Op.TIMES ? 1 : -1, depth);
    if (Double.isNaN(scale) && op == Op.TIMES) {
      factors.size = shared;
      other = 1;
      scale = scale(graph.argument(node, 0), 1, depth);
    }
    return !Double.isNaN(scale) && sum(graph.argument(node, other), coefficient * scale, depth + 1);
  }

  /** A monomial, or a number of either sign, to the power 1 or -1. */
  private double scale(int node, int power, int depth) {
    if (graph.op(node) != Op.CONSTANT) {
      return monomial(node, power, depth + 1);
    }
    return power > 0 ? graph.constant(node) : 1 / graph.constant(node);
  }

  /** Adds the factors of a power of the node, and returns its coefficient; NaN if it has none. */
  private double monomial(int node, double power, int depth) {
    if (--visitsLeft < 0 || depth > DEEPEST) {
      return Double.NaN;
    }
    return switch (graph.op(node)) {
      case CONSTANT -> raised(graph.constant(node), power);
      case VARIABLE -> addFactor(graph.variable(node), power) ? 1 : Double.NaN;
      case DEFINED -> factor(node, 0, power, depth);
      case SQRT -> factor(node, 0, power / 2, depth);
      case TIMES -> factor(node, 0, power, depth) * factor(node, 1, power, depth);
      case DIVIDE -> factor(node, 0, power, depth) * factor(node, 1, -power, depth);
      case POWER -> {
        int exponent = graph.argument(node, 1);
        yield graph.op(exponent) == Op.CONSTANT
            ? factor(node, 0, power * graph.constant(exponent), depth)
            : Double.NaN;
      }
      default -> Double.NaN;
    };
  }

  private double factor(int node, int position, double power, int depth) {
    return monomial(graph.argument(node, position), power, depth + 1);
  }

  /** A negative number is left to the rules, since ((-x)^2)^0.5 is not -x. */
  private static double raised(double number, double power) {
    return number <= 0 ? Double.NaN : power == 1 ? number : Math.pow(number, power);
  }

  private boolean addFactor(int j, double power) {
    factors.add(j, power);
    return columns.lower()[j] >= 0
        && columns.upper()[j] > 0
        && !columns.integer()[j]
        && Double.isFinite(power);
  }

  /** A coefficient of 0 could hide an undefined term. */
  private boolean addTerm(double coefficient) {
    if (coefficient == 0 || !Double.isFinite(coefficient)) {
      return false;
    }
    if (factors.size == 0) {
      constant += coefficient;
    } else {
      terms.add(coefficient, factors);
    }
    return true;
  }
}
