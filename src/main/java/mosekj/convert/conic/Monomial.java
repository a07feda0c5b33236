package mosekj.convert.conic;

import mosekj.convert.analysis.Algebra;
import mosekj.convert.analysis.Dag;
import mosekj.convert.analysis.Numbers;
import mosekj.convert.analysis.Product;
import mosekj.convert.quadratic.Squares;
import org.jspecify.annotations.Nullable;

/**
 * A product as sign · Π base ^ exponent, where each base is nonnegative wherever the product is
 * defined: by its bounds, by an even exponent, or because a root demands it.
 */
record Monomial(int sign, int[] bases, double[] exponents) {

  /** Null if an odd power has a base of unknown sign: a cone would drop one of its branches. */
  static @Nullable Monomial of(Algebra algebra, int product) {
    Dag dag = algebra.dag();
    int[] bases = dag.children(product);
    double[] exponents = new double[bases.length];
    int sign = 1;
    for (int k = 0; k < bases.length; k++) {
      exponents[k] = dag.weight(product, k);
      if (!Numbers.isInteger(exponents[k])) {
        continue;
      }
      if (dag.sign(bases[k]) == 0 && !dag.isAffine(bases[k])) {
        int squares = Squares.nonnegativeTerms(algebra, bases[k]);
        bases[k] = squares >= 0 ? squares : bases[k];
      }
      if (Numbers.isOdd(exponents[k])) {
        sign *= dag.sign(bases[k]);
      }
      bases[k] = algebra.abs(bases[k]);
    }
    return sign == 0 ? null : new Monomial(sign, bases, exponents);
  }

  /** The sum of the exponents of one sign, as a magnitude. */
  double total(int exponentSign) {
    double total = 0;
    for (double exponent : exponents) {
      total += Math.max(0, exponentSign * exponent);
    }
    return Numbers.tidy(total);
  }

  /** The product of the factors with positive exponents, raised to a power. */
  int numerator(Algebra algebra, double power) {
    Product product = algebra.product();
    for (int k = 0; k < bases.length; k++) {
      product.times(bases[k], Math.max(0, exponents[k]) * power);
    }
    return product.build();
  }
}
