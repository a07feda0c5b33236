package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.task.Matrix;

/** Appends sparse rows, adding up repeated columns. */
final class MatrixBuilder {
  final IntArrayList start = IntArrayList.of(0);
  final IntArrayList column = new IntArrayList();
  final DoubleArrayList value = new DoubleArrayList();

  /** For each column, one past the place where it was last written. */
  private int[] place = new int[0];

  int rows() {
    return start.size() - 1;
  }

  void add(Affine row) {
    int first = column.size();
    for (int k = 0; k < row.size(); k++) {
      int index = row.column(k);
      if (index >= place.length) {
        place = Arrays.copyOf(place, 2 * index + 1);
      }
      if (place[index] > first) {
        value.elements()[place[index] - 1] += row.value(k);
      } else if (row.value(k) != 0) {
        column.add(index);
        value.add(row.value(k));
        place[index] = column.size();
      }
    }
    start.add(column.size());
  }

  Matrix build() {
    return new Matrix(rows(), start.elements(), column.elements(), value.elements());
  }
}
