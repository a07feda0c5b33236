package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Reals;
import mosekj.model.Op;

/**
 * The sign of each node at every feasible point, and whether it stays off 0 there. Bounds cannot
 * say that: x·y ≥ 1 keeps x from 0, yet lets it come as near as it likes.
 */
final class Signs {
  private final Dag dag;
  private final Catalogues catalogues;
  private final BitSet nonnegative = new BitSet();
  private final BitSet nonpositive = new BitSet();
  private final BitSet nonzero = new BitSet();

  /** The nodes that must have a value; those beneath a condition need not. */
  private final BitSet evaluated = new BitSet();

  private final BitSet excesses = new BitSet();
  private final Parents parents;

  /** The nodes beside which something was learned since their last visit. */
  private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();

  private final BitSet isWaiting = new BitSet();
  private int known;

  /**
   * Draws every conclusion.
   *
   * @param excesses nodes that are not positive at any feasible point
   * @param objective a node that has a value there
   */
  Signs(NormalizedModel normal, Catalogues catalogues, IntArrayList excesses, int objective) {
    dag = normal.dag;
    this.catalogues = catalogues;
    parents = new Parents(dag);
    known = dag.size();
    nonzero.or(WrittenDenominators.of(normal));
    excesses.forEach((int excess) -> this.excesses.set(excess));
    markEvaluated(objective);
    for (int node = 0; node < known; node++) {
      await(node);
    }
    while (!waiting.isEmpty()) {
      visit(waiting.dequeueInt());
    }
  }

  private void markEvaluated(int objective) {
    evaluated.or(excesses);
    evaluated.set(objective);
    for (int node = evaluated.length() - 1; node >= 0; node = evaluated.previousSetBit(node - 1)) {
      boolean isCondition = dag.kind(node) == NodeKind.IF || dag.kind(node).isLogical();
      for (int k = 0; !isCondition && k < dag.count(node); k++) {
        evaluated.set(dag.child(node, k));
      }
    }
  }

  private void await(int node) {
    if (!isWaiting.get(node)) {
      isWaiting.set(node);
      waiting.enqueue(node);
    }
  }

  private void visit(int node) {
    isWaiting.clear(node);
    passUp(node);
    if (excesses.get(node)) {
      boundedByZero(node);
    }
    if (evaluated.get(node)) {
      passDown(node);
    }
  }

  /** 1 if the node is never negative, else -1 if it is never positive, else 0. */
  int of(int node) {
    extend();
    return nonnegative.get(node) ? 1 : nonpositive.get(node) ? -1 : 0;
  }

  /** The sign of one term of a sum, with its weight. */
  int ofTerm(Terms terms, int position) {
    return of(terms.node(position)) * (terms.weight(position) > 0 ? 1 : -1);
  }

  boolean isNonzero(int node) {
    extend();
    return nonzero.get(node);
  }

  /** Whether the terms of a node, and its constant, all have this sign. */
  boolean allTermsHave(int node, int sign) {
    Terms terms = new Terms(dag, node);
    for (int k = 0; k < terms.count(); k++) {
      if (ofTerm(terms, k) != sign) {
        return false;
      }
    }
    return sign * terms.constant() >= 0;
  }

  /** Takes in the nodes that were made since the last call. */
  private void extend() {
    int next = known;
    for (known = dag.size(); next < known; next++) {
      passUp(next);
    }
  }

  private void passUp(int node) {
    note(node, dag.sign(node), !dag.range(node).contains(0));
    switch (dag.kind(node)) {
      case SUM -> passUpSum(node);
      case PRODUCT -> passUpProduct(node);
      case MAX -> passUpMax(node);
      case HELD -> note(node, of(dag.argument(node)), isNonzero(dag.argument(node)));
      case ABS -> note(node, 1, isNonzero(dag.argument(node)));
      default -> note(node, 0, dag.isFunction(node, Op.EXP));
    }
  }

  private void passUpSum(int node) {
    int sign = allTermsHave(node, 1) ? 1 : allTermsHave(node, -1) ? -1 : 0;
    boolean someTerm = dag.constant(node) != 0 || catalogues.containsSize(node);
    for (int k = 0; k < dag.count(node); k++) {
      someTerm |= isNonzero(dag.child(node, k));
    }
    note(node, sign, sign != 0 && someTerm);
  }

  private void passUpProduct(int node) {
    int sign = 1;
    boolean everyFactor = true;
    for (int k = 0; k < dag.count(node); k++) {
      sign *= Reals.isOdd(dag.weight(node, k)) ? of(dag.child(node, k)) : 1;
      everyFactor &= isNonzero(dag.child(node, k));
    }
    note(node, sign, everyFactor);
  }

  private void passUpMax(int node) {
    boolean allNonpositive = true;
    boolean allNonzero = true;
    for (int child : dag.children(node)) {
      if (of(child) > 0) {
        note(node, 1, isNonzero(child));
      }
      allNonpositive &= of(child) < 0;
      allNonzero &= isNonzero(child);
    }
    note(node, allNonpositive ? -1 : 0, allNonzero);
  }

  /** If just one term of an excess can be negative, it has to outweigh the others. */
  private void boundedByZero(int excess) {
    Terms terms = new Terms(dag, excess);
    int outweighing = -1;
    boolean strictly = terms.constant() > 0 || catalogues.containsSize(excess);
    for (int k = 0; k < terms.count(); k++) {
      if (ofTerm(terms, k) > 0) {
        strictly |= isNonzero(terms.node(k));
      } else if (outweighing >= 0) {
        return;
      } else {
        outweighing = k;
      }
    }
    if (outweighing >= 0 && terms.constant() >= 0) {
      note(terms.node(outweighing), terms.weight(outweighing) < 0 ? 1 : -1, strictly);
    }
  }

  private void passDown(int node) {
    switch (dag.kind(node)) {
      case SUM -> passDownSum(node);
      case PRODUCT -> passDownProduct(node);
      case MAX -> {
        for (int k = 0; of(node) < 0 && k < dag.count(node); k++) {
          note(dag.child(node, k), -1, isNonzero(node));
        }
      }
      case HELD -> note(dag.argument(node), of(node), isNonzero(node));
      case ABS -> note(dag.argument(node), 0, isNonzero(node));
      case FUNCTION -> {
        if (dag.isFunction(node, Op.LOG)) {
          note(dag.argument(node), 1, true);
        }
      }
      default -> {}
    }
  }

  private void passDownSum(int node) {
    int leading = of(node) == 0 ? -1 : leadingTerm(node);
    if (leading >= 0) {
      int sign = dag.weight(node, leading) > 0 ? of(node) : -of(node);
      note(dag.child(node, leading), sign, isNonzero(node));
    }
  }

  /** The one term of a sum that can have the sign of the whole, as m in m - p ≥ 0; else -1. */
  int leadingTerm(int sum) {
    Terms terms = new Terms(dag, sum);
    int leading = -1;
    for (int k = 0; k < terms.count(); k++) {
      if (ofTerm(terms, k) != -of(sum)) {
        if (leading >= 0) {
          return -1;
        }
        leading = k;
      }
    }
    return of(sum) * terms.constant() > 0 ? -1 : leading;
  }

  /**
   * A denominator is not 0. But x²/b counts as 0 at x = b = 0, so an integer may be 0 beneath a
   * numerator that can vanish with it.
   */
  private void passDownProduct(int node) {
    double vanishingDegree = 0;
    for (int k = 0; k < dag.count(node); k++) {
      vanishingDegree += isNonzero(dag.child(node, k)) ? 0 : dag.weight(node, k);
    }
    for (int k = 0; k < dag.count(node); k++) {
      int base = dag.child(node, k);
      double exponent = dag.weight(node, k);
      boolean divides = exponent < 0 && (vanishingDegree <= 0 || !dag.isIntegral(base));
      note(base, Reals.isInteger(exponent) ? 0 : 1, divides || isNonzero(node));
    }
  }

  /** The first sign stands. A node that has both is 0, which either describes. */
  private void note(int node, int sign, boolean staysOffZero) {
    boolean newSign = sign != 0 && !nonnegative.get(node) && !nonpositive.get(node);
    if (newSign) {
      (sign > 0 ? nonnegative : nonpositive).set(node);
    }
    boolean newlyNonzero = staysOffZero && !nonzero.get(node);
    if (newlyNonzero) {
      nonzero.set(node);
    }
    if ((newSign || newlyNonzero) && node < parents.nodes()) {
      await(node);
      parents.forEach(node, this::await);
    }
  }
}
