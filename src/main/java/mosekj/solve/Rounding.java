package mosekj.solve;

import mosekj.model.Model;
import mosekj.option.Options;

/**
 * How far an engine left integer variables from whole numbers, and what mip:round makes of that.
 *
 * @param count the variables that are off by more than mip:round_reptol
 */
record Rounding(int mode, int count, double largest) {
  static Rounding of(Model model, double[] x, Options options) {
    int mode = options.get(SolveOptions.ROUND);
    double overlooked = options.get(SolveOptions.ROUND_REPORT);
    int count = 0;
    double largest = 0;
    for (int j = 0; mode != 0 && j < x.length; j++) {
      double fraction = model.columns().integer()[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0;
      if (fraction > overlooked) {
        count++;
        largest = Math.max(largest, fraction);
      }
    }
    return new Rounding(mode, count, largest);
  }

  /** The same distances, for a point whose values were made whole whatever the mode. */
  Rounding done() {
    return new Rounding(mode | 1, count, largest);
  }

  boolean moves() {
    return (mode & 1) != 0;
  }

  boolean changesCode() {
    return (mode & 2) != 0 && count > 0;
  }

  boolean isReported() {
    return (mode & 4) != 0 && count > 0;
  }

  String line() {
    return Words.count(count, "integer variable")
        + (moves() ? " rounded" : " would be rounded by mip:round=1")
        + "; the largest distance from a whole number is "
        + Words.amount(largest);
  }
}
