package mosekj.convert.conic;

import mosekj.convert.analysis.Algebra;
import mosekj.convert.analysis.Factors;
import mosekj.convert.analysis.Product;
import mosekj.convert.analysis.Terms;

/** Finds what divides the terms of a sum. */
final class Denominators {
  private Denominators() {}

  /** The denominator of the first term that has one; -1 if none has. */
  static int common(Algebra algebra, int node) {
    Terms terms = new Terms(algebra.dag(), node);
    for (int k = 0; k < terms.count(); k++) {
      Factors factors = new Factors(algebra.dag(), terms.node(k));
      Product denominator = algebra.product();
      boolean found = false;
      for (int f = 0; f < factors.count(); f++) {
        if (factors.exponent(f) < 0) {
          denominator.times(factors.base(f), -factors.exponent(f));
          found = true;
        }
      }
      if (found) {
        return denominator.build();
      }
    }
    return -1;
  }
}
