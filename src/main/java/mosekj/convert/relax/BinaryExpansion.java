package mosekj.convert.relax;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Affine;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Interval;

/**
 * A bounded column in 2ᵏ equal pieces, with only k binaries: x = l + step · (digits + r), where 0 ≤
 * r ≤ 1. A digit times a bounded y is exact, and r · y lies between McCormick's planes, so x · y is
 * enclosed within step · width(y) / 4.
 */
final class BinaryExpansion {
  private final Extension task;
  private final double lower;

  /** The digits, then r. */
  private final int[] parts;

  private final double[] weights;

  BinaryExpansion(Extension task, int column, Interval range, int digits) {
    this.task = task;
    lower = range.lower();
    parts = new int[digits + 1];
    weights = new double[digits + 1];
    Affine sum = Affine.number(lower).add(-1, column);
    double rest = task.value(column) - lower;
    for (int k = 0; k < digits; k++) {
      weights[k] = Math.scalb(range.width(), -k - 1);
      parts[k] = task.addBinary(rest >= weights[k]);
      rest -= weights[k] * task.value(parts[k]);
    }
    weights[digits] = weights[digits - 1];
    parts[digits] = task.addColumn(Interval.UNIT, rest / weights[digits]);
    for (int k = 0; k <= digits; k++) {
      sum.add(weights[k], parts[k]);
    }
    task.addRow(sum, new Interval(0, 0));
  }

  void enclose(ProductTerm term, int y, Interval along) {
    Affine sum = new Affine().add(lower, y);
    for (int k = 0; k < parts.length; k++) {
      int product = task.addColumn(Interval.ALL, task.value(parts[k]) * task.value(y));
      Pieces whole = new Pieces(task, parts[k], List.of(Interval.UNIT), false);
      TermRows.ofProduct(new ProductTerm(product, term.side(), parts[k], y), whole, y, along);
      sum.add(weights[k], product);
    }
    for (Side side : term.side().halves()) {
      task.require(term.result(), side, sum);
    }
  }
}
