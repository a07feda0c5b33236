package mosekj.solve.local;

import java.util.Arrays;
import mosekj.task.Matrix;
import mosekj.task.Variables;

/**
 * The sizes against which steps, violations and gains count near a point. A column's is its value,
 * or its unit where that is larger, and at most the width of its bounds. That of a row or of the
 * objective is what it changes by when all columns move by theirs.
 */
record Magnitudes(double[] column, double[] row, double objective) {
  /** The relative violation that passes, which is what interior-point engines attain. */
  private static final double FEASIBLE = 1e-8;

  /** The share of a row's terms, fixed ones too, that keeps their rounding from counting. */
  private static final double ROUNDING = 1e-6;

  /** The most that an argument's unit may change the result of a term, in the result's size. */
  private static final double STEEP = 10;

  static Magnitudes of(Tangents at, SmoothTask task) {
    double[] x = at.point();
    double[] column = columns(at, task);
    double objective = 0;
    for (int j = 0; j < x.length; j++) {
      objective += Math.abs(at.gradient()[j]) * column[j];
    }
    Matrix slopes = at.slopes();
    double[] row = new double[at.rows()];
    for (int i = 0; i < row.length; i++) {
      for (int k = slopes.start()[i]; k < slopes.start()[i + 1]; k++) {
        int j = slopes.column()[k];
        row[i] += Math.abs(slopes.value()[k]) * (column[j] + ROUNDING * Math.abs(x[j]));
      }
      row[i] = row[i] > 0 ? row[i] : 1;
    }
    objective += ROUNDING * Math.abs(at.objective());
    return new Magnitudes(column, row, objective > 0 ? objective : 1);
  }

  private static double[] columns(Tangents at, SmoothTask task) {
    double[] x = at.point();
    double[] column = new double[x.length];
    Arrays.setAll(column, j -> Math.max(Math.abs(x[j]), task.units()[j]));
    // Where a term is steep, as log x is at 0.000001, a small value is not just a kind of 0.
    Matrix slopes = at.slopes();
    for (int t = 0; t < task.terms().size(); t++) {
      int result = task.terms().get(t).result();
      double change = STEEP * Math.max(Math.abs(x[result]), task.units()[result]);
      for (int k = slopes.start()[t]; k < slopes.start()[t + 1]; k++) {
        int j = slopes.column()[k];
        double step = change / Math.abs(slopes.value()[k]);
        column[j] = Math.min(column[j], Math.max(Math.abs(x[j]), step));
      }
    }
    Variables bounds = task.variables();
    Arrays.setAll(column, j -> Math.min(column[j], bounds.upper()[j] - bounds.lower()[j]));
    return column;
  }

  boolean isFeasible(Tangents at) {
    return infeasibility(at) == 0;
  }

  /** The relative part of a row's violation that does not pass. */
  double beyondTolerance(int i, double violation) {
    return Math.max(0, violation / row[i] - FEASIBLE);
  }

  /** The sum of the relative violations that do not pass; infinite if a row is undefined. */
  double infeasibility(Tangents at) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += beyondTolerance(i, at.violation(i));
    }
    return at.isDefined() ? sum : Double.POSITIVE_INFINITY;
  }
}
