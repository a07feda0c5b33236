package mosekj.engine.mosek;

import com.sun.jna.Memory;
import java.util.ArrayList;
import java.util.List;
import mosekj.task.Matrix;
import mosekj.thread.SecondThread;

/**
 * A matrix on its way to becoming affine expressions. A second thread copies it into native memory,
 * while MOSEK takes the rest of the task. One call then takes all rows, since MOSEK goes through
 * every expression of the task in each.
 */
final class NativeRows implements AutoCloseable {
  private static final int BATCH = 1 << 12;

  private final Copy copy;
  private final SecondThread copying;

  /** The first row becomes the expression with this index. */
  NativeRows(Matrix matrix, long firstIndex) {
    copy = new Copy(matrix, firstIndex);
    copying = SecondThread.start(copy, matrix.nonzeros());
  }

  void putInto(MosekTask target) {
    copying.finish();
    List<Memory> parts = copy.parts;
    if (!parts.isEmpty()) {
      target.check(
          MosekApi.MSK_putafefrowlist(
              target.handle(),
              copy.filled,
              parts.get(0),
              parts.get(1),
              parts.get(2),
              copy.matrix.nonzeros(),
              parts.get(3),
              parts.get(4)));
    }
    close();
  }

  @Override
  public void close() {
    copying.finish();
    for (Memory part : copy.parts) {
      part.close();
    }
    copy.parts.clear();
  }

  private static final class Copy implements Runnable {
    final Matrix matrix;
    private final long firstIndex;

    /** The index, size and start of each row that has entries; then the columns and the values. */
    final List<Memory> parts = new ArrayList<>();

    long filled;

    Copy(Matrix matrix, long firstIndex) {
      this.matrix = matrix;
      this.firstIndex = firstIndex;
    }

    @Override
    public void run() {
      int entries = matrix.nonzeros();
      if (entries > 0) {
        int rows = matrix.rows();
        listRows(part(rows, Long.BYTES), part(rows, Integer.BYTES), part(rows, Long.BYTES));
        part(entries, Integer.BYTES).write(0, matrix.column(), 0, entries);
        part(entries, Double.BYTES).write(0, matrix.value(), 0, entries);
      }
    }

    private Memory part(long count, int bytes) {
      Memory part = new Memory(count * bytes);
      parts.add(part);
      return part;
    }

    private void listRows(Memory indices, Memory sizes, Memory starts) {
      int[] start = matrix.start();
      long[] index = new long[Math.min(matrix.rows(), BATCH)];
      int[] size = new int[index.length];
      long[] begin = new long[index.length];
      for (int first = 0; first < matrix.rows(); first += BATCH) {
        int count = 0;
        for (int i = first, last = Math.min(matrix.rows(), first + BATCH); i < last; i++) {
          if (start[i + 1] > start[i]) {
            index[count] = firstIndex + i;
            size[count] = start[i + 1] - start[i];
            begin[count++] = start[i];
          }
        }
        indices.write(filled * Long.BYTES, index, 0, count);
        sizes.write(filled * Integer.BYTES, size, 0, count);
        starts.write(filled * Long.BYTES, begin, 0, count);
        filled += count;
      }
    }
  }
}
