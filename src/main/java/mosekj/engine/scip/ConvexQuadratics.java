package mosekj.engine.scip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.Convexity;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;

/**
 * Takes convex quadratic terms out of their rows, to be enforced as cones. Without a nonlinear
 * solver, SCIP's own handling of them need not end when a variable has no bounds.
 */
final class ConvexQuadratics {
  /** 2 bound ≥ ‖Fx‖². */
  record SumOfSquares(int bound, Matrix factor) {}

  private final List<SumOfSquares> taken = new ArrayList<>();

  List<SumOfSquares> taken() {
    return taken;
  }

  /** If the terms from .. to are convex in the row, adds a stand-in to its sum and returns true. */
  boolean take(
      ScipProblem problem,
      LinearSum sum,
      Quadratic form,
      int from,
      int to,
      double lower,
      double upper) {
    double sign = lower == NEGATIVE_INFINITY ? 1 : upper == POSITIVE_INFINITY ? -1 : 0;
    Matrix factor = sign == 0 ? null : Convexity.squares(form, from, to, sign);
    if (factor == null) {
      return false;
    }
    double start = 0;
    for (int i = 0; i < factor.rows(); i++) {
      start += Math.pow(problem.start(LinearSum.of(factor, i, 0, 1)), 2) / 2;
    }
    int bound = problem.addHelper(0, start);
    sum.add(sign, bound);
    taken.add(new SumOfSquares(bound, factor));
    return true;
  }
}
