package mosekj.convert.piecewise;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Curve;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the terms of a sum that depend on the same variable alone, if one of them has no exact
 * form. Together they are one curve: x⁴ - 2x³ + 3x² is convex, and needs only tangents.
 */
public final class CurveGroups {
  private final Algebra algebra;
  private final Dag dag;
  private final Curvature curvature;
  private final DagEvaluator scratch;

  public CurveGroups(Algebra algebra, Curvature curvature, DagEvaluator scratch) {
    this.algebra = algebra;
    this.dag = algebra.dag();
    this.curvature = curvature;
    this.scratch = scratch;
  }

  /** The same value, with each group held in a column of its own. */
  public int gathered(int sum, Side side) {
    if (dag.kind(sum) != NodeKind.SUM || dag.isAtMostQuadratic(sum) || dag.count(sum) < 2) {
      return sum;
    }
    SumBuilder result = algebra.sum().add(dag.constant(sum));
    BitSet taken = new BitSet();
    for (IntArrayList positions : byVariable(sum).values()) {
      if (positions.size() > 1 && hasInexactTerm(sum, positions, side)) {
        SumBuilder group = algebra.sum();
        // A group and its negative, as in two rows that bound one function, share a column.
        double sign = Math.signum(dag.weight(sum, positions.getInt(0)));
        positions.forEach(k -> group.add(sign * dag.weight(sum, k), dag.child(sum, k)));
        int node = group.build();
        if (curveOf(node, side.through(sign)) != null) {
          result.add(sign, algebra.held(node));
          positions.forEach(taken::set);
        }
      }
    }
    if (taken.isEmpty() || curvature.isConvex(sum, side)) {
      return sum;
    }
    for (int k = taken.nextClearBit(0); k < dag.count(sum); k = taken.nextClearBit(k + 1)) {
      result.add(dag.weight(sum, k), dag.child(sum, k));
    }
    return result.build();
  }

  /** The sum as one curve, if it is a group; else null. */
  public @Nullable Curve curveOf(int sum, Side side) {
    if (dag.kind(sum) != NodeKind.SUM || dag.isAffine(sum) || dag.count(sum) < 2) {
      return null;
    }
    Curve curve = Curve.of(dag, sum, scratch);
    boolean fits =
        curve != null
            && !dag.isIntegral(curve.column())
            && dag.range(curve.column()).width() > 0
            && !dag.isUndefined(sum)
            && Formulas.of(dag, curve, 1) != null
            && !curvature.isConvex(sum, side);
    return fits ? curve : null;
  }

  /** Squares stay out if the sum has cross products, with which they may form a convex block. */
  private Int2ObjectMap<IntArrayList> byVariable(int sum) {
    Int2ObjectMap<IntArrayList> groups = new Int2ObjectLinkedOpenHashMap<>();
    boolean hasCrossProducts = false;
    for (int term : dag.children(sum)) {
      hasCrossProducts |= dag.isQuadratic(term) && dag.count(term) > 1;
    }
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      boolean eligible = !dag.isAffine(term) && !(hasCrossProducts && dag.isQuadratic(term));
      Curve curve = eligible ? Curve.of(dag, term, scratch) : null;
      if (curve != null) {
        groups.computeIfAbsent(curve.column(), column -> new IntArrayList(2)).add(k);
      }
    }
    return groups;
  }

  private boolean hasInexactTerm(int sum, IntArrayList positions, Side side) {
    for (int k : positions.toIntArray()) {
      if (!curvature.isConvex(dag.child(sum, k), side.through(dag.weight(sum, k)))) {
        return true;
      }
    }
    return false;
  }
}
