package mosekj.convert.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.scalar.Interval;

/**
 * One side of a row, as rest + Σ aₖ·zₖ ≤ limit. The switches zₖ are integers whose coefficients
 * dwarf those of the rest.
 *
 * @param sign 1 for the row's upper bound; -1 for its lower one, with everything negated
 * @param values the bounds of each switch
 * @param rest holds the rest at every solution
 * @param typical a value that the rest can take, near the origin
 * @param unit a change of the rest that counts
 */
record BigM(
    int sign,
    int[] switches,
    double[] coefficients,
    Interval[] values,
    double limit,
    Interval rest,
    double typical,
    double unit) {

  /** The inverse of MOSEK's integrality tolerance. Past it, a leak is a whole unit of the row. */
  static final double LARGEST_SAFE = 1e5;

  /** A row with more cases than this is not taken apart. */
  private static final int MOST_CASES = 16;

  /**
   * The switches with one size of coefficient form a group, whose level is Σ sign(aₖ)·zₖ. Wherever
   * each group has at least its level, the rest is at most the bound.
   */
  record Case(double[] levels, double bound) {}

  /** The same set of points, with coefficients no larger than the bounds of the rest call for. */
  BigM tightened() {
    return isUniform() ? tightenedTogether() : tightenedInTurn();
  }

  /** Whether a switch within the integrality tolerance still moves the row by a unit. */
  boolean leaks() {
    for (double coefficient : coefficients) {
      if (Math.abs(coefficient) > LARGEST_SAFE * unit) {
        return true;
      }
    }
    return false;
  }

  /** Whether it says that some amounts are 0 unless a switch is on. */
  boolean isFixedCharge() {
    return switches.length > 0 && rest.lower() == 0 && tightestBound() == 0;
  }

  /** The size of coefficient of each group. */
  double[] sizes() {
    return Arrays.stream(coefficients).map(Math::abs).distinct().toArray();
  }

  /** The levels that a group can have. */
  Interval levels(double size) {
    Interval sum = new Interval(0, 0);
    for (int k = 0; k < switches.length; k++) {
      if (Math.abs(coefficients[k]) == size) {
        sum = sum.plus(values[k].times(Math.signum(coefficients[k])));
      }
    }
    return sum;
  }

  boolean hasFewCases() {
    double[] sizes = sizes();
    double count = 1;
    for (int g = 0; g < sizes.length && count <= MOST_CASES; g++) {
      count *= levels(sizes[g]).width() + 1;
    }
    return count <= MOST_CASES;
  }

  /** Of a few cases, those that say what the row does beyond {@link #withoutSwitches}. */
  List<Case> cases() {
    double[] sizes = sizes();
    List<Case> cases = List.of(new Case(new double[sizes.length], limit));
    for (int g = 0; g < sizes.length; g++) {
      Interval range = levels(sizes[g]);
      List<Case> finer = new ArrayList<>();
      for (Case coarse : cases) {
        for (int step = 0; step <= range.width(); step++) {
          double[] levels = coarse.levels().clone();
          levels[g] = range.lower() + step;
          finer.add(new Case(levels, coarse.bound() - sizes[g] * levels[g]));
        }
      }
      cases = finer;
    }
    return cases.stream().skip(1).filter(each -> each.bound() < rest.upper()).toList();
  }

  /** The case in which the row decides something: neither far from binding nor out of reach. */
  Case deciding() {
    if (!isUniform()) {
      double[] highest = Arrays.stream(sizes()).map(size -> levels(size).upper()).toArray();
      return new Case(highest, tightestBound());
    }
    double step = Math.abs(coefficients[0]);
    Interval levels = levels(step);
    double nearest = Math.rint((limit - typical) / step);
    double level = Math.max(levels.lower(), Math.min(levels.upper(), nearest));
    return new Case(new double[] {level}, limit - step * level);
  }

  /** The bound on the rest when every switch stands against it. */
  double tightestBound() {
    return limit - activity().upper();
  }

  /** What the row says of the rest whatever the switches are. */
  BigM withoutSwitches() {
    double loosest = limit - activity().lower();
    return new BigM(sign, new int[0], new double[0], new Interval[0], loosest, rest, typical, unit);
  }

  /** Whether the case can occur, and says more than the bounds of the rest do. */
  boolean matters(Case given) {
    return Double.isFinite(given.bound())
        && given.bound() < rest.upper()
        && given.bound() > rest.lower() - unit;
  }

  /**
   * With one size M of coefficient, the row is rest + M·k ≤ limit for an integer k. Any M will do
   * that leaves the deciding level as it is, those below redundant, and those above infeasible.
   */
  private BigM tightenedTogether() {
    Case deciding = deciding();
    double level = deciding.levels()[0];
    Interval levels = levels(Math.abs(coefficients[0]));
    double step = unit;
    if (level > levels.lower()) {
      step = Math.max(step, rest.upper() - deciding.bound());
    }
    if (level < levels.upper()) {
      step = Math.max(step, deciding.bound() - rest.lower() + unit);
    }
    if (!(step < Math.abs(coefficients[0]))) {
      return this;
    }
    double[] smaller = new double[switches.length];
    for (int k = 0; k < smaller.length; k++) {
      smaller[k] = Math.copySign(step, coefficients[k]);
    }
    return with(smaller, deciding.bound() + step * level);
  }

  /** From the tightest case, one step of a switch need do no more than make the row redundant. */
  private BigM tightenedInTurn() {
    double bound = tightestBound();
    double enough = Math.max(unit, rest.upper() - bound);
    double[] smaller = new double[switches.length];
    boolean changed = false;
    for (int k = 0; k < smaller.length; k++) {
      changed |= enough < Math.abs(coefficients[k]);
      smaller[k] = Math.copySign(Math.min(enough, Math.abs(coefficients[k])), coefficients[k]);
      bound += values[k].times(smaller[k]).upper();
    }
    return changed ? with(smaller, bound) : this;
  }

  private BigM with(double[] smaller, double otherLimit) {
    return new BigM(sign, switches, smaller, values, otherLimit, rest, typical, unit);
  }

  private boolean isUniform() {
    for (double coefficient : coefficients) {
      if (Math.abs(coefficient) != Math.abs(coefficients[0])) {
        return false;
      }
    }
    return switches.length > 0;
  }

  private Interval activity() {
    Interval sum = new Interval(0, 0);
    for (int k = 0; k < switches.length; k++) {
      sum = sum.plus(values[k].times(coefficients[k]));
    }
    return sum;
  }
}
