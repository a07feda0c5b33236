package mosekj.convert.transform.posynomial;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An objective constant + sign·p, where p is a monomial, or a posynomial that is wanted small. It
 * becomes sign·log p.
 */
record StandardObjective(Monomials terms, int sign, double constant) {
  /** Null if the objective with these terms has another form. */
  static @Nullable StandardObjective of(Monomials terms, double constant, boolean maximize) {
    if (terms.count() == 0) {
      return null;
    }
    int sign = terms.coefficient(0) > 0 ? 1 : -1;
    for (int term = 1; term < terms.count(); term++) {
      if (sign * terms.coefficient(term) < 0 || maximize == (sign > 0)) {
        return null;
      }
    }
    return new StandardObjective(terms, sign, constant);
  }

  boolean isMonomial() {
    return terms.count() == 1;
  }

  /** Only a monomial can be. */
  boolean isWantedLarge(boolean maximize) {
    return maximize == (sign > 0);
  }

  boolean hasOnly(BitSet columns) {
    return terms.haveOnly(0, terms.count(), columns);
  }

  /** The value of p. */
  double size(double[] x) {
    double sum = 0;
    for (int term = 0; term < terms.count(); term++) {
      sum += terms.size(term, x);
    }
    return sum;
  }

  /** The objective as written, given sign·log p. */
  double before(double value) {
    return constant + sign * Math.exp(sign * value);
  }
}
