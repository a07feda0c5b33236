package mosekj.solve.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.Operators;
import mosekj.model.calculus.Linearization;
import mosekj.model.calculus.Partials;
import mosekj.solve.check.TolerantEvaluator;

/** Keeps each condition and step function at its value, by rows on the steps of its arguments. */
final class FrozenChoices {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int BISECTIONS = 30;

  private final Linearization at;
  private final Graph graph;
  private final StepProgram program;

  /** For each condition, by how many radii the point could move before it changes. */
  private final double[] firmness;

  FrozenChoices(Linearization at, StepProgram program) {
    this.at = at;
    this.program = program;
    graph = at.model().graph();
    firmness = new double[graph.size()];
    for (int node = 0; node < firmness.length; node++) {
      firmness[node] = at.moves(node) ? firmness(node) : INFINITY;
    }
  }

  private double firmness(int node) {
    Op op = graph.op(node);
    if (isComparison(op) && program.radius(left(node)) + program.radius(right(node)) > 0) {
      double distance = Math.abs(at.value(left(node)) - at.value(right(node)));
      return distance / (program.radius(left(node)) + program.radius(right(node)));
    }
    if (!Partials.isStep(op)) {
      return 0;
    }
    double least = INFINITY;
    for (int argument : decidingArguments(node).toIntArray()) {
      least = Math.min(least, firmness[argument]);
    }
    return least;
  }

  /** The arguments that must keep their values for the node to keep its own. */
  IntList decidingArguments(int node) {
    IntList deciding = new IntArrayList();
    int reason = reason(node);
    for (int k = 0; k < graph.argumentCount(node); k++) {
      if (decides(node, k, reason)) {
        deciding.add(graph.argument(node, k));
      }
    }
    return deciding;
  }

  private boolean decides(int node, int position, int reason) {
    if (graph.op(node) != Op.IMPLIES) {
      return reason < 0 || position == reason;
    }
    return position != reason;
  }

  /**
   * For a true "or" or a false "and", the firmest argument that makes it so. For an implication,
   * the one argument that does not matter. Otherwise -1.
   */
  private int reason(int node) {
    Op op = graph.op(node);
    boolean truth = at.value(node) != 0;
    if (op == Op.IMPLIES) {
      int other = at.value(left(node)) != 0 ? 2 : 1;
      int branch = graph.argument(node, other);
      boolean agrees = Double.isFinite(at.value(branch)) && (at.value(branch) != 0) == truth;
      return agrees && firmness[branch] > firmness[left(node)] ? 0 : other;
    }
    int best = -1;
    boolean oneSuffices = truth ? op == Op.OR || op == Op.EXISTS : op == Op.AND || op == Op.FORALL;
    for (int k = 0; oneSuffices && k < graph.argumentCount(node); k++) {
      int argument = graph.argument(node, k);
      boolean agrees = !Double.isNaN(at.value(argument)) && (at.value(argument) != 0) == truth;
      if (agrees && (best < 0 || firmness[argument] > firmness[graph.argument(node, best)])) {
        best = k;
      }
    }
    return best;
  }

  /** Writes the rows of one step function. */
  void freeze(int node) {
    Op op = graph.op(node);
    boolean truth = at.value(node) != 0;
    switch (op) {
      case LE, LT -> keepOrder(left(node), right(node), truth);
      case GE, GT -> keepOrder(right(node), left(node), truth);
      case EQ, NE -> keepEquality(left(node), right(node), truth == (op == Op.EQ));
      case NUMBEROF -> {
        for (int k = 1; k < graph.argumentCount(node); k++) {
          keepEquality(left(node), graph.argument(node, k));
        }
      }
      case ALLDIFF, NOT_ALLDIFF -> {
        int[] sorted = decidingArguments(node).toIntArray();
        IntArrays.stableSort(sorted, (a, b) -> Double.compare(at.value(a), at.value(b)));
        for (int k = 1; k < sorted.length; k++) {
          keepEquality(sorted[k - 1], sorted[k]);
        }
      }
      case FLOOR, CEIL, ROUND, TRUNC, PRECISION, INT_DIVIDE, MOD ->
          program.confine(left(node), roomOnStep(node, -1), roomOnStep(node, 1));
      default -> {}
    }
  }

  private void keepOrder(int low, int high, boolean holds) {
    double room = at.value(high) - at.value(low);
    program.confineDifference(low, high, holds ? INFINITY : -room, holds ? room : INFINITY);
  }

  private void keepEquality(int left, int right) {
    keepEquality(
        left, right, Math.abs(at.value(left) - at.value(right)) <= TolerantEvaluator.USUAL);
  }

  private void keepEquality(int left, int right, boolean equal) {
    if (equal) {
      program.confineDifference(left, right, 0, 0);
    } else {
      keepOrder(left, right, at.value(left) < at.value(right));
    }
  }

  /** How far the first argument can go in a direction before the value jumps, by bisection. */
  private double roomOnStep(int node, int direction) {
    Op op = graph.op(node) == Op.MOD ? Op.INT_DIVIDE : graph.op(node);
    double[] arguments = at.arguments(node);
    double start = arguments[0];
    double value = Operators.apply(op, arguments, op.arity(), TolerantEvaluator.USUAL);
    double inside = 0;
    double outside = 2 * program.radius(left(node));
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (inside + outside) / 2;
      arguments[0] = start + direction * middle;
      if (Operators.apply(op, arguments, op.arity()) == value) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside < program.radius(left(node)) ? inside : INFINITY;
  }

  private static boolean isComparison(Op op) {
    return op == Op.LE || op == Op.LT || op == Op.GE || op == Op.GT || op == Op.EQ || op == Op.NE;
  }

  private int left(int node) {
    return graph.argument(node, 0);
  }

  private int right(int node) {
    return graph.argument(node, 1);
  }
}
