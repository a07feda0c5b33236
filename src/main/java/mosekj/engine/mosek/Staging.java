package mosekj.engine.mosek;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import mosekj.task.Matrix;

/**
 * Native memory through which a large array goes to MOSEK in slices. Given the array itself, JNA
 * would copy all of it, and then copy it back.
 */
final class Staging implements AutoCloseable {
  /** Elements in a slice: few calls, and yet a buffer that stays in the processor's cache. */
  static final int SLICE = 1 << 16;

  private Memory memory = new Memory(Double.BYTES);

  /** The end of the slice of rows that begins at {@code first}; it holds at least one row. */
  static int endOfSlice(Matrix matrix, int first) {
    int[] start = matrix.start();
    int most = first + Math.min(SLICE, matrix.rows() - first);
    int last = first + 1;
    while (last < most && start[last + 1] - start[first] <= SLICE) {
      last++;
    }
    return last;
  }

  /** A copy of the slice, valid until the next call. */
  Pointer of(double[] values, int from, int to) {
    reserve((long) (to - from) * Double.BYTES);
    memory.write(0, values, from, to - from);
    return memory;
  }

  Pointer of(int[] values, int from, int to) {
    reserve((long) (to - from) * Integer.BYTES);
    memory.write(0, values, from, to - from);
    return memory;
  }

  @Override
  public void close() {
    memory.close();
  }

  private void reserve(long bytes) {
    if (bytes > memory.size()) {
      memory.close();
      memory = new Memory(bytes);
    }
  }
}
