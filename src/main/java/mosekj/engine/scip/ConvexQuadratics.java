package mosekj.engine.scip;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.check.QuadraticForms;

/**
 * Takes convex quadratic terms out of rows and the objective, to be enforced as cones. Without a
 * nonlinear solver, SCIP's own handling of them need not end when a variable has no bounds.
 */
final class ConvexQuadratics {
  /** 2 bound ≥ ‖Fx + shift‖². */
  record SumOfSquares(int bound, Matrix factor, double[] shift) {}

  private final List<SumOfSquares> taken = new ArrayList<>();

  List<SumOfSquares> taken() {
    return taken;
  }

  /**
   * If sign times the terms from .. to is convex, adds their epigraph variable to the sum and
   * returns true.
   *
   * @param level the value with which the sum is compared
   */
  boolean take(
      ScipProblem problem,
      LinearSum sum,
      Quadratic form,
      int from,
      int to,
      double sign,
      double level) {
    Matrix factor = QuadraticForms.squares(form, from, to, sign);
    if (factor == null) {
      return false;
    }
    double[] shift = shift(factor, sum, sign, sum.constant() - level);
    double start = 0;
    for (int i = 0; i < shift.length; i++) {
      start += Math.pow(problem.start(LinearSum.of(factor, i, shift[i], 1)), 2) / 2;
      sum.add(-sign * shift[i] / 2, Coordinate.constant(shift[i]));
      for (int k = factor.start()[i]; k < factor.start()[i + 1]; k++) {
        sum.add(-sign * shift[i] * factor.value()[k], factor.column()[k]);
      }
    }
    int bound = problem.addHelper(0, start);
    sum.add(sign, bound).merge();
    taken.add(new SumOfSquares(bound, factor, shift));
    return true;
  }

  /**
   * The shift that completes the squares, or zeros if that would not shrink the constant. Written
   * out, (x - 1e5)² is a difference of terms near 1e10, and tolerances are relative to those.
   */
  private static double[] shift(Matrix factor, LinearSum sum, double sign, double constant) {
    Int2DoubleOpenHashMap rest = new Int2DoubleOpenHashMap();
    for (int k = 0; k < sum.size(); k++) {
      rest.addTo(sum.variable(k), sign * sum.factor(k));
    }
    double[] shift = new double[factor.rows()];
    double absorbed = 0;
    for (int i = 0; i < shift.length; i++) {
      // The factor is triangular, with each row's pivot first.
      int pivot = factor.start()[i];
      shift[i] =
          factor.value()[pivot] == 0 ? 0 : rest.get(factor.column()[pivot]) / factor.value()[pivot];
      for (int k = pivot; k < factor.start()[i + 1]; k++) {
        rest.addTo(factor.column()[k], -shift[i] * factor.value()[k]);
      }
      absorbed += sign * shift[i] * shift[i] / 2;
    }
    return Math.abs(constant - absorbed) < Math.abs(constant) ? shift : new double[shift.length];
  }
}
