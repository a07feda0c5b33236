package mosekj.convert.transform.ratio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.model.Op;

/** The quotient of two nodes of the normal form. */
record Ratio(int numerator, int denominator) {
  /** The ratios of which a node is the least: the arguments of a min, or else the node alone. */
  static List<Ratio> leastOf(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    if (terms.count() != 1 || terms.weight(0) > 0 || dag.kind(terms.node(0)) != NodeKind.MAX) {
      return List.of(of(algebra, node));
    }
    List<Ratio> ratios = new ArrayList<>();
    for (int argument : dag.children(terms.node(0))) {
      int piece = algebra.sum().add(terms.weight(0), argument).add(terms.constant()).build();
      ratios.add(of(algebra, piece));
    }
    return ratios;
  }

  /** A constant plus terms that share one denominator. Any other node is its own numerator. */
  static Ratio of(Algebra algebra, int node) {
    Terms terms = new Terms(algebra.dag(), node);
    SumBuilder numerator = algebra.sum();
    int denominator = algebra.constant(1);
    for (int k = 0; k < terms.count(); k++) {
      Ratio term = ofProduct(algebra, terms.node(k));
      if (k > 0 && term.denominator() != denominator) {
        return new Ratio(node, algebra.constant(1));
      }
      denominator = term.denominator();
      numerator.add(terms.weight(k), term.numerator());
    }
    Ratio ratio = new Ratio(numerator.add(terms.constant(), denominator).build(), denominator);
    return algebra.dag().sign(denominator) < 0 ? ratio.expandedByMinusOne(algebra) : ratio;
  }

  /** The normal form writes f/exp(g) as f·exp(-g), so an exponential may be the denominator. */
  private static Ratio ofProduct(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Factors factors = new Factors(dag, node);
    boolean divides = false;
    for (int k = 0; k < factors.count(); k++) {
      divides |= factors.exponent(k) < 0;
    }
    ProductBuilder numerator = algebra.product();
    ProductBuilder denominator = algebra.product();
    for (int k = 0; k < factors.count(); k++) {
      int base = factors.base(k);
      double exponent = factors.exponent(k);
      if (divides ? exponent < 0 : factors.count() > 1 && dag.isFunction(base, Op.EXP)) {
        denominator.times(base, -exponent);
      } else {
        numerator.times(base, exponent);
      }
    }
    return new Ratio(numerator.build(), denominator.build());
  }

  /**
   * The ratio with a root of a defined variable in its denominator replaced by the root of the
   * definition. The root of a variance is convex in the holdings, though concave in the variance.
   *
   * @param skipped the rows that may not serve as definitions
   */
  Ratio withDefinitionsUnderRoots(NormalizedModel normal, BitSet skipped) {
    Factors factors = new Factors(normal.dag, denominator);
    if (factors.count() > 1 || factors.base(0) >= normal.dag.variables() || factors.degree() >= 1) {
      return this;
    }
    int variable = factors.base(0);
    for (int i = 0; i < normal.body.length; i++) {
      int body = normal.body[i];
      double weight =
          body == NormalizedModel.LINEAR ? 0 : new Terms(normal.dag, body).weightOf(variable);
      if (weight != 0 && normal.bounds(i).width() == 0 && !skipped.get(i)) {
        SumBuilder definition = normal.algebra.sum().add(normal.bounds(i).upper() / weight);
        definition.add(-1 / weight, body).add(1, variable);
        return new Ratio(numerator, normal.algebra.power(definition.build(), factors.degree()));
      }
    }
    return this;
  }

  /** The same quotient, with both signs changed. */
  Ratio expandedByMinusOne(Algebra algebra) {
    return new Ratio(algebra.negate(numerator), algebra.negate(denominator));
  }
}
