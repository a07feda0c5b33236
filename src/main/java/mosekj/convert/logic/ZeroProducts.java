package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Emitter;
import mosekj.convert.scalar.Interval;

/**
 * Rows that say that products are 0, as disjunctions of their factors: x·y = 0, x·y = x, or Σ xᵢ·yᵢ
 * ≤ 0 with no negative term.
 */
public final class ZeroProducts {
  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Logic logic;
  private final Clauses clauses;

  public ZeroProducts(Emitter emitter, Logic logic, Clauses clauses) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.logic = logic;
    this.clauses = clauses;
  }

  /** Writes one of the user's rows if it is of this kind. The task's row is then left free. */
  public boolean write(int row, int body, Interval bounds) {
    int condition =
        emitter.policy().insistsOnQuadratic(bounds) || !hasCases(new Terms(dag, body))
            ? -1
            : condition(body, bounds);
    if (condition < 0) {
      return false;
    }
    emitter.journal().recognised(body, "zero product, a case for each factor");
    emitter.journal().loseDuals();
    emitter.setRow(row, body, Interval.ALL);
    clauses.require(condition);
    return true;
  }

  private boolean hasCases(Terms terms) {
    for (int k = 0; k < terms.count(); k++) {
      if (logic.vanishesByCases(terms.node(k))) {
        return true;
      }
    }
    return false;
  }

  private int condition(int body, Interval bounds) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      double limit = sign > 0 ? bounds.upper() : bounds.lower();
      if (Double.isFinite(limit) && !bounds.isEmpty() && new Terms(dag, body).constant() == limit) {
        int each = eachTermIsZero(new Terms(dag, body), sign);
        if (each >= 0) {
          return each;
        }
      }
    }
    int product = bounds.width() == 0 ? factored(algebra.shift(body, -bounds.upper())) : -1;
    return product >= 0 && logic.vanishesByCases(product) ? logic.isZero(product) : -1;
  }

  /** For terms whose sum, times the sign, is at most 0; -1 if one of them may be negative. */
  private int eachTermIsZero(Terms terms, int sign) {
    IntArrayList conditions = new IntArrayList();
    for (int k = 0; k < terms.count(); k++) {
      if (sign * terms.weight(k) * dag.sign(terms.node(k)) <= 0) {
        return -1;
      }
    }
    for (int k = 0; k < terms.count(); k++) {
      int term = algebra.scale(sign * terms.weight(k), terms.node(k));
      conditions.add(logic.vanishesByCases(term) ? logic.isZero(term) : logic.isNonpositive(term));
    }
    return logic.and(conditions.toIntArray());
  }

  /** The node as one product, with a factor that all its terms share taken out; else -1. */
  private int factored(int node) {
    if (dag.kind(node) != NodeKind.SUM || dag.isMultiple(node)) {
      return node;
    }
    int product = -1;
    for (int k = 0; k < dag.count(node) && product < 0; k++) {
      product = logic.vanishesByCases(dag.child(node, k)) ? dag.child(node, k) : -1;
    }
    for (int k = 0; product >= 0 && !dag.isPartial(node) && k < dag.count(product); k++) {
      int quotient = quotient(node, dag.child(product, k));
      if (quotient >= 0) {
        return algebra.times(dag.child(product, k), quotient);
      }
    }
    return -1;
  }

  /** The affine node that gives the sum when multiplied by the factor; else -1. */
  private int quotient(int sum, int factor) {
    SumBuilder quotient = algebra.sum();
    SumBuilder rest = algebra.sum().add(dag.constant(sum));
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      if (dag.isAffine(term)) {
        rest.add(dag.weight(sum, k), term);
      } else {
        quotient.add(dag.weight(sum, k), algebra.divide(term, factor));
      }
    }
    int whole = quotient.add(1, algebra.divide(rest.build(), factor)).build();
    return dag.isAffine(whole) ? whole : -1;
  }
}
