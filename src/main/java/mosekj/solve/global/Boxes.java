package mosekj.solve.global;

import java.util.Arrays;
import java.util.stream.IntStream;
import mosekj.task.Variables;

/** Operations on the bounds of a task's columns. */
final class Boxes {
  private Boxes() {}

  /** The common part of two boxes; its bounds cross if there is none. */
  static Variables meet(Variables one, Variables other) {
    Variables common =
        new Variables(new double[one.count()], new double[one.count()], one.integer());
    Arrays.setAll(common.lower(), j -> Math.max(one.lower()[j], other.lower()[j]));
    Arrays.setAll(common.upper(), j -> Math.min(one.upper()[j], other.upper()[j]));
    return common;
  }

  static boolean isEmpty(Variables box) {
    return IntStream.range(0, box.count()).anyMatch(j -> box.lower()[j] > box.upper()[j]);
  }

  static boolean holds(Variables box, double[] point) {
    return IntStream.range(0, box.count())
        .allMatch(j -> box.lower()[j] <= point[j] && point[j] <= box.upper()[j]);
  }

  /** The box in which no bound of the first columns is missing: it lies the limit away. */
  static Variables closed(Variables box, int columns, double limit) {
    double[] lower = box.lower().clone();
    double[] upper = box.upper().clone();
    for (int j = 0; j < columns; j++) {
      double centre = Math.max(lower[j], Math.min(0, upper[j]));
      lower[j] = Double.isFinite(lower[j]) ? lower[j] : centre - limit;
      upper[j] = Double.isFinite(upper[j]) ? upper[j] : centre + limit;
    }
    return new Variables(lower, upper, box.integer());
  }
}
