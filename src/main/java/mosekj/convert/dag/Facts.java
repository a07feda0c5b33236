package mosekj.convert.dag;

import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** Works out what is known of a new node from what is known of its children. */
public final class Facts {
  static final int INTEGRAL = 1;
  static final int AFFINE = 2;
  static final int PARTIAL = 4;
  static final int GUARDS_PARTIAL = 8;
  static final int UNDEFINED = 16;
  static final int UNSUPPORTED = 32;
  static final int QUADRATIC = 64;
  static final int OVER_SUM = 128;
  static final int AT_MOST_QUADRATIC = 256;

  /** Engines read larger bounds as infinite. */
  private static final double HUGE = 1e18;

  private Facts() {}

  static int flags(Dag dag, int node) {
    int all = -1;
    int any = 0;
    NodeTable table = dag.table;
    for (int at = table.start[node], end = table.start[node + 1]; at < end; at++) {
      int flags = table.flags[table.child[at]];
      all &= flags;
      any |= flags;
    }
    int inherited = any & (PARTIAL | GUARDS_PARTIAL | UNDEFINED);
    int guarded = inherited == 0 ? 0 : GUARDS_PARTIAL;
    int own =
        switch (dag.kind(node)) {
          case SUM ->
              inherited
                  | (all & (AFFINE | AT_MOST_QUADRATIC))
                  | sumFlags(table, node, all & INTEGRAL);
          case PRODUCT -> inherited | productFlags(dag, node, all);
          case FUNCTION ->
              inherited | domainFlags(dag.function(node), dag.range(dag.argument(node)));
          case ABS, MAX -> inherited | (all & INTEGRAL);
          case PIECEWISE -> inherited;
          case FLOOR -> inherited | INTEGRAL;
          case IF -> guarded | (all & INTEGRAL);
          case LE, EQ, NOT, AND, OR, ALLDIFF -> guarded | INTEGRAL;
          case HELD, PINNED -> inherited | (all & (INTEGRAL | AFFINE));
          case VARIABLE, ALIAS, FRESH, BIT -> AFFINE | (all & INTEGRAL);
          case UNSUPPORTED -> UNSUPPORTED;
        };
    return own | (any & UNSUPPORTED) | ((own & (AFFINE | QUADRATIC)) == 0 ? 0 : AT_MOST_QUADRATIC);
  }

  /** Sets the bounds of a node that has its flags. The commonest nodes need no object for that. */
  static void bound(Dag dag, int node) {
    if (dag.isQuadratic(node)) {
      boundQuadratic(dag.table, node);
    } else if (dag.kind(node) == NodeKind.SUM) {
      boundSum(dag.table, node);
    } else {
      dag.table.setRange(node, range(dag, node));
    }
  }

  private static Interval range(Dag dag, int node) {
    return switch (dag.kind(node)) {
      case PRODUCT -> productRange(dag, node);
      case FUNCTION -> functionRange(dag, node);
      case ABS -> dag.range(dag.argument(node)).abs();
      case MAX -> maxRange(dag, node);
      case PIECEWISE -> dag.polyline(node).range(dag.range(dag.argument(node)));
      case FLOOR ->
          new Interval(
              Reals.floor(dag.lower(dag.argument(node))),
              Reals.floor(dag.upper(dag.argument(node))));
      case IF -> eitherRange(dag, dag.child(node, 1), dag.child(node, 2));
      case LE, EQ, NOT, AND, OR, ALLDIFF, BIT -> Interval.UNIT;
      case HELD, PINNED, ALIAS, FRESH -> dag.range(dag.argument(node));
      case VARIABLE, SUM, UNSUPPORTED -> Interval.ALL;
    };
  }

  /** Widens ends that are too large or undefined, and rounds those of an integer. */
  public static Interval cleaned(Interval range, boolean integral) {
    double lower = cleanedLower(range.lower(), integral);
    return new Interval(lower, cleanedUpper(lower, range.upper(), integral));
  }

  /** The lower end of {@link #cleaned}. */
  public static double cleanedLower(double end, boolean integral) {
    double lower = end >= HUGE ? HUGE : end > -HUGE ? end : -Reals.INFINITY;
    return (integral ? Math.ceil(lower - 1e-6) : lower) + 0.0;
  }

  /** The upper end of {@link #cleaned}, given the lower one. */
  public static double cleanedUpper(double lower, double end, boolean integral) {
    double upper = end <= -HUGE ? -HUGE : end < HUGE ? end : Reals.INFINITY;
    upper = integral ? Math.floor(upper + 1e-6) : upper;
    return (upper < lower ? lower : upper) + 0.0;
  }

  private static int sumFlags(NodeTable table, int node, int childrenIntegral) {
    boolean integral = childrenIntegral != 0 && Reals.isInteger(table.constant[node]);
    boolean finite = Double.isFinite(table.constant[node]);
    for (int at = table.start[node], end = table.start[node + 1]; at < end; at++) {
      integral = integral && Reals.isInteger(table.weight[at]);
      finite &= Double.isFinite(table.weight[at]);
    }
    return !finite ? PARTIAL | UNDEFINED : integral ? INTEGRAL : 0;
  }

  private static int productFlags(Dag dag, int node, int ofAllChildren) {
    int flags = ofAllChildren & INTEGRAL;
    int count = dag.count(node);
    double first = dag.weight(node, 0);
    if (count == 1 ? first == 2 : count == 2 && first == 1 && dag.weight(node, 1) == 1) {
      boolean overSum =
          dag.kind(dag.argument(node)) == NodeKind.SUM
              || dag.kind(dag.child(node, count - 1)) == NodeKind.SUM;
      return (ofAllChildren & AFFINE) == 0 ? flags : flags | QUADRATIC | (overSum ? OVER_SUM : 0);
    }
    for (int k = 0; k < count; k++) {
      double exponent = dag.weight(node, k);
      if (exponent < 0 || !Reals.isInteger(exponent)) {
        flags &= ~INTEGRAL;
        flags |= domainFlags(new Univariate(Op.POWER, exponent), dag.range(dag.child(node, k)));
      }
    }
    return flags;
  }

  private static int domainFlags(Univariate function, Interval argument) {
    if (function.isDefinedOn(argument)) {
      return 0;
    }
    Interval usable = argument.meet(function.domain());
    boolean nowhere = usable.isEmpty() || (usable.width() == 0 && function.hasPoleIn(usable));
    return nowhere ? PARTIAL | UNDEFINED : PARTIAL;
  }

  private static void boundSum(NodeTable table, int node) {
    double lower = table.constant[node];
    double upper = lower;
    double lowerSize = Math.abs(lower);
    double upperSize = lowerSize;
    for (int at = table.start[node], end = table.start[node + 1]; at < end; at++) {
      double weight = table.weight[at];
      int child = table.child[at];
      double least = weight * (weight > 0 ? table.lower[child] : table.upper[child]);
      double greatest = weight * (weight > 0 ? table.upper[child] : table.lower[child]);
      lower += least;
      upper += greatest;
      lowerSize += Math.abs(least);
      upperSize += Math.abs(greatest);
    }
    table.lower[node] = withoutNoise(lower, lowerSize);
    table.upper[node] = withoutNoise(upper, upperSize);
  }

  private static void boundQuadratic(NodeTable table, int node) {
    double[] lower = table.lower;
    double[] upper = table.upper;
    int a = table.child[table.start[node]];
    int b = table.child[table.start[node + 1] - 1];
    double least = Interval.leastProduct(lower[a], upper[a], lower[b], upper[b]);
    lower[node] = a == b && least < 0 ? 0 : least;
    upper[node] = -Interval.leastProduct(-upper[a], -lower[a], lower[b], upper[b]);
  }

  /** A sum that cancels down to rounding is zero, so that its sign can be proved. */
  public static double withoutNoise(double sum, double size) {
    return Math.abs(sum) < 1e-15 * size ? 0 : sum;
  }

  private static Interval productRange(Dag dag, int node) {
    Interval range = factorRange(dag, node, 0);
    for (int k = 1; k < dag.count(node); k++) {
      range = range.times(factorRange(dag, node, k));
    }
    return range;
  }

  /** An integer comes no nearer than 1 to a pole at 0. */
  private static Interval factorRange(Dag dag, int product, int position) {
    int base = dag.child(product, position);
    double exponent = dag.weight(product, position);
    Interval range = dag.range(base);
    if (exponent > 0 || !dag.isIntegral(base) || !range.contains(0)) {
      return range.power(exponent);
    }
    Interval right = new Interval(1, Math.max(1, range.upper())).power(exponent);
    Interval left = new Interval(Math.min(-1, range.lower()), -1).power(exponent);
    return range.lower() == 0 || !Reals.isInteger(exponent)
        ? right
        : range.upper() == 0 ? left : right.hull(left);
  }

  private static Interval functionRange(Dag dag, int node) {
    Interval argument = dag.range(dag.argument(node));
    if (dag.isFunction(node, Op.LOG) && dag.isIntegral(dag.argument(node))) {
      argument = argument.meet(new Interval(1, Reals.INFINITY));
    }
    return dag.function(node).range(argument);
  }

  private static Interval eitherRange(Dag dag, int a, int b) {
    return dag.range(dag.isUndefined(a) ? b : a).hull(dag.range(dag.isUndefined(b) ? a : b));
  }

  private static Interval maxRange(Dag dag, int node) {
    double lower = -Reals.INFINITY;
    double upper = -Reals.INFINITY;
    for (int k = 0; k < dag.count(node); k++) {
      lower = Math.max(lower, dag.lower(dag.child(node, k)));
      upper = Math.max(upper, dag.upper(dag.child(node, k)));
    }
    return new Interval(lower, upper);
  }
}
