package mosekj.convert.dag;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Model;
import mosekj.model.Rows;

/** Finds the linear rows that are multiples of a sum, so that x - y ≥ 1 proves x - y positive. */
final class RowIndex {
  private final Model model;

  private final BitSet lengths = new BitSet();

  /** Rows by a hash of their columns: the last one, from which {@link #earlier} leads on. */
  private final Long2IntOpenHashMap last = new Long2IntOpenHashMap();

  /** Empty until the first search. */
  private int[] earlier = {};

  /** Dense models have many rows on the same columns; looking at a few keeps the time linear. */
  private static final int MOST_CANDIDATES = 64;

  RowIndex(Model model) {
    this.model = model;
    Rows rows = model.rows();
    double[] value = rows.value();
    for (int i = 0; i < rows.count(); i++) {
      if (LinearRows.isLinear(model, i)) {
        int length = 0;
        for (int k = rows.start()[i], end = rows.start()[i + 1]; k < end; k++) {
          length += value[k] == 0 ? 0 : 1;
        }
        lengths.set(length);
      }
    }
  }

  private void hashRows() {
    Rows rows = model.rows();
    earlier = new int[rows.count()];
    last.defaultReturnValue(-1);
    for (int i = 0; i < rows.count(); i++) {
      if (LinearRows.isLinear(model, i)) {
        long hash = 0;
        for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
          hash += rows.value()[k] == 0 ? 0 : scatter(rows.column()[k]);
        }
        earlier[i] = last.put(hash, i);
      }
    }
  }

  /** Whether some linear row has so many nonzeros. If none has, a sum needs no search. */
  boolean hasLength(int count) {
    return lengths.get(count);
  }

  Interval tighten(Dag dag, int sum, Interval range) {
    if (earlier.length == 0) {
      hashRows();
    }
    long hash = 0;
    for (int k = 0; k < dag.count(sum); k++) {
      hash += scatter(dag.child(sum, k));
    }
    Interval tight = range;
    int row = last.get(hash);
    for (int seen = 0; row >= 0 && seen < MOST_CANDIDATES; seen++, row = earlier[row]) {
      double ratio = ratio(dag, sum, row);
      if (ratio != 0) {
        Interval terms = LinearRows.bounds(model, row).times(ratio);
        double constant = dag.constant(sum);
        double size = Math.abs(constant);
        tight =
            tight.meet(
                new Interval(
                    Facts.withoutNoise(terms.lower() + constant, size),
                    Facts.withoutNoise(terms.upper() + constant, size)));
      }
    }
    return tight.isEmpty() ? range : tight;
  }

  /** The sum's terms divided by the row's, or 0 if they are not proportional. */
  private double ratio(Dag dag, int sum, int row) {
    Rows rows = model.rows();
    int[] children = dag.children(sum);
    double ratio = 0;
    int matched = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      if (rows.value()[k] != 0) {
        int position = Arrays.binarySearch(children, rows.column()[k]);
        double here = position < 0 ? 0 : dag.weight(sum, position) / rows.value()[k];
        if (here == 0 || (matched++ > 0 && !Reals.same(here, ratio))) {
          return 0;
        }
        ratio = here;
      }
    }
    return matched == children.length ? ratio : 0;
  }

  private static long scatter(int column) {
    long mixed = (column + 1L) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 31);
  }
}
