package mosekj.solve.local;

import mosekj.task.Matrix;
import mosekj.task.Variables;
import mosekj.task.units.Units;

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

  static Magnitudes of(Tangents at, Variables variables, Units units) {
    double[] x = at.point();
    double[] column = new double[x.length];
    double objective = 0;
    for (int j = 0; j < x.length; j++) {
      double width = variables.upper()[j] - variables.lower()[j];
      column[j] = Math.min(width, Math.max(Math.abs(x[j]), units.variable(j)));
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
