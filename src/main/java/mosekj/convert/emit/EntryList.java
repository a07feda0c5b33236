package mosekj.convert.emit;

import java.util.Arrays;
import mosekj.task.Matrix;
import mosekj.task.sparse.MatrixBuilder;

/** The affine expressions of a task's cones, or of its conditions: a matrix and its offsets. */
final class EntryList {
  private final MatrixBuilder matrix = new MatrixBuilder();
  private double[] offset = {};

  int count() {
    return matrix.rows();
  }

  /** Makes room in an empty list. The offsets get none to spare, so they may need no copy. */
  void reserve(int entries, int rowsWithSpare, int terms) {
    matrix.reserve(rowsWithSpare, terms);
    offset = new double[entries];
  }

  /** Returns the place of the entry. */
  int add(Affine entry) {
    int place = matrix.rows();
    if (place == offset.length) {
      offset = Arrays.copyOf(offset, place + place / 2 + 8);
    }
    offset[place] = entry.constant();
    entry.writeRow(matrix);
    return place;
  }

  Matrix matrix() {
    return matrix.build();
  }

  double[] offsets() {
    return offset.length == count() ? offset : Arrays.copyOf(offset, count());
  }
}
