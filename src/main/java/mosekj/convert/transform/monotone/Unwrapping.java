package mosekj.convert.transform.monotone;

import java.util.List;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/**
 * A node written as a monotone function of an inner one.
 *
 * @param conditions what must hold at the inner node's optimum for that to be the node's
 * @param keepsFeasibility false if the inner node lacks a value at some points where the node has
 *     one, as a logarithm does at 0
 */
record Unwrapping(Layer layer, int inner, List<Condition> conditions, boolean keepsFeasibility) {
  /** An engine cannot tell a smaller value from 0. */
  private static final double INDISTINCT = 1e-7;

  /** A node and the values that it may have. */
  record Condition(int node, Interval allowed) {
    /** On one side of a value: above it if the sign is positive. */
    static Condition beyond(int node, double value, int sign) {
      return new Condition(node, Interval.between(value, sign * Reals.INFINITY));
    }

    /** The same for the edge of a branch, which the node may touch unless it is a pole. */
    static Condition inside(int node, double edge, int sign, boolean isPole) {
      return beyond(node, edge + sign * (isPole ? INDISTINCT : -INDISTINCT), sign);
    }
  }

  static Unwrapping plain(Layer layer, int inner) {
    return new Unwrapping(layer, inner, List.of(), true);
  }
}
