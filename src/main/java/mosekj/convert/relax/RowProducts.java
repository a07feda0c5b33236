package mosekj.convert.relax;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import mosekj.convert.emit.Affine;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Interval;
import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Variables;

/**
 * Linear rows multiplied by a column, as in the reformulation-linearization technique. If q₁ + q₂ =
 * 1, then q₁·y + q₂·y = y, which ties together the terms for those products. Their separate
 * envelopes know nothing of that.
 */
final class RowProducts {
  /** A row is multiplied only if the task has columns for all but so many of the products. */
  private static final int MOST_MISSING = 2;

  private static final int MOST_MISSING_IN_INEQUALITY = 1;

  /** These two keep the relaxation in proportion to the model. */
  private static final int MOST_PER_TERM = 3;

  private static final int LONGEST_ROW = 40;

  private final Constraints rows;

  /** For each factor, the other factors of its products, and the results of those. */
  private final Int2ObjectMap<Int2IntMap> results = new Int2ObjectOpenHashMap<>();

  private final List<Pair> pairs = new ArrayList<>();
  private final BitSet linked = new BitSet();

  private record Pair(int row, int factor, int missing) {}

  RowProducts(FactorableTask factorable) {
    rows = factorable.task().constraints();
    for (NonconvexTerm term : factorable.terms()) {
      if (term instanceof ProductTerm product) {
        note(product.left(), product.right(), term.result());
        note(product.right(), product.left(), term.result());
      } else if (term instanceof FunctionTerm square && square.function().isSquare()) {
        note(square.argument(), square.argument(), term.result());
      }
    }
    for (int row = 0; row < rows.count() && !results.isEmpty(); row++) {
      int length = rows.linear().start()[row + 1] - rows.linear().start()[row];
      if (length <= LONGEST_ROW && Arrays.binarySearch(rows.quadraticRow(), row) < 0) {
        findFactors(row);
      }
    }
    pairs.sort(Comparator.comparingInt(pair -> pair.missing + (isEquality(pair.row) ? 0 : 1)));
    pairs
        .subList(Math.min(pairs.size(), MOST_PER_TERM * factorable.terms().size()), pairs.size())
        .clear();
    Matrix matrix = rows.linear();
    for (Pair pair : pairs) {
      for (int k = matrix.start()[pair.row]; k < matrix.start()[pair.row + 1]; k++) {
        if (result(pair.factor, matrix.column()[k]) >= 0) {
          linked.set(result(pair.factor, matrix.column()[k]));
        }
      }
    }
  }

  private void note(int factor, int other, int result) {
    results.computeIfAbsent(factor, none -> new Int2IntLinkedOpenHashMap()).put(other, result);
  }

  private int result(int factor, int other) {
    return results.get(factor).getOrDefault(other, -1);
  }

  private boolean isEquality(int row) {
    return rows.lower()[row] == rows.upper()[row];
  }

  private void findFactors(int row) {
    Matrix matrix = rows.linear();
    Int2IntMap present = new Int2IntLinkedOpenHashMap();
    int length = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      length += matrix.value()[k] == 0 ? 0 : 1;
      if (matrix.value()[k] != 0 && results.containsKey(matrix.column()[k])) {
        results.get(matrix.column()[k]).keySet().forEach(y -> present.put(y, present.get(y) + 1));
      }
    }
    for (Int2IntMap.Entry entry : present.int2IntEntrySet()) {
      int missing = length - entry.getIntValue();
      int allowed =
          Math.min(
              entry.getIntValue(), isEquality(row) ? MOST_MISSING : MOST_MISSING_IN_INEQUALITY);
      if (length > 1 && missing <= allowed) {
        pairs.add(new Pair(row, entry.getIntKey(), missing));
      }
    }
  }

  /** Whether these rows read a term's result, which is then worth enclosing on both sides. */
  boolean reads(int result) {
    return linked.get(result);
  }

  /**
   * Adds the rows.
   *
   * @param newProduct makes a column for the product of two columns, which may be the same
   */
  void write(Extension task, Variables bounds, IntBinaryOperator newProduct) {
    Matrix matrix = rows.linear();
    Long2IntMap made = new Long2IntOpenHashMap();
    for (Pair pair : pairs) {
      int y = pair.factor;
      task.serve(y);
      Affine body = new Affine();
      Affine product = new Affine();
      for (int k = matrix.start()[pair.row]; k < matrix.start()[pair.row + 1]; k++) {
        int x = matrix.column()[k];
        if (matrix.value()[k] != 0) {
          long key = (long) Math.min(x, y) << Integer.SIZE | Math.max(x, y);
          int result = result(y, x);
          body.add(matrix.value()[k], x);
          product.add(
              matrix.value()[k],
              result >= 0
                  ? result
                  : made.computeIfAbsent(key, none -> newProduct.applyAsInt(y, x)));
        }
      }
      if (isEquality(pair.row)) {
        add(task, product.add(-rows.lower()[pair.row], y), new Interval(0, 0));
      } else {
        multiplyByBounds(task, pair, Partition.range(bounds, y), body, product);
      }
    }
  }

  /** The slack of each side of the row, times that of each bound of the factor, is not negative. */
  private void multiplyByBounds(
      Extension task, Pair pair, Interval range, Affine body, Affine product) {
    for (int rowSign : new int[] {1, -1}) {
      double limit = rowSign > 0 ? rows.lower()[pair.row] : rows.upper()[pair.row];
      for (int sign : new int[] {1, -1}) {
        double bound = sign > 0 ? range.lower() : range.upper();
        if (Double.isFinite(limit) && Double.isFinite(bound)) {
          Affine slacks =
              product.times(1).add(-limit, pair.factor).add(-bound, body).add(limit * bound);
          add(task, slacks.times(rowSign * sign), Interval.NONNEGATIVE);
        }
      }
    }
  }

  /** These rows only strengthen, so one with large numbers is not worth the risk to the engine. */
  private static void add(Extension task, Affine body, Interval bounds) {
    for (int k = 0; k < body.size(); k++) {
      if (Math.abs(body.value(k)) > Envelope.STEEP) {
        return;
      }
    }
    task.addRow(body, bounds);
  }
}
