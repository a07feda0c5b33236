package mosekj.solve.proof;

import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;

/** Tests multipliers that are said to add the user's linear rows up to a contradiction. */
public final class FarkasCertificate {
  /** A sum is 0 if it is this small beside its terms. */
  private static final double CANCELLED = 1e-7;

  /** The contradiction must be at least this share of its terms. */
  private static final double MARGIN = 1e-12;

  /** Multipliers below these shares of the largest are tried as 0, since they may be noise. */
  private static final double[] NOISE = {0, 1e-9, 1e-6};

  private FarkasCertificate() {}

  public static boolean proves(Model model, double[] multipliers) {
    double largest = 0;
    for (double multiplier : multipliers) {
      largest = Math.max(largest, Math.abs(multiplier));
    }
    for (double noise : NOISE) {
      if (largest > 0 && proves(model, multipliers, noise * largest)) {
        return true;
      }
    }
    return false;
  }

  /** Leaving a row out is always sound. So are the nonlinear ones, and those with a wrong sign. */
  private static boolean proves(Model model, double[] multipliers, double noise) {
    Rows rows = model.rows();
    Columns columns = model.columns();
    double[] combined = new double[columns.count()];
    double[] size = new double[columns.count()];
    double excess = 0;
    double terms = 0;
    for (int i = 0; i < rows.count(); i++) {
      double y = multipliers[i];
      if (Math.abs(y) > noise && LinearRows.isLinear(model, i)) {
        Interval bounds = LinearRows.bounds(model, i);
        double bound = y > 0 ? bounds.lower() : bounds.upper();
        if (Double.isFinite(bound)) {
          excess += y * bound;
          terms += Math.abs(y * bound);
          for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
            combined[rows.column()[k]] += y * rows.value()[k];
            size[rows.column()[k]] += Math.abs(y * rows.value()[k]);
          }
        }
      }
    }
    for (int j = 0; j < combined.length; j++) {
      double bound = combined[j] > 0 ? columns.upper()[j] : columns.lower()[j];
      if (Double.isFinite(bound) || Math.abs(combined[j]) > CANCELLED * size[j]) {
        excess -= combined[j] * bound;
        terms += Math.abs(combined[j] * bound);
      }
    }
    return excess > MARGIN * terms;
  }
}
