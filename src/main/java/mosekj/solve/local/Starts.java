package mosekj.solve.local;

import java.util.Arrays;
import java.util.Optional;
import mosekj.task.Variables;

/** Points from which a search can begin. */
final class Starts {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private Starts() {}

  /**
   * A point inside the bounds, near 0, whose entries all differ. At 0 itself every product has a
   * saddle, and equal entries keep a symmetric model symmetric.
   */
  static double[] generic(SmoothTask task) {
    Variables bounds = task.proved();
    double[] x = new double[bounds.count()];
    for (int j = 0; j < x.length; j++) {
      double nearest = Math.max(bounds.lower()[j], Math.min(0, bounds.upper()[j]));
      double up = bounds.upper()[j] - nearest;
      double room = up > 0 ? up : bounds.lower()[j] - nearest;
      double length = Math.min(Math.abs(room), Math.max(task.units()[j], Math.abs(nearest)));
      x[j] = nearest + Math.copySign(length, room) * (0.25 + (j + 1) * GOLDEN_RATIO % 1 / 2);
    }
    return x;
  }

  /** The tangents at the point, or just beside it if a term has no value there, as at a pole. */
  static Optional<Tangents> defined(SmoothTask task, double[] point) {
    double[] inner = generic(task);
    double[] within = new double[inner.length];
    Variables bounds = task.proved();
    Arrays.setAll(within, j -> Math.max(bounds.lower()[j], Math.min(point[j], bounds.upper()[j])));
    for (double share : new double[] {0, 1e-3, 0.1, 1}) {
      double[] x = new double[inner.length];
      Arrays.setAll(x, j -> within[j] + share * (inner[j] - within[j]));
      Tangents at = task.at(task.withTrueResults(x));
      if (at.isDefined()) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }
}
