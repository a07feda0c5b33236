package mosekj.engine.mosek;

import com.sun.jna.Pointer;
import mosekj.engine.Monitor;

/** Passes the gap to the monitor, and the monitor's interrupt to MOSEK. It may not call MOSEK. */
final class MosekProgress implements MosekApi.Progress {
  private final Monitor monitor;
  private final int gapIndex;
  private double lastGap = Double.NaN;

  /** The index is that of the relative gap among the real information items, or -1. */
  MosekProgress(Monitor monitor, int gapIndex) {
    this.monitor = monitor;
    this.gapIndex = gapIndex;
  }

  @Override
  public int invoke(long task, long handle, int caller, long reals, long integers, long longs) {
    if (gapIndex >= 0 && reals != 0) {
      double gap = new Pointer(reals).getDouble((long) gapIndex * Double.BYTES);
      // The item is 0 before the search begins, and negative while there is no incumbent.
      if (gap > 0 && gap != lastGap) {
        lastGap = gap;
        monitor.gap(gap);
      }
    }
    return monitor.interrupted() ? 1 : 0;
  }
}
