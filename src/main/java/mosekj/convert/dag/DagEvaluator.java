package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import mosekj.convert.scalar.Reals;

/** The value of every node at a point; NaN where a value is missing or undefined. */
public final class DagEvaluator {
  private static final int MOST_TRIALS = 64;

  private final Dag dag;
  private double[] value;

  /** Scratch space, with no value yet. */
  public DagEvaluator(Dag dag) {
    this.dag = dag;
    value = new double[0];
  }

  public DagEvaluator(Dag dag, double[] point) {
    this.dag = dag;
    value = new double[dag.size()];
    System.arraycopy(point, 0, value, 0, dag.variables());
    for (int node = dag.variables(); node < value.length; node++) {
      value[node] = compute(node);
      if (!Double.isFinite(value[node]) && dag.isOverCopies(node)) {
        moveCopiesIntoDomain(node);
      }
    }
  }

  public double of(int node) {
    return value[node];
  }

  /** Moves a variable. The nodes above it are stale until they are refreshed. */
  public void set(int variable, double number) {
    if (value.length < dag.size()) {
      value = Arrays.copyOf(value, dag.size() + dag.size() / 2);
    }
    value[variable] = number;
  }

  /** Recomputes one node from its children. */
  public double update(int node) {
    value[node] = compute(node);
    return value[node];
  }

  /** Recomputes the nodes beneath a root, and returns its value. */
  public double refresh(int root) {
    for (int node : Subgraph.below(dag, root)) {
      if (!Subgraph.isColumn(dag, node)) {
        value[node] = compute(node);
      }
    }
    return value[root];
  }

  /**
   * An undefined branch of a condition is not taken, so the copies of its variables may start
   * anywhere in its domain.
   */
  private void moveCopiesIntoDomain(int root) {
    IntArrayList copies = new IntArrayList(Subgraph.below(dag, root));
    copies.removeIf((int node) -> dag.kind(node) != NodeKind.FRESH);
    for (int copy : copies) {
      if (Double.isNaN(value[copy])) {
        return;
      }
    }
    Random random = new Random(root);
    for (int trial = 0; trial < MOST_TRIALS && !Double.isFinite(value[root]); trial++) {
      for (int copy : copies) {
        double step = Math.scalb(2 * random.nextDouble() - 1, random.nextInt(1 + trial / 4) + 1);
        double x =
            Math.max(dag.lower(copy), Math.min(dag.upper(copy), value[dag.argument(copy)] + step));
        value[copy] = dag.isIntegral(copy) ? Math.rint(x) : x;
      }
      refresh(root);
    }
  }

  private double compute(int node) {
    double first = dag.count(node) == 0 ? Double.NaN : value[dag.argument(node)];
    return switch (dag.kind(node)) {
      case VARIABLE -> value[node];
      case SUM, PRODUCT, MAX -> fold(node);
      case FUNCTION -> dag.function(node).apply(first);
      case ABS -> Math.abs(first);
      case PIECEWISE -> Double.isNaN(first) ? first : dag.polyline(node).apply(first);
      case FLOOR -> Reals.floor(first);
      case IF -> Double.isNaN(first) ? first : value[dag.child(node, first > 0.5 ? 1 : 2)];
      case LE -> truth(first, first <= Reals.ROUNDING);
      case EQ -> truth(first, Math.abs(first) <= Reals.ROUNDING);
      case NOT -> 1 - first;
      case AND -> settledBy(node, 0);
      case OR -> settledBy(node, 1);
      case ALLDIFF -> allDifferent(node);
      case HELD, PINNED, ALIAS, FRESH -> first;
      case BIT -> Math.floor(Math.scalb(Math.rint(first), -(int) dag.constant(node))) % 2;
      case UNSUPPORTED -> Double.NaN;
    };
  }

  private double fold(int node) {
    NodeKind kind = dag.kind(node);
    double result =
        kind == NodeKind.SUM ? dag.constant(node) : kind == NodeKind.PRODUCT ? 1 : -Reals.INFINITY;
    for (int k = 0; k < dag.count(node); k++) {
      double x = value[dag.child(node, k)];
      double weight = dag.weight(node, k);
      result =
          switch (kind) {
            case SUM -> result + weight * x;
            case PRODUCT -> result * Math.pow(isJustNegative(x, weight) ? 0 : x, weight);
            default -> Math.max(result, x);
          };
    }
    return result;
  }

  /** An engine's tolerance can leave the argument of a root slightly negative. */
  private static boolean isJustNegative(double base, double exponent) {
    return base < 0 && base > -1e-7 && !Reals.isInteger(exponent);
  }

  private static double truth(double argument, boolean holds) {
    return Double.isNaN(argument) ? argument : holds ? 1 : 0;
  }

  /** One false child decides an "and", and one true child an "or", even if others are undefined. */
  private double settledBy(int node, double deciding) {
    double result = 1 - deciding;
    for (int k = 0; k < dag.count(node); k++) {
      double truth = Math.rint(value[dag.child(node, k)]);
      if (truth == deciding) {
        return deciding;
      }
      result = Double.isNaN(truth) ? truth : result;
    }
    return result;
  }

  private double allDifferent(int node) {
    double[] sorted = new double[dag.count(node)];
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = value[dag.child(node, k)];
    }
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] - sorted[k - 1] <= Reals.ROUNDING) {
        return 0;
      }
    }
    return truth(sorted[sorted.length - 1], true);
  }
}
