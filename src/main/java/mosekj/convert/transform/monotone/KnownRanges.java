package mosekj.convert.transform.monotone;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Facts;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.quadratic.Squares;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/**
 * The range of a node at feasible points. It adds to what the normal form knows the nonlinear rows
 * that bound the node itself, so that sqrt(x) ≥ d proves sqrt(x) - d nonnegative, and it completes
 * squares.
 */
final class KnownRanges {
  private final NormalizedModel normal;
  private final Int2ObjectOpenHashMap<IntArrayList> rowsByLastTerm = new Int2ObjectOpenHashMap<>();

  KnownRanges(NormalizedModel normal) {
    this.normal = normal;
    for (int row = 0; row < normal.body.length; row++) {
      if (normal.body[row] != NormalizedModel.LINEAR) {
        rowsByLastTerm
            .computeIfAbsent(lastTerm(normal.body[row]), unused -> new IntArrayList())
            .add(row);
      }
    }
  }

  Interval of(int node) {
    Interval range = normal.dag.range(node);
    if (range.lower() < 0 && !normal.dag.isAffine(node)) {
      int squares = Squares.nonnegativeTerms(normal.algebra, node);
      range = squares < 0 ? range : range.meet(normal.dag.range(squares));
    }
    Terms terms = new Terms(normal.dag, node);
    for (int row : rowsByLastTerm.getOrDefault(lastTerm(node), IntArrayList.of()).toIntArray()) {
      Terms body = new Terms(normal.dag, normal.body[row]);
      double ratio = ratio(terms, body);
      if (ratio != 0) {
        Interval scaled = normal.bounds(row).times(ratio);
        double shift = terms.constant() - ratio * body.constant();
        double size = Math.abs(terms.constant());
        range =
            range.meet(
                new Interval(
                    Facts.withoutNoise(scaled.lower() + shift, size),
                    Facts.withoutNoise(scaled.upper() + shift, size)));
      }
    }
    return range.isEmpty() ? normal.dag.range(node) : range;
  }

  private int lastTerm(int node) {
    Terms terms = new Terms(normal.dag, node);
    return terms.count() == 0 ? node : terms.node(terms.count() - 1);
  }

  /** The one's terms divided by the other's, or 0 if they are not proportional. */
  private static double ratio(Terms one, Terms other) {
    if (one.count() != other.count() || one.count() == 0) {
      return 0;
    }
    double ratio = one.weight(0) / other.weight(0);
    for (int k = 0; k < one.count(); k++) {
      if (one.node(k) != other.node(k) || !Reals.same(one.weight(k), ratio * other.weight(k))) {
        return 0;
      }
    }
    return ratio;
  }
}
