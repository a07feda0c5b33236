package mosekj.solve.bounds;

import java.util.Arrays;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.ConeKind;

/** What a cone implies for each of its entries, given the ranges of the others. */
final class ConeBounds {
  private ConeBounds() {}

  /**
   * A range for each entry. An end that is NaN says nothing.
   *
   * @param weights those of the left side of a power cone or a mean
   */
  static Interval[] of(ConeKind kind, Interval[] entries, double[] weights) {
    return switch (kind) {
      case QUADRATIC -> meanAboveNorm(entries, new double[] {1}, 1);
      case ROTATED -> meanAboveNorm(entries, new double[] {1, 1}, Math.sqrt(2));
      case POWER, GEOMETRIC_MEAN -> meanAboveNorm(entries, weights, 1);
      case EXPONENTIAL -> exponential(entries[0], entries[1], entries[2]);
    };
  }

  /** factor · (the weighted geometric mean of the first entries) ≥ the norm of the others. */
  private static Interval[] meanAboveNorm(Interval[] entries, double[] weights, double factor) {
    double total = Arrays.stream(weights).sum();
    double[] powers = new double[weights.length];
    double mean = factor;
    for (int k = 0; k < weights.length; k++) {
      powers[k] = Math.pow(Math.max(0, entries[k].upper()), weights[k] / total);
      mean *= powers[k];
    }
    double squares = 0;
    for (int k = weights.length; k < entries.length; k++) {
      squares += entries[k].power(2).lower();
    }
    Interval[] implied = new Interval[entries.length];
    for (int k = 0; k < weights.length; k++) {
      double others = Double.isFinite(powers[k]) ? mean / powers[k] : without(k, powers, factor);
      double least = Math.pow((1 - Box.ROUNDING) * Math.sqrt(squares) / others, total / weights[k]);
      implied[k] = new Interval(Double.isFinite(least) ? least : 0, Reals.INFINITY);
    }
    for (int k = weights.length; k < entries.length; k++) {
      double room = mean * mean * (1 + Box.ROUNDING) - squares + entries[k].power(2).lower();
      double reach = Math.sqrt(Math.max(0, room + Box.ROUNDING * squares));
      implied[k] = new Interval(-reach, reach);
    }
    return implied;
  }

  private static double without(int skipped, double[] powers, double factor) {
    double product = factor;
    for (int k = 0; k < powers.length && Double.isFinite(product); k++) {
      product *= k == skipped ? 1 : powers[k];
    }
    return product;
  }

  /** b · exp(c / b) is least at b = c, and b · log(a / b) is greatest at b = a / e. */
  private static Interval[] exponential(Interval a, Interval b, Interval c) {
    double low = nearest(c.lower(), b);
    double least = low > 0 ? low * Math.exp(c.lower() / low) : 0;
    double high = nearest(a.upper() / Math.E, b);
    double greatest = high > 0 ? high * (Math.log(a.upper() / high) + Box.ROUNDING) : 0;
    return new Interval[] {
      new Interval(least, Reals.INFINITY),
      Interval.NONNEGATIVE,
      new Interval(-Reals.INFINITY, greatest)
    };
  }

  private static double nearest(double value, Interval range) {
    return Math.max(range.lower(), Math.min(value, range.upper()));
  }
}
