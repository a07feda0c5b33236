package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.linalg.Form;
import org.jspecify.annotations.Nullable;

/**
 * Finds the convex quadratic part of a sum. Squares of the right sign stay as they are. Other
 * quadratic terms are grouped by the variables they share, and each group is multiplied out and
 * tested, so that a nonconvex group does not spoil the others.
 */
public final class QuadraticSplitter {
  private final Algebra algebra;
  private final Dag dag;

  /** The splits that needed a test of convexity, by node and sign. */
  private final Map<Long, @Nullable QuadraticPart> tested = new HashMap<>();

  /** Which terms of a group are multiplied out, in the order of trial. */
  private enum Selection {
    WITHOUT_LONG_SQUARES,
    ALL,
    WITHOUT_INTEGER_PRODUCTS
  }

  public QuadraticSplitter(Algebra algebra) {
    this.algebra = algebra;
    this.dag = algebra.dag();
  }

  /** The terms that are convex when multiplied by the sign; null if there are none. */
  public @Nullable QuadraticPart convexPart(int node, int sign) {
    if (dag.isAffine(node)) {
      return null;
    }
    Terms terms = new Terms(dag, node);
    boolean squares = false;
    for (int k = 0; k < terms.count(); k++) {
      if (isGoodSquare(terms, k, sign)) {
        squares = true;
      } else if (Expansion.isQuadratic(dag, terms.node(k))) {
        long key = (long) sign * (node + 1);
        if (!tested.containsKey(key)) {
          tested.put(key, testGroups(terms, sign));
        }
        return tested.get(key);
      }
    }
    return squares ? finish(terms, sign, new BitSet(), List.of(), algebra.sum(), true) : null;
  }

  /** All quadratic terms, convex or not; the convex part itself if that leaves none. */
  public @Nullable QuadraticPart asWritten(int node, int sign, @Nullable QuadraticPart convex) {
    if (quadraticTerms(new Terms(dag, convex == null ? node : convex.rest())).isEmpty()) {
      return convex;
    }
    Terms terms = new Terms(dag, node);
    IntArrayList members = quadraticTerms(terms);
    SumBuilder rest = algebra.sum();
    Form form = expand(terms, sign, members, rest);
    BitSet taken = new BitSet();
    taken.set(0, terms.count());
    for (int k = 0; k < terms.count(); k++) {
      if (!Expansion.isQuadratic(dag, terms.node(k))) {
        rest.add(terms.weight(k), terms.node(k));
      }
    }
    return form == null ? convex : finish(terms, sign, taken, List.of(form), rest, false);
  }

  private @Nullable QuadraticPart testGroups(Terms terms, int sign) {
    BitSet taken = new BitSet();
    List<Form> blocks = new ArrayList<>();
    SumBuilder rest = algebra.sum();
    for (IntArrayList group : TermGroups.of(terms, quadraticTerms(terms))) {
      int tried = -1;
      for (Selection selection : Selection.values()) {
        IntArrayList members = select(terms, sign, group, selection);
        if (members.isEmpty() || members.size() == tried) {
          continue;
        }
        tried = members.size();
        SumBuilder lowerOrder = algebra.sum();
        Form form = expand(terms, sign, members, lowerOrder);
        if (form != null && form.isConvex()) {
          blocks.add(form);
          rest.add(1, lowerOrder.build());
          for (int k = 0; k < members.size(); k++) {
            taken.set(members.getInt(k));
          }
          break;
        }
      }
    }
    return finish(terms, sign, taken, blocks, rest, true);
  }

  /** Empty if only squares of the right sign would be left, since those need no test. */
  private IntArrayList select(Terms terms, int sign, IntArrayList group, Selection selection) {
    IntArrayList members = new IntArrayList(group.size());
    boolean needsTest = false;
    for (int at = 0; at < group.size(); at++) {
      int k = group.getInt(at);
      boolean good = isGoodSquare(terms, k, sign);
      boolean wanted =
          switch (selection) {
            case WITHOUT_LONG_SQUARES -> !good || Expansion.size(dag, terms.node(k)) == 1;
            case ALL -> true;
            case WITHOUT_INTEGER_PRODUCTS -> good || !hasIntegerFactor(terms.node(k));
          };
      if (wanted) {
        members.add(k);
        needsTest |= !good;
      }
    }
    return needsTest ? members : new IntArrayList();
  }

  private boolean hasIntegerFactor(int product) {
    for (int factor : dag.children(product)) {
      if (dag.isIntegral(factor) && dag.range(factor).isBounded()) {
        return true;
      }
    }
    return false;
  }

  /** The form of sign times the members; their terms of lower order go to the sum, unsigned. */
  private @Nullable Form expand(
      Terms terms, int sign, IntArrayList members, SumBuilder lowerOrder) {
    long size = 0;
    for (int at = 0; at < members.size(); at++) {
      size += Expansion.size(dag, terms.node(members.getInt(at)));
    }
    if (size > Math.max(Expansion.MOST_TERMS, 4L * members.size())) {
      return null;
    }
    SumBuilder signed = algebra.sum();
    Expansion expansion = new Expansion(dag, (int) size, signed);
    for (int at = 0; at < members.size(); at++) {
      expansion.add(sign * terms.weight(members.getInt(at)), terms.node(members.getInt(at)));
    }
    lowerOrder.add(sign, signed.build());
    return expansion.form();
  }

  private @Nullable QuadraticPart finish(
      Terms terms, int sign, BitSet taken, List<Form> blocks, SumBuilder rest, boolean convex) {
    IntArrayList bases = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int k = taken.nextClearBit(0); k < terms.count(); k = taken.nextClearBit(k + 1)) {
      if (isGoodSquare(terms, k, sign)) {
        bases.add(dag.argument(terms.node(k)));
        weights.add(sign * terms.weight(k));
      } else {
        rest.add(terms.weight(k), terms.node(k));
      }
    }
    return bases.isEmpty() && blocks.isEmpty()
        ? null
        : new QuadraticPart(
            sign, bases, weights, blocks, rest.add(terms.constant()).build(), convex);
  }

  /**
   * Whether a term is a square of the right sign. If its base is nonlinear and of unproved sign, as
   * x² + x·y + y² is, it is left to the conic rules.
   */
  private boolean isGoodSquare(Terms terms, int position, int sign) {
    int node = terms.node(position);
    return sign * terms.weight(position) > 0
        && Squares.isSquare(dag, node)
        && (dag.isAffine(dag.argument(node)) || dag.sign(dag.argument(node)) != 0);
  }

  private IntArrayList quadraticTerms(Terms terms) {
    IntArrayList positions = new IntArrayList(terms.count());
    for (int k = 0; k < terms.count(); k++) {
      if (Expansion.isQuadratic(dag, terms.node(k))) {
        positions.add(k);
      }
    }
    return positions;
  }
}
