package mosekj.convert.conic.match;

import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.Terms;

/** Finds what divides the terms of a sum. */
public final class Denominators {
  private Denominators() {}

  /** The denominator of the first term that has one; -1 if none has. */
  public static int common(Algebra algebra, int node) {
    Terms terms = new Terms(algebra.dag(), node);
    for (int k = 0; k < terms.count(); k++) {
      Factors factors = new Factors(algebra.dag(), terms.node(k));
      ProductBuilder denominator = algebra.product();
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
