package mosekj.convert.conic.match;

import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.quadratic.Squares;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * A product as sign · Π base ^ exponent, where each base is nonnegative wherever the product is
 * defined: by its bounds, by an even exponent, or because a root demands it.
 */
public record Monomial(int sign, int[] bases, double[] exponents) {

  /** Null if an odd power has a base of unknown sign: a cone would drop one of its branches. */
  public static @Nullable Monomial of(Algebra algebra, int product) {
    Dag dag = algebra.dag();
    int[] bases = dag.children(product);
    double[] exponents = new double[bases.length];
    int sign = 1;
    for (int k = 0; k < bases.length; k++) {
      exponents[k] = dag.weight(product, k);
      if (!Reals.isInteger(exponents[k])) {
        continue;
      }
      if (dag.sign(bases[k]) == 0 && !dag.isAffine(bases[k])) {
        int squares = Squares.nonnegativeTerms(algebra, bases[k]);
        bases[k] = squares >= 0 ? squares : bases[k];
      }
      if (Reals.isOdd(exponents[k])) {
        sign *= dag.sign(bases[k]);
      }
      bases[k] = algebra.abs(bases[k]);
    }
    return sign == 0 ? null : new Monomial(sign, bases, exponents);
  }

  /** The sum of the exponents of one sign, as a magnitude. */
  public double total(int exponentSign) {
    double total = 0;
    for (double exponent : exponents) {
      total += Math.max(0, exponentSign * exponent);
    }
    return Reals.tidy(total);
  }

  /** The product of the factors with positive exponents, raised to a power. */
  public int numerator(Algebra algebra, double power) {
    ProductBuilder product = algebra.product();
    for (int k = 0; k < bases.length; k++) {
      product.times(bases[k], Math.max(0, exponents[k]) * power);
    }
    return product.build();
  }
}
