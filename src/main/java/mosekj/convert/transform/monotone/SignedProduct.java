package mosekj.convert.transform.monotone;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.convert.transform.monotone.Unwrapping.Condition;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * Unwraps a product, seen as sign · Π base^exponent over nonnegative bases. It is a power of its
 * root of degree 1, such as a geometric mean, and it is the exponential of a sum of logarithms.
 *
 * <p>A base need not be proved nonnegative if the product is pushed away from 0. The optimum over
 * nonnegative bases then stands if it beats all that the bounds allow with negative ones.
 */
final class SignedProduct {
  /** One factor, with the range of its base. */
  private record Factor(int base, double exponent, Interval range) {
    /** Whether the product has values with a negative base; a root has none. */
    boolean mayBeNegative() {
      return range.lower() < 0 && Reals.isInteger(exponent);
    }

    double greatest() {
      return range.abs().power(exponent).upper();
    }

    double greatestIfNegative() {
      return new Interval(0, -range.lower()).power(exponent).upper();
    }
  }

  private final Algebra algebra;
  private final int node;
  private final boolean maximize;
  private final List<Factor> factors = new ArrayList<>();
  private int sign = 1;

  SignedProduct(Algebra algebra, KnownRanges ranges, int node, boolean maximize) {
    this.algebra = algebra;
    this.node = node;
    this.maximize = maximize;
    Dag dag = algebra.dag();
    for (int k = 0; k < dag.count(node); k++) {
      factors.add(
          new Factor(dag.child(node, k), dag.weight(node, k), ranges.of(dag.child(node, k))));
      if (factors.get(k).mayBeNegative() && factors.get(k).range().upper() <= 0) {
        negate(k);
      }
    }
    for (int k = 0; k < factors.size() && !grows(); k++) {
      if (factors.get(k).mayBeNegative() && Reals.isOdd(factors.get(k).exponent())) {
        negate(k);
      }
    }
    for (int k = 0; k < factors.size(); k++) {
      Factor factor = factors.get(k);
      boolean pushedToZero = grows() != (factor.exponent() > 0);
      if (factor.mayBeNegative() && Reals.isEven(factor.exponent()) && pushedToZero) {
        factors.set(
            k, new Factor(algebra.abs(factor.base()), factor.exponent(), factor.range().abs()));
      }
    }
  }

  /** Whether the bounds keep every base away from 0. */
  boolean isPositive() {
    return factors.stream().allMatch(factor -> factor.range().lower() > 0);
  }

  /** The product as a power of one whose exponents add up to 1; null if there is none. */
  @Nullable Unwrapping asPower() {
    double degree = Reals.tidy(factors.stream().mapToDouble(Factor::exponent).sum());
    return degree == 0 ? null : asPower(degree);
  }

  /** The product as a power of a ratio, such as a²/q of a/√q; null if it is none. */
  @Nullable Unwrapping asPowerOfRatio() {
    double[] above = factors.stream().mapToDouble(Factor::exponent).filter(p -> p > 0).toArray();
    return above.length == 1 && above[0] != 1 ? asPower(above[0]) : null;
  }

  private @Nullable Unwrapping asPower(double degree) {
    ProductBuilder root = algebra.product();
    boolean keepsZeros = true;
    for (Factor factor : factors) {
      double exponent = Reals.tidy(factor.exponent() / degree);
      if (factor.range().lower() < 0 && Reals.isInteger(exponent)) {
        return null; // nothing would keep the base nonnegative
      }
      keepsZeros &= exponent > 0 || factor.exponent() < 0 || factor.range().lower() > 0;
      root.times(factor.base(), exponent);
    }
    Layer power = new Layer(new Univariate(Op.POWER, degree), Interval.NONNEGATIVE, sign, 0);
    return unwrapping(power, root.build(), keepsZeros);
  }

  /** The product as the exponential of a sum; null if that would not do. */
  @Nullable Unwrapping asExponential() {
    SumBuilder logs = algebra.sum();
    boolean keepsZeros = true;
    for (Factor factor : factors) {
      keepsZeros &= factor.exponent() < 0 || factor.range().lower() > 0;
      logs.add(factor.exponent(), algebra.log(factor.base()));
    }
    Layer exponential = new Layer(new Univariate(Op.EXP, 0), Interval.ALL, sign, 0);
    return unwrapping(exponential, logs.build(), keepsZeros);
  }

  private @Nullable Unwrapping unwrapping(Layer layer, int inner, boolean keepsZeros) {
    double rival = greatestWithNegativeBases();
    if (Double.isInfinite(rival) || (!keepsZeros && !grows())) {
      return null;
    }
    List<Condition> conditions = new ArrayList<>();
    if (rival > 0) {
      conditions.add(Condition.beyond(node, sign * rival, sign));
    }
    for (Factor factor : factors) {
      if (grows() && factor.exponent() < 0 && factor.range().lower() <= 0) {
        conditions.add(Condition.inside(factor.base(), 0, 1, true));
      }
    }
    boolean keepsSigns = factors.stream().noneMatch(Factor::mayBeNegative);
    return new Unwrapping(layer, inner, conditions, keepsZeros && keepsSigns);
  }

  /** A positive product with a negative base has an even power of it, or a second odd power. */
  private double greatestWithNegativeBases() {
    double none = 1;
    double odd = 0;
    double even = 0;
    for (Factor factor : factors) {
      double any = factor.greatest();
      double negative = factor.mayBeNegative() ? factor.greatestIfNegative() : 0;
      if (Reals.isOdd(factor.exponent())) {
        double evenBefore = even;
        even = Math.max(times(even, any), times(odd, negative));
        odd = Math.max(times(odd, any), times(Math.max(none, evenBefore), negative));
      } else {
        even = Math.max(times(even, any), times(none, negative));
        odd = times(odd, any);
      }
      none = times(none, any);
    }
    return even;
  }

  /** Whether the objective wants the product's magnitude large. */
  private boolean grows() {
    return maximize == (sign > 0);
  }

  private void negate(int k) {
    Factor factor = factors.get(k);
    sign *= Reals.isOdd(factor.exponent()) ? -1 : 1;
    factors.set(
        k, new Factor(algebra.negate(factor.base()), factor.exponent(), factor.range().times(-1)));
  }

  /** Zero times infinity is zero. */
  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
