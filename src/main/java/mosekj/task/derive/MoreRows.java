package mosekj.task.derive;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.task.Constraints;
import mosekj.task.Quadratic;

/** A task's rows, followed by further ones that may be quadratic too. */
public final class MoreRows {
  private final RowsBuilder rows = new RowsBuilder();
  private final IntArrayList first;
  private final IntArrayList second;
  private final DoubleArrayList value;
  private final IntArrayList quadraticRow;
  private int count;

  public MoreRows(Constraints own) {
    rows.copyAll(own.linear(), own.lower(), own.upper());
    first = new IntArrayList(own.quadratic().first());
    second = new IntArrayList(own.quadratic().second());
    value = new DoubleArrayList(own.quadratic().value());
    quadraticRow = new IntArrayList(own.quadraticRow());
    count = own.count();
  }

  public void term(int variable, double coefficient) {
    rows.term(variable, coefficient);
  }

  /** An entry of Q in the row's form x'Qx/2. */
  public void quadratic(int i, int j, double entry) {
    first.add(Math.max(i, j));
    second.add(Math.min(i, j));
    value.add(entry);
    quadraticRow.add(count);
  }

  /** Ends the row that holds the terms given since the last one. */
  public void close(double least, double greatest) {
    rows.close(least, greatest);
    count++;
  }

  public Constraints build() {
    Quadratic form = new Quadratic(first.toIntArray(), second.toIntArray(), value.toDoubleArray());
    return new Constraints(
        rows.lower(), rows.upper(), rows.matrix(), form, quadraticRow.toIntArray());
  }
}
