package mosekj.convert.emit;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.DagEvaluator;

/**
 * The columns that rows make equal to an affine expression. All their start values are asked for,
 * and in order, so this need not be told which.
 */
final class ResidualColumns implements Recipe {
  private final AffineList bases = new AffineList();
  private final IntArrayList columns = new IntArrayList();

  /** For a column x, the place of the first residual a·x + c. */
  private final Int2IntMap ofOneColumn = new Int2IntOpenHashMap(0);

  private int next;

  void add(int column, Affine base) {
    int place = bases.add(1, base);
    columns.add(column);
    if (base.size() == 1) {
      ofOneColumn.putIfAbsent(base.column(0), place);
    }
  }

  /** Whether some residual is a shift of one column. */
  boolean hasShift() {
    return !ofOneColumn.isEmpty();
  }

  /** The same expression, with each column that has a shift written in terms of that. */
  Affine inShifts(Affine sum) {
    Affine moved = Affine.number(sum.constant());
    for (int k = 0; k < sum.size(); k++) {
      int place = ofOneColumn.getOrDefault(sum.column(k), -1);
      if (place < 0) {
        moved.add(sum.value(k), sum.column(k));
      } else {
        double inverse = 1 / bases.value(place, 0);
        moved.add(sum.value(k) * inverse, columns.getInt(place));
        moved.add(sum.value(k) * (-bases.constant(place) * inverse));
      }
    }
    return moved;
  }

  @Override
  public double value(DagEvaluator nodes, double[] values) {
    int place = next;
    next = (next + 1) % bases.count();
    return bases.get(place).at(values);
  }
}
