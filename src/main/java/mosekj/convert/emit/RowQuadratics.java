package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.task.Quadratic;

/** The quadratic terms of a task's rows, which are given in any order, and once for each row. */
final class RowQuadratics {
  private final IntArrayList first = new IntArrayList();
  private final IntArrayList second = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();

  /** For each row, where its terms start and how many they are. */
  private int[] start = {};

  private int[] size = {};

  void set(int row, Quadratic terms) {
    if (row >= start.length) {
      start = Arrays.copyOf(start, 2 * row + 1);
      size = Arrays.copyOf(size, start.length);
    }
    start[row] = value.size();
    size[row] = terms.size();
    first.addElements(start[row], terms.first());
    second.addElements(start[row], terms.second());
    value.addElements(start[row], terms.value());
  }

  int size(int row) {
    return row < size.length ? size[row] : 0;
  }

  /** All terms, one row after another. */
  Quadratic joined() {
    int count = value.size();
    Quadratic all = new Quadratic(new int[count], new int[count], new double[count]);
    int at = 0;
    for (int row = 0; row < start.length; at += size[row++]) {
      System.arraycopy(first.elements(), start[row], all.first(), at, size[row]);
      System.arraycopy(second.elements(), start[row], all.second(), at, size[row]);
      System.arraycopy(value.elements(), start[row], all.value(), at, size[row]);
    }
    return all;
  }

  /** The row of each of the joined terms. */
  int[] owners() {
    int[] owner = new int[value.size()];
    int at = 0;
    for (int row = 0; row < start.length; at += size[row++]) {
      Arrays.fill(owner, at, at + size[row], row);
    }
    return owner;
  }
}
