package mosekj.convert.transform;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import mosekj.convert.analysis.LinearBoundPropagation;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows with a big-M, and bounds what is left of each. The bounds come from the other rows
 * alone, so they still hold after these are rewritten.
 */
final class BigMAnalysis {
  /** Coefficients of integers that come closer than this factor are a knapsack's weights. */
  private static final double APART = 100;

  /** A leak below this share of the smallest demand decides nothing. */
  private static final double SHARE_OF_DEMAND = 1e-2;

  private final Stage others;
  private final Model model;
  private final Rows rows;
  private final Columns bounds;

  /** For each variable, the least size that some row asks of it; 0 if no row has a demand. */
  private final double[] demand;

  BigMAnalysis(Stage stage, BitSet suspects) {
    model = stage.model();
    rows = model.rows();
    others = stage.withModel(withoutTerms(model, suspects));
    bounds = LinearBoundPropagation.of(others.model(), model.columns());
    demand = demands(others.model());
  }

  /** The rows that have a switch. This is the one pass that a sound model pays for. */
  static BitSet suspects(Model model) {
    BitSet suspects = new BitSet();
    boolean discrete = false;
    for (boolean integer : model.columns().integer()) {
      discrete |= integer;
    }
    for (int i = 0; discrete && i < model.rows().count(); i++) {
      if (unit(model, i) > 0) {
        suspects.set(i);
      }
    }
    return suspects;
  }

  /** The size of coefficient in the rest of a row, if some integer's dwarfs it; else 0. */
  private static double unit(Model model, int row) {
    Rows rows = model.rows();
    boolean[] integer = model.columns().integer();
    double continuous = 0;
    double least = Reals.INFINITY;
    double greatest = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double size = Math.abs(rows.value()[k]);
      if (!integer[rows.column()[k]]) {
        continuous = size > continuous ? size : continuous;
      } else if (size > 0) {
        least = size < least ? size : least;
        greatest = size > greatest ? size : greatest;
      }
    }
    if (greatest == 0 || greatest == Reals.INFINITY || rows.complement()[row] >= 0) {
      return 0;
    }
    if (!LinearRows.isLinear(model, row)) {
      // With two bounds it may define a variable, which RelaxDefinitions must still see.
      if (Double.isFinite(rows.lower()[row]) && Double.isFinite(rows.upper()[row])) {
        return 0;
      }
      continuous = Math.max(continuous, 1);
    }
    double unit = continuous > 0 ? continuous : least;
    return greatest > BigM.LARGEST_SAFE * unit ? unit : 0;
  }

  /** One side of a suspect row; null if that side is missing, or its large numbers are no big-M. */
  @Nullable BigM side(int row, int sign) {
    boolean linear = LinearRows.isLinear(model, row);
    Interval limits =
        linear ? LinearRows.bounds(model, row) : new Interval(rows.lower()[row], rows.upper()[row]);
    double limit = limits.times(sign).upper();
    if (!Double.isFinite(limit)) {
      return null;
    }
    double unit = unit(model, row);
    IntArrayList switches = new IntArrayList();
    DoubleArrayList coefficients = new DoubleArrayList();
    Interval rest = linear ? new Interval(0, 0) : expressionRange(row).times(sign);
    double typical = nearestZero(rest);
    double largestSmall = 0;
    double largest = 0;
    double leastDemand = linear ? Reals.INFINITY : 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int j = rows.column()[k];
      double weight = sign * rows.value()[k];
      double size = Math.abs(weight);
      if (isSwitch(k, unit)) {
        largest = Math.max(largest, size);
        if (range(j).width() == 0) {
          limit -= weight * range(j).lower();
        } else {
          switches.add(j);
          coefficients.add(weight);
        }
      } else if (size > 0) {
        rest = rest.plus(range(j).times(weight));
        typical += weight * nearestZero(range(j));
        largestSmall = Math.max(largestSmall, size);
        leastDemand = Math.min(leastDemand, size * demand[j]);
      }
    }
    Interval[] values = new Interval[switches.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = range(switches.getInt(k));
    }
    int[] columns = switches.toIntArray();
    double[] weights = coefficients.toDoubleArray();
    BigM side = new BigM(sign, columns, weights, values, limit, rest, typical, unit);
    // A capacity of millions beside demands of millions is a matter of units, and is sound.
    if (side.isFixedCharge() && largest <= BigM.LARGEST_SAFE * SHARE_OF_DEMAND * leastDemand) {
      return null;
    }
    return largest < APART * largestSmall ? null : side;
  }

  /** Whether a term of a suspect row, given by its place in the matrix, is not part of the rest. */
  boolean isSwitch(int term, double unit) {
    return model.columns().integer()[rows.column()[term]]
        && Math.abs(rows.value()[term]) > BigM.LARGEST_SAFE * unit;
  }

  private Interval range(int variable) {
    return new Interval(bounds.lower()[variable], bounds.upper()[variable]);
  }

  private Interval expressionRange(int row) {
    NormalizedModel normal = others.normalForm();
    Interval range = normal.dag.range(normal.body[row]);
    return range.lower() <= range.upper() ? range : Interval.ALL;
  }

  private static double nearestZero(Interval range) {
    return Math.max(range.lower(), Math.min(range.upper(), 0));
  }

  /** The model with those rows free, and cut down to their expressions. */
  private static Model withoutTerms(Model model, BitSet chosen) {
    Rows own = model.rows();
    double[] lower = own.lower().clone();
    double[] upper = own.upper().clone();
    double[] value = own.value().clone();
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      lower[i] = -Reals.INFINITY;
      upper[i] = Reals.INFINITY;
      Arrays.fill(value, own.start()[i], own.start()[i + 1], 0);
    }
    return model.withRows(
        new Rows(
            lower, upper, own.start(), own.column(), value, own.expression(), own.complement()));
  }

  /** A demand is a row that the origin breaks. Any smaller limit on a variable counts as well. */
  private static double[] demands(Model model) {
    Rows rows = model.rows();
    Columns columns = model.columns();
    double[] least = new double[columns.count()];
    for (int j = 0; j < least.length; j++) {
      least[j] = columns.integer()[j] ? 1 : smallerSize(columns.lower()[j], columns.upper()[j]);
    }
    boolean[] demanded = new boolean[least.length];
    for (int i = 0; i < rows.count(); i++) {
      Interval limits = LinearRows.isLinear(model, i) ? LinearRows.bounds(model, i) : Interval.ALL;
      double size = smallerSize(limits.lower(), limits.upper());
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        if (rows.value()[k] != 0) {
          int j = rows.column()[k];
          least[j] = Math.min(least[j], size / Math.abs(rows.value()[k]));
          demanded[j] |= !limits.contains(0);
        }
      }
    }
    for (int j = 0; j < least.length; j++) {
      least[j] = demanded[j] ? least[j] : 0;
    }
    return least;
  }

  /** Of the two numbers, 0 does not count. */
  private static double smallerSize(double a, double b) {
    return Math.min(a == 0 ? Reals.INFINITY : Math.abs(a), b == 0 ? Reals.INFINITY : Math.abs(b));
  }
}
