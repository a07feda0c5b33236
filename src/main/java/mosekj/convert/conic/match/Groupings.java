package mosekj.convert.conic.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.scalar.Reals;

/**
 * Other ways to read a product. The normal form multiplies (x/(x + 1))^a out to x^a · (x + 1)^-a,
 * but it is x/(x + 1) that is concave; so fractions and perspectives are put together again.
 */
public final class Groupings {
  private static final int MOST_FACTORS = 12;

  private final Algebra algebra;
  private final Dag dag;
  private final int[] bases;
  private final double[] exponents;

  private Groupings(Algebra algebra, Monomial monomial) {
    this.algebra = algebra;
    dag = algebra.dag();
    bases = monomial.bases().clone();
    exponents = monomial.exponents().clone();
  }

  /** The product itself comes first. A factor that was absorbed keeps an exponent of 0. */
  public static List<Monomial> of(Algebra algebra, Monomial monomial) {
    List<Monomial> all = new ArrayList<>(List.of(monomial));
    int count = monomial.bases().length;
    if (count < 2 || count > MOST_FACTORS) {
      return all;
    }
    for (int side = -1; side <= 1; side += 2) {
      Groupings fractions = new Groupings(algebra, monomial);
      for (int k = 0; k < count; k++) {
        if (side * monomial.exponents()[k] > 0) {
          fractions.makeDenominator(k);
        }
      }
      fractions.addIfNew(monomial, all);
    }
    for (int k = 0; k < count; k++) {
      Groupings perspective = new Groupings(algebra, monomial);
      perspective.makePerspective(k);
      perspective.addIfNew(monomial, all);
    }
    return all;
  }

  private void addIfNew(Monomial monomial, List<Monomial> all) {
    if (!Arrays.equals(bases, monomial.bases())) {
      all.add(new Monomial(monomial.sign(), bases, exponents));
    }
  }

  /**
   * Regroups a positive sum s as a denominator: s^-a · x^a is (x/s)^a, for up to two factors x in
   * the variables of s. A sum of reciprocals becomes (1/s)^a, with no such factor.
   */
  private void makeDenominator(int position) {
    int sum = bases[position];
    if (dag.kind(sum) != NodeKind.SUM || dag.sign(sum) <= 0) {
      return;
    }
    ProductBuilder fraction = algebra.product().times(sum, -1);
    int numerators = 0;
    for (int k = 0; k < bases.length && numerators < 2 && dag.isAffine(sum); k++) {
      if (exponents[k] * exponents[position] < 0
          && dag.sign(bases[k]) > 0
          && usesOnlyTermsOf(bases[k], sum)) {
        fraction.times(bases[k], 1);
        exponents[k] = Reals.tidy(exponents[k] + exponents[position]);
        numerators++;
      }
    }
    if (numerators > 0 || Denominators.common(algebra, sum) >= 0) {
      bases[position] = fraction.build();
      exponents[position] = -exponents[position];
    }
  }

  /** Joins an affine factor y with a function of something over y. */
  private void makePerspective(int position) {
    int y = bases[position];
    for (int k = 0;
        k < bases.length && dag.isAffine(y) && dag.sign(y) > 0 && exponents[position] != 0;
        k++) {
      if (dag.kind(bases[k]) == NodeKind.FUNCTION
          && dag.sign(bases[k]) > 0
          && dividesBy(dag.argument(bases[k]), y)) {
        bases[position] =
            algebra
                .product()
                .times(y, 1)
                .times(bases[k], exponents[k] / exponents[position])
                .build();
        exponents[k] = 0;
        return;
      }
    }
  }

  private boolean dividesBy(int node, int y) {
    return Denominators.common(algebra, node) == y;
  }

  private boolean usesOnlyTermsOf(int node, int sum) {
    Terms terms = new Terms(dag, node);
    for (int k = 0; k < terms.count(); k++) {
      if (new Terms(dag, sum).weightOf(terms.node(k)) == 0) {
        return false;
      }
    }
    return true;
  }
}
