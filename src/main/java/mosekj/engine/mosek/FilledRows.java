package mosekj.engine.mosek;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import mosekj.task.Matrix;

/** The rows of a matrix that have entries, listed in native memory as MOSEK wants them. */
final class FilledRows implements AutoCloseable {
  private static final int BATCH = 1 << 12;

  private final Memory indices;
  private final Memory sizes;
  private final Memory starts;
  private long count;

  /** The matrix has at least one row. Its first gets this index. */
  FilledRows(Matrix matrix, long firstIndex) {
    indices = new Memory((long) Long.BYTES * matrix.rows());
    sizes = new Memory((long) Integer.BYTES * matrix.rows());
    starts = new Memory((long) Long.BYTES * matrix.rows());
    int[] start = matrix.start();
    long[] index = new long[Math.min(matrix.rows(), BATCH)];
    int[] size = new int[index.length];
    long[] begin = new long[index.length];
    for (int first = 0; first < matrix.rows(); first += BATCH) {
      int filled = 0;
      for (int i = first, last = Math.min(matrix.rows(), first + BATCH); i < last; i++) {
        if (start[i + 1] > start[i]) {
          index[filled] = firstIndex + i;
          size[filled] = start[i + 1] - start[i];
          begin[filled++] = start[i];
        }
      }
      indices.write(count * Long.BYTES, index, 0, filled);
      sizes.write(count * Integer.BYTES, size, 0, filled);
      starts.write(count * Long.BYTES, begin, 0, filled);
      count += filled;
    }
  }

  long count() {
    return count;
  }

  Pointer indices() {
    return indices;
  }

  Pointer sizes() {
    return sizes;
  }

  Pointer starts() {
    return starts;
  }

  @Override
  public void close() {
    indices.close();
    sizes.close();
    starts.close();
  }
}
