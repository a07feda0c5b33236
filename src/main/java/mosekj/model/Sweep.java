package mosekj.model;

import org.jspecify.annotations.Nullable;

/** One pass upwards through a graph, which moves arguments on the edge of a domain just inside. */
final class Sweep {
  /** How far outside a domain still counts as its edge. */
  static final double EDGE = 1e-6;

  private final Graph graph;
  private final Columns columns;
  private final double[] x;
  private final double tolerance;
  private final double inside;
  private final double[] values;
  private @Nullable Vanishing vanishing;
  private double[] arguments = new double[4];
  private boolean metPole;

  /** An argument at a pole, such as that of log, is moved to the distance {@code inside}. */
  Sweep(Model model, double[] x, double tolerance, double inside) {
    this.graph = model.graph();
    this.columns = model.columns();
    this.x = x;
    this.tolerance = tolerance;
    this.inside = inside;
    this.values = new double[graph.size()];
  }

  double[] run() {
    for (int node = 0; node < values.length; node++) {
      values[node] = evaluate(node);
    }
    return values;
  }

  /** The same, with NaN for each 0/0 that is no cone's limit, and for what depends on one. */
  double[] runAtPole() {
    Vanishing orders = new Vanishing(graph, values, inside);
    vanishing = orders;
    for (int node = 0; node < values.length; node++) {
      values[node] = evaluate(node);
      orders.visit(node);
    }
    for (int node = 0; node < values.length; node++) {
      values[node] = orders.isIndeterminate(node) ? Double.NaN : values[node];
    }
    return values;
  }

  /** Whether the values depend on the distance from a pole. */
  boolean metPole() {
    return metPole;
  }

  private double evaluate(int node) {
    Op op = graph.op(node);
    return switch (op) {
      case CONSTANT -> graph.constant(node);
      case VARIABLE -> x[graph.variable(node)];
      case TIMES -> product(graph.argument(node, 0), graph.argument(node, 1));
      case DIVIDE -> quotient(graph.argument(node, 0), graph.argument(node, 1));
      default -> apply(op, node);
    };
  }

  private double apply(Op op, int node) {
    int count = graph.argumentCount(node);
    if (count > arguments.length) {
      arguments = new double[Math.max(count, 2 * arguments.length)];
    }
    for (int k = 0; k < count; k++) {
      arguments[k] = values[graph.argument(node, k)];
    }
    if (count > 0) {
      arguments[0] = withinDomain(op, graph.argument(node, 0));
    }
    for (int k = 0; vanishing != null && !Vanishing.isContinuous(op) && k < count; k++) {
      arguments[k] = vanishing.isIndeterminate(graph.argument(node, k)) ? Double.NaN : arguments[k];
    }
    return Operators.apply(op, arguments, count, tolerance);
  }

  private double withinDomain(Op op, int argument) {
    double value = values[argument];
    return switch (op) {
      case LOG, LOG10 -> justBelow(value, 0) ? leavePole(argument, 1) : value;
      case SQRT -> justBelow(value, 0) ? 0 : value;
      case ACOSH -> justBelow(value, 1) ? 1 : value;
      case ASIN, ACOS -> justBelow(-Math.abs(value), -1) ? Math.signum(value) : value;
      case POWER -> base(argument, arguments[1]);
      default -> value;
    };
  }

  private double base(int node, double exponent) {
    if (exponent != Math.rint(exponent) && justBelow(values[node], 0)) {
      return exponent > 0 ? 0 : leavePole(node, 1);
    }
    return exponent < 0 && vanishes(node) ? leavePole(node, side(node)) : values[node];
  }

  /** At the tip of a cone, x²/y is 0, however it is written. */
  private double quotient(int numerator, int denominator) {
    if (!vanishes(denominator)) {
      return values[numerator] / values[denominator];
    }
    double dividend = Math.abs(values[numerator]) <= EDGE ? 0 : values[numerator];
    return dividend / leavePole(denominator, side(denominator));
  }

  private double product(int left, int right) {
    boolean tip = metPole && (isTip(left, right) || isTip(right, left));
    return tip ? 0 : values[left] * values[right];
  }

  private boolean isTip(int factor, int reciprocal) {
    Op op = graph.op(reciprocal);
    return Math.abs(values[factor]) <= EDGE
        && Math.abs(values[factor]) != inside
        && ((op == Op.POWER && values[graph.argument(reciprocal, 1)] < 0 && wasMoved(reciprocal, 0))
            || (op == Op.DIVIDE && wasMoved(reciprocal, 1)));
  }

  private boolean wasMoved(int node, int position) {
    return Math.abs(values[graph.argument(node, position)]) == inside;
  }

  /** Whether a divisor is 0, or a variable that strayed across its bound of 0. */
  private boolean vanishes(int node) {
    double value = values[node];
    if (graph.op(node) == Op.CONSTANT || !(Math.abs(value) <= EDGE)) {
      return false;
    }
    if (value == 0 || Math.abs(value) == inside) {
      return true;
    }
    if (graph.op(node) != Op.VARIABLE) {
      return false;
    }
    int column = graph.variable(node);
    return value < 0 ? columns.lower()[column] >= 0 : columns.upper()[column] <= 0;
  }

  private int side(int node) {
    return graph.op(node) == Op.VARIABLE && columns.upper()[graph.variable(node)] <= 0 ? -1 : 1;
  }

  /** Later users see the moved value too, so that y·f(x/y) has the same y twice. */
  private double leavePole(int node, int side) {
    if (graph.op(node) != Op.CONSTANT) {
      metPole = true;
      values[node] = side * inside;
    }
    return values[node];
  }

  private static boolean justBelow(double value, double edge) {
    return value <= edge && value >= edge - EDGE;
  }
}
