package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.OneArgument;
import mosekj.convert.conic.match.Piece;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Expansion;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * Joins the terms of a sum that are functions of one argument, since they may be convex only
 * together, as x³ - 3x² or r² - max(|r| - 1, 0)² are. Those with branches become one node for
 * {@link BranchRule}, and polynomials are written as by {@link PolynomialRule}.
 */
public final class JointTermsRule implements Rule {
  public static final String FORM = "terms in one argument, taken together";

  /** The result for each sum and side. A result maps to itself, so that the search ends there. */
  private final Long2IntOpenHashMap results = new Long2IntOpenHashMap();

  /** Decides whether a group of terms gives way to the equal node that joins them. */
  public interface Choice {
    boolean takes(int group, int joined);
  }

  /** Which terms form a group, in the order of trial. */
  private enum Grouping {
    /** With branches, and in the same argument. This keeps Σ f(x - yᵢ) apart for each i. */
    SAME_ARGUMENT,
    /** With branches, and in arguments that differ by a factor and a shift. */
    PARALLEL_ARGUMENTS,
    POLYNOMIALS
  }

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    if (!mayApply(algebra.dag(), node, side)) {
      return;
    }
    long key = (long) side.sign() * node;
    if (!results.containsKey(key)) {
      int joined = join(algebra, node, side, null);
      results.put(key, joined);
      results.putIfAbsent((long) side.sign() * joined, joined);
    }
    if (results.get(key) != node) {
      plans.add(Plan.identity(FORM, results.get(key)));
    }
  }

  /**
   * An equal sum.
   *
   * @param wanted which groups to join, if not all that have the shape for it
   */
  public static int join(Algebra algebra, int sum, Side side, @Nullable Choice wanted) {
    int joined = sum;
    for (Grouping grouping : Grouping.values()) {
      joined = join(algebra, new Terms(algebra.dag(), joined), side, grouping, wanted);
    }
    return joined;
  }

  private static int join(
      Algebra algebra, Terms terms, Side side, Grouping grouping, @Nullable Choice wanted) {
    Dag dag = algebra.dag();
    SumBuilder result = algebra.sum().add(terms.constant());
    Long2ObjectLinkedOpenHashMap<IntArrayList> groups = new Long2ObjectLinkedOpenHashMap<>();
    for (int k = 0; k < terms.count(); k++) {
      OneArgument function = OneArgument.of(dag, terms.node(k));
      if (function == null || (grouping == Grouping.POLYNOMIALS && function.hasBranches())) {
        result.add(terms.weight(k), terms.node(k));
      } else {
        long key = fingerprint(dag, function.argument(), grouping == Grouping.SAME_ARGUMENT);
        groups.computeIfAbsent(key, unused -> new IntArrayList(2)).add(k);
      }
    }
    for (IntArrayList members : groups.values()) {
      SumBuilder sum = algebra.sum();
      boolean quadratic = true;
      for (int k : members) {
        sum.add(terms.weight(k), terms.node(k));
        quadratic &= Expansion.isQuadratic(dag, terms.node(k));
      }
      int group = sum.build();
      int joined = group;
      if (!quadratic && grouping == Grouping.POLYNOMIALS) {
        joined = PolynomialRule.recentred(algebra, group, side);
      } else if (!quadratic && members.size() > 1 && bends(dag, group, side)) {
        joined = algebra.held(group);
      }
      result.add(
          1, joined == group || wanted == null || wanted.takes(group, joined) ? joined : group);
    }
    return result.build();
  }

  private static boolean bends(Dag dag, int group, Side side) {
    OneArgument function = OneArgument.of(dag, group);
    return function != null
        && function.hasBranches()
        && !Piece.bending(function, side.sign()).isEmpty();
  }

  /** The same for all multiples of an affine node, whose ratios are rounded to single precision. */
  private static long fingerprint(Dag dag, int affine, boolean withShift) {
    Terms terms = new Terms(dag, affine);
    long hash = withShift ? ratioBits(terms.constant(), terms.weight(0)) : 0;
    for (int k = 0; k < terms.count(); k++) {
      long term = ((long) terms.node(k) << 32) + ratioBits(terms.weight(k), terms.weight(0));
      hash = HashCommon.mix(hash + term);
    }
    return hash;
  }

  private static int ratioBits(double a, double b) {
    return Float.floatToIntBits((float) (a / b) + 0f);
  }

  /** A quick filter: some term is in doubt, and some term is of a kind that joining changes. */
  private static boolean mayApply(Dag dag, int sum, Side side) {
    if (dag.kind(sum) != NodeKind.SUM) {
      return false;
    }
    int nonlinear = 0;
    boolean doubtful = false;
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      if (!dag.isAffine(term)) {
        nonlinear++;
        doubtful =
            doubtful
                || (!isPlainlyConvex(dag, term, side.through(dag.weight(sum, k)))
                    && (Expansion.isQuadratic(dag, term) || OneArgument.of(dag, term) != null));
      }
    }
    for (int k = 0; doubtful && nonlinear > 1 && k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      if (!Expansion.isQuadratic(dag, term) && OneArgument.of(dag, term) != null) {
        return true;
      }
    }
    return false;
  }

  /** An abs, a max or a power of affine arguments, on its convex side. */
  private static boolean isPlainlyConvex(Dag dag, int term, Side side) {
    boolean convex =
        switch (dag.kind(term)) {
          case ABS, MAX -> true;
          case PRODUCT ->
              dag.count(term) == 1
                  && dag.weight(term, 0) > 1
                  && (Reals.isEven(dag.weight(term, 0)) || dag.sign(dag.argument(term)) > 0);
          default -> false;
        };
    for (int k = 0; convex && k < dag.count(term); k++) {
      convex = dag.isAffine(dag.child(term, k));
    }
    return convex && side == Side.ABOVE;
  }
}
