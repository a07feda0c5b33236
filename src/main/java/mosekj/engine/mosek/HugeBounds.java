package mosekj.engine.mosek;

import mosekj.engine.Monitor;
import mosekj.task.Task;
import mosekj.text.Words;

/** Finite bounds that MOSEK drops as it loads them, and that the other engines would keep. */
final class HugeBounds {
  private static final String THRESHOLD = "MSK_DPAR_DATA_TOL_BOUND_INF";

  /** Every engine takes this for infinite, and people write it to mean that. */
  private static final double CUSTOMARY_INFINITY = 1e20;

  private HugeBounds() {}

  static void warnOf(Task task, MosekTask target, Monitor monitor) {
    double threshold = target.realParameter(THRESHOLD);
    if (anyDropped(task.variables().lower(), -1, threshold)
        || anyDropped(task.variables().upper(), 1, threshold)
        || anyDropped(task.constraints().lower(), -1, threshold)
        || anyDropped(task.constraints().upper(), 1, threshold)) {
      monitor.warn(
          "MOSEK takes a bound of size "
              + Words.amount(threshold)
              + " or more for infinite ("
              + THRESHOLD
              + "), and was given one. If it matters, state the model in larger units.");
    }
  }

  private static boolean anyDropped(double[] bounds, int outwards, double threshold) {
    for (double bound : bounds) {
      if (outwards * bound >= threshold && outwards * bound < CUSTOMARY_INFINITY) {
        return true;
      }
    }
    return false;
  }
}
