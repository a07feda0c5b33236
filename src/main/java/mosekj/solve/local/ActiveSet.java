package mosekj.solve.local;

import java.util.Arrays;
import java.util.Optional;
import mosekj.task.Variables;

/** The rows that are held at a bound, and the columns that may move. It only grows. */
final class ActiveSet {
  /** Within this share of its magnitude, an item is at its bound. */
  private static final double NEAR = 1e-7;

  private final Variables variables;

  /** For each row, the bound at which it is held; NaN if it is not. */
  private final double[] level;

  /** For each column its magnitude, or 0 if it is held. */
  private final double[] scale;

  /** Holds only the fixed columns. */
  ActiveSet(Variables variables, Magnitudes magnitudes) {
    this.variables = variables;
    level = new double[magnitudes.row().length];
    Arrays.fill(level, Double.NaN);
    scale = magnitudes.column().clone();
  }

  /** Takes the magnitudes at another point for the columns that may move. */
  void rescale(Magnitudes magnitudes) {
    Arrays.setAll(scale, j -> scale[j] == 0 ? 0 : magnitudes.column()[j]);
  }

  /** Holds the rows whose tangents are at a bound, or beyond it, at another point. */
  void holdTightRows(Tangents at, double[] other, Magnitudes magnitudes) {
    for (int i = 0; i < level.length; i++) {
      hold(at, i, at.predicted(i, other), NEAR * magnitudes.row()[i]);
    }
  }

  /** Holds the equations and the violated rows. */
  void holdViolatedRows(Tangents at) {
    for (int i = 0; i < level.length; i++) {
      hold(at, i, at.value()[i], 0);
    }
  }

  private void hold(Tangents at, int i, double value, double margin) {
    if (Double.isNaN(level[i]) && at.outside(i, value) >= -margin) {
      level[i] = value - at.lower()[i] < at.upper()[i] - value ? at.lower()[i] : at.upper()[i];
    }
  }

  /** Holds the columns that are near a bound, or beyond it, and moves them onto it. */
  void holdTightColumns(double[] x) {
    for (int j = 0; j < x.length; j++) {
      holdColumn(j, x, NEAR * scale[j]);
    }
  }

  private void holdColumn(int j, double[] x, double margin) {
    double below = x[j] - variables.lower()[j];
    double above = variables.upper()[j] - x[j];
    if (Math.min(below, above) < margin) {
      x[j] = below < above ? variables.lower()[j] : variables.upper()[j];
      scale[j] = 0;
    }
  }

  /**
   * The point after a share of a scaled step. A column that would leave its bounds is held at them.
   */
  double[] advance(double[] from, double[] step, double share) {
    double[] x = moved(from, step, share);
    for (int j = 0; j < x.length; j++) {
      holdColumn(j, x, 0);
    }
    return x;
  }

  /** The point after a multiple of a scaled step, whatever the bounds. */
  double[] moved(double[] from, double[] step, double length) {
    double[] x = new double[from.length];
    Arrays.setAll(x, j -> from[j] + length * scale[j] * step[j]);
    return x;
  }

  /** The share of a scaled step, at most 1, at which the first column or free row meets a bound. */
  double longestShare(Tangents at, double[] step) {
    double[] x = at.point();
    double[] end = moved(x, step, 1);
    double share = 1;
    for (int j = 0; j < x.length; j++) {
      share = Math.min(share, share(x[j], end[j], variables.lower()[j], variables.upper()[j]));
    }
    for (int i = 0; i < level.length; i++) {
      if (Double.isNaN(level[i])) {
        double last = at.predicted(i, end);
        share = Math.min(share, share(at.value()[i], last, at.lower()[i], at.upper()[i]));
      }
    }
    return share;
  }

  private static double share(double first, double last, double lower, double upper) {
    double reached = Math.max(lower, Math.min(last, upper));
    return reached == last ? 1 : (reached - first) / (last - first);
  }

  /** A gradient in the scaled columns. */
  double[] scaled(double[] gradient) {
    double[] scaled = new double[scale.length];
    Arrays.setAll(scaled, j -> scale[j] == 0 ? 0 : scale[j] * gradient[j]);
    return scaled;
  }

  /** How far each row lies above the bound at which it is held; 0 if it is not held. */
  double[] excess(Tangents at) {
    double[] excess = new double[level.length];
    Arrays.setAll(excess, i -> Double.isNaN(level[i]) ? 0 : at.value()[i] - level[i]);
    return excess;
  }

  Optional<Face> face(Tangents at) {
    return Face.of(at, level, scale);
  }
}
