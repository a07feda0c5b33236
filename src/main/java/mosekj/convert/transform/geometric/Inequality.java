package mosekj.convert.transform.geometric;

import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;

/**
 * An excess that must not be positive, as small ≤ large. Each term is on the side where it is not
 * negative; one of unknown sign is on the side where its weight is not.
 */
record Inequality(int excess, int small, int large) {
  static Inequality of(Algebra algebra, Signs signs, int excess) {
    Terms terms = new Terms(algebra.dag(), excess);
    SumBuilder small = algebra.sum().add(Math.max(0, terms.constant()));
    SumBuilder large = algebra.sum().add(Math.max(0, -terms.constant()));
    for (int k = 0; k < terms.count(); k++) {
      int sign = signs.ofTerm(terms, k);
      if (sign == 0 ? terms.weight(k) > 0 : sign > 0) {
        small.add(terms.weight(k), terms.node(k));
      } else {
        large.add(-terms.weight(k), terms.node(k));
      }
    }
    return new Inequality(excess, small.build(), large.build());
  }
}
