package mosekj.solve.check;

import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.text.Words;

/**
 * How far an engine left integer variables from whole numbers, and what mip:round makes of that.
 *
 * @param count the variables that are off by more than mip:round_reptol
 */
public record Rounding(int mode, int count, double largest) {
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
  public Rounding done() {
    return new Rounding(mode | 1, count, largest);
  }

  public boolean moves() {
    return (mode & 1) != 0;
  }

  public boolean changesCode() {
    return (mode & 2) != 0 && count > 0;
  }

  public boolean isReported() {
    return (mode & 4) != 0 && count > 0;
  }

  public String line() {
    return Words.count(count, "integer variable")
        + (moves() ? " rounded" : " would be rounded by mip:round=1")
        + "; the largest distance from a whole number is "
        + Words.amount(largest);
  }
}
