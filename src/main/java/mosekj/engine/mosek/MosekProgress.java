package mosekj.engine.mosek;

import com.sun.jna.Pointer;
import mosekj.engine.Monitor;
import org.jspecify.annotations.Nullable;

/** Passes the gap and the incumbents to the monitor, and the monitor's interrupt to MOSEK. */
final class MosekProgress implements MosekApi.Progress {
  /**
   * What it takes to follow a discrete solve.
   *
   * @param onNewPoint the caller's code when there is a better integer solution
   * @param gapIndex the place of the relative gap among the real information items
   */
  record Search(int variables, int onNewPoint, int gapIndex, Item value, Item bound) {}

  /** The places of a real item, and of the integer item that is positive once it has a meaning. */
  record Item(int real, int flag) {
    double read(long reals, long integers) {
      double number = new Pointer(reals).getDouble((long) real * Double.BYTES);
      boolean defined = new Pointer(integers).getInt((long) flag * Integer.BYTES) > 0;
      return defined && Math.abs(number) < MosekApi.INFINITY ? number : Double.NaN;
    }
  }

  private final Monitor monitor;
  private final @Nullable Search search;
  private double lastGap = Double.NaN;

  MosekProgress(Monitor monitor, @Nullable Search search) {
    this.monitor = monitor;
    this.search = search;
  }

  @Override
  public int invoke(long task, long handle, int caller, long reals, long integers, long longs) {
    if (search != null && caller == search.onNewPoint()) {
      // Reading this solution is the only call to MOSEK that a callback may make.
      double[] x = new double[search.variables()];
      if (MosekApi.MSK_getxx(task, MosekApi.INTEGER_SOLUTION, x) == MosekApi.OK) {
        monitor.incumbent(x, Double.NaN);
      }
    }
    if (search != null && reals != 0 && integers != 0) {
      monitor.standing(search.value().read(reals, integers), search.bound().read(reals, integers));
    }
    if (search != null && reals != 0) {
      double gap = new Pointer(reals).getDouble((long) search.gapIndex() * Double.BYTES);
      // The item is 0 before the search begins, and negative while there is no incumbent.
      if (gap > 0 && gap != lastGap) {
        lastGap = gap;
        monitor.gap(gap);
      }
    }
    return monitor.interrupted() ? 1 : 0;
  }
}
