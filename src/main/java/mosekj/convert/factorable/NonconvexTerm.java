package mosekj.convert.factorable;

import mosekj.convert.analysis.Side;

/** Ties a column to a function of other columns, in a way that no task can hold. */
public sealed interface NonconvexTerm permits FunctionTerm, ProductTerm {
  /** The column that stands for the function's value. */
  int result();

  /** Whether that column must lie above the value, below it, or on it. */
  Side side();

  /** The columns that the function reads. */
  int[] arguments();

  /** The function's value at a point of the task; NaN where it has none. */
  double value(double[] point);

  /** How far the result lies on the wrong side of the value; infinite where there is no value. */
  default double violation(double[] point) {
    double shortfall = value(point) - point[result()];
    if (Double.isNaN(shortfall)) {
      return Double.POSITIVE_INFINITY;
    }
    return side() == Side.BOTH ? Math.abs(shortfall) : Math.max(0, side().sign() * shortfall);
  }
}
