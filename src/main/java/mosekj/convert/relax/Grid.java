package mosekj.convert.relax;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Affine;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Interval;

/**
 * A product whose factors are both split. The point is a mean of the corners of its cell, and the
 * result is the same mean of the product's values there. That is the convex hull of the product on
 * the cell, and takes no binary beyond those of the factors.
 */
final class Grid {
  private static final Interval ZERO = new Interval(0, 0);

  private Grid() {}

  /** All pieces must be bounded. */
  static void enclose(Extension task, ProductTerm term, Pieces left, Pieces right) {
    List<Pieces.Corner> across = left.corners();
    List<Pieces.Corner> along = right.corners();
    // The product is measured from one corner, so that large shifts do not cancel in the row.
    double a = nearestToZero(across);
    double b = nearestToZero(along);
    Affine value = Affine.number(-a * b).add(b, term.left()).add(a, term.right());
    List<Affine> columnSums = along.stream().map(corner -> corner.weight().times(-1)).toList();
    for (Pieces.Corner x : across) {
      Affine rowSum = x.weight().times(-1);
      for (int j = 0; j < along.size(); j++) {
        Pieces.Corner y = along.get(j);
        int weight = task.addColumn(Interval.UNIT, task.value(x.weight()) * task.value(y.weight()));
        rowSum.add(1, weight);
        columnSums.get(j).add(1, weight);
        value.add((x.at() - a) * (y.at() - b), weight);
      }
      task.addRow(rowSum, ZERO);
    }
    // The weights of each factor sum to 1, so the last of these rows follows from the others.
    for (Affine sum : columnSums.subList(0, along.size() - 1)) {
      task.addRow(sum, ZERO);
    }
    for (Side side : term.side().halves()) {
      task.require(term.result(), side, value);
    }
  }

  private static double nearestToZero(List<Pieces.Corner> corners) {
    return Math.max(corners.get(0).at(), Math.min(0, corners.get(corners.size() - 1).at()));
  }
}
