package mosekj.convert.dag;

import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * A node written as offset + step · multiplier, where the multiplier takes integer values only and
 * the step is positive. 0.4·x + 1.2·y with integer x and y is 0.4 · (x + 3y).
 */
public record Lattice(double offset, double step, int multiplier) {
  /** Larger coefficients would magnify an engine's integrality tolerance past a step. */
  private static final double FINEST = 1e5;

  public static @Nullable Lattice of(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    double largest = 0;
    boolean whole = true;
    for (int k = 0; k < terms.count(); k++) {
      if (!dag.isIntegral(terms.node(k))) {
        return null;
      }
      largest = Math.max(largest, Math.abs(terms.weight(k)));
      whole &= Reals.isInteger(terms.weight(k));
    }
    if (largest == 0 || dag.isUndefined(node)) {
      return null;
    }
    double divisor = 0;
    for (int k = 0; k < terms.count(); k++) {
      divisor = commonDivisor(divisor, Math.abs(terms.weight(k)), whole ? 0.5 : 1e-9 * largest);
    }
    double step = whole ? divisor : largest / Math.rint(largest / divisor);
    SumBuilder multiplier = algebra.sum();
    for (int k = 0; k < terms.count(); k++) {
      double steps = Math.rint(terms.weight(k) / step);
      if (!Reals.same(steps * step, terms.weight(k)) || (!whole && Math.abs(steps) > FINEST)) {
        return null;
      }
      multiplier.add(steps, terms.node(k));
    }
    return new Lattice(terms.constant(), step, multiplier.build());
  }

  public double valueAt(double multiple) {
    return offset + step * multiple;
  }

  /** The multiple at which the node is zero, which need not be an integer. */
  public double root() {
    return -offset / step;
  }

  private static double commonDivisor(double first, double second, double noise) {
    double a = first;
    double b = second;
    while (b > noise) {
      double remainder = Math.abs(a - b * Math.rint(a / b));
      a = b;
      b = remainder;
    }
    return a;
  }
}
